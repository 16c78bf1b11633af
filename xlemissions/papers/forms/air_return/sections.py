"""The sections of form 2-ТП: their rows and their columns."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ....core.text import Text
from ...rounding import rounded
from ..columns import Column, Live, Table, Value, under, unknown
from .figures import DECIMALS, GASES


class Entry(NamedTuple):
    """A row of a section. `figures` is what `AirReturn` gives for it."""

    row: str
    code: str
    name: Text | None
    figures: Any = None


_SO2, _CO = Text("sulphur dioxide", "диоксид серы"), Text("carbon monoxide", "оксид углерода")
_NOX = Text("nitrogen oxides (as NO2)", "оксиды азота (в пересчете на NO2)")

ROWS_1 = (
    Entry("101", "0001", Text("Total (102 + 103)", "Всего (102 + 103)")),
    Entry("102", "0002", Text("of it: solids", "в том числе: твердые")),
    Entry(
        "103", "0004", Text("gases and liquids (104 - 109)", "газообразные и жидкие (104 - 109)")
    ),
    Entry("104", "0330", Text(f"of them: {_SO2.en}", f"из них: {_SO2.ru}")),
    Entry("105", "0337", _CO),
    Entry("106", "0012", _NOX),
    Entry(
        "107",
        "0401",
        Text(
            "hydrocarbons (without volatile organic compounds)",
            "углеводороды (без летучих органических соединений)",
        ),
    ),
    Entry(
        "108",
        "0006",
        Text("volatile organic compounds (VOC)", "летучие органические соединения (ЛОС)"),
    ),
    Entry("109", "0005", Text("other gases and liquids", "прочие газообразные и жидкие")),
)
ROWS_3 = (
    Entry("301", "", Text("Total", "Всего")),
    Entry("302", "", Text("with a permitted limit", "с установленными нормативами (ПДВ)")),
    Entry("303", "", Text("with a temporary limit", "с временно согласованными выбросами (ВСВ)")),
)
ROWS_4 = tuple(Entry(str(row), "", None) for row in range(401, 406))
ROWS_5 = (
    Entry("501", "0002", Text("Solids", "Твердые вещества")),
    Entry("502", "0330", Text("Sulphur dioxide", "Диоксид серы")),
    Entry("503", "0337", Text("Carbon monoxide", "Оксид углерода")),
    Entry("504", "0012", Text("Nitrogen oxides (as NO2)", "Оксиды азота (в пересчете на NO2)")),
    Entry(
        "505",
        "0007",
        Text(
            "Hydrocarbons with VOC (without methane)", "Углеводороды с учетом ЛОС (исключая метан)"
        ),
    ),
)

_SUMS = {
    "101": "ROUND({this[102]}+{this[103]},3)",
    "103": f"ROUND(SUM({{this[{GASES[0]}]}}:{{this[{GASES[-1]}]}}),3)",
}
_FIGURE = 13.5

_ROW = Column[Entry](Text("Row No.", "№ строки"), 6.5, lambda e: e.row, "code", number="А")
_CODE = Column[Entry](
    Text("Pollutant code", "Код вещества"), 8.5, lambda e: e.code, "code", number="1"
)


def _name(heading: Text, span: int = 1) -> Column[Entry]:
    return Column(heading, 24, lambda e: e.name, number="Б", span=span)


def _tonnes(
    heading: Text,
    number: int,
    key: str,
    value: Callable[[Entry], Value | Live],
    span: int = 1,
    note: Text | None = None,
) -> Column[Entry]:
    return Column(
        heading, _FIGURE, value, "tonnes", key=key, number=str(number), span=span, note=note
    )


def _of_balance(heading: Text, number: int, key: str, formula: str = "") -> Column[Entry]:
    def value(entry: Entry) -> Live:
        return Live(_SUMS.get(entry.row, formula), rounded(getattr(entry.figures, key), DECIMALS))

    return _tonnes(heading, number, key, value)


def _label(entry: Entry) -> str:
    return entry.row


_POLLUTANTS = Text("Pollutants", "Загрязняющие вещества")
_UNTREATED = Text("Emitted without cleaning", "Выбрасывается без очистки")
_CAUGHT = Text(
    "Of what enters cleaning, caught and neutralised",
    "Из поступивших на очистку - уловлено и обезврежено",
)
_SOURCES = Text("Number of sources", "Количество источников загрязнения")

SECTION_1 = Table[Entry](
    (
        _ROW,
        _CODE,
        _name(_POLLUTANTS),
        _of_balance(under(_UNTREATED, "in all", "всего"), 2, "untreated"),
        _of_balance(
            under(
                _UNTREATED,
                "of it, by organised sources",
                "в том числе от организованных источников загрязнения",
            ),
            3,
            "organised",
        ),
        _of_balance(
            Text(
                "Enters cleaning in all",
                "Поступило на очистные сооружения загрязняющих веществ - всего",
            ),
            4,
            "entering",
        ),
        _of_balance(under(_CAUGHT, "in all", "всего"), 5, "caught"),
        _of_balance(under(_CAUGHT, "of it, utilised", "из них утилизировано"), 6, "utilised"),
        _of_balance(
            Text(
                "Emitted to the air in the year",
                "Всего выброшено в атмосферу загрязняющих веществ за отчетный год",
            ),
            7,
            "emitted",
            "ROUND({untreated}+{entering}-{caught},3)",
        ),
    ),
    key="section1",
    title=Text(
        "Section 1. Emissions to the air, their cleaning and utilisation, t",
        "Раздел 1. Выбросы загрязняющих веществ в атмосферу, их очистка и утилизация, т",
    ),
    label=_label,
    bold=lambda entry: entry.row in _SUMS,
)
SECTION_2 = Table[Entry](
    (
        _ROW,
        _CODE,
        _name(_POLLUTANTS, 4),
        _tonnes(
            Text("Emitted in the year", "Выброшено за отчетный год"),
            2,
            "emitted",
            lambda e: e.figures,
            span=3,
        ),
    ),
    key="section2",
    title=Text(
        "Section 2. Emissions of specific pollutants, t",
        "Раздел 2. Выброс в атмосферу специфических загрязняющих веществ, т",
    ),
    label=lambda entry: f"code {entry.code}",
)
SECTION_3 = Table[Entry](
    (
        _ROW,
        _name(Text("Sources", "Источники"), 2),
        Column(
            under(_SOURCES, "in all", "всего"),
            _FIGURE,
            lambda e: e.figures.number,
            "number",
            number="1",
        ),
        Column(
            under(_SOURCES, "of them, organised", "из них организованных"),
            _FIGURE,
            lambda e: e.figures.organised,
            "number",
            number="2",
        ),
        _tonnes(
            Text("Permitted emission, t", "Разрешенный выброс, т"),
            3,
            "permitted",
            lambda e: e.figures.permitted_t,
            span=2,
            note=Text(
                "NO is counted as NO2. A source with any temporary limit is in row 303, whole.",
                "NO пересчитан на NO2. Источник, у которого есть ВСВ, целиком учтен в строке 303.",
            ),
        ),
        _tonnes(
            Text("Actual emission, t", "Фактически выброшено, т"),
            4,
            "actual",
            lambda e: e.figures.actual_t,
            span=2,
        ),
    ),
    key="section3",
    title=Text("Section 3. Sources of air pollution", "Раздел 3. Источники загрязнения атмосферы"),
    label=_label,
)
SECTION_4 = Table[Entry](
    (
        _ROW,
        Column(
            Text(
                "Measure: fill in by the columns of the form in force",
                "Мероприятие: заполняется по графам действующей формы",
            ),
            _FIGURE,
            unknown,
            number="Б",
            span=8,
        ),
    ),
    title=Text(
        "Section 4. Measures to reduce emissions",
        "Раздел 4. Мероприятия по уменьшению выбросов загрязняющих веществ",
    ),
)
SECTION_5 = Table[Entry](
    (
        _ROW,
        _CODE,
        _name(_POLLUTANTS, 3),
        _tonnes(
            Text(
                "From burning fuel for power and heat",
                "От сжигания топлива для выработки электро- и теплоэнергии",
            ),
            3,
            "fuel",
            lambda e: e.figures[0],
            span=2,
        ),
        _tonnes(
            Text("From technological and other processes", "От технологических и других процессов"),
            4,
            "process",
            lambda e: e.figures[1],
            span=2,
        ),
    ),
    key="section5",
    title=Text(
        "Section 5. Emissions by kind of process, t",
        "Раздел 5. Выбросы от отдельных групп источников загрязнения, т",
    ),
    label=_label,
)
