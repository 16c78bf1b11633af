"""The texts that the report of a site and the report of a workbook share."""

from ...core.text import Text

TITLE = Text(
    "Calculation of air pollutant emissions",
    "Расчет выбросов загрязняющих веществ в атмосферный воздух",
)
SITE = Text("Site: {name}", "Объект: {name}")
VERSION = Text(
    "Computed with xlemissions {version}.", "Расчет выполнен программой xlemissions {version}."
)
ACCIDENTS = Text("Emergency releases, not in the totals", "Аварийные выбросы, в итог не входят")
BY_SOURCE = Text("Emissions by source", "Выбросы по источникам")
ACCIDENTS_BY_SOURCE = Text("Emergency releases by source", "Аварийные выбросы по источникам")
METHOD = Text("Method: {names}.", "Методика: {names}.")
INTERPOLATED = Text("interpolated", "интерполяция")
