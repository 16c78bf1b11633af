"""Pollutant codes and air quality limits. They change by decree, so they are defaults."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    STO_540,
    Catalogue,
    Choice,
    Document,
    Entry,
    Expr,
    Flag,
    Named,
    Quantity,
    Table,
    Text,
    Words,
    default,
    formula,
    remark,
    where,
)
from ..quantities import Pollutant

LISTS = Document(
    "pollutant-lists",
    Text("Lists of pollutant codes and limits", "Перечни кодов и ПДК загрязняющих веществ"),
    Text(
        "Compiled from secondary sources; confirm against the decree in force",
        "Составлены по вторичным источникам; сверьте с действующими нормативами",
    ),
)

COUNTRIES = Catalogue.of(
    Entry("RU", "Russia", "Россия", ("РФ", "Российская Федерация")),
    Entry("BY", "Belarus", "Беларусь", ("РБ", "Республика Беларусь", "Белоруссия")),
)
BASES = Catalogue.of(
    Entry("ru-2021", "in force from 1 March 2021", "действует с 01.03.2021"),
    Entry("ru-undated", "an undated Russian list", "российский перечень без даты"),
    Entry(
        "ru-fee-agrees",
        "an undated Russian list; the fee rate for 2030 agrees",
        "российский перечень без даты; согласуется со ставкой платы 2030 г.",
    ),
    Entry(
        "ru-fee-derived",
        "derived from the fee rate for 2030",
        "выведено из ставки платы 2030 г.",
    ),
    Entry("by-undated", "an undated Belarusian list", "белорусский перечень без даты"),
    Entry("none", "no reliable value: enter your own", "надежных данных нет: введите значение"),
)

Country = Annotated[Expr, Choice("", "Country", "Страна", COUNTRIES)]
Code = Annotated[Expr, Words("", "Pollutant code", "Код вещества")]
EnglishName = Annotated[Expr, Words("", "Name in English", "Наименование по-английски")]
RussianName = Annotated[Expr, Words("", "Name in Russian", "Наименование по-русски")]
Limit = Annotated[
    Expr,
    Quantity(
        "ПДК", "Air quality limit", "Предельно допустимая концентрация", "mg/m3", ABOVE_ZERO, 1000
    ),
]
HazardClass = Annotated[Expr, Quantity("КО", "Hazard class", "Класс опасности", "", 1, 4)]
Settling = Annotated[
    Expr,
    Quantity(
        "F",
        "Settling factor (1 for gases, 3 for solids)",
        "Коэффициент оседания (1 для газов, 3 для твердых)",
        "",
        1,
        3,
    ),
]

LIMITS = Table(
    "outside/pollutants",
    LISTS.whole,
    "Pollutant codes and limits",
    "Коды и гигиенические нормативы загрязняющих веществ",
    country=Country,
    pollutant=Pollutant,
    reported_as=Annotated[Pollutant, Named("", "Reported as", "Учитывается как")],
    code=Code,
    name_en=EnglishName,
    name_ru=RussianName,
    one_off_mg_m3=Annotated[Limit, Named("ПДК_м.р", "One-off limit", "ПДК максимальная разовая")],
    daily_mg_m3=Annotated[Limit, Named("ПДК_с.с", "Daily limit", "ПДК среднесуточная")],
    annual_mg_m3=Annotated[Limit, Named("ПДК_с.г", "Annual limit", "ПДК среднегодовая")],
    tentative_mg_m3=Annotated[
        Limit, Named("ОБУВ", "Tentative safe level", "Ориентировочный безопасный уровень")
    ],
    hazard_class=HazardClass,
    settling=Settling,
    confirmed=Flag("", "Confirmed by a dated source", "Подтверждено датированным источником"),
    basis=Choice("", "Source of the limit", "Источник норматива", BASES),
)


def _dated(value: Expr, pollutant: Expr, country: Expr) -> Expr:
    undated = Text(
        "This value comes from an undated list; confirm that it is in force.",
        "Значение взято из перечня без даты; проверьте, действует ли оно.",
    )
    derived = Text(
        "This limit is derived from the fee rate for 2030; confirm it against the decree in force.",
        "Норматив выведен из ставки платы 2030 г.; сверьте его с действующим документом.",
    )
    row = {"country": country, "pollutant": pollutant}
    is_derived = LIMITS.lookup("basis", **row) == "ru-fee-derived"
    value = remark(~LIMITS.lookup("confirmed", **row) & ~is_derived, undated, value)
    return remark(is_derived, derived, value)


@formula(LISTS.whole, ru="Четырехзначный код загрязняющего вещества, текстом.", example=("NO2",))
def pollutant_code(pollutant: Pollutant, country: Country = default("RU")) -> Code:
    """The four-digit code of a pollutant, as text."""
    return LIMITS.lookup("code", country=country, pollutant=pollutant)


@formula(LISTS.whole, ru="Наименование загрязняющего вещества по-английски.", example=("0301",))
def pollutant_name(pollutant: Pollutant, country: Country = default("RU")) -> EnglishName:
    """The English name under which a pollutant is reported."""
    return LIMITS.lookup("name_en", country=country, pollutant=pollutant)


@formula(LISTS.whole, ru="Наименование загрязняющего вещества по-русски.", example=("0301",))
def pollutant_name_ru(pollutant: Pollutant, country: Country = default("RU")) -> RussianName:
    """The Russian name under which a pollutant is reported."""
    return LIMITS.lookup("name_ru", country=country, pollutant=pollutant)


@formula(LISTS.whole, ru="Класс опасности загрязняющего вещества по перечню.", example=("NO2",))
def pollutant_class(pollutant: Pollutant, country: Country = default("RU")) -> HazardClass:
    """The listed hazard class of a pollutant."""
    listed = LIMITS.lookup("hazard_class", country=country, pollutant=pollutant)
    return _dated(listed, pollutant, country)


@formula(
    STO_540.clause("6.2.2"),
    ru="Норматив для разовых концентраций: ПДК м.р., иначе ОБУВ, иначе 10 ПДК с.с.",
    example=("NO2",),
)
def pollutant_limit(pollutant: Pollutant, country: Country = default("RU")) -> Limit:
    """The limit for peak concentrations: one-off, else the tentative level, else ten daily."""
    row = {"country": country, "pollutant": pollutant}
    limit = where(
        LIMITS.has("tentative_mg_m3", **row),
        LIMITS.lookup("tentative_mg_m3", **row),
        10 * LIMITS.lookup("daily_mg_m3", **row),
    )
    limit = where(LIMITS.has("one_off_mg_m3", **row), LIMITS.lookup("one_off_mg_m3", **row), limit)
    return _dated(limit, pollutant, country)
