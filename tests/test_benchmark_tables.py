import pytest

from benchmarks.tables import write_table

PAGE = "a\n<!-- table: one -->\nold\n<!-- end -->\nb\n<!-- table: two -->\nkept\n<!-- end -->\n"


def test_only_the_named_table_is_replaced(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(PAGE, "utf-8")
    write_table(page, "one", ("x", "y"), [("a|b", 0.5)])
    table = "\n| x | y |\n|---|---|\n| a\\|b | 0.500 |\n"
    assert page.read_text("utf-8") == PAGE.replace("old", table)


@pytest.mark.parametrize("text", ["", PAGE + PAGE, PAGE.replace("<!-- end -->", "", 1)])
def test_a_page_without_exactly_one_place_is_left_alone(tmp_path, text):
    page = tmp_path / "page.md"
    page.write_text(text, "utf-8")
    with pytest.raises(SystemExit, match="one place for the table one"):
        write_table(page, "one", ("x",), [])
    assert page.read_text("utf-8") == text
