"""Seeded random rows that a kind of source accepts, made from its declaration alone.

    rows = random_rows(FLARES, 20, seed=1)
    site = site_of({FLARES: rows})

Choices are drawn evenly, so that rare branches come up. A number is drawn near one that a preset's
sample or a function's example holds. No row has a fault on `site_of`; a row may have doubts.
"""

import random
from collections import defaultdict
from functools import cache

from xlemissions.core.kinds import Choice, Flag, Quantity
from xlemissions.site.declare import REPORTED, AnyPollutant
from xlemissions.site.evaluator import FILL_IN, Conditions
from xlemissions.site.facilities import facility, kinds
from xlemissions.site.plan import plan_of
from xlemissions.site.record import Gas, Site
from xlemissions.site.rows import UNUSED, SourceRow
from xlemissions.site.sources import values_of
from xlemissions.site.terms import Call, Const, GasValue, Ref, walk
from xlemissions.site.values import GAS

SOUR_GAS = {"CH4": 88, "C2H6": 4, "C3H8": 2, "C6H14": 0.5, "H2S": 2, "CH3SH": 0.1, "N2": 3.4}

_REPAIRS = 30
_RESTARTS = 200


def site_of(rows_by_source, composition=SOUR_GAS, country="RU", **values):
    """A site with these rows, one gas, and the sample of each value that its kinds read."""
    sources = {source.key: rows for source, rows in rows_by_source.items()}
    site = Site(name="Random", country=country, sources=sources)
    gas = site.gases["gas"] = Gas({name: float(share) for name, share in composition.items()})
    for key, value in values_of(sources).items():
        entry = values.get(key, value.sample)
        if value is not GAS and entry is not None:
            entries = gas.values if isinstance(value, GasValue) else site.values
            entries[key] = float(entry) if type(entry) is int else entry
    return site


def calculator(site):
    """A function that computes one row of a source on this site, without a whole inventory."""
    gases = {name: Conditions(site, gas) for name, gas in site.gases.items()}
    return lambda source, entries: SourceRow(source, 0, entries, gases)


@cache
def inputs_of(source):
    """The inputs that a result may depend on, by their keys in a record."""
    plan = plan_of(source)
    return {key: each for key, each in plan.entries.items() if each.key not in plan.descriptive}


def options_of(kind):
    """All that a drop-down offers; nothing for a number."""
    if isinstance(kind, Choice | AnyPollutant):
        return list((kind if isinstance(kind, Choice) else REPORTED).catalogue.entries)
    return [False, True] if isinstance(kind, Flag) else []


@cache
def _samples():
    found = defaultdict(list)
    for kind in kinds():
        for key, rows in facility(kind).site().sources.items():
            found[key] += rows
    return found


def _examples(plan):
    """Yields each column's key with what the example of a function that takes it has there."""
    for column in plan.computed:
        for call in (each for each in walk(column.term) if isinstance(each, Call)):
            example = dict(zip(call.function.arguments, call.function.example, strict=False))
            for argument, part in call.passed:
                for cell in (each for each in walk(part) if isinstance(each, Ref)):
                    if getattr(plan.kind(cell), "unit", 0) == getattr(argument.kind, "unit", 1):
                        yield cell.key, example.get(argument, argument.default)


@cache
def usual_numbers(source, key):
    """Numbers that suit an input: those of the first of these places that has any."""
    plan, column = plan_of(source), inputs_of(source)[key]
    kind = column.kind
    places = (
        (row.get(key) for row in _samples()[source.key]),
        (value for name, value in _examples(plan) if name in (key, column.key)),
        [column.default.value] if isinstance(column.default, Const) else [],
        (row.get(key) for rows in _samples().values() for row in rows),
        [1],
        [(kind.low + kind.high) / 2, 2 * kind.low],
    )
    for place in places:
        numbers = {float(x) for x in place if type(x) in (int, float) and x}
        if within := sorted(x for x in numbers if kind.low <= x <= kind.high):
            return within
    raise LookupError(f"{source.key}: no number suits {key}")


class _Drawing:
    def __init__(self, source, seed):
        self.source, self.inputs = source, inputs_of(source)
        self.chance = random.Random(f"{source.key} {seed}")
        self.compute = calculator(site_of({source: []}))

    def entry(self, key, like):
        kind = self.inputs[key].kind
        if not isinstance(kind, Quantity):
            return self.chance.choice(options_of(kind))
        usual = like.get(key)
        if not usual or type(usual) is not float:
            usual = self.chance.choice(usual_numbers(self.source, key))
        spread = self.chance.choice((1, 1.03) if kind.unit == "K" else (1, 1.1, 1.5))
        number = float(f"{usual * spread ** self.chance.uniform(-1, 1):.4g}")
        if not kind.unit and usual.is_integer() and usual > 1:
            number = float(round(number))
        return float(min(max(number, kind.low), kind.high))

    def row(self, number):
        for _ in range(_RESTARTS):
            like = self.chance.choice(_samples()[self.source.key] or [{}])
            entries = {"number": f"{number:04}", "name": f"Row {number}"}
            for key, column in self.inputs.items():
                if self.chance.random() < (0.7 if options_of(column.kind) or key in like else 0.25):
                    entries[key] = self.entry(key, like)
            for _ in range(_REPAIRS):
                row = self.compute(self.source, entries)
                if not row.failed:
                    return self.tidied(row)
                self.repair(row, entries, like)
        said = [each.text.en for each in row.findings]
        raise LookupError(f"{self.source.key}: no valid row was found; the last said {said}")

    def repair(self, row, entries, like):
        """Fills in what the row asks for, or else changes one entry at random."""
        said = [each.text.en for each in row.findings if each.level == "fault"]
        lacking = [
            key
            for key, column in self.inputs.items()
            if key not in entries and FILL_IN.format(label=column.kind.label).en in said
        ]
        named = [k for k, each in self.inputs.items() if any(each.kind.en in x for x in said)]
        for key in lacking or [
            self.chance.choice(self.chance.choice([named, []]) or [*self.inputs])
        ]:
            if key in entries and self.chance.random() < 0.4:
                del entries[key]
            else:
                entries[key] = self.entry(key, like if lacking else {})

    def tidied(self, row):
        """Clears most of the entries that the row says it does not use."""
        said = [each.text for each in row.findings]
        idle = [k for k, x in self.inputs.items() if UNUSED.format(label=x.kind.label) in said]
        cleared = [key for key in idle if self.chance.random() < 0.8]
        entries = {key: entry for key, entry in row.entries.items() if key not in cleared}
        return row.entries if self.compute(self.source, entries).failed else entries


def random_rows(source, count, seed):
    """Rows of a record, numbered from 0001, which are the same for the same seed."""
    drawing = _Drawing(source, seed)
    return [drawing.row(number) for number in range(1, count + 1)]
