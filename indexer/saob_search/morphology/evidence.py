"""The fewest paradigms that explain a word's known forms.

The forms may be incomplete (tand without tänder) and may mix homographs (vara), so paradigms are
taken one by one, each time the one that explains most of what is left.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache, reduce
from operator import or_

from saob_search.language.tables import read_table
from saob_search.morphology.class_labels import Label
from saob_search.morphology.guess import Listed, fits, listed_endings, listed_paradigms
from saob_search.morphology.inflect import Branch, branches_of, filter_context
from saob_search.morphology.operations import apply_operations
from saob_search.morphology.paradigms import word_class_of
from saob_search.morphology.shapes import TAIL_LENGTH, shapes_of, signature

# One stray form is more often a slip in the word list than a second word.
FORMS_OF_A_HOMOGRAPH = 2

_Owners = tuple[int, int]
"""The paradigms that have a form as a modern one, and those that have it at all."""


@cache
def _candidate_rows() -> list[tuple[list[str], frozenset[str]]]:
    rows = read_table("paradigm_candidates.tsv")
    return [(row["paradigms"].split(), frozenset(row["when"].split())) for row in rows]


@lru_cache(maxsize=4096)
def regular_candidates(shapes: frozenset[str], label: Label) -> tuple[str, ...]:
    """The regular paradigms that a word of this shape may have, likeliest first."""
    names = (name for names, needed in _candidate_rows() if needed <= shapes for name in names)
    return tuple(name for name in dict.fromkeys(names) if fits(name, label))


class _Candidates:
    """Paradigms turned inside out: from a stem and an ending to those that have the form.

    A set of paradigms is a number, with one bit for each.
    """

    def __init__(self, names: tuple[str, ...], shapes: frozenset[str]) -> None:
        self.names = names
        self._branches: dict[tuple[str, ...], list[tuple[int, Branch]]] = defaultdict(list)
        self._endings: dict[tuple[tuple[tuple[str, ...], ...], str], dict[str, _Owners]] = {}
        for place, name in enumerate(names):
            for branch in branches_of(name, shapes):
                self._branches[branch.operations].append((1 << place, branch))

    def _endings_after(self, stem: str, ways: tuple[tuple[str, ...], ...]) -> dict[str, _Owners]:
        """`ways` are the operations that give this stem."""
        key = ways, filter_context(stem)
        if key not in self._endings:
            owners = self._endings[key] = {}
            for bit, branch in (one for operations in ways for one in self._branches[operations]):
                endings = branch.endings_after(stem)
                for ending in endings.tags:
                    modern, ever = owners.get(ending, (0, 0))
                    owners[ending] = modern | bit * (ending in endings.modern), ever | bit
        return self._endings[key]

    def owners(self, word: str, forms: Iterable[str]) -> tuple[_Owners, ...]:
        # Most operations leave a given word as it is, so there are few distinct stems.
        stems: dict[str, tuple[tuple[str, ...], ...]] = {}
        for operations in self._branches:
            stem = apply_operations(word, operations)
            stems[stem] = (*stems.get(stem, ()), operations)
        found = dict.fromkeys(forms, (0, 0))
        for stem, ways in stems.items():
            endings, length = self._endings_after(stem, ways), len(stem)
            for form, (modern, ever) in found.items():
                if (more := endings.get(form[length:])) and form.startswith(stem):
                    found[form] = modern | more[0], ever | more[1]
        return tuple(sorted(found.values()))


@lru_cache(maxsize=2048)
def _candidates(
    shapes: frozenset[str], label: Label, first: tuple[str, ...], last: tuple[str, ...]
) -> _Candidates:
    names = (*first, *regular_candidates(shapes, label), *last)
    return _Candidates(tuple(name for name in dict.fromkeys(names) if fits(name, label)), shapes)


@lru_cache(maxsize=1 << 13)
def _cover(names: tuple[str, ...], forms: tuple[_Owners, ...]) -> tuple[str, ...]:
    """Only its modern forms speak for a paradigm, since the old endings are so many that they
    fit anything. Once taken, it accounts for its old forms too."""
    supported = reduce(or_, (modern for modern, _ in forms), 0)
    own = {
        place: [ever for modern, ever in forms if modern >> place & 1]
        for place in range(len(names))
        if supported >> place & 1
    }
    chosen: list[str] = []
    taken = 0
    # Forms shared with a word of the same class break a tie (husen); others do not (tankat).
    foreign = dict.fromkeys(own, 0)
    while own:
        support = {
            place: (_outside(taken, shown), _outside(foreign[place], shown))
            for place, shown in own.items()
        }
        best = max(support, key=support.__getitem__)
        chosen.append(names[best])
        taken |= 1 << best
        own = {
            p: shown for p, shown in own.items() if _outside(taken, shown) >= FORMS_OF_A_HOMOGRAPH
        }
        for place in own:
            if word_class_of(names[place]) != word_class_of(names[best]):
                foreign[place] |= 1 << best
    return tuple(chosen)


def _outside(paradigms: int, forms: list[int]) -> int:
    """How many of the forms belong to none of the paradigms."""
    return sum(not owners & paradigms for owners in forms) if paradigms else len(forms)


def _is_telling(form: str, word: str) -> bool:
    """Names and particles take an s too, and word lists give the first parts of compounds
    (flick, hjärte) and longer spellings (varföre) among the forms."""
    form = form.removesuffix("s")
    return not word.startswith(form) and form != word.removesuffix("a") + "e"


@lru_cache(maxsize=1 << 15)
def _explain(
    word: str, forms: str, label: Label, likely: tuple[str, ...], possible: tuple[Listed, ...]
) -> tuple[str, ...]:
    telling = [form for form in forms.split("\n") if _is_telling(form, word)]
    if not telling:
        return ()
    last = tuple(listed.paradigm for listed in possible)
    candidates = _candidates(shapes_of(word), label, likely, last)
    return _cover(candidates.names, candidates.owners(word, telling))


def paradigms_from_forms(word: str, forms: Iterable[str], label: Label) -> tuple[str, ...]:
    """Only the end of the word matters, so words that end and inflect alike share the work."""
    possible = listed_endings(word)
    likely = tuple(listed_paradigms(word, label)) if possible else ()
    length = max(TAIL_LENGTH, len(possible[0].word)) if possible else TAIL_LENGTH
    head, tail = word[:-length], signature(word, length)
    mark, cut = tail[:-length], len(head)
    tails = "\n".join([mark + form[cut:] for form in forms if form.startswith(head)])
    return _explain(tail, tails, label, likely, possible)
