"""Reading and writing a site as a .json file.

A wrong key or shape is refused. A wrong value is kept, as a cell would keep it, and becomes a fault
of its row in the inventory.
"""

import difflib
import json
from collections.abc import Collection, Mapping
from typing import Any

from ..core.errors import CellError
from ..core.kinds import Kind, Words
from ..core.text import LANGUAGES, Text
from .columns import Column
from .json_shapes import (
    TWICE,
    check_count,
    entries_of,
    entry_of,
    items_of,
    members_of,
    refusal,
    unknown_key,
    within,
)
from .json_text import BadJson, Members, parse
from .plan import plan_of
from .record import MOST_ROWS, Composition, Gas, Place, Row, Site, label_key
from .sources import all_sources, values_of
from .tables import QUARTER_KEYS, QUARTERS, TABLES, YEAR
from .terms import GasValue
from .values import COUNTRY, GAS

__all__ = ["BadJson", "from_json", "path_of", "to_json"]

FORMAT = 2
_WORDS = ("name", "organisation", "code", "prepared_by")
_TOP = ("format", *_WORDS, "year", "country", "lang", "values", "gases", "sources", *TABLES)
_WEIGHTS = "weights"
_MOST_GASES, _MOST_LINES, _MOST_CELLS = 100, 200, 60
_MOST_TABLE_ROWS = 10 * MOST_ROWS
"""A permit may name every pollutant of every row."""

_FOUR = Text("four weights are expected, one a quarter", "ожидаются четыре веса, по кварталам")
_MISSING = Text("this key is required", "этот ключ обязателен")
_UNNAMED = Text("only the first gas may have no name", "без названия может быть только первый газ")
_ONE_OF = Text("expected {values}", "ожидается {values}")
_NEWER = Text(
    "this xlemissions reads formats up to {known}; upgrade xlemissions",
    "эта версия xlemissions читает форматы до {known}; обновите xlemissions",
)
_TOO_MANY_ROWS = Text(
    "has {count} rows, and the limit is {most}; split the site",
    "строк: {count}, а допустимо {most}; разделите объект",
)


def _rows(data: Any, path: str, columns: Mapping[str, Column]) -> list[Row]:
    """Reads the rows that are not empty. An override's key may end in `_own`."""
    keys = {column.key: key for key, column in columns.items()} | {key: key for key in columns}
    kinds = {spelt: columns[key].kind for spelt, key in keys.items()}
    known = [*keys, _WEIGHTS] if path == QUARTERS.key else keys
    rows = []
    for item, place in items_of(data, path, _MOST_TABLE_ROWS):
        members = dict(members_of(item, place, known))
        if (weights := members.pop(_WEIGHTS, None)) is not None:
            at = within(place, _WEIGHTS)
            if not isinstance(weights, list) or len(weights) != len(QUARTER_KEYS):
                raise refusal(at, _FOUR)
            if members.keys() & QUARTER_KEYS:
                raise refusal(at, TWICE)
            members |= zip(QUARTER_KEYS, weights, strict=True)
        row: Row = {}
        for spelt, entry in entries_of(members, place, kinds).items():
            if row.setdefault(keys[spelt], entry) != entry:
                raise refusal(within(place, spelt), TWICE)
        if row:
            rows.append(row)
    return rows


def _sources(data: Any) -> dict[str, list[Row]]:
    members = members_of(data, "sources", all_sources())
    if (count := sum(len(rows) for rows in members.values() if isinstance(rows, list))) > MOST_ROWS:
        raise refusal("sources", _TOO_MANY_ROWS.format(count=count, most=MOST_ROWS))
    return {
        key: _rows(rows, f"sources.{key}", plan_of(all_sources()[key]).entries)
        for key, rows in members.items()
    }


def _value_kinds(*, of_gas: bool) -> dict[str, Kind]:
    entered = (each for each in values_of().values() if not each.derived)
    return {each.key: each.kind for each in entered if isinstance(each, GasValue) == of_gas}


def _composition(data: Any, path: str) -> Composition:
    if isinstance(data, list):
        lines = (items_of(line, at, _MOST_CELLS) for line, at in items_of(data, path, _MOST_LINES))
        return [[entry_of(*cell) for cell in line] for line in lines] or {}
    shares = members_of(data, path)
    check_count(len(shares), path, _MOST_LINES)
    return {name: entry_of(share, within(path, name)) for name, share in shares.items()}


def _is_like_a_key(name: str, keys: Collection[str]) -> bool:
    """Tells a value's key, even a mistyped one, from the name of a component."""
    return bool(difflib.get_close_matches(name[:100], keys, cutoff=0.7))


def _gas(data: Any, path: str) -> Gas:
    """Reads a gas: its shares or a certificate's rows, and any values of its own."""
    if isinstance(data, list):
        return Gas(_composition(data, path))
    kinds, members = _value_kinds(of_gas=True), members_of(data, path)
    own = {key: value for key, value in members.items() if key in kinds}
    shares = Members([pair for pair in members.items() if pair[0] not in own])
    for name in shares:
        if GAS.key in own or _is_like_a_key(name, kinds):
            raise unknown_key(path, name, kinds)
    block = (own.pop(GAS.key), within(path, GAS.key)) if GAS.key in own else (shares, path)
    return Gas(_composition(*block), entries_of(own, path, kinds))


def _gases(data: Any, values: Members) -> dict[str, Gas]:
    """Reads the gases. `values` are those of the first gas that stand among the site's."""
    gases: dict[str, Gas] = {}
    members = members_of(data, "gases")
    check_count(len(members), "gases", _MOST_GASES)
    for name, gas in members.items():
        if gases and not name.strip():
            raise refusal("gases", _UNNAMED)
        if label_key(name) in map(label_key, gases):
            raise refusal(within("gases", name), TWICE)
        gases[name.strip()] = _gas(gas, within("gases", name))
    if (more := _gas(values, "values")) != Gas():
        first = gases.setdefault(next(iter(gases), ""), Gas())
        if more.composition and first.composition:
            raise refusal(within("values", GAS.key), TWICE)
        if repeated := first.values.keys() & more.values.keys():
            raise refusal(within("values", min(repeated)), TWICE)
        first.composition = first.composition or more.composition
        first.values |= more.values
    return gases


def _check_format(top: Mapping[str, Any]) -> None:
    written = label_key(top.get("format"))
    if written.isdecimal() and float(written) > FORMAT:
        raise refusal("format", _NEWER.format(known=FORMAT))
    if written and written != str(FORMAT):
        raise refusal("format", _ONE_OF.format(values=FORMAT))


def from_json(content: bytes) -> Site:
    """Reads a site's .json, or raises `BadJson`."""
    data = parse(content)
    _check_format(members_of(data, ""))
    top = members_of(data, "", _TOP)
    for key in ("format", "sources"):
        if top.get(key) in (None, ""):
            raise refusal(key, _MISSING)
    if top.get("lang") not in (None, *LANGUAGES):
        raise refusal("lang", _ONE_OF.format(values=", ".join(LANGUAGES)))
    site = Site(sources=_sources(top["sources"]), lang=top.get("lang"))
    kinds = dict.fromkeys(_WORDS, Words("", "", "")) | {"year": YEAR, "country": COUNTRY.kind}
    for key, entry in entries_of({k: v for k, v in top.items() if k in kinds}, "", kinds).items():
        setattr(site, key, _written(entry) if key in _WORDS else entry)
    of_site, of_gas = _value_kinds(of_gas=False), _value_kinds(of_gas=True)
    values = members_of(top.get("values"), "values", [*of_site, *of_gas])
    site.values = entries_of({k: v for k, v in values.items() if k in of_site}, "values", of_site)
    site.gases = _gases(top.get("gases"), Members([p for p in values.items() if p[0] in of_gas]))
    tables = {key: _rows(top.get(key), key, table.entries) for key, table in TABLES.items()}
    site.tables = {key: rows for key, rows in tables.items() if rows}
    return site


def path_of(site: Site, place: Place) -> str:
    """Gives the path of an entry in a site's .json, such as `sources.blowdowns[3].p1_mpa`."""
    part, position, key = place
    if part == "values":
        return key if key in _TOP else within(part, key)
    if part == "gases":
        gas = within(part, [*site.gases, ""][position]).rstrip(".")
        return gas if key in ("", GAS.key) else within(gas, key)
    if part in TABLES:
        row, key = f"{part}[{position}]", _WEIGHTS if key in QUARTER_KEYS else key
        return within(row, key) if key else row
    row, columns = f"sources.{part}[{position}]", plan_of(all_sources()[part]).entries
    entered = [name for name, column in columns.items() if column.key == key]
    return within(row, entered[0]) if entered else row


def _written(data: Any) -> Any:
    """Gives entries as JSON has them: an error value as its code, and 24.0 as 24."""
    if isinstance(data, dict):
        return {key: _written(each) for key, each in data.items()}
    if isinstance(data, list):
        return [_written(each) for each in data]
    if isinstance(data, float) and data.is_integer() and abs(data) < 1e15:
        return int(data)
    return data.code if isinstance(data, CellError) else data


def _laid_out(data: Any, depth: int, margin: str = "") -> str:
    """Writes JSON with a line for each member and row, so that two files compare well."""
    if not depth or not data or not isinstance(data, dict | list):
        return json.dumps(data, ensure_ascii=False)
    inner = margin + "  "
    if isinstance(data, list):
        lines, ends = [_laid_out(each, 0) for each in data], "[]"
    else:
        lines = [f"{_laid_out(k, 0)}: {_laid_out(v, depth - 1, inner)}" for k, v in data.items()]
        ends = "{}"
    return f"{ends[0]}\n{inner}" + f",\n{inner}".join(lines) + f"\n{margin}{ends[1]}"


def _gas_data(gas: Gas) -> Any:
    composition, keys = gas.composition, _value_kinds(of_gas=True)
    if isinstance(composition, dict) and not any(_is_like_a_key(n, keys) for n in composition):
        return composition | gas.values
    return {GAS.key: composition} | gas.values


def _quarter_data(row: Row) -> dict[str, Any]:
    others = {key: entry for key, entry in row.items() if key not in QUARTER_KEYS}
    return {**others, _WEIGHTS: [row.get(key) for key in QUARTER_KEYS]}


def to_json(site: Site) -> bytes:
    """Writes a site's .json in UTF-8, leaving out whatever is blank."""
    parts = {
        **vars(site),
        **site.tables,
        "gases": {name: _gas_data(gas) for name, gas in site.gases.items()},
        QUARTERS.key: [_quarter_data(row) for row in site.quarters],
        "format": FORMAT,
    }
    kept = (key for key in _TOP if key == "sources" or parts.get(key) not in (None, "", {}, []))
    return f"{_laid_out(_written({key: parts[key] for key in kept}), 4)}\n".encode()
