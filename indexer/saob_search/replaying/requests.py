"""The query in a web request, and the signs of a log line that is more than a query."""

import re
from functools import lru_cache
from urllib.parse import unquote_to_bytes

from saob_search.files.text import clean

# Only the request itself: the first quoted field, or the first after the [time]. A Referer comes
# later, and is never read, however the line is broken.
_REQUEST = re.compile(
    r'(?:[^"]*+|[^\[]*+\[[^\]"]*+\] )"[A-Z]++ ((?:[^"\\]++|\\.)*+)"(?:\s|$)',
)
_ESCAPED_BYTE = re.compile(r"\\x([0-9a-fA-F]{2})|\\([\"\\])")
_ESCAPED_CHARACTER = re.compile(r"%u([0-9a-fA-F]{4})")
_ENCODED_LETTER = re.compile(r"%[C-F][0-9A-F]|%c3%")
_ENCODED_TWICE = re.compile(r"%25(?=[0-9a-fA-F]{2})")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_ADDRESS = re.compile(r"(?:[A-Z]+ )?(?:https?://|/)\S*(?: HTTP/[\d.]+)?|\??[\w.\[\]-]+=\S*")
_LOG_FIELD = re.compile(
    r"""
      \d{1,3}\.\d{1,3}\.\d{1,3}\.\d{1,3}                # IPv4
    | [0-9a-f]::|::[0-9a-f]|(?::[0-9a-f]{1,4}){4}       # IPv6
    | \d\d:\d\d:\d\d | \[\d\d/\w{3}                     # a time, or the start of Apache's
    | \ -\ -(?:\ |$) | "(?:GET|POST|HEAD)\  | \ HTTP/\d # pieces of an access log
    | Mozilla/\d | (?:^|\ )"?https?://                  # a browser, a Referer
    | \w@[\w-]+\.\w | "\w+"\s*: | ^\[?\{\s*"            # a user, pieces of JSON
    """,
    re.VERBOSE | re.IGNORECASE,
)


def has_log_field(text: str) -> bool:
    return not text.isalpha() and bool(_LOG_FIELD.search(text))


def is_address(text: str) -> bool:
    """A URL, a path, a request line or a query string."""
    return bool(_ADDRESS.fullmatch(text))


def query_in(text: str, parameter: str) -> str | None:
    """The query in a line, cell or field, which may be an address. None: it is more than one."""
    if text.isalpha():
        return text
    if is_address(text):
        return query_in_address(text, parameter)
    # A value that was cut out of an address, as nginx's $arg_seek is.
    if _ENCODED_LETTER.search(text) and " " not in text:
        text = _decoded(text)
    return None if "\t" in text or "\n" in text or has_log_field(text) else text


def query_in_address(address: str, parameter: str) -> str | None:
    query = _parameter_of(address, parameter)
    # A line that was cut and joined to another can leave fields inside its request.
    return None if has_log_field(query) else query


def as_requested(address: str) -> str:
    """CloudFront logs the % of an escape as %25."""
    return _ENCODED_TWICE.sub("%", address)


def request_of(line: str) -> str | None:
    """What follows the method in a line of an Apache or nginx access log."""
    found = _REQUEST.match(line)
    return found[1] if found else None


def _parameter_of(address: str, name: str) -> str:
    """Empty where the address lacks it."""
    address = address.rpartition(" HTTP/")[0] or address
    path, mark, pairs = address.partition("#")[0].partition("?")
    if "=" in path and "/" not in path.partition("=")[0]:
        pairs = path + mark + pairs
    for pair in pairs.split("&"):
        key, _, value = pair.partition("=")
        if value and key.removeprefix("amp;") == name:
            return _decoded(value)
    return ""


@lru_cache(1 << 12)
def _decoded(value: str) -> str:
    """Percent-encoded UTF-8, or else Latin-1 as browsers send it, which is Windows-1252."""
    # Servers log a raw byte as \xE5, and old scripts send a character as %u00E5.
    value = _ESCAPED_BYTE.sub(lambda found: f"%{found[1]}" if found[1] else found[2], value)
    value = _ESCAPED_CHARACTER.sub(lambda found: chr(int(found[1], 16)), value)
    data = unquote_to_bytes(value.replace("+", " ").encode(errors="replace"))
    # Byte by byte, since a link that was edited by hand can hold both.
    return clean(_STRAY_BYTE.sub(_as_windows, data.decode(errors="surrogateescape")))


def _as_windows(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")
