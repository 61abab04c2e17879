"""From a headword and its form parenthesis to every spelling that they stand for."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from heapq import merge
from itertools import accumulate
from typing import NamedTuple

from saob_search.errors import InputError
from saob_search.notation.align import vowels
from saob_search.notation.dates import UNDATED, Years, either, together
from saob_search.notation.keys import Host, place_key
from saob_search.notation.parenthesis import Form, parse, spellings
from saob_search.notation.parts import place_parts
from saob_search.notation.predict import closed_up, predictions
from saob_search.notation.replacements import Replacement, combinations
from saob_search.notation.symbols import DASHES, tokenize
from saob_search.notation.variant import Algorithm, Expansion, Kind, Variant
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

MAX_VARIANTS = 5_000
MAX_ALIGNMENT_WORK = 1_000_000
"""In letters compared, as estimated before any is."""


class _Found(NamedTuple):
    """One way to arrive at a spelling."""

    changes: int
    form: str
    source: Form | None
    """The whole form that the edits were made in; None for the headword."""
    edits: tuple[Replacement, ...] = ()


def expand(headword: str, parenthesis: str = "", *, predict: int = 8) -> Expansion:
    """The spellings of a headword: those of its parenthesis, or else `predict` likely ones."""
    if len(headword) > MAX_WORD_LENGTH:
        raise InputError(f"the headword is longer than {MAX_WORD_LENGTH} characters")
    if not 0 <= predict <= MAX_VARIANTS:
        raise InputError(f"the number of predictions must be from 0 to {MAX_VARIANTS:,}")
    normal = normalize(headword.translate(DASHES))
    if not closed_up(normal):
        raise InputError("the headword is empty")
    if parenthesis.strip() not in ("", "()"):
        return _Article(headword, normal).expand(parenthesis)
    variants = list(_own_forms(normal).values())
    for form, changes in predictions(normal, predict).items():
        rules = tuple(rule.name for _, _, rule in sorted(changes))
        variants.append(Variant(form, "predicted", "prediction", rules=rules))
    return Expansion(headword, tuple(variants))


def _own_forms(normal: str) -> dict[str, Variant]:
    """The headword as given, closed up, and without any optional letters."""
    forms = [normal, closed_up(normal)]
    if "(" in normal:
        forms += filter(None, map(closed_up, spellings(normal)))
    return {form: Variant(form, "headword", "printed") for form in forms}


def _hosts(form: Form) -> list[Host]:
    return [Host(text, form.open_start, form.open_end) for text in spellings(form.printed)]


def _check_size(word: str, forms: list[Form]) -> None:
    def work(text: str, host_letters: int) -> int:
        return host_letters * len(text) * (len(text) + 4)

    total = 0
    for form in forms:
        letters = sum(map(len, spellings(form.printed)))
        total += 20 * letters + sum(
            work(text, letters) for key in form.keys for text in spellings(key)
        )
        if form.open_start or form.open_end:
            total += work(form.printed, len(word)) * len(spellings(form.printed))
        if total > MAX_ALIGNMENT_WORK:
            raise InputError("the parenthesis has too many or too long forms, keys and parts")


class _Article:
    def __init__(self, headword: str, normal: str) -> None:
        self.headword = headword
        self.normal = normal
        self.word = closed_up(normal)
        members = re.sub("[()]", "", normal).strip("- ").split("-")[:-1]
        self.joints = [at for at in accumulate(map(len, members)) if 0 < at < len(self.word)]
        self.unplaced: list[str] = []
        self.capped = False

    def expand(self, parenthesis: str) -> Expansion:
        forms = [form for form in parse(self.word, parenthesis) if spellings(form.printed)]
        _check_size(self.word, forms)
        whole: list[Form] = []
        parts: list[Form] = []
        stems: list[Form] = []
        for form in self._attach_comma_keys(forms):
            if form.open_end and form.in_compounds:
                stems.append(form)
            else:
                (parts if form.open_start or form.open_end else whole).append(form)
        edits = self._part_edits(parts)
        from_parts = (
            _Found(len(used), form, None, used) for form, used in combinations(self.word, edits)
        )
        variants = self._collect([*map(self._spell, whole), from_parts], _own_forms(self.normal))
        compound_stems = self._collect(map(self._spell, stems), {})
        warnings = []
        if self.capped:
            warnings.append(f"stopped at {MAX_VARIANTS:,} variants; the printed forms come first")
        if not forms and not any(token.role == "see" for token in tokenize(parenthesis)):
            warnings.append("found no form in the parenthesis")
        unplaced = tuple(dict.fromkeys(self.unplaced))
        return Expansion(self.headword, variants, unplaced, compound_stems, tuple(warnings))

    def _attach_comma_keys(self, forms: list[Form]) -> list[Form]:
        """`kortel, -ill` is a form with a key, but `kirk-, kyrk-` and `th-, -gh` are two parts."""
        kept: list[Form] = []
        for form in forms:
            if kept and form.after_comma and not form.keys and _is_key_to(form, kept[-1]):
                kept[-1].keys.append(form.printed)
            else:
                kept.append(form)
        _check_size(self.word, kept)
        return kept

    def _spell(self, form: Form) -> Iterator[_Found]:
        """A form as printed and with its keys. Keys are placed at once, and combined on demand."""
        hosts = _hosts(form)
        edits: list[list[Replacement]] = [[] for _ in hosts]
        for key in dict.fromkeys(form.keys):
            placed = place_key(key, hosts)
            if placed is None:
                self.unplaced.append(key)
                continue
            for of_host, more in zip(edits, placed, strict=True):
                of_host += more

        def spell(word: str, allowed: list[Replacement]) -> Iterator[_Found]:
            yield _Found(0, word, form)
            for spelling, used in combinations(word, allowed):
                yield _Found(len(used), spelling, form, used)

        return _fewest_changes_first(
            [spell(host.word, allowed) for host, allowed in zip(hosts, edits, strict=True)]
        )

    def _part_edits(self, parts: list[Form]) -> list[Replacement]:
        """The parts as edits in the headword."""
        edits: list[Replacement] = []
        host = Host(self.word, self.normal.startswith("-"), self.normal.endswith("-"))
        true_parts = []
        for form in parts:
            as_key = _looks_like_key(form) and form.printed.strip("-") not in self.word
            if as_key and (placed := place_key(form.printed, [host], guess=False)):
                edits += placed[0]
            else:
                true_parts.append(form)
        placed_parts = place_parts(self.word, self.joints, true_parts)
        for form, spans in zip(true_parts, placed_parts, strict=True):
            if not spans:
                self.unplaced += (form.printed, *form.keys)
                continue
            for found in self._spell(form):
                if len(edits) >= 2 * MAX_VARIANTS:
                    self.capped = True
                    break
                keys, rules = _keys_and_rules(found.edits)
                edits += (Replacement(*span, found.form, keys, rules, form) for span in spans)
        return edits

    def _collect(
        self, sources: Iterable[Iterator[_Found]], variants: dict[str, Variant]
    ) -> tuple[Variant, ...]:
        """Each spelling once, described by the most direct way to it."""
        ranks: dict[str, tuple[int, int]] = {}
        for tried, found in enumerate(_fewest_changes_first(list(sources))):
            rank = _rank(found)
            for form in self._written(found):
                known = variants.get(form)
                if (known is None and len(variants) >= MAX_VARIANTS) or tried > 10 * MAX_VARIANTS:
                    self.capped = True
                    return tuple(variants.values())
                if known is None or form not in ranks or rank < ranks[form]:
                    is_headword = known is not None and known.kind == "headword"
                    variants[form], ranks[form] = _variant(form, found, is_headword), rank
                elif rank == ranks[form] or found.source:
                    first, last = either((known.first_year, known.last_year), _years(found))
                    variants[form] = replace(known, first_year=first, last_year=last)
        return tuple(variants.values())

    def _written(self, found: _Found) -> Iterable[str]:
        """The spelling, and its twin where a hyphen may be written or left out."""
        form = found.form.strip()
        if not form.isalpha():
            form = normalize(form)
        if form == self.word != self.normal:
            return form, self.normal
        if self.normal.endswith("-") and found.source is None and form:
            return form, form + "-"
        return filter(None, (form, closed_up(form) if "-" in form else ""))


def _fewest_changes_first(sources: list[Iterator[_Found]]) -> Iterator[_Found]:
    return sources[0] if len(sources) == 1 else merge(*sources, key=lambda found: found.changes)


def _looks_like_key(form: Form) -> bool:
    """A few undated letters are a key to the headword, which may fit in several places."""
    if form.years != UNDATED or form.keys or form.label:
        return False
    text = spellings(form.printed)[0]
    return (form.open_start and form.open_end) or len(text) < 3 or not vowels() & set(text)


def _is_key_to(key: Form, host: Form) -> bool:
    shape = key.open_start, key.open_end
    if shape in ((False, False), (host.open_start, host.open_end)):
        return False
    if not (host.open_start or host.open_end):
        return key.open_start or place_key(key.printed, _hosts(host), guess=False) is not None
    if host.open_end and not key.open_end:
        return False
    return not _looks_like_key(host) and bool(place_key(key.printed, _hosts(host), guess=False))


def _keys_and_rules(edits: tuple[Replacement, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    keys: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    for edit in edits:
        keys += edit.keys
        rules += edit.rules
    return tuple(dict.fromkeys(keys)) if len(keys) > 1 else keys, rules


def _rank(found: _Found) -> tuple[int, int]:
    """Printed before keyed before put together, and then the parts that cover most."""
    if found.source:
        return min(found.changes, 1), 0
    return 2, sum([edit.start - edit.end + bool(edit.keys) for edit in found.edits if edit.part])


def _years(found: _Found) -> Years:
    if found.source:
        return found.source.years
    return together([edit.part.years for edit in found.edits if edit.part])


def _variant(form: str, found: _Found, is_headword: bool) -> Variant:
    sources = [found.source] if found.source else [edit.part for edit in found.edits if edit.part]
    kind: Kind = "generated" if found.edits else "variant"
    algorithm: Algorithm
    if found.source or not sources:
        algorithm = "keys" if found.edits else "printed"
    elif len(sources) > 1 or sources[0].open_start == sources[0].open_end:
        algorithm = "combined_parts"
    else:
        algorithm = "first_part" if sources[0].open_end else "last_part"
    printed = " + ".join([source.printed for source in sources])
    label = " ".join([source.label for source in sources if source.label])
    if is_headword:
        return Variant(form, "headword", "printed", *_years(found), printed)
    keys, rules = _keys_and_rules(found.edits)
    return Variant(form, kind, algorithm, *_years(found), printed, keys, rules, label)
