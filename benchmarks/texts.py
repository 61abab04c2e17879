"""Where the reference data is (docs/reference-data.md), and the texts that speed is measured on."""

import re
from collections.abc import Sequence
from pathlib import Path

from lxml import etree

SHARED = Path(__file__).resolve().parents[2] / "shared"
WORD = re.compile(r"[^\W\d_]+")


def uncounted_texts(shared: Path) -> list[str]:
    """A novel and a play of the 1800s. No table is counted on them, so none can favour them."""
    paths = sorted((shared / "real" / "tei-texts").glob("*.xml"))
    if not paths:
        raise SystemExit(f"there are no texts in {shared / 'real' / 'tei-texts'}")
    return ["".join(etree.parse(path).find(".//{*}body").itertext()) for path in paths]


def beginnings(texts: Sequence[str], words: int) -> str:
    """The same share of each text, as it is written, with at most `words` words in all."""
    ends = [[0, *(word.end() for word in WORD.finditer(text))] for text in texts]
    total = max(sum(len(own) - 1 for own in ends), words)
    cuts = (own[(len(own) - 1) * words // total] for own in ends)
    return "\n\n".join(text[:cut] for text, cut in zip(texts, cuts, strict=True))
