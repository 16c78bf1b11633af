"""Lists and pollutant names, as the papers write them in remarks."""

from collections.abc import Iterable

from ..core.text import Text, join
from ..site.pollutants import Pollutant

_MORE = Text("{shown} and {count} more", "{shown} и еще {count}")


def plain(text: str) -> Text:
    return Text(text, text)


def listing(items: Iterable[Text | str], separator: str = ", ", most: int = 12) -> Text:
    """Names each item once, and only counts those beyond the first `most`."""
    texts = list(dict.fromkeys(plain(each) if isinstance(each, str) else each for each in items))
    shown = join(separator, texts[:most])
    more = len(texts) - most
    return _MORE.format(shown=shown, count=more) if more > 0 else shown


def coded(pollutant: Pollutant) -> Text:
    """Gives a pollutant's code and name."""
    return Text(*(f"{pollutant.code} {name}".strip() for name in pollutant.name))
