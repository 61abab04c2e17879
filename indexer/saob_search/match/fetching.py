"""Many searches share each trip to the engine.

A search is a generator: it yields the keys it needs and finds their postings in the store when
it is resumed. `together` runs searches in step, so a whole batch costs a handful of requests.

A search may also yield PAUSE between two kinds of work. A processor does one kind for a whole
batch much faster than it does all kinds for each word in turn, as the code stays in its caches.
"""

from collections.abc import Generator, Iterable
from typing import TypeVar

from saob_search.engines.base import Engine
from saob_search.engines.codec import PostingList
from saob_search.match.gathering import Gathered

T = TypeVar("T")
Search = Generator[Iterable[str], None, T]
PAUSE: tuple[str, ...] = ()


def together(searches: Iterable[Search[T]]) -> Search[list[T]]:
    running = list(enumerate(searches))
    if len(running) == 1:
        return [(yield from running[0][1])]
    results: dict[int, T] = {}
    while running:
        wanted: set[str] = set()
        waiting = []
        for place, search in running:
            try:
                wanted.update(next(search))
            except StopIteration as finished:
                results[place] = finished.value
            else:
                waiting.append((place, search))
        running = waiting
        if running:
            yield wanted
    return [results[place] for place in range(len(results))]


class Store:
    """The postings fetched for one batch."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._asked: set[str] = set()
        self.filed: dict[str, PostingList] = {}
        self.near: dict[str, Gathered] = {}
        """By a key, the postings of its likely neighbours. The forms of a word share them."""

    def gathered(self, keys: set[str]) -> Gathered:
        filed = self.filed
        return Gathered([filed[key] for key in sorted(filter(filed.__contains__, keys))])

    def run(self, search: Search[T]) -> T:
        while True:
            try:
                keys = next(search)
            except StopIteration as finished:
                result: T = finished.value
                return result
            if keys and (missing := set(keys) - self._asked):
                self._asked |= missing
                self.filed |= self._engine.postings(missing)
