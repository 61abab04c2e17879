"""The language in which meanings are shown."""

import locale
import os
from enum import StrEnum
from typing import Annotated

from typer import Option


class Language(StrEnum):
    SWEDISH = "sv"
    ENGLISH = "en"


LanguageOption = Annotated[
    Language | None, Option(help="The language of meanings. By default that of your locale.")
]


def chosen_language(given: Language | None) -> Language:
    if given:
        return given
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    # Windows sets none of them, and calls the locale Swedish_Sweden.
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return Language.SWEDISH if name.lower().startswith(("sv", "swedish")) else Language.ENGLISH
