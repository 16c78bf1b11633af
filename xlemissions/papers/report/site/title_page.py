"""The title page, and the signature at the end."""

from .... import __version__
from ....core.text import Text
from .. import template
from ..rich_text import bold
from ..shared_texts import SITE, TITLE, VERSION
from .paper import Paper

_LINE = "_" * 28
_ORGANISATION = Text("Organisation: {name}", "Организация: {name}")
_CODE = Text("Site code: {code}", "Код объекта: {code}")
_YEAR = Text("Year: {year}", "Отчетный год: {year}")
_PREPARED = Text("Prepared by", "Расчет выполнил")
_APPROVED = Text("Approved by", "Утвердил")
_SIGNED = Text(
    "signature ______________   date __________", "подпись ______________   дата __________"
)
_NOT_FINAL = Text("The calculation is incomplete", "Расчет не завершен")


def write_title_page(paper: Paper) -> None:
    """Writes the title page, with a line to fill in by hand for whatever is not entered."""
    site, page = paper.inventory.site, paper.page
    organisation = site.organisation or paper.say(_ORGANISATION, name=_LINE)
    page.paragraph(bold(organisation), align="^")
    page.paragraph(paper.say(TITLE), style=template.TITLE, align="^", before=190)
    page.paragraph(bold(paper.say(SITE, name=site.name or _LINE)), align="^")
    if site.code:
        page.paragraph(paper.say(_CODE, code=site.code), align="^")
    page.paragraph(paper.say(_YEAR, year=paper.inventory.year or "______"), align="^")
    if paper.has_finding("fault"):
        page.paragraph(bold(paper.say(_NOT_FINAL)), align="^", before=20)
    _sign(paper, _PREPARED, site.prepared_by, before=280)
    _sign(paper, _APPROVED, "", before=20)


def write_signature(paper: Paper) -> None:
    paper.page.paragraph(paper.say(VERSION, version=__version__), before=12, keep=True)
    _sign(paper, _PREPARED, paper.inventory.site.prepared_by, before=12)


def _sign(paper: Paper, role: Text, name: str, before: float) -> None:
    line = f"{paper.say(role)}: {name or _LINE}   {paper.say(_SIGNED)}"
    paper.page.paragraph(line, before=before)
