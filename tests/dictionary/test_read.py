import io
import sys
from importlib.util import find_spec
from itertools import pairwise

import pytest

from saob_search.dictionary.read import read_articles
from saob_search.errors import InputError
from tests.support.missing import give_up


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.tsv", "headword\tword_class\tforms\ttext\tid\nTÅG\tn.\t(tug (-gh))\trep, lina\t7"),
        (
            "a.csv",
            "Lista\n\nUppslagsord;Ordklass;Ordformer;Text;ID\nTÅG;n.;(tug (-gh));rep, lina;7",
        ),
        ("a.txt", 'id,headword,word_class,forms,text\n7,TÅG,n.,(tug (-gh)),"rep,\nlina"'),
        (
            "a.jsonl",
            '{"headword": "TA\\u030aG", "Ordklass": "n.", "forms": "(tug (-gh))", '
            '"text": ["rep,", "lina"], "id": 7, "url": null}',
        ),
        (
            "a.json",
            '[\n{"headword": "TÅG", "word_class": "n.", "forms": "(tug (-gh))",\n'
            '"text": "rep, lina", "id": "7"}]',
        ),
        (
            "no-suffix",
            '<d><article id="7"><headword>TÅG</headword><word_class>n.</word_class>'
            "<forms>(tug\n  (-gh))</forms><text>rep, lina</text></article></d>",
        ),
    ],
)
def test_every_format_gives_the_same_article(read, name, content):
    (a,) = read(name, content, "mac_roman")
    assert (a.headword, a.word_class, a.forms) == ("TÅG", "n.", "(tug (-gh))")
    assert (a.text, a.id, a.url) == ("rep, lina", "7", "")


def test_format_is_detected_on_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"headword\ntid\n")))
    assert [article.headword for article in read_articles("-", warn=pytest.fail)] == ["tid"]


def test_text_file_with_a_word_a_line_is_a_list_of_headwords(read):
    assert [a.headword for a in read("a.txt", "tid\nord\ntåg\n")] == ["tid", "ord", "tåg"]


def test_bad_articles_are_reported_and_the_rest_is_read(read, warnings, tmp_path):
    lines = ['{"headword": "tid"}', "{oops", '{"text": "x"}', '{"headword": 5}', "[]"]
    lines += [f'{{"headword": "{word}"}}' for word in ("a" * 201, "--", "\\ud800", "tåg")]
    assert [a.headword for a in read("a.jsonl", "\n".join(lines))] == ["tid", "tåg"]
    places = [warning.partition(": ")[0] for warning in warnings]
    assert places == [f"{tmp_path / 'a.jsonl'}:{line}" for line in range(2, 9)]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.tsv", " \n\n", "empty"),
        ("a.tsv", "headword\ttext\n", "no usable articles"),
        ("a.tsv", "tid\tn.\n", "no header with the column headword"),
        ("a.txt", "tid\tn.\ntåg\tn.\n", "no header with the column headword"),
        ("a.xml", "tid", "malformed XML"),
        ("a.json", '[{"headword": "tid"}', "not valid JSON"),
        ("a.txt", "\x00\x01\x02\x03binary\x00", "binary"),
    ],
)
def test_bad_file_is_refused(read, name, content, cause):
    with pytest.raises(InputError, match=cause):
        read(name, content)


def test_one_long_line_is_cut_at_sentence_ends(read):
    content = "Thet war en tijdh för s. k. länge sedhan. " * 200
    passages = read("brev.txt", content)
    assert all(p.is_passage and p.headword == "brev.txt:1" for p in passages)
    assert all(100 <= len(p.text.split()) <= 150 for p in passages[:-1])
    assert all(p.text.endswith("sedhan.") for p in passages)
    assert len({p.id for p in passages}) == len(passages)
    assert " ".join(p.text for p in passages) == content.strip()


def test_paragraph_end_goes_before_sentence_end(read):
    passages = read("a.txt", "[Titel]\n" + "ord " * 110 + "\n\n" + "Thet war så. " * 30)
    assert [(p.line, len(p.text.split())) for p in passages] == [(1, 111), (4, 90)]


def test_real_texts_lose_no_word_and_keep_their_lines(shared):
    for name in ("1541-gvb-markus.txt", "1585-brahe-kronika.txt"):
        path = shared / "texts" / name
        lines = path.read_text("utf-8").split("\n")
        passages = list(read_articles(path, warn=pytest.fail))
        assert sum(len(p.text.split()) for p in passages) == len(" ".join(lines).split())
        assert all(p.text.split()[0] in lines[p.line - 1] for p in passages)
        assert all(a.line <= b.line for a, b in pairwise(passages))


def test_folder_gives_passages_of_texts_and_articles_of_dictionaries(tmp_path, warnings):
    (tmp_path / "brev").mkdir()
    (tmp_path / "brev/1700.txt").write_text("ord\ntijdh")
    (tmp_path / "a.xml").write_text("<article><headword>tid</headword></article>")
    (tmp_path / "b.html").write_text('<div><div><span class="StorRubrik">TAL</span></div></div>')
    (tmp_path / "b_files").mkdir()
    (tmp_path / "b_files/frame.html").write_text("<html></html>")
    (tmp_path / ".DS_Store").write_bytes(b"\0")
    (tmp_path / "scan.png").write_bytes(b"\0")
    (tmp_path / "tom.txt").touch()
    articles = read_articles(tmp_path, warn=warnings.append)
    assert [a.headword for a in articles] == ["tid", "TAL", "brev/1700.txt:1"]
    assert [w.partition(": skipped")[0] for w in warnings] == [
        str(tmp_path / name) for name in ("scan.png", "tom.txt")
    ]


def test_empty_folder_and_missing_file_are_refused(tmp_path):
    with pytest.raises(InputError, match="no texts or dictionary files"):
        list(read_articles(tmp_path, warn=pytest.fail))
    with pytest.raises(InputError, match="no such file"):
        list(read_articles(tmp_path / "absent.xml", warn=pytest.fail))


@pytest.mark.filterwarnings("ignore:open_text is deprecated")
def test_soderwall_is_read_whole():
    if not find_spec("old_swedish_dictionary"):
        give_up("the extra `soderwall` is not installed")
    articles = list(read_articles("soderwall", warn=pytest.fail))
    # The supplement repeats headwords; keep the first.
    by_headword = {article.headword: article for article in reversed(articles)}
    assert len(articles) == 41_744
    assert by_headword["fridhlikhet"].text.startswith("fridsamhet.")
    assert by_headword["fridhlikhet"].spellings == ("freidhelighet", "fridhelikhet")
    assert "alkali" in by_headword


def test_missing_soderwall_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "old_swedish_dictionary.dictionary", None)
    with pytest.raises(InputError, match=r"saob-search\[soderwall\]"):
        list(read_articles("soderwall", warn=pytest.fail))


def test_a_raised_homograph_number_moves_from_the_headword_to_the_id(read):
    xml = "<dictionary><article><headword>TÅG<sup>2</sup></headword></article></dictionary>"
    articles = read("a.xml", xml) + read("a.tsv", "headword\n¹LÅR\nMP3\n")
    assert [(a.headword, a.id) for a in articles] == [("TÅG", "TÅG²"), ("LÅR", "¹LÅR"), ("MP3", "")]


def test_an_id_of_saobs_own_gives_the_link(read):
    articles = read("a.tsv", "headword\tunik\nRÄGN\tR_3543-0295.04DG\nTID\t17\n")
    assert [a.url for a in articles] == ["https://www.saob.se/artikel/?unik=R_3543-0295.04DG", ""]
