"""The spelling key: the coarse form under which candidates are stored and fetched."""

import re
from collections.abc import Callable, Sequence
from functools import cache, cached_property, partial
from operator import methodcaller

from saob_search.language.tables import parse_table, read_table, table_text

KEY_TABLE = "spelling_key.tsv"
KEY_VOWELS = "aeioö"
_FIRST_VOWEL_WITHIN = 4
_ALPHABET = "abcdefghijklmnopqrstuvwxyzåäö"
_SYLLABLE = "sar"
_FIRST_SYLLABLE = re.compile(f"[{KEY_VOWELS}][^{KEY_VOWELS}]")


_Step = Callable[[str], str]
_PLAIN = re.compile(r"\w+")


def _compiled(steps: list[tuple[str, str]]) -> list[_Step]:
    """Plain letters are replaced without a regular expression, which is several times quicker."""
    return [
        methodcaller("replace", pattern, new)
        if _PLAIN.fullmatch(pattern)
        else partial(re.compile(pattern, re.M).sub, new)
        for pattern, new in steps
    ]


class SpellingKey:
    def __init__(self, table: str) -> None:
        self.steps = [(row["pattern"], row["replacement"]) for row in parse_table(table)]
        self._compiled = _compiled(self.steps)
        self.letters = "".join(sorted(set("".join(self.of_all(_ALPHABET)))))

    @cached_property
    def _late_letters(self) -> str:
        """Those that a key may have after its first syllable."""
        words = [f"{_SYLLABLE}{one}{end}" for one in _ALPHABET for end in ("", "a", "l")]
        return "".join(sorted({one for key in self.of_all(words) for one in key[2:]}))

    def of(self, word: str) -> str:
        for step in self._compiled:
            word = step(word)
        return word

    def of_all(self, words: Sequence[str]) -> list[str]:
        """Several times faster than one word at a time."""
        return self.of("\n".join(words)).split("\n") if words else []

    def of_slips(self, word: str) -> set[str]:
        """The keys that the word may have had before one slip.

        A slip in the first vowel makes another vowel the first, which is two edits to the key.
        """
        mended = [word[:at] + word[at + 1 :] for at in range(len(word))]
        mended += [
            word[:at] + vowel + word[at + skipped :]
            for at in range(min(len(word), _FIRST_VOWEL_WITHIN))
            for vowel in KEY_VOWELS
            for skipped in (0, 1)
        ]
        return self._neighbours(self.of(word)) | set(self.of_all(mended))

    def _neighbours(self, key: str) -> set[str]:
        """Every key one edit away, a swap of two letters included."""
        near: set[str] = set()
        first = _FIRST_SYLLABLE.search(key)
        for cut in range(len(key) + 1):
            head, tail, rest = key[:cut], key[cut:], key[cut + 1 :]
            near.add(head + rest[:1] + tail[:1] + rest[1:])
            # A key has no doubled letters, so those that an edit brings together merge.
            near.add(head + (rest[1:] if rest[:1] == head[-1:] else rest))
            for letter in self._late_letters if first and cut >= first.end() else self.letters:
                if letter != head[-1:]:
                    near.add(head + letter + tail)
                start = head if letter == head[-1:] else head + letter
                near.add(start + (rest[1:] if rest[:1] == letter else rest))
        near.discard(key)
        return near


@cache
def _likely_edits(reverse: bool) -> dict[str, list[str]]:
    edits: dict[str, list[str]] = {}
    for row in read_table("spelling_key_edits.tsv"):
        seen, meant = ([x.strip("0") for x in row[side].split()] for side in ("seen", "meant"))
        for old in meant if reverse else seen:
            edits.setdefault(old, []).extend(seen if reverse else meant)
    return edits


def likely_neighbours(key: str, *, reverse: bool = False) -> set[str]:
    """The modern keys that an old key commonly stands for; with `reverse`, the other way round."""
    edits = _likely_edits(reverse)
    near = set()
    for at, letter in enumerate(key):
        head, rest = key[:at], key[at + 1 :]
        for other in edits.get(letter, ()):
            start = head if other == head[-1:] else head + other
            near.add(start + (rest[1:] if rest[:1] == start[-1:] else rest))
        near.update(head + letter + other + rest for other in edits[""] if other != letter)
    return near - {key}


@cache
def digraphs() -> tuple[tuple[str, str], ...]:
    """The (old, modern) letters that the key does not join."""
    return tuple((row["old"], row["modern"]) for row in read_table("spelling_digraphs.tsv"))


@cache
def spelling_key(table: str | None = None) -> SpellingKey:
    """The key of the given table text, or of the shipped table."""
    return SpellingKey(table or table_text(KEY_TABLE))
