"""Token coverage per century, the time to read beside simplemma, and how time and memory grow.

    python -m benchmarks.reading [FILE...] [--released PATH] [--only PART] [--write]

The files are by default the old texts (docs/reference-data.md), and a name starts with its year.
Coverage counts the words that get a hit, right or wrong. Speed and growth are those of whole
processes with the default index, on the same share of each text's beginning.
"""

import argparse
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import simplemma

from benchmarks import side_by_side, tables
from benchmarks.processes import measure
from benchmarks.side_by_side import OURS, Command, compare, positive
from benchmarks.texts import SHARED, WORD, beginnings, uncounted_texts
from saob_search import Index
from saob_search.files.transcripts import open_transcript
from saob_search.reading.reader import Reader

# By the best hit, from the strongest evidence to the weakest.
COLUMNS = {
    "listed": ("headword", "variant", "inflection"),
    "respelled": ("generated", "predicted", "spelling"),
    "derivation": ("derivation",),
    "compound": ("compound",),
    "typo": ("typo",),
}
PAGE = "reading.md"
GROWTH = 10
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


def whole_text(file: Path) -> str:
    return "".join(open_transcript(file).blocks)


def speed(arguments: argparse.Namespace) -> None:
    texts = {
        "the texts": list(map(whole_text, arguments.files)),
        "uncounted texts": uncounted_texts(arguments.shared),
    }
    with side_by_side.installations(arguments) as found, tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "text.txt"
        read = ("read", file, "--frequencies", "--workers", str(arguments.workers))
        commands = {name: one.given(*read) for name, one in found.items()}
        peer = {"simplemma": Command((sys.executable, "-c", SIMPLEMMA, file))}
        rivals = {"the texts": {OURS: commands[OURS]} | peer, "uncounted texts": commands | peer}
        rows = []
        for name, own in texts.items():
            text = beginnings(own, arguments.words)
            file.write_text(text, encoding="utf-8")
            words = WORD.findall(text.lower())
            title = f"{name}, {len(words):,} ({len(set(words)):,})"
            rows += [(title, *row) for row in compare(rivals[name], arguments.runs)]
    header = "words (distinct)", *side_by_side.COLUMNS
    tables.report(PAGE, "speed", header, rows, arguments.write)


def growth(arguments: argparse.Namespace) -> None:
    """The longer text has new words as far as the files reach, and then repeats them."""
    texts = list(map(whole_text, arguments.files))
    rows = []
    # Builds the default index if need be, outside the timing.
    with Index(arguments.index) as index, tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "text.txt"
        options = "--json", "--index", index.name, "--workers", str(arguments.workers)
        for size in (arguments.words, GROWTH * arguments.words):
            text = beginnings(texts, size)
            words = WORD.findall(text.lower())
            copies = round(size / len(words))
            file.write_text("\n\n".join([text] * copies), encoding="utf-8")
            count = copies * len(words)
            cost = measure(f"{count:,} words", "-m", "saob_search", "read", file, *options)
            times = f"{cost.seconds:.1f} s", f"{cost.cpu_seconds:.1f} s"
            each = f"{1e6 * cost.cpu_seconds / count:.0f} µs"
            rows.append(
                (f"{count:,} ({len(set(words)):,})", *times, each, f"{cost.megabytes:.0f} MB")
            )
    header = "words (distinct)", "time", "CPU time", "CPU time a word", "peak memory"
    tables.report(PAGE, "growth", header, rows, arguments.write)


def coverage(arguments: argparse.Namespace) -> None:
    matches: defaultdict[str, Counter[str]] = defaultdict(Counter)
    forms: defaultdict[str, list[str]] = defaultdict(list)
    with Index(arguments.index) as index:
        reader = Reader(index, workers=arguments.workers)
        for document in reader.read(map(open_transcript, arguments.files)):
            own_matches, own_forms = matches[century(document.name)], forms[century(document.name)]
            for token in document.tokens:
                if token.is_word:
                    own_matches[token.hits[0].match if token.hits else ""] += 1
                    own_forms.append(token.form)
    every_form = [form for own in forms.values() for form in own]
    known = {form for form in set(every_form) if simplemma.is_known(form, lang="sv")}

    forms["all"], matches["all"] = every_form, sum(matches.values(), Counter())
    rows = []
    for name, counts in sorted(matches.items()):
        total = counts.total()
        found = [sum(counts[match] for match in kinds) for kinds in COLUMNS.values()]
        found += [total - counts[""], sum(form in known for form in forms[name])]
        shares = (f"{count / max(total, 1):.1%}" for count in found)
        rows.append((name, f"{total:,}", *shares))
    header = "century", "words", *COLUMNS, "any hit", "simplemma"
    tables.report(PAGE, "coverage", header, rows, arguments.write)


PARTS = {"coverage": coverage, "speed": speed, "growth": growth}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--only", choices=PARTS, action="append", help="may be repeated")
    parser.add_argument("--index", help="for coverage and growth")
    parser.add_argument("--workers", type=int, default=0, help="0 is one for each core")
    parser.add_argument("--words", type=positive, default=250_000, help="for speed and growth")
    parser.add_argument("--runs", type=positive, default=3, help="of each process")
    parser.add_argument("--shared", type=Path, default=SHARED)
    side_by_side.add_released_options(parser)
    tables.add_write_option(parser)
    arguments = parser.parse_args()
    arguments.files = arguments.files or sorted(arguments.shared.glob("texts/*.txt"))
    if not arguments.files:
        parser.error(f"there are no texts in {arguments.shared}: see docs/reference-data.md")
    if undated := [file for file in arguments.files if not file.name[:4].isdigit()]:
        parser.error(f"the name of {undated[0]} does not start with a year")
    for part in arguments.only or PARTS:
        PARTS[part](arguments)


if __name__ == "__main__":
    main()
