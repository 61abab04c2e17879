"""The service as one ASGI application, in which every failure is one line of JSON."""

from collections.abc import Iterable

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from saob_search import Index, InputError, __version__
from saob_search.web import api, limits
from saob_search.web.guard import Guard
from saob_search.web.lanes import Lanes
from saob_search.web.pages import add_pages
from saob_search.web.query_log import QueryLog
from saob_search.web.query_route import add_query_route
from saob_search.web.reading_routes import add_reading_routes
from saob_search.web.responses import refusal

_DESCRIPTION = (
    "Find the dictionary article for a word as an old Swedish text spells it. "
    f"Every route only reads. A body is JSON of at most {limits.MOST_BODY_BYTES:,} bytes, "
    f"or a file of at most {limits.MOST_FILE_BYTES:,}. "
    'A failure is {"error": cause}, with a 4xx status if the request is at fault '
    "and 503 if the index is down or busy."
)


def create_app(index: Index, lanes: Lanes, log: QueryLog | None, hosts: Iterable[str]) -> ASGIApp:
    app = FastAPI(
        title="saob-search",
        version=__version__,
        description=_DESCRIPTION,
        # FastAPI's own documentation pages load their scripts from another site.
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    api.add_lookup_routes(app, index, lanes, log)
    api.add_text_routes(app, index, lanes)
    add_reading_routes(app, index, lanes)
    add_query_route(app, index, lanes)
    api.add_other_routes(app, index, lanes)
    add_pages(app)

    @app.exception_handler(InputError)
    async def bad_input(request: Request, error: InputError) -> Response:
        return refusal(400, str(error))

    @app.exception_handler(RequestValidationError)
    async def bad_parameter(request: Request, error: RequestValidationError) -> Response:
        first = error.errors()[0]
        if first["type"] == "json_invalid":
            return refusal(400, "the body is not valid JSON")
        name = ".".join(map(str, first["loc"][1:] or first["loc"]))
        return refusal(400, f"{name}: {first['msg'][:1].lower()}{first['msg'][1:]}")

    @app.exception_handler(HTTPException)
    async def refused(request: Request, error: HTTPException) -> Response:
        return refusal(error.status_code, error.detail, error.headers)

    @app.exception_handler(Exception)
    async def crashed(request: Request, error: Exception) -> Response:
        return refusal(500, "the service failed: its log says why")

    return Guard(app, hosts)
