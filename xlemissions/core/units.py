"""Unit spellings in both languages. The conversions themselves are pint's."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from .errors import VALUE, EmissionError
from .names import LOOK_ALIKES
from .resources import read_csv
from .text import LANGUAGES, Text

ATMOSPHERE_MPA = 0.101325

_SUPERSCRIPTS = str.maketrans("234", "²³⁴")
_MIXED_ALPHABETS = str.maketrans(
    {
        case(cyrillic): case(latin)
        for cyrillic, latin in LOOK_ALIKES.items()
        for case in (str.lower, str.upper)
        if cyrillic != "н"
    }
)
"""Without н, or the н of `н.м3` would be read as hours."""
_GAUGE = re.compile(r"[\s,(]*(?:изб(?:ыточное|ыт)?|gauge|\(g\))[.)\s]*$", re.IGNORECASE)
_ABSOLUTE = re.compile(r"[\s,(]*(?:абс|abs|\(a\))[.)\s]*$", re.IGNORECASE)
_COLUMN = re.compile(r"(?<=мм)[\s.]*(рт|вод)[\s.]*ст|(?<=mm)\s*(hg|h2o)", re.IGNORECASE)
_FACTOR = re.compile(r"(mmh2o|1000|°?[^\W\d]+|%)(?:\^?(-?\d))?[\s.·*×⋅()]*", re.IGNORECASE)
_SHOUTED_MILLIGRAMS = re.compile(r"^(?:МГ|MG)(?=\s*/\s*[МM]\^?3)")
_YEAR = "common_year"


_MILLI_OR_MEGA = Text(
    "“{unit}” is ambiguous: m is milli and M is mega; write “{meant}” if that is meant",
    "«{unit}» можно понять по-разному: строчная «м» означает милли, а прописная — мега; "
    "если имеется в виду «{meant}», так и запишите",
)
_PREFIXED_VOLUME = Text(
    "“{unit}” is ambiguous as a volume; write “thousand m3” or “million m3”, or use m3",
    "объем в «{unit}» можно понять по-разному; пишите «тыс. м3», «млн м3» или «м3»",
)


class _Word(NamedTuple):
    pint: str
    scale: float
    gauge: bool
    label: Text


class _Unit(NamedTuple):
    powers: tuple[tuple[str, int], ...]
    scale: float = 1.0
    gauge: bool = False

    @property
    def pint(self) -> str:
        return "*".join(f"{name}**{power}" for name, power in self.powers)


@cache
def _words() -> dict[str, _Word]:
    """Only listed words are units: pint alone would read `nm3` as cubic nanometres."""
    exact = {
        re.sub(r"[\s.]", "", spelling).translate(_MIXED_ALPHABETS): _Word(
            row["pint"], float(row["scale"] or 1), bool(row["gauge"]), Text(row["en"], row["ru"])
        )
        for row in read_csv("units")
        for spelling in (row["id"], row["en"], row["ru"], *filter(None, row["aliases"].split("|")))
    }
    return {spelling.lower(): word for spelling, word in reversed(exact.items())} | exact


def _word(spelling: str) -> _Word | None:
    spelling = spelling.translate(_MIXED_ALPHABETS)
    return _words().get(spelling) or _words().get(spelling.lower())


def _refuse_doubtful(spelling: str, word: _Word, power: int, written: str) -> None:
    """Refuse a prefix that may mean a thousand or a million times what it would be read as."""
    is_capital = spelling[0].isupper()
    if abs(power) == 3 and (
        word.pint in ("millimeter", "kilometer")  # Mm3 and km3 are written for 10⁶ and 10³ m³
        or (word.pint in ("centimeter", "decimeter") and spelling.istitle())  # Sm³ and dam³
    ):
        raise EmissionError(VALUE, _PREFIXED_VOLUME.format(unit=written))
    # Мг is far oftener a milligram at the start of a cell than a tonne, and so is Mg in Mg/m3.
    if spelling == "Мг" or (
        spelling == "Mg" and re.search(r"/\s*(?:d?[mм]\^?[3³]|[lLл])", written)
    ):
        raise EmissionError(VALUE, _MILLI_OR_MEGA.format(unit=written, meant=Text("mg", "мг")))
    is_shouted = spelling.isupper() and word.pint in ("millimeter", "millibar")
    is_milli = word.pint.startswith("milli") and word.pint != "millimeter_Hg"
    if (is_milli and is_capital and not is_shouted) or (
        word.pint.startswith("mega") and not is_capital and not spelling.islower()
    ):
        raise EmissionError(VALUE, _MILLI_OR_MEGA.format(unit=written, meant=word.label))


@lru_cache(maxsize=1024)
def _parse(written: str) -> _Unit:
    """Everything after the first slash divides, as engineers mean `г/кВт·ч`."""
    text = unicodedata.normalize("NFKC", written.replace("º", "°")).replace("−", "-")
    text = _COLUMN.sub(lambda match: match[1] or match[2], re.sub(r"°\s+", "°", text))
    text = _SHOUTED_MILLIGRAMS.sub("mg", text.replace("об/мин", "rpm"))
    text = re.sub(r"\bкуб\.?\s*м\b\.?", "м3", text)
    text, marks = _GAUGE.subn("", _ABSOLUTE.sub("", text))
    powers, scale, gauge = [], 1.0, bool(marks)
    for position, part in enumerate(text.split("/")):
        rest = part.strip(" ()")
        while rest not in ("", "1"):
            match = _FACTOR.match(rest)
            word = _word(match[1]) if match else None
            if not match or not word:
                unknown = Text("the unit “{unit}” is not known", "единица «{unit}» не распознана")
                raise EmissionError(VALUE, unknown.format(unit=written))
            power = int(match[2] or 1) * (-1 if position else 1)
            _refuse_doubtful(match[1], word, power, written)
            powers += [(word.pint, power)] if word.pint else []
            scale *= word.scale**power
            gauge |= word.gauge
            rest = rest[match.end() :]
    return _Unit(tuple(sorted(powers)), scale, gauge)


@cache
def label(unit: str) -> Text:
    """A declared unit, such as `m3/h`, as it is printed: m³/h, м³/ч."""
    _parse(unit)

    def written(lang: Any) -> str:
        def factor(match: re.Match[str]) -> str:
            word = _word(match[1])
            assert word
            return word.label.say(lang) + match[2].translate(_SUPERSCRIPTS)

        return re.sub(r"(mmH2O|°?[A-Za-z]+|%)(\d?)", factor, unit)

    return Text(*map(written, LANGUAGES))


@cache
def registry() -> Any:
    import pint  # its registry takes 0.4 s to load, so only on the first conversion

    return pint.UnitRegistry()


def convert(value: float, written: str, unit: str, *, difference: bool = False) -> float:
    """Convert a number from the unit a user wrote to an argument's own."""
    given, wanted = _parse(written), _parse(unit)
    if given == wanted:
        return value
    if given.powers == (("millipascal", 1),):
        problem = Text(
            "“{unit}” is millipascals; for megapascals write MPa",
            "«{unit}» означает миллипаскали; мегапаскали пишутся как МПа",
        )
        raise EmissionError(VALUE, problem.format(unit=written))
    if wanted.powers and not given.powers:  # to pint, h/yr is a plain number too
        raise _mismatch(written, unit)
    quantity = registry().Quantity(value * given.scale, given.pint)
    if quantity.check("[mass] / [length] ** 2") and _is_pressure(wanted):
        quantity = quantity * registry().standard_gravity  # кг/см² stands for кгс/см²
    if given.gauge:
        if difference or not quantity.check("[pressure]"):
            raise _mismatch(written, unit)
        quantity = quantity + registry().Quantity(ATMOSPHERE_MPA, "MPa")
    # Drop the conversion's last-digit noise, so that 150 bar is the table's edge of 15 MPa.
    return float(f"{magnitude(quantity, unit, written, difference=difference):.14g}")


def _is_pressure(unit: _Unit) -> bool:
    return bool(registry().Quantity(1, unit.pint).check("[pressure]"))


def magnitude(quantity: Any, unit: str, written: str = "", *, difference: bool = False) -> Any:
    """The number, or array, that a pint quantity holds in an argument's unit."""
    import pint

    wanted = _parse(unit)
    if unit == "rpm" and "radian" not in dict(quantity.to_root_units().unit_items()):
        quantity = quantity * type(quantity)(1, "turn")  # pint counts 1/min in radians
    # An annual amount may be written with or without its "per year".
    amount = _Unit(tuple(power for power in wanted.powers if power != (_YEAR, -1)))
    for target in (wanted.pint, amount.pint):
        if "year" in dict(quantity.unit_items()):
            target = target.replace(_YEAR, "year")
        try:
            converted = quantity.to(target).magnitude
            if difference:
                converted = converted - type(quantity)(0, quantity.units).to(target).magnitude
        except pint.PintError:
            continue
        return converted / wanted.scale
    raise _mismatch(written or str(quantity.units), unit)


def _mismatch(written: str, unit: str) -> EmissionError:
    text = Text("“{given}” cannot be converted to {unit}", "«{given}» нельзя перевести в {unit}")
    wanted = label(unit) if unit else Text("a plain number", "безразмерное число")
    return EmissionError(VALUE, text.format(given=written, unit=wanted))
