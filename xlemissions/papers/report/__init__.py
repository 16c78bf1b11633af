"""The calculation report, a Word document.

| Module | Job |
|---|---|
| `command` | from a file's path to the report and the messages about it |
| `site/` | the report of a site, from its inventory |
| `workbook/` | the report of any other workbook, from the calls in its cells |
| `word`, `rich_text`, `equations` | the body, its text and its equations as XML |
| `template` | the page, the styles and the package around the body |
| `shared_texts` | the texts that both reports print |
| `pagination` | the page on which each heading falls, for the contents |
"""
