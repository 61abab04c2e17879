"""K. F. Söderwall's dictionary of medieval Swedish, from the package old-swedish-dictionary."""

import html
import re
from collections.abc import Iterator

from saob_search.dictionary.article import Article
from saob_search.dictionary.likeness import leading_spelling
from saob_search.errors import InputError

NAME = "soderwall"

# Some headwords run on into the article: `alkali  subst.`, `apa f.`.
_RUN_ON = re.compile(r"\s\s| \S*\.")


def read_soderwall() -> Iterator[Article]:
    try:
        from old_swedish_dictionary.dictionary import get_dictionary
    except ImportError:
        raise InputError(
            "Söderwall's dictionary is an optional extra: pip install 'saob-search[soderwall]'"
        ) from None
    for number, entry in enumerate(get_dictionary(), 1):
        printed = html.unescape(entry.headword).strip()
        headword = _RUN_ON.split(printed, maxsplit=1)[0]
        forms = [html.unescape(form).strip() for form in entry.alternative_forms]
        definitions = map(html.unescape, entry.definitions)
        yield Article(
            headword,
            word_class=entry.grammatical_aspect or " ".join(entry.part_of_speech),
            text=" ".join([printed[len(headword) :], *definitions, *forms]).lstrip(" ,."),
            id=f"{NAME}-{number}",
            spellings=tuple(filter(None, (leading_spelling(form, headword) for form in forms))),
            file=NAME,
            line=number,
        )
