"""The figures of form 2-ТП. Details are rounded first and then added, so its controls hold."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ....core.text import Text
from ....site.inventory import Inventory, Line
from ....site.pollutants import Pollutant
from ....site.tables import PERMIT, RATES
from ....site.totals import by_stack, whole
from ...phrases import coded, listing
from ...rate_overrides import Overrides, has_fault
from ...rounding import rounded
from ..balance import FAILED, Balance, added, balance_of, is_organised
from .places import LEFT_OUT, OTHER_CODE, Place, place_of
from .processes import Processes

DECIMALS = 3
GASES = ("104", "105", "106", "107", "108", "109")
HYDROCARBONS = ("107", "108")
_SUMS = {"101": ("102", *GASES), "103": GASES}
PROCESS_ROWS = {"501": "102", "502": "104", "503": "105", "504": "106"}
"""The row of section 1 that each row of section 5 splits."""

_BASES = {
    "assumed": Text(
        "Their row of 2-ТП is not known, so they stand in row 109, “other”: {pollutants}. Enter "
        "the right one on the site's sheet “{sheet}”.",
        "Строка формы 2-ТП неизвестна, вещества отнесены к строке 109 «прочие»: {pollutants}. "
        "Укажите нужную в книге объекта на листе «{sheet}».",
    ),
    "entered": Text(
        "Their place in 2-ТП is the site's own entry: {pollutants}.",
        "Место в форме 2-ТП задано в данных объекта: {pollutants}.",
    ),
}
_LEFT_OUT = Text("Left out of 2-ТП: {pollutants}.", "В форме 2-ТП не учтены: {pollutants}.")
_ACCIDENTS = Text(
    "2-ТП includes the emergency releases, as fugitive emissions, and does not count them among "
    "the sources: {numbers}.",
    "В форму 2-ТП включены аварийные выбросы, как неорганизованные; в число источников они не "
    "входят: {numbers}.",
)
_NO_PERMIT = Text(
    "No permit is entered, so rows 302 and 303 of 2-ТП and the permitted amount are left blank.",
    "Нормативы не заданы, поэтому строки 302 и 303 формы 2-ТП и разрешенный выброс не заполнены.",
)


class Sources(NamedTuple):
    """A row of section 3. None is a figure that needs a permit to be entered."""

    number: float | None
    organised: float | None
    permitted_t: float | None
    actual_t: float | None


class _Detail(NamedTuple):
    """The pollutants that no row of the form tells apart, and so are rounded together."""

    row: str
    code: str
    is_methane: bool


def _rounded(balance: Balance) -> Balance:
    return Balance(*(rounded(each, DECIMALS) for each in balance))


class AirReturn:
    """The figures of a site's form 2-ТП. One that rests on a fault is NaN."""

    def __init__(self, inventory: Inventory) -> None:
        self.inventory, self._overrides = inventory, Overrides(inventory)
        parts = (whole(inventory), whole(inventory, accidents=True))
        self.failed = self._overrides.failed or any(part.failed for part in parts)
        emitted = sorted({t.pollutant for p in parts for t in p.totals}, key=lambda p: p.order)
        self.places = {each: self._place(each) for each in emitted}
        self._processes = Processes(inventory)
        self._lines: dict[_Detail, list[Line]] = defaultdict(list)
        for line in (*inventory.lines, *inventory.accidents):
            place = self.places[line.pollutant]
            if place.row != LEFT_OUT:
                self._lines[_Detail(*place[:2], line.pollutant.key == "CH4")].append(line)
        self._details = {key: _rounded(self.exact(lines)) for key, lines in self._lines.items()}

    def _place(self, pollutant: Pollutant) -> Place:
        return place_of(pollutant, self.inventory.year, self._overrides)

    def exact(self, lines: Iterable[Line]) -> Balance:
        """Adds up lines as the form counts them, with no rounding."""
        return added(balance_of(line, self.places[line.pollutant].factor) for line in lines)

    def _sum(self, test: Callable[[_Detail], bool]) -> Balance:
        details = (balance for key, balance in self._details.items() if test(key))
        return FAILED if self.failed else _rounded(added(details))

    def emitted(self, test: Callable[[_Detail], bool]) -> float:
        return rounded(self._sum(test).emitted, DECIMALS)

    def _part(self, test: Callable[[_Detail], bool], chosen: Callable[[Line], bool]) -> float:
        """Gives the rounded tonnes of the chosen lines, capped at the rounded total."""
        lines = [line for key, some in self._lines.items() if test(key) for line in some]
        total, part = self.emitted(test), list(filter(chosen, lines))
        if self.failed or len(part) == len(lines):
            return total
        return min(total, rounded(self.exact(part).emitted, DECIMALS))

    def section_1(self, row: str) -> Balance:
        return self._sum(lambda key: key.row in _SUMS.get(row, (row,)))

    def section_2(self) -> dict[str, float]:
        """Gives the tonnes by code, with “other” last."""
        codes = sorted(
            {key.code for key in self._details} - {""}, key=lambda c: (c == OTHER_CODE, c)
        )
        return {code: self._of_code(code) for code in codes}

    def _of_code(self, code: str) -> float:
        return self.emitted(lambda key: key.code == code)

    def section_3(self) -> dict[str, Sources]:
        """Counts the sources. One with any temporary limit is in row 303, with all it emits."""
        inventory = self.inventory
        numbers = {stack.rows[0].stack_key: stack.label for stack in by_stack(inventory)}
        permits = [row for row in inventory.tables[PERMIT.key] if not row.failed]
        temporary = {row.identity[0] for row in permits if row["temporary_t"]} & numbers.keys()
        standing = ({row.identity[0] for row in permits} & numbers.keys()) - temporary

        def sources(keys: set[str], most: float) -> Sources:
            permitted = math.fsum(
                (row["temporary_t"] or row["allowed_t"]) * place.factor
                for row in permits
                if row.identity[0] in keys
                if (place := self._place(row["pollutant"])).row != LEFT_OUT
            )
            actual = self._part(
                lambda _: True,
                lambda line: line.row.stack_key in keys and not line.row.source.accident,
            )
            organised = sum(bool(is_organised(numbers[key])) for key in keys)
            return Sources(len(keys), organised, rounded(permitted, DECIMALS), min(actual, most))

        total = self.emitted(lambda _: True)
        every = sources(set(numbers), total)._replace(actual_t=total)
        if not permits or has_fault(inventory, PERMIT):
            lacking = math.nan if inventory.tables[PERMIT.key] else None
            rest = Sources(lacking, lacking, lacking, lacking)
            return {"301": every._replace(permitted_t=lacking), "302": rest, "303": rest}
        first = sources(standing, total)
        left = rounded(total - (first.actual_t or 0.0), DECIMALS)
        second = sources(temporary, left)
        if temporary and standing | temporary == numbers.keys() and not inventory.accidents:
            second = second._replace(actual_t=left)
        permitted = rounded((first.permitted_t or 0.0) + (second.permitted_t or 0.0), DECIMALS)
        return {"301": every._replace(permitted_t=permitted), "302": first, "303": second}

    def section_5(self, row: str) -> tuple[float, float]:
        """Gives the tonnes from burning fuel, and those from processes."""

        def test(key: _Detail) -> bool:
            if row in PROCESS_ROWS:
                return key.row == PROCESS_ROWS[row]
            return key.row in HYDROCARBONS and not key.is_methane

        fuel = self._part(test, lambda line: self._processes.burns_fuel(line.row))
        return fuel, rounded(self.emitted(test) - fuel, DECIMALS)

    @property
    def methane_t(self) -> float:
        return self.emitted(lambda key: key.is_methane and key.row in HYDROCARBONS)

    def remarks(self) -> Iterator[Text]:
        inventory, places = self.inventory, self.places.items()
        for basis, text in _BASES.items():
            if same := [coded(each) for each, place in places if place.basis == basis]:
                yield text.format(pollutants=listing(same, "; "), sheet=RATES.title)
        if left_out := [coded(each) for each, place in places if place.row == LEFT_OUT]:
            yield _LEFT_OUT.format(pollutants=listing(left_out, "; "))
        if accidents := [row.number for row in inventory.rows if row.source.accident]:
            yield _ACCIDENTS.format(numbers=listing(accidents))
        if not inventory.tables[PERMIT.key]:
            yield _NO_PERMIT
        yield from self._processes.remarks()
