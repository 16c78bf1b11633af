"""`python -m udf_tests.windows ARGUMENTS` runs Windows Python, with the package, in this folder."""

import sys
from pathlib import Path

from .rig import fresh_windows

with fresh_windows() as windows:
    done = windows.python(*sys.argv[1:], cwd=Path.cwd(), timeout=1800)
print(done.stdout, end="")
print(done.stderr, end="", file=sys.stderr)
sys.exit(done.returncode)
