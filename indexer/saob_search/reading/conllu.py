"""CoNLL-U, as universaldependencies.org/format.html defines it, without syntax."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count
from urllib.parse import quote

from saob_search.model import Hit
from saob_search.morphology.class_labels import word_classes
from saob_search.reading.tokens import Document, Token
from saob_search.text.sentences import sentences

# A dictionary's conjunction may be CCONJ or SCONJ, so it is left open.
_UPOS = {
    "noun": "NOUN",
    "verb": "VERB",
    "adjective": "ADJ",
    "adverb": "ADV",
    "name": "PROPN",
    "pronoun": "PRON",
    "numeral": "NUM",
    "preposition": "ADP",
    "interjection": "INTJ",
    "article": "DET",
    "particle": "PART",
}
_SPACE = re.compile(r"\s")
_UNSAFE_IN_VALUE = re.compile(r"[\s|=%]")


def conllu_sentences(documents: Iterable[Document]) -> Iterator[str]:
    """Each sentence with the blank line that ends it."""
    numbers = count(1)
    for document in documents:
        opening = f"# newdoc id = {_cell(document.name)}\n"
        for sentence in sentences(document.text, document.tokens):
            rows, text = [], ""
            for number, token in enumerate(sentence, 1):
                until = sentence[number].start if number < len(sentence) else token.end + 1
                has_space = token.end == len(document.text) or bool(
                    _SPACE.search(document.text, token.end, until)
                )
                form = token.form or _cell(token.text)
                text += form + " " * has_space
                rows.append(f"{number}\t{form}\t{_analysis(token, has_space)}\n")
            comments = f"{opening}# sent_id = {next(numbers)}\n# text = {text.rstrip()}\n"
            yield f"{comments}{''.join(rows)}\n"
            opening = ""


def _cell(text: str) -> str:
    shown = "".join(char if char.isprintable() else "\ufffd" for char in " ".join(text.split()))
    return unicodedata.normalize("NFC", shown) or "_"


def _upos(hit: Hit) -> str:
    classes = word_classes(hit.word_class)
    # A derived word need not have the class of its base.
    if len(classes) != 1 or hit.match == "derivation":
        return "_"
    return _UPOS.get(min(classes), "_")


def _analysis(token: Token, has_space: bool) -> str:
    lemma = upos = xpos = "_"
    misc = [] if has_space else ["SpaceAfter=No"]
    if token.hits:
        best = token.hits[0]
        lemma = _cell("#".join(best.parts) or best.headword)
        # An inferred class makes a noun of jag, so it stays out of the UPOS column.
        guessed, upos = (_upos(best), "_") if best.word_class_inferred else ("_", _upos(best))
        xpos = ",".join(best.tags) or "_"
        article = _UNSAFE_IN_VALUE.sub(lambda char: quote(char[0]), best.id)
        misc = [f"Article={article}", f"Match={best.match}", *misc]
        if guessed != "_":
            misc.insert(1, f"InferredUPOS={guessed}")
    elif not token.is_word:
        lemma = _cell(token.text)
        is_symbol = unicodedata.category(token.text[0])[0] != "P"
        upos = "NUM" if token.kind == "number" else "SYM" if is_symbol else "PUNCT"
    misc.append(f"TokenRange={token.start}:{token.end}")
    features = "Abbr=Yes" if token.kind == "abbreviation" else "_"
    return f"{lemma}\t{upos}\t{xpos}\t{features}\t_\t_\t_\t{'|'.join(misc)}"
