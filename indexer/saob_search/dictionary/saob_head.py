"""The opening of an entry in SAOB: headwords, pronunciation, word class, inflection and forms."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from saob_search.dictionary.saob_type import BODY, FORM, ITALIC, LINK, RAISED, SOURCE, Paragraph

# A word may have joints and optional letters, and a particle verb has spaces: RÄGN(S)-SKUR, GÅ AV.
_PART = r"(?:[^\W\d_]|['’-])(?:[^\W\d_]|['’-]|\([^\W\d_]{1,4}\))*"
_HEADWORD = re.compile(rf"{_PART}(?: {_PART})*")
_TOKEN = re.compile(rf"{_PART}\.?|\S")
# What may stand before an entry: `Ssgr (till 1): A (†):`.
_LABEL = re.compile(r"Ssgr?\b|A[vf]ledn\b|Särsk\. förb\b|[A-L]\b|[—:,. ]")
_CONNECTORS = frozenset(
    {"l.", "o.", "äv.", "äfv.", "förr", "stundom", "vanl.", "i", "sht", "ofta", "numera", "ngn"}
    | {"gg", "sällan", "möjl.", "sannol."}
)
_CLASS = (
    r"(?:(?:p\. ?adj|p\. ?pr|p\. ?pf|sbst|adj|adv|v|prep|konj|pron|interj|räkn|art|ig|[mfnr])\.\d?"
    r"|räkneord|prefix|suffix)"
)
_WORD_CLASS = re.compile(
    rf"(?:oböjl\. )?{_CLASS}(?:(?: [lo]\. | ?(?:\|\||//) ?)(?:{_CLASS}|\(ig\.\)))*"
    r"|(?<=, )pl\.(?! [-=])"
)
_PRONUNCIATION = re.compile(f"{ITALIC}*{RAISED}[{ITALIC}{RAISED}]*")
_INFLECTION_WORDS = ("best.", "pl.", "gen.", "pr.", "ipf.", "sup.", "komp.", "superl.")


@dataclass
class Head:
    end: int
    """Where the entry's own text begins."""
    words: list[str] = field(default_factory=list)
    usual: int = 0
    """Which of the words is marked `vanl.`."""
    word_class: str = ""
    inflection: str = ""
    forms: str = ""


def read_head(paragraph: Paragraph, face: str) -> Head | None:
    """None when the paragraph does not open with a headword in the typeface."""
    start = _after_labels(paragraph, face)
    if not _headword_at(paragraph, start, face):
        return None
    head = Head(start)
    text, faces = paragraph.text, paragraph.faces
    position, previous = start, ""
    inflection_start: int | None = None
    more_inflection = True
    while token := _TOKEN.search(text, position):
        here, position = token.span()
        word = _headword_at(paragraph, here, face)
        in_grammar = head.word_class or inflection_start is not None
        if word and (not in_grammar or (previous in _CONNECTORS and _is_whole(word, face))):
            if "vanl." in text[head.end : here]:
                head.usual = len(head.words)
            head.words.append(word)
            position = head.end = here + len(word)
        elif token[0] == "(":
            position = paragraph.closing(here)
            if _is_form_parenthesis(paragraph, here, position, head):
                head.forms, head.end = text[here:position].strip(), position
                break
            continue
        elif sound := _PRONUNCIATION.match(faces, here):
            # Only a pronunciation has stress digits; other italics are a subject label.
            position = head.end = here + len(re.split(r"(?<=\.) ", text[here : sound.end()])[0])
        elif _opens_text(token[0], faces[here]):
            break
        elif token[0] == "vbalsbst.":
            more_inflection = False
        elif not in_grammar and previous != "l." and (match := _WORD_CLASS.match(text, here)):
            head.word_class = match[0]
            position = head.end = match.end()
        elif more_inflection and _is_inflection(token[0], faces[here], inflection_start):
            inflection_start = here if inflection_start is None else inflection_start
            head.inflection, head.end = text[inflection_start:position].rstrip("."), position
        previous = token[0]
    return head


def _after_labels(paragraph: Paragraph, face: str) -> int:
    position = 0
    while not _headword_at(paragraph, position, face):
        if paragraph.text.startswith("(", position):
            position = paragraph.closing(position)
        elif label := _LABEL.match(paragraph.text, position):
            position = label.end()
        else:
            break
    return position


def _headword_at(paragraph: Paragraph, start: int, face: str) -> str:
    end = len(paragraph.faces) - len(paragraph.faces[start:].lstrip(face))
    match = _HEADWORD.match(paragraph.text, start, end)
    word = match[0] if match else ""
    # Compounds of compounds are in lower case; in the same typeface, capitals number the senses.
    return word if (word.islower() if face == FORM else word.isupper()) else ""


def _opens_text(token: str, face: str) -> bool:
    if face == BODY:
        return token in "[—=" or (token[0].isalpha() and token not in _CONNECTORS)
    return face in (LINK, SOURCE) or token in ("[", "—", "se", "Anm.")


def _is_whole(word: str, face: str) -> bool:
    """After the word class, `l. -er` is an ending and not a second headword."""
    return face != FORM and not word.startswith("-")


def _is_form_parenthesis(paragraph: Paragraph, start: int, end: int, head: Head) -> bool:
    """It lists forms, and does not just add one to an ending as in `best. -en (äv. -et)`."""
    inside_inflection = head.inflection and not paragraph.text[:start].rstrip().endswith(".")
    dated = re.search(r"\d{4}", paragraph.text[start:end])
    lower_case_form = any(
        paragraph.faces[n] == FORM and paragraph.text[n].islower() for n in range(start, end)
    )
    return lower_case_form and bool(dated or not inside_inflection)


def _is_inflection(token: str, face: str, started: int | None) -> bool:
    if face == FORM:
        return token.islower()
    return token in _INFLECTION_WORDS or (token == "=" and started is not None)


def spell_out(word: str) -> Iterator[str]:
    """`släkte(t)` is släkte and släktet."""
    optional = re.search(r"\((\w+)\)", word)
    if optional is None:
        yield word
        return
    for ending in spell_out(word[optional.end() :]):
        yield word[: optional.start()] + ending
        yield word[: optional.start()] + optional[1] + ending
