import csv
import io

import pytest

from saob_search.errors import InputError
from saob_search.files.table import read_rows

COLUMNS = {"word": ["ord"], "word_class": ["ordklass"], "text": []}
WORDS = {"headerless": ["word"]}
PAIRS = {"headerless": ["word", "text"], "required": ["word", "text"]}


@pytest.fixture
def read(tmp_path):
    def read(content, required=("word",), **options):
        path = tmp_path / "table.csv"
        path.write_text(content, encoding="utf-8")
        rows = read_rows(path, COLUMNS, required, **options)
        return [(line, *cells.values()) for line, cells in rows]

    return read


@pytest.mark.parametrize("delimiter", "\t;,|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_spreadsheet_export_with_title_blank_rows_and_swedish_labels(read, delimiter, quoting):
    content = io.StringIO()
    csv.writer(content, delimiter=delimiter, quoting=quoting).writerows(
        [
            ["Ord", "", ""],
            ["", "", ""],
            [" ORD ", "Anteckning", "Text:"],
            ["tid", "", 'a, b; "c"\nd'],
            ["", "", ""],
            ["tåg ", "x", "färd"],
        ]
    )
    assert read(content.getvalue()) == [(4, "tid", 'a, b; "c"\nd'), (7, "tåg", "färd")]


def test_excel_separator_hint_is_followed(read):
    assert read("sep=:\nword:Word class\ntid:n.") == [(3, "tid", "n.")]


def test_stray_quotation_marks_swallow_no_rows(read):
    rows = read('word\ttext\ntid\t"början\n"\t"\ntåg\tslut"\n')
    assert rows == [(2, "tid", '"början'), (3, '"', '"'), (4, "tåg", 'slut"')]


def test_short_rows_are_padded_and_repeated_headers_dropped(read):
    assert read("word,text\ntid\nword,text\ntåg,färd,,") == [(2, "tid", ""), (4, "tåg", "färd")]


def test_overlong_row_is_reported_not_cut(read):
    content, warnings = "word,text\ntid,a,b\ntåg,färd", []
    assert read(content, warn=warnings.append) == [(3, "tåg", "färd")]
    assert "table.csv:2: 3 cells" in warnings[0]
    with pytest.raises(InputError, match="3 cells"):
        read(content)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("tid\n\ntåg\n", ["tid", "tåg"]),
        ("Ord\ntid\n", ["tid"]),
        ("Mina ord\n\nord\ntid\n", ["tid"]),
        ("tid\nord\ntåg\n", ["tid", "ord", "tåg"]),
        ('ja, visst\n"a, b"\ntid\n', ["ja, visst", "a, b", "tid"]),
        ("tid;;\n;;\ntåg;;\n", ["tid", "tåg"]),
        ("text,ord\nx,tid\n", ["tid"]),
        ("", []),
    ],
)
def test_word_list_may_lack_a_header(read, content, words):
    assert [row[1] for row in read(content, **WORDS)] == words


@pytest.mark.parametrize("delimiter", "\t;,")
def test_pairs_without_header(read, delimiter):
    content = "Par ur domboken\n\naf|av\nord|ord\n".replace("|", delimiter)
    assert read(content, **PAIRS) == [(3, "af", "av"), (4, "ord", "ord")]


def test_ambiguous_delimiter_names_the_option_that_settles_it(read):
    with pytest.raises(InputError, match="--delimiter"):
        read("a,b;c\nd,e;f\n", **PAIRS)
    assert read("a,b;c\n", delimiter=";", **PAIRS) == [(1, "a,b", "c")]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("tid,n.\n", {}, "no header with the column word or ord"),
        ("text,ordklass\nx,n.\n", WORDS, "no header with the column word"),
        ("word,text,Word\n", {}, "two columns"),
        ("af av\n", PAIRS, "--delimiter"),
        ("word\n", {"delimiter": "ab"}, "one character"),
    ],
)
def test_unusable_table_names_the_cause(read, content, options, cause):
    with pytest.raises(InputError, match=cause):
        read(content, **options)


def test_no_pair_of_a_real_list_is_lost(shared):
    path = shared / "gold/gaw-train.tsv"
    lines = path.read_text(encoding="utf-8").splitlines()
    expected = [line.split("\t") for line in lines if line.strip()]
    assert [list(row.cells.values()) for row in read_rows(path, COLUMNS, **PAIRS)] == expected
