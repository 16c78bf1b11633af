"""From a source's declaration to its columns, with every argument bound and every label known."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal, NamedTuple

from ..core.declare import kind_of
from ..core.documents import Document
from ..core.formula import Argument
from ..core.kinds import Choice, Kind, Words
from ..core.text import Text
from ..methods.dispersion import peak
from ..methods.emissions import emis_annual, emis_no, emis_no2
from ..methods.quantities import POLLUTANTS, AnnualEmission, EmissionRate
from .declare import REPORTED, Calc, Emits, Input, Source
from .terms import (
    BLANK,
    Branch,
    Call,
    Const,
    Operand,
    Plain,
    Ref,
    Site,
    Term,
    Use,
    call,
    first_call,
    given,
    if_given,
    lift,
    uses,
    walk,
)
from .values import NO2_ANNUAL, NO2_PEAK

Band = Literal["source", "input", "own", "stack", "working", "emission"]

STACK = {
    "stack_height": kind_of(peak.Height),
    "stack_diameter": kind_of(peak.Diameter),
    "stack_velocity": kind_of(peak.Velocity),
    "stack_temperature": kind_of(peak.ExitTemperature),
}
_NUMBER = Words("", "Source No.", "№ источника")
_NAME = Words("", "Name", "Наименование")
_GROUP = Words("", "Never-simultaneous group", "Группа неодновременной работы")
_GROUP_HINT = Text(
    "Give one label to rows, on any sheets, that never run together: "
    "only the largest g/s of the group counts. Annual totals always add up.",
    "Дайте одну метку строкам (на любых листах), которые не работают одновременно: "
    "в итог г/с войдет наибольшая. Валовые выбросы суммируются всегда.",
)
_OWN_HINT = Text(
    "Leave blank to use the catalogue or computed value.",
    "Оставьте пустым, чтобы принять справочное или расчетное значение.",
)


@dataclass(frozen=True)
class Column:
    """An input has no `term`."""

    key: str
    kind: Kind
    band: Band
    term: Term | None = None
    default: Term = BLANK
    hint: Text | None = None


class Outlet(NamedTuple):
    """A pair of columns that makes a line of the inventory."""

    pollutant: str | Ref
    rate: str
    annual: str


def own(key: str) -> str:
    """The key of the input that overrides a computed column."""
    return f"{key}_own"


class Plan:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.outlets: list[Outlet] = []
        self._declared = {each.key: each for each in source.columns if isinstance(each, Input)}
        self._scope: dict[str, Term] = {each.key: each for each in source.site}
        self._scope |= {key: Ref(key) for key in self._declared}
        self._arguments: dict[str, list[Argument]] = {}
        self._added: list[Column] = []
        for each in source.columns:
            if isinstance(each, Calc):
                self._calc(each)
        self._stack()
        for each in source.columns:
            if isinstance(each, Emits):
                self._emits(each)
        columns = [
            Column("number", _NUMBER, "source"),
            Column("name", _NAME, "source"),
            *map(self._input, self._declared.values()),
            Column("group", _GROUP, "input", hint=_GROUP_HINT),
            *self._added,
        ]
        order = ("source", "input", "own", "stack", "working", "emission")
        columns.sort(key=lambda column: order.index(column.band))
        self.columns = {column.key: column for column in columns}
        if len(self.columns) != len(columns) or not self.outlets:
            raise ValueError(f"{source.key}: a column is declared twice, or nothing is emitted")
        for column in self.computed:
            assert column.term
            self.columns[column.key] = replace(column, term=self.with_defaults(column.term))
        self.uses = list(self._uses())

    @property
    def inputs(self) -> list[Column]:
        return [column for column in self.columns.values() if column.term is None]

    @property
    def computed(self) -> list[Column]:
        return [column for column in self.columns.values() if column.term is not None]

    @property
    def sites(self) -> list[Site]:
        return list(dict.fromkeys(use.cell for use in self.uses if isinstance(use.cell, Site)))

    @property
    def documents(self) -> list[Document]:
        terms = (each for column in self.computed for each in walk(column.term or BLANK))
        functions = (each.function for each in terms if isinstance(each, Call))
        own_work = (each for each in functions if each not in (emis_annual, emis_no2, emis_no))
        return list(dict.fromkeys(s.document for each in own_work for s in each.sources))

    def pollutants(self, outlet: Outlet) -> list[str]:
        """The keys that an outlet may stand for."""
        if isinstance(outlet.pollutant, str):
            return [outlet.pollutant]
        kind = self.columns[outlet.pollutant.key].kind
        assert isinstance(kind, Choice)
        return [key for key in kind.catalogue.entries if key in REPORTED.catalogue.entries]

    def _uses(self) -> Iterator[Use]:
        for key in ("number", "name"):
            yield Use(Ref(key), frozenset(), required=True, direct=False)
        for key in ("group", *STACK):
            yield Use(Ref(key), frozenset(), required=False, direct=False)
        demanded = [Ref(each.key) for each in self._declared.values() if each.required]
        for column in self.computed:
            for use in uses(column.term or BLANK):
                yield use._replace(required=True) if use.cell in demanded else use
        for outlet in self.outlets:
            if isinstance(outlet.pollutant, Ref):
                yield Use(outlet.pollutant, frozenset(), required=False, direct=False)

    def _calc(self, calc: Calc, band: Band = "own") -> None:
        term = self._bind(calc.term, {})
        kind = kind_of(calc.kind) if calc.kind else self._result(calc.key, term)
        if calc.override:
            self._added.append(Column(own(calc.key), kind, band, hint=calc.hint or _OWN_HINT))
            term = given(Ref(own(calc.key)), term)
        self._added.append(Column(calc.key, kind, "working", term))
        self._scope[calc.key] = Ref(calc.key)

    def _result(self, key: str, term: Term) -> Kind:
        if isinstance(term, Site):
            return term.kind
        if not isinstance(term, Plain) and (found := first_call(term)):
            return found.function.result
        raise ValueError(f"{self.source.key}: give the column {key} a kind")

    def _stack(self) -> None:
        if self.source.stack.keys() - STACK.keys():
            raise ValueError(f"{self.source.key}: a stack has only {', '.join(STACK)}")
        for key, kind in STACK.items():
            if key in self.source.stack:
                self._calc(Calc(key, self.source.stack[key], kind, override=True), "stack")
            else:
                self._added.append(Column(key, kind, "stack"))

    def _emits(self, emits: Emits) -> None:
        pollutant = emits.pollutant
        if isinstance(pollutant, Ref):
            key, label = pollutant.key, Text("chosen pollutant", "выбранное вещество")
            declared = self._declared.get(key)
            if declared and declared.kind and kind_of(declared.kind).label != REPORTED.label:
                label = Text(*(each.lower() for each in kind_of(declared.kind).label))
        else:
            key, label = pollutant, POLLUTANTS.entries[pollutant].label
        rate, annual = Ref(f"{key}_g_s"), Ref(f"{key}_t_yr")
        usual = if_given(rate, call(emis_annual))
        scope = {"pollutant": lift(pollutant)}
        terms = (
            self._bind(emits.rate, scope),
            self._bind(usual if emits.annual is None else emits.annual, scope | {"rate_g_s": rate}),
        )
        band: Band = "working" if pollutant == "NOx" else "emission"
        for cell, term, of in zip(
            (rate, annual), terms, (EmissionRate, AnnualEmission), strict=True
        ):
            kind = replace(kind_of(of), en=label.en, ru=label.ru)
            self._added.append(Column(cell.key, kind, band, term))
        if pollutant == "NOx":
            for part, split in (("NO2", emis_no2), ("NO", emis_no)):
                peak_part = if_given(rate, call(split, nox=rate, k=NO2_PEAK))
                annual_part = if_given(annual, call(split, nox=annual, k=NO2_ANNUAL))
                self._emits(Emits(part, peak_part, annual_part))
        elif isinstance(pollutant, Ref) or pollutant in REPORTED.catalogue.entries:
            self.outlets.append(Outlet(pollutant, rate.key, annual.key))
        else:
            raise ValueError(f"{self.source.key}: {pollutant} is not in the list of codes")

    def _bind(self, operand: Operand, scope: dict[str, Term]) -> Term:
        term = lift(operand)
        match term:
            case Call(function, passed):
                named = self._scope | scope | {a.name: self._bind(t, scope) for a, t in passed}
                bound = tuple((a, named.get(a.name, BLANK)) for a in function.arguments)
                for argument, part in bound:
                    if part == BLANK and argument.required:
                        raise ValueError(
                            f"{self.source.key}: {function.name} lacks {argument.name}"
                        )
                    if isinstance(part, Ref):
                        self._arguments.setdefault(part.key, []).append(argument)
                return Call(function, bound)
            case Plain(template, parts):
                return Plain(template, tuple(self._bind(part, scope) for part in parts))
            case Branch(cases, otherwise):
                bound_cases = tuple((test, self._bind(then, scope)) for test, then in cases)
                return Branch(bound_cases, self._bind(otherwise, scope))
        return term

    def _input(self, declared: Input) -> Column:
        arguments = self._arguments.get(declared.key, [])
        if not declared.kind and not arguments:
            raise ValueError(f"{self.source.key}: no call takes {declared.key}; give it a kind")
        default: Any = declared.default
        if default is None and not declared.required and len({a.default for a in arguments}) == 1:
            default = arguments[0].default
        kind = kind_of(declared.kind) if declared.kind else arguments[0].kind
        return Column(declared.key, kind, "input", None, self._bind(default, {}), declared.hint)

    def with_defaults(self, term: Term, taken_by: Argument | None = None) -> Term:
        """Spell out an input's default, except where the function has the same one."""
        match term:
            case Ref(key) if key not in self.columns:
                raise ValueError(f"{self.source.key}: there is no column {key}")
            case Ref(key):
                default = self.columns[key].default
                if default == BLANK or (taken_by and default == Const(taken_by.default)):
                    return term
                return given(term, self.with_defaults(default))
            case Call(function, passed):
                return Call(function, tuple((a, self.with_defaults(t, a)) for a, t in passed))
            case Plain(template, parts):
                return Plain(template, tuple(map(self.with_defaults, parts)))
            case Branch(cases, otherwise):
                filled = tuple((test, self.with_defaults(then)) for test, then in cases)
                return Branch(filled, self.with_defaults(otherwise))
        return term


@cache
def plan_of(source: Source) -> Plan:
    return Plan(source)
