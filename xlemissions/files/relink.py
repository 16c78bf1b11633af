"""Relinking repairs calls saved with another PC's add-in path or another program's spelling."""

import html
import re
from typing import NamedTuple

from .formulas import UnreadableFormula
from .package import rels_of
from .workbook import Workbook, is_our_add_in

# Wherever a formula can be: a cell, a name, a table's column, a validation, a conditional format.
_FORMULA = re.compile(
    rb"(<(?:[\w.-]+:)?(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula)"
    rb"""(?:\s(?:[^>"'/]|"[^"]*"|'[^']*')*)?>)([^<]*\([^<]*)"""
)
_ENTITY = re.compile(r"&#?\w+;")
_CHARACTER = re.compile(f"{_ENTITY.pattern}|.", re.DOTALL)
_STARTUP_FOLDER = (
    "http://schemas.microsoft.com/office/2006/relationships/xlExternalLinkPath/xlStartup"
)
_ADD_IN = "xlemissions.xlam"


class Relinked(NamedTuple):
    content: bytes
    calls: int
    """This counts the respelled calls; a formula that many cells share counts once."""
    links: int


def relink(book: Workbook) -> Relinked:
    """Gives every call of ours its plain name, as if it had just been typed."""
    package, count = book.package, 0

    def respell(match: re.Match[bytes]) -> bytes:
        nonlocal count
        written = match[2].decode()
        formula = _ENTITY.sub(lambda entity: html.unescape(entity[0])[:1] or " ", written)
        try:
            calls = [c for c in book.our_calls(formula) if formula[c.start : c.bracket] != c.name]
        except UnreadableFormula:
            return match[0]
        if not calls:
            return match[0]
        count += len(calls)
        characters = _CHARACTER.findall(written)
        for call in reversed(calls):
            characters[call.start : call.bracket] = [call.name]
        return match[1] + "".join(characters).encode()

    parts = [book.part, *(sheet.part for sheet in book.sheets.values()), *book.table_parts]
    changes = {}
    for part in parts:
        saved = package.read_xml(part)
        if (repaired := _FORMULA.sub(respell, saved)) != saved:
            changes[part] = repaired
    links = _links_to_startup_folder(book)
    return Relinked(package.patched(changes | links), count, len(links))


def _links_to_startup_folder(book: Workbook) -> dict[str, bytes]:
    """A link to the add-in stays, since other links are known by number, but loses its path."""
    changes = {}
    for part in book.links:
        found = book.package.relationships(part)
        paths = {each.target for each in found.values()}
        if paths != {_ADD_IN} and any(map(is_our_add_in, paths)):
            links = "".join(
                f'<Relationship Id="{html.escape(key)}" Type="{_STARTUP_FOLDER}" '
                f'Target="{_ADD_IN}" TargetMode="External"/>'
                for key in found
            )
            changes[rels_of(part)] = (
                '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<Relationships xmlns='
                f'"http://schemas.openxmlformats.org/package/2006/relationships">{links}</Relationships>'
            ).encode()
    return changes
