"""One line of JSON for each token."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter

from saob_search.model import Hit
from saob_search.reading.tokens import Document

_TOKEN_FIELDS = ("text", "kind", "form", "word", "word_class", "upos", "modern")
_token_fields = attrgetter(*_TOKEN_FIELDS)
_HIT_FIELDS = (
    *("id", "headword", "word_class", "match", "form", "url", "tags", "parts"),
    *("lemma", "lemma_url"),
)
"""With the glosses, those that are the same in every sentence."""
_lasting_fields = attrgetter(*_HIT_FIELDS)
_telling_fields = attrgetter("id", "part_ids", "match", "form", "tags", "lemma")
"""In one index the other lasting fields follow from these."""
_REMEMBERED = 1 << 16
_REMEMBERED_TUPLES = 1 << 14
_as_json = json.JSONEncoder(ensure_ascii=False).encode
# Some readers of lines take these for line ends.
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029]")


def _encoded(value: object) -> str:
    return _UNSAFE.sub(lambda char: f"\\u{ord(char[0]):04x}", _as_json(value))


@lru_cache(_REMEMBERED)
def _token_members(values: tuple[object, ...]) -> str:
    """Of an object, without its braces. Most recur from token to token."""
    return _encoded(dict(zip(_TOKEN_FIELDS, values, strict=True)))[1:-1]


def json_lines(documents: Iterable[Document]) -> Iterator[str]:
    hits_as_json = _HitsAsJson()
    for document in documents:
        name, places = _encoded(document.name), document.places
        for token in document.tokens:
            where = f'"start": {token.start}, "end": {token.end}'
            if places:
                page, line = places.at(token.start)
                where += f', "page": {_encoded(page)}, "line": {line}'
            own, hits = _token_members(_token_fields(token)), hits_as_json(token.hits)
            yield f'{{"file": {name}, {where}, {own}, "hits": [{hits}]}}\n'


class _HitsAsJson:
    def __init__(self) -> None:
        self._lasting: dict[tuple[object, ...], str] = {}
        # A common word's tokens share their tuple of hits. Holding it keeps its id from reuse.
        self._whole: dict[int, tuple[str, tuple[Hit, ...]]] = {}

    def __call__(self, hits: tuple[Hit, ...]) -> str:
        if not (known := self._whole.get(id(hits))):
            if len(self._whole) > _REMEMBERED_TUPLES:
                self._whole.clear()
            known = self._whole[id(hits)] = ", ".join(map(self._one, hits)), hits
        return known[0]

    def _one(self, hit: Hit) -> str:
        key = _telling_fields(hit)
        if not (members := self._lasting.get(key)):
            if len(self._lasting) > _REMEMBERED:
                self._lasting.clear()
            members = self._lasting[key] = _encoded(_lasting(hit))[1:-1]
        return f'{{{members}, "score": {hit.score}, "confidence": {hit.confidence}}}'


def _lasting(hit: Hit) -> dict[str, object]:
    glosses = [{"language": g.language, "text": g.text, "source": g.source} for g in hit.glosses]
    return dict(zip(_HIT_FIELDS, _lasting_fields(hit), strict=True)) | {"glosses": glosses}
