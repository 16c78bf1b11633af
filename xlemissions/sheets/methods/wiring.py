"""Where each step of a worked example takes its values from."""

import re
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from ...core.documents import Source
from ...core.formula import FORMULAS, Argument
from ...core.kinds import Kind, Quantity, unit_of
from ...core.working import work
from ...examples import Example, ExampleStep

NAME = re.compile(r"\b[A-Za-z_]\w*")
"""A name in a step's arithmetic."""


@dataclass(eq=False)
class ExampleInput:
    """An input. `readers` are the arguments that it is passed to."""

    name: str
    value: Any
    readers: list[Argument] = field(default_factory=list)
    steps: list[int] = field(default_factory=list)

    @property
    def kind(self) -> Kind:
        """Gives the kind of a reader of the same name, else of any reader, else of any namesake."""
        anywhere = (a for _, each in sorted(FORMULAS.items()) for a in each.arguments)
        best_first = chain(
            (each for each in self.readers if each.name == self.name),
            self.readers,
            (each for each in anywhere if each.name == self.name),
        )
        return next((each.kind for each in best_first), Quantity("", self.name, self.name))


@dataclass(eq=False)
class WiredStep:
    """A step. `reads` is by argument name, or by the name in its arithmetic."""

    number: int
    step: ExampleStep
    own: list[ExampleInput] = field(default_factory=list)
    """The inputs that are this step's alone."""
    reads: dict[str, "ExampleInput | WiredStep"] = field(default_factory=dict)
    value: Any = None
    unit: str = ""
    sources: tuple[Source, ...] = ()


def wire(example: Example) -> tuple[list[ExampleInput], list[WiredStep]]:
    """Gives the example's common inputs that some step reads, and its steps."""
    inputs = [ExampleInput(name, value) for name, value in example.inputs.items()]
    known: dict[str, ExampleInput | WiredStep] = {each.name: each for each in inputs}
    steps = []
    for number, step in enumerate(example.steps, 1):
        worked = WiredStep(number, step, unit=unit_of(step.kind))
        _connect(worked, known)
        _compute(worked, example)
        steps.append(worked)
        if step.gives:
            known[step.gives] = worked
    return [each for each in inputs if each.steps], steps


def _connect(worked: WiredStep, known: dict[str, ExampleInput | WiredStep]) -> None:
    step = worked.step
    arguments = {each.name: each for each in step.formula.arguments} if step.formula else {}
    for name in arguments or dict.fromkeys(NAME.findall(step.arithmetic or "")):
        passed = step.arguments.get(name)
        if isinstance(passed, str) and passed.startswith("="):
            origin = known[passed[1:]]
        elif passed is not None:
            worked.own.append(origin := ExampleInput(name, passed))
        elif name in known:
            origin = known[name]
        else:
            continue
        worked.reads[name] = origin
        if isinstance(origin, ExampleInput):
            origin.steps.append(worked.number)
            origin.readers += [arguments[name]] if arguments else []
        elif arguments and not worked.unit and not arguments[name].unit:
            worked.unit = origin.unit  # as with EMIS_NO2: any unit in, the same unit out


def _compute(worked: WiredStep, example: Example) -> None:
    """The value decides the branch, and so the formula numbers to cite."""
    values = {name: origin.value for name, origin in worked.reads.items()}
    formula = worked.step.formula
    if formula is None:
        worked.value = eval(worked.step.arithmetic or "", {"__builtins__": {}}, values)
        return
    working = work(formula, [values.get(each.name) for each in formula.arguments])
    cited = working.lines[-1].sources or formula.sources
    worked.value = working.value
    worked.sources = tuple(s for s in cited if s.document is example.document) or cited
