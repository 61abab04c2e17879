"""One line of JSON for each token."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict

from saob_search.reading.tokens import Document, Token

_TOKEN_FIELDS = ("text", "kind", "form", "word", "word_class", "upos", "modern")
_HIT_FIELDS = (
    *("id", "headword", "word_class", "match", "form", "score", "url", "tags", "parts"),
    *("confidence", "lemma", "lemma_url", "glosses"),
)
# Some readers of lines take these for line ends.
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029]")


def _encoded(value: object) -> str:
    line = json.dumps(value, ensure_ascii=False, default=asdict)
    return _UNSAFE.sub(lambda char: f"\\u{ord(char[0]):04x}", line)


def json_lines(documents: Iterable[Document]) -> Iterator[str]:
    for document in documents:
        name, places = _encoded(document.name), document.places
        # Tokens that are read alike share their hits, which are kept here so that no id is reused.
        known: dict[tuple[object, ...], tuple[object, str]] = {}
        for token in document.tokens:
            key = (token.text, token.form, token.kind, token.upos, token.modern, id(token.hits))
            if key not in known:
                known[key] = token.hits, _encoded(_told(token)).removeprefix("{")
            where = f'"start": {token.start}, "end": {token.end}'
            if places:
                page, line = places.at(token.start)
                where += f', "page": {_encoded(page)}, "line": {line}'
            yield f'{{"file": {name}, {where}, {known[key][1]}\n'


def _told(token: Token) -> dict[str, object]:
    hits = [{field: getattr(hit, field) for field in _HIT_FIELDS} for hit in token.hits]
    return {field: getattr(token, field) for field in _TOKEN_FIELDS} | {"hits": hits}
