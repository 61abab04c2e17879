"""One line of JSON for each token."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict

from saob_search.reading.tokens import Document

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
        name = _encoded(document.name)
        # All but the offsets is the same each time that a word comes again.
        known: dict[tuple[str, str], str] = {}
        for token in document.tokens:
            key = (token.text, token.form)
            if key not in known:
                hits = [{field: getattr(hit, field) for field in _HIT_FIELDS} for hit in token.hits]
                told = {"text": token.text, "kind": token.kind, "form": token.form}
                known[key] = _encoded(told | {"word": token.word, "hits": hits}).removeprefix("{")
            yield f'{{"file": {name}, "start": {token.start}, "end": {token.end}, {known[key]}\n'
