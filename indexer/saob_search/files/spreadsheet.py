"""Users' text made safe for the files that we write."""

import re

# Also after a separator: a spreadsheet set for another one starts a new cell there.
_FORMULA = re.compile(r"(^|[,;\t])(?=[\s\"]*[-=+@－＝＋＠])")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def without_controls(text: str) -> str:
    """A space replaces each character that would break a row or markup."""
    return _CONTROL.sub(" ", text)


def safe_cell(text: str) -> str:
    """On one line, with an apostrophe before whatever a spreadsheet would run as a formula."""
    return _FORMULA.sub(r"\1'", without_controls(text))
