import os
import shutil
import subprocess
import sys

import pytest

from tests.conftest import ROOT


@pytest.mark.parametrize(("ci", "summary"), [("", "2 skipped"), ("true", "2 errors")])
def test_missing_data_or_browser_skips_a_gate_but_fails_it_in_ci(tmp_path, ci, summary):
    tests = tmp_path / "checkout" / "tests"
    shutil.copytree(ROOT / "tests" / "support", tests / "support")
    shutil.copy(ROOT / "tests" / "conftest.py", tests)
    shutil.copy(ROOT / "pyproject.toml", tests.parent)
    (tests / "test_gates.py").write_text("def test_a(shared): ...\ndef test_b(chromium): ...\n")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "tests/test_gates.py"],
        cwd=tests.parent,
        env=os.environ | {"CI": ci, "PATH": ""},
        capture_output=True,
        text=True,
    )
    assert done.stdout.splitlines()[-1].startswith(summary)
    assert bool(done.returncode) == bool(ci)
