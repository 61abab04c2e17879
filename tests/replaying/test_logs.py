import gzip

import pytest

from saob_search import InputError
from saob_search.replaying.logs import read_logs

CLIENT = "203.0.113.7"


def access(target, referer="-"):
    return (
        f'{CLIENT} - anna [20/Dec/2025:10:00:00 +0100] "GET {target} HTTP/1.1" 200 5 '
        f'"{referer}" "Mozilla/5.0"\n'
    )


@pytest.mark.parametrize(
    "content",
    [
        "tjänst\n\nTJÄNST\nord\n",
        "query\ntjänst\ntjänst\nord\n",
        '"tjänst"\n"tjänst"\n"ord"\n',
        "tjänst\t2\nord\t1\n",
        "query,count\ntjänst,2.00E+00\nord,1\nTotalt,3\n",
        "2,tjänst\n1,ord\n",
        "      2 tjänst\n      1 ord\n",
        "Sökningar i maj\n\nOrd;Antal\ntjänst;2,0\nord;1\nnoll;0\n".encode("cp1252"),
        f"ip,query,count\n{CLIENT},tjänst,2\n{CLIENT},ord,1\n".encode("utf-16"),
        "url,count\n/artikel/?seek=tj%C3%A4nst,2\n/?seek=ord,1\n/om/,9\n",
        '{"query": "tja\\u0308nst", "count": 2}\n{"seek": "ord", "n": 10}\n{"event": "up"}\n',
        '{"request": "GET /?seek=tj%E4nst HTTP/1.1", "count": 2}\n{"query": "seek=ord&user=a"}\n',
        gzip.compress((access("/?seek=tj%C3%A4nst") * 2 + access("/?a=1&seek=ord")).encode()),
    ],
)
def test_every_format_gives_the_same_counts(write, content):
    log = read_logs([write(content)])
    assert (log.counts, log.warnings) == ({"tjänst": 2, "ord": 1}, [])


@pytest.mark.parametrize("value", ["p%C3%A5+tok", "p%E5%20tok", r"p\xc3\xa5 tok", "p%u00E5+tok"])
def test_a_parameter_is_utf8_or_latin1(write, value):
    log = read_logs([write(access(f"/?faq=1&q={value}&seek=no"))], parameter="q")
    assert log.counts == {"på tok": 1}


@pytest.mark.parametrize("count", ["1234", "1 234", '"1,234"', "1.234", "1234.0"])
def test_counts_are_read_as_spreadsheets_write_them(write, count):
    assert read_logs([write(f"query,count\ntid,{count}\n")]).counts == {"tid": 1234}


def test_a_referer_or_a_broken_line_gives_no_query(write):
    whole = access("/style.css", referer="https://example.org/?seek=secret")
    cut = access("/?seek=secret").partition(" HTTP")[0]
    lines = [
        access("/?seek=tid"),
        whole,
        whole.replace("GET /style.css HTTP/1.1", "-"),
        access("/login?next=/?seek=secret"),
        cut + "\n",
        cut + whole,
        whole[whole.index('"https') :],
        f"anna {CLIENT}\n",
    ]
    log = read_logs([write("".join(lines))])
    assert (log.counts, log.without_query, log.unreadable) == ({"tid": 1}, 2, 5)
    assert ":3: the first of 5 lines" in log.warnings[0]


@pytest.mark.parametrize(
    "content",
    [
        "tid\n" * 9 + access("/?seek=x"),
        "tid\n" * 9 + "2001:db8::1 hus\n",
        "query,user,count\ntid,bo,9\nanna,1\n",
        "query,count\ntid,9\nhus,anna\n",
        f"query,count\ntid,9\n{CLIENT},1\n",
        '{"query": "tid", "count": 9}\n{"user": "anna", "query": "hu\n',
        '{"query": "tid", "count": 9}\n{"query": {"user": "anna"}}\n',
    ],
)
def test_a_malformed_line_is_counted_and_never_quoted(write, content):
    log = read_logs([write(content)])
    assert (log.counts, log.unreadable) == ({"tid": 9}, 1)
    assert CLIENT not in log.warnings[0] and "anna" not in log.warnings[0]


@pytest.mark.parametrize(
    "content",
    ["anna\ttid\tx\nbo\thus\ty\n", "#Fields: c-ip\n" + f"2025-12-20 10:00:00 {CLIENT} tid\n" * 2],
)
def test_a_log_of_unknown_fields_is_refused(write, content):
    with pytest.raises(InputError, match="--format") as refusal:
        read_logs([write(content)])
    assert CLIENT not in str(refusal.value)


def test_a_json_array_is_not_read_as_lines(write):
    with pytest.raises(InputError, match="JSON Lines"):
        read_logs([write('[\n {\n  "user": "anna",\n  "query": "tid"\n }\n]\n')])


def test_a_wrong_parameter_is_pointed_out(write):
    with pytest.raises(InputError, match="--parameter"):
        read_logs([write(access("/?q=tid"))])


def test_bytes_that_are_no_text_do_not_stop_a_log(write):
    assert read_logs([write("tjänst".encode() + b"\xff\ntid\n")]).counts["tid"] == 1
