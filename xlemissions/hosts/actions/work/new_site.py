"""Starts a workbook from a preset, or from the kinds of source that the user picks."""

from ....core.text import Text
from ....sheets.build import finish, lay_out
from ....site.adding_kinds import with_kinds
from ....site.facilities import facility, kinds
from ....site.record import Site
from ..host import Host
from ..saving import ask_output, deliver
from ._kinds import BUILDING, ask_kinds, in_order

_WHICH = Text("What kind of site is it?", "Выберите тип объекта:")
_EMPTY = Text("Empty site: I choose the kinds of source", "Пустой объект: выбрать виды источников")
_SAMPLE = Text(
    "Fill the workbook with a sample site, to show how it is used?",
    "Заполнить книгу примером, чтобы было видно, как с ней работать?",
)
_NAME = Text("Site", "Объект")


def run(host: Host) -> None:
    presets = in_order({kind: facility(kind).title for kind in kinds()}, host)
    if kind := host.choose(_WHICH, {"": _EMPTY, **presets}):
        site = facility(kind).site(host.lang, empty=not host.confirm(_SAMPLE))
    else:
        site = with_kinds(Site(), ask_kinds(host, present=()))
    output = ask_output(host, presets.get(kind, _NAME).say(host.lang))
    host.progress(BUILDING)
    deliver(host, output, finish(lay_out(site, host.lang)))
