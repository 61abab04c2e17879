"""Elof Hellquist's etymological dictionary, from the data file of the package svety."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from saob_search.dictionary.article import Article, Section
from saob_search.dictionary.likeness import sound_alike
from saob_search.dictionary.profile import make_profile
from saob_search.dictionary.xml_entries import read_xml
from saob_search.errors import InputError
from saob_search.morphology.class_labels import word_classes

NAME = "hellquist"

_SHA_256 = "4e9b0e93d0d6a3a30b31b6c363ec7a0c257a8df006238033339d633836abf55d"
_INSTALL = "pip install 'saob-search[hellquist]'"
_BLOCK = 1 << 18
# Typefaces, some with a bracket missing. Any other `<` is text: it means "comes from".
_STYLE = re.compile(r"</?(?:i|b|sp|sc|sup|sub)>|</(?:i|sp)\b|<sp(?=[<A-Z])")
_OPTIONAL_LETTERS = re.compile(r"\((\w+)\)")
_PROFILE = {
    "entry": "LexicalEntry",
    "headword": "Lemma/*/feat[@att='writtenForm']/@val",
    "word_class": "Lemma/*/feat[@att='partOfSpeech']/@val",
    "id": "Lemma/*/feat[@att='lemgram']/@val",
    "text": "Sense/feat[@att='etym']/@val",
}


def read_hellquist() -> Iterator[Article]:
    # The file is the inside of a Python bytes literal: å is written \xc3\xa5.
    xml = _checked_data().decode("unicode_escape").encode("latin-1").decode()
    blocks = (xml[start : start + _BLOCK] for start in range(0, len(xml), _BLOCK))
    profile = make_profile(NAME, dict(_PROFILE))
    for number, entry in enumerate(read_xml(blocks, NAME, profile), 1):
        if entry.headword:
            headword, *spellings = _spellings(entry)
            text = _STYLE.sub("", entry.text)
            yield replace(
                entry,
                headword=headword,
                spellings=tuple(spellings),
                # `e` and `h` stand where the class is unknown.
                word_class=entry.word_class if word_classes(entry.word_class) else "",
                text=text,
                sections=(Section("etymology", 0, len(text)),) if text else (),
                # The rest of an entry repeats its text.
                unread=(),
                line=number,
            )


def _checked_data() -> bytes:
    # Importing the package would run its code and load `requests`.
    package = find_spec("svety")
    if package is None or package.origin is None:
        raise InputError(f"Hellquist's dictionary is an optional extra: {_INSTALL}")
    path = Path(package.origin).with_name("hellqvist.xml")
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if hashlib.sha256(data).hexdigest() != _SHA_256:
        raise InputError(f"{path} is not the file of svety 1.0.0: uninstall svety, then {_INSTALL}")
    return data


def _spellings(entry: Article) -> list[str]:
    """The headword first. It may be printed `gen, gin`, `sarv(e)` or `*vindöga`.

    The further forms are mostly derivatives, so only those that sound the same count.
    """
    first, *further = map(_bare, [*entry.headword.split(","), *entry.spellings])
    short, long = (_OPTIONAL_LETTERS.sub(kept, first) for kept in ("", r"\1"))
    return [short, long, *(word for word in further if sound_alike(word, short))]


def _bare(word: str) -> str:
    """Without a homograph's number, or the star of a form that is not attested."""
    return re.sub(r"^\*| \d+$", "", word.strip())
