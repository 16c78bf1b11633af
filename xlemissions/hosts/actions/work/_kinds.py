"""Asking for kinds of source."""

from collections.abc import Container, Mapping

from ....core.text import Text
from ....site.sources import all_sources
from ....site.sources.direct_entry import GIVEN
from ..host import Host, Refusal

BUILDING = Text("Building the workbook…", "Создание книги…")

_WHICH = Text(
    "Which kinds of source? Each gets a sheet.",
    "Выберите виды источников. Для каждого будет создан лист.",
)
_HAS_ALL = Text("The workbook has every kind of source.", "В книге уже есть все виды источников.")


def in_order(titles: Mapping[str, Text], host: Host) -> dict[str, Text]:
    return dict(sorted(titles.items(), key=lambda item: item[1].say(host.lang).casefold()))


def ask_kinds(host: Host, present: Container[str]) -> list[str]:
    """Every workbook has the sheet of given figures, so that one is not offered."""
    sources = (each for each in all_sources().values() if each is not GIVEN)
    if not (titles := {each.key: each.title for each in sources if each.key not in present}):
        raise Refusal(_HAS_ALL)
    return host.choose_many(_WHICH, in_order(titles, host))
