"""Run by the system's Python: edit a new spreadsheet in a running Calc, and print what it shows."""

import json
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def wait_for(attempt):
    deadline = time.monotonic() + 60
    while not (result := attempt()) and time.monotonic() < deadline:
        time.sleep(0.1)
    return result


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    try:
        return resolver.resolve(f"uno:pipe,name={sys.argv[1]};urp;StarOffice.ServiceManager")
    except NoConnectException:
        return None


services = wait_for(connect)
desktop = services.createInstance("com.sun.star.frame.Desktop")
document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
rate, result = (document.Sheets[0].getCellByPosition(column, 0) for column in (0, 1))
shown = {}
rate.Value = 1
result.FormulaLocal = "=EMIS_ANNUAL(A1;1000)"
shown["typed"] = [result.String, result.FormulaLocal]
rate.clearContents(1023)
wait_for(result.getError)
shown["cleared"] = result.String
rate.Value = 0
shown["zero"] = result.String


def press(cell, command, **arguments):
    """Does what a user would, of which Calc tells the extension more than of a macro's edit."""
    view = document.CurrentController
    view.select(document.Sheets[0].getCellRangeByName(cell))
    named = tuple(PropertyValue(Name=name, Value=value) for name, value in arguments.items())
    dispatcher = services.createInstance("com.sun.star.frame.DispatchHelper")
    dispatcher.executeDispatch(view.Frame, f".uno:{command}", "", 0, named)
    time.sleep(0.2)


def cleared(row):
    press(f"A{row}", "ClearContents")
    cell = document.Sheets[0].getCellRangeByName(f"B{row}")
    wait_for(cell.getError)
    return cell.String


for row in (3, 4, 5):
    press(f"A{row}", "EnterString", StringName="1")
press("B3", "EnterString", StringName="=EMIS_ANNUAL(A3;1000)")
press("A2", "InsertRowsBefore")
shown["by hand"] = [cleared(4)]
press("B5", "EnterString", StringName="=EMIS_ANNUAL(A5;2000)")
press("B5:B6", "FillDown")
shown["by hand"].append(cleared(6))
for function in services.createInstance("com.sun.star.sheet.FunctionDescriptions"):
    about = {each.Name: each.Value for each in function}
    if about["Name"] == "Z_FACTOR":
        shown["help"] = [
            about["Description"],
            [[a.Name, a.Description] for a in about["Arguments"]],
        ]
print(json.dumps(shown))
document.close(True)
