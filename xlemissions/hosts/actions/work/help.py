"""Says what the buttons do, or opens the workbook that tests every function."""

from .... import __version__
from ....core.text import Text
from ... import selfcheck
from ..host import Host
from ..saving import ask_output, deliver
from ..table import ACTIONS

_WHICH = Text("xlemissions {version}", "xlemissions {version}").format(version=__version__)
_HELP = Text("Help: what each button does", "Справка: что делает каждая команда")
_TEST = Text("Self-check: test every function here", "Самопроверка: проверить работу всех функций")
_NAME = Text("Self-check", "Самопроверка")
_BUILDING = Text("Preparing the self-check…", "Подготовка самопроверки…")
_WAY = Text(
    "Start a site and fill in the yellow cells, a row for each source. Check the workbook, then "
    "make the report and the forms.\n\nThe buttons see the workbook as it is now, saved or not. "
    "Only adding rows changes it; everything else goes into a new file.",
    "Создайте объект и заполните желтые ячейки: по строке на источник. Проверьте книгу, затем "
    "создайте отчет и формы.\n\nКоманды работают с книгой в ее текущем виде, даже несохраненной. "
    "Меняет ее только добавление строк; все остальное записывается в новый файл.",
)
_LINE = Text("\n{label}\n{tip}", "\n{label}\n{tip}")


def run(host: Host) -> None:
    if host.choose(_WHICH, {"help": _HELP, "test": _TEST}) == "help":
        host.text([_WAY, *(_LINE.format(label=a.label, tip=a.tip) for a in ACTIONS.values())])
        return
    output = ask_output(host, _NAME.say(host.lang))
    host.progress(_BUILDING)
    deliver(host, output, selfcheck.build(host.lang))
