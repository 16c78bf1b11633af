"""Parsing JSON in any usual encoding, with syntax errors explained in plain words."""

import json
import re
from collections import Counter
from typing import Any

from ..core.text import Text

_AT_LINE = Text("line {line}: {cause}", "строка {line}: {cause}")
_NEAR = Text("{cause}, at “{text}”", "{cause}, здесь: «{text}»")
_EMPTY = Text("the file is empty", "файл пуст")
_TOO_DEEP = Text("brackets are nested too deeply", "слишком много вложенных скобок")
_ENCODING = Text(
    "the text is damaged, or in an unknown encoding; save the file as UTF-8",
    "текст поврежден или записан в неизвестной кодировке; сохраните файл в UTF-8",
)
_CUT_OFF = Text(
    "the file ends before its brackets and quotes are closed",
    "файл обрывается: не закрыты скобки или кавычки",
)
_SLIPS = (
    (r"\d,\s*‸\d", Text(
        "a decimal comma; write 4.1, or “4,1” in quotes",
        "десятичная запятая; пишите 4.1 или «4,1» в кавычках",
    )),
    (r",\s*‸[\]}]|‸,\s*[\]}]", Text(
        "a comma before a closing bracket", "лишняя запятая перед закрывающей скобкой"
    )),
    (r"‸(?://|/\*|#)", Text("JSON has no comments", "в JSON не бывает комментариев")),
    (r"‸['‘’“”«»„]", Text('quotes must be straight and double: "', 'нужны прямые кавычки: "')),
    (r"[:,\[]\s*0‸\d", Text(
        'a number with a leading zero goes in quotes: "0030"',
        'число с ведущим нулем пишется в кавычках: "0030"',
    )),
)  # fmt: skip
"""Patterns for the text around the place of the error, which is marked `‸`."""
_CAUSES = {
    "Expecting ','": Text("a comma or a bracket is missing", "пропущена запятая или скобка"),
    "Expecting ':'": Text("a colon is missing", "пропущено двоеточие"),
    "Expecting property": Text("a key in quotes is expected", "ожидается ключ в кавычках"),
    "Expecting value": Text(
        "a number, a text in quotes, true, false or null is expected",
        "ожидается число, текст в кавычках, true, false или null",
    ),
    "Extra data": Text("text after the last bracket", "текст после последней скобки"),
    "Invalid control": Text(
        "a tab or a line break within quotes", "табуляция или перенос строки внутри кавычек"
    ),
    "Invalid \\": Text("a backslash must be doubled", "обратную косую черту нужно удвоить"),
    "Unterminated": _CUT_OFF,
    "": Text("this is not JSON", "это не JSON"),
}
_MISREAD = re.compile(r"[A-Za-z]{2}[а-я]|[а-я][A-Za-z]{2}|[а-я][А-Я]{3}|[Ђ-ЅЈ-ЌЏђ-ѕј-ќџҐґ¤¦¬]")
"""This matches text in a Western, DOS or KOI8 code page that was read as Windows-1251."""


class BadJson(ValueError):
    """The .json is not a valid site. `text` gives the place and the cause."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


class Members(dict[str, Any]):
    """A JSON object. `repeated` are the keys that it has more than once."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        counts = Counter(key for key, _ in pairs) if len(self) < len(pairs) else Counter()
        self.repeated = [key for key, count in counts.items() if count > 1]


def _at(text_before: str, cause: Text) -> BadJson:
    return BadJson(_AT_LINE.format(line=text_before.count("\n") + 1, cause=cause))


def _decoded(content: bytes) -> str:
    """Reads Unicode of any form, or else the code page in which Notepad saves Russian."""
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        marred = content.decode(encoding, "replace")
        is_mostly_unicode = len(re.findall("[А-я]", marred)) > marred.count("\ufffd")
        if encoding != "utf-8" or is_mostly_unicode:
            raise _at(content[: error.start].decode(encoding, "replace"), _ENCODING) from None
    text = content.decode("cp1251", "replace")
    misread = list(_MISREAD.finditer(text))
    if "\ufffd" in text or 4 * len(misread) > len(re.findall("[А-я]+", text)):
        raise _at(text[: misread[0].start() if misread else text.index("\ufffd")], _ENCODING)
    return text


def _syntax(error: json.JSONDecodeError) -> BadJson:
    before, after = error.doc[: error.pos], error.doc[error.pos :]
    if not after.strip():
        return _at(before.rstrip(), _CUT_OFF)
    around = f"{before[-200:]}‸{after[:200]}"
    slips = (cause for pattern, cause in _SLIPS if re.search(pattern, around))
    causes = (cause for start, cause in _CAUSES.items() if error.msg.startswith(start))
    shown = before.rpartition("\n")[2][-25:] + after.partition("\n")[0][:15]
    shown = "".join(filter(str.isprintable, shown)).strip()
    return _at(before, _NEAR.format(cause=next(slips, None) or next(causes), text=shown))


def parse(content: bytes) -> Any:
    """Gives every number as a float, as a cell holds it, and every object as `Members`."""
    text = _decoded(content).lstrip("\ufeff").rstrip("\x1a\x00")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise BadJson(_EMPTY)
    try:
        return json.loads(text, object_pairs_hook=Members, parse_int=float)
    except json.JSONDecodeError as error:
        raise _syntax(error) from None
    except RecursionError:
        raise BadJson(_TOO_DEEP) from None
