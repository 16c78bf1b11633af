import os
import sys

import pytest

from .com import running_excel


@pytest.fixture(scope="session")
def windows():
    """Windows with the add-in installed. Skips where Wine is absent; in CI, fails instead."""
    if sys.platform != "linux":
        pytest.skip("needs Wine on Linux")
    from .image import missing_tools
    from .rig import fresh_windows

    if missing := missing_tools():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {', '.join(missing)}")
    with fresh_windows() as windows:
        installing = windows.xlemissions("install", "excel")
        assert installing.returncode == 0, installing.stderr
        yield windows


@pytest.fixture(scope="session")
def excel(windows):
    with running_excel(windows) as excel:
        yield excel
