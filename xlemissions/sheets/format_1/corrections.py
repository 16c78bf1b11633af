"""The faults of format 1 that are corrected since, and the figures that each of them affects."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from ...core.text import Text
from ...site.rows import SourceRow
from .assumptions import OIL_TANKS


class Correction(NamedTuple):
    """A correction affects the rows of `kinds` that pass `test`, in all figures or those named."""

    kinds: Collection[str]
    test: Callable[[SourceRow], object]
    cause: Text
    pollutants: Collection[str] = ()
    figures: Collection[str] = ("g_s", "t")


def _has(row: SourceRow, *keys: str) -> bool:
    return any(key in row.entries for key in keys)


def _is_catalogued(row: SourceRow) -> bool:
    return row.source.key != "heaters" or row.entries.get("route") == "catalogue"


def _is_flare(row: SourceRow, method: str) -> bool:
    return row.entries.get("method", "sto-540") == method


def _is_sooting_gas(row: SourceRow) -> bool:
    return bool(row.entries.get("soot")) and row.entries.get("stream") in (None, "natural-gas")


_BURNERS = (
    *("boilers", "boilers_by_formula", "heaters", "turbines", "turbines_by_data"),
    *("measured_exhaust", "gas_engines", "power_plants"),
)

CORRECTIONS = (
    Correction(
        ("boilers", "heaters"),
        lambda row: _is_catalogued(row) and _has(row, "fuel_m3_h") and not _has(row, "fuel_m3"),
        Text(
            "The year went by the rated gas flow, not by the flow entered.",
            "Валовый выброс считался по номинальному, а не по заданному расходу газа.",
        ),
        ("NO2", "NO", "CO", "CH4", "BaP"),
        ("t",),
    ),
    Correction(
        _BURNERS,
        _is_catalogued,
        Text("The sulphur of the fuel gas gave no SO2.", "Сера топливного газа не давала SO2."),
        ("SO2",),
    ),
    Correction(
        ("flares",),
        lambda row: (
            _is_flare(row, "order-199-flares") and _has(row, "sulphur_pct", "h2s_pct", "rsh_pct")
        ),
        Text(
            "The row's own sulphur contents were ignored.",
            "Содержание серы, заданное в строке, не учитывалось.",
        ),
        ("SO2", "H2S", "RSH"),
    ),
    Correction(
        ("flares",),
        lambda row: _is_flare(row, "sto-540") and _is_sooting_gas(row),
        Text(
            "The methane of sooting natural gas went by the factor for condensate.",
            "Метан при горении природного газа с сажей считался по удельному выбросу для "
            "конденсата.",
        ),
        ("CH4",),
    ),
    Correction(
        ("flares",),
        lambda row: _is_flare(row, "r-51") and _is_sooting_gas(row),
        Text(
            "Р 51 counts soot only for gas with condensate; if yours has it, choose the off-spec "
            "gas mixture.",
            "По Р 51 сажа учитывается только для газа с конденсатом; если он есть, выберите "
            "некондиционную газовую смесь.",
        ),
        ("soot",),
    ),
    Correction(
        OIL_TANKS,
        lambda row: _has(row, "pollutant") and _has(row, "share_pct") and not _has(row, "rest"),
        Text(
            "The vapour outside the own pollutant's share was lost; it is now split by "
            "appendix 14.",
            "Пары сверх доли своего вещества терялись; теперь они делятся по приложению 14.",
        ),
    ),
    Correction(
        ("liquid_tanks", "solvent_tanks"),
        lambda row: (
            (row["t_max_c"] or 0) > 45
            and _has(row, "solvent", "strength_pct")
            and not _has(row, "moles_kmol_kg")
        ),
        Text(
            "Kв goes by the vapour pressure of the whole mixture, not of the pure component.",
            "Kв принимается по давлению паров всей смеси, а не чистого компонента.",
        ),
    ),
)


def cause_of(row: SourceRow, pollutant: str, figure: str) -> Text | None:
    """Tells which correction may change a figure of a row, if any does."""
    for each in CORRECTIONS:
        is_named = figure in each.figures and pollutant in (each.pollutants or [pollutant])
        if row.source.key in each.kinds and is_named and each.test(row):
            return each.cause
    return None
