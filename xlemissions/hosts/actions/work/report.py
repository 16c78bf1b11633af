"""Writes the calculation report."""

from ....core.text import Text
from ....papers.report.command import make_report
from ..host import Host
from ..saving import ask_output, deliver, named_after

_ENDING = Text("report", "отчет")
_WRITING = Text("Writing the report…", "Подготовка отчета…")


def run(host: Host) -> None:
    snapshot = host.snapshot()
    output = ask_output(host, named_after(host, _ENDING), ".docx")
    host.progress(_WRITING)
    outcome = make_report(snapshot, output, fallback=host.lang)
    deliver(host, output, outcome.content, outcome.messages)
