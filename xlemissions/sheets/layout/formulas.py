"""Writing terms as spreadsheet formulas."""

from collections.abc import Callable, Iterable, Mapping

from ...core.cells import literal
from ...core.kinds import Choice, Flag, Kind, Quantity
from ...site.plan import Column
from ...site.terms import BLANK, Branch, Call, Const, Op, Ref, SiteValue, Term, Test
from .book import Book

ROW = "\0"
"""Stands for the row's number until a formula is written to a cell."""


def unless_idle(gate: str, formula: str, idle: str = '""') -> str:
    """`recalc` knows this very form, and passes over it while the gate stays blank."""
    return f'IF({gate}="",{idle},{formula})'


def any_of(conditions: Iterable[str]) -> str:
    first, *rest = dict.fromkeys(conditions)
    return f"OR({first},{','.join(rest)})" if rest else first


def all_of(conditions: Iterable[str]) -> str:
    first, *rest = dict.fromkeys(conditions)
    return f"AND({first},{','.join(rest)})" if rest else first


class Writer:
    """`cells` gives the address of each column's cell."""

    def __init__(self, book: Book, columns: Mapping[str, Column], cells: Mapping[str, str]) -> None:
        self.book = book
        self.columns = columns
        self.cells = cells

    def value(self, term: Term, kind: Kind) -> str:
        """A cell's formula. A flag or a choice is shown in the workbook's words."""

        def leaf(each: Term) -> str:
            if isinstance(each, Const) and each != BLANK:
                return literal(self.book.shown(kind, each.value))
            if isinstance(kind, Flag) and isinstance(each, Call | Op):
                yes, no = map(literal, self.book.choices(kind))
                return f"IF({self.write(each)},{yes},{no})"
            return self.write(each)

        return self.branches(term, leaf)

    def write(self, term: Term) -> str:
        match term:
            case Const(value):
                return '""' if value is None else literal(value)
            case Ref(key):
                return self.cells[key]
            case SiteValue():
                return f"SITE_{term.key.upper()}"
            case Call(function):
                return f"{function.name}({self.arguments(term)})"
            case Op(template, parts):
                written = (
                    f"({self.write(p)})" if isinstance(p, Op) else self.write(p) for p in parts
                )
                return (
                    f"{template}({','.join(written)})"
                    if template.isalpha()
                    else template.join(written)
                )
        assert isinstance(term, Branch)
        return self.branches(term, self.write)

    def arguments(self, call: Call) -> str:
        passed = dict(call.passed)
        terms = (passed.get(argument, BLANK) for argument in call.function.arguments)
        return ",".join("" if term == BLANK else self.write(term) for term in terms).rstrip(",")

    def check(self, call: Call) -> str:
        name = "EMIS_CHECK_RU" if self.book.lang == "ru" else "EMIS_CHECK"
        return f'{name}("{call.function.name}",{self.arguments(call)})'

    def branches(self, term: Term, leaf: Callable[[Term], str]) -> str:
        if not isinstance(term, Branch):
            return leaf(term)
        written = self.branches(term.otherwise, leaf)
        cases = [(test, self.branches(then, leaf)) for test, then in term.cases]
        if all(then == written for _, then in cases):
            return written
        for test, then in reversed(cases):
            written = f"IF({self.test(test)},{then},{written})"
        return written

    def test(self, test: Test) -> str:
        cell = self.write(test.subject)
        if not test.keys:
            return f'{cell}<>""' if test.holds else f'{cell}=""'
        subject = test.subject
        if isinstance(subject, Ref):
            column = self.columns[subject.key]
            kind, default, computed = column.kind, column.default, column.term is not None
        elif isinstance(subject, SiteValue):
            kind, default, computed = subject.kind, BLANK, False
        else:
            raise ValueError("branch on a column or a site value")
        names = [self.book.shown(kind, key) for key in test.keys]
        if computed and isinstance(kind, Choice):  # a function returns the key
            names += test.keys
        # A zone may be the number 2 or the text "2".
        conditions = [f'{cell}&""={literal(name)}' for name in names]
        if isinstance(default, Const) and default.value in test.keys:
            conditions.append(f'{cell}=""')
        return any_of(conditions) if test.holds else f"NOT({any_of(conditions)})"

    def when(self, paths: Iterable[frozenset[Test]]) -> str:
        """The condition that all the tests of some path are met."""
        distinct = set(paths)
        shortest = [path for path in distinct if not any(other < path for other in distinct)]
        if not shortest or not shortest[0]:
            return "TRUE" if shortest else "FALSE"
        return any_of(sorted(all_of(sorted(map(self.test, path))) for path in shortest))

    def is_wrong(self, cell: str, kind: Kind, *, strict: bool = True) -> str | None:
        """Whether a filled cell is unusable. Unless `strict`, a function judges any text."""
        if isinstance(kind, Quantity):
            outside = [f"{cell}<{literal(kind.low)}"] if kind.low > -1e99 else []
            outside += [f"{cell}>{literal(kind.high)}"] if kind.high < 1e99 else []
            return f"IF(ISNUMBER({cell}),{any_of(outside or ['FALSE'])},{literal(strict)})"
        if strict and (choices := self.book.choices(kind)):
            return f'SUMPRODUCT(--({self.book.list_of(choices)}={cell}&""))=0'
        return None
