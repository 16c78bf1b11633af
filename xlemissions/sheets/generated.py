"""Writing the generated workbooks of a checkout, under the current folder."""

from collections.abc import Callable
from pathlib import Path

from ..core.text import LANGUAGES, Lang
from ..files.output import write_atomically


def write_in_each_language(folder: str, name: str, build: Callable[[Lang], bytes]) -> None:
    for lang in LANGUAGES:
        path = Path(folder, lang, f"{name}.xlsx")
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, build(lang))
        print(path)
