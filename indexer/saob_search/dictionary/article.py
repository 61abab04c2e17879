"""What every reader yields."""

import re
from dataclasses import dataclass
from operator import attrgetter
from typing import Literal, NamedTuple, get_args
from urllib.parse import quote

from saob_search.model import Gloss

HOMOGRAPH_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
SAOB_ID = re.compile(r"[^\W\d_]_\d+-\d+\.\w+")


def saob_url(article_id: str) -> str:
    """Empty unless the id is one of saob.se's, such as R_3543-0295.04DG."""
    if not SAOB_ID.fullmatch(article_id):
        return ""
    return f"https://www.saob.se/artikel/?unik={quote(article_id)}"


Field = Literal["definition", "etymology", "quotation"]
SECTION_FIELDS: tuple[Field, ...] = get_args(Field)


class Section(NamedTuple):
    """A stretch of an article's text that the source tells apart. No two overlap."""

    field: Field
    start: int
    end: int
    year: int | None = None
    """A quotation's own."""


@dataclass(frozen=True, slots=True)
class Article:
    """One dictionary entry, or one passage of a plain text."""

    headword: str
    """As the dictionary prints it. For a passage: `file:line`."""
    word_class: str = ""
    forms: str = ""
    """SAOB's form parenthesis, unparsed."""
    text: str = ""
    """Definitions, etymology and quotations, as plain text."""
    id: str = ""
    """The source's own id, if it has one. The index makes ids unique."""
    url: str = ""
    """Empty: the index links to a search for the headword on saob.se."""
    inflection: str = ""
    """A SALDO paradigm id, or SAOB's own note such as `best. -et; pl. =`."""
    spellings: tuple[str, ...] = ()
    """Other whole spellings of the headword that the source lists outside a parenthesis."""
    inflected_forms: tuple[str, ...] = ()
    file: str = ""
    line: int = 0
    is_passage: bool = False
    """A passage is searched as full text and is never a lookup hit."""
    jointed: str = ""
    """A compound's headword with its joints, `RÄGN-DROPPE`, where the source marks them."""
    glosses: tuple[Gloss, ...] = ()
    sections: tuple[Section, ...] = ()
    """In the order of the text."""
    year: int | None = None
    """When a passage's text was written."""
    page: str = ""
    """Where a passage begins, if its file has pages. `line` then counts from the top of it."""
    unread: tuple[tuple[str, int], ...] = ()
    """By element, the characters of its entry that no field took. A build counts and drops it."""
    included_by: str = ""
    """The file that was named, if XInclude led from it to `file`. A build drops this too."""

    @property
    def is_default(self) -> bool:
        """Whether it is the default dictionary's. Every other article comes from some file."""
        return not self.file

    def __reduce__(self) -> tuple[type["Article"], tuple[object, ...]]:
        """Several times quicker than a frozen dataclass's own way between processes."""
        return Article, _fields(self)


_fields = attrgetter(*Article.__slots__)
