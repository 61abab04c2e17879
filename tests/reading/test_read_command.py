import shutil

import pytest
from lxml.html import fromstring

from saob_search import build_index
from saob_search.evaluation.gold import read_gold


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_offsets_count_the_file_as_it_is_stored(read_command, tmp_path, encoding):
    text = "ga\u030ard\r\n😀 ko\u00adnung\u00a0fa-\r\nder"
    (tmp_path / "a.txt").write_bytes(text.encode(encoding))
    records = read_command(tmp_path / "a.txt", "--json").records
    assert [text[one["start"] : one["end"]] for one in records] == [one["text"] for one in records]
    headwords = [hit["headword"] for one in records for hit in one["hits"][:1]]
    assert headwords == ["gård", "konung", "fader"]


def test_the_gloss_stands_below_its_word(read_command):
    lines = read_command("-", stdin="Konungen #4 och xqzzy,\n\x1b").stdout.splitlines()
    assert lines[:2] == ["Konungen och xqzzy,", "konung   och ?"]
    assert "\x1b" not in "".join(lines)


def test_conllu_has_forms_classes_spaces_and_offsets(read_command):
    output = read_command("-", "--conllu", stdin="Ko-\nnung [rida]. Han 3").stdout
    first, second, rest = output.split("\n\n")
    assert first.splitlines()[1:3] == ["# sent_id = 1", "# text = Konung rida."]
    rows = [line.split("\t") for line in first.splitlines()[3:]]
    assert {len(row) for row in rows} == {10}
    assert [row[:4] for row in rows] == [
        ["1", "Konung", "konung", "NOUN"],
        ["2", "rida", "rida", "VERB"],
        ["3", ".", ".", "PUNCT"],
    ]
    assert rows[1][9].endswith("Match=headword|SpaceAfter=No|TokenRange=10:14")
    assert (second.splitlines()[1], rest) == ("# text = Han 3", "")


def test_conllu_has_a_class_for_every_token_though_the_dictionary_states_none(cli, tmp_path):
    (tmp_path / "words.tsv").write_text("headword\njag\n", "utf-8")
    build_index(tmp_path / "words.tsv", tmp_path / "index.sqlite")
    text = "jag blaskade 3 § med Oluff Ersson."
    done = cli("read", "-", "--conllu", "--index", tmp_path / "index.sqlite", stdin=text)
    classes = [row.split("\t")[3] for row in done.stdout.splitlines()[3:-1]]
    assert [classes[2], *classes[-3:]] == ["NUM", "PROPN", "PROPN", "PUNCT"]
    assert "_" not in classes and len(classes) == 8


def test_conllu_passes_level_2_of_the_ud_validator_but_for_its_trees(read_command, tmp_path):
    from udtools import Validator

    text = (
        "Oluff  Ersson [34b] ko-\nmmer med 3 d:r | ex officio.\n\n»Hafwer a\u030a?» sade\u00a0han"
    )
    (tmp_path / "a.conllu").write_text(read_command("-", "--conllu", stdin=text).stdout, "utf-8")
    for level, allowed in ((1, set()), (2, {"invalid-head", "unknown-head"})):
        state = Validator(lang="sv", level=level, output=None).validate_files(
            [str(tmp_path / "a.conllu")]
        )
        assert {fault.testid for fault in state.error_tracker} == allowed


def test_names_are_listed_with_their_spellings(cli):
    text = "Oluff Ersson och Olof Erichsson i Romstarebo sade at Olufz häst war i Romstareboo."
    assert [
        tuple(one.values()) for one in cli("read", "-", "--names", "--json", stdin=text).records
    ] == [
        ("Olof", "given name", 3, {"Olof": 1, "Oluff": 1, "Olufz": 1}),
        ("Eriksson", "patronymic", 2, {"Ersson": 1, "Erichsson": 1}),
        ("Romstarebo", "other", 2, {"Romstarebo": 1, "Romstareboo": 1}),
    ]


def test_a_token_of_a_transcription_has_its_page_and_line(read_command):
    text = (
        '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><p><pb n="3"/>han<lb/>rida</p></text></TEI>'
    )
    records = read_command("-", "--json", stdin=text).records
    assert [(one["text"], one["page"], one["line"]) for one in records] == [
        ("han", "3", 1),
        ("rida", "3", 2),
    ]
    assert "Page=3|Line=2" in read_command("-", "--conllu", stdin=text).stdout


def test_unknown_says_how_many_it_sifted_out(read_command):
    done = read_command("-", "--unknown", "--json", stdin="blask till Blumpia")
    assert [one["base"] for one in done.records] == ["blask"]
    assert ": 1." in done.stderr


def test_a_sample_is_a_list_that_evaluate_reads(cli, tmp_path):
    (tmp_path / "=1.txt").write_text("tijdh och taal", encoding="utf-8")
    table = cli("read", tmp_path / "=1.txt", "--sample", 2, "--letter", "t").stdout
    assert table.splitlines()[1] == "taal\t\t\t\t\t'=1"
    (tmp_path / "list.tsv").write_text(table.replace("taal\t\t", "taal\tnoun\ttal"), "utf-8")
    labelled = read_gold(tmp_path / "list.tsv").words
    assert [(one.word, one.headwords) for one in labelled] == [("taal", ("tal",)), ("tijdh", ())]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-", "missing.txt", "--html"], "no such file"),
        (["-", "--html", "--unknown"], "together"),
        (["-", "--letter", "t"], "--sample"),
        (["-", "--sample", "2", "--letter", "3"], "not a letter"),
    ],
)
def test_bad_usage_prints_only_its_cause(read_command, arguments, cause):
    done = read_command(*arguments, stdin="tid")
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_the_page_has_each_line_beside_its_modern_form(read_command):
    html = read_command("-", "--html", stdin=" medh tijdh,\n\n  medh tien-\nsten\n").stdout
    sides = [[side.text_content() for side in row] for row in fromstring(html).find_class("row")]
    assert sides == [
        [" medh tijdh,\n\n", " med tid,\n\n"],
        ["  medh tien-\nsten\n", "  med tjän-\nsten\n"],
    ]


@pytest.mark.browser
def test_the_page_keeps_text_as_text_and_shows_a_clicked_words_articles(cli, tmp_path):
    from playwright.sync_api import sync_playwright

    (tmp_path / "words.tsv").write_text("headword\tword_class\nkonung\t<b>sbst.\n", "utf-8")
    build_index(tmp_path / "words.tsv", tmp_path / "index.sqlite")
    text = 'Konungen <img src="x"> &amp;\n  #12 </div><script>alert(1)</script>'
    html = cli("read", "-", "--html", "--index", tmp_path / "index.sqlite", stdin=text).stdout
    (tmp_path / "page.html").write_text(html, encoding="utf-8")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto((tmp_path / "page.html").as_uri())
        assert "".join(page.locator(".text").all_text_contents()) == text
        assert page.locator(".modern").count() == 2
        assert page.locator("img, script, b, aside:visible").count() == 0
        page.get_by_role("link", name="Konungen").click()
        link = page.get_by_role("link", name="konung", exact=True)
        assert link.get_attribute("href") == "https://www.saob.se/artikel/?seek=konung"
