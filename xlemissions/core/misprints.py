"""The list of every place where we depart from, or doubt, the printed page."""

from dataclasses import dataclass
from functools import cache

from .documents import METHODS, Document
from .resources import read_csv
from .text import Text

TREATMENTS = {
    "corrected": Text("corrected", "исправлено"),
    "kept": Text("kept, with a warning", "оставлено, с предупреждением"),
    "input": Text("taken as an input", "задается пользователем"),
    "example": Text("a slip in an example", "ошибка в примере"),
}
POLICY = Text(
    "Scan damage, and what the document's own definition, example or dimensions contradict, is "
    "corrected. A value that is only implausible is kept, with a warning. What cannot be read is "
    "taken as an input. The list is model-written, from a scanned copy: before citing an entry, "
    "compare it with your own copy.",
    "Дефекты скана и то, что противоречит определению, примеру или размерности в самом документе, "
    "исправлено. Значение, которое лишь неправдоподобно, оставлено с предупреждением. То, что не "
    "читается, задает пользователь. Список составлен языковой моделью по скану документа: прежде "
    "чем ссылаться на него, сверьтесь со своим экземпляром.",
)
_SENTENCES = {
    "corrected": Text(
        "Corrected: {document}, {place}. Printed: {printed}; used: {used}. {evidence}",
        "Исправление: {document}, {place}. Напечатано: {printed}; принято: {used}. {evidence}",
    ),
    "kept": Text(
        "Doubtful, used as printed: {document}, {place}: {printed}. {evidence}",
        "Сомнительное значение, принято как напечатано: {document}, {place}: {printed}. {evidence}",
    ),
    "input": Text(
        "Taken as an input: {document}, {place}. {evidence}",
        "Задается пользователем: {document}, {place}. {evidence}",
    ),
    "example": Text(
        "Misprint in an example: {document}, {place}. Printed: {printed}; recomputed: {used}. "
        "{evidence}",
        "Ошибка в примере: {document}, {place}. Напечатано: {printed}; по расчету: {used}. "
        "{evidence}",
    ),
}


@dataclass(frozen=True)
class Misprint:
    """`action` is `corrected`, `kept` (and warned of), `input` or `example`."""

    id: str
    action: str
    document: Document
    place: Text
    printed: Text
    used: Text
    evidence: Text

    @property
    def warns(self) -> bool:
        return self.action == "kept"

    @property
    def text(self) -> Text:
        return _SENTENCES[self.action].format(
            document=self.document.name,
            place=self.place,
            printed=self.printed,
            used=self.used,
            evidence=self.evidence,
        )


@cache
def misprints() -> dict[str, Misprint]:
    fields = [(f"{each}_en", f"{each}_ru") for each in ("place", "printed", "used", "evidence")]
    return {
        row["id"]: Misprint(
            row["id"],
            row["action"],
            METHODS[row["method"]],
            *[Text(row[en], row[ru]) for en, ru in fields],
        )
        for row in read_csv("misprints")
    }
