"""The sulphur of a flare: the row's own contents, or else those of its gas."""

from typing import Annotated

from ...core import ORDER_199_FLARES, R_51, STO_540, Named, Text
from ...methods.emissions import emis_annual
from ...methods.flares import associated_gas as order
from ...methods.flares import carbon_and_sulphur as contents
from ...methods.gas.composition import gas_mass_fraction
from ...methods.gas.pollutants import gas_mercaptan_content
from .. import Calc, Emits, GasValue, Input, blank, by, c, call, chosen, doubt, given, if_given
from ..terms import Operand, Term, where
from ..values import GAS
from .fuel_sulphur import (
    NOT_COUNTED,
    ODORANT_PCT,
    OWN_IS_LOW,
    SULPHUR,
    SULPHUR_IN_ETHANETHIOL,
    SULPHUR_IN_H2S,
    SULPHUR_OR_ZERO,
    TOTAL_IS_LOW,
)

ORDER, STO, R51 = ORDER_199_FLARES.id, STO_540.id, R_51.id

_LEAST_SULPHUR_IN_RSH = 32.066 / 90.19

H2S = GasValue(
    "h2s_by_mass_pct",
    contents.Sulphide,
    default=100 * call(gas_mass_fraction, composition=GAS, component="H2S"),
    derived=True,
)
MERCAPTANS = GasValue(
    "rsh_by_mass_pct",
    contents.Mercaptans,
    default=call(gas_mercaptan_content, composition=GAS) + ODORANT_PCT,
    derived=True,
)

_HINT = Text(
    "If blank: from the row's gas. Condensate needs its own figure, even if that is 0.",
    "Если пусто: по газу этой строки. Для конденсата нужно свое значение, даже если оно равно 0.",
)
OWN_CONTENTS = (
    Input("sulphur_pct", contents.Sulphur, hint=_HINT),
    Input("h2s_pct", contents.Sulphide, hint=_HINT),
    Input("rsh_pct", contents.Mercaptans, hint=_HINT),
)


def _taken(own: Term, otherwise: Operand, r51: Operand = None) -> Term:
    of_gas = given(own, otherwise)
    return by(c.method, {ORDER: of_gas, STO: by(c.stream, {"condensate": own}, of_gas), R51: r51})


def _as_taken(symbol: str, en: str, ru: str) -> object:
    return Annotated[contents.Content, Named(symbol, f"{en}, as taken", f"{ru} (принято)")]


def _emits(pollutant: str, content: Term, factor: Term, sto: Term, r51: Operand = None) -> Emits:
    rate = call(order.emis_flare_by_factor, factor_kg_kg=factor)
    annual = call(order.emis_flare_by_factor_annual, factor_kg_kg=factor)
    return Emits(
        pollutant,
        by(c.method, {ORDER: where(content > 0, rate), STO: where(content > 0, sto), R51: r51}),
        if_given(c[f"{pollutant}_g_s"], by(c.method, {ORDER: annual}, call(emis_annual))),
    )


def _unburnt(content: Term) -> Term:
    return call(order.flare_factor_unburnt, share_pct=content)


_IN_THE_PARTS = SULPHUR_IN_H2S * c.sulphide_pct + SULPHUR_IN_ETHANETHIOL * c.mercaptans_pct
CONTENTS = (
    Calc(
        "sulphide_pct",
        # Р 51 knows no sulphur but H2S, so all of it is counted as that.
        _taken(
            c.h2s_pct,
            given(H2S, 0),
            given(c.h2s_pct, given(c.sulphur_pct, SULPHUR_OR_ZERO) / SULPHUR_IN_H2S),
        ),
        _as_taken("[H2S]_m", "H2S by mass", "Содержание сероводорода"),
    ),
    Calc(
        "mercaptans_pct",
        _taken(c.rsh_pct, given(MERCAPTANS, 0)),
        _as_taken("[RSH]_m", "Mercaptans by mass", "Содержание меркаптанов"),
    ),
    Calc(
        "parts_sulphur_pct",
        by(c.method, {(ORDER, STO): _IN_THE_PARTS}),
        Annotated[
            contents.Content,
            Named("[S]′_m", "Sulphur in H2S and mercaptans", "Сера сероводорода и меркаптанов"),
        ],
    ),
    Calc(
        "all_sulphur_pct",
        _taken(
            c.sulphur_pct,
            if_given(
                c.h2s_pct,
                c.parts_sulphur_pct,
                if_given(c.rsh_pct, c.parts_sulphur_pct, SULPHUR_OR_ZERO),
            ),
            SULPHUR_IN_H2S * c.sulphide_pct,
        ),
        _as_taken("[S]_m", "Total sulphur by mass", "Содержание общей серы"),
    ),
)

SO2 = _emits(
    "SO2",
    c.all_sulphur_pct,
    call(contents.flare_factor_so2_by_mass, sulphur_pct=c.all_sulphur_pct),
    call(contents.emis_flare_so2, sulphur_pct=c.all_sulphur_pct),
    where(c.sulphide_pct > 0, call(contents.emis_flare_so2_by_h2s, h2s_pct=c.sulphide_pct)),
)
UNBURNT_H2S = _emits(
    "H2S",
    c.sulphide_pct,
    _unburnt(c.sulphide_pct),
    call(contents.emis_flare_h2s, h2s_pct=c.sulphide_pct),
)
UNBURNT_RSH = _emits(
    "RSH",
    c.mercaptans_pct,
    _unburnt(c.mercaptans_pct),
    call(contents.emis_flare_rsh, rsh_pct=c.mercaptans_pct),
)

_OVER_THE_TOTAL = Text(
    "The H2S and the mercaptans hold more sulphur than the total sulphur",
    "В сероводороде и меркаптанах серы больше, чем общей серы",
)
_LEAST_IN_THE_PARTS = SULPHUR_IN_H2S * c.sulphide_pct + _LEAST_SULPHUR_IN_RSH * c.mercaptans_pct
CHECKS = (
    TOTAL_IS_LOW,
    doubt(NOT_COUNTED, blank(SULPHUR), blank(c.sulphur_pct), blank(c.h2s_pct)),
    doubt(
        OWN_IS_LOW,
        chosen(given(c.stream, "natural-gas"), "condensate").opposite,
        2 * c.all_sulphur_pct < SULPHUR_OR_ZERO,
    ),
    # The 5 % allows for the rounding of a laboratory's figures.
    doubt(_OVER_THE_TOTAL, 1.05 * c.all_sulphur_pct < _LEAST_IN_THE_PARTS),
)
