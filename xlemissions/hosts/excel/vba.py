"""The add-in's VBA: the fixed modules, and a wrapper for each function."""

from pathlib import Path
from string import Template

from ...functions import FUNCTIONS, Function

_WRAPPERS_IN_MODULE = 100
"""Keeps a module's source under 64 KB, the size that every version of VBA takes."""


def fixed_module(name: str, **values: object) -> str:
    source = Path(__file__).with_name(f"{name}.bas").read_text("ascii")
    return Template(source).substitute(values)


def wrapper_modules() -> dict[str, str]:
    wrappers = [_wrapper(function) for function in FUNCTIONS.values()]
    starts = range(0, len(wrappers), _WRAPPERS_IN_MODULE)
    return {
        f"Wrappers{number}": "\n".join(["Option Explicit\n", *wrappers[at:][:_WRAPPERS_IN_MODULE]])
        for number, at in enumerate(starts, 1)
    }


def _wrapper(function: Function) -> str:
    declared = (a.name if a.required else f"Optional {a.name}" for a in function.arguments)
    passed = (f'"{function.name}"', *(each.name for each in function.arguments))
    return (
        f"Public Function {function.name}({', '.join(declared)})\n"
        f"    {function.name} = XleCall({', '.join(passed)})\n"
        "End Function\n"
    )
