"""Claims become rules. They wait on disk by their key's first letter, to bound the memory."""

import marshal
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, groupby
from operator import attrgetter
from pathlib import Path

from saob_search.exporting.claims import Claim
from saob_search.exporting.settings import HEADWORD_SEPARATOR, KEY_MARK, ending_patterns
from saob_search.exporting.winners import Terms, Winners, decide
from saob_search.lookup.searcher import Searcher
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.spelling.key import SpellingKey

OPENING = "# Written by saob-search"
_KEYS_PER_JOB = 1000
_JOBS_WITHOUT_WORKERS = 60
_SOLR_SYNTAX = re.compile(r"[\\,]|=(?=>)|^#")


def solr_escaped(text: str) -> str:
    return text if text.isalpha() else _SOLR_SYNTAX.sub(r"\\\g<0>", text)


def packed_by_letter(claims: Iterable[Claim]) -> dict[str, bytes]:
    by_letter = defaultdict(list)
    for claim in claims:
        by_letter[claim.key[:1]].append(tuple(claim))
    return {letter: marshal.dumps(rows) for letter, rows in by_letter.items()}


class ClaimStore:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def add(self, by_letter: dict[str, bytes]) -> None:
        for letter, packed in by_letter.items():
            with (self._folder / f"claims-{letter.encode().hex()}").open("ab") as file:
                marshal.dump(packed, file)

    def by_key(self) -> Iterator[list[Claim]]:
        """The claims to each key and its words, sorted."""
        for path in sorted(self._folder.glob("claims-*")):
            rows, size = [], path.stat().st_size
            with path.open("rb") as file:
                while file.tell() < size:
                    rows += marshal.loads(marshal.load(file))
            rows.sort()
            yield from (list(own) for _, own in groupby(map(Claim._make, rows), attrgetter("key")))


Rules = defaultdict[Terms, list[str]]
"""The words or keys that lead to each set of headwords."""


def _rules(decided: Iterable[Winners], endings: list[re.Pattern[str]]) -> tuple[Rules, Rules]:
    """For words and for keys. A key needs none if the analyzer gets there by taking off `endings`.

    The keys come sorted, so a key's stems are written before it is.
    """
    words: Rules = defaultdict(list)
    keys: Rules = defaultdict(list)
    written: dict[str, Terms] = {}

    def by_stem(key: str) -> Terms:
        for ending in endings:
            if terms := written.get(key := ending.sub("", key)):
                return terms
        return ()

    for key, of_key, of_words in decided:
        if of_key and of_key != by_stem(key):
            written[key] = of_key
            keys[of_key].append(key)
        for word, terms in of_words:
            words[terms].append(word)
    return words, keys


def write_rules(
    store: ClaimStore, searcher: Searcher, key: SpellingKey, synonyms: Path, keys: Path
) -> tuple[int, int]:
    """Returns each file's number of rules. Those with one result share a line, which loads faster.

    `a => b` drops a, so every headword has claimed itself and stands among its own results.
    """
    endings = list(map(re.compile, ending_patterns(key)))
    word_count = key_count = 0
    with (
        synonyms.open("w", encoding="utf-8", newline="\n") as word_file,
        keys.open("w", encoding="utf-8", newline="\n") as key_file,
    ):
        word_file.write(f"{OPENING}, in Solr's format: forms => their headwords\n")
        key_file.write(f"{OPENING}, for stemmer_override: spelling keys => their headwords\n")
        jobs = batches(store.by_key(), _KEYS_PER_JOB)
        decided = ordered_map(
            partial(decide, searcher), jobs, usable_cores(), done_here=_JOBS_WITHOUT_WORKERS
        )
        for _, of_letter in groupby(chain.from_iterable(decided), lambda one: one.key[:1]):
            word_rules, key_rules = _rules(of_letter, endings)
            for terms, words in sorted(word_rules.items()):
                sides = (", ".join(map(solr_escaped, side)) for side in (words, terms))
                word_file.write(" => ".join(sides) + "\n")
                word_count += len(words)
            for terms, folded in sorted(key_rules.items()):
                # This format has no escapes.
                if result := HEADWORD_SEPARATOR.join(term for term in terms if "," not in term):
                    key_file.write(f"{', '.join(KEY_MARK + one for one in folded)} => {result}\n")
                    key_count += len(folded)
    return word_count, key_count
