"""Språkbanken's lists of word forms, which also hold much that is no form of the word."""

import re
from collections.abc import Iterable

from saob_search.dictionary.likeness import leading_spelling
from saob_search.dictionary.nesting import is_cut

_COMPOUND_STEMS = frozenset({"c", "ci", "cm", "sms"})
# `pres ind aktiv 1:2-3` is the second of three words, in the first way to write that form.
_MEMBER = re.compile(r"(.*?)\s*(\d+):(\d+)-(\d+)")
_WORDS = re.compile(r"[^\W\d_]+(?:[-:'’ ][^\W\d_]+)*")


def sift_forms(headword: str, listed: Iterable[tuple[str, str]]) -> tuple[list[str], list[str]]:
    """Of (written form, tag) pairs: the whole forms, and the printed matter that says more.

    `körkia Bu 12 .` gives the form körkia and is printed matter too. `-or` is only that.
    """
    forms, printed = [], []
    phrases: dict[tuple[str, str, int], dict[int, str]] = {}
    for written, tag in listed:
        written = " ".join(written.split())
        if member := _MEMBER.fullmatch(tag.strip()):
            phrases.setdefault((member[1], member[2], int(member[4])), {})[int(member[3])] = written
        elif tag.strip() in _COMPOUND_STEMS or not written:
            continue
        elif _is_form(written, headword, is_tagged=bool(tag)):
            forms.append(written)
        else:
            printed.append(written)
            if " " not in headword and (spelling := leading_spelling(written, headword)):
                forms.append(spelling)
    for (_, _, length), members in phrases.items():
        if len(members) == length:
            forms.append(" ".join(members[position] for position in sorted(members)))
    return forms, printed


def _is_form(written: str, headword: str, is_tagged: bool) -> bool:
    if written in headword.split() and written != headword:
        return False
    if _WORDS.fullmatch(written):
        # Untagged, more words make a phrase, and a new capital or `ib` names a source.
        is_source = written == "ib" or (written[0].isupper() and headword.islower())
        return is_tagged or not (is_source or written.count(" ") > headword.count(" "))
    # Digits and signs belong to a form only where the headword has them: 3D-film, t.ex., -aktig.
    signs = set(re.findall(r"[\W\d]", written)) - set(headword) - {":"}
    return not (signs or is_cut(written, headword))
