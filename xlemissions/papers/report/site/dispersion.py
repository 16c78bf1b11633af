"""The chapter of the dispersion screening: the worst source of each pollutant, or every source."""

from collections import defaultdict
from collections.abc import Sequence

from ....core.text import Text, capital
from ....site import screening
from ....site.screening import Screened
from ....site.values import DISPERSION
from ..rich_text import Rich, bold, scripted
from ..template import SMALL_TABLE
from .notation import joined
from .paper import POLLUTANT, Paper, listed

_TITLE = Text("Dispersion screening", "Предварительная оценка рассеивания")
_LEAD = Text(
    "Each source is taken alone, by ОНД-86, without buildings or other sources. This estimate "
    "does not replace the dispersion calculation for a permit.",
    "Каждый источник рассмотрен отдельно, по ОНД-86, без учета застройки и других источников. "
    "Оценка не заменяет расчет рассеивания для установления нормативов.",
)
_NO_CLIMATE = Text(
    "The screening is not made, since these are not given: {labels}.",
    "Оценка не выполнена, так как не заданы: {labels}.",
)
_WORST = Text(
    "For each pollutant, the source that gives the highest concentration is shown.",
    "По каждому веществу показан источник, дающий наибольшую концентрацию.",
)
_LEGEND = Text(
    "H, D, w and t are the height, the diameter, the exit speed and the temperature; Cм is the "
    "peak concentration near the ground, and Xм its distance. The limit is the one-off one, else "
    "the tentative safe level, else ten times the daily one. An entered background "
    "counts toward an excess, but not toward the share.",
    "H, D, w и t — высота, диаметр, скорость и температура на выходе; Cм — максимальная приземная "
    "концентрация, Xм — расстояние до нее. За норматив принята максимальная разовая ПДК, при ее "
    "отсутствии — ОБУВ или десятикратная среднесуточная ПДК. Заданный фон учтен при выявлении "
    "превышений, но в долю норматива не входит.",
)
_UNCONFIRMED = Text(
    " * The limit comes from an undated list.", " * Норматив взят из перечня без даты."
)
_HEADER = (
    *POLLUTANT,
    Text("Source No.", "№ ист."),
    Text("H, m", "H, м"),
    Text("D, m", "D, м"),
    Text("w, m/s", "w, м/с"),
    Text("t, °C", "t, °С"),
    Text("Peak, g/s", "Выброс, г/с"),
    Text("Cм, mg/m³", "Cм, мг/м³"),
    Text("Xм, m", "Xм, м"),
    Text("Limit, mg/m³", "Норматив, мг/м³"),
    Text("Share of the limit", "Доля норматива"),
)
_WIDTHS = (0.85, 4.6, 0.95, 0.9, 0.9, 1.05, 0.9, 1.8, 1.55, 1, 1.7, 1.7)
_SOURCES = Text("{remark}: sources {numbers}.", "{remark}: источники № {numbers}.")
_STATEMENTS = {
    screening.NO_STACK: Text(
        "Not estimated, as the emission or the stack data have an error",
        "Оценка не выполнена из-за ошибки в выбросе или параметрах источника",
    ),
    screening.NO_RISE: Text(
        "The stack data are incomplete, and what is missing is taken to give no rise",
        "Параметры выброса неполные, недостающие приняты как не дающие подъема струи",
    ),
    screening.OVER: Text("Above the limit for {name}", "Превышен норматив по веществу «{name}»"),
    screening.TOO_FAST: Text(
        "The exit speed is above 330 m/s, which this estimate does not cover",
        "Скорость выхода больше 330 м/с, и оценка неприменима",
    ),
    screening.USED_UP: Text(
        "The background alone reaches the limit for {name}",
        "Фон достигает норматива по веществу «{name}»",
    ),
}
_DIGITS = 3


def write_dispersion(paper: Paper) -> None:
    inventory = paper.inventory
    if not inventory.lines:
        return
    paper.chapter(_TITLE)
    climate = {each.kind: inventory.value(each) for each in DISPERSION}
    if missing := [paper.say(kind.label) for kind, value in climate.items() if value is None]:
        paper.remark(paper.say(_NO_CLIMATE, labels="; ".join(missing)))
        return
    taken = [
        (paper.say(kind.label), " ", scripted(kind.symbol), " = ", paper.say(kind.show(value)))
        for kind, value in climate.items()
        if isinstance(value, float)
    ]
    paper.remark(paper.say(_LEAD), " ", joined(". ", taken), ".")
    screened = list(screening.screen(inventory))
    shown = [each for each in screened if each.cm_mg_m3 is not None]
    if shown and not paper.full:
        by_height = sorted(shown, key=lambda each: each.cm_mg_m3 or 0)
        worst = {each.total.pollutant: each for each in by_height}
        shown = [worst[each] for each in sorted(worst, key=lambda pollutant: pollutant.order)]
        paper.remark(paper.say(_WORST), keep=True)
    if shown:
        lines = (_line(paper, each) for each in shown)
        paper.table(_HEADER, lines, _WIDTHS, "^<^^^^^>>>>>", SMALL_TABLE)
        unconfirmed = any(_is_unconfirmed(each) for each in shown)
        paper.remark(paper.say(_LEGEND), paper.say(_UNCONFIRMED) * unconfirmed)
    _write_remarks(paper, screened)


def _is_unconfirmed(screened: Screened) -> bool:
    return bool(screened.total.pollutant.limit) and not screened.total.pollutant.confirmed


def _line(paper: Paper, screened: Screened) -> Sequence[Rich]:
    """Gives a line of the table, with the stack of the row that emits most."""
    total, row = screened.total, max(screened.total.lines, key=lambda line: line.g_s).row
    share = paper.figure(screened.share, _DIGITS)
    return (
        *paper.pollutant(total.pollutant),
        paper.number(row),
        *(paper.figure(each, _DIGITS + 1) for each in row.stack.values()),
        paper.figure(total.g_s),
        paper.figure(screened.cm_mg_m3, _DIGITS),
        paper.figure(screened.xm_m and float(round(screened.xm_m))),
        (paper.figure(total.pollutant.limit), "*" * _is_unconfirmed(screened)),
        bold(share) if screening.OVER in screened.remarks else share,
    )


def _write_remarks(paper: Paper, screened: Sequence[Screened]) -> None:
    numbers = defaultdict(list)
    for each in screened:
        for remark in each.remarks:
            if remark != screening.NO_LIMIT:
                text = _STATEMENTS.get(remark, capital(remark))
                said = paper.say(text, name=each.total.pollutant.name)
                numbers[said].append(paper.number(each.stack.rows[0]))
    for said in sorted(numbers):
        paper.remark(paper.say(_SOURCES, remark=said, numbers=listed(numbers[said])))
