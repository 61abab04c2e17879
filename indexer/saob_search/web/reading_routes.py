"""The routes that take a running text: pasted, or as a file."""

from typing import Any

from fastapi import FastAPI, Request, Response

import saob_search
from saob_search import Index, InputError
from saob_search.files.transcripts import transcript_of
from saob_search.files.transcripts.markup import markup_of, refuse_other_language
from saob_search.web import parameters as given
from saob_search.web.answers import gives
from saob_search.web.guard import FILE, UPLOAD_ROUTE
from saob_search.web.lanes import Lanes, the_senders_fault
from saob_search.web.reading_answers import (
    ModernText,
    Reading,
    Transcription,
    reading,
    transcription,
)

_PASTED = "text"
_FILE_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {FILE.media_type: {"schema": {"type": "string", "format": "binary"}}},
    }
}


def add_reading_routes(app: FastAPI, index: Index, lanes: Lanes) -> None:
    @app.post("/api/read", responses=gives(Reading))
    async def read(body: given.Passage) -> Response:
        """The tokens of a passage, each with its class, modern word and hits in its sentence.

        Offsets count the Unicode code points of the answer's text, which has no markup.
        """
        return await lanes.slow.answer(lambda: reading(_pasted(body.text), index, body))

    @app.post("/api/modernize", responses=gives(ModernText))
    async def modernize(body: given.Text) -> Response:
        """A passage in today's spelling and inflection, with its layout and names as they are."""

        def work() -> ModernText:
            text, keeps = _pasted(body.text).text, body.keep_inflection
            modern = saob_search.modernize(text, index, year=body.year, keep_inflection=keeps)
            return ModernText(modern)

        return await lanes.slow.answer(work)

    @app.post(UPLOAD_ROUTE, responses=gives(Transcription), openapi_extra=_FILE_BODY)
    async def transcript(request: Request, name: given.FileName = "the file") -> Response:
        """The text of a PAGE, ALTO, TEI, HTML, DOCX or plain file, and where its lines start."""
        data = await request.body()

        def work() -> Transcription:
            with the_senders_fault():
                found = transcription(transcript_of(data, name))
                if not found.text.strip():
                    raise InputError(f"{name}: there is no text in it")
            return found

        return await lanes.slow.answer(work)


def _pasted(text: str) -> Transcription:
    """Plain text stays just as it was sent, so that offsets hold for the sender."""
    bare = text.removeprefix("\ufeff")
    with the_senders_fault():
        if markup_of(bare, _PASTED):
            # The byte-order mark overrules an encoding that the markup declares.
            return transcription(transcript_of(bare.encode("utf-8-sig", "replace"), _PASTED))
        refuse_other_language(bare, _PASTED)
    return Transcription(text, None, [])
