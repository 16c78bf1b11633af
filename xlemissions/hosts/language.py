"""The language of the system, for what is said before any workbook or office program is known."""

import locale
import os

from ..core.text import Lang


def system_language() -> Lang:
    names = ("XLEMISSIONS_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
    setting = next(filter(None, map(os.environ.get, names)), None) or locale.getlocale()[0] or ""
    return "ru" if setting.lower().startswith(("ru", "be_", "belarus")) else "en"
