"""The split of vented or leaked gas into pollutants: ТКП (1), СТО 540 (8.13.26)."""

from typing import Annotated

from ...core import STO_11, STO_540, TKP, Named, Quantity, Text
from ...methods.emissions import emis_annual
from ...methods.gas.composition import gas_density
from ...methods.gas.pollutants import PollutantShare, gas_mass_share, gas_mercaptan_content
from ...methods.quantities import AnnualEmission, EmissionRate, GasDensity
from ...methods.venting.quantities import Method, TkpOrSto11
from .. import Calc, Check, Emits, GasValue, Input, SiteValue, c, doubt, options
from ..terms import Operand, Term, absolute, blank, by, call, chosen, given, if_given, lift
from ..values import DENSITY, GAS, by_country
from .odorant import odorant_in

TKP_METHANE = 0.991
"""The share of a gas's mass that the formulas of ТКП count as methane."""
BY_METHOD = by(c.method, {TKP.id: TKP_METHANE}, 1)

_USUAL = Text(
    "If blank: СТО Газпром in Russia, ТКП in Belarus.",
    "Если пусто: в России — СТО Газпром, в Беларуси — ТКП.",
)
ANY_METHOD = Input("method", Method, default=by_country(STO_540.id, TKP.id), hint=_USUAL)
TKP_OR_STO_11 = Input("method", TkpOrSto11, default=by_country(STO_11.id, TKP.id), hint=_USUAL)

VENTED_AS = SiteValue(
    "vented_as",
    options(
        "Vented and leaked gas is reported",
        "Стравливаемый газ и утечки учитываются",
        {"composition": ("by composition", "по составу"), "methane": ("as methane", "как метан")},
    ),
    default="composition",
    hint=Text(
        "By composition: methane, C1–C5 without methane, C6–C10, H2S and mercaptans. As methane: "
        "0.991 of the gas by ТКП, all of it by СТО.",
        "По составу: метан, C1–C5 без метана, C6–C10, сероводород и меркаптаны. Как метан: "
        "0,991 массы газа по ТКП, весь газ по СТО.",
    ),
)


def _of(pollutant: str) -> Term:
    return call(gas_mass_share, composition=GAS, pollutant=pollutant)


def _share(key: str, en: str, ru: str, term: Term, reported_as: str = "composition") -> GasValue:
    """Declares a mass fraction, which is blank unless the site reports its gas in this way."""
    label = Named("σ", f"Mass fraction: {en}", f"Массовая доля: {ru}")
    return GasValue(
        f"{key}_share",
        Annotated[PollutantShare, label],
        default=by(VENTED_AS, {reported_as: term}),
        derived=True,
    )


_MERCAPTANS = call(gas_mercaptan_content, composition=GAS) / 100
SHARES = {
    "CH4": _share("methane", "methane", "метан", _of("CH4")),
    "C1-C5": _share("light", "C1–C5 without methane", "C1–C5 без метана", _of("C1-C5")),
    "C6-C10": _share("heavy", "C6–C10", "C6–C10", _of("C6-C10")),
    "H2S": _share("sulphide", "hydrogen sulphide", "сероводород", _of("H2S")),
    "RSH": _share("thiol", "mercaptans", "меркаптаны", _MERCAPTANS),
}
MEASURED_METHANE = given(SHARES["CH4"], 1)
"""The share of the gas that a measurement of its methane stands for."""

_DROPPED = _share(
    "dropped",
    "sulphur compounds counted as methane",
    "соединения серы, учтенные как метан",
    _of("H2S") + _MERCAPTANS,
    "methane",
)
_MINOR = _share(
    "minor",
    "benzene, toluene, methanol and CO",
    "бензол, толуол, метанол и CO",
    _of("benzene") + _of("toluene") + _of("methanol") + _of("CO"),
)
_OWN_DENSITY = GasValue(
    "composed_kg_m3",
    Annotated[GasDensity, Named("ρ", "Density by the composition", "Плотность по составу")],
    default=by(VENTED_AS, {"composition": call(gas_density, composition=GAS)}),
    derived=True,
)

_GasRate = Annotated[EmissionRate, Named("M_г", "Gas released, peak", "Максимальный выброс газа")]
_YearlyGas = Annotated[AnnualEmission, Named("G_г", "Gas released a year", "Валовый выброс газа")]
_COUNTED = Quantity(
    "k", "Share of the gas in the method's figure", "Доля газа в результате по методике", "", 0, 1
)

_NO_COMPOSITION = Text(
    "The gas has no composition, so it is not split: enter one on the sheet “Gas”",
    "Состав газа не задан, поэтому газ не разделен на вещества: введите состав на листе «Газ»",
)
_DROPS_SULPHUR = Text(
    "The gas holds hydrogen sulphide or mercaptans, and reporting it as methane drops them: "
    "choose “by composition” on the sheet “Site”",
    "В газе есть сероводород или меркаптаны, а при учете как метан они теряются: выберите "
    "«по составу» на листе «Объект»",
)
_DROPS_MINOR = Text(
    "Benzene, toluene, methanol and CO make over 0.1 % of the gas and are not counted: add them "
    "on the sheet “Given figures”",
    "Бензола, толуола, метанола и CO в газе более 0,1 %, и они не учтены: внесите их на лист "
    "«Готовые данные»",
)
_ANOTHER_GAS = Text(
    "The density is over 5 % off that of the composition: give both for the same gas, at 20 °C",
    "Плотность расходится с составом более чем на 5 %: задайте их для одного газа, при 20 °С",
)
_OVER_A_YEAR = Text(
    "The year's gas would take more than a year at the peak rate: check the operations a year, "
    "and those at once",
    "Годовой объем газа не выйдет за год даже при максимальном выбросе: проверьте число операций "
    "за год и одновременных",
)
_LEAP_YEAR_T = 31.6225
"""The tonnes that 1 g/s makes in 8784 hours, rounded up."""


def gas_released(
    rate: Term,
    annual: Term | None,
    counted: Operand = 1,
    *,
    peak_m3: Operand = None,
    density: Term = DENSITY,
    whole_as: str = "CH4",
) -> tuple[Input | Calc | Emits | Check, ...]:
    """Gives the columns `gas_g_s` and `gas_t_yr`, and the pollutants that they are split into.

    `rate` and `annual` are the method's own figures, which hold the share `counted` of the gas;
    with no `annual` the rate runs over the column `hours`. Gas that is not split is reported as
    those figures, under `whole_as`. `peak_m3` is the gas whose odorant counts for g/s, by default
    that of 20 minutes at the peak rate.
    """
    columns: list[Input | Calc | Emits | Check] = []
    if isinstance(counted, Term):
        columns.append(Calc("counted", counted, _COUNTED))
        counted = c.counted

    def whole(figure: Term) -> Term:
        return figure if counted == 1 else figure / counted

    yearly = call(emis_annual, rate_g_s=c.gas_g_s) if annual is None else whole(annual)
    columns += [Calc("gas_g_s", whole(rate), _GasRate), Calc("gas_t_yr", yearly, _YearlyGas)]
    for pollutant, share in SHARES.items():
        parts = (
            gas * given(share, lift(counted))
            if pollutant == whole_as
            else if_given(share, gas * share)
            for gas in (c.gas_g_s, c.gas_t_yr)
        )
        columns.append(Emits(pollutant, *parts))
    return (
        *columns,
        *odorant_in(peak_m3 or c.gas_g_s * 1.2 / density, c.gas_t_yr * 1000 / density),
        doubt(_NO_COMPOSITION, chosen(VENTED_AS, "composition"), blank(SHARES["CH4"])),
        doubt(_DROPS_SULPHUR, _DROPPED > 0),
        doubt(_DROPS_MINOR, _MINOR > 0.001),
        doubt(_ANOTHER_GAS, absolute(density / _OWN_DENSITY - 1) > 0.05),
        doubt(_OVER_A_YEAR, c.gas_t_yr > c.gas_g_s * _LEAP_YEAR_T),
    )
