"""How well a user's own dictionary answers, with SALDO's lemmas standing in for it.

python -m benchmarks.dictionaries [--write]

It builds four indexes, three of them large, from the reference data (docs/reference-data.md).
"""

import argparse
import json
import random
import tempfile
from pathlib import Path

from benchmarks import tables
from benchmarks.tables import Row
from benchmarks.texts import SHARED
from saob_search import Index, build_index, evaluate
from saob_search.evaluation.all_words import DISTINCT
from saob_search.reporting.measures import ratio
from saob_search.reporting.report import percent
from saob_search.text.letters import normalize

SAMPLE = 20_000
SEED = 1703


def saldo_articles(shared: Path) -> list[dict[str, str]]:
    lines = (shared / "lexicons/saldo-lemmas.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines)
    return [{"headword": lemma, "inflection": paradigm} for lemma, paradigm in rows]


def sampled(articles: list[dict[str, str]], count: int) -> list[dict[str, str]]:
    """Random lemmas, each with all its paradigms."""
    lemmas = sorted({article["headword"] for article in articles})
    chosen = set(random.Random(SEED).sample(lemmas, min(count, len(lemmas))))
    return [article for article in articles if article["headword"] in chosen]


def indexed(folder: Path, *dictionaries: list[dict[str, str]], **options: bool) -> Path:
    """A file for each, since capitals are taken for print only where a whole file has them."""
    paths = [folder / f"dictionary-{number}.jsonl" for number in range(len(dictionaries))]
    for path, articles in zip(paths, dictionaries, strict=True):
        path.write_text("".join(json.dumps(article) + "\n" for article in articles), "utf-8")
    build_index(paths, folder / "index.sqlite", **options)
    return folder / "index.sqlite"


def listed_row(name: str, gold: Path, index: Path) -> Row:
    [result] = evaluate(gold, index, random=0).lists
    verdicts = [word.verdict for word in result.results if word.listed and word.verdict]
    right = ratio(verdicts.count("right"), len(verdicts))
    return name, f"right first, of {len(verdicts):,} listed words", percent(right)


def confidence_rows(name: str, gold: Path, index: Path) -> list[Row]:
    [result] = evaluate(gold, index, random=0).lists
    one = result.confidence[DISTINCT]
    return [
        (name, "calibration error", one.error),
        ("", "sure", percent(one.sure)),
        ("", "right when sure", percent(one.sure_right)),
    ]


def parentheses_row(shared: Path, folder: Path, lemmas: list[dict[str, str]]) -> Row:
    lines = (shared / "saob/parentheses.jsonl").read_text("utf-8").splitlines()
    rows = list(map(json.loads, lines))
    articles = [
        {"headword": row["headword"], "word_class": row["word_class"], "forms": row["parenthesis"]}
        for row in rows
    ]
    wanted = [(form, normalize(row["headword"])) for row in rows for form in row["must"]]
    with Index(indexed(folder, lemmas, articles)) as index:
        found = index.lookup_many([form for form, _ in wanted], limit=1)
        right = sum(
            bool(hits) and normalize(hits[0].headword) == headword
            for (_, headword), hits in zip(wanted, found, strict=True)
        )
    share = percent(ratio(right, len(wanted)))
    return f"all, and {len(rows)} real articles", f"right first, of {len(wanted):,} forms", share


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=SHARED)
    parser.add_argument("--lemmas", type=int, help="use only so many, to try the script")
    tables.add_write_option(parser)
    options = parser.parse_args()
    gold = options.shared / "gold/gaw-dev-labelled.tsv"
    lemmas = saldo_articles(options.shared)
    if options.lemmas:
        lemmas = sampled(lemmas, options.lemmas)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        few = sampled(lemmas, SAMPLE)
        count = len({article["headword"] for article in few})
        rows = [
            listed_row("all", gold, indexed(folder, lemmas)),
            listed_row("all, without borrowing", gold, indexed(folder, lemmas, borrow=False)),
            *confidence_rows(f"{count:,} at random", gold, indexed(folder, few)),
            parentheses_row(options.shared, folder, lemmas),
        ]
    header = "SALDO's lemmas", "measure", "result"
    tables.report("evaluation.md", "own-dictionary", header, rows, options.write)


if __name__ == "__main__":
    main()
