"""What expanding a headword gives."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["headword", "variant", "generated", "attested", "predicted"]
Algorithm = Literal[
    "printed", "keys", "first_part", "last_part", "combined_parts", "attestation", "prediction"
]


@dataclass(frozen=True, slots=True)
class Variant:
    """One spelling of a headword, and where it comes from."""

    form: str
    """A whole word in normal form (see `letters.normalize`)."""
    kind: Kind
    algorithm: Algorithm
    first_year: int | None = None
    last_year: int | None = None
    """None with a first year: still in use."""
    printed: str = ""
    """The form or parts in the parenthesis that it was made from, as printed."""
    keys: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    """Each as `modern→old`."""
    label: str = ""
    """A grammatical label printed with the form, such as `pl. best.`."""
    counts: tuple[int, ...] = ()
    """How often the dated texts of the 1500s, 1600s, 1700s and 1800s have this spelling."""
    is_borrowed: bool = False
    """The article does not give it; it comes from the matching word of the default dictionary."""


@dataclass(frozen=True, slots=True)
class Expansion:
    headword: str
    variants: tuple[Variant, ...]
    """Each form once, the headword's own among them."""
    unplaced: tuple[str, ...] = ()
    """Keys and parts that fit nowhere in their word."""
    compound_stems: tuple[Variant, ...] = ()
    """Stems that the article gives for compounds only (`regen- i ssgr`): no words by themselves."""
    warnings: tuple[str, ...] = ()
