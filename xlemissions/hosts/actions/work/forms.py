"""Writes the inventory tables, form 2-ТП and the fee."""

from ....core.text import Text
from ....papers.forms.command import make_forms
from ..host import Host
from ..saving import ask_output, deliver, named_after

_ENDING = Text("forms", "формы")
_WRITING = Text("Filling in the forms…", "Заполнение форм…")


def run(host: Host) -> None:
    snapshot = host.snapshot()
    output = ask_output(host, named_after(host, _ENDING))
    host.progress(_WRITING)
    outcome = make_forms(snapshot, output, fallback=host.lang)
    deliver(host, output, outcome.content, outcome.messages)
