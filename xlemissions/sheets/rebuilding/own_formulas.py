"""Rewriting the user's formulas and names for the new workbook, where they can stay live."""

from collections.abc import Collection, Mapping

from ...files.addresses import parse_area, quote_sheet, split_sheet
from ...files.formulas import UnreadableFormula, splice, tokens
from ...files.workbook import Name
from .ownership import PUBLIC_NAME, Ownership


class OwnFormulas:
    """`titles` gives the new title of each of the user's sheets. `taken` are the names and tables
    that the new workbook already has, in lower case. `names` are those that come along.
    """

    def __init__(
        self, ownership: Ownership, titles: Mapping[str, str], taken: Collection[str]
    ) -> None:
        self._book, self._titles, self._taken = ownership.book, titles, taken
        own = [name for name in self._book.names if ownership.is_own_name(name)]
        self._own_names = set(own)
        self.tables = {
            key
            for key, table in self._book.tables.items()
            if table.area.sheet in titles and key not in taken
        }
        self.names: dict[Name, str] = {
            name: name.formula
            for name in own
            if (name.sheet in titles if name.sheet else name.name.casefold() not in taken)
        }
        while True:  # a name that is lost takes with it those that use it
            rewritten = {name: self.rewrite(name.formula, name.sheet) for name in self.names}
            self.names = {name: formula for name, formula in rewritten.items() if formula}
            if len(self.names) == len(rewritten):
                break
        self.lost_names = [name for name in own if name not in self.names]

    def rewrite(self, formula: str, sheet: str | None) -> str | None:
        """Gives None for a formula that reads a cell which moves, or another file."""
        try:
            ours = {call.start: call for call in self._book.our_calls(formula)}
            found = tokens(formula)
        except UnreadableFormula:
            return None
        edits = [(call.start, call.bracket, call.name) for call in ours.values()]
        for token in found:
            if token.kind == "function" and token.start not in ours and "!" in token.text:
                return None
            if token.kind == "reference":
                if (new := self._reference(token.text, sheet)) is None:
                    return None
                edits += [(token.start, token.end, new)] if new != token.text else []
        return splice(formula, edits)

    def _reference(self, text: str, on: str | None) -> str | None:
        scope, rest = split_sheet(text)
        if not parse_area(rest) and not self._survives(text, rest.partition("[")[0], on):
            return None
        if scope is None or scope == "[0]":
            return rest
        if ":" in scope:
            return text if self._is_own_span(scope) else None
        sheet = self._book.sheet_name(scope)
        if not sheet or sheet not in self._titles:
            return None
        return (
            text if self._titles[sheet] == sheet else f"{quote_sheet(self._titles[sheet])}!{rest}"
        )

    def _survives(self, text: str, title: str, on: str | None) -> bool:
        """What the old workbook does not define, such as a variable of `LET`, stays as it is."""
        if name := self._book.name(text, on):
            if name in self._own_names:
                return name in self.names
            return bool(PUBLIC_NAME.fullmatch(name.name)) and name.name.casefold() in self._taken
        return title.casefold() not in self._book.tables or title.casefold() in self.tables

    def _is_own_span(self, scope: str) -> bool:
        """Tells whether `First:Last` spans only sheets of the user's that keep their titles."""
        ends = [self._book.sheet_name(each) for each in scope.split(":")]
        places = sorted(self._book.tabs.index(each) for each in ends if each)
        spanned = self._book.tabs[places[0] : places[-1] + 1] if len(places) == len(ends) else [""]
        return all(self._titles.get(each) == each for each in spanned)
