"""Flare emissions by the carbon and sulphur in what is burnt: СТО 540, Р 51 and Order 199."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import R_51, STO_540, Expr, Named, Quantity, default, formula, misprint, step, where
from ..gas.composition import MassFlow
from ..quantities import EmissionRate
from .associated_gas import Factor
from .emissions import Stream, stream_factor
from .outflow import Sooting

Content = Annotated[Expr, Quantity("w", "Content by mass", "Массовое содержание", "%", 0, 100)]
Carbon = Annotated[
    Content,
    Named(
        "[C]_m",
        "Carbon by mass, without that of CO2",
        "Массовое содержание углерода, без углерода CO2",
    ),
]
Dioxide = Annotated[Content, Named("[CO2]_m", "CO2 by mass", "Массовое содержание CO2")]
Sulphur = Annotated[
    Content, Named("[S]_m", "Total sulphur by mass", "Массовое содержание общей серы")
]
Sulphide = Annotated[Content, Named("[H2S]_m", "H2S by mass", "Массовое содержание сероводорода")]
Mercaptans = Annotated[
    Content, Named("[RSH]_m", "Mercaptans by mass", "Массовое содержание меркаптанов")
]


def _completeness(stream: Expr) -> Expr:
    burnt = Quantity("n", "Completeness of burning", "Полнота сгорания")
    return step(burnt, where(stream == "condensate", 0.873, 0.9984), STO_540.clause("8.8.4"))


@formula(
    STO_540("8.8.2"),
    ru="Выброс диоксида углерода факельной установкой.",
    example=(4315, 75, 0.3),
    emits="CO2",
)
def emis_flare_co2(
    flow_g_s: MassFlow,
    carbon_pct: Carbon,
    co2_pct: Dioxide,
    stream: Stream = default("natural-gas"),
    sooting: Sooting = default(False),
) -> EmissionRate:
    """Carbon dioxide from a flare; the carbon is that of the combustible part."""
    co, ch4, soot = (
        step(
            Annotated[
                EmissionRate, Named(f"M_{symbol}", f"Emission of {symbol}", f"Выброс {symbol}")
            ],
            stream_factor(pollutant, stream, sooting) * flow_g_s,
            STO_540("8.8.1"),
        )
        for pollutant, symbol in (("CO", "CO"), ("CH4", "CH4"), ("soot", "C"))
    )
    return 0.01 * flow_g_s * (3.67 * _completeness(stream) * carbon_pct + co2_pct) - co - ch4 - soot


@formula(
    STO_540("8.8.3"),
    ru="Выброс диоксида серы факелом по содержанию общей серы.",
    example=(4315, 1.5),
    emits="SO2",
)
def emis_flare_so2(
    flow_g_s: MassFlow, sulphur_pct: Sulphur, stream: Stream = default("natural-gas")
) -> EmissionRate:
    """Sulphur dioxide from a flare, by the content of total sulphur."""
    return 0.02 * sulphur_pct * flow_g_s * _completeness(stream)


@formula(
    FLARES("6.2"),
    ru="Удельный выброс диоксида серы по массовому содержанию общей серы.",
    example=(1.5,),
)
def flare_factor_so2_by_mass(sulphur_pct: Sulphur) -> Factor:
    """Specific emission of sulphur dioxide from the content of total sulphur."""
    # By formula (5) of appendix А, the atoms over the molar mass are 0.01·[S]/32.066.
    return 64.066 * 0.01 * sulphur_pct / 32.066


@formula(
    R_51("22"),
    ru="Выброс диоксида серы факелом по содержанию сероводорода.",
    example=(4315, 1.6),
    emits="SO2",
)
def emis_flare_so2_by_h2s(flow_g_s: MassFlow, h2s_pct: Sulphide) -> EmissionRate:
    """Sulphur dioxide from a flare, by the content of hydrogen sulphide."""
    return misprint("r51-flare-so2", 1.88 * h2s_pct * flow_g_s * 1e-2)


@formula(
    STO_540("8.8.4"),
    ru="Выброс несгоревшего сероводорода факелом.",
    example=(4315, 1.6),
    emits="H2S",
)
def emis_flare_h2s(
    flow_g_s: MassFlow, h2s_pct: Sulphide, stream: Stream = default("natural-gas")
) -> EmissionRate:
    """Unburnt hydrogen sulphide from a flare."""
    return 0.01 * h2s_pct * flow_g_s * (1 - _completeness(stream))


@formula(
    STO_540("8.8.5"),
    ru="Выброс несгоревших меркаптанов факелом.",
    example=(4315, 0.05),
    emits="RSH",
)
def emis_flare_rsh(
    flow_g_s: MassFlow, rsh_pct: Mercaptans, stream: Stream = default("natural-gas")
) -> EmissionRate:
    """Unburnt mercaptans from a flare."""
    return 0.01 * rsh_pct * flow_g_s * (1 - _completeness(stream))
