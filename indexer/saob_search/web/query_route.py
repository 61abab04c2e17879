"""/api/query. It takes no address, so no client can make the service contact another host."""

from typing import Annotated, Any

from fastapi import FastAPI, Query, Request, Response

from saob_search import Index, InputError
from saob_search.exporting.querying.api import LONGEST_FIELD, check_field, query
from saob_search.exporting.querying.syntax import parse
from saob_search.fulltext.query import MAX_QUERY_LENGTH
from saob_search.web.answers import Failure
from saob_search.web.lanes import Lanes

Text = Annotated[str, Query(max_length=MAX_QUERY_LENGTH, examples=["tjänst"])]
FieldName = Annotated[
    str,
    Query(
        max_length=LONGEST_FIELD,
        description="A text field with the standard analyzer.",
        examples=["text"],
    ),
]
_RESPONSES: dict[int | str, dict[str, Any]] = {
    200: {"model": dict[str, Any], "description": "The body of a search."},
    "4XX": {"model": Failure, "description": "The request is at fault."},
    503: {"model": Failure, "description": "The index is down or busy."},
}


def add_query_route(app: FastAPI, index: Index, lanes: Lanes) -> None:
    @app.get("/api/query", name="query", responses=_RESPONSES)
    async def search_body(request: Request, q: Text, field: FieldName) -> Response:
        """The body of a search that finds old spellings in your own Elasticsearch index."""
        # A caller who passes a target must not believe that it was asked.
        if request.query_params.keys() - {"q", "field"}:
            raise InputError("this route takes only q and field, and contacts no other index")
        check_field(field)
        parse(q)
        return await lanes.slow.answer(lambda: query(q, field, index))
