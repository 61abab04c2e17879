"""What a caller may ask of a lookup."""

from typing import NamedTuple

STEPS = {
    "generated": "variants made from an article's keys and parts",
    "predicted": "the likeliest spellings of a headword with no parenthesis",
    "attested": "the spellings that dated texts attest",
    "forms": "inflected forms, listed or from the paradigm",
    "endings": "allowed endings",
    "derivations": "derivational endings",
    "spelling": "any other spelling that the rules explain",
    "typos": "OCR slips and typing errors",
    "compounds": "splitting into headwords",
    "frequency": "the preference for common words",
    "precedence": "the first place of an exact headword, also where another word is far likelier",
    "veto": "the ban on parts of compounds that begin with an impossible consonant cluster",
}


class Options(NamedTuple):
    year: int | None = None
    word_class: str = ""
    without: frozenset[str] = frozenset()
    """Names from STEPS."""
