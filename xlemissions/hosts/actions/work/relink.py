"""Makes a copy whose calls have their plain names, with no path of another PC."""

from ....core.text import Text
from ....files.package import Package
from ....files.relink import relink
from ....files.workbook import Workbook
from ..host import Host
from ..saving import ask_output, deliver, named_after, suffix_of_copy

_SOUND = Text("Nothing needs repair.", "Исправлять нечего.")
_ENDING = Text("repaired", "исправлено")


def run(host: Host) -> None:
    snapshot = host.snapshot()
    content, calls, links = relink(Workbook(Package.open_to_read(snapshot)))
    if calls or links:
        output = ask_output(host, named_after(host, _ENDING), suffix_of_copy(snapshot))
        deliver(host, output, content)
    else:
        host.message(_SOUND)
