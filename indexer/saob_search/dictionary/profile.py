"""An XML profile: a TOML file that names the entry element and gives an XPath for each field."""

import re
import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field
from importlib.resources import files
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.dictionary.article import SECTION_FIELDS
from saob_search.errors import InputError
from saob_search.files.text import read_text

PROSE_FIELDS = ("text", *SECTION_FIELDS)
FIELDS = (
    *("headword", "word_class", "forms", *PROSE_FIELDS, "quotation_year", "id", "url"),
    *("inflection", "spellings", "inflected_forms", "jointed"),
)

XPath = Callable[[Element], object]


@dataclass(frozen=True)
class Profile:
    name: str
    entries: tuple[str, ...]
    paths: dict[str, XPath] = field(default_factory=dict)
    quotation_year: XPath | None = None
    """Relative to a quotation, not to the entry."""

    @property
    def entry(self) -> str:
        """The usual name of an entry."""
        return self.entries[0]


# These two say more than XPath can, and have readers of their own.
TEI = Profile("tei-lex0", ("entry", "entryFree", "superEntry"))
LMF = Profile("lmf", ("LexicalEntry",))
BUILT_IN = ("saob-search", TEI.name, LMF.name)


def load_profile(source: str | Path) -> Profile:
    """A built-in profile by name, or the user's own file."""
    name = str(source)
    if name in (TEI.name, LMF.name):
        return TEI if name == TEI.name else LMF
    if name in BUILT_IN:
        content = files("saob_search.dictionary").joinpath(f"data/{name}.toml").read_text("utf-8")
    elif Path(source).exists():
        content = read_text(source)
    else:
        raise InputError(f"{name}: no such profile file; built in are {', '.join(BUILT_IN)}")
    try:
        settings = tomllib.loads(content)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{name}: not valid TOML: {error}") from None
    return make_profile(name, settings)


def make_profile(name: str, settings: dict[str, str]) -> Profile:
    for key, value in settings.items():
        if key not in ("entry", *FIELDS):
            raise InputError(f"{name}: unknown key {key!r}; known are entry, {', '.join(FIELDS)}")
        if not isinstance(value, str):
            raise InputError(f"{name}: {key} must be a string")
    for key in ("entry", "headword"):
        if not settings.get(key):
            raise InputError(f"{name}: the profile needs the key {key}")
    if settings.get("quotation_year") and not settings.get("quotation"):
        raise InputError(f"{name}: quotation_year needs the key quotation")
    try:
        entry = etree.QName(settings.pop("entry").removeprefix("//")).localname
    except ValueError:
        raise InputError(f"{name}: entry must be an element name, without a prefix") from None
    paths = {key: _compile(name, key, path) for key, path in settings.items() if path}
    quotation_year = paths.pop("quotation_year", None)
    return Profile(name, (entry,), paths, quotation_year)


def _compile(name: str, key: str, path: str) -> XPath:
    if path.lstrip().startswith("/"):
        # From the root it would match other entries too, depending on what is in memory.
        raise InputError(f"{name}: {key} must be relative to the entry, as in .//{path.strip('/')}")
    try:
        # A smart string knows its element, and so its place in the text.
        compiled = etree.XPath(path, smart_strings=key in PROSE_FIELDS, regexp=False)
        compiled(etree.Element("entry"))
    except (etree.XPathError, ValueError) as error:
        raise InputError(f"{name}: {key} is not a usable XPath: {error}") from None
    # The commonest shapes are several times faster without the XPath engine.
    if re.fullmatch(r"@\w+", path) and key not in PROSE_FIELDS:
        return lambda entry: entry.get(path[1:], "")
    names = frozenset(step.strip() for step in path.split("|"))
    if all(map(str.isidentifier, names)):
        return lambda entry: [child for child in entry if child.tag in names]
    if all(name.startswith(".//") and name[3:].isidentifier() for name in names):
        tags = [name[3:] for name in names]
        return lambda entry: list(entry.iterdescendants(*tags))
    return compiled
