"""The exports of analytics tools, and which column counts the searches."""

from pathlib import Path

import pytest

from saob_search import InputError, build_index, replay
from saob_search.replaying.logs import read_logs

DATA = Path(__file__).parent / "data"
COUNTS = {"häst": 120, "hafwer": 30, "xqzzy": 5}
ROWS = "häst,120,80\nhafwer,30,20\nxqzzy,5,5\n"
RULE = f"# {'-' * 40}\n"
BANNER = f"{RULE}# Search Terms\n# Account: Exempel, AB\n{RULE}\n"
GA4 = "Search term,Event count,Total users\n"
DAYS = "Nth day,Event count\n" + "".join(f"{day:04},7\n" for day in range(365))


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    (folder / "words.tsv").write_text("headword\nhäst\nhafwer\n", encoding="utf-8")
    build_index(folder / "words.tsv", folder / "words.sqlite")
    return folder / "words.sqlite"


@pytest.mark.parametrize(
    ("file", "searches", "columns"),
    [
        ("log-ga4.csv", 155, ("Search term", "Event count")),
        ("log-ga4-two-columns.csv", 155, ("Search term", "Event count")),
        ("log-ga4-sv.csv", 155, ("Sökterm", "Antal händelser")),
        ("log-gsc.csv", 155, ("Top queries", "Clicks")),
        ("log-matomo-api.csv", 155, ("label", "nb_visits")),
        ("log-ua.csv", 1235, ("Search Term", "Total Unique Searches")),
    ],
)
def test_an_export_gives_its_searches_and_names_its_columns(index, file, searches, columns):
    result = replay(DATA / file, index, workers=1)
    assert (result.queries, result.distinct, result.zero_hits) == (searches, 3, 5)
    assert (result.warnings, result.unreadable_lines) == ([], 0)
    [log] = result.as_json()["logs"]
    assert (log["query_column"], log["count_column"]) == columns


def test_the_report_names_the_columns_and_the_table_left_out(cli, index):
    done = cli("replay", DATA / "log-ua.csv", "--index", index, "--count-column", "2")
    shown = " ".join(done.stdout.split())
    assert "queries from “Search Term”, counts from “Total Unique Searches”" in shown
    assert "not the table at line 13" in shown


@pytest.mark.parametrize(
    "content",
    [
        BANNER + GA4 + ",155,105,Grand total\n" + ROWS,
        BANNER + GA4 + "(not set),900,9\n,800,8\n" + ROWS + "(other),7,7\n",
        BANNER + DAYS + "\n# Start date: 20260101\n" + GA4 + ROWS,
        BANNER + GA4 + ROWS + "\n# Start date: 20260101\nCountry,Foo,Bar\nSweden,9,9\n",
        (BANNER + GA4 + ROWS + "\n" + DAYS).replace("\n", ",,\n").replace(",", ";"),
        GA4 + "Totals,155,105\n" + ROWS,
        "Search term,Sessions\nhäst,120\nhafwer,30\nxqzzy,5\n\nDay Index,Sessions\n3/16/15,155\n",
        "Sökterm,Totalt antal unika sökningar,Sökdjup\n"
        + ROWS
        + ",155,1\n\nDagsindex,Antal\n1,9\n",
        "Vanligaste frågorna,Klick,Exponeringar\n" + ROWS,
        "Populäraste sökfrågorna,Klick,Exponeringar\n" + ROWS,
        ("Label,Searches,Search Results pages\n" + ROWS + "Others,70,1\n").encode("utf-16"),
        "Nyckelord,Sökningar,Sökresultatsidor\n" + ROWS,
        "sep=,\nEtikett,Besök,Sidvisningar\n" + ROWS,
        "Page path + query string,Views\n/?seek=häst,120\n/?seek=hafwer,30\n/?seek=xqzzy,5\n/,9\n",
        "#,Query,Count\n1,häst,120\n2,hafwer,30\n3,xqzzy,5\n",
        "1\t120\thäst\n2\t30\thafwer\n3\t5\txqzzy\n",
        "    120 h%C3%A4st\n     30 hafwer\n      9 \n      5 xqzzy\n",
    ],
    ids=range(17),
)
def test_comments_sums_and_other_tables_are_no_queries(write, content):
    log = read_logs([write(content)])
    assert (log.counts, log.warnings) == (COUNTS, [])


def test_words_that_look_like_an_exports_own_rows_are_queries(write):
    rows = "summa,9\nandra,4\n\ntid,många\n# 1,2\nTotalt,15\n"
    log = read_logs([write("label,nb_visits\n" + rows)])
    assert (log.counts, log.unreadable) == ({"summa": 9, "andra": 4, "# 1": 2}, 1)


@pytest.mark.parametrize(
    ("more", "häst", "warning"),
    [
        ("Total,900,500\n", 120, ":5: left out as a sum"),
        ("\n# Mobile\n" + GA4 + "häst,1,1\n", 121, ":7: a further table"),
        ("\nSearch term,Sessions\nhäst,1\n", 120, ":6: a table with other columns"),
    ],
)
def test_a_doubtful_row_or_table_is_pointed_out(write, more, häst, warning):
    log = read_logs([write(GA4 + ROWS + more)])
    assert log.counts == COUNTS | {"häst": häst}
    assert warning in log.warnings[0]


@pytest.mark.parametrize(
    ("header", "choice"),
    [
        ("query,Januari,Februari\n", "januari"),
        ("Search term,Sessions,Total users\n", "Sessions"),
        ("Top queries,Last 28 days Clicks,Previous 28 days Clicks\n", "Last 28 days Clicks"),
        ("query,count,count\n", "2"),
        ("query,hits,year\n", "hits"),
        ("", "2"),
    ],
)
def test_an_unclear_count_is_asked_for(write, header, choice):
    path = write(header + ROWS)
    with pytest.raises(InputError, match=r"column 2.*--count-column"):
        read_logs([path])
    assert read_logs([path], count_column=choice).counts == COUNTS
    assert read_logs([path], count_column="none").counts == dict.fromkeys(COUNTS, 1)


def test_words_and_counts_are_read_under_unknown_labels(write):
    log = read_logs([write(BANNER + "Suchbegriff,Anzahl\nhäst,120\nhafwer,30\nxqzzy,5\n")])
    assert (log.counts, log.unreadable) == (COUNTS, 1)


def test_ranks_are_not_taken_for_counts(write):
    with pytest.raises(InputError, match="--count-column"):
        read_logs([write("1,häst\n2,hafwer\n3,xqzzy\n")])


def test_the_chosen_count_goes_before_a_known_one(index, write):
    assert replay(DATA / "log-gsc.csv", index, count_column="impressions").queries == 4550
    line = write('{"query": "tid", "count": 2, "times": 7}\n')
    assert read_logs([line], count_column="times").counts == {"tid": 7}


@pytest.mark.parametrize(
    "content",
    [GA4 + ROWS, "häst\n", '{"query": "häst"}\n', '{"query": "häst", "count": 2}\n', "  2 häst\n"],
)
def test_a_count_column_that_is_not_there_is_refused(write, content):
    with pytest.raises(InputError, match="--count-column Clicks"):
        read_logs([write(content)], count_column="Clicks")


@pytest.mark.parametrize(
    ("content", "warnings"),
    [
        ("query,status\ntid,200\nhus,200\n", 0),
        ("time,query,clicks\n10:00:01,tid,0\n10:00:02,hus,3\n", 1),
        ("query,hits\ntid,4\nhus,2\ntid,4\n", 1),
    ],
)
def test_a_row_for_each_search_needs_no_count(write, content, warnings):
    log = read_logs([write(content)])
    assert (log.counts["hus"], len(log.warnings)) == (1, warnings)


@pytest.mark.parametrize(
    "content",
    [BANNER + DAYS, BANNER + "Events,Users\n9,8\n", "Country,Clicks,Impressions\nSweden,9,90\n"],
)
def test_an_export_of_something_else_is_refused(write, content):
    with pytest.raises(InputError, match="which column holds the query"):
        read_logs([write(content)])


def test_a_stray_swedish_letter_is_read():
    log = read_logs([DATA / "log-stray-byte.csv"])
    assert (log.counts, log.warnings) == ({"häst": 10, "församling": 4, "förköp": 7}, [])


def test_another_stray_byte_is_pointed_out_and_makes_no_query(tmp_path):
    path = tmp_path / "log-stray-byte.csv"
    path.write_bytes((DATA / path.name).read_bytes().replace(b"\xf6", b"\xc3"))
    log = read_logs([path])
    assert (log.counts, log.unreadable) == ({"häst": 10, "församling": 4}, 1)
    assert "log-stray-byte.csv:4: " in log.warnings[0] and "--encoding" in log.warnings[0]


def test_search_console_in_json_counts_clicks(write):
    log = read_logs([write('{"query": "häst", "clicks": 120, "impressions": 900}\n')])
    assert (log.counts, log.warnings) == ({"häst": 120}, [])


@pytest.mark.parametrize(
    ("content", "column"),
    [
        ('{"query": "häst", "ggr": 120}\n{"query": "av allt", "ggr": 5}\n', "ggr"),
        ("häst 120\nav allt 5\n", "2"),
    ],
)
def test_a_number_that_may_be_the_count_is_pointed_out(write, content, column):
    path = write(content)
    log = read_logs([path])
    assert log.counts.total() == 2
    assert len(log.warnings) == 1 and "--count-column" in log.warnings[0]
    log = read_logs([path], count_column=column)
    assert (log.counts, log.warnings) == ({"häst": 120, "av allt": 5}, [])


@pytest.mark.parametrize(
    "content", ['{\n  "rows": [\n    "häst"\n  ]\n}\n', '<?xml version="1.0"?>\n<result/>\n']
)
def test_a_report_in_json_or_xml_is_not_taken_for_queries(write, content):
    with pytest.raises(InputError, match="export the report as CSV"):
        read_logs([write(content)])
