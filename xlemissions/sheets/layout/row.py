"""The formulas of a source's row: its results, its status, and its lines of the inventory.

No formula refers to another row, so rows can be inserted, deleted and sorted.
"""

from collections.abc import Iterable, Iterator

from openpyxl.utils import get_column_letter

from ...core.kinds import Quantity
from ...core.text import Text
from ...site.plan import STACK, Outlet, Plan
from ...site.terms import BLANK, Ref
from ...site.values import AIR_TEMPERATURE, DISPERSION, STRATIFICATION, TERRAIN
from . import status
from .book import Book
from .formulas import ROW, Writer, all_of, unless_idle
from .pollutants import Pollutants

STATUS = 3
LONGEST_CHECK = 4000
"""Half of what a formula may hold, which leaves the portable edition room for its references."""
TOKEN = 5
"""Digits per line in `_found`: 100 + its column in the figures, then 10 + its pollutant's place."""

SCREENING = {
    "unit_cm": Quantity("C_м", "Concentration per 1 g/s", "Концентрация на 1 г/с", "mg/m3"),
    "unit_xm": Quantity("x_м", "Distance to its peak", "Расстояние до максимума", "m"),
}
ERASED = Text(
    "A formula of this row is erased: copy a whole row over it",
    "В строке стерта формула: скопируйте на ее место целую строку",
)
_INPUT_ERROR = Text("An input holds an error", "В исходных данных ошибка")
_NOTHING = Text("This row emits nothing", "В этой строке нет выбросов")
_NO_CODE = Text("The pollutant has no code", "Вещества нет в перечне кодов")


class Cells:
    """The columns of a row by key. An input has no formula; a hidden key starts with `_`."""

    def __init__(self, keys: Iterable[str]) -> None:
        self.place: dict[str, int] = {}
        self.at: dict[str, str] = {}
        self.formulas: dict[str, str] = {}
        for key in keys:
            self.put(key)

    def put(self, key: str, formula: str = "", gate: str = "_used") -> str:
        """Give a column, new or not, a formula that is blank while the column `gate` is."""
        place = self.place.setdefault(key, len(self.place) + 1)
        self.at[key] = f"${get_column_letter(place)}{ROW}"
        if formula:
            self.formulas[key] = formula if key == gate else unless_idle(self.at[gate], formula)
        return self.at[key]

    def span(self, first: str, last: str) -> str:
        return f"{self.at[first]}:{self.at[last]}"

    def formula(self, key: str, row: int) -> str:
        return self.formulas[key].replace(ROW, str(row))


class RowFormulas(Cells):
    """`_used` is the row's number, or blank in a spare row. `_failed` is 0 or 1.

    `figures` are the first and the last column that the inventory takes emissions from.
    """

    def __init__(self, book: Book, plan: Plan, pollutants: Pollutants) -> None:
        keys = list(plan.columns)
        keys.insert(STATUS - 1, "_status")
        super().__init__([*keys, *SCREENING])
        self.visible = len(self.place)
        self.plan, self._pollutants = plan, pollutants
        self.writer = Writer(book, plan.columns, self.at)
        entries = self.span(plan.inputs[2].key, plan.inputs[-1].key)
        self.put("_used", f'IF(COUNTA({self.span("number", "name")},{entries})=0,"",ROW())')
        for column in plan.computed:
            self.put(column.key, self.writer.value(column.term or BLANK, column.kind))
        outlets = [self._merged(each) for each in plan.outlets]
        self.figures = (
            plan.outlets[0].rate,
            max((each.annual for each in outlets), key=self.place.__getitem__),
        )
        self.put("_found", "&".join(map(self._token, outlets)))
        self.put("_failed")
        self.shared = list(self.place)
        """The columns that both editions have in the same places."""
        self._judge()
        self._screen()

    def _place_of(self, outlet: Outlet) -> str:
        """A formula for the place of its pollutant in the facility's list."""
        if not isinstance(outlet.pollutant, Ref):
            return str(1 + self._pollutants.keys.index(outlet.pollutant))
        kind = self.plan.columns[outlet.pollutant.key].kind
        chosen = self.writer.value(self.plan.with_defaults(outlet.pollutant), kind)
        return f"MATCH({chosen},{self._pollutants.labels},0)"

    def _merged(self, outlet: Outlet) -> Outlet:
        """Pollutants that a country reports under one code add up in the first one's line."""
        plan, listed = self.plan, self._pollutants
        kin = [
            each
            for each in plan.outlets
            if listed.may_coincide(plan.pollutants(each), plan.pollutants(outlet))
        ]
        if len(kin) < 2:
            return outlet

        def reported(each: Outlet) -> str:
            unlike_any = -self.place[each.rate]
            formula = f"IFERROR({listed.reported(self._place_of(each))},{unlike_any})"
            return self.put(f"_{each.rate}_as", formula)

        same = {each: f"{reported(each)}-{reported(outlet)}=0" for each in kin}
        own = kin.index(outlet)

        def total(field: str) -> str:
            cell, *later = (f"N({self.at[getattr(each, field)]})" for each in kin[own:])
            for each, other in zip(kin[own + 1 :], later, strict=True):
                cell += f"+IF({same[each]},{other},0)"
            earlier = ",".join(same[each] for each in kin[:own])
            key = f"_{getattr(outlet, field)}"
            self.put(key, f"IF(OR({earlier}),0,{cell})" if earlier else cell)
            return key

        return outlet._replace(rate=total("rate"), annual=total("annual"))

    def _token(self, outlet: Outlet) -> str:
        column = 101 + self.place[outlet.rate] - self.place[self.figures[0]]
        place = self._place_of(outlet)
        token = f'"{column}{10 + int(place)}"' if place.isdecimal() else f"{column}&(10+{place})"
        emitted = f"N({self.at[outlet.rate]})+N({self.at[outlet.annual]})>0"
        return f'IF(IFERROR({emitted},TRUE),{token},"")'

    def _messages(self, key: str, pieces: Iterable[str], gate: str) -> str:
        """Hidden columns that gather messages; each is computed only while there are none."""
        found, unreadable = "", status.message(self.writer, _INPUT_ERROR)
        for n, chunk in enumerate(_chunks(pieces)):
            guarded = f"IFERROR({chunk},{unreadable})"
            formula = f'IF({found}<>"",{found},{guarded})' if found else guarded
            found = self.put(f"_{key}{n}", formula, gate)
        return found

    def _judge(self) -> None:
        """The long formulas that explain a failure are idle until there is one."""
        plan, writer, found = self.plan, self.writer, self.at["_found"]

        def say(condition: str, text: Text) -> str:
            return f'IF({condition},{status.message(writer, text)},"")'

        worked = self.span(plan.computed[0].key, plan.computed[-1].key)
        erased = say(f"{len(plan.computed)}-COUNTA({worked})>0", ERASED)
        inputs = self._messages("input", [erased, *status.input_problems(plan, writer)], "_used")
        emitted = self.span(plan.outlets[0].rate, plan.outlets[-1].annual)
        is_broken = f'IF(ISERROR(SUM({worked})&{found}),1,IF(MIN({emitted})<0,1,""))'
        broken = self.put("_broken", f'IF({inputs}="",{is_broken},"")')
        reasons = [*status.result_problems(plan, writer), say("TRUE", _NO_CODE)]
        results = self._messages("result", reasons, "_broken")
        failed = self.put("_failed", f'IF({inputs}&{broken}="",0,1)')
        self.put("_sound", f'IF({failed}=0,1,"")')
        doubts = [say(f'{found}=""', _NOTHING), *status.warnings(plan, writer)]
        said = f"{inputs}&{results}&{self._messages('warning', doubts, '_sound')}"
        self.put("_status", status.first_of(f'{said}&"OK{status.END}"'))

    def _screen(self) -> None:
        height, diameter, velocity, temperature = (self.at[key] for key in STACK)
        air = AIR_TEMPERATURE.name
        # What is not given is taken as a source near the ground whose plume does not rise.
        stack = (
            f'N({height}),IF({diameter}="",1,{diameter}),IF({diameter}="",0,N({velocity})),'
            f'IF({temperature}="",{air},{temperature}),{air}'
        )
        ready = all_of(f'{each.name}_STATUS="OK"' for each in DISPERSION)
        cm = f"DISP_CM(1,{stack},{STRATIFICATION.name},1,{TERRAIN.name})"
        for key, formula in zip(SCREENING, (cm, f"DISP_XM({stack})"), strict=True):
            self.put(key, f'IF({ready},{formula},"")', "_sound")


def _chunks(pieces: Iterable[str]) -> Iterator[str]:
    chunk = ""
    for piece in pieces:
        if chunk and len(chunk) + len(piece) >= LONGEST_CHECK:
            yield chunk
            chunk = ""
        chunk += f"&{piece}" if chunk else piece
    yield chunk
