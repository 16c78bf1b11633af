"""Flare emissions by specific factors: СТО 540 8.8, СТО 11 10.3.5 and Р 51 3.4.2."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import (
    R_51,
    STO_11,
    STO_540,
    Catalogue,
    Choice,
    Entry,
    Expr,
    Quantity,
    Table,
    Text,
    default,
    formula,
    methods,
    misprint,
    remark,
    select,
    step,
    where,
)
from ..gas.composition import MassFlow
from ..quantities import AnnualEmission, EmissionRate, Pollutant, method_of, pollutant_of
from .associated_gas import FACTORS, Factor, emis_flare_by_factor
from .outflow import Sooting

Stream = Annotated[
    Expr,
    Choice(
        "",
        "What is burnt",
        "Сжигаемая смесь",
        Catalogue.of(
            Entry("natural-gas", "natural gas", "природный газ", ("gas", "газ")),
            Entry("off-spec-gas", "off-spec gas mixture", "некондиционная газовая смесь"),
            Entry("condensate", "condensate in a pit", "конденсат в амбаре", ("конденсат",)),
        ),
    ),
]
StreamPollutant = Annotated[Expr, pollutant_of("CO", "NOx", "CH4", "soot")]
FlareMethod = Annotated[Expr, method_of(methods(STO_540, FLARES, R_51))]
MethaneMethod = Annotated[Expr, method_of(methods(STO_540, STO_11, R_51))]

MassBurnt = Annotated[Expr, Quantity("B", "Mass burnt", "Масса сожженной смеси", "t/yr", 0, 1e8)]

BY_STREAM = Table(
    "sto-540/flare-factors-by-stream",
    STO_540.table("8.10"),
    "Specific emissions of flares, by what is burnt",
    "Удельные выбросы факельных установок по видам сжигаемой смеси",
    stream=Stream,
    pollutant=Pollutant,
    factor=Factor,
)
BY_SOOT = Table(
    "sto-540/flare-factors",
    STO_540.table("8.11"),
    "Specific emissions of flares, with and without soot",
    "Удельные выбросы факельных установок при бессажевом сжигании и с выделением сажи",
    pollutant=Pollutant,
    sooting=Sooting,
    factor=Factor,
)
R_51_FACTORS = Table(
    "r-51/flare-factors",
    R_51.clause("3.4.2"),
    "Specific emissions of flares",
    "Удельные выбросы факельных установок",
    pollutant=Pollutant,
    sooting=Sooting,
    factor=Factor,
)
STO_11_METHANE = Table(
    "sto-11/flare-methane",
    STO_11.table("10.8"),
    "Specific emission of methane from flares",
    "Удельные выбросы метана факельных установок",
    stream=Stream,
    factor=Factor,
)

_SOURCES = (STO_540("8.8.1"), FLARES("7.1"), R_51("21"))


def _rate(pollutant: str, flow: Expr, sooting: Expr, method: Expr) -> Expr:
    def factor(table: Table) -> Expr:
        return table.lookup("factor", pollutant=pollutant, sooting=sooting)

    return select(
        method,
        {
            "sto-540": factor(BY_SOOT) * flow,
            "order-199-flares": emis_flare_by_factor(factor(FACTORS), flow),
            "r-51": factor(R_51_FACTORS) * flow,
        },
    )


@formula(*_SOURCES, ru="Выброс оксида углерода факельной установкой.", example=(4315,), emits="CO")
def emis_flare_co(
    flow_g_s: MassFlow, sooting: Sooting = default(False), method: FlareMethod = default("sto-540")
) -> EmissionRate:
    """Carbon monoxide from a flare."""
    return _rate("CO", flow_g_s, sooting, method)


@formula(
    *_SOURCES,
    ru="Выброс оксидов азота (в пересчете на NO2) факельной установкой.",
    example=(4315,),
    emits="NOx",
)
def emis_flare_nox(
    flow_g_s: MassFlow, sooting: Sooting = default(False), method: FlareMethod = default("sto-540")
) -> EmissionRate:
    """Nitrogen oxides, as NO2, from a flare."""
    return _rate("NOx", flow_g_s, sooting, method)


@formula(*_SOURCES, ru="Выброс сажи факельной установкой.", example=(4315, True), emits="soot")
def emis_flare_soot(
    flow_g_s: MassFlow, sooting: Sooting = default(False), method: FlareMethod = default("sto-540")
) -> EmissionRate:
    """Soot from a flare."""
    soot = _rate("soot", flow_g_s, sooting, method)
    soot = misprint("sto540-flare-soot", soot, when=sooting & (method == "sto-540"))
    return misprint("r51-flare-soot", soot, when=sooting & (method == "r-51"))


@formula(
    STO_540("8.8.1"),
    STO_11.table("10.8"),
    R_51("21"),
    ru="Выброс углеводородов (в пересчете на метан) факельной установкой. "
    "По приказу № 199 нужен состав газа: см. EMIS_FLARE_APG.",
    example=(4315,),
    emits="CH4",
)
def emis_flare_ch4(
    flow_g_s: MassFlow,
    sooting: Sooting = default(False),
    method: MethaneMethod = default("sto-540"),
) -> EmissionRate:
    """Hydrocarbons, as methane, from a flare. Order 199 needs a composition: see EMIS_FLARE_APG."""
    stream = step(Stream, where(sooting, "condensate", "natural-gas"))
    factors = {
        "sto-540": BY_STREAM.lookup("factor", stream=stream, pollutant="CH4"),
        "sto-11": STO_11_METHANE.lookup("factor", stream=stream),
        "r-51": R_51_FACTORS.lookup("factor", pollutant="CH4", sooting=sooting),
    }
    borrowed = Text(
        "The СТО have no methane factor for a sooting flame, so that of condensate, 0.03, is used; "
        "for gas they give 0.0005 (see EMIS_FLARE_STREAM).",
        "В СТО нет удельного выброса метана при горении с сажей, поэтому принято 0,03, как для "
        "конденсата; для газа указано 0,0005 (см. EMIS_FLARE_STREAM).",
    )
    return remark(sooting & (method != "r-51"), borrowed, select(method, factors) * flow_g_s)


@formula(
    FLARES("7.1"), ru="Выброс бенз(а)пирена факельной установкой.", example=(4315,), emits="BaP"
)
def emis_flare_bap(flow_g_s: MassFlow, sooting: Sooting = default(False)) -> EmissionRate:
    """Benzo(a)pyrene from a flare."""
    return emis_flare_by_factor(
        FACTORS.lookup("factor", pollutant="BaP", sooting=sooting), flow_g_s
    )


def stream_factor(pollutant: Expr | str, stream: Expr, sooting: Expr) -> Expr:
    factor = BY_STREAM.lookup("factor", stream=stream, pollutant=pollutant)
    footnote = step(Factor, 0.002, STO_540.table("8.10"))
    unlisted = Text(
        "Table 8.10 gives no soot for natural gas, so none is counted; "
        "for a sooting flame use EMIS_FLARE_SOOT.",
        "В таблице 8.10 нет сажи для природного газа, и она не учтена; "
        "при горении с сажей используйте EMIS_FLARE_SOOT.",
    )
    soot = sooting & (pollutant == "soot")
    factor = remark(soot & (stream == "natural-gas"), unlisted, factor)
    methane = sooting & (pollutant == "CH4") & (stream != "condensate")
    factor = misprint("sto540-flare-methane", factor, when=methane)
    return where(soot & (stream == "off-spec-gas"), footnote, factor)


@formula(
    STO_540("8.8.1"),
    ru="Выброс факела по виду сжигаемой смеси; признак сажи влияет только на сажу "
    "некондиционного газа.",
    example=("CO", 4315, "off-spec-gas"),
)
def emis_flare_stream(
    pollutant: StreamPollutant,
    flow_g_s: MassFlow,
    stream: Stream,
    sooting: Sooting = default(False),
) -> EmissionRate:
    """Emission of a flare by what it burns; sooting changes only the soot of off-spec gas."""
    return stream_factor(pollutant, stream, sooting) * flow_g_s


@formula(
    STO_540("8.8.7"),
    ru="Валовый выброс факела по массе смеси, сожженной за год или иной период.",
    example=("CO", 1200, "off-spec-gas"),
)
def emis_flare_stream_annual(
    pollutant: StreamPollutant,
    burnt_t: MassBurnt,
    stream: Stream,
    sooting: Sooting = default(False),
) -> AnnualEmission:
    """Emission of a flare from the mass burnt in a year or another period."""
    return misprint("sto540-flare-period", stream_factor(pollutant, stream, sooting) * burnt_t)
