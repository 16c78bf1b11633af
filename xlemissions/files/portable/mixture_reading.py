"""Reading names and shares from the first two columns of a range, as `core.ranges` does."""

from dataclasses import replace

from ...core import errors
from ...core.cells import literal
from ...core.certificate.layout import IS_EMPTY, lies_in_rows
from ...core.certificate.lines import NO_NAME
from ...core.certificate.wording import BELOW_LIMIT, NOT_FOUND, TELLTALES, TOTALS
from ...core.errors import NUM, VALUE
from ...core.formula import Argument
from ...core.notes import WarningLevel
from ...core.ranges import LUMPED, OFF_TOTAL, ROUNDING, Mixture
from ...core.text import Lang, Text
from ..addresses import Area
from .calculation_sheet import FAULT, FIGURE, LABEL, cell, use
from .call_inputs import Bound, Input, Linked
from .certificates import Certificates, Pair, Pairs
from .fragments import EMPTY, NOTHING, Code, Fork, Mark, constant
from .notes_sheet import Note
from .sheet_writer import Live
from .value_reading import Reading, ValueReader, is_blank

_TOTAL = Text("the shares do not total 100 or 1", "сумма долей не равна 100 или 1")
_NEARLY = Text("nearly 100", "примерно 100")
_SUM = Text("Total", "Сумма")
_NOT_FOUND = errors.Note(
    "A component that was not detected is taken as none.",
    "Необнаруженный компонент принят равным нулю.",
)
_NOT_PLAIN = Text(
    "without the add-in a new certificate cannot be read; keep only names and their shares "
    "({share}) in the first two columns, or make the portable workbook again",
    "без надстройки новый паспорт не читается; оставьте в первых двух столбцах только названия "
    "и доли ({share}) либо создайте автономную книгу заново",
)


class MixtureReading:
    """Reads one range, and gives `read` its cells, its size and its notes."""

    def __init__(self, inputs: ValueReader, argument: Argument, kind: Mixture, read: Input) -> None:
        self.inputs, self.sheet = inputs, inputs.sheet
        self.argument, self.kind, self.read = argument, kind, read
        self._follows_a_name = "FALSE"
        self._captions: list[str] = []
        self._not_found: list[str] = []
        self._lumps: list[str] = []

    def _fault_if(self, test: str, code: str, reason: Text) -> str:
        return f"IF({test},{self.inputs.fault(self.argument, code, reason)},{EMPTY})"

    def faults(self, passed: Linked, mirror: Area) -> list[str]:
        """Writes the rows of the composition, and gives the formulas of its faults."""
        in_rows = lies_in_rows(passed.held or [[None] * mirror.width] * mirror.height)
        pairs = Pairs(_first_two(passed, mirror, in_rows=in_rows))
        for held in passed.alternatives or [passed.held] * bool(passed.held):
            certificates = Certificates(self.inputs, self.kind, mirror)
            pairs = certificates.before(pairs, held, in_rows=in_rows)
        lines = [self._line(place, pair) for place, pair in enumerate(pairs.items)]
        rows, skips, figures, faults = zip(*lines, strict=True)
        join = self.sheet.trails.join
        entered = self.sheet.hidden_cell(join((f"N({each})" for each in figures), "+"))
        scale = self.sheet.hidden_cell(f"IF(OR({entered}>=2,{pairs.is_certificate}),1,100)")
        for row, skipped, figure, _ in lines:
            self.sheet.fill(row, FIGURE, Live(f"IFERROR({figure}*{scale},{NOTHING})"))
            self.sheet.needs(self.read.row, (Fork(skipped, (), (use(row),)),))
        total_row = self.sheet.row(
            replace(self.kind.share, symbol="Σ", en=_SUM.en, ru=_SUM.ru), None
        )
        column = f"{cell(rows[0], FIGURE)}:{cell(rows[-1], FIGURE)}"
        total = self.sheet.fill(total_row, FIGURE, Live(f"SUM({column})"))
        self.sheet.needs(self.read.row, (use(total_row),))
        notes, off = self.inputs.sheets.notes, f"ABS({total}-100)"
        self.read.size = len(lines)
        self.read.marks = (
            notes.mark_if(f"{off}>{ROUNDING}", self._off_total(total, "doubt")),
            notes.mark_if(f"AND({off}>1E-6,{off}<={ROUNDING})", self._off_total(total, "note")),
            notes.mark_if(f"{join(self._not_found, '+')}>0", Note(_NOT_FOUND, "note")),
            notes.mark_if(f"{join(self._lumps, '+')}>0", LUMPED),
            *pairs.marks,
        )
        is_odd = f"AND(NOT({pairs.is_certificate}),{self._is_odd(mirror, in_rows=in_rows)})"
        is_empty = f"{join((f'({skipped}=FALSE)' for skipped in skips), '+')}=0"
        return [
            self._fault_if(is_odd, VALUE, _NOT_PLAIN.format(share=self.kind.share.heading)),
            self._fault_if(is_empty, VALUE, IS_EMPTY),
            *faults,
            self._fault_if(f"{off}>1.000000001", NUM, _TOTAL),
        ]

    def _line(self, place: int, pair: Pair) -> tuple[int, str, str, str]:
        """Writes a pair's row, and gives it with the cells for its skipping, figure and fault."""
        argument, kind, (name, written, held) = self.argument, self.kind, pair
        row = self.inputs.row(kind.share, None)
        component = self.inputs.word(argument, kind.component, name, NOTHING, EMPTY)
        skipped = self._is_skipped(name, written, component)
        share = self.inputs.number(argument, kind.share, "", written, written, held, NOTHING)
        figure = self.sheet.hidden_cell(f"IF({skipped},0,{share.shown})")
        self._lumps.append(f'(RIGHT(TRIM({name}),1)="+")*N({figure})')
        no_name = self.inputs.fault(argument, VALUE, NO_NAME)
        wrong_name = f"IF({is_blank(name).text},{no_name},{component.reason})"
        wrong_share = f"IF(ISNUMBER({figure}),{EMPTY},{share.reason})"
        fault = f"IF({skipped},{EMPTY},IF({component.is_good},{wrong_share},{wrong_name}))"
        label = self.sheet.fill(row, LABEL, Live(component.shown))
        # A row that is skipped has a share of 0, which a sum over a composition leaves out.
        whole = Mark("fault", cell(self.read.row, FAULT))
        self.read.cells[place, 0] = Bound(component.code, constant(False), label)
        self.read.cells[place, 1] = Bound(
            Code(cell(row, FIGURE), trail=(whole,)), constant(False), label
        )
        return row, skipped, figure, self.sheet.fill(row, FAULT, Live(fault))

    def _is_skipped(self, name: str, share: str, component: Reading) -> str:
        """Tests for a blank, a non-detect, a header, the total, or an unknown name with 0."""
        text = f'LOWER(TRIM(SUBSTITUTE({share},".","")))'
        words = self.sheet.text(Text(*[_listed(NOT_FOUND)] * 2))
        starts = ",".join(f"LEFT({text},{len(each)})={literal(each)}" for each in BELOW_LIMIT)
        not_found = self.sheet.hidden_cell(
            f'IF(ISTEXT({share}),OR(ISNUMBER(FIND("¦"&{text}&"¦",{words})),{starts}),FALSE)'
        )
        is_header = (
            f"AND(NOT({self._follows_a_name}),ISTEXT({share}),"
            f'ISERROR(FIND(LEFT(TRIM({share}),1),"0123456789.,+-−")))'
        )
        title = f'"¦"&LOWER(TRIM(SUBSTITUTE({name},":","")))&"¦"'
        is_total = f"ISNUMBER(FIND({title},{literal(_listed(TOTALS))}))"
        is_other = f'IF({component.is_good},FALSE,OR({is_header},{is_total},{share}&""="0"))'
        skipped = self.sheet.hidden_cell(f"OR({is_blank(share).text},{not_found},{is_other})")
        self._follows_a_name = self.sheet.hidden_cell(
            f"OR({self._follows_a_name},{component.is_good})"
        )
        self._not_found.append(f"IF({component.is_good},{not_found}*1,0)")
        self._captions.append(f"IF({component.is_good},{EMPTY},{name}&{share})")
        return skipped

    def _is_odd(self, mirror: Area, *, in_rows: bool) -> str:
        """Tests for further columns in a range, or a heading that may name another measure."""
        captions = self.sheet.hidden_cell(f"LOWER({self.sheet.trails.join(self._captions)})")
        tests = [f"ISNUMBER(FIND({literal(x)},{captions}))" for x in TELLTALES[self.kind.basis]]
        if not in_rows and mirror.width > 2:
            rest = mirror._replace(left=mirror.left + 2)
            tests.append(f"SUMPRODUCT(--({rest}<>{EMPTY}))>0")
        return f"OR({','.join(tests)})"

    def _off_total(self, total: str, level: WarningLevel) -> Note:
        label = self.kind.label

        def wording(lang: Lang) -> str:
            before, after = OFF_TOTAL.format(label=label, total="|").say(lang).split("|")
            point = "," if lang == "ru" else "."
            figure = f'SUBSTITUTE(ROUND({total},8),MID(1/2,2,1),"{point}")'
            return f'"{before}"&{figure}&"{after}"'

        return Note(OFF_TOTAL.format(label=label, total=_NEARLY), level, wording)


def _listed(words: tuple[str, ...]) -> str:
    return f"¦{'¦'.join(words)}¦"


def _first_two(passed: Linked, mirror: Area, *, in_rows: bool) -> list[Pair]:
    def pair(item: int) -> Pair:
        (top, left), (down, across) = ((0, item), (1, item)) if in_rows else ((item, 0), (item, 1))
        return Pair(
            cell(mirror.top + top, mirror.left + left),
            cell(mirror.top + down, mirror.left + across),
            passed.held[down][across] if passed.held else None,
        )

    return [pair(item) for item in range(mirror.width if in_rows else mirror.height)]
