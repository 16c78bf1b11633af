"""Makes a copy of a site for another reporting year."""

import re
from datetime import date

from ....core.text import Text
from ....site.tables import YEAR
from ..host import Host
from ..saving import named_after
from ._rebuilding import SiteBook

_WHICH = Text("For which year is the copy?", "На какой год сделать копию?")


def run(host: Host) -> None:
    opened = SiteBook(host)
    written = re.match(r"\d{4}\b", str(opened.site().year).strip())
    last = int(written[0]) if written else date.today().year
    year = host.number(_WHICH, last + 1, int(YEAR.low), int(YEAR.high))
    stem, renamed = re.subn(rf"(?<!\d){last}(?!\d)", str(year), named_after(host))
    opened.rebuild(stem if renamed else named_after(host, year), year=year)
