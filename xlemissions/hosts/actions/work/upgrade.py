"""Moves a site into a fresh workbook of the current template."""

from ..host import Host
from ..saving import named_after
from ._rebuilding import SiteBook


def run(host: Host) -> None:
    SiteBook(host).rebuild(named_after(host))
