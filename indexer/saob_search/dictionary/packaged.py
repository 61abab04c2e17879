"""The words that name a dictionary where a file is expected."""

import os
from pathlib import Path

from saob_search.dictionary import hellquist, soderwall

DEFAULT = "default"
READERS = {soderwall.NAME: soderwall.read_soderwall, hellquist.NAME: hellquist.read_hellquist}


def packaged_name(path: str | os.PathLike[str]) -> str:
    """Empty for a path. One that exists wins over the word, except over `soderwall`."""
    word = os.fspath(path)
    if word == soderwall.NAME or (word in (DEFAULT, *READERS) and not os.path.lexists(word)):
        return word
    return ""


def source_name(path: str | os.PathLike[str]) -> str:
    """What an index calls the source. A file is never taken for the dictionary of its name."""
    name = Path(path).name
    return packaged_name(path) or (f"./{name}" if name in (DEFAULT, *READERS) else name)
