"""The word that an `<orth>` stands for, and references to the headword."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import takewhile

from lxml.etree import _Element as Element

from saob_search.dictionary.nesting import HYPHENS, is_cut
from saob_search.dictionary.sections import says_something
from saob_search.dictionary.xml_text import INLINE

_SYLLABLES_AND_STRESS = re.compile("[·‧•∙⋅|¦‖ˈˌ]")
# All but letters, and the dots and ring of å, ä and ö.
_ACCENTS = re.compile(r"[^\w\u0308\u030a]")
_TILDE = re.compile(r"(?:\b(\w)[~⁓∼](?!\w))|[~⁓∼]")
_UNDERSCORE = re.compile(r"(?<!\w)_")
_NOT_SPELLED = frozenset({"del", "lbl", "metamark", "note", "usg"})
_SPELLED_IN_FORM = INLINE | {"oRef", "oVar", "choice", "w", "m"}
_STATING = ("expand", "extent", "norm", "value")
_PASSED_OVER_IN_CHOICE = ("sic", "abbr", "orig")


def spellings_in(orth: Element, headword: str) -> list[str]:
    """The whole word first. What is only a part of one starts or ends with a hyphen.

    `headword` is what a tilde stands for.
    """
    printed = _content(orth, headword) or orth.get("value", "")
    if headword:
        printed = _UNDERSCORE.sub("~", printed)
    is_filled_in = bool(headword and _TILDE.search(printed))
    printed = _bare(without_tildes(printed, headword))
    extent = "" if is_filled_in or len(orth) else orth.get("extent", "")
    if printed and not is_cut(printed):
        printed = "-" * extent.startswith("suff") + printed + "-" * extent.startswith("pref")
    stated = [word for name in ("expand", "norm") if (word := _bare(orth.get(name, "")))]
    if stated and (orth.get("expand") or is_cut(printed)):
        return stated
    # `@norm` may modernise the word, or only take away a capital and the accents of stress.
    is_same_word = stated and _letters(stated[0]) == _letters(printed)
    words = (*stated, printed) if is_same_word else (printed, *stated)
    return [word for word in words if says_something(word)]


def without_tildes(text: str, headword: str) -> str:
    """Under academy, `~` is academy and `A~` is Academy."""

    def filled(tilde: re.Match[str]) -> str:
        letter = tilde[1] or ""
        return letter + (headword[1:] if letter.lower() == headword[0].lower() else headword)

    return _TILDE.sub(filled, text) if headword else text


def is_reference(element: Element) -> bool:
    return element.tag in ("oRef", "oVar") or (
        element.tag == "ref"
        and (element.get("type") == "oRef" or element.get("scope") == "currentEntry")
    )


def referred_to(reference: Element, headword: str) -> str:
    printed = _content(reference, headword)
    if says_something(printed):
        return without_tildes(printed, headword)
    word = reference.get("expand") or reference.get("value") or headword
    return word[:1].upper() + word[1:] if reference.get("type") == "cap" else word


def best_reading(choice: Element) -> Element:
    return min(choice, key=lambda one: one.tag in _PASSED_OVER_IN_CHOICE, default=choice)


def _letters(word: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFD", word.lower()))


def _bare(word: str) -> str:
    return word and " ".join(_SYLLABLES_AND_STRESS.sub("", word).split()).strip(",;: ")


def _content(element: Element, headword: str) -> str:
    if not len(element):
        return (element.text or "").strip()
    parts = [part for part in _parts(element, headword) if part]
    for position in range(1, len(parts) - 1):
        before, between, after = parts[position - 1 : position + 2]
        # A line break between two segments is indentation, unless they look like words apart.
        if between.isspace() and "\n" in between:
            is_new_word = after[0].isupper() and not before.endswith(HYPHENS)
            if not (is_new_word or " " in before.strip() or " " in after.strip()):
                parts[position] = ""
    return "".join(parts).strip()


def _parts(element: Element, headword: str) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if is_reference(child):
            yield referred_to(child, headword)
        elif child.tag == "choice":
            yield _content(best_reading(child), headword)
        elif child.tag not in _NOT_SPELLED:
            yield _content(child, headword) if len(child) else child.text or ""
        yield (child.tail or "").lstrip() if child.get("break") == "no" else child.tail or ""


def unspelled(orth: Element) -> list[Element]:
    """The labels and notes in it, which are no part of the word."""
    return list(orth.iter(*_NOT_SPELLED)) if len(orth) else []


def is_spelled(orth: Element) -> bool:
    """Whether it gives a word, given a headword to refer to."""
    return says_something(orth.text) or bool(spellings_in(orth, "word"))


def wrap_in_orth(form: Element) -> None:
    """`<form>hage</form>` is short for `<form><orth>hage</orth></form>`."""
    orth = form.makeelement("orth", {name: form.get(name, "") for name in _STATING})
    orth.text, form.text = form.text, None
    orth.extend(list(takewhile(lambda child: child.tag in _SPELLED_IN_FORM, form)))
    if len(form) and not is_spelled(orth):
        # The word follows its grammar.
        orth.text, form[-1].tail = form[-1].tail, None
    form.insert(0, orth)
