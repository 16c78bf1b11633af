"""Finishing a command that makes a paper."""

from pathlib import Path

import click

from ..files.output import write_atomically
from ..papers.outcome import Outcome
from . import _console


def deliver(outcome: Outcome, output: Path) -> None:
    """Writes the file, prints the messages and sets the exit status."""
    write_atomically(output, outcome.content)
    for message in outcome.messages:
        _console.tell(message.say(outcome.lang))
    if not outcome.ok:
        raise click.exceptions.Exit(_console.CELL_ERRORS)
