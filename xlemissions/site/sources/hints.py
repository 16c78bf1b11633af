"""The prompts that sheets of different families share."""

from ...core import Text

NONE_IS_ZERO = Text("Enter 0 if there is none.", "Если нет, введите 0.")
FROM_APPENDIX_12 = Text(
    "Leave blank to take it from appendix 12.", "Оставьте пустым, чтобы принять по приложению 12."
)
FROM_TABLE = Text(
    "Leave blank to take it from the method's table.",
    "Оставьте пустым, чтобы принять по таблице методики.",
)
UNDER_PRESSURE = Text("Of each unit, under pressure.", "Каждой единицы, под давлением.")
