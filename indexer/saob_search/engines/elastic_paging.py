"""Fetch every hit of some searches, within the result window that an index has by default."""

from collections.abc import Callable, Iterator
from typing import Any

Json = dict[str, Any]
Ask = Callable[[list[Json]], list[Json]]
"""Runs searches, and gives the `hits` object of each."""
_WINDOW = 10_000


def every_hit(
    ask: Ask, searches: list[Json], order: list[Json], most: int | None = None
) -> Iterator[Json]:
    """`order` must tell any two documents apart. Only a search that fills a page pays for it.

    If no search can have more than `most` hits, the server is spared making room for more.
    """
    size = _WINDOW if most is None else min(most + 1, _WINDOW)
    unordered = ask([{**search, "size": size, "sort": "_doc"} for search in searches])
    for search, answer in zip(searches, unordered, strict=True):
        if len(answer["hits"]) < size:
            yield from answer["hits"]
        else:
            # From the start again, since `_doc` differs between shards and between their copies.
            yield from _in_pages(ask, {**search, "size": _WINDOW, "sort": order})


def _in_pages(ask: Ask, search: Json) -> Iterator[Json]:
    while True:
        page = ask([search])[0]["hits"]
        yield from page
        if len(page) < _WINDOW:
            return
        search = {**search, "search_after": page[-1]["sort"]}
