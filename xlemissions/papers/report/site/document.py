"""The report of a site as a whole: its chapters, in order."""

from collections import defaultdict

from ....core.misprints import Misprint
from ....core.text import Lang, Text
from ....site.inventory import Inventory
from ....site.rows import SourceRow
from ....site.sources.direct_entry import GIVEN
from . import references, remarks, results, title_page, totals
from .calculations import write_kinds
from .common_data import shared_values, write_common
from .dispersion import write_dispersion
from .paper import Paper
from .rows import by_kind
from .step_tables import Workings
from .totals import Caveats

_CONTENTS = Text("Contents", "Содержание")


def report(
    inventory: Inventory, lang: Lang, *, full: bool = False, caveats: Caveats | None = None
) -> bytes:
    """Gives the .docx. With `full` every row is worked, and not only one for each branch."""
    kinds = by_kind(inventory)
    rows = [row for kind in kinds for row in kind]
    shared = shared_values(inventory, rows)
    steps = [
        *((None, each) for values in shared for each in values.steps.values()),
        *((row.row, each) for row in rows for each in row.steps.values()),
    ]
    corrected: dict[Misprint, list[SourceRow | None]] = defaultdict(list)
    for row, each in steps:
        for misprint in each.corrections:
            corrected[misprint].append(row)
    methods = dict.fromkeys(document for _, each in steps for document in each.methods)
    paper = Paper(inventory, methods, lang, full=full)
    workings = Workings(paper)

    title_page.write_title_page(paper)
    paper.page.contents(paper.say(_CONTENTS))
    totals.write_totals(paper, caveats or Caveats())
    references.write_methods(paper)
    write_common(paper, shared, workings)
    write_kinds(paper, [kind for kind in kinds if kind[0].row.source is not GIVEN], workings)
    results.write_given(paper, [row for row in rows if row.row.source is GIVEN])
    results.write_cleaning(paper)
    results.write_by_source(paper)
    write_dispersion(paper)
    remarks.write_assumptions(paper)
    remarks.write_problems(paper)
    remarks.write_misprints(paper, corrected)
    references.write_references(paper)
    title_page.write_signature(paper)
    return paper.page.to_bytes()
