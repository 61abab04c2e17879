"""What the ranker knows of an analysis, as named numbers. A feature that is left out is 0."""

import math
from bisect import bisect_right
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.model import INFLECTED, PERIODS, Analysis, Capitals, Casing, Change, Origin, Usage
from saob_search.morphology.endings import genitives
from saob_search.morphology.prefixes import word_prefixes
from saob_search.spelling.naming import rule_of

Features = dict[str, float]

YEARS_OF_GRACE = 25
"""How far outside its stated years a form or rule still counts as current."""
_MIDDLE_YEAR = 1700
_LONG = 12
_OPEN_CLASSES = frozenset({"noun", "verb", "adjective"})
_NO_USAGE = Usage()
_ORIGINS = {
    Origin.VARIANT: "printed variant",
    Origin.GENERATED: "generated variant",
    Origin.BORROWED_VARIANT: "printed variant",
    Origin.LISTED_FORM: "listed form",
    Origin.BORROWED_FORM: "listed form",
    Origin.PARADIGM_FORM: "unlisted form of the paradigm",
}
_CAPITALS = {Capitals.NAME: "name", Capitals.ABBREVIATION: "abbreviation"}
_SHORT_STEMS = {1: "stem of one letter", 2: "stem of two letters", 3: "stem of three letters"}


class Setting(NamedTuple):
    """What is known besides the word."""

    year: int | None = None
    has_class_filter: bool = False
    has_frequencies: bool = True
    has_attestations: bool = True


def is_exact(analysis: Analysis, casing: Casing) -> bool:
    """A name or an abbreviation is an exact headword only in its own letter case."""
    return analysis.spells_headword and casing in analysis.posting.capitals.casings


def none_features(length: int, casing: Casing, missing: float, has_frequencies: bool) -> Features:
    """Of "none of these". `missing` is the share of common words that the dictionary lacks."""
    size = math.log(min(length, _LONG) / _LONG)
    features = {"none": 1.0, "none: length": size, "none: letters": length / 10}
    if casing is not Casing.LOWER:
        features["none: capital"] = 1.0
    if not has_frequencies:
        features["none: no frequencies"] = 1.0
    if missing:
        features["none: dictionary lacks words"] = missing
        features["none: dictionary lacks words, length"] = missing * size
    return features


def casing_features(analysis: Analysis, casing: Casing) -> Features:
    """What the word's capitals add to `features_of`, which takes it to be in lower case."""
    capitals = analysis.posting.capitals
    if casing is Casing.LOWER:
        return {}
    if analysis.parts:
        return {"compound: capital": 1.0}
    if capitals is Capitals.NAME or (capitals and casing is Casing.UPPER):
        return {_CAPITALS[capitals] + " with capitals": 1.0}
    return {"noun with a capital": 1.0} if "noun" in analysis.posting.classes else {}


def features_of(analysis: Analysis, length: int, setting: Setting) -> Features:
    if analysis.parts:
        features = _of_compound(analysis, length, setting)
    else:
        features = _of_whole_word(analysis, length, setting)
    if setting.year:
        _add_period(features, analysis, setting.year, setting.has_frequencies)
    if setting.has_class_filter and not analysis.posting.classes:
        features["class is asked for but unknown"] = 1.0
    return features


@cache
def _class_feature(classes: tuple[str, ...], role: str) -> str:
    names = [name for name in ("noun", "verb", "adjective") if name in classes]
    return role + (" or ".join(names) or "another class")


def _of_whole_word(analysis: Analysis, length: int, setting: Setting) -> Features:
    posting, ending, ending_cost = analysis.posting, analysis.ending, analysis.ending_cost
    origin = posting.origin
    usage = posting.usage if setting.has_frequencies else _NO_USAGE
    features = {_class_feature(posting.classes, ""): 1.0}
    # That a verb is common is no reason to give it a noun's ending.
    if usage.lexeme and not analysis.is_misfit:
        features["lexeme is met"] = 1.0
        features["lexeme's use"] = usage.lexeme / 10
        if ending_cost and (posting.cut or ending not in genitives()):
            features["lexeme's use, with an ending"] = usage.lexeme / 10
        elif usage.form:
            features["form is met"] = 1.0
            features["form's use"] = usage.form / 10
    if name := _ORIGINS.get(origin):
        features[name] = 1.0
    if name := _SHORT_STEMS.get(len(posting.stem)):
        features[name] = 1.0

    if edits := analysis.edits:
        cost = analysis.spelling_cost
        features["respelled"] = 1.0
        features["edits"] = len(edits)
        features["spelling cost"] = cost
        features["spelling cost per letter"] = cost / length
        for (modern, old, _, _), _ in edits:
            features[f"change -{modern}+{old}"] = 1.0
        if analysis.stored_spelling:
            features["predicted spelling"] = 1.0
        elif typos := analysis.typos:
            features["typos"] = typos
        if setting.has_attestations:
            _add_attestation(features, analysis)
    elif not ending_cost and not analysis.prefix:
        features["as stored"] = 1.0
        features["as stored, length"] = min(length, _LONG) / 10
        if origin is Origin.HEADWORD:
            features["as the headword"] = 1.0
        elif origin not in INFLECTED:
            features["as a variant"] = 1.0
            if posting.first_year or origin is Origin.GENERATED:
                features["as its parenthesis spells it"] = 1.0

    if ending_cost:
        kind = "derivation" if analysis.is_derivation else "ending"
        features[kind] = 1.0
        features[kind + " cost"] = ending_cost
        features[f"{kind} -{ending}"] = 1.0
        if posting.cut:
            features["cut"] = 1.0
        if analysis.is_misfit:
            features["ending of another class"] = 1.0
        if _OPEN_CLASSES.isdisjoint(posting.classes) and not posting.capitals:
            features["ending on an uninflected word"] = 1.0
        if origin in INFLECTED:
            features["ending after an inflected form"] = 1.0
    if analysis.prefix:
        features["prefix"] = 1.0
        features[_class_feature(posting.classes, "prefix before ")] = 1.0
    if analysis.is_relinked:
        features["splits into its own parts"] = 1.0
        features["splits into its own parts, spelling cost"] = analysis.spelling_cost

    if capitals := posting.capitals:
        features[_CAPITALS[capitals]] = 1.0
        if analysis.edits or ending_cost > 1:
            features[_CAPITALS[capitals] + " changed"] = 1.0
    return features


def _add_attestation(features: Features, analysis: Analysis) -> None:
    """The commoner a form is, the more it says that the texts never spell it so."""
    if not analysis.attested_use:
        features["unattested spelling, form's use"] = features.get("form's use", 0.0)
        return
    name = "attested spelling, with an ending" if analysis.ending_cost else "attested spelling"
    features[name] = 1.0
    features["attested spelling's use"] = analysis.attested_use / 10
    features["attested spelling, spelling cost"] = analysis.spelling_cost


def _of_compound(analysis: Analysis, length: int, setting: Setting) -> Features:
    *firsts, last = parts = analysis.parts
    cost = sum([part.spelling_cost for part in parts])
    first_usages = [p.posting.usage if setting.has_frequencies else _NO_USAGE for p in firsts]
    usage = last.posting.usage if setting.has_frequencies else _NO_USAGE
    features: Features = {
        "compound": 1.0,
        "compound: more parts": len(firsts) - 1,
        "compound: length": min(length, _LONG) / 10,
        "compound: edits": sum([len(part.edits) for part in parts]),
        "compound: spelling cost": cost,
        "compound: spelling cost per letter": cost / length,
        "compound: link cost": sum([part.ending_cost for part in firsts]),
        "compound: first lexeme's use": min([own.lexeme for own in first_usages]) / 10,
        "compound: use as first part": min([own.first_part for own in first_usages]) / 10,
        "compound: last lexeme's use": usage.lexeme / 10,
        "compound: use as last part": usage.last_part / 10,
        _class_feature(last.posting.classes, "compound: last is "): 1.0,
    }
    if analysis.spells_out is not None:
        features["compound: spells out a headword"] = 1.0
    if last.ending_cost:
        kind = "derivation" if last.is_derivation else "ending"
        features[f"compound: {kind}"] = 1.0
        features[f"compound: {kind} cost"] = last.ending_cost
        features[f"{kind} -{last.ending}"] = 1.0
        if last.is_misfit:
            features["ending of another class"] = 1.0
    else:
        features["compound: last form's use"] = usage.form / 10
    if name := _ORIGINS.get(last.posting.origin):
        features["compound: last is " + name] = 1.0
    if name := _SHORT_STEMS.get(len(last.posting.stem)):
        features["compound: last has " + name] = 1.0
    if last.posting.capitals:
        features["compound: last has capitals"] = 1.0

    is_verb = "verb" in last.posting.classes
    for part in firsts:
        posting = part.posting
        if part.modern in word_prefixes():
            names = ["compound: prefix and verb" if is_verb else "compound: prefix and other"]
        else:
            names = [_class_feature(posting.classes, "compound: first is ")]
            if name := _SHORT_STEMS.get(len(posting.stem)):
                names.append("compound: first has " + name)
            if posting.capitals:
                names.append("compound: first has capitals")
            if posting.origin in INFLECTED:
                names.append("compound: first is inflected")
        if part.ending or posting.cut:
            names.append(f"compound: link -{part.ending}")
        for name in names:
            features[name] = features.get(name, 0.0) + 1
    return features


def _covers(first: int | None, last: int | None, year: int) -> bool:
    return (first or year) - YEARS_OF_GRACE <= year <= (last or year) + YEARS_OF_GRACE


@lru_cache(1 << 14)
def _is_untimely(change: Change, year: int) -> bool:
    rule = rule_of(change)
    return bool(rule and not _covers(rule.first_year, rule.last_year, year))


@cache
def _period_and_lateness(year: int) -> tuple[int, float]:
    lateness = (min(max(year, PERIODS[0]), PERIODS[-1] + 100) - _MIDDLE_YEAR) / 100
    return max(bisect_right(PERIODS, year) - 1, 0), lateness


def _add_period(features: Features, analysis: Analysis, year: int, has_frequencies: bool) -> None:
    period, lateness = _period_and_lateness(year)
    cost, untimely = 0.0, 0
    for part in analysis.parts or (analysis,):
        posting = part.posting
        cost += part.spelling_cost
        for change, _ in part.edits:
            untimely += _is_untimely(change, year)
        if posting.first_year:
            is_current = _covers(posting.first_year, posting.last_year, year)
            name = "year: form is attested " + ("then" if is_current else "at other times")
            features[name] = features.get(name, 0) + 1
    if untimely:
        features["year: rules out of period"] = untimely
    if cost:
        features["year: spelling cost, later"] = cost * lateness
    usage = analysis.posting.usage
    if usage.periods and has_frequencies and not analysis.parts:
        if own := usage.periods[period]:
            features["year: lexeme is commoner then"] = (own - usage.lexeme) / 10
        else:
            features["year: lexeme is not met then"] = usage.lexeme / 10
