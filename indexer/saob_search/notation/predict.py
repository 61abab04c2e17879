"""The likeliest old spellings of a word that has no form parenthesis."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache

from saob_search.language.alphabet import consonants, vowels
from saob_search.language.rules import Rule, spelling_rules
from saob_search.notation.symbols import DASHES
from saob_search.text.letters import normalize

Change = tuple[int, int, Rule]
"""The rule applied to the letters from one index up to another."""

_UNWRITTEN = dict.fromkeys([*DASHES, *map(ord, "-()")])
_Finder = Callable[[str], Iterator[re.Match[str]]]
_POSITION = {"any": ("", ""), "initial": ("#", ""), "final": ("", "#"), "medial": ("[^#]", "[^#]")}


def closed_up(headword: str) -> str:
    """In normal form, without hyphens and without the brackets around optional letters."""
    word = normalize(headword)
    return word if word.isalpha() else normalize(word.translate(_UNWRITTEN))


def _with_classes(pattern: str) -> str:
    def spell_out(match: re.Match[str]) -> str:
        text = match[0].replace("V", vowels()).replace("C", consonants())
        return text if match[0].startswith("[") else f"[{text}]"

    return re.sub(r"\[[^]]*\]|[VC]", spell_out, pattern)


@cache
def _finders() -> list[tuple[str, _Finder, list[tuple[float, Rule]]]]:
    """For each modern spelling in a context, its old spellings and the odds of each."""
    groups = defaultdict(list)
    for rule in spelling_rules():
        if rule.context:
            groups[rule.modern, rule.position, rule.context].append(rule)
    finders: list[tuple[str, _Finder, list[tuple[float, Rule]]]] = []
    for (modern, position, context), rules in groups.items():
        pattern = letters = re.escape(modern)
        for before, after in (_with_classes(context).split("_"), _POSITION[position]):
            if before:
                behind = "|".join(f"(?<={choice}{letters})" for choice in before.split("|"))
                pattern += f"(?:{behind})"
            if after:
                pattern += f"(?={after})"
        unchanged = max(1 - sum(rule.rate for rule in rules), 0.1)
        odds = [(rule.rate / unchanged, rule) for rule in rules]
        finders.append((modern, re.compile(pattern).finditer, odds))
    return finders


def chances(word: str) -> list[tuple[float, int, int, Rule]]:
    """Every change that a rule can make, with its odds negated, likeliest first."""
    padded = f"#{word}#".replace(" ", "#")
    found = []
    for modern, find, options in _finders():
        if modern in word:
            for match in find(padded):
                start, end = match.span()
                for odds, rule in options:
                    found.append((-odds, start - 1, end - 1, rule))
    found.sort()
    return found


def predictions(word: str, count: int) -> dict[str, tuple[Change, ...]]:
    """Up to `count` spellings with the changes that made them, likeliest first.

    A set of changes is as likely as the product of their odds. Only the best sets are kept while
    the changes are tried in falling order, so the work does not grow with the number of sets.
    """
    if count <= 0:
        return {}
    word = closed_up(word)
    width = count + 2  # room for the unchanged word and for two sets that spell alike
    beam: list[tuple[float, int, tuple[Change, ...]]] = [(-1.0, 0, ())]
    floor = 0.0
    for negated_odds, start, end, rule in chances(word):
        odds = -negated_odds
        if beam[0][0] * odds >= floor:
            break
        letters = (1 << end) - (1 << start)
        change = ((start, end, rule),)
        for score, taken, changes in beam[:]:
            score *= odds
            if score >= floor:
                break
            if not taken & letters:
                beam.append((score, taken | letters, changes + change))
        beam.sort()
        if len(beam) >= width:
            del beam[width:]
            floor = beam[-1][0]
    found: dict[str, tuple[Change, ...]] = {}
    for _, _, changes in beam:
        form = word
        for start, end, rule in sorted(changes, reverse=True) if len(changes) > 1 else changes:
            form = f"{form[:start]}{rule.old}{form[end:]}"
        if form != word and form not in found:
            found[form] = changes
            if len(found) == count:
                break
    return found


def predicted_forms(word: str, count: int) -> list[str]:
    """Up to `count` old spellings of a headword, closed up and likeliest first."""
    return list(predictions(word, count))
