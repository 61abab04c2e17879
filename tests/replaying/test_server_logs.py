"""W3C logs, and the JSON that web servers write."""

from pathlib import Path

import pytest

from saob_search import InputError
from saob_search.replaying.entries import describe_sources
from saob_search.replaying.logs import read_logs

DATA = Path(__file__).parent / "data"
QUIET = "#Fields: c-ip cs-uri-query\n192.0.2.9 -\n"


@pytest.mark.parametrize(
    ("file", "queries", "column"),
    [
        ("log-iis.log", ["häst", "hafwer"], "cs-uri-query"),
        ("log-cloudfront.log", ["häst", "hafwer"], "cs-uri-query"),
        ("log-caddy.jsonl", ["häst"], "request.uri"),
        ("log-traefik.jsonl", ["häst"], "RequestPath"),
        ("log-nginx-args.jsonl", ["häst"], "args"),
    ],
)
def test_a_servers_log_gives_its_queries(file, queries, column):
    log = read_logs([DATA / file])
    assert (log.counts, log.warnings) == (dict.fromkeys(queries, 1), [])
    assert log.sources[0].query_column == column


def test_w3c_fields_may_change_and_a_referer_is_never_read(write):
    lines = [
        "#Fields: cs-uri-query cs(Referer)",
        "seek=100%2541 -",
        "- https://example.org/?seek=secret",
        "https://example.org/?seek=secret",
        "#Date: 2026-01-05 10:00:00",
        "#Fields: cs(User-Agent) cs-uri",
        '"A browser" /?seek=f%C3%B6rk%F6p',
    ]
    log = read_logs([write("\n".join(lines))])
    assert (log.counts, log.without_query, log.unreadable) == ({"100%41": 1, "förköp": 1}, 1, 1)


@pytest.mark.parametrize(
    "line",
    [
        '{"request": "GET /?seek=h%C3%A4st HTTP/2.0", "args": "-", "query": ""}',
        r'{"request_uri": "/?seek=h\xC3\xA4st"}',
        '{"uri": "/", "query_string": "debug&seek=h%E4st"}',
        '{"uri": "/", "arg_seek": "h%C3%A4st"}',
        '{"RequestPath": "/?a=1\\u0026seek=h%C3%A4st", "RequestCount": 77}',
        '{"url": {"path": "/", "query": "seek=h%C3%A4st"}}',
        '{"cs-uri-stem": "/", "cs-uri-query": "seek=h%25C3%25A4st"}',
        '{"label": "häst", "nb_visits": 1}',
    ],
)
def test_json_holds_the_query_under_many_names(write, line):
    style = '{"request": {"uri": "/a.css", "headers": {"Referer": ["/?seek=secret"]}}}'
    log = read_logs([write(f"{style}\n{line}\n")])
    assert (log.counts, log.without_query, log.warnings) == ({"häst": 1}, 1, [])


def test_a_nested_field_is_named_with_a_dot(write):
    log = read_logs([write('{"params": {"text": "häst"}}\n')], parameter="params.text")
    assert log.counts == {"häst": 1}


@pytest.mark.parametrize("content", [QUIET, '{"event": "up"}\n', "query,count\n", "/om/\n"])
def test_a_log_with_no_query_is_an_error_also_beside_a_good_one(write, content):
    with pytest.raises(InputError, match=r"none\.log: found no query.*--parameter"):
        read_logs([DATA / "log-ga4.csv", write(content, "none.log")])


def test_a_quiet_hour_among_a_servers_logs_is_no_error(write):
    log = read_logs([write(QUIET, "quiet.log"), DATA / "log-iis.log"])
    assert log.counts.total() == 2 and "quiet.log: found no query" in log.warnings[0]
    [note] = describe_sources(log.sources)
    assert note.endswith("and 1 more (w3c, queries from “cs-uri-query”, one search a line)")
