"""Numbers as English and Swedish spreadsheets write them."""

import re

# A count is whole, so a mark before three digits groups thousands.
_WHOLE = re.compile(r"(\d{1,3}(?:[ ,.'’]\d{3}){1,4}|\d{1,15})(?:[.,](?:00?|0{4,}))?", re.ASCII)
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[eE]\+0?\d", re.ASCII)
_NUMBER = re.compile(r"[-+−<>]?\d[\d ,.'’]*(?:[eE][-+]\d+)?%?", re.ASCII)


def whole_number(text: str) -> int | None:
    if _EXPONENT.fullmatch(text):
        return round(float(text.replace(",", ".")))
    found = _WHOLE.fullmatch(text)
    return int(re.sub(r"\D", "", found[1])) if found else None


def is_number(text: str) -> bool:
    """Also a fraction or a percentage."""
    return bool(_NUMBER.fullmatch(text))
