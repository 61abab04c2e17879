"""What every format is read into."""

from collections.abc import Iterable
from dataclasses import dataclass

from saob_search.files.transcripts.places import Places


@dataclass(frozen=True)
class Transcript:
    name: str
    blocks: Iterable[str]
    """The text, once. Plain text is as it is stored, less a byte-order mark, so offsets hold."""
    year: int | None
    """From the file's name or header."""
    places: Places | None
    """None for plain text."""
