"""Turning a source's declaration into columns, with every argument bound and every label known."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, cached_property
from typing import Any, NamedTuple

from ..core.declare import kind_of
from ..core.documents import Document
from ..core.formula import Argument
from ..core.kinds import Choice, Flag, Kind
from ..core.text import Text
from ..methods.emissions import emis_annual, emis_no, emis_no2
from ..methods.quantities import POLLUTANTS, AnnualEmission, EmissionRate
from .columns import BANDS, COORDINATES, GAS_NAME, GROUP, NAME, NUMBER, SHOP, STACK, Band, Column
from .declare import ANY_POLLUTANT, REPORTED, Calc, Check, Emits, Input, Source
from .terms import (
    BLANK,
    Branch,
    Call,
    Const,
    GasValue,
    Op,
    Operand,
    Ref,
    SiteValue,
    Term,
    Test,
    Use,
    call,
    first_call,
    given,
    if_given,
    lift,
    uses,
    walk,
)
from .values import NO2_SHARES

_OWN_HINT = Text(
    "Leave blank to use the catalogue or computed value.",
    "Оставьте пустым, чтобы принять справочное или расчетное значение.",
)
_PLAIN = (REPORTED.label, ANY_POLLUTANT.label)
AS_TAKEN = Text("{label}, as taken", "{label} (принято)")


class Outlet(NamedTuple):
    """A pair of columns that makes a line of the inventory."""

    pollutant: str | Ref
    rate: str
    annual: str


def own(key: str) -> str:
    """Gives the key of the input that overrides a computed column."""
    return f"{key}_own"


def taken(key: str) -> str:
    """Gives the key of the column that shows a choice, or the default that stands for it."""
    return f"{key}_taken"


class Plan:
    """A kind of source's columns by key, in the order of its sheet."""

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
        checks = [
            replace(
                each, tests=tuple(t._replace(subject=self._bind(t.subject, {})) for t in each.tests)
            )
            for each in source.columns
            if isinstance(each, Check)
        ]
        declared = [self._input(each) for each in self._declared.values()]
        columns = [NUMBER, NAME, SHOP, GAS_NAME, *declared, GROUP]
        columns += [*self._choices_taken(declared), *self._added, *COORDINATES]
        columns.sort(key=lambda column: BANDS.index(column.band))
        self.columns = {column.key: column for column in columns}
        if len(self.columns) != len(columns) or not self.outlets:
            raise ValueError(f"{source.key}: a column is declared twice, or nothing is emitted")
        for column in self.computed:
            assert column.term
            self.columns[column.key] = replace(
                column, term=self._completed(column.key, column.term)
            )
        self.checks = [replace(each, tests=tuple(map(self._test, each.tests))) for each in checks]
        self.outlets = [self._outlet(each) for each in self.outlets]
        self.uses = list(self._uses())
        if not any(isinstance(each, GasValue) for each in self.site_values):
            del self.columns[GAS_NAME.key]

    @property
    def inputs(self) -> list[Column]:
        return [column for column in self.columns.values() if column.term is None]

    @property
    def computed(self) -> list[Column]:
        return [column for column in self.columns.values() if column.term is not None]

    @cached_property
    def entries(self) -> dict[str, Column]:
        """The inputs under the keys that a site's record uses: an override has its value's key."""
        overriding = {own(column.key): column.key for column in self.computed}
        return {overriding.get(column.key, column.key): column for column in self.inputs}

    @cached_property
    def descriptive(self) -> set[str]:
        """The keys of the inputs that a row may hold though no emission depends on them."""
        common = (NUMBER, NAME, SHOP, GAS_NAME, GROUP, *COORDINATES)
        declared = (each.key for each in self._declared.values() if each.descriptive)
        return {*(each.key for each in common), *declared, *STACK, *map(own, STACK)}

    @cached_property
    def site_values(self) -> list[SiteValue]:
        tested = (test.subject for check in self.checks for test in check.tests)
        cells = [*(use.cell for use in self.uses), *(t for each in tested for t in walk(each))]
        return list(dict.fromkeys(each for each in cells if isinstance(each, SiteValue)))

    @property
    def documents(self) -> list[Document]:
        terms = (each for column in self.computed for each in walk(column.term or BLANK))
        functions = (each.function for each in terms if isinstance(each, Call))
        own_work = (each for each in functions if each not in (emis_annual, emis_no2, emis_no))
        return list(dict.fromkeys(s.document for each in own_work for s in each.sources))

    def kind(self, cell: Ref | SiteValue) -> Kind:
        return self.columns[cell.key].kind if isinstance(cell, Ref) else cell.kind

    def pollutants(self, outlet: Outlet) -> list[str]:
        """Gives the listed pollutants that an outlet may stand for."""
        if isinstance(outlet.pollutant, str):
            return [outlet.pollutant]
        kind = self.kind(outlet.pollutant)
        offered = (kind if isinstance(kind, Choice) else REPORTED).catalogue.entries
        return [key for key in offered if key in REPORTED.catalogue.entries]

    def _uses(self) -> Iterator[Use]:
        demanded = [Ref(each.key) for each in self._declared.values() if each.required]
        for column in self.computed:
            for use in uses(column.term or BLANK):
                yield use._replace(required=True) if use.cell in demanded else use
        for outlet in self.outlets:
            if isinstance(cell := outlet.pollutant, Ref):
                yield Use(cell, frozenset(), required=cell in demanded, direct=False)

    def _calc(self, calc: Calc, band: Band = "own") -> None:
        term = self._bind(calc.term, {})
        kind = kind_of(calc.kind) if calc.kind else self._result(calc.key, term)
        if calc.override:
            self._added.append(Column(own(calc.key), kind, band, hint=calc.hint or _OWN_HINT))
            term = given(Ref(own(calc.key)), term)
        self._added.append(Column(calc.key, kind, "working", term))
        self._scope[calc.key] = Ref(calc.key)

    def _result(self, key: str, term: Term) -> Kind:
        if isinstance(term, SiteValue):
            return term.kind
        if not isinstance(term, Op) and (found := first_call(term)):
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
            if (named := declared and declared.kind) and kind_of(named).label not in _PLAIN:
                label = Text(*(each.lower() for each in kind_of(named).label))
        else:
            key, label = pollutant, POLLUTANTS.entries[pollutant].label
        rate, annual = Ref(f"{key}_g_s"), Ref(f"{key}_t_yr")
        usual = if_given(rate, call(emis_annual))
        scope = {"pollutant": lift(pollutant)}
        terms = (
            self._bind(emits.rate, scope),
            self._bind(usual if emits.annual is None else emits.annual, scope | {"rate_g_s": rate}),
        )
        bands: tuple[Band, Band] = ("working", "working") if key == "NOx" else ("rate", "annual")
        kinds = (EmissionRate, AnnualEmission)
        for cell, term, of, band in zip((rate, annual), terms, kinds, bands, strict=True):
            kind = replace(kind_of(of), en=label.en, ru=label.ru)
            self._added.append(Column(cell.key, kind, band, term))
        if pollutant == "NOx":
            peak, yearly = self.source.no2 or NO2_SHARES
            for part, split in (("NO2", emis_no2), ("NO", emis_no)):
                peak_part = if_given(rate, call(split, nox=rate, k=peak))
                annual_part = if_given(annual, call(split, nox=annual, k=yearly))
                self._emits(Emits(part, peak_part, annual_part))
        elif isinstance(pollutant, Ref) or pollutant in REPORTED.catalogue.entries:
            self.outlets.append(Outlet(pollutant, rate.key, annual.key))
        else:
            raise ValueError(f"{self.source.key}: {pollutant} is not in the list of codes")

    def _bind(self, operand: Operand, scope: dict[str, Term]) -> Term:
        """Fills in each argument that a call leaves out with the value of the same name."""
        term = lift(operand)
        if not isinstance(term, Call):
            return _rebuilt(term, lambda part: self._bind(part, scope))
        function = term.function
        named = self._scope | scope | {a.name: self._bind(t, scope) for a, t in term.passed}
        bound = tuple((a, named.get(a.name, BLANK)) for a in function.arguments)
        for argument, part in bound:
            if part == BLANK and argument.required:
                raise ValueError(f"{self.source.key}: {function.name} lacks {argument.name}")
            if isinstance(part, Ref):
                self._arguments.setdefault(part.key, []).append(argument)
        return Call(function, bound)

    def _input(self, declared: Input) -> Column:
        arguments = self._arguments.get(declared.key, [])
        if not declared.kind and not arguments:
            raise ValueError(f"{self.source.key}: no call takes {declared.key}; give it a kind")
        default: Any = declared.default
        if default is None and not declared.required and len({a.default for a in arguments}) == 1:
            default = arguments[0].default
        kind = kind_of(declared.kind) if declared.kind else arguments[0].kind
        hint = declared.hint
        if declared.label:
            hint = hint or Text(f"{kind.en}.", f"{kind.ru}.")
            kind = replace(kind, en=declared.label.en, ru=declared.label.ru)
        return Column(declared.key, kind, "input", None, self._bind(default, {}), hint)

    def _choices_taken(self, declared: list[Column]) -> Iterator[Column]:
        """Yields a column of the choice in force, for each choice with a computed default."""
        for column in declared:
            if isinstance(column.kind, Choice | Flag) and not isinstance(column.default, Const):
                label = AS_TAKEN.format(label=column.kind.label)
                kind = replace(column.kind, en=label.en, ru=label.ru)
                yield Column(taken(column.key), kind, "working", column.default)

    def _completed(self, key: str, term: Term) -> Term:
        term, entered = self._with_defaults(term), key.removesuffix(taken(""))
        return given(Ref(entered), term) if entered != key and entered in self._declared else term

    def _outlet(self, outlet: Outlet) -> Outlet:
        if isinstance(cell := outlet.pollutant, Ref) and taken(cell.key) in self.columns:
            return outlet._replace(pollutant=Ref(taken(cell.key)))
        return outlet

    def _test(self, test: Test) -> Test:
        """Spells out the defaults in a test, except the constant default of a plain input."""
        subject = test.subject
        if not isinstance(subject, Ref):
            return test._replace(subject=self._with_defaults(subject))
        if subject.key not in self.columns:
            raise ValueError(f"{self.source.key}: there is no column {subject.key}")
        if test.keys and taken(subject.key) in self.columns:
            return test._replace(subject=Ref(taken(subject.key)))
        return test

    def _with_defaults(self, term: Term, taken_by: Argument | None = None) -> Term:
        """Spells out an input's default, except where the function has the same one."""
        match term:
            case Ref(key) if key not in self.columns:
                raise ValueError(f"{self.source.key}: there is no column {key}")
            case Ref(key) if taken(key) in self.columns:
                return Ref(taken(key))
            case Ref(key):
                default = self.columns[key].default
                if default == BLANK or (taken_by and default == Const(taken_by.default)):
                    return term
                return given(term, self._with_defaults(default))
            case Call(function, passed):
                return Call(function, tuple((a, self._with_defaults(t, a)) for a, t in passed))
            case Branch(cases, otherwise):
                filled = ((self._test(test), self._with_defaults(then)) for test, then in cases)
                return Branch(tuple(filled), self._with_defaults(otherwise))
        return _rebuilt(term, self._with_defaults)


def _rebuilt(term: Term, change: Callable[[Term], Term]) -> Term:
    """Applies `change` to the parts of an operation or a branch."""
    match term:
        case Op(sign, parts):
            return Op(sign, tuple(map(change, parts)))
        case Branch(cases, otherwise):
            changed = ((t._replace(subject=change(t.subject)), change(then)) for t, then in cases)
            return Branch(tuple(changed), change(otherwise))
    return term


@cache
def plan_of(source: Source) -> Plan:
    return Plan(source)
