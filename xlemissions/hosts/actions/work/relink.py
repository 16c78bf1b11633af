"""Makes a copy whose calls have their plain names, with no path of another PC."""

from ....core.text import Text
from ....files.relink import relink
from ....files.workbook import Workbook
from ..host import Host
from ..saving import ask_output, deliver, named_after

_SOUND = Text("Nothing needs repair.", "Исправлять нечего.")
_ENDING = Text("repaired", "исправлено")


def run(host: Host) -> None:
    snapshot = host.snapshot()
    content, calls, links = relink(Workbook.open(snapshot))
    if calls or links:
        suffix = ".xlsm" if snapshot.suffix.lower() == ".xlsm" else ".xlsx"
        deliver(host, ask_output(host, named_after(host, _ENDING), suffix), content)
    else:
        host.message(_SOUND)
