"""When a text was written, as far as its file says."""

import re
from pathlib import PurePath

YEAR = re.compile(r"(?<!\d)(?:1[2-9]|20)\d\d(?!\d)")


def year_in_name(name: str) -> int | None:
    """1712 for `brev/1712-anna.txt`."""
    found = YEAR.match(PurePath(name).name)
    return int(found[0]) if found else None
