import sys

import pytest

from saob_search.language.sheet import table_files


def forget_tables():
    for name, module in list(sys.modules.items()):
        if name.startswith(("saob_search.language.", "saob_search.morphology.")):
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and value is not table_files:
                    value.cache_clear()


@pytest.fixture
def rewrite(tmp_path):
    """Puts `change(text)`, which may be bytes, in the place of a shipped table."""

    def rewrite(name, change):
        changed = change(table_files()[name].read_text(encoding="utf-8"))
        path = tmp_path / name
        path.write_bytes(changed if isinstance(changed, bytes) else changed.encode())
        table_files()[name] = path
        forget_tables()

    yield rewrite
    table_files.cache_clear()
    forget_tables()
