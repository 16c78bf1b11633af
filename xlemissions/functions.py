"""Every function that a cell can call. Hosts, help and the reference are generated from it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from .core import cells, services
from .core.documents import Source
from .core.formula import FORMULAS, Argument, Formula
from .core.kinds import Kind, Words
from .core.text import Text


@dataclass(frozen=True)
class Service:
    """A cell function that is not a formula, described the same way as one."""

    name: str
    summary: Text
    arguments: tuple[Argument, ...]
    example: tuple[Any, ...]
    compute: Callable[[Sequence[Any]], Any]
    result: Kind = Words("", "Text", "Текст")
    sources: tuple[Source, ...] = ()
    family: str = "service"

    @cached_property
    def in_russian(self) -> "Service":
        assert isinstance(self.compute, partial)
        summary = Text(
            f"{self.summary.en[:-1]}, in Russian.", f"{self.summary.ru[:-1]}, по-русски."
        )
        compute = partial(self.compute.func, "ru")
        return Service(f"{self.name}_RU", summary, self.arguments, self.example, compute)


Function = Formula | Service

FAMILIES = {
    "gas": Text("Gas and air", "Свойства газа и воздуха"),
    "emissions": Text("Annual totals and nitrogen oxides", "Валовый выброс и оксиды азота"),
    "flares": Text("Flares", "Факельные установки"),
    "tanks": Text("Tanks", "Резервуары"),
    "venting": Text("Venting and purging", "Стравливание и продувки"),
    "wells": Text("Wells and degassing", "Скважины и дегазация"),
    "networks": Text("Distribution networks", "Газораспределительные сети"),
    "leaks": Text("Leaks", "Утечки"),
    "additives": Text("Odorant and alcohols", "Одорант и спирты"),
    "engines": Text("Turbines and gas engines", "Газотурбинные и газопоршневые агрегаты"),
    "combustion": Text("Heaters, boilers and diesels", "Печи, котлы и дизельные установки"),
    "regulation": Text("Limits and norms", "Нормирование"),
    "dispersion": Text("Dispersion (screening)", "Рассеивание (оценочный расчет)"),
    "service": Text("Checks, explanations and tables", "Проверка, пояснения и таблицы"),
}

_CHECK = Service(
    "EMIS_CHECK",
    Text(
        "Says OK, or what is wrong with a call, or the warning that applies.",
        "Возвращает OK, причину ошибки в вызове функции или предупреждение.",
    ),
    (services.FUNCTION, *services.PASSED_ON),
    ("Z_FACTOR", 5, 283),
    partial(services.check, "en"),
)
_EXPLAIN = Service(
    "EMIS_EXPLAIN",
    Text(
        "The worked steps of a call, with document and formula numbers.",
        "Ход расчета со ссылками на документ и номера формул.",
    ),
    (services.FUNCTION, *services.PASSED_ON),
    ("Z_FACTOR", 5.5, 288),
    partial(services.explain, "en"),
)
_TABLE = Service(
    "EMIS_TABLE",
    Text(
        "A document's table by name: whole, one column, or one cell by the values of its "
        "leading columns.",
        "Таблица документа по имени: целиком, один столбец или одна ячейка по значениям "
        "первых столбцов.",
    ),
    (services.TABLE, services.COLUMN, *services.KEYS),
    ("tkp/compressibility", "z", 5, 283),
    services.read_table,
    Words("", "Table values", "Значения из таблицы"),
)

_SERVICES = {
    each.name: each for each in (_CHECK, _CHECK.in_russian, _EXPLAIN, _EXPLAIN.in_russian, _TABLE)
}


class _Functions(Mapping[str, Function]):
    """The services and the formulas together, in the order of their names."""

    def __getitem__(self, name: str) -> Function:
        return _SERVICES.get(name) or FORMULAS[name]

    def __contains__(self, name: object) -> bool:
        return name in _SERVICES or name in FORMULAS

    def __iter__(self) -> Iterator[str]:
        return iter(sorted([*_SERVICES, *FORMULAS]))

    def __len__(self) -> int:
        return len(_SERVICES) + len(FORMULAS)


FUNCTIONS = _Functions()


def call(name: str, arguments: Sequence[Any], doubts: list[Text] | None = None) -> Any:
    """What a cell shows for `=NAME(arguments)`; see `core.cells` for the values."""
    function = FUNCTIONS[name]
    if isinstance(function, Formula):
        return cells.call(function, arguments, doubts)
    return cells.guarded(function.compute, arguments)


def call_text(name: str, arguments: Sequence[Any]) -> str:
    """A cell formula with literal arguments, such as `=Z_FACTOR(5,283)`."""
    return f"={name}({','.join(map(cells.literal, arguments))})"


def signature(function: Function) -> str:
    """`NAME(a, b, [c])`"""
    names = [each.name if each.required else f"[{each.name}]" for each in function.arguments]
    shown = [*names[:3], "…"] if function.arguments[1:] == services.PASSED_ON else names
    return f"{function.name}({', '.join(shown)})"
