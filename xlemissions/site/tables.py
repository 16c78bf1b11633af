"""The tables of a site that are not sources: own pollutants, gas cleaning, quarters, the permit."""

from dataclasses import dataclass, replace

from ..core.declare import kind_of
from ..core.kinds import Quantity, Words
from ..core.text import Text
from ..methods.quantities import AnnualEmission, EmissionRate
from ..methods.regulation.pollutants import LIMITS
from .columns import NUMBER, Column
from .declare import ANY_POLLUTANT, options


@dataclass(frozen=True)
class Table:
    """A table of a site. No two rows may agree in all of the columns `unique`."""

    key: str
    title: Text
    note: Text
    columns: tuple[Column, ...]
    unique: tuple[str, ...]

    @property
    def entries(self) -> dict[str, Column]:
        return {column.key: column for column in self.columns}


def _per_cent(en: str, ru: str) -> Quantity:
    return Quantity("", en, ru, "%", 0, 100)


_NUMBER = replace(NUMBER, hint=None)
_POLLUTANT = Column("pollutant", ANY_POLLUTANT, "source", required=True)
STATE = options(
    "State",
    "Агрегатное состояние",
    {"gas": ("gas or liquid", "газ или жидкость"), "solid": ("solid", "твердое")},
)

POLLUTANTS = Table(
    "pollutants",
    Text("Own pollutants", "Свои вещества"),
    Text(
        "A pollutant that the sheet “Pollutants” lacks: enter its code, name, state and limits. "
        "To change a listed one, enter its code and only what differs, such as a limit or the "
        "background. Limits affect the screening, never the emissions.",
        "Вещество, которого нет на листе «Вещества»: введите код, наименование, агрегатное "
        "состояние и нормативы. Чтобы уточнить имеющееся, введите его код и только то, что "
        "отличается, например ПДК или фон. Нормативы влияют на оценку рассеивания, но не на "
        "выбросы.",
    ),
    (
        Column("code", Words("", "Code", "Код"), "source", required=True),
        Column("name", Words("", "Name", "Наименование"), "source"),
        Column("state", STATE),
        *(
            Column(key, LIMITS.columns[key])
            for key in ("one_off_mg_m3", "tentative_mg_m3", "daily_mg_m3", "hazard_class")
        ),
        Column("settling", LIMITS.columns["settling"]),
        Column("background_mg_m3", Quantity("C_ф", "Background", "Фоновая концентрация", "mg/m3")),
    ),
    unique=("code",),
)

CLEANING = Table(
    "cleaning",
    Text("Gas cleaning", "Газоочистка"),
    Text(
        "A row per source number and pollutant that passes through a cleaner. It applies to "
        "every row with that number. For several stages, enter their overall efficiency.",
        "Строка на номер источника и очищаемое вещество; относится ко всем строкам с этим "
        "номером. Для нескольких ступеней введите общую степень очистки.",
    ),
    (
        _NUMBER,
        _POLLUTANT,
        Column(
            "efficiency_pct",
            _per_cent("Actual efficiency", "Степень очистки фактическая"),
            hint=Text("In per cent: 85, not 0.85.", "В процентах: 85, а не 0,85."),
            required=True,
        ),
        Column("name", Words("", "Cleaner: name and type", "Установка: наименование и тип")),
        Column("design_pct", _per_cent("Design efficiency", "Степень очистки проектная")),
        Column(
            "utilised_pct", _per_cent("Utilised, of what is caught", "Утилизируется из уловленного")
        ),
    ),
    unique=("number", "pollutant"),
)

QUARTER_KEYS = ("q1", "q2", "q3", "q4")
QUARTERS = Table(
    "quarters",
    Text("Quarters", "Кварталы"),
    Text(
        "A row per source whose work is uneven over the year. The weights may be hours, fuel or "
        "any like figures; a blank is 0. Any other source is split by the days of the quarters.",
        "Строка на источник, работающий в течение года неравномерно. Веса — часы, расход топлива "
        "или иные сопоставимые числа; пусто — 0. Выброс остальных источников делится по числу "
        "дней в квартале.",
    ),
    (
        _NUMBER,
        *(
            Column(key, Quantity("", f"Weight of quarter {n}", f"Вес {n}-го квартала"))
            for n, key in enumerate(QUARTER_KEYS, 1)
        ),
    ),
    unique=("number",),
)

_ANNUAL, _RATE = kind_of(AnnualEmission), kind_of(EmissionRate)
PERMIT = Table(
    "permit",
    Text("Permit", "Нормативы"),
    Text(
        "What the permit or declaration allows, a row per source number and pollutant. A "
        "temporary limit is the whole amount allowed while it lasts, not its excess.",
        "Выбросы по разрешению или декларации, строка на номер источника и вещество. Временно "
        "разрешенный выброс — весь разрешенный объем, а не превышение над НДВ.",
    ),
    (
        _NUMBER,
        _POLLUTANT,
        Column(
            "allowed_t", replace(_ANNUAL, symbol="", en="Permitted", ru="НДВ (ПДВ)"), required=True
        ),
        Column("temporary_t", replace(_ANNUAL, symbol="", en="Temporary limit", ru="ВРВ (ВСВ)")),
        Column("allowed_g_s", replace(_RATE, symbol="", en="Permitted rate", ru="НДВ, разовый")),
    ),
    unique=("number", "pollutant"),
)

YEAR = Quantity("", "Year", "Отчетный год", "", 1990, 2100)
_RETURN_ROW = options(
    "2-ТП: row of section 1",
    "2-ТП: строка раздела 1",
    {
        "102": ("102 solids", "102 твердые"),
        "104": ("104 sulphur dioxide", "104 диоксид серы"),
        "105": ("105 carbon monoxide", "105 оксид углерода"),
        "106": ("106 nitrogen oxides", "106 оксиды азота"),
        "107": ("107 hydrocarbons", "107 углеводороды"),
        "108": ("108 VOC", "108 ЛОС"),
        "109": ("109 other", "109 прочие"),
        "none": ("left out", "не учитывается"),
    },
)
RATES = Table(
    "rates",
    Text("Fee rates and 2-ТП", "Ставки и 2-ТП"),
    Text(
        "Only for a Russian site's forms, and usually empty. Enter a pollutant and what is to "
        "replace the shipped data: its fee rate, or its place in 2-ТП. A row with no year holds "
        "for every year.",
        "Только для отчетности российского объекта; обычно не заполняется. Введите вещество и то, "
        "что заменяет встроенные данные: ставку платы или место в форме 2-ТП. Строка без года "
        "действует для всех лет.",
    ),
    (
        _POLLUTANT,
        Column("year", replace(YEAR, ru="Год")),
        Column("rate_rub_t", Quantity("", "Fee rate, RUB/t", "Ставка платы, руб./т")),
        Column("extra_factor", Quantity("К_инд", "Extra factor", "Дополнительный коэффициент")),
        Column("section1_row", _RETURN_ROW),
        Column(
            "section2_code",
            Words("", "2-ТП: code in section 2", "2-ТП: код в разделе 2"),
            hint=Text("Its own code, or 8888 for “other”.", "Свой код или 8888 — «другие»."),
        ),
    ),
    unique=("pollutant", "year"),
)

TABLES = {table.key: table for table in (POLLUTANTS, CLEANING, QUARTERS, PERMIT, RATES)}
"""Each table is a sheet of every workbook, and a list of the .json under its key."""
