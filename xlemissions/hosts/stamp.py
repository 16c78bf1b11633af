"""What an add-in or extension is built for, and how it starts Python."""

import hashlib
import site
import sys
from pathlib import Path
from typing import NamedTuple

from .. import __version__
from ..functions import FUNCTIONS

_FLAGS = ("-E", "-P")
"""Neither the office program's own PYTHONHOME nor its current folder decides what is imported."""


def _folder() -> str:
    folder = Path(__file__).resolve().parents[2]
    usual = [*site.getsitepackages(), site.getusersitepackages()]
    return "" if any(Path(each).resolve() == folder for each in usual) else str(folder)


class Stamp(NamedTuple):
    """`folder` holds the package; it is empty where Python finds the package unaided."""

    interpreter: str
    folder: str
    version: str
    signatures: str

    @classmethod
    def current(cls) -> "Stamp":
        signatures = [
            (name, [(each.name, each.required) for each in function.arguments])
            for name, function in FUNCTIONS.items()
        ]
        digest = hashlib.sha256(repr(signatures).encode()).hexdigest()[:16]
        return cls(sys.executable, _folder(), __version__, digest)

    @property
    def can_start(self) -> bool:
        return Path(self.interpreter).is_file() and Path(self.folder).is_dir()

    def command(self, statements: str) -> list[str]:
        """A command that runs `statements` with the package importable.

        The folder is spelled in hexadecimal, which no shell or code page can damage.
        """
        if self.folder:
            folder = f"bytes.fromhex('{self.folder.encode().hex()}').decode()"
            statements = f"import sys;sys.path.insert(0,{folder});{statements}"
        return [self.interpreter, *_FLAGS, "-c", statements]


def command(statements: str) -> list[str]:
    """Gives `Stamp.current().command` without loading every function for its signature."""
    return Stamp(sys.executable, _folder(), __version__, "").command(statements)
