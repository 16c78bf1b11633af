"""What format 1 took for granted, entered in the record so that the totals stay as they were."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ...core.kinds import Kind
from ...core.text import Text
from ...site.plan import plan_of
from ...site.record import Entry, Gas, Place, Row, Site, number_key
from ...site.sources import all_sources, values_of
from ...site.terms import Const
from .layout import OldSheet, columns

OIL_TANKS = ("light_tanks", "heavy_tanks", "depot_gasoline", "depot_fuels")
_UNSPLIT = {
    *("avgas", "solvent-gasoline", "nefras", "solvent-naphtha", "isooctane", "heptane"),
    *("jet-t2", "jet-fuel", "ligroin"),
}
"""The products whose vapour appendix 14 does not split."""
_IN_EVERY_ROW = {"seat_leaks": {"method": "tkp"}}
"""Columns that format 1 lacked, with the only value that it knew."""
_SHOWN_VALUES = ("averaged", "no2_peak", "no2_annual")
"""Format 1 had these filled in beforehand; today a blank follows the country and the method."""

_SETTING = Text("{label}: {value}", "{label}: {value}")
_IN_ROWS = Text("{title}, {setting} (rows: {count})", "{title}, {setting} (строк: {count})")
_SHARE = Text(
    "a share of {share} % with no pollutant, which format 1 ignored",
    "доля {share} % без вещества, которую формат 1 не учитывал",
)


def _setting(kind: Kind, entry: Entry) -> Text:
    shown = kind.show(entry) if isinstance(entry, float | str | bool) else entry
    return _SETTING.format(label=kind.label, value=shown)


def _is_partial(row: Row) -> bool:
    return row.get("share_pct", 100.0) != 100


def _assumed(sheet: OldSheet, rows: list[Row]) -> Iterator[tuple[Row, str, Entry]]:
    """Gives each row with what a blank in it meant, where a blank now means something else."""
    entries = plan_of(all_sources()[sheet.key]).entries
    meant: Row = {**_IN_EVERY_ROW.get(sheet.key, {})}
    for key, old in columns()[sheet.key].items():
        if old.default and key in sheet.places:
            column = entries[key]
            if column.default != Const(default := column.kind.read(old.default)):
                meant[key] = default
    named = Counter(number_key(row.get("number")) for row in rows if "pollutant" in row)
    for row in rows:
        yield from ((row, key, entry) for key, entry in meant.items() if key not in row)
        is_unsplit = named[number_key(row.get("number"))] > 1 or row.get("product") in _UNSPLIT
        if sheet.key in OIL_TANKS and "pollutant" in row and _is_partial(row) and is_unsplit:
            yield row, "rest", "rows"


def make_explicit(site: Site, sheets: Mapping[str, OldSheet]) -> list[Text]:
    """Changes the site, and tells what it has entered."""
    values = values_of(site.sources)
    if "vented_as" in values:
        site.values["vented_as"] = "methane"
    shown = (key for key in ("vented_as", *_SHOWN_VALUES) if key in site.values and key in values)
    said = [_setting(values[key].kind, site.values[key]) for key in shown]
    if site.sources.get("cng_seals"):  # the gas is usually odorised, but format 1 counted none
        site.gases.setdefault("", Gas()).values["odorant"] = "none"
        said.append(_setting(values["odorant"].kind, "none"))
    for kind, sheet in sheets.items():
        source, counts = all_sources()[kind], Counter[tuple[str, Entry]]()
        for row, key, entry in _assumed(sheet, site.sources[kind]):
            row[key] = entry
            counts[key, entry] += 1
        for (key, entry), count in counts.items():
            setting = _setting(plan_of(source).entries[key].kind, entry)
            said.append(_IN_ROWS.format(title=source.title, setting=setting, count=count))
    return said


def drop_ignored(site: Site) -> Iterator[tuple[Place, Text]]:
    """Takes out the entries that format 1 ignored and that would now fail their rows."""
    for kind in OIL_TANKS:
        for position, row in enumerate(site.sources.get(kind, ())):
            if "pollutant" not in row and _is_partial(row):
                yield Place(kind, position, "share_pct"), _SHARE.format(share=row.pop("share_pct"))
