"""Which letters of the headword a first, middle or last part stands for.

After Lövstrand (2023), sections 5.3.2 and 5.3.3: each part is aligned with the headword, and the
parts of one side vote for a common boundary. A part that is the headword's own spelling, and a
hyphen in the headword, settle the vote.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from saob_search.notation.align import GAP, RELATED, links, prefix_costs, span_costs, vowels
from saob_search.notation.parenthesis import Form, spellings

Span = tuple[int, int]

# A part leaves the common boundary when another is this much cheaper.
_DISSENT = 1.25 * GAP
_ENDING_GAP = 0.4
_LINK = 0.3


@dataclass(slots=True)
class _Part:
    form: Form
    text: str
    costs: list[float]
    """For each boundary in the headword."""

    @property
    def best(self) -> int:
        """The cheapest boundary; of equals, the one that covers most."""
        boundaries = range(len(self.costs))
        order = reversed(boundaries) if self.form.open_end else iter(boundaries)
        return min(order, key=self.costs.__getitem__)

    def fits(self, boundary: int) -> bool:
        return _plausible(self.form, self.text, self.costs[boundary])


def _plausible(form: Form, text: str, cost: float) -> bool:
    """A dated part is surely a part of this word; an undated one has to look like it."""
    return cost <= len(text) * (1.0 if form.years[0] else 0.7) + 0.01 or cost <= GAP


def place_parts(word: str, joints: Sequence[int], forms: Sequence[Form]) -> list[list[Span]]:
    """For each part, the stretches of `word` that it may replace; none if it fits nowhere."""
    firsts = [_first(word, joints, form) for form in forms if not form.open_start]
    lasts = [_last(word, form) for form in forms if not form.open_end]
    middles = [form for form in forms if form.open_start and form.open_end]
    slots = _own_slots(word, joints, middles)
    end, start = _boundaries(word, joints, slots, firsts, lasts, adjacent=not middles)
    spans: dict[int, list[Span]] = {}
    for part in firsts:
        spans[id(part.form)] = [(0, at) for at in _first_ends(word, part, end, _anchored(firsts))]
    for part in lasts:
        starts = _last_starts(word, part, start, _anchored(lasts))
        spans[id(part.form)] = [(at, len(word)) for at in starts]
    if not slots:
        edges = sorted({*joints, *([end] if firsts else []), *([start] if lasts else [])})
        slots = list(itertools.pairwise(edges))
    for form in middles:
        spans[id(form)] = _middle_spans(word, form, slots, alone=len(forms) == 1)
    return [spans[id(form)] for form in forms]


def _texts(form: Form, word: str) -> list[str]:
    """The spellings worth aligning: the word's own if there is one, else the extremes."""
    texts = spellings(form.printed)
    is_own = word.startswith if form.open_end else word.endswith
    return [text for text in texts if is_own(text)] or list(dict.fromkeys((texts[0], texts[-1])))


def _lowest(rows: list[list[float]]) -> list[float]:
    return rows[0] if len(rows) == 1 else [min(column) for column in zip(*rows, strict=True)]


def _without_link(text: str) -> list[str]:
    return [
        text[: -len(link)] for link in links() if text.endswith(link) and len(text) > len(link) + 1
    ]


def _first(word: str, joints: Sequence[int], form: Form) -> _Part:
    texts = _texts(form, word)
    costs = _lowest([prefix_costs(text, word) for text in texts])
    if joints:
        # At a joint, the part and the headword may each have a linking letter of their own.
        bare = _lowest([list(costs), *(prefix_costs(t, word) for t in _without_link(texts[0]))])
        for joint in joints:
            ends = [joint, *map(len, _without_link(word[:joint]))]
            costs[joint] = min(costs[joint], min(bare[end] for end in ends) + _LINK)
    costs[0] = 1e9
    return _Part(form, texts[-1], costs)


def _last(word: str, form: Form) -> _Part:
    texts = _texts(form, word)
    gap = _ENDING_GAP if form.label else GAP
    costs = _lowest([prefix_costs(text, word, backwards=True, ending_gap=gap) for text in texts])
    if word.endswith("e") and not form.label:
        # A final -e is readily lost: -er stands for -are.
        shorter = prefix_costs(texts[0], word[:-1], backwards=True)
        costs[:-1] = _lowest([costs[:-1], [cost + _LINK for cost in shorter]])
    # An ending that begins with a vowel takes the place of an unstressed one.
    if texts[0][0] in vowels() and word[-1] in "ae" and vowels() & set(word[:-1]):
        costs[-1] += 2 * GAP
    return _Part(form, texts[-1], costs)


def _anchored(parts: Sequence[_Part]) -> bool:
    return any(0.0 in part.costs for part in parts)


def _voters(parts: Sequence[_Part]) -> Sequence[_Part]:
    """Inflected forms end differently from the headword, so they vote only if no other does."""
    return [part for part in parts if not part.form.label or 0.0 in part.costs] or parts


def _mean_costs(parts: Sequence[_Part]) -> list[float]:
    rows = [part.costs for part in _voters(parts)]
    return [sum(column) / len(rows) for column in zip(*rows, strict=True)]


def _candidates(parts: Sequence[_Part], mean: list[float], hints: Sequence[int]) -> list[int]:
    """The boundaries that one side can accept, its favourite first."""
    own = {at: part for part in parts for at, cost in enumerate(part.costs) if cost == 0}
    lowest = min(mean)
    hinted = [at for at in hints if at in own or mean[at] <= lowest + 0.6]
    near = [at for at, cost in enumerate(mean) if cost <= lowest + _DISSENT]
    longer = -1 if parts[0].form.open_end else 1

    def preference(at: int) -> tuple[bool, float, int]:
        years = own[at].form.years if at in own else (None, None)
        in_use = years[0] is not None and years[1] is None
        return not in_use, round(mean[at], 2), longer * at

    return sorted(hinted or own or near, key=preference)


def _boundaries(
    word: str,
    joints: Sequence[int],
    slots: Sequence[Span],
    firsts: list[_Part],
    lasts: list[_Part],
    *,
    adjacent: bool,
) -> Span:
    """Where the first parts end and the last parts begin: if `adjacent`, gladly at one place."""
    ends, starts = [0], [len(word)]
    if firsts:
        before = _mean_costs(firsts)
        ends = _candidates(firsts, before, [*joints, *(start for start, _ in slots)])
    if lasts:
        after = _mean_costs(lasts)
        starts = _candidates(lasts, after, [*joints, *(end for _, end in slots)])
    if firsts and lasts and adjacent and (shared := [at for at in ends if at in starts]):
        boundary = min(shared, key=lambda at: before[at] + after[at])
        return boundary, boundary
    end = ends[0]
    if len(firsts) == 1 and not lasts and firsts[0].costs[end] == 0 and end not in joints:
        end = _telling_end(word, firsts[0].form, end)
    return end, starts[0]


def _telling_end(word: str, form: Form, end: int) -> int:
    """A lone part that merely repeats the headword must differ from it by a linking letter."""
    if form.years[0] is not None and form.years[1] is None:
        return end
    if end + 2 < len(word):
        if word[end - 1] == "s":
            return max(end - 1, 1)
        if word[end] in links():
            return end + 1
    return end


def _first_ends(word: str, part: _Part, common: int, anchored: bool) -> list[int]:
    own = part.best
    saving = part.costs[common] - part.costs[own]
    reaches_on = own > common + 1 and word[own - 1] == part.text[-1]
    if own > common and saving > (0.5 if reaches_on else _DISSENT):
        return [own] if part.fits(own) else []
    if own < common and part.costs[own] <= RELATED:
        if not vowels() & set(part.text) and saving > 0.5:
            return [own]
        if common - own > 1 and common >= 2 * own and part.costs[common] > _DISSENT:
            return [own, common] if common - own == 2 else [own]
    return [common] if anchored or part.fits(common) or part.fits(own) else []


def _last_starts(word: str, part: _Part, common: int, anchored: bool) -> list[int]:
    own = part.best
    saving = part.costs[common] - part.costs[own]
    # `-ill` beside `-gel` keeps the consonant that it does not mention.
    skips_onset = own > common and part.text[0] in vowels() and word[common] not in vowels()
    keeps_vowel = own < common and word[own] == part.text[0]
    if part.fits(own) and (saving > _DISSENT or (saving > 0.5 and (skips_onset or keeps_vowel))):
        return [own]
    return [common] if anchored or part.fits(common) or part.fits(own) else []


def _own_slots(word: str, joints: Sequence[int], middles: Sequence[Form]) -> list[Span]:
    """The stretches that a middle part spells just as the headword does."""
    found = {
        (start, start + len(text))
        for form in middles
        for text in spellings(form.printed)
        for start in range(len(word))
        if word.startswith(text, start)
    }
    inner = {span for span in found if span[0] > 0 and span[1] < len(word)} or found
    members = {span for span in inner if span[0] in joints and span[1] in joints}
    return sorted(
        span
        for span in inner
        if span in members
        or not any(
            other != span
            and (
                (other in members and other[0] < span[1] and span[0] < other[1])
                or (other[0] <= span[0] and span[1] <= other[1])
            )
            for other in inner
        )
    )


def _middle_spans(word: str, form: Form, slots: Sequence[Span], *, alone: bool) -> list[Span]:
    text = spellings(form.printed)[-1]
    costs = span_costs(text, word, range(len(word)))
    for (start, end), cost in costs.items():
        if start == 0 or end == len(word) or start == end:
            costs[start, end] = cost + (GAP if start == end else _LINK)
    lowest = min(costs.values())
    best_start, best_end = min(costs, key=costs.__getitem__)
    near = {
        (start, end): costs[start, end]
        for start, end in slots
        if costs.get((start, end), 1e9) - lowest
        <= (_DISSENT + _LINK if start < best_end and best_start < end else RELATED)
    }
    if not any(_plausible(form, text, cost) for cost in near.values()):
        near = costs if _plausible(form, text, lowest) else {}
    limit = min(near.values(), default=0.0) + 0.01
    spans = [span for span, cost in near.items() if cost <= limit]
    if alone and lowest == 0:
        return [(start, max(start + 1, _telling_end(word, form, end))) for start, end in spans]
    return spans
