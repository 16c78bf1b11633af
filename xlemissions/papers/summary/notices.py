"""A summary's remarks on its files, for the screen and for the output."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from ...core.text import Text, join
from ..phrases import listing, plain
from .company import Summary
from .fees import incomplete
from .reading import SiteFile
from .years import SiteYear

_MOST_FAILURES = 5

_SAME_SITE = Text(
    "{count} workbooks name the site “{site}”; they are added together.",
    "Объект «{site}» указан в нескольких книгах ({count}); их выбросы сложены.",
)
_UNDATED = Text(
    "{path} names no year, and is added to {year}. If it is of another year, enter that.",
    "В файле {path} не указан год, и он сложен с {year} годом. Если год другой, укажите его.",
)
_COMPARED = Text(
    "“{site}”: {year} is compared with the later year, and is not in the totals.",
    "«{site}»: {year} год сравнивается со следующим и в итоги не входит.",
)
_MIXED_YEARS = Text(
    "The totals add up sites of different years: {years}.",
    "В итогах сложены объекты за разные годы: {years}.",
)
_CLASH = Text(
    "{first} and {second} use one number for different stacks: {numbers}.",
    "В файлах {first} и {second} один номер дан разным источникам: {numbers}.",
)
_SHARED = Text(
    "{first} and {second} both have the source numbers {numbers}: check that each is one stack, "
    "and that nothing is counted twice.",
    "В файлах {first} и {second} есть общие номера источников: {numbers}. Проверьте, что это те же "
    "источники и ничто не учтено дважды.",
)
_UNVERIFIED = Text(
    "totals rest on saved values that were not recalculated",
    "итоги зависят от сохраненных значений, которые не пересчитаны",
)
_SEE_RECALC = Text("{note}; see xlemissions recalc", "{note}; см. xlemissions recalc")
_FEE_NOTES = Text(
    "See the notes beside the fee for what it assumes or leaves out: {sites}.",
    "Что в плате принято и что не учтено, указано в примечаниях к ней: {sites}.",
)
_ALARM = Text("the workbook reports a fault", "книга сообщает об ошибке")
_WHAT_IS_ADDED = {
    True: Text("the computation is what is added", "в итоги взят расчет"),
    False: Text("the workbook's own totals are added", "в итоги взяты значения самой книги"),
}
_SAME_CODE = Text(
    "“{first}” and “{second}” have one site code, and are added as two sites. If they are one "
    "site, give them one name.",
    "У объектов «{first}» и «{second}» один код, а сложены они как разные. Если это один объект, "
    "дайте им одно название.",
)
_COUNTS = {
    "faults": Text("faults in the data: {count}", "ошибок в данных: {count}"),
    "differences": Text(
        "cells that differ from the computation: {count}",
        "ячеек, расходящихся с расчетом: {count}",
    ),
    "doubts": Text("doubtful inputs: {count}", "сомнительных данных: {count}"),
    "errors": Text("cells with errors: {count}", "ячеек с ошибками: {count}"),
}


def _counts(sites: Sequence[SiteFile]) -> list[Text]:
    counts = {text: sum(getattr(site, key) for site in sites) for key, text in _COUNTS.items()}
    said = [text.format(count=count) for text, count in counts.items() if count]
    differing = (site.has_record for site in sites if site.differences)
    said += [_WHAT_IS_ADDED[each] for each in dict.fromkeys(differing)]
    return said + [_ALARM] * any(not (s.ok or s.faults or s.differences) for s in sites)


def note(*sites: SiteFile) -> Text:
    """Says in a few words what is wrong with some files."""
    return join("; ", _counts(sites) + [_UNVERIFIED] * any(site.unverified for site in sites))


def _shared_numbers(files: Sequence[SiteFile]) -> Iterator[Text]:
    for one, other in combinations(files, 2):
        ours, theirs = one.stacks, other.stacks
        shared = [number for number in ours if number in theirs]
        clashing = {n for n in shared if ours[n] | theirs[n] != theirs[n] | ours[n]}
        for text, numbers in ((_CLASH, clashing), (_SHARED, set(shared) - clashing)):
            if numbers:
                named = listing(sorted(numbers))
                yield text.format(first=one.path, second=other.path, numbers=named)


def _of_year(each: SiteYear) -> Iterator[Text]:
    if not each.is_latest:
        yield _COMPARED.format(site=each.name, year=each.year)
    if len(each.files) > 1:
        yield _SAME_SITE.format(site=each.name, count=len(each.files))
        undated = (site for site in each.files if site.year != each.year)
        yield from (_UNDATED.format(path=site.path, year=each.year) for site in undated)
        yield from _shared_numbers(each.files)


def _of_file(site: SiteFile) -> Iterator[Text]:
    path = plain(str(site.path))
    if site.unverified:
        yield join(": ", (path, _SEE_RECALC.format(note=_UNVERIFIED)))
    if counts := _counts([site]):
        yield join(": ", (path, join("; ", counts)))
    for line in (*site.findings, *(each.text for each in site.failures[:_MOST_FAILURES])):
        yield join("", (plain("  "), line))


def notices(summary: Summary) -> Iterator[Text]:
    for each in summary.years:
        yield from _of_year(each)
    for one, other in combinations((each for each in summary.years if each.is_latest), 2):
        if {site.code for site in one.files} & {site.code for site in other.files} - {""}:
            yield _SAME_CODE.format(first=one.name, second=other.name)
    if len(years := sorted({e.year for e in summary.years if e.is_latest and e.year})) > 1:
        yield _MIXED_YEARS.format(years=listing(map(str, years)))
    for site in summary.sites:
        yield from _of_file(site)
    if summary.has_records:
        yield from incomplete(summary.years)
    if assuming := [site.name for site in summary.sites if site.fee and site.fee.remarks]:
        yield _FEE_NOTES.format(sites=listing(assuming, "; "))
