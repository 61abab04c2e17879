"""The `saob-search` command: its subcommands, and one line for every failure."""

import atexit
import copy
import gc
import io
import os
import signal
import sys
from typing import Annotated

import typer

from saob_search import __version__
from saob_search.cli import evaluate, indexing, lookup, morphology, replay, search, spelling
from saob_search.cli.export import export
from saob_search.cli.modernize import modernize
from saob_search.cli.output import warn
from saob_search.cli.query import query
from saob_search.cli.read import read
from saob_search.cli.serve import serve
from saob_search.errors import InputError, SaobSearchError
from saob_search.parallel import collect_seldom

app = typer.Typer(
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    lookup.lookup,
    lookup.suggest,
    search.search,
    read,
    modernize,
    serve,
    spelling.expand,
    morphology.inflect,
    morphology.segment,
    morphology.hyphenate,
    indexing.index,
    indexing.info,
    export,
    query,
    evaluate.evaluate,
    replay.replay,
    spelling.train,
):
    # So that SAOB's -VARO and the exclusion -word are arguments, not unknown options.
    takes_dashes = command in (spelling.expand, search.search, query)
    settings = {"ignore_unknown_options": True, "help_option_names": ["--help"]}
    app.command(context_settings=settings if takes_dashes else None)(command)


# On Windows, Typer expands *.txt as a Unix shell would. For the other commands tid* is a word.
_TAKING_FILES = frozenset({"index", "read", "modernize", "replay", "evaluate", "train", "export"})


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"saob-search {__version__}")
        raise typer.Exit


@app.callback()
def _commands(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Find the dictionary article for a word as an old Swedish text spells it.

    Example: saob-search lookup tijdhenom
    """


def _stop_tidily() -> list[int]:
    """Lets the first Ctrl-C or SIGTERM clean up, and a second kill. Returns those that came."""
    received: list[int] = []

    def stop(number: int, frame: object) -> None:
        received.append(number)
        signal.signal(number, signal.SIG_DFL)
        raise KeyboardInterrupt

    for number in (signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, stop)
    return received


def _app_for(first_argument: list[str]) -> typer.Typer:
    """Typer inspects every command at each start, so it is given only the one that is named."""
    named = [
        command
        for command in app.registered_commands
        if command.callback and [command.callback.__name__] == first_argument
    ]
    own = copy.copy(app)
    own.registered_commands = named or app.registered_commands
    return own


def main() -> None:
    # Python would search all objects for cycles as it exits, a tenth of a lookup's time.
    atexit.register(gc.freeze)
    collect_seldom()
    # Our matrices are so small that more threads only spin on the workers' cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    signals = _stop_tidily()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        try:
            takes_files = not _TAKING_FILES.isdisjoint(sys.argv[1:2])
            _app_for(sys.argv[1:2])(prog_name="saob-search", windows_expand_args=takes_files)
        finally:
            sys.stdout.flush()
    except (KeyboardInterrupt, SystemExit) as end:
        # Typer turns an interrupt into an exit; `serve` takes it as its normal end.
        if not signals or (isinstance(end, SystemExit) and not end.code):
            raise
        warn("saob-search: interrupted")
        sys.exit(128 + signals[0])
    except MemoryError:
        warn("saob-search: out of memory")
        sys.exit(1)
    except SaobSearchError as error:
        warn(f"saob-search: {error}")
        sys.exit(2 if isinstance(error, InputError) else 1)
    except OSError as error:
        # Python flushes once more as it exits, which must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            warn(f"saob-search: {error.filename or 'output'}: {error.strerror or error}")
        sys.exit(1)
