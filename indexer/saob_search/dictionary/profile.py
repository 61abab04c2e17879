"""An XML profile: a TOML file that names the entry element and gives an XPath for each field."""

import re
import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.errors import InputError
from saob_search.files.text import read_text

BUILT_IN = ("saob-search", "tei-lex0", "lmf")
FIELDS = (
    *("headword", "word_class", "forms", "text", "id", "url"),
    *("inflection", "spellings", "inflected_forms", "jointed"),
)


@dataclass(frozen=True)
class Profile:
    name: str
    entry: str
    paths: dict[str, Callable[[Element], object]]


def load_profile(source: str | Path) -> Profile:
    """A built-in profile by name, or the user's own file."""
    name = str(source)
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
    for key, value in settings.items():
        if key not in ("entry", *FIELDS):
            raise InputError(f"{name}: unknown key {key!r}; known are entry, {', '.join(FIELDS)}")
        if not isinstance(value, str):
            raise InputError(f"{name}: {key} must be a string")
    for key in ("entry", "headword"):
        if not settings.get(key):
            raise InputError(f"{name}: the profile needs the key {key}")
    try:
        entry = etree.QName(settings.pop("entry").removeprefix("//")).localname
    except ValueError:
        raise InputError(f"{name}: entry must be an element name, without a prefix") from None
    paths = {key: _compile(name, key, path) for key, path in settings.items() if path}
    return Profile(name, entry, paths)


def _compile(name: str, key: str, path: str) -> Callable[[Element], object]:
    if path.lstrip().startswith("/"):
        # From the root it would match other entries too, depending on what is in memory.
        raise InputError(f"{name}: {key} must be relative to the entry, as in .//{path.strip('/')}")
    try:
        compiled = etree.XPath(path, smart_strings=False, regexp=False)
        compiled(etree.Element("entry"))
    except (etree.XPathError, ValueError) as error:
        raise InputError(f"{name}: {key} is not a usable XPath: {error}") from None
    # The two commonest shapes are several times faster without the XPath engine.
    if re.fullmatch(r"@\w+", path):
        return lambda entry: entry.get(path[1:], "")
    names = frozenset(step.strip() for step in path.split("|"))
    if all(map(str.isidentifier, names)):
        return lambda entry: [child for child in entry if child.tag in names]
    return compiled
