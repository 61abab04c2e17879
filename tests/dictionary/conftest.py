import pytest

from saob_search.dictionary.read import read_articles


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def read(tmp_path, warnings):
    """Save `content` as a file called `name`, and read its articles."""

    def read(name, content, saved_as="utf-8", **options):
        path = tmp_path / name
        path.write_bytes(content.encode(saved_as))
        return list(read_articles(path, warn=warnings.append, **options))

    return read
