"""What the ribbon's VBA calls in xlwings' server: the actions' protocol, as one text each way."""

import xlwings

from ..actions import exchange
from .ribbon import SEPARATOR


def relay(said: str) -> str:
    instruction = exchange(said.split(SEPARATOR))
    return SEPARATOR.join(word.replace(SEPARATOR, " ") for word in instruction)


xlwings.func(relay)
