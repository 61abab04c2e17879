"""How long work tells its caller of warnings and progress."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

Warn = Callable[[str], None]
Progress = Callable[[int, int | None], None]
"""Called with the number of articles done, and their total where it is known."""
ProgressDisplay = Callable[[], AbstractContextManager[Progress]]


def no_progress() -> AbstractContextManager[Progress]:
    return nullcontext(lambda done, total: None)
