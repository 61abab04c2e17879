import doctest
import os
import shutil
import subprocess
import sys

import pytest

from saob_search import language, morphology
from saob_search.errors import InputError
from saob_search.language.schemas import SCHEMAS
from saob_search.language.tables import check_tables, read_table, table_files
from saob_search.morphology.inflect import inflected_forms
from tests.conftest import ROOT


def test_every_table_has_a_schema_and_meets_it():
    assert table_files().keys() == SCHEMAS.keys()
    check_tables()


@pytest.mark.parametrize("package", [language, morphology])
def test_the_worked_example_holds(package):
    failed, tried = doctest.testmod(package)
    assert tried and not failed


def add_row(rewrite, table, row):
    """Returns how an error in that row begins. In `row`, ¦ is a tab."""
    name = f"{table}.tsv"
    line = table_files()[name].read_text(encoding="utf-8").count("\n") + 1
    rewrite(name, lambda text: text + row.replace("¦", "\t") + "\n")
    return f"{name}, line {line}, column "


FAULTS = [
    ("endings", "um¦inflexion¦0¦3¦¦¦¦own", "kind: found 'inflexion'", "did you mean inflection?"),
    ("endings", "ur¦clitic¦0¦4,5¦¦¦¦own", "cost: found '4,5'", "write 4.5"),
    ("endings", "ur¦clitic¦0¦¦¦¦¦own", "cost: found nothing", "a number"),
    ("endings", "ur¦clitic¦0 ar¦4¦¦¦¦own", "usual_cuts: found 'ar'", "a cut"),
    ("endings", "ur¦clitic¦0¦4¦nuon¦¦¦own", "word_classes: found 'nuon'", "did you mean noun?"),
    ("endings", "ur, or¦clitic¦0¦4¦¦¦¦own", "endings: found 'ur,'", "lower-case letters"),
    ("slips", "q¦g¦nan", "cost: found 'nan'", "a number from 0 up"),
    ("slips", "q¦g¦inf", "cost: found 'inf'", "a number from 0 up"),
    ("slips", "q¦g¦4_5", "cost: found '4_5'", "a number from 0 up"),
    ("slips", "q¦g¦-1", "cost: found '-1'", "a number from 0 up"),
    ("slips", "ä¦a¦1", "meant+seen: found 'ä a'", "line 4 has the same"),
    ("spelling_rules", "q¦g¦any¦¦¦1¦¦saob", "weight: found '1'", "above 0 and below 1"),
    ("spelling_rules", "q¦g¦any¦1800¦1700¦0.1¦¦saob", "last_year: found '1700'", "1800"),
    ("spelling_rules", "q¦g¦any¦170¦¦0.1¦¦saob", "first_year: found '170'", "from 1100"),
    ("spelling_rules", "q¦g¦any¦¦¦0.1¦a+_¦saob", "context: found 'a+_'", "fixed-width"),
    ("spelling_rules", "q¦g¦any¦¦¦0.1¦V¦saob", "context: found 'V'", "one _"),
    ("spelling_rules", "q¦gV¦any¦¦¦0.1¦¦saob", "old: found 'gV'", "only as in modern"),
    ("spelling_key", "[ab¦c", "pattern: found '[ab'", "unterminated character set"),
    ("spelling_reform", r"(a)b¦\2", "replacement: found", "invalid group reference 2"),
    ("cluster_spellings", "sound¦x¦ks", "read: found 'ks'", "one lower-case letter"),
    ("prefixes", "a¦segment¦strat¦prefix¦¦0", "follows: found 'strat'", "did you mean start?"),
    ("prefixes", "a¦lookup", "cost: found nothing", "a value"),
    ("prefixes", "a av¦inflect derive¦start link particle", "prefixes+uses", "no duplicate"),
    ("paradigm_shapes", "odd¦[Vs]t", "pattern: found '[Vs]t'", "no V or C inside"),
    ("paradigm_words", "utrum+arr¦sill", "paradigm: found 'arr'", "did you mean ar?"),
    ("paradigm_words", "double+ar¦sill", "paradigm: found 'double+ar'", "one word class"),
    ("paradigm_saldo", "nn_9¦G+dubble", "paradigm: found 'dubble'", "did you mean double?"),
    ("paradigm_candidates", "utrum¦vowl", "when: found 'vowl'", "did you mean vowel?"),
    ("paradigms", "new¦plural¦root%umlat+er", "rules: found 'umlat'", "did you mean umlaut?"),
    ("paradigms", "new¦plural¦root++er", "rules: found 'root++er'", "a rule"),
    ("paradigms", "new¦plural¦rot+er", "rules: found 'rot'", "did you mean root?"),
    ("paradigms", "new¦plurl¦root+er", "slot: found 'plurl'", "did you mean plural?"),
    ("paradigms", "new¦plural¦root%(a>e", "rules: found '(a'", "a regular expression"),
    ("paradigms", "new¦like¦utrun", "rules: found 'utrun'", "did you mean utrum?"),
    ("paradigms", "new¦like¦new", "rules: found 'new'", "not in turn like new"),
    ("paradigms", "new¦class¦verbb", "rules: found 'verbb'", "did you mean verb?"),
    ("paradigm_irregular", "new¦ny¦weak2¦past", "slots: found 'past'", "slot=form"),
    ("paradigm_irregular", "new¦ny¦weak2¦past=a,,b", "slots: found nothing", "a form"),
    ("paradigm_irregular", "new¦ny¦double¦past=a", "like: found 'double'", "one word class"),
    ("paradigm_irregular", "rida¦ny¦weak2¦past=a", "paradigm: found 'rida'", "does not have"),
]


@pytest.mark.parametrize(("table", "row", "found", "expected"), FAULTS)
def test_a_fault_is_named_with_its_place(rewrite, table, row, found, expected):
    place = add_row(rewrite, table, row)
    with pytest.raises(InputError) as raised:
        read_table(f"{table}.tsv")
    [message] = str(raised.value).splitlines()
    assert message.startswith(place + found)
    assert expected in message.partition(", expected ")[2]


@pytest.mark.parametrize(
    ("row", "expected"),
    [("new¦NC_PNI¦plural%last", "as plural has an ending"), ("new¦stem¦root", "lead back to stem")],
)
def test_rules_that_cannot_be_combined_are_named_when_they_meet(rewrite, row, expected):
    place = add_row(rewrite, "paradigms", row)
    with pytest.raises(InputError, match=f"{place}rules: .*{expected}"):
        inflected_forms("fisk", "utrum+ar+new")


def test_a_row_that_the_program_needs_is_missed(rewrite):
    rewrite("clusters.tsv", lambda text: text.replace("\nmedial", "\n# medial"))
    with pytest.raises(InputError, match="expected a row with medial"):
        read_table("clusters.tsv")


@pytest.mark.parametrize("articles", [1, 4000], ids=["one process", "workers"])
def test_the_command_line_shows_one_line(tmp_path, articles):
    package = shutil.copytree(ROOT / "indexer" / "saob_search", tmp_path / "saob_search")
    shutil.copytree(ROOT / "mappings", package / "mappings")
    table = shutil.copytree(ROOT / "analyzers", package / "analyzers") / "morphology/endings.tsv"
    table.write_bytes(table.read_bytes().replace(b"\t4.5\t", b"\t4,5\t"))
    (tmp_path / "words.tsv").write_text("headword\n" + "".join(f"a{n}\n" for n in range(articles)))
    done = subprocess.run(
        [sys.executable, "-m", "saob_search", "index", "words.tsv", "--index", "new.sqlite"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        encoding="utf-8",
    )
    [message] = done.stderr.splitlines()
    assert done.returncode == 2
    assert message.startswith("saob-search: endings.tsv, line ") and message.endswith("write 4.5")
    assert not (tmp_path / "new.sqlite").exists()
