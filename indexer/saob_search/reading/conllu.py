"""CoNLL-U, as universaldependencies.org/format.html defines it, without syntax."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count
from urllib.parse import quote

from saob_search.files.transcripts import Places
from saob_search.reading.tags import UNSPLIT_CLASSES
from saob_search.reading.tokens import Document, Token
from saob_search.text.sentences import sentences

_SPACE = re.compile(r"\s")
_UNSAFE_IN_VALUE = re.compile(r"[\s|=%]")


def conllu_sentences(documents: Iterable[Document]) -> Iterator[str]:
    """Each sentence with the blank line that ends it."""
    numbers = count(1)
    for document in documents:
        opening = f"# newdoc id = {_cell(document.name)}\n" * (not document.offset)
        for sentence in sentences(document.between, document.tokens):
            rows, text = [], ""
            for number, token in enumerate(sentence, 1):
                until = sentence[number].start if number < len(sentence) else token.end + 1
                following = document.between(token.end, until)
                has_space = bool(_SPACE.search(following)) or (
                    number == len(sentence) and not following
                )
                form = token.form or _cell(token.text)
                text += form + " " * has_space
                rows.append(f"{number}\t{form}\t{_analysis(token, has_space, document.places)}\n")
            comments = f"{opening}# sent_id = {next(numbers)}\n# text = {text.rstrip()}\n"
            yield f"{comments}{''.join(rows)}\n"
            opening = ""


def _cell(text: str) -> str:
    shown = "".join(char if char.isprintable() else "\ufffd" for char in " ".join(text.split()))
    return unicodedata.normalize("NFC", shown) or "_"


def _value(text: str) -> str:
    return _UNSAFE_IN_VALUE.sub(lambda char: quote(char[0]), _cell(text))


def _analysis(token: Token, has_space: bool, places: Places | None) -> str:
    lemma, xpos, misc = "_", "_", []
    if token.hits:
        best = token.hits[0]
        lemma = _cell("#".join(best.parts) or best.headword)
        xpos = ",".join(best.tags) or "_"
        misc += [f"Article={_value(best.id)}", f"Match={best.match}"]
    elif not token.is_word or token.word_class in UNSPLIT_CLASSES:
        lemma = _cell(token.form or token.text)
    if token.is_word and token.modern != token.form:
        misc.append(f"ModernForm={_value(token.modern)}")
    if places:
        page, line = places.at(token.start)
        misc += [f"Page={_value(page)}"] * bool(page) + [f"Line={line}"]
    misc += ["SpaceAfter=No"] * (not has_space) + [f"TokenRange={token.start}:{token.end}"]
    features = ["Abbr=Yes"] * (token.kind == "abbreviation")
    features += ["Foreign=Yes"] * (token.word_class == "foreign")
    return f"{lemma}\t{token.upos}\t{xpos}\t{'|'.join(features) or '_'}\t_\t_\t_\t{'|'.join(misc)}"
