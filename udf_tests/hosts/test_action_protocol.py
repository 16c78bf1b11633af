"""The loop that a host runs, with the worker in its real process."""

import time
from pathlib import Path

import pytest

from xlemissions.hosts.actions import ACTIONS, exchange, session

NO_WORKBOOK = ("", "", "", "")


def ask(*words):
    """Gives the next instruction that is not progress; no call may keep a host waiting."""
    while True:
        began = time.monotonic()
        instruction = exchange(words)
        assert time.monotonic() - began < 5 and all(type(each) is str for each in instruction)
        if instruction[0] != "progress":
            return instruction
        words = ["answer"]


def test_each_action_has_its_module():
    modules = Path(session.__file__).with_name("work").glob("[!_]*.py")
    assert {each.stem for each in modules} == set(ACTIONS) and len(ACTIONS) == 12


@pytest.mark.parametrize("key", ["", "_kinds", "__init__", "os.system"])
def test_only_the_actions_of_the_table_start(key):
    verb, text = ask("start", key, "ru", *NO_WORKBOOK)
    assert verb == "failure" and "нет такой команды" in text
    assert ask("answer") == ["done"]


def test_an_action_without_a_workbook_says_so():
    assert ask("start", "relink", "ru", *NO_WORKBOOK) == ["failure", "Сначала откройте книгу."]
    assert ask("answer") == ["done"]


def test_a_failure_of_the_host_is_one_message():
    verb, stem = ask("start", "relink", "en", "Моя книга", "Лист1", "1", "1")
    assert (verb, Path(stem).name) == ("snapshot", "Моя книга")
    assert ask("failed", "disk full") == ["failure", "This program could not do it: disk full"]
    assert ask("answer") == ["done"] and not Path(stem).parent.exists()


def test_cancelling_ends_the_worker_and_removes_the_snapshot():
    _, stem = ask("start", "relink", "en", "book", "Sheet1", "1", "1")
    Path(f"{stem}.xlsx").write_bytes(b"")
    worker = session._running[0]._worker
    assert exchange(["cancel"]) == ["done"]
    assert worker.poll() is not None and not Path(stem).parent.exists()


def test_a_worker_that_dies_is_reported():
    ask("start", "relink", "en", "book", "Sheet1", "1", "1")
    session._running[0]._worker.kill()
    verb, text = ask("answer", "book.xlsx")
    assert verb == "failure" and "stopped before its end" in text
    assert ask("answer") == ["done"]
