import csv
import json

import pytest

from saob_search import InputError, build_index, export
from saob_search.exporting.rules import solr_escaped


def index_of(folder, *rows):
    source = folder / "dictionary.tsv"
    source.write_text("\n".join(["headword\tword_class\tforms", *rows]) + "\n", encoding="utf-8")
    build_index(source, folder / "index.sqlite")
    return folder / "index.sqlite"


def synonyms(folder):
    lines = (folder / "saob-synonyms.txt").read_text(encoding="utf-8").splitlines()
    rules = (line.split(" => ") for line in lines if not line.startswith("#"))
    return {form: set(terms.split(", ")) for forms, terms in rules for form in forms.split(", ")}


def sheet(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


@pytest.fixture
def index(tmp_path):
    return index_of(tmp_path, "TID\tr. l. f.\t(tid (th-, -dh) 1521 osv. tiid 1526-1540)")


def test_default_export_has_rules_settings_and_variants(example_index, tmp_path, cli):
    [report] = cli("export", tmp_path, "--index", example_index.name, "--json").records
    names = {"saob-synonyms.txt", "saob-keys.txt", "saob-settings.json", "saob-variants.tsv"}
    assert {path.name for path in tmp_path.iterdir()} == names | {"saob-notice.txt"}
    assert set(report["files"]) == {str(tmp_path / name) for name in names}
    rules = synonyms(tmp_path)
    assert report["files"][str(tmp_path / "saob-synonyms.txt")] == len(rules)
    assert rules["thijdh"] == rules["tiden"] == rules["tid"] == {"tid"}
    settings = json.loads((tmp_path / "saob-settings.json").read_text(encoding="utf-8"))
    assert settings["settings"]["analysis"]["filter"]["saob_synonyms"]["lenient"] is False


def test_variant_that_is_a_headword_maps_to_itself_too(tmp_path):
    export(tmp_path, index_of(tmp_path, "TIMME\tm.\t(time. timme)", "TIME\tm.\t"))
    assert synonyms(tmp_path)["time"] == {"time", "timme"}


def test_predicted_spelling_never_takes_a_real_word(tmp_path):
    export(tmp_path, index_of(tmp_path, "VAL\tn.\t"))
    assert synonyms(tmp_path)["wal"] == {"val"}
    export(tmp_path, index_of(tmp_path, "VAL\tn.\t", "WAL\tn.\t"))
    assert "wal" in synonyms(tmp_path)["wal"]


def test_common_word_joins_a_headword_that_is_its_old_spelling(tmp_path):
    export(tmp_path, index_of(tmp_path, "ATT\tkonj.\t", "AT\t\t"))
    assert synonyms(tmp_path)["at"] == {"at", "att"}


def test_common_word_is_not_drawn_into_a_paradigm_that_happens_to_have_it(tmp_path):
    export(tmp_path, index_of(tmp_path, "HON\tpron.\t", "HO\tm.\t"))
    rules = synonyms(tmp_path)
    assert (rules["hon"], rules["hoar"]) == ({"hon"}, {"ho"})


def test_large_dictionary_keeps_every_stated_variant_of_a_rare_word(tmp_path, monkeypatch):
    index = index_of(tmp_path, "KVARTSIT\tr.\t(kvartsit (qv-, -z-). quartsit)", "TID\tr.\t")
    export(tmp_path, index)
    in_full = synonyms(tmp_path)
    monkeypatch.setattr("saob_search.exporting.api._MOST_ARTICLES_IN_FULL", 0)
    export(tmp_path, index)
    rules, rows = synonyms(tmp_path), sheet(tmp_path / "saob-variants.tsv")
    stated = {row["variant"] for row in rows if row["kind"] != "predicted"}
    assert {"qvartsit", "quartsit"} <= stated <= rules.keys()
    assert "kvartsiten" in in_full.keys() - rules.keys()
    assert rules["tijdh"] == rules["tiden"] == {"tid"}


def test_solr_syntax_is_escaped():
    assert solr_escaped("#a,b=>c\\d#") == "\\#a\\,b\\=>c\\\\d#"


def test_variants_have_years_and_provenance(index, tmp_path):
    export(tmp_path, index, parts=["variants"])
    rows = {row["variant"]: row for row in sheet(tmp_path / "saob-variants.tsv")}
    assert (rows["tiid"]["first_year"], rows["tiid"]["last_year"]) == ("1526", "1540")
    assert (rows["thidh"]["kind"], rows["thidh"]["keys"]) == ("generated", "th- -dh")


def test_lexicon_has_tags_and_morph_boundaries(tmp_path, cli):
    index = index_of(tmp_path, "dröm\tnoun\t")
    cli("export", tmp_path / "out", "--index", index, "--only", "settings", "--lexicon")
    assert len(list((tmp_path / "out").iterdir())) == 3
    rows = [tuple(row.values())[:6] for row in sheet(tmp_path / "out" / "saob-lexicon.tsv")]
    assert ("drömmen", "dröm", "NCUSND", "drömm+en", "modern", "yes") in rows


def test_no_cell_is_a_formula(tmp_path):
    index = index_of(tmp_path, "=x\t\t", "@a\t\t", "TID\t\t(tid (-dh))")
    export(tmp_path, index, parts=["variants", "lexicon"])
    rows = sheet(tmp_path / "saob-variants.tsv") + sheet(tmp_path / "saob-lexicon.tsv")
    cells = {cell for row in rows for cell in row.values()}
    assert {"'=x", "'@a", "'-dh"} <= cells
    assert not [cell for cell in cells if cell.startswith(tuple("=+-@"))]


def test_only_an_earlier_export_is_replaced(index, tmp_path):
    folder, parts = tmp_path / "out", ["synonyms", "settings", "variants", "lexicon"]
    assert export(folder, index, parts=parts) == export(folder, index, parts=parts)
    index.rename(folder / "saob-variants.tsv")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    with pytest.raises(InputError, match="not from an earlier export"):
        export(folder, folder / "saob-variants.tsv")
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_bad_requests_name_their_cause(index, tmp_path):
    with pytest.raises(InputError, match="no part 'synonym'"):
        export(tmp_path, index, parts=["synonym"])
    with pytest.raises(InputError, match="a file, not a folder"):
        export(index, index)
