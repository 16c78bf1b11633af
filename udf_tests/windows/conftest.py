import os
import sys

import pytest

from ..hosts.conftest import small_site  # noqa: F401 (a fixture)
from .com import running_excel


@pytest.fixture(scope="session")
def wine():
    """Skips where Wine is absent; in CI, fails instead."""
    if sys.platform != "linux":
        pytest.skip("needs Wine on Linux")
    from .image import missing_tools

    if missing := missing_tools():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {', '.join(missing)}")


@pytest.fixture(scope="session")
def windows(wine):
    """Windows with the package in a virtual environment, and the add-in installed."""
    from .rig import fresh_windows

    with fresh_windows() as windows:
        installing = windows.xlemissions("install", "excel")
        assert installing.returncode == 0, installing.stderr
        yield windows


@pytest.fixture(scope="session")
def excel(windows):
    with running_excel(windows) as excel:
        yield excel


@pytest.fixture(scope="session")
def bundle(wine):
    """The bundle, unpacked on a Windows of its own that has no Python."""
    from .bundled import unpacked_bundle

    with unpacked_bundle() as bundle:
        yield bundle


@pytest.fixture
def installed(bundle):
    bundle.install()
    return bundle
