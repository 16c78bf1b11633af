"""Making one site's file from others: upgrade, merge, extend, translate, next year's copy.

| Module | Job |
|---|---|
| `rebuild` | the whole of it, from paths to content and messages |
| `ownership` | which sheets and names of a workbook are the user's |
| `own_formulas`, `own_sheets` | carrying them into the new workbook |
| `left_behind` | whatever else the user has added, which cannot come along |
| `messages` | saying all that in a few lines |
"""

from .rebuild import Rebuilt, rebuild

__all__ = ["Rebuilt", "rebuild"]
