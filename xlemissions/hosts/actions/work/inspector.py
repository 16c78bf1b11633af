"""Makes the copy with plain formulas, which opens with no add-in."""

from ....core.text import Text
from ....files.package import Package
from ....files.workbook import Workbook
from ....papers import findings
from ....sheets.inspector import inspectors_copy
from ..host import Host
from ..saving import ask_output, deliver, named_after, suffix_of_copy

_ENDING = Text("for an inspector", "для инспектора")
_EXPORTING = Text("Turning the calls into plain formulas…", "Перевод функций в обычные формулы…")


def run(host: Host) -> None:
    snapshot = host.snapshot()
    book = Workbook(Package.open_to_read(snapshot))
    output = ask_output(host, named_after(host, _ENDING), suffix_of_copy(snapshot))
    host.progress(_EXPORTING)
    result = inspectors_copy(book, fallback=host.lang)
    deliver(host, output, result.content, list(findings.of_export(result)))
