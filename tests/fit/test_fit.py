"""The fit runs from scratch, on a small cut of the reference data, and its parts do their sums."""

import csv
import gzip
import math
import os
import re
import subprocess
import sys
from collections import Counter

import pytest

from saob_search.language.sheet import FITTED_VARIABLE, table_files
from saob_search.language.tables import read_table
from saob_search.model import Casing
from tests.conftest import ROOT
from tools.fit import logit
from tools.fit.frequencies import Use
from tools.fit.rebalancing import rebalanced

LINES = 4600
TEXTS = ("1526-nt-markus.txt", "1734-giftermalsbalk.txt", "1896-nyblom.txt")


def head(path, count):
    return "".join(path.read_text(encoding="utf-8").splitlines(keepends=True)[:count])


@pytest.fixture(scope="module")
def arguments(shared, tmp_path_factory):
    """With no t1444 or gaw-dev anywhere, so the fit cannot have read them."""
    folder = tmp_path_factory.mktemp("cut")
    labels = ROOT / "tools" / "labels"
    book_rows = (labels / "texts.tsv").read_text(encoding="utf-8").splitlines(keepends=True)
    files = {
        "gold/gaw-train.tsv": head(shared / "gold" / "gaw-train.tsv", LINES),
        "lexicons/saldo-lemmas.tsv": head(shared / "lexicons" / "saldo-lemmas.tsv", 1500),
        "labels/gaw-train.tsv": head(labels / "gaw-train.tsv", 3000),
        "labels/texts.tsv": book_rows[0]
        + "".join(r for r in book_rows if any(t in r for t in TEXTS)),
        **{f"texts/{name}": head(shared / "texts" / name, 120) for name in TEXTS},
    }
    header, *passages = (labels / "passages.tsv").read_text(encoding="utf-8").splitlines(True)
    cells = ((row, *row.split("\t")[:2]) for row in passages)
    kept = (row for row, name, offset in cells if int(offset) < len(files.get(name, "")) - 50)
    files["labels/passages.tsv"] = header + "".join(kept)
    files |= {f"names/{path.name}": head(path, 100) for path in (shared / "names").iterdir()}
    rows = csv.DictReader(files["labels/gaw-train.tsv"].splitlines(), delimiter="\t")
    lemmas = sorted({row["headwords"].split("|")[0] for row in rows} - {""})
    files["words.tsv"] = "\n".join(["headword", *lemmas[::2]])
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    for name, count in (("bible-parallel.tsv.gz", 300), ("ud-modern.conllu.gz", 2200)):
        with gzip.open(shared / "gold" / name) as packed:
            lines = b"".join(packed.readlines()[:count])
        (folder / "gold" / name).write_bytes(gzip.compress(lines))
    return ["--shared", folder, "--labels", folder / "labels", "--dictionary", folder / "words.tsv"]


def fit(arguments, output, **environment):
    command = [sys.executable, "-m", "tools.fit", *arguments, "--output", output]
    return subprocess.check_output(command, cwd=ROOT, env=os.environ | environment, text=True)


def test_it_writes_every_fitted_table_and_the_product_runs_on_them(arguments, tmp_path, cli):
    report = fit(arguments, tmp_path / "fitted")
    assert "| records |" in report and "| books |" in report and "records in sentences" in report
    shipped = {name for name, path in table_files().items() if path.parent.name == "fitted"}
    assert {path.name for path in (tmp_path / "fitted").iterdir()} == shipped

    own = {FITTED_VARIABLE: str(tmp_path / "fitted")}
    index = ["--index", tmp_path / "example.sqlite"]
    assert cli("index", ROOT / "examples" / "dictionary.xml", *index, env=own).returncode == 0
    [refitted], [as_shipped] = (
        cli("lookup", "tijdhenom", "--json", *index, env=env).records for env in (own, {})
    )
    assert refitted["hits"][0]["headword"] == "TID"
    assert refitted["hits"][0]["confidence"] != as_shipped["hits"][0]["confidence"]


def test_the_last_stage_alone_needs_a_whole_fit(arguments, tmp_path):
    command = [sys.executable, "-m", "tools.fit", *arguments, "--keep", tmp_path, "--only-sentence"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 2
    assert "folder of a whole fit" in done.stderr


def test_missing_data_is_named(tmp_path):
    command = [sys.executable, "-m", "tools.fit", "--shared", tmp_path]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 2
    assert "gaw-train.tsv" in done.stderr


def test_the_labels_of_the_records_hold_no_word_of_theirs():
    header = head(ROOT / "tools" / "labels" / "gaw-train.tsv", 1).split()
    assert header == ["line", "class", "headwords", "parts", "sure"]


def test_the_period_table_has_no_spelling_that_only_the_records_have(shared):
    def words_in(*paths):
        return {w for path in paths for w in re.findall(r"\w+", path.read_text("utf-8").lower())}

    lines = (shared / "gold" / "gaw-train.tsv").read_text("utf-8").lower().splitlines()
    olds, moderns = map(
        set, zip(*(line.split("\t") for line in lines if "\t" in line), strict=True)
    )
    theirs = olds - moderns - words_in(*shared.glob("texts*/1*.txt"))
    mined = [row for row in read_table("period_words.tsv") if row["found_in"] != "topic"]
    listed = {word for row in mined for word in f"{row['spellings']} {row['forms']}".split()}
    assert len(theirs) > 1000
    assert not theirs & listed


def test_the_logit_finds_the_odds_in_its_data_and_keeps_an_unseen_prior():
    choices = [
        logit.Choice([{"a": 1.0}, {"b": 0.0}], [is_a, not is_a], weight)
        for is_a, weight in ((True, 3000.0), (False, 1000.0))
    ]
    weights = logit.fit(choices, {"unseen": 2.0})
    assert weights["a"] == pytest.approx(math.log(3), abs=0.01)
    assert weights["unseen"] == 2.0


def test_a_rare_word_yields_its_excess_to_a_common_one_but_to_no_other():
    toe, then, thaw = (Use(word, word, word) for word in ("tå", "då", "tö"))
    written = {word: (word, Casing.LOWER) for word in ("tå", "då", "och")}
    old = Counter({written["tå"]: 1000, written["och"]: 99_000})
    new = Counter({written["då"]: 1000, written["och"]: 99_000})

    def shares(rival):
        read = {written["tå"]: [(toe, 0.8), (rival, 0.2)], written["då"]: [(then, 1.0)]}
        found = Counter()
        for use, share in rebalanced(read, {0: old, 3: new})[written["tå"]]:
            found[use.lemma] += share
        return found

    assert shares(then)["då"] > 0.9
    assert shares(thaw)["tå"] == 0.8
