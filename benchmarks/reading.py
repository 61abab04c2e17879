"""Token coverage per century, and the time to read the texts beside simplemma.

    python -m benchmarks.reading ../shared/texts/*.txt [--released PATH] [--only PART]

A file's name starts with its year. Coverage counts the words that get a hit, right or wrong. Speed
is that of whole processes with the default index, on the same share of each text's beginning.
"""

import argparse
import resource
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path

import simplemma

from benchmarks import side_by_side
from benchmarks.side_by_side import OURS, Command, compare, positive
from benchmarks.texts import SHARED, WORD, beginnings, uncounted_texts
from saob_search import Index
from saob_search.reading.reader import Reader
from saob_search.reading.source import named_text

# By the best hit, from the strongest evidence to the weakest.
COLUMNS = {
    "listed or inflected": ("headword", "variant", "inflection"),
    "respelled": ("generated", "predicted", "spelling"),
    "derivation": ("derivation",),
    "compound": ("compound",),
    "typo": ("typo",),
}
PARTS = ("coverage", "speed")
# The same job as `read --frequencies`, as a user of simplemma would write it.
SIMPLEMMA = f"""
import collections, re, sys, simplemma
words = re.findall({WORD.pattern!r}, open(sys.argv[1], encoding="utf-8").read())
lemmas = collections.Counter(simplemma.lemmatize(word, lang="sv") for word in words)
for lemma, count in lemmas.most_common():
    print(count, lemma)
"""


def century(name: str) -> str:
    return f"{Path(name).name[:2]}00s"


def speed(arguments: argparse.Namespace) -> None:
    texts = {
        "the texts": [named_text(file)[1] for file in arguments.files],
        "uncounted texts": uncounted_texts(arguments.shared),
    }
    with side_by_side.installations(arguments) as found, tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "text.txt"
        read = ("read", file, "--frequencies", "--workers", str(arguments.workers))
        commands = {name: one.given(*read) for name, one in found.items()}
        peer = {"simplemma": Command((sys.executable, "-c", SIMPLEMMA, file))}
        rivals = {"the texts": {OURS: commands[OURS]} | peer, "uncounted texts": commands | peer}
        for name, own in texts.items():
            text = beginnings(own, arguments.words)
            file.write_text(text, encoding="utf-8")
            words = WORD.findall(text.lower())
            title = (
                f"read --frequencies, {name}: {len(words):,} words, {len(set(words)):,} distinct"
            )
            compare(title, rivals[name], arguments.runs)


def coverage(arguments: argparse.Namespace) -> None:
    matches: defaultdict[str, Counter[str]] = defaultdict(Counter)
    forms: defaultdict[str, list[str]] = defaultdict(list)
    with Index(arguments.index) as index:
        started = time.perf_counter()
        reader = Reader(index, workers=arguments.workers)
        for document in reader.read(map(named_text, arguments.files)):
            own_matches, own_forms = matches[century(document.name)], forms[century(document.name)]
            for token in document.tokens:
                if token.is_word:
                    own_matches[token.hits[0].match if token.hits else ""] += 1
                    own_forms.append(token.form)
        seconds = time.perf_counter() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / 2 ** (20 if sys.platform == "darwin" else 10)

    every_form = [form for own in forms.values() for form in own]
    started = time.perf_counter()
    for form in every_form:
        simplemma.lemmatize(form, lang="sv")
    peer_seconds = time.perf_counter() - started
    known = {form for form in set(every_form) if simplemma.is_known(form, lang="sv")}

    forms["all"], matches["all"] = every_form, sum(matches.values(), Counter())
    header = ["century", "words", *COLUMNS, "any hit", "simplemma knows"]
    print("|", " | ".join(header), "|\n" + "|---" * len(header) + "|")
    for name, counts in sorted(matches.items()):
        total = counts.total()
        found = [sum(counts[match] for match in kinds) for kinds in COLUMNS.values()]
        found += [total - counts[""], sum(form in known for form in forms[name])]
        shares = (f"{count / max(total, 1):.1%}" for count in found)
        print("|", " | ".join([name, f"{total:,}", *shares]), "|")
    distinct = len({form.lower() for form in every_form})
    print(f"\n{len(every_form):,} words, {distinct:,} distinct")
    print(f"saob-search: {seconds:.1f} s from files to tokens, {megabytes:.0f} MB without workers")
    print(f"simplemma: {peer_seconds:.1f} s in one process, given the same words")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--index", help="for coverage")
    parser.add_argument("--workers", type=int, default=0, help="0 is one for each core")
    parser.add_argument("--words", type=positive, default=250_000, help="for speed, at most")
    parser.add_argument("--runs", type=positive, default=3, help="of each process")
    parser.add_argument("--shared", type=Path, default=SHARED)
    side_by_side.add_released_options(parser)
    arguments = parser.parse_args()
    if undated := [file for file in arguments.files if not file.name[:4].isdigit()]:
        parser.error(f"the name of {undated[0]} does not start with a year")
    if arguments.only != "speed":
        coverage(arguments)
    if arguments.only != "coverage":
        speed(arguments)


if __name__ == "__main__":
    main()
