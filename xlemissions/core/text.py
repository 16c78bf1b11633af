"""Words and numbers as an engineer reads them, in English and Russian."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, Self

Lang = Literal["en", "ru"]
LANGUAGES: tuple[Lang, ...] = ("en", "ru")


class Text(NamedTuple):
    """One message in both languages."""

    en: str
    ru: str

    def say(self, lang: Lang) -> str:
        return self.ru if lang == "ru" else self.en

    def format(self, **values: object) -> Self:
        """Fill the `{name}` fields; texts and floats are written in each language's way."""
        return type(self)(*(
            self.say(lang).format(**{name: spell(value, lang) for name, value in values.items()})
            for lang in LANGUAGES
        ))  # fmt: skip


def join(separator: str, texts: Iterable[Text]) -> Text:
    parts = list(texts)
    return Text(*(separator.join(part.say(lang) for part in parts) for lang in LANGUAGES))


def capital(text: Text) -> Text:
    return Text(*(each[:1].upper() + each[1:] for each in text))


def number(value: float, lang: Lang, digits: int = 6) -> str:
    """Write a number to `digits` significant figures, with a decimal comma in Russian."""
    if 10**digits <= abs(value) < 1e10:
        written = f"{value:.0f}"
    else:
        mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
        written = f"{mantissa}E{int(exponent)}" if exponent else mantissa
    return written.replace(".", ",") if lang == "ru" else written


def spell(value: object, lang: Lang) -> str:
    if isinstance(value, Text):
        return value.say(lang)
    if isinstance(value, bool):
        return (Text("yes", "да") if value else Text("no", "нет")).say(lang)
    if isinstance(value, float):
        return number(value, lang, digits=10)
    return str(value)
