"""Writing terms as spreadsheet formulas."""

from collections.abc import Callable, Iterable, Mapping

from ...core.cells import literal
from ...core.kinds import Choice, Flag, Kind, Quantity, Scalar
from ...site.columns import Column
from ...site.terms import (
    BLANK,
    Branch,
    Call,
    Const,
    Op,
    Path,
    Ref,
    SiteValue,
    Term,
    Test,
    first_call,
    uses,
    walk,
)
from ...site.values import GAS
from .book import Book
from .conditions import simplified

LONGEST = 500
"""The characters that a formula may have, so that an engineer can still read it."""
_MOST_SPELT_OUT = 2


def unless_idle(requires: str, formula: str, idle: str = '""') -> str:
    return f'IF({requires}="",{idle},{formula})'


def any_of(conditions: Iterable[str]) -> str:
    first, *rest = dict.fromkeys(conditions)
    return f"OR({first},{','.join(rest)})" if rest else first


def all_of(conditions: Iterable[str]) -> str:
    first, *rest = [each for each in dict.fromkeys(conditions) if each != "TRUE"] or ["TRUE"]
    return f"AND({first},{','.join(rest)})" if rest else first


def first_met(cases: Iterable[tuple[str, object]], otherwise: object) -> str:
    """Nests IFs, so that the value is that of the first condition which holds."""
    formula = str(otherwise)
    for condition, value in reversed(list(cases)):
        formula = str(value) if condition == "TRUE" else f"IF({condition},{value},{formula})"
    return formula


def _spaced(text: str) -> str:
    """Gives a formula for a text with plain spaces in place of no-break ones."""
    return f'SUBSTITUTE({text},"\u00a0"," ")'


def label_key(text: str, mark: str = "#") -> str:
    """Gives a formula for a label as MATCH and SUMIF may compare it: no wildcard, no number."""
    return _key(_spaced(text), mark)


def _key(text: str, mark: str = "#") -> str:
    key = f"LOWER(TRIM(LEFT({text},200)))"
    for wildcard, harmless in ("*×", "?¿", "~≈"):
        key = f'SUBSTITUTE({key},"{wildcard}","{harmless}")'
    return f'"{mark}"&{key}' if mark else key


def number_key(cell: str) -> str:
    """Gives such a formula for a source's number or a code, so that 30 equals 0030."""
    number = f"TRIM({_spaced(cell)})"
    return _key(f'MID("0000",LEN({number})+1,4)&{number}')


def site_name(value: SiteValue) -> str:
    return f"SITE_{value.key.upper()}"


class FormulaWriter:
    """Writes terms as formulas.

    `cells` gives the address of each column's cell, and `site` the formula of a site value. For the
    composition of a gas, `site` gives a cell that is blank while none is entered, and `composition`
    gives the range itself.
    """

    def __init__(
        self,
        book: Book,
        columns: Mapping[str, Column],
        cells: Mapping[str, str],
        site: Callable[[SiteValue], str] = site_name,
        composition: Callable[[], str] = str,
    ) -> None:
        self.book = book
        self.columns = columns
        self.cells = cells
        self.site = site
        self._composition = composition
        self.computed_in: dict[Call, str] = {}
        """These calls are made in cells of their own, which formulas then refer to."""

    def value(self, term: Term, kind: Kind) -> str:
        """Writes a cell's formula. A flag or a choice is shown in the workbook's words."""

        def leaf(each: Term) -> str:
            if isinstance(each, Const) and each != BLANK:
                return literal(self.book.shown(kind, each.value))
            if isinstance(kind, Flag) and isinstance(each, Call | Op):
                yes, no = map(literal, self.book.choices(kind))
                return f"IF({self.write(each)},{yes},{no})"
            return self.write(each)

        return self._branches(term, leaf)

    def write(self, term: Term) -> str:
        match term:
            case Const(value):
                return '""' if value is None else literal(value)
            case Ref(key):
                return self.cells[key]
            case SiteValue():
                return self.site(term)
            case Call(function):
                return self.computed_in.get(term) or f"{function.name}({self._arguments(term)})"
            case Op(sign, parts) if sign.isalpha():  # MIN would pass over a blank, and not fail
                numbers = (
                    f"1*{self.write(p)}" if isinstance(p, Ref | SiteValue) else self.write(p)
                    for p in parts
                )
                return f"{sign}({','.join(numbers)})"
            case Op(sign, parts):
                return sign.join(self._operand(each) for each in parts)
        assert isinstance(term, Branch)
        return self._branches(term, self.write)

    def check(self, call: Call) -> str:
        name = "EMIS_CHECK_RU" if self.book.lang == "ru" else "EMIS_CHECK"
        return f'{name}("{call.function.name}",{self._arguments(call)})'

    def test(self, test: Test) -> str:
        subject, cell = test.subject, self.write(test.subject)
        if not test.keys:
            return f'{cell}<>""' if test.holds else f'{cell}=""'
        condition = cell if isinstance(subject, Op) else self._is_among(subject, test.keys)
        return condition if test.holds else f"NOT({condition})"

    def met(self, tests: Iterable[Test]) -> str:
        """Writes the condition of a check, which a blank or a failed cell does not meet."""
        conditions = []
        for test in tests:
            if isinstance(test.subject, Op):
                read = (use for use in uses(test.subject) if use.required and not use.path)
                conditions += [f'{self.write(use.cell)}<>""' for use in read]
                texts = (self.write(u.cell) for u in uses(test.subject) if not u.direct)
                conditions += [f"NOT(ISTEXT({each}))" for each in texts if each.startswith("$")]
            conditions.append(self.test(test))
        return f"IFERROR({all_of(conditions)},FALSE)"

    def whens(self, paths: Iterable[Path]) -> list[str]:
        """Writes as few conditions as it takes, of which one holds where some path is taken."""
        written = []
        for path in simplified(paths, self.outcomes):
            condition = all_of(sorted(map(self.test, path)))
            may_fail = any(self._is_computed(test.subject) for test in path)
            written.append(f"IFERROR({condition},FALSE)" if may_fail else condition)
        return sorted(written)

    def when(self, paths: Iterable[Path]) -> str:
        return any_of(self.whens(paths) or ["FALSE"])

    def is_wrong(self, cell: str, kind: Kind, *, strict: bool = True) -> str | None:
        """Writes whether a filled cell is unusable. Unless `strict`, a function judges any text."""
        if isinstance(kind, Quantity):
            outside = [f"{cell}<{literal(kind.low)}"] if kind.low > -1e99 else []
            outside += [f"{cell}>{literal(kind.high)}"] if kind.high < 1e99 else []
            text = f'{cell}<>""' if strict else "FALSE"
            return f"IF(ISNUMBER({cell}),{any_of(outside or ['FALSE'])},{text})"
        if strict and (choices := self.book.choices(kind)):
            return f'AND({cell}<>"",SUMPRODUCT(--({self.book.list_of(choices)}={cell}&""))=0)'
        return None

    def _operand(self, term: Term) -> str:
        return f"({self.write(term)})" if isinstance(term, Op) else self.write(term)

    def _arguments(self, call: Call) -> str:
        def argument(term: Term) -> str:
            if term is GAS:
                return self._composition()
            return "" if term == BLANK else self.write(term)

        passed = dict(call.passed)
        return ",".join(argument(passed.get(a, BLANK)) for a in call.function.arguments).rstrip(",")

    def _branches(self, term: Term, leaf: Callable[[Term], str]) -> str:
        if not isinstance(term, Branch):
            return leaf(term)
        otherwise = self._branches(term.otherwise, leaf)
        cases = [(test, self._branches(then, leaf)) for test, then in term.cases]
        return first_met(
            ((self.test(t), then) for t, then in cases if then != otherwise), otherwise
        )

    def _is_computed(self, subject: Term) -> bool:
        return not isinstance(subject, Ref) or self.columns[subject.key].term is not None

    def _kind(self, subject: Term) -> Kind:
        """A subject that is itself a branch has the kind of the first cell that it reads."""
        cell = next(each for each in walk(subject) if isinstance(each, Ref | SiteValue))
        return self.columns[cell.key].kind if isinstance(cell, Ref) else cell.kind

    def outcomes(self, subject: Term) -> tuple[Scalar, ...]:
        """Lists the values that a subject may have; a computed choice may also be blank."""
        if isinstance(subject, Op):
            return True, False
        kind = self._kind(subject)
        keys = tuple(kind.catalogue.entries) if isinstance(kind, Choice) else (True, False)
        return (*keys, None) if self._is_computed(subject) else keys

    def _is_among(self, subject: Term, keys: tuple[Scalar, ...]) -> str:
        if isinstance(subject, Const):
            return literal(subject.value in keys)
        if not isinstance(subject, Ref | SiteValue):
            assert isinstance(subject, Branch), "put a call in a column before branching on it"
            return self._branches(subject, lambda arm: self._is_among(arm, keys))
        kind, cell = self._kind(subject), self.write(subject)
        names = [self.book.shown(kind, key) for key in keys]
        term = self.columns[subject.key].term if isinstance(subject, Ref) else subject.default
        if isinstance(kind, Choice) and isinstance(term, Term) and first_call(term):
            names = list(dict.fromkeys([*names, *keys]))  # a function returns the key
        text = f'{cell}&""' if any(name[0].isdigit() for name in names) else cell  # zone 2
        if len(names) > _MOST_SPELT_OUT:
            conditions = [f'ISNUMBER(MATCH({cell}&"",{self.book.list_of(names)},0))']
        else:
            conditions = [f"{text}={literal(name)}" for name in names]
        default = self.columns[subject.key].default if isinstance(subject, Ref) else BLANK
        if isinstance(default, Const) and default != BLANK and default.value in keys:
            conditions.append(f'{cell}=""')
        return any_of(conditions)
