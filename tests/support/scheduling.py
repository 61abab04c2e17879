"""Which tests are slow, and which must not run side by side. Their fixtures tell, mostly."""

import pytest

_SERVER_FIXTURES = {"elasticsearch_url", "start_elasticsearch"}
_SERVER_LOAD_FIXTURES = {"start_elasticsearch", "default_index_on_server"}
_SLOW_FIXTURES = {"default_index", "chromium"}
_SLOW_PATHS = (
    "tests/dictionary/test_default.py",
    "tests/evaluation/",
    "tests/failures/",
    "tests/fit/",
    # These use the default index without its fixture.
    "tests/dictionary/test_cases.py",
    "tests/reading/test_read_command.py::test_names_are_listed",
)


def mark(item):
    fixtures = set(getattr(item, "fixturenames", ()))
    path = item.nodeid.partition("::")[0]
    if fixtures & _SERVER_FIXTURES:
        item.add_marker(pytest.mark.elasticsearch)
    needs_server = item.get_closest_marker("elasticsearch") is not None
    if needs_server or fixtures & _SLOW_FIXTURES or item.nodeid.startswith(_SLOW_PATHS):
        item.add_marker(pytest.mark.slow)

    # Starting a server or filling one takes every core, and some failure tests give a server only
    # seconds to answer. So one process runs all of those in turn. Other tests are shared out by
    # the file, which makes a module's fixtures once.
    takes_turns = fixtures & _SERVER_LOAD_FIXTURES or (needs_server and "/failures/" in path)
    item.add_marker(pytest.mark.xdist_group("servers" if takes_turns else path))
