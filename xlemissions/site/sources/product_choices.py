"""The drop-downs of oil products, in which motor gasoline is offered by the grades on sale."""

from collections.abc import Iterable

from ...core import Catalogue, Choice, Entry, Text
from ...methods.tanks.quantities import GASOLINE_GRADES, NAMES, product_of

GRADE_HINT = Text(
    "АИ-80 counts as А-76; АИ-92, АИ-95 and above as АИ-93.",
    "АИ-80 учитывается как А-76; АИ-92, АИ-95 и выше — как АИ-93.",
)
_OCTANES = dict(zip(GASOLINE_GRADES, (("80",), ("92", "95", "98", "100")), strict=True))


def _with_grades(entry: Entry) -> list[Entry]:
    """Adds the grades on sale to a tabulated gasoline, and moves their aliases to them."""
    aliases = {n: tuple(x for x in entry.aliases if f"-{n}" in x) for n in _OCTANES[entry.key]}
    sold = [Entry(f"AI-{n}", f"gasoline AI-{n}", f"бензин АИ-{n}", x) for n, x in aliases.items()]
    kept = tuple(x for x in entry.aliases if all(x not in each.aliases for each in sold))
    return [*sold, entry._replace(aliases=kept)]


def products(keys: Iterable[str]) -> Choice:
    entries = NAMES.only(*keys).entries.values()
    offered = (
        x for each in entries for x in (_with_grades(each) if each.key in _OCTANES else [each])
    )
    return product_of(Catalogue.of(*offered))
