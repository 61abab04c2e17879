"""Where a spelling key such as `-ij-` goes in its word, and which rules it stands for.

After Lövstrand (2023), section 5.3.1. The key is read left to right, each stretch of it as a letter
of the word or the old side of a rule, so only placements that fit the word are followed.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from saob_search.notation.align import (
    GAP,
    RELATED,
    Step,
    longest_old,
    span_costs,
    steps,
    steps_starting,
    vowels,
)
from saob_search.notation.parenthesis import spellings
from saob_search.notation.replacements import Replacement

# A place is passed over when another is this much cheaper: about a hundred times as likely.
_MARGIN = 0.23
_OUT_OF_POSITION = 0.25
_TRIPLE = re.compile(r"(.)\1\1")


class Host(NamedTuple):
    """The word or part that a key belongs to. An open side continues in another part."""

    word: str
    open_start: bool = False
    open_end: bool = False


class _Placement(NamedTuple):
    cost: float
    start: int
    end: int
    changes: tuple[tuple[int, Step], ...]


def place_key(key: str, hosts: list[Host], *, guess: bool = True) -> list[list[Replacement]] | None:
    """For each spelling of a form, the edits that the key allows; None if it fits in none.

    `guess` allows a place that the key's hyphens or the rules do not bear out.
    """
    placed: list[list[Replacement]] = [[] for _ in hosts]
    for text in spellings(key):
        # `-sk(i)-` in fiske offers fiskie, and no other spelling of sk.
        if "(" in key and key[0] == key[-1] == "-" and all(text in host.word for host in hosts):
            continue
        methods: list[Callable[[str, str, Host], tuple[Replacement, ...]]] = [_by_rules]
        is_there = any(_stands_in(key, text, host) for host in hosts)
        if not is_there:
            methods += [_by_half_rule, _at_an_edge] if guess else [_by_half_rule]
        if guess and not (is_there and "(" in key):
            methods.append(_by_letters)
        for method in methods:
            found = [method(key, text, host) for host in hosts]
            if any(found):
                for edits, more in zip(placed, found, strict=True):
                    edits += more
                break
    return placed if any(placed) else None


def _stands_in(key: str, text: str, host: Host) -> bool:
    """Whether the word is already spelt as a first or last key says."""
    if key[0] != "-":
        return host.word.startswith(text)
    return key[-1] != "-" and host.word.endswith(text)


def _starts(key: str, host: Host) -> range:
    if not key.startswith("-"):
        return range(1)
    return range(0 if host.open_start else 1, len(host.word) + 1)


def _may_end(key: str, host: Host, end: int) -> bool:
    at_end = end == len(host.word)
    return (host.open_end or not at_end) if key.endswith("-") else at_end


@lru_cache(maxsize=65536)
def _by_rules(key: str, text: str, host: Host) -> tuple[Replacement, ...]:
    placements = _read(text, host.word, _starts(key, host))
    return _best(key, host.word, [r for r in placements if _may_end(key, host, r.end)])


def _by_half_rule(key: str, text: str, host: Host) -> tuple[Replacement, ...]:
    """A key that leaves out the first or last letter of its rule: `-hl` for ä → äh, `h-`."""
    word = host.word
    placements = []
    for start in _starts(key, host):
        if start and word[start - 1] + text[0] in steps():
            placements += _read(word[start - 1] + text, word, range(start - 1, start))
    placements = [r for r in placements if _may_end(key, host, r.end)]
    if not placements and key.endswith("-"):
        for letter in dict.fromkeys(word):
            if text[-1] + letter in steps():
                found = _read(text + letter, word, _starts(key, host))
                placements += (r for r in found if word[r.end - 1] == letter)
    return _best(key, word, placements)


def _at_an_edge(key: str, text: str, host: Host) -> tuple[Replacement, ...]:
    """A key that reaches the word's edge although its hyphen says that more follows."""
    return _by_rules(key, text, Host(host.word, open_start=True, open_end=True))


def _read(text: str, word: str, starts: range) -> list[_Placement]:
    """The cheapest placement of `text` by rules alone for each stretch of the word that has one."""
    reached: list[dict[tuple[int, int], _Placement]] = [{} for _ in range(len(text) + 1)]
    reached[0] = {(start, start): _Placement(0.0, start, start, ()) for start in starts}

    def offer(done: int, placement: _Placement) -> None:
        known = reached[done].get(placement[1:3])
        if known is None or placement.cost < known.cost:
            reached[done][placement[1:3]] = placement

    for done, letter in enumerate(text):
        usable = [s for s in steps_starting(text[done : done + longest_old()]) if s.modern in word]
        for cost, start, at, changes in reached[done].values():
            if word.startswith(letter, at):
                offer(done + 1, _Placement(cost, start, at + 1, changes))
            for step in usable:
                if word.startswith(step.modern, at):
                    end = at + len(step.modern)
                    price = cost + step.cost + _position_cost(step, at == 0, end == len(word))
                    offer(
                        done + len(step.old), _Placement(price, start, end, (*changes, (at, step)))
                    )
    return list(reached[-1].values())


def _position_cost(step: Step, initial: bool, final: bool) -> float:
    fits = {"any": True, "initial": initial, "final": final, "medial": not (initial or final)}
    return 0.0 if fits[step.position] else _OUT_OF_POSITION


def _best(key: str, word: str, placements: list[_Placement]) -> tuple[Replacement, ...]:
    # `-ch` in mielck stands for ck, not for the k within it.
    kept = [
        one
        for one in placements
        if one.changes
        and not any(
            other.start <= one.start and one.end <= other.end and other.cost + 0.03 < one.cost
            for other in placements
        )
    ]
    limit = min((placement.cost for placement in kept), default=0.0) + _MARGIN
    edits = [_edit(key, word, placement) for placement in kept if placement.cost <= limit]
    return tuple([edit for edit in edits if not _triples(word, edit)] or edits)


def _triples(word: str, edit: Replacement) -> bool:
    """`-ffu-` in lefva stands for fv, not for the v alone."""
    around = word[: edit.start][-2:] + edit.text + word[edit.end :][:2]
    return _TRIPLE.search(around) is not None


def _edit(key: str, word: str, placement: _Placement) -> Replacement:
    """Covers only the letters that change, so that `-ijd-` and `-dh-` can be used together."""
    start = end = placement.changes[0][0]
    text = ""
    for at, step in placement.changes:
        text += word[end:at] + step.old
        end = at + len(step.modern)
    rules = tuple(rule for _, step in placement.changes for rule in step.rules)
    return Replacement(start, end, text, (key,), rules)


def _by_letters(key: str, text: str, host: Host) -> tuple[Replacement, ...]:
    """No rule explains the key: the places where its letters line up best, if they do at all."""
    word = host.word
    costs = dict(_plausible_spans(key, text, host))
    if not costs:
        is_ending = key[0] == "-" and key[-1] != "-" and text[0] in vowels()
        if is_ending and word[-1] not in vowels():
            return (Replacement(len(word), len(word), text, (key,)),)
        return ()
    lowest = min(costs.values())
    return tuple(
        _changed_letters(key, text, word, *span)
        for span, cost in costs.items()
        if cost <= lowest + 0.01
    )


def _plausible_spans(key: str, text: str, host: Host) -> Iterator[tuple[tuple[int, int], float]]:
    word = host.word
    limit = RELATED * len(text) + 0.01
    # An edge key that the word already has can only mean that a letter beside it is lost.
    if _stands_in(key, text, host):
        limit = max(limit, GAP)
    for (start, end), cost in span_costs(text, word, _starts(key, host)).items():
        if 0 < cost <= limit and _may_end(key, host, end):
            if cost >= GAP and text.startswith(word[start:end]) and word.startswith(text, start):
                continue  # would only double a letter that is there
            # Of equal alignments, the one that replaces letter for letter.
            yield (start, end), cost + 0.02 * abs(end - start - len(text))


def _changed_letters(key: str, text: str, word: str, start: int, end: int) -> Replacement:
    while text and start < end and text[0] == word[start]:
        text, start = text[1:], start + 1
    while text and start < end and text[-1] == word[end - 1]:
        text, end = text[:-1], end - 1
    return Replacement(start, end, text, (key,))
