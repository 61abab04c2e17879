import pytest

from saob_search import build_index

HEADWORDS = """\
headword\tword_class\tforms
tid\tsbst.\t(-ij-, -dh)
tjänst\tsbst.\t
tak\tsbst.\t
sten\tsbst.\t
kyrka\tsbst.\t
"""


@pytest.fixture
def write(tmp_path):
    def write(content, name="list.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def small(write, target):
    """Five headwords, on each engine."""
    build_index(write(HEADWORDS, "dictionary.tsv"), target)
    return target


@pytest.fixture
def small_file(write, tmp_path):
    build_index(write(HEADWORDS, "dictionary.tsv"), tmp_path / "small.sqlite")
    return tmp_path / "small.sqlite"
