import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saob_search import Index, InputError, build_index, modernize, train


@pytest.mark.parametrize(
    ("old", "modern", "respelled"),
    [
        ("the äro gode", "de är goda", "de äro gode"),
        ("han hafwer gifwit", "han har givit", "han haver givit"),
        ("the hafwa sagt at han skal hafwa", "de har sagt att han skall ha", None),
        ("the gingo i tijdhenom", "de gick i tiden", "de gingo i tidenom"),
        ("Gudz ordh och HERRENS", "Guds ord och HERRENS", "Guds ord och HERRENS"),
        ("Kongl. Maij:t gaf 3 d:r mz ibid.", "Kungl. Maij:t gav 3 d:r med ibid.", None),
        ("Oluff Ersson kärade ex officio", "Oluff Ersson kärade ex officio", None),
        ("han dömdes til kyrkiotaaket", "han dömdes till kyrktaket", None),
        ("han gaf vij öre och j tunna j staden", "han gav vij öre och j tunna i staden", None),
        ("han hafwer smoordt hans hufwud", "han har smort hans huvud", None),
        ("Gud hielpe oss", "Gud hjälpe oss", None),
        ("han wiste at fadren gjorde thet", "han visste att fadern gjorde det", None),
        ("för familjepubliken", "för familjepubliken", None),
        ("Testes: Per Müller", "Testes: Per Müller", None),
        ("han hade ett hwijfwelqwaddh", "han hade ett vivelkvadd", None),
    ],
)
def test_spelling_and_inflection(default_index, old, modern, respelled):
    assert modernize(old, default_index) == modern
    if respelled:
        assert modernize(old, default_index, keep_inflection=True) == respelled


def test_modern_swedish_stays(default_index):
    text = "I går köpte Anna två röda äpplen, och hon har givit dem till sin far, som är sjuk.\n"
    assert modernize(text, default_index) == text


@pytest.mark.parametrize(
    ("old", "modern"),
    [
        ("  han\r\n\r\n\tmedh [34b] tijdh ,", "  han\r\n\r\n\tmed [34b] tid ,"),
        ("medh tien-\n#12 sten", "med tjän-\n#12 sten"),
        ("medh tijdh=\nen", "med tid=\nen"),
        ("medh tij-\n#12 dh och", "med \n#12 tid och"),
        ("tij-\ndh, och", "\ntid, och"),
        ("Medh:HTTPS://TIJDH.SE/medh WWW.tijdh.se", "Med:HTTPS://TIJDH.SE/medh WWW.tijdh.se"),
        (
            "medh www.tijdh.se/medh, (https://a.se/medh).",
            "med www.tijdh.se/medh, (https://a.se/medh).",
        ),
        ("medh tijdh.medh@tijdh.se. Medh @medh", "med tijdh.medh@tijdh.se. Med @med"),
        ("medh t[ij]dh <i>medh</i>", "med tid <i>med</i>"),
    ],
)
def test_the_layout_stays(small_index, old, modern):
    assert modernize(old, small_index) == modern


@settings(deadline=None, max_examples=60)
@given(st.lists(st.sampled_from([*" -=¬\n,[]:1", "tijdh", "Medh", "e", "post"])).map("".join))
def test_no_line_is_lost(small_index, text):
    assert modernize(text, small_index).count("\n") == text.count("\n")


def test_saobs_headwords_are_given_in_todays_spelling(tmp_path):
    (tmp_path / "a.tsv").write_text("headword\tword_class\nHVETE\tsbst.\nGRAF\tsbst.\n", "utf-8")
    build_index(tmp_path / "a.tsv", tmp_path / "a.sqlite")
    with Index(tmp_path / "a.sqlite") as index:
        assert modernize("hwete i en graf", index) == "vete i en grav"


def test_a_projects_own_pairs_win(cli, small_index, tmp_path):
    pairs = (
        "tijdh\ttidh\ntijdh\ttidh\ntijdh\ttid\nTijdh\ttidh\ntijdh\ttidh\nkongl.\tkunglig\n=x\ty\n"
    )
    (tmp_path / "pairs.tsv").write_text(pairs, "utf-8")
    cli("train", tmp_path / "pairs.tsv", "-o", tmp_path / "own.tsv")
    options = "--index", small_index.name, "--costs", tmp_path / "own.tsv"
    assert cli("modernize", "-", *options, stdin="Tijdh medh kongl.").stdout == "Tidh med kunglig."
    assert cli("read", "-", "--json", *options, stdin="tijdh").records[0]["modern"] == "tidh"
    assert "=x" not in (tmp_path / "own.tsv").read_text("utf-8")


def test_a_pair_with_a_bad_count_names_its_line(small_index, tmp_path):
    table = train([("tijdh", "tid")]).table().replace("\t1\tword", "\tmany\tword")
    (tmp_path / "own.tsv").write_text(table, "utf-8")
    with pytest.raises(InputError, match=rf"own.tsv:{len(table.splitlines())}: .*a count"):
        Index(small_index.name, costs=tmp_path / "own.tsv")


def test_files_do_not_run_together(cli, small_index, tmp_path):
    (tmp_path / "a.txt").write_text("medh", "utf-8")
    done = cli("modernize", tmp_path / "a.txt", tmp_path / "a.txt", "--index", small_index.name)
    assert done.stdout == "med\nmed"
