"""The page and its files, which are few enough to keep in memory."""

from hashlib import sha256
from importlib.resources import files
from pathlib import PurePath

from fastapi import FastAPI, HTTPException, Request, Response

VIEWS = ("/", "/text", "/article", "/read", "/expand")
"""As in static/app.js."""
# Named here, since some systems' own tables call a script plain text.
_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
    ".woff2": "font/woff2",
}


class _File:
    def __init__(self, content: bytes, media_type: str) -> None:
        self._content = content
        self._media_type = media_type
        self._tag = f'"{sha256(content).hexdigest()[:16]}"'

    async def respond(self, request: Request) -> Response:
        if self._tag in request.headers.get("if-none-match", ""):
            return Response(status_code=304, headers={"ETag": self._tag})
        return Response(self._content, headers={"ETag": self._tag}, media_type=self._media_type)


def add_pages(app: FastAPI) -> None:
    static = {
        file.name: _File(file.read_bytes(), media_type)
        for file in (files("saob_search.web") / "static").iterdir()
        if (media_type := _TYPES.get(PurePath(file.name).suffix))
    }

    async def static_file(request: Request) -> Response:
        if file := static.get(request.path_params["name"]):
            return await file.respond(request)
        raise HTTPException(404)

    for view in VIEWS:
        app.add_route(view, static["index.html"].respond, include_in_schema=False)
    app.add_route("/docs", static["docs.html"].respond, include_in_schema=False)
    app.add_route("/static/{name}", static_file, include_in_schema=False)
