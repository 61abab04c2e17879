"""How well a user's own dictionary answers, with SALDO's lemmas standing in for it.

It builds four indexes, three of them large, so it takes some minutes.
"""

import argparse
import json
import random
import tempfile
from pathlib import Path

from benchmarks.texts import SHARED
from saob_search import Index, build_index, evaluate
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


def report_listed(name: str, gold: Path, index: Path) -> None:
    [result] = evaluate(gold, index, random=0).lists
    verdicts = [word.verdict for word in result.results if word.listed and word.verdict]
    right = ratio(verdicts.count("right"), len(verdicts))
    print(f"{name}: {percent(right)} of {len(verdicts):,} listed words right first", flush=True)


def report_confidence(name: str, gold: Path, index: Path) -> None:
    [result] = evaluate(gold, index, random=0).lists
    for group, one in result.confidence.items():
        sure = f"{percent(one.sure)} sure, {percent(one.sure_right)} of those right"
        print(f"{name}, {group}: calibration error {one.error:.3f}; {sure}", flush=True)


def report_parentheses(shared: Path, folder: Path, lemmas: list[dict[str, str]]) -> None:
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
    print(f"{len(rows)} real articles among them: {share} of {len(wanted):,} forms right first")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=SHARED)
    parser.add_argument("--lemmas", type=int, help="use only so many, to try the script")
    options = parser.parse_args()
    gold = options.shared / "gold/gaw-dev-labelled.tsv"
    lemmas = saldo_articles(options.shared)
    if options.lemmas:
        lemmas = sampled(lemmas, options.lemmas)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        report_listed("SALDO's lemmas, borrowing", gold, indexed(folder, lemmas))
        report_listed("SALDO's lemmas, not borrowing", gold, indexed(folder, lemmas, borrow=False))
        few = sampled(lemmas, SAMPLE)
        count = len({article["headword"] for article in few})
        report_confidence(f"{count:,} random lemmas", gold, indexed(folder, few))
        report_parentheses(options.shared, folder, lemmas)


if __name__ == "__main__":
    main()
