"""The public `query`."""

from contextlib import ExitStack, closing
from typing import Any

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.exporting.querying.body import Body
from saob_search.exporting.querying.candidates import candidates
from saob_search.exporting.querying.meanings import meaning_of
from saob_search.exporting.querying.syntax import is_pattern, parse
from saob_search.exporting.querying.target import TargetField
from saob_search.exporting.querying.weighing import weights
from saob_search.index import Index, opened
from saob_search.indexing.default_index import chosen_target, lexicon_engine
from saob_search.lookup.searcher import Searcher
from saob_search.progress import ProgressDisplay, Warn, no_progress

LONGEST_FIELD = 255
MOST_CANDIDATES = 300
"""Of one word. Each costs a lookup."""
MOST_CANDIDATES_FOR_TARGET = 1000
"""Only those that the target has cost a lookup, or a clause."""
_CANDIDATES_PER_CLAUSE = 4


def check_field(field: str) -> None:
    if not field.strip() or not field.isprintable() or len(field) > LONGEST_FIELD:
        raise InputError(f"a field's name has 1 to {LONGEST_FIELD} printable characters")
    if "*" in field or "," in field:
        raise InputError("name one field, with no * or comma")


def query(
    text: str,
    field: str,
    index: Index | Target | None = None,
    *,
    target: str | None = None,
    warn: Warn | None = None,
    progress: ProgressDisplay = no_progress,
) -> dict[str, Any]:
    """The body of a search for `text` in old spellings, in a field with the standard analyzer.

    `target` is the address of the index to be searched, `http(s)://host:port/name`. With it, only
    spellings that the field has are named. `index` is a dictionary whose variants are added.
    """
    check_field(field)
    wanted = parse(text)
    body = Body(wanted, field)
    words = sorted({word for phrase in wanted.phrases for word in phrase if not is_pattern(word)})
    with ExitStack() as stack:
        searched = None
        if target is not None:
            searched = stack.enter_context(closing(TargetField(target, field)))
        given = index if isinstance(index, Index) else chosen_target(index)
        own = stack.enter_context(opened(given)) if given else None
        engine = lexicon_engine(warn or (lambda _: None), progress, in_use=own.name if own else "")
        lexicon = Searcher(stack.enter_context(closing(engine)))
        if own and own.name == engine.name:
            own = None

        meanings = [meaning_of(word, lexicon, own) for word in words]
        count = min(MOST_CANDIDATES, _CANDIDATES_PER_CLAUSE * body.share)
        count = MOST_CANDIDATES_FOR_TARGET if searched else count
        tried = {one.word: candidates(one, count) for one in meanings}
        spellings = sorted({one.spelling for of_word in tried.values() for one in of_word})
        counts = searched.counts(spellings) if searched else None
        return body.of(
            {m.word: weights(m, tried[m.word], lexicon, body.share, counts) for m in meanings}
        )
