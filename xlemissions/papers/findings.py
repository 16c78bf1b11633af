"""Short messages on what a recalculation or a site's checks found."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from ..core.notes import level_of
from ..core.text import Text, join
from ..files.addresses import Address
from ..files.diagnosis import Remark
from ..files.recalc import Recalculation

if TYPE_CHECKING:
    from ..sheets.inspector import Copy
    from ..sheets.opening import Opened

_MOST_ADDRESSES = 5
_MOST_DIFFERENCES = 20

_FAILURES = Text("Cells with errors: {count}", "Ячеек с ошибками: {count}")
_INHERITED = Text(
    "  Cells that only inherit an error ({count}): {cells}",
    "  Ячейки, в которые ошибка перешла из других ({count}): {cells}",
)
_WARNINGS = {
    "doubt": Text("Warnings:", "Предупреждения:"),
    "note": Text("Routine notes of the methods:", "Примечания к методикам:"),
}
_KEPT = Text(
    "Not recalculated; the saved value is kept:", "Не пересчитано, оставлено сохраненное значение:"
)
_UNVERIFIED = Text(
    "  Cells that rest on those saved values ({count}): {cells}",
    "  Ячейки, зависящие от этих сохраненных значений ({count}): {cells}",
)
_DIFFERENCES = Text(
    "Formulas without xlemissions calls that differ from their saved value: {count}. Either the "
    "saved value is stale or this recalculation is wrong; check in Excel or LibreOffice.",
    "Формул без вызовов xlemissions, результат которых не равен сохраненному: {count}. Либо "
    "сохраненное значение устарело, либо пересчет неверен; проверьте в Excel или LibreOffice.",
)
_MORE = Text("  Others ({count}): {cells}", "  Остальные ({count}): {cells}")
_NOTES = Text(
    "Routine notes of the methods: {count}; they stand beside their rows, and in the report.",
    "Примечаний к методикам: {count}; они приведены в своих строках и в отчете.",
)
_FAULTS = Text("Faults in the inputs:", "Ошибки в исходных данных:")
_DIFFERING = Text(
    "Cells that differ from the calculation; a formula is changed or overtyped:",
    "Ячейки, которые расходятся с расчетом (формула изменена или затерта):",
)
_SITE_DOUBTS = Text("Doubtful inputs:", "Сомнительные исходные данные:")
_OWN_SHEET = Text(
    "The calculations on the sheet “{name}” are not in the totals. To count them, enter their "
    "results on the sheet “Given figures”.",
    "Расчеты на листе «{name}» в итоги не входят. Чтобы учесть их, внесите результаты на лист "
    "«Готовые данные».",
)
_PROBLEMS = Text("Not made live: {count}", "Не удалось перевести в обычные формулы: {count}")
_LINE = Text("  {cells}: {text}", "  {cells}: {text}")


def _some(cells: Sequence[Address]) -> str:
    return ", ".join(map(str, cells[:_MOST_ADDRESSES])) + ", …" * (len(cells) > _MOST_ADDRESSES)


def _grouped(remarks: list[Remark]) -> Iterator[Text]:
    cells = defaultdict(list)
    for remark in remarks:
        cells[remark.text].append(remark.address)
    for text, same in cells.items():
        count = f" ({len(same)})" * (len(same) > _MOST_ADDRESSES)
        yield _LINE.format(cells=_some(same) + count, text=text)


def failures(result: Recalculation) -> Iterator[Text]:
    if result.errors:
        yield _FAILURES.format(count=len(result.errors))
    for failure in result.failures:
        yield Text("  {line}", "  {line}").format(line=failure.text)
    if inherited := result.inherited:
        yield _INHERITED.format(count=len(inherited), cells=_some(inherited))


def _listed(heading: Text, found: Iterable[tuple[Text, Text]]) -> Iterator[Text]:
    """Yields each text once, with all of its places."""
    places = defaultdict(list)
    for where, text in found:
        places[text].append(where)
    if places:
        yield heading
    for text, same in places.items():
        yield _LINE.format(cells=join(", ", same), text=text)


def _cell(address: Address) -> Text:
    return Text(str(address), str(address))


def _at_level(site: "Opened", level: str) -> Iterator[tuple[Text, Text]]:
    return ((site.where(each.place), each.text) for each in site.findings if each.level == level)


def notes(site: "Opened") -> Iterator[Text]:
    """Yields the count of the routine notes, since listing them would hide the doubts."""
    if count := len({text for _, text in _at_level(site, "note")}):
        yield _NOTES.format(count=count)


def of_site(site: "Opened") -> Iterator[Text]:
    """Says what is wrong with a site, what its workbook shows otherwise, and what is doubtful."""
    if site.alarm:
        yield Text(site.alarm, site.alarm)
    yield from _listed(_FAULTS, _at_level(site, "fault"))
    yield from _listed(_DIFFERING, ((_cell(each.address), each.text) for each in site.differences))
    in_cells = ((_cell(each.address), each.text) for each in site.cell_doubts)
    yield from _listed(_SITE_DOUBTS, [*_at_level(site, "doubt"), *in_cells])
    yield from (_OWN_SHEET.format(name=name) for name in site.own_sheets)


def warnings(result: Recalculation) -> Iterator[Text]:
    for level, heading in _WARNINGS.items():
        if remarks := [each for each in result.warnings if level_of(each.text) == level]:
            yield heading
            yield from _grouped(remarks)


def kept(result: Recalculation) -> Iterator[Text]:
    if remarks := result.kept:
        yield _KEPT
        yield from _grouped(remarks)
    cells = {remark.address for remark in remarks}
    if resting := [at for at in result.unverified if at not in cells]:
        yield _UNVERIFIED.format(count=len(resting), cells=_some(resting))


def differences(result: Recalculation) -> Iterator[Text]:
    if found := result.differences:
        yield _DIFFERENCES.format(count=len(found))
    for difference in found[:_MOST_DIFFERENCES]:
        yield _LINE.format(cells=difference.address, text=difference.text)
    if others := [difference.address for difference in found[_MOST_DIFFERENCES:]]:
        yield _MORE.format(count=len(others), cells=_some(others))


def of_export(result: "Copy") -> Iterator[Text]:
    """Says what is not made portable, and what was wrong in the source."""
    if result.problems:
        yield _PROBLEMS.format(count=len(result.problems))
    yield from (_LINE.format(cells=place, text=text) for place, text in result.problems)
    yield from differences(result.source)
    yield from failures(result.source)
    yield from of_site(result.site) if result.site else ()
