"""Makes a copy of a site with sheets for more kinds of source."""

from ..host import Host
from ..saving import named_after
from ._kinds import ask_kinds
from ._rebuilding import SiteBook


def run(host: Host) -> None:
    opened = SiteBook(host)
    added = ask_kinds(host, present=opened.site().sources)
    opened.rebuild(named_after(host), added=added)
