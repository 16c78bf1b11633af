"""Finds which sheets of a site use each numbered formula, from the kinds' declarations."""

import tomllib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from xlemissions.core.documents import METHODS
from xlemissions.core.documents import Source as Citation
from xlemissions.core.kinds import Choice
from xlemissions.core.text import Text
from xlemissions.site.declare import Source
from xlemissions.site.plan import Plan, plan_of
from xlemissions.site.sources import all_sources
from xlemissions.site.terms import BLANK, Call, Const, Ref, lift, walk
from xlemissions.site.values import with_sources

Numbered = tuple[str, str]
"""A method's id and the number of one of its formulas."""


def _calls(plan: Plan) -> Iterator[Call]:
    terms = [column.term for column in plan.computed]
    terms += [lift(value.default) for value in with_sources(plan.site_values)]
    return (each for term in terms for each in walk(term or BLANK) if isinstance(each, Call))


def _methods_left_out(plan: Plan, call: Call) -> set[str]:
    """The methods that the function knows, and that the sheet never asks it for."""
    for argument, passed in call.passed:
        if argument.name == "method" and isinstance(known := argument.kind, Choice):
            if isinstance(passed, Const):
                return set(known.catalogue.entries) - {passed.value or argument.default}
            if isinstance(passed, Ref) and isinstance(offered := plan.kind(passed), Choice):
                return known.catalogue.entries.keys() - offered.catalogue.entries.keys()
    return set()


def _cited(call: Call) -> Iterator[Citation]:
    """What a function cites, with all that it calls in turn."""
    function = call.function
    for node in function.graph(tuple(1 for x in function.arguments if x.takes_range)).walk():
        if node.op in ("step", "cite"):
            yield from node.detail.sources if node.op == "step" else node.detail


def sheets_using() -> dict[Numbered, list[Source]]:
    found: dict[Numbered, dict[Source, None]] = defaultdict(dict)
    for source in all_sources().values():
        plan = plan_of(source)
        for call in _calls(plan):
            left_out = _methods_left_out(plan, call)
            for each in _cited(call):
                if each.place == "formula" and each.document.id not in left_out:
                    found[each.document.id, each.number][source] = None
    return {key: list(sources) for key, sources in found.items()}


def quoted(source: Source) -> Text:
    return Text("“{title}”", "«{title}»").format(title=source.title)


def reasons_off_sheet() -> dict[Numbered, Text]:
    """Why no sheet uses an emission formula."""
    titles = {key: quoted(source) for key, source in all_sources().items()}
    listed = tomllib.loads(Path(__file__).with_name("off_sheet.toml").read_text("utf-8"))
    return {
        (method, number): Text(reason["en"], reason["ru"]).format(**titles)
        for reason in listed["reason"]
        for method in METHODS
        for number in reason.get(method, ())
    }
