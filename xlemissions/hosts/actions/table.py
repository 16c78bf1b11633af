"""The actions, in the order of their buttons, and the words that hosts show beside them."""

from typing import NamedTuple

from ...core.text import Text

TITLE = Text("Emissions", "Выбросы")
"""The name of the ribbon's tab and of the menu."""

CAPTIONS = {
    "ok": Text("OK", "ОК"),
    "cancel": Text("Cancel", "Отмена"),
    "close": Text("Close", "Закрыть"),
    "go": Text("Go to the cell", "Перейти к ячейке"),
    "several": Text("To choose several, hold Ctrl.", "Чтобы выбрать несколько, удерживайте Ctrl."),
    "no_python": Text(
        "xlemissions does not start. Install it again, and restart this program.",
        "Не удается запустить xlemissions. Установите его заново и перезапустите эту программу.",
    ),
}


class Action(NamedTuple):
    """Its work is `run` in the module of `work/` that its key names."""

    group: Text
    label: Text
    tip: Text


_SITE, _CHECKS = Text("Site", "Объект"), Text("Checks", "Проверка")
_PAPERS, _UPKEEP = Text("Documents", "Документы"), Text("Workbook", "Книга")

ACTIONS = {
    "new_site": Action(
        _SITE,
        Text("New site", "Новый объект"),
        Text("Starts a workbook for a site.", "Создает книгу для объекта."),
    ),
    "add_source": Action(
        _SITE,
        Text("Add a kind of source", "Добавить вид источника"),
        Text(
            "Makes a copy of the workbook with sheets for more kinds of source.",
            "Создает копию книги с листами для новых видов источников.",
        ),
    ),
    "add_rows": Action(
        _SITE,
        Text("Add rows here", "Добавить строки"),
        Text(
            "Adds empty rows, with their formulas, to the table on this sheet.",
            "Добавляет в таблицу на этом листе пустые строки с формулами.",
        ),
    ),
    "check": Action(
        _CHECKS,
        Text("Check the workbook", "Проверить книгу"),
        Text(
            "Lists errors, changed formulas and doubtful inputs, and leads to their cells.",
            "Находит ошибки, измененные формулы и сомнительные данные и показывает их ячейки.",
        ),
    ),
    "explain": Action(
        _CHECKS,
        Text("Explain this cell", "Пояснить ячейку"),
        Text(
            "Shows the formulas and numbers behind the selected result.",
            "Показывает ход расчета для выделенной ячейки: формулы и числа.",
        ),
    ),
    "report": Action(
        _PAPERS,
        Text("Report", "Отчет"),
        Text("Writes the calculation report (.docx).", "Создает отчет с расчетом (.docx)."),
    ),
    "forms": Action(
        _PAPERS,
        Text("Forms", "Формы"),
        Text(
            "Writes the inventory tables, form 2-ТП and the pollution fee.",
            "Создает таблицы инвентаризации, форму 2-ТП (воздух) и расчет платы.",
        ),
    ),
    "inspector": Action(
        _PAPERS,
        Text("Copy for an inspector", "Копия для инспектора"),
        Text(
            "Makes a copy with plain formulas, which needs no add-in.",
            "Создает копию на обычных формулах, которой не нужна надстройка.",
        ),
    ),
    "next_year": Action(
        _UPKEEP,
        Text("Next year's copy", "Копия на следующий год"),
        Text(
            "Makes a copy with the same inputs for another year.",
            "Создает копию с теми же исходными данными на другой год.",
        ),
    ),
    "upgrade": Action(
        _UPKEEP,
        Text("Upgrade", "Обновить книгу"),
        Text(
            "Moves the inputs into a fresh copy on the current template, with whole formulas.",
            "Переносит исходные данные в новую книгу по текущему шаблону, с целыми формулами.",
        ),
    ),
    "relink": Action(
        _UPKEEP,
        Text("Repair links", "Исправить ссылки"),
        Text(
            "Makes a copy whose functions work on another PC or in another program.",
            "Создает копию, функции которой работают на другом ПК или в другой программе.",
        ),
    ),
    "help": Action(
        Text("Help", "Справка"),
        Text("Help and self-check", "Справка и самопроверка"),
        Text(
            "Says what each button does, and tests the functions in this program.",
            "Описывает команды и проверяет работу функций в этой программе.",
        ),
    ),
}


def button(key: str) -> Text:
    """Names a button in a message."""
    return Text("“{title} > {label}”", "«{title} > {label}»").format(
        title=TITLE, label=ACTIONS[key].label
    )
