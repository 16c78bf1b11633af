"""What the actions share that end in a rebuilt copy of the site's workbook."""

from collections.abc import Iterable
from pathlib import Path

from ....core.text import Text
from ....files.package import Package
from ....files.portable.added_sheets import is_added
from ....files.template_totals import check_format, is_site, template_format
from ....files.workbook import Workbook
from ....sheets import format_1, reading
from ....sheets.rebuilding import rebuild
from ....site.record import Site
from ..host import Host, Refusal
from ..saving import ask_output, deliver
from ..table import button
from ._kinds import BUILDING

_NOT_A_SITE = Text(
    "This is not a site's workbook. Start one with {button}.",
    "Это не книга объекта. Создайте ее командой {button}.",
).format(button=button("new_site"))


class SiteBook:
    """The open workbook, read by its saved values: that is soon done, and enough to ask about."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self.book = Workbook(Package.open_to_read(host.snapshot()))
        check_format(self.book)
        if not is_site(self.book):
            raise Refusal(_NOT_A_SITE)
        self.is_portable = any(map(is_added, self.book.sheets.values()))

    def site(self) -> Site:
        read = format_1.read if template_format(self.book) == 1 else reading.read
        return read(self.book, self.book.value).site

    def rebuild(
        self,
        stem: str,
        *,
        added: Iterable[str] = (),
        rows: int | None = None,
        year: int | None = None,
    ) -> None:
        """Writes and opens a copy of the same edition and language."""
        host = self._host
        output = ask_output(host, stem)
        host.progress(BUILDING)
        result = rebuild(
            [Path(self.book.path)],
            output,
            added=added,
            rows=rows,
            year=year,
            portable=self.is_portable,
            fallback=host.lang,
        )
        deliver(host, output, result.content, result.messages)
