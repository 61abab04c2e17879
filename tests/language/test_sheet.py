"""A table reads the same however a spreadsheet saved it, or is refused with the cause."""

import csv
import io
import unicodedata

import pytest

from saob_search.errors import TableError
from saob_search.language.tables import parse_table, read_table, table_text


def by_cell(change):
    return lambda text: "\n".join(
        "\t".join(map(change, line.split("\t"))) for line in text.splitlines()
    )


def quoted(quoting):
    def save(text):
        saved = io.StringIO()
        rows = (line.split("\t") for line in text.splitlines())
        csv.writer(saved, delimiter="\t", quoting=quoting).writerows(rows)
        return saved.getvalue()

    return save


SAVED = {
    "bom": lambda text: "\ufeff" + text,
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "trailing tabs": lambda text: text.replace("\n", "\t\t\t\n"),
    "empty rows": lambda text: text.replace("\n", "\n\t \t\n"),
    "spaces": by_cell(lambda cell: f" {cell}\u00a0 "),
    "all quoted": quoted(csv.QUOTE_ALL),
    "quoted where needed": quoted(csv.QUOTE_MINIMAL),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
}


@pytest.mark.parametrize("name", ["transcription.tsv", "spelling_key.tsv", "costs.tsv"])
@pytest.mark.parametrize("saved", SAVED)
def test_the_way_of_saving_changes_no_row(rewrite, name, saved):
    rows = read_table(name)
    rewrite(name, SAVED[saved])
    assert read_table(name) == rows
    assert parse_table(table_text(name)) == rows


def test_columns_may_stand_in_any_order_and_cells_hold_line_breaks(rewrite):
    rewrite("slips.tsv", lambda _: 'cost\tcomment\tseen\tmeant\n5\t"two\nlines"\ta\tä\n')
    assert read_table("slips.tsv") == [
        {"meant": "ä", "seen": "a", "cost": "5", "comment": "two lines"}
    ]
    rewrite("slips.tsv", lambda text: text + "x\t\to\tö\n")
    with pytest.raises(TableError, match="line 4, column cost"):
        read_table("slips.tsv")


def test_a_stray_quote_swallows_no_row(rewrite):
    rewrite("slips.tsv", lambda _: 'meant\tseen\tcost\tcomment\nä\ta\t5\t"one\nö\to\t5\ttwo"\n')
    assert [row["comment"] for row in read_table("slips.tsv")] == ['"one', 'two"']


HEADER = "meant\tseen\tcost\n"


@pytest.mark.parametrize(
    ("saved", "message"),
    [
        (f"{HEADER}a\tä\t5".encode("cp1252"), "line 2, column 2: found the byte 0xe4, .* UTF-8"),
        (f"{HEADER}a\tä\t5".encode("utf-16"), "UTF-16.* save it as UTF-8"),
        ("meant;seen;cost\nä;a;5", "line 1, .* tabs between the columns"),
        (f"{HEADER}ä\ta\t\t5", "line 2, column 4: found '5', expected at most 3 cells"),
        (f"{HEADER}#NAME?\ta\t5", r"line 2, column meant: found '#NAME\?', .* as text"),
        (f"{HEADER}ä\tErr:509\t5", "line 2, column seen: .* as text"),
        ("# Slips\nmeant\tseen\nä\ta", "line 2: the column cost is missing"),
        ("meant\tseen\tCosts\nä\ta\t5", r"line 1, column 3: found 'Costs', .* did you mean cost\?"),
        ("meant\tseen\tcost\tcost\nä\ta\t5\t6", "column 4: found 'cost', .* each column once"),
        (HEADER, "at least one row"),
        ("", "a header row"),
    ],
)
def test_an_unreadable_file_is_refused(rewrite, saved, message):
    rewrite("slips.tsv", lambda _: saved)
    with pytest.raises(TableError, match=rf"^slips\.tsv.*{message}"):
        read_table("slips.tsv")


def test_a_stored_table_is_taken_to_the_letter():
    assert parse_table('# old\npattern\treplacement\tnote\n \t"\\1"\n') == [
        {"pattern": " ", "replacement": '"\\1"', "note": ""}
    ]
