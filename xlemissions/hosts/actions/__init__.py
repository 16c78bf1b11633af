"""The buttons of the Excel ribbon and the Calc menu. Python decides; a host only asks and shows.

A host builds its buttons from `ACTIONS`. On a click it calls `exchange` in a loop: it sends a flat
list of strings, and gets one back, an instruction. It carries that out and sends the answer, until
the instruction is `done`. Rows, columns and the items of a list count from 1.

| The host sends | When |
|---|---|
| `start`, key, language, workbook, sheet, row, column | a button is clicked |
| `answer`, words... | it has carried out an instruction |
| `cancel` | the user has cancelled a question or the progress |
| `failed`, reason | it could not carry out an instruction |

`workbook` is the full path of the open workbook, or its title if it was never saved. The last three
name the active cell. All four are empty if no workbook is open.

| Instruction | The host | and answers |
|---|---|---|
| `progress`, text | shows the text, and handles its events | at once |
| `snapshot`, stem | saves a copy of the workbook as stem + suffix | the copy's path |
| `choose`, prompt, items... | asks for one item | its number |
| `choose_many`, prompt, items... | asks for some items | their numbers: `1 3` or `1,3` |
| `number`, prompt, default | asks for a number | what was typed |
| `file`, path, type's name | asks where to save, suggesting the path | the path [, `replace`] |
| `confirm`, question | asks yes or no | `yes` or `no` |
| `message`, text | shows a few sentences | |
| `failure`, text | shows them as an error | |
| `text`, text | shows a text of any length, with line feeds | |
| `findings`, heading, (text, sheet, cell)... | lists the texts; each leads to its cell, if any | |
| `open`, path | opens a workbook itself, and a .docx in its program | |
| `rows`, sheet, row, count, model, ranges... | see below | |
| `done` | ends the loop, and hides the progress | nothing |

A snapshot has the unsaved changes, and is .xlsx where the host can choose. `replace` says that the
host's own dialog has asked before overwriting; without it Python asks. Python checks what is typed,
and asks again. For `rows`, the host inserts `count` whole rows above `row`, copies the whole row
`model`, which lies above them, into each, clears the contents of the ranges (such as `A10:K14`),
and selects the first new cell. A dialog's title is the action's label.

The work runs in a process of its own, so `exchange` returns within a fraction of a second, with
`progress` if there is nothing else to do yet, and `cancel` stops the work at once.

A workbook chooses nothing that is run. A key that is not in `ACTIONS` is refused, only a file that
the action has just written is opened, and a host shows every text as text, never as a formula.
"""

from .session import exchange
from .table import ACTIONS, CAPTIONS, TITLE

__all__ = ["ACTIONS", "CAPTIONS", "TITLE", "exchange"]
