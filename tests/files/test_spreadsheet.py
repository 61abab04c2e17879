import pytest

from saob_search.files.spreadsheet import safe_cell


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("cd-skiva", "cd-skiva"),
        ("-dh", "'-dh"),
        (' "=1', "' \"=1"),
        ("a;=1,@b", "a;'=1,'@b"),
        ("\t+1", "' +1"),
        ("two\nlines", "two lines"),
    ],
)
def test_cell_is_one_line_of_text(text, cell):
    assert safe_cell(text) == cell
