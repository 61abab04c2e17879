"""Claims become rules. They wait on disk by first letter, so only one letter is in memory."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import TextIO

from saob_search.exporting.claims import MARGIN, Costs
from saob_search.exporting.settings import HEADWORD_SEPARATOR, KEY_MARK

OPENING = "# Written by saob-search"
_SOLR_SYNTAX = re.compile(r"[\\,]|=(?=>)|^#")


def solr_escaped(text: str) -> str:
    return text if text.isalpha() else _SOLR_SYNTAX.sub(r"\\\g<0>", text)


class ClaimLines:
    """Claims as lines that sort by word and then by cost."""

    def __init__(self) -> None:
        self._lines: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, costs: Costs, term: str) -> None:
        for word, cost in costs.items():
            self._lines[word[0]].append(f"{word}\t{cost:04}\t{term}\n")

    def by_letter(self) -> dict[str, str]:
        return {letter: "".join(lines) for letter, lines in self._lines.items()}


class ClaimStore:
    def __init__(self, folder: Path) -> None:
        folder.mkdir()
        self._folder = folder

    def add(self, by_letter: dict[str, str]) -> None:
        for letter, lines in by_letter.items():
            with (self._folder / f"{ord(letter):06x}").open("a", encoding="utf-8") as file:
                file.write(lines)

    def winners(self) -> Iterator[tuple[str, list[str]]]:
        """Each word in order, with the headwords that get it."""
        for path in sorted(self._folder.iterdir()):
            lines = sorted(path.read_text(encoding="utf-8").splitlines())
            for word, group in groupby((line.split("\t") for line in lines), lambda row: row[0]):
                (_, lowest, term), *rivals = group
                close = [rival for _, cost, rival in rivals if int(cost) <= int(lowest) + MARGIN]
                yield word, list(dict.fromkeys([term, *close])) if close else [term]


def write_synonyms(store: ClaimStore, file: TextIO) -> int:
    """`a => b` drops a, so every headword has claimed itself and stands among its own results."""
    file.write(f"{OPENING}, in Solr's format: form => its headwords\n")
    count = 0
    for word, terms in store.winners():
        file.write(f"{solr_escaped(word)} => {', '.join(map(solr_escaped, terms))}\n")
        count += 1
    return count


def write_keys(store: ClaimStore, file: TextIO) -> int:
    file.write(f"{OPENING}, for stemmer_override: spelling key => its headwords\n")
    count = 0
    for key, terms in store.winners():
        # This format has no escapes.
        if usable := [term for term in terms if "," not in term]:
            file.write(f"{KEY_MARK}{key} => {HEADWORD_SEPARATOR.join(usable)}\n")
            count += 1
    return count
