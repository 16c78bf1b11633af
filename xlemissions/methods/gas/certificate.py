"""What is special to a certificate of gas: concentrations, mass per cent and sums of sulphur."""

import math
from dataclasses import dataclass, replace
from functools import cache
from typing import ClassVar

from ...core import Choice, Entry, Mixture, Text
from ...core.certificate.lines import Certificate, Line
from ...core.certificate.wording import Basis
from ...core.errors import VALUE, EmissionError, Note
from ...core.tables import Row
from ...core.units import convert
from .components import COMPONENTS, THIOLS, Component

Shares = list[tuple[str, float]]

_THIOL_SULPHUR = Entry(
    "S(RSH)",
    "mercaptan sulphur",
    "меркаптановая сера",
    (
        *("mercaptan sulfur", "сера меркаптановая", "сера меркаптанов", "тиольная сера"),
        *("меркаптаны в пересчете на серу", "меркаптаны (в пересчете на серу)"),
        *("mercaptans as sulphur", "mercaptans as sulfur"),
    ),
)
_ALL_SULPHUR = Entry(
    "S(total)",
    "total sulphur",
    "общая сера",
    ("total sulfur", "sulphur", "sulfur", "сера общая", "сера"),
)
_PRINTED = replace(Component, catalogue=Component.catalogue.plus(_THIOL_SULPHUR, _ALL_SULPHUR))

_CONVERTED = Note(
    "The concentration of {name} is converted to a share by volume: 1 % is {grams} g/m³ at 20 °C.",
    "Концентрация ({name}) пересчитана в объемную долю: 1 % равен {grams} г/м³ при 20 °С.",
)
_BY_MASS = Note(
    "The shares are given by mass, and are converted to shares by volume with the molar masses.",
    "Доли заданы по массе и пересчитаны в объемные по молекулярным массам.",
)
_MIXED = Text(
    "the shares must be all by volume or all by mass; see “{name}” and the headings above it",
    "все доли должны быть либо объемными, либо массовыми; см. строку «{name}» и заголовки над ней",
)
_TWICE = Text(
    "The share and the concentration of {name} differ by more than a tenth; the share is used.",
    "Доля и концентрация ({name}) расходятся более чем на десятую часть; принята доля.",
)
_MORE_SULPHUR = Text(
    "The total sulphur exceeds that of the listed components by more than a tenth, and the excess "
    "is not counted; add it as H2S or mercaptan sulphur.",
    "Общей серы более чем на десятую часть больше, чем в перечисленных компонентах, и избыток "
    "не учтен; добавьте его как сероводород или меркаптановую серу.",
)


@cache
def _constants(key: str) -> Row:
    key = _component(key)
    return next(row for row in COMPONENTS.rows if row["component"] == key)


def _component(key: str) -> str:
    """A sum of sulphur is counted in molecules of one sulphur atom each."""
    return "RSH" if key in (_THIOL_SULPHUR.key, _ALL_SULPHUR.key) else key


def _part_weighed(key: str) -> float:
    return 1 if key == _component(key) else float(_constants(key)["s_pct"]) / 100


def _grams_per_cent(key: str) -> float:
    """The g/m³ at 20 °C that make 1 % by volume, by the density that `gas_density` uses."""
    return 10 * float(_constants(key)["density_kg_m3"]) * 273.15 / 293.15 * _part_weighed(key)


def _sulphur(shares: Shares) -> float:
    """The atoms of sulphur in 100 molecules of the gas."""
    rows = ((_constants(key), share) for key, share in shares)
    return math.fsum(share * round(r["s_pct"] * r["molar_mass"] / 3206.6) for r, share in rows)


def _total(shares: Shares, *keys: str) -> float:
    return math.fsum(share for key, share in shares if key in keys or not keys)


@dataclass(frozen=True)
class GasMixture(Mixture):
    """A gas by volume. Its certificate may also give shares by mass, or concentrations."""

    basis: ClassVar[Basis] = "volume"
    weighed: ClassVar[tuple[str, ...]] = (_THIOL_SULPHUR.key, _ALL_SULPHUR.key)

    @property
    def printed_names(self) -> Choice:
        return _PRINTED

    def worth(self, line: Line) -> tuple[str, float]:
        if line.measure.basis != "concentration":
            return _component(line.key), super().worth(line)[1]
        grams = convert(1, line.measure.unit, "g/m3")
        return _component(line.key), grams / _grams_per_cent(line.key)

    def is_additive(self, certificate: Certificate) -> bool:
        lines = certificate.lines
        try:
            keys = [self.worth(line)[0] for line in lines]
        except EmissionError:
            return False
        weighed = [_component(x.key) for x in lines if x.measure.basis == "concentration"]
        return not (
            any(x.measure.basis in ("mass", "both") or x.key == _ALL_SULPHUR.key for x in lines)
            or any(measure.basis == "concentration" for _, measure in certificate.layout.others)
            or any(keys.count(key) > 1 for key in weighed)
            or ("RSH" in weighed and not set(THIOLS).isdisjoint(keys))
        )

    def shares(self, lines: list[Line]) -> tuple[Shares, list[Text]]:
        weighed = [x for x in lines if x.measure.basis == "concentration" and x.value]
        listed = [x for x in lines if x.measure.basis != "concentration"]
        shares, notes = self._by_volume([x for x in listed if x.key != _ALL_SULPHUR.key])
        added: Shares = []
        # A sum of mercaptans comes after those that are named, because it includes them.
        for line in sorted(weighed, key=lambda line: _component(line.key) == "RSH"):
            if line.key == _ALL_SULPHUR.key:
                continue
            key, share = self._weighed(line)
            name = _PRINTED.show(line.key)
            if key == "RSH":
                share = max(0, share - _total(shares + added, *THIOLS))
            if known := _total(shares + added, key):
                notes += [_TWICE.format(name=name)] * (abs(share - known) > 0.1 * known)
            else:
                added.append((key, share))
                grams = round(_grams_per_cent(line.key), 3)
                notes.append(_CONVERTED.format(name=name, grams=grams))
        # A laboratory may bring the rest to 100 % without what it gives as a concentration.
        if _total(shares) + _total(added) / 2 >= 100:
            shares = [(key, share * (1 - _total(added) / 100)) for key, share in shares]
        shares += added
        if any(x > 1.1 * _sulphur(shares) for x in self._all_sulphur(lines, shares)):
            notes.append(_MORE_SULPHUR)
        return shares, notes

    def _weighed(self, line: Line) -> tuple[str, float]:
        key, worth = self.worth(line)
        return key, self.share.check((line.value or 0.0) * worth)

    def _by_volume(self, lines: list[Line]) -> tuple[Shares, list[Text]]:
        present = [line for line in lines if line.value]
        by_mass = bool(present) and present[0].measure.basis == "mass"
        for line in present:
            if line.measure.basis not in (("mass",) if by_mass else ("", "volume")):
                raise EmissionError(VALUE, _MIXED.format(name=line.name))
        shares = self.in_per_cent(lines)
        if not by_mass:
            return shares, []
        moles = [
            (key, share / _part_weighed(line.key) / _constants(key)["molar_mass"])
            for line, (key, share) in zip(lines, shares, strict=True)
        ]
        return [(key, n * _total(shares) / _total(moles)) for key, n in moles], [_BY_MASS]

    def _all_sulphur(self, lines: list[Line], shares: Shares) -> list[float]:
        """What the lines of total sulphur state, as atoms in 100 molecules."""
        mass = math.fsum(share * _constants(key)["molar_mass"] for key, share in shares) / 100
        return [
            self._weighed(line)[1] * (mass / 32.066 if line.measure.basis == "mass" else 1)
            for line in lines
            if line.key == _ALL_SULPHUR.key and line.value
        ]
