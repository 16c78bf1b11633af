"""Emissions that were measured, or computed by a method that is not ours."""

from typing import Annotated

from ...core import Between, Flag, Text, Words
from ...methods.quantities import AnnualEmission, EmissionRate, Hours
from .. import ANY_POLLUTANT, Emits, Input, Source, c, doubt

_SECONDS_IN_A_LEAP_YEAR = 366 * 24 * 3600
_ROUNDING = 1.1
"""Figures from elsewhere may be rounded to two digits."""

GIVEN = Source(
    "given",
    Text("Given figures", "Готовые данные"),
    Text(
        "Emissions that were measured or computed elsewhere, such as welding or machining: a row "
        "per pollutant, before cleaning. The report prints them with their basis.",
        "Выбросы, измеренные или рассчитанные отдельно, например от сварки или станков: строка на "
        "вещество, до очистки. В отчете они приводятся вместе с обоснованием.",
    ),
    Input(
        "pollutant",
        ANY_POLLUTANT,
        required=True,
        hint=Text(
            "If it is not in the list, first add it on the sheet “Own pollutants”.",
            "Если вещества нет в списке, сначала добавьте его на листе «Свои вещества».",
        ),
    ),
    Input("rate_g_s", Annotated[EmissionRate, Between(0, 1e9)]),
    Input("annual_t", Annotated[AnnualEmission, Between(0, 1e9)]),
    Input(
        "basis",
        Words("", "Where the figures come from", "Обоснование: методика, протокол"),
        descriptive=True,
    ),
    Input("hours", Hours, descriptive=True),
    Input(
        "replaces",
        Flag("", "Replaces the computed figure", "Заменяет расчетное значение"),
        default=False,
        descriptive=True,
        hint=Text(
            "With “yes”, this pollutant of the other sheets' rows with this number is left out.",
            "При «да» это вещество из строк с тем же номером на других листах не учитывается.",
        ),
    ),
    Emits(c.pollutant, c.rate_g_s, c.annual_t),
    doubt(
        Text(
            "The annual figure is more than the peak rate gives in a whole year",
            "Валовый выброс больше, чем дает максимальный выброс за целый год",
        ),
        c.rate_g_s > 0,
        c.annual_t > c.rate_g_s * (_SECONDS_IN_A_LEAP_YEAR / 1e6),
    ),
    doubt(
        Text(
            "The annual figure is more than the peak rate gives in the row's hours",
            "Валовый выброс больше, чем дает максимальный выброс за время работы",
        ),
        c.rate_g_s > 0,
        c.annual_t > c.rate_g_s * c.hours * (_ROUNDING * 3600 / 1e6),
    ),
)
