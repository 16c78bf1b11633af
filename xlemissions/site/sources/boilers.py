"""Boilers: by model, by the formulas of СТО 540, or by a measured concentration (Р 51)."""

from ...core import Flag, Text
from ...core.formula import Formula
from ...methods.combustion import benzopyrene, boilers, catalogues, small_boilers
from ...methods.combustion.flue_gas import DryFlueVolume, flue_dry_volume
from ...methods.combustion.fuel import GasMassFlow
from ...methods.engines.unburnt import emis_unburnt
from .. import (
    Calc,
    Emits,
    Input,
    Source,
    by,
    c,
    call,
    chosen,
    doubt,
    if_given,
    inputs,
    options,
    where,
)
from ..terms import Operand, Term
from ..values import DENSITY, GAS
from .fuel_gas import (
    HEAT,
    HOURS,
    PEAK_FUEL,
    YEARLY_FUEL,
    at_0c,
    fuel_columns,
    unburnt_input,
    unburnt_methane,
    with_0c_note,
)
from .fuel_sulphur import AS_H2S, OWN_H2S, TakenSulphide, own_h2s_checks, so2_of_the_gas
from .hints import NONE_IS_ZERO
from .nitrogen_oxides import no2_assumed

_UNBURNT = unburnt_input("0.0011 for a gas boiler", "для газового котла 0,0011")
_METHANE = Emits("CH4", *unburnt_methane("gas-boiler"))

BOILERS = Source(
    "boilers",
    Text("Boilers, catalogue", "Котлы по каталогу"),
    Text(
        "A row per gas boiler: СТО 540 table 8.15. Put a standby boiler in one group with a "
        "boiler that it replaces.",
        "Строка на газовый котел: таблица 8.15 СТО 540. Резервный котел включите в одну группу "
        "с тем, который он заменяет.",
    ),
    Input("model"),
    HOURS,
    Input(
        "fuel_m3_h",
        hint=Text("The highest. If blank: the rated flow.", "Наибольший. Если пусто: номинальный."),
    ),
    YEARLY_FUEL,
    _UNBURNT,
    *fuel_columns(call(catalogues.boiler_catalogue_fuel)),
    *(
        Emits(
            pollutant,
            call(catalogues.emis_boiler_catalogue),
            call(catalogues.emis_boiler_catalogue_annual, fuel_m3=c.burnt_m3),
        )
        for pollutant in ("NOx", "BaP", "CO")
    ),
    *so2_of_the_gas(),
    _METHANE,
    no2_assumed(),
)

_WITH_BAP = Input(
    "with_bap",
    Flag("", "Compute benzo(a)pyrene", "Считать бенз(а)пирен"),
    default=True,
    hint=Text(
        "Choose “no” for a boiler outside the range of clause 8.10.4.",
        "Выберите «нет» для котла вне области применения п. 8.10.4.",
    ),
)


def _brief(key: str, declared: object, en: str, ru: str) -> Input:
    """Makes an input with a short heading, for printing. Its full label becomes the hint."""
    return Input(key, declared, label=Text(en, ru))


def _nox(function: Formula, steam: Term) -> Term:
    of = {"steam": steam, "hot-water": None}
    return by(c.boiler, {k: call(function, lhv_mj_m3=HEAT, steam_t_h=v) for k, v in of.items()})


def _co(function: Formula) -> Term:
    own = call(function, lhv_mj_m3=HEAT, household=None)
    return if_given(c.co_g_m3, own, call(function, lhv_mj_m3=HEAT, co_g_m3=None))


def _bap(term: Term) -> Term:
    return by(c.with_bap, {True: term})


def _bap_of(function: Formula) -> Term:
    return _bap(by(c.boiler, {"steam": call(function, r=None)}, call(function)))


BOILERS_BY_FORMULA = Source(
    "boilers_by_formula",
    Text("Boilers, formulas", "Котлы по формулам"),
    with_0c_note(
        "A row per gas boiler: СТО 540 8.10. "
        "The factors β correct NOx, and K and R benzo(a)pyrene (BaP). When blank, that for excess "
        "air is 1.225, R is 0.5, and the others have no effect.",
        "Строка на газовый котел: п. 8.10 СТО 540. "
        "Коэффициенты β относятся к NOx, K и R — к бенз(а)пирену (БП). Если пусто: "
        "β для избытка воздуха 1,225, R = 0,5, остальные на выброс не влияют.",
    ),
    *inputs("boiler", "burner", "hours"),
    PEAK_FUEL,
    Input("fuel_m3"),
    _brief("steam_t_h", boilers.Steam, "Highest steam output", "Наибольшая выработка пара"),
    _brief("mean_steam_t_h", boilers.MeanSteam, "Mean steam output", "Средняя выработка пара"),
    Input("household"),
    _brief("beta_alpha", boilers.SpareAir, "NOx: excess air", "NOx: избыток воздуха"),
    _brief("beta_t", boilers.HotAir, "NOx: hot air", "NOx: подогрев воздуха"),
    _brief("beta_r", boilers.Recirculation, "NOx: recirculation", "NOx: рециркуляция"),
    _brief("beta_delta", boilers.Staging, "NOx: staging", "NOx: ступени горения"),
    Input(
        "co_g_m3",
        hint=Text(
            "If blank: from the heating value, by clause 8.10.3.2.",
            "Если пусто: по теплоте сгорания, п. 8.10.3.2.",
        ),
    ),
    _brief("q4_pct", boilers.Unburnt, "CO: unburnt solids", "CO: механический недожог"),
    _WITH_BAP,
    *inputs("furnace_kw_m3", "excess_air"),
    _brief("kd", benzopyrene.Recirculated, "BaP: recirculation", "БП: рециркуляция"),
    _brief("kp", benzopyrene.Loaded, "BaP: load", "БП: нагрузка"),
    _brief("kst", benzopyrene.Staged, "BaP: staging", "БП: ступени горения"),
    _brief("r", benzopyrene.Incomplete, "BaP: share of CO", "БП: доля потерь от CO"),
    _UNBURNT,
    *fuel_columns(c.fuel_m3_h),
    Calc(
        "dry_flue_m3_m3",
        _bap(at_0c(call(flue_dry_volume, excess_air=1.4))),
        benzopyrene.ReducedFlueVolume,
    ),
    Emits(
        "NOx",
        _nox(boilers.emis_boiler_nox, c.steam_t_h),
        _nox(boilers.emis_boiler_nox_annual, c.mean_steam_t_h),
    ),
    Emits("CO", _co(boilers.emis_boiler_co), _co(boilers.emis_boiler_co_annual)),
    Emits("BaP", _bap_of(benzopyrene.emis_boiler_bap), _bap_of(benzopyrene.emis_boiler_bap_annual)),
    doubt(
        Text(
            "The mean steam output is above the highest",
            "Средняя выработка пара больше наибольшей",
        ),
        chosen(c.boiler, "steam"),
        c.mean_steam_t_h > c.steam_t_h,
    ),
    *so2_of_the_gas(),
    _METHANE,
    no2_assumed(),
    site=[GAS],
)


def _by_fuel(gas: Operand, oil: Operand = None) -> Term:
    return by(c.fuel, {"gas": gas, "oil": oil})


MEASURED_BOILERS = Source(
    "measured_boilers",
    Text("Boilers, measured NOx", "Котлы по замерам NOx"),
    with_0c_note(
        "Small boilers on gas, sour gas included, or on fuel oil: Р 51 3.6, which gives no ash, "
        "soot or benzo(a)pyrene. The year is worked at the fuel flow entered, so give each load "
        "a row, in one group.",
        "Малые котлы на газе, в том числе сернистом, или мазуте: п. 3.6 Р 51, без золы, сажи и "
        "бенз(а)пирена. Валовый выброс считается при заданном расходе топлива, поэтому разные "
        "нагрузки — отдельные строки одной группы.",
    ),
    Input(
        "fuel", options("Fuel", "Топливо", {"gas": ("gas", "газ"), "oil": ("fuel oil", "мазут")})
    ),
    *inputs("hours", "nox_g_m3", "household", "fuel_m3_h"),
    Input(
        "excess_air",
        hint=Text("Where the NOx is measured.", "В месте замера концентрации NOx."),
    ),
    OWN_H2S,
    *inputs("oil_kg_h", "lhv_mj_kg"),
    Input(
        "dry_flue_m3_kg",
        hint=Text(
            "At 0 °C and the excess air at which the NOx is measured.",
            "При 0 °С и том избытке воздуха, при котором измерена концентрация NOx.",
        ),
    ),
    Input("sulphur_pct", hint=NONE_IS_ZERO),
    unburnt_input("0.0011 for gas, 0.01 for fuel oil", "для газа 0,0011, для мазута 0,01"),
    Calc("sulphide_pct", _by_fuel(AS_H2S), TakenSulphide),
    Calc("gas_kg_h", _by_fuel(c.fuel_m3_h * DENSITY), GasMassFlow),
    Calc("dry_flue_m3_m3", _by_fuel(at_0c(call(flue_dry_volume))), DryFlueVolume),
    Emits(
        "NOx",
        _by_fuel(
            call(small_boilers.emis_boiler_nox_by_concentration),
            call(small_boilers.emis_boiler_oil_nox),
        ),
    ),
    Emits(
        "SO2",
        _by_fuel(
            where(c.sulphide_pct > 0, call(small_boilers.emis_boiler_so2, h2s_pct=c.sulphide_pct)),
            call(small_boilers.emis_boiler_oil_so2),
        ),
    ),
    Emits(
        "CO",
        _by_fuel(
            # The correction of CO is for the air in the furnace, and not at the sampling point.
            call(small_boilers.emis_boiler_co_by_air, lhv_mj_m3=HEAT, excess_air=None),
            call(small_boilers.emis_boiler_oil_co),
        ),
    ),
    Emits(
        "CH4",
        if_given(
            c.unburnt_t_t,
            _by_fuel(
                call(emis_unburnt, fuel_kg_h=c.gas_kg_h, burner="gas-boiler"),
                call(emis_unburnt, fuel_kg_h=c.oil_kg_h, burner="oil"),
            ),
        ),
    ),
    *own_h2s_checks(chosen(c.fuel, "gas")),
    no2_assumed(),
    site=[GAS],
)
