"""Reading a report as its reader does: by its headings, paragraphs and tables."""

import re
from io import BytesIO
from zipfile import ZipFile

from lxml import etree

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def _text(element):
    """A subscript follows `_`, and a superscript stands in `^(…)`."""
    parts = []
    for run in element.iter(f"{W}r"):
        text = "".join(each.text or "" for each in run.iter(f"{W}t")).replace("\xa0", " ")
        script = run.find(f"{W}rPr/{W}vertAlign")
        side = "" if script is None else script.get(f"{W}val")
        parts.append({"": text, "subscript": f"_{text}", "superscript": f"^({text})"}[side])
    return "".join(parts)


class Read:
    """`parts` maps each heading, without its number, to its paragraphs and tables."""

    def __init__(self, content):
        body = etree.fromstring(ZipFile(BytesIO(content)).read("word/document.xml"))[0]
        self.parts, self.contents = {"": []}, {}
        items = self.parts[""]
        for element in body[:-1]:
            style = element.find(f"{W}pPr/{W}pStyle")
            if style is None:
                items.append(
                    [list(map(_text, row.iter(f"{W}tc"))) for row in element.iter(f"{W}tr")]
                )
            elif style.get(f"{W}val") in ("Heading1", "Heading2"):
                items = self.parts[_text(element).partition(" ")[2]] = []
            elif style.get(f"{W}val").startswith("toc"):
                title, page = (each.text for each in element.iter(f"{W}t"))
                self.contents[title] = int(page)
            else:
                items.append(_text(element))

    def tables(self, heading=None):
        parts = [self.parts[heading]] if heading else self.parts.values()
        return [item for part in parts for item in part if isinstance(item, list)]

    def rows(self, heading=None):
        return [row for table in self.tables(heading) for row in table]

    def pieces(self, heading=None):
        parts = self.parts.values() if heading is None else [self.parts[heading]]
        paragraphs = [item for part in parts for item in part if isinstance(item, str)]
        cells = [] if heading == "" else [cell for row in self.rows(heading) for cell in row]
        return [*([] if heading is not None else self.parts), *paragraphs, *cells]

    def text(self, heading=None):
        return "\n".join(self.pieces(heading))

    def worked(self, heading):
        """The numbers of the sources that a section works."""
        return re.findall(r"^Source (\S+)\. ", self.text(heading), re.MULTILINE)
