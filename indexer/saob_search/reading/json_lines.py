"""One line of JSON for each token."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from functools import lru_cache
from operator import attrgetter

from saob_search.model import Hit
from saob_search.reading.tokens import Document

_TOKEN_FIELDS = ("text", "kind", "form", "word", "word_class", "upos", "modern")
_token_fields = attrgetter(*_TOKEN_FIELDS)
_HIT_FIELDS = (
    *("id", "headword", "word_class", "match", "form", "url", "tags", "parts"),
    *("lemma", "lemma_url", "glosses"),
)
"""Those that are the same in every sentence."""
_lasting_fields = attrgetter(*_HIT_FIELDS)
# Some readers of lines take these for line ends.
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029]")


def _encoded(value: object) -> str:
    line = json.dumps(value, ensure_ascii=False, default=asdict)
    return _UNSAFE.sub(lambda char: f"\\u{ord(char[0]):04x}", line)


@lru_cache(1 << 15)
def _members(names: tuple[str, ...], values: tuple[object, ...]) -> str:
    """Of an object, without its braces. Most recur from token to token."""
    return _encoded(dict(zip(names, values, strict=True)))[1:-1]


def _hit(hit: Hit) -> str:
    lasting = _members(_HIT_FIELDS, _lasting_fields(hit))
    return f'{{{lasting}, "score": {hit.score}, "confidence": {hit.confidence}}}'


def json_lines(documents: Iterable[Document]) -> Iterator[str]:
    for document in documents:
        name, places = _encoded(document.name), document.places
        for token in document.tokens:
            where = f'"start": {token.start}, "end": {token.end}'
            if places:
                page, line = places.at(token.start)
                where += f', "page": {_encoded(page)}, "line": {line}'
            own, hits = _members(_TOKEN_FIELDS, _token_fields(token)), map(_hit, token.hits)
            yield f'{{"file": {name}, {where}, {own}, "hits": [{", ".join(hits)}]}}\n'
