"""The remarks on what a site's fee leaves out and what it assumes."""

from collections.abc import Iterator

from ...core import ORDER_199_FLARES
from ...core.text import Text
from ...site import filing_values
from ...site.plan import taken
from ...site.rows import SourceRow
from ...site.tables import PERMIT, RATES
from ..phrases import coded, listing
from .charges import Fee
from .rates import shipped_years

_NO_YEAR = Text(
    "The site has no reporting year, so no shipped rate applies: enter it on the sheet “Start”, or "
    "with xlemissions rebuild --year.",
    "Отчетный год не задан, поэтому встроенные ставки платы не применены: укажите его на листе "
    "«Начало» или командой xlemissions rebuild --year.",
)
_NO_RATES = Text(
    "No fee rates are shipped for {year}, only for {first}–{last}: enter them on the site's "
    "sheet “{sheet}”.",
    "Встроенных ставок платы на {year} год нет, есть только на {first}–{last} годы: введите их "
    "в книге объекта на листе «{sheet}».",
)
_NOT_COMPUTED = Text("The fee is not computed.", "Плата не рассчитана.")
_UNRATED = Text(
    "No rate is known, so the fee is not computed and the total is without: {pollutants}.",
    "Нет ставки, поэтому плата не рассчитана и в итог не вошла: {pollutants}.",
)
_BASES = {
    "group": Text(
        "These have no rate of their own, and are charged as their group of saturated "
        "hydrocarbons: {pollutants}.",
        "Своей ставки нет, принята ставка соответствующей группы предельных углеводородов: "
        "{pollutants}.",
    ),
    "analogy": Text(
        "No source gives this rate; that of hydrocarbons C1–C5 is assumed: {pollutants}.",
        "Ставка в источниках не найдена, принята как для углеводородов C1–C5: {pollutants}.",
    ),
    "entered": Text(
        "The rate or its extra factor is the site's own entry: {pollutants}.",
        "Ставка или Кинд заданы в данных объекта: {pollutants}.",
    ),
}
_NO_PERMIT = Text(
    "No permit is entered on the sheet “{sheet}”, so all emissions are assumed to be within it. "
    "What is in fact above it pays {factor} times the rate.",
    "Нормативы (лист «{sheet}») не заданы, поэтому все выбросы приняты в пределах НДВ. За "
    "фактическое превышение платят с коэффициентом {factor}.",
)
_UNLISTED = Text(
    "The permit does not name these sources (pollutants), so they are charged in full as above "
    "it: {charges}.",
    "Эти источники (вещества) в нормативах не указаны, и весь их выброс учтен как "
    "сверхнормативный: {charges}.",
)
_NO_CATEGORY = Text(
    "The site's category is not entered; the factor above the permit is taken as {factor}.",
    "Категория объекта не задана; коэффициент за превышение Кпр принят равным {factor}.",
)
_FOURTH = Text(
    "A site of category IV may be exempt from the fee: check the law. It is computed as for III.",
    "Объект IV категории может быть освобожден от платы: сверьте с законом. Расчет выполнен как "
    "для III категории.",
)
_ASSOCIATED_GAS = Text(
    "Flared or vented associated gas pays by rules of its own, which are not computed. These "
    "flares (Order 199) are charged at the ordinary rates, and may owe much more: {numbers}.",
    "Плата за сжигание и рассеивание попутного нефтяного газа исчисляется по особым правилам и "
    "не рассчитана. Эти факелы (приказ № 199) учтены по обычным ставкам, плата за них может быть "
    "намного выше: {numbers}.",
)
_ACCIDENTS = Text(
    "The fee for emergency releases is not computed: {numbers}.",
    "Плата за аварийные выбросы не рассчитана: {numbers}.",
)


def remarks(fee: Fee) -> list[Text]:
    return [*_of_rates(fee), *_of_permit(fee), *_of_sources(fee.inventory.rows)]


def is_whole(fee: Fee) -> bool:
    """Tells whether the fee covers all that the site may owe."""
    return not fee.unrated and not any(_of_sources(fee.inventory.rows))


def _of_rates(fee: Fee) -> Iterator[Text]:
    years = shipped_years()
    if fee.unrated and fee.year is None:
        yield _NO_YEAR
    elif fee.unrated and fee.year not in years:
        yield _NO_RATES.format(year=fee.year, first=years[0], last=years[-1], sheet=RATES.title)
    if fee.roubles is None and fee.year not in years:
        yield _NOT_COMPUTED
    elif fee.unrated:
        yield _UNRATED.format(pollutants=listing(map(coded, fee.unrated), "; "))
    if fee.failed:
        return
    for basis, text in _BASES.items():
        rated = (each for each in fee.by_pollutant if each.rate.rub_t is not None)
        if same := [coded(each.pollutant) for each in rated if each.rate.basis == basis]:
            yield text.format(pollutants=listing(same, "; "))


def _of_permit(fee: Fee) -> Iterator[Text]:
    category, above = fee.inventory.value(filing_values.CATEGORY), fee.factors.above
    if fee.charges and not fee.has_permit:
        yield _NO_PERMIT.format(sheet=PERMIT.title, factor=above)
    unlisted: dict[str, list[str]] = {}
    for each in fee.charges:
        if each.unlisted and each.pollutant:
            unlisted.setdefault(each.number, []).append(each.pollutant.code)
    if unlisted:
        named = (f"{number} ({', '.join(codes)})" for number, codes in unlisted.items())
        yield _UNLISTED.format(charges=listing(named, "; "))
    if category is None and any(each.tonnes.above > 0 for each in fee.charges):
        yield _NO_CATEGORY.format(factor=above)
    if category == "4":
        yield _FOURTH


def _of_sources(rows: list[SourceRow]) -> Iterator[Text]:
    if flares := [row.number for row in rows if _burns_associated_gas(row)]:
        yield _ASSOCIATED_GAS.format(numbers=listing(flares))
    if accidents := [row.number for row in rows if row.source.accident]:
        yield _ACCIDENTS.format(numbers=listing(accidents))


def _burns_associated_gas(row: SourceRow) -> bool:
    keys = (key for key in (taken("method"), "method") if key in row.plan.columns)
    return any(row[key] == ORDER_199_FLARES.id for key in keys)
