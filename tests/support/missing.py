import os

import pytest


def give_up(reason):
    """Skips a test that lacks its data or program. CI has them all, so there it fails."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
