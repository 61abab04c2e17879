"""What the reader of each log format is given, and what it gives back."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

Line = tuple[int, str]
"""A line's number and text."""
Entry = tuple[int, str | None, int | None]
"""A line's number, query and count. None: unreadable. An empty query: the line is no search."""

NO_COUNT = "none"
"""As the count column: each row is one search."""

# A query may start with # too, but not with one that stands alone.
_COMMENT = re.compile(r'\s*"?#(?:[ #-]|[\t;,"]*$|(?:Fields|Version|Software|Date):)')


@dataclass
class LogSource:
    """How one log was understood."""

    name: str
    format: str = "lines"
    query_column: str | None = None
    count_column: str | None = None
    """None: each line is one search."""
    skipped_tables: list[int] = field(default_factory=list)
    """The line on which each of an export's other tables starts."""


@dataclass
class LogFile:
    """The user's choices for a log, and what its reader has to tell."""

    source: LogSource
    parameter: str
    count_column: str | None
    delimiters: str
    warnings: list[str]

    def warn(self, line: int, message: str) -> None:
        self.warnings.append(f"{self.source.name}:{line}: {message}")


def is_comment(line: str) -> bool:
    return "#" in line and bool(_COMMENT.match(line))


def describe_sources(sources: Iterable[LogSource]) -> Iterator[str]:
    """One sentence for all the logs that were read alike, since a server writes hundreds."""
    names = defaultdict(list)
    for source in sources:
        names[_description(source)].append(source.name)
    for description, (first, *others) in names.items():
        more = f" and {len(others):,} more" if others else ""
        yield f"Log: {first}{more} ({description})"


def _description(source: LogSource) -> str:
    parts = [source.format]
    if source.query_column:
        parts.append(f"queries from “{source.query_column}”")
    count = source.count_column
    parts.append(f"counts from “{count}”" if count else "one search a line")
    parts += (f"not the table at line {line}" for line in source.skipped_tables)
    return ", ".join(parts)
