from pathlib import Path

import pytest

from saob_search.errors import InputError
from saob_search.files.word_list import read_words

DATA = Path(__file__).parent / "data"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path, warnings = tmp_path / "words.txt", []
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read_words(path, warn=warnings.append, **options)), " ".join(warnings)

    return read


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("list-commas-one-line.txt", ["hafwer", "hästen", "kiöpa"]),
        ("list-rank-first.tsv", ["hafwer", "häst"]),
        ("list-uniq-c.txt", ["hafwer", "häst"]),
    ],
)
def test_lists_as_people_make_them(file, words):
    assert list(read_words(DATA / file)) == words


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("ord;i dag;tid;\n", "ord|i dag|tid"),
        ("år, 1700, tid", "år|1700|tid"),
        ("word\ttid\n\n", "word|tid"),
        ("en två tre fyra fem", "en|två|tre|fyra|fem"),
        ("en, två, tre,\nfyra, fem\n", "en|två|tre|fyra|fem"),
        ("ord\nja, visst\n14 dagar\n1700\nt?d\n", "ord|ja, visst|14 dagar|1700|t?d"),
        ("Word\ntid\n", "tid"),
        ("1700\n1800\n", "1700|1800"),
        ("i dag\n", "i dag"),
    ],
)
def test_nothing_is_left_out_of_a_plain_list(read, content, words):
    assert read(content) == (words.split("|"), "")


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("    120 hafwer\n      7 \n     30 i dag\n", "ranks or counts"),
        ("1. hafwer\n2) i dag\n", "ranks or counts"),
        ("1 120 hafwer\n2 30 i dag\n", "ranks or counts"),
        ("hafwer 1 200\ni dag (30)\n", "ranks or counts"),
        ("1. hafwer, 2. i dag\n", "ranks or counts"),
        ("1.;hafwer;0,8 %\n2.;i dag;0,2 %\n", "column 2"),
        ("hafwer\thava\ni dag\tidag\n", "column 1"),
        ("hafwer\ni dag\tidag\n", ":2: the words are taken from column 1"),
        ("Rang;Klass;Ord;Antal\n1;vb;hafwer;120\n2;ab;i dag;30\n", "the column 'Ord'"),
        ("# Exported: May\n# By: us\n1\t120\thafwer\n2\t30\ti dag\n", ":3: the words are"),
        ("Token,Freq\nhafwer,120\ni dag,30\n", "the column 'Token'"),
        ("note,word\nx,hafwer\ny,i dag\n", "the column 'word'"),
    ],
)
def test_what_stands_beside_the_words_is_left_out_with_a_warning(read, content, told):
    words, warnings = read(content)
    assert words == ["hafwer", "i dag"] and told in warnings


def test_a_few_words_on_a_line_are_a_phrase_unless_told_otherwise(read):
    words, warnings = read("av allt hjärta\n")
    assert words == ["av allt hjärta"] and "--delimiter space" in warnings
    assert read("av allt hjärta\n", delimiter="space") == (["av", "allt", "hjärta"], "")


def test_a_stray_byte_is_refused_with_its_line(read):
    with pytest.raises(InputError, match=r"words\.txt:2"):
        read("häst\nför".encode() + b"k\xf6p\n")


def test_markup_is_no_list_of_words(read):
    with pytest.raises(InputError, match="XML or HTML"):
        read('<?xml version="1.0"?>\n<PcGts>hafwer</PcGts>')
