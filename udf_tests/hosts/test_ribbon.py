"""The ribbon's markup, and its callbacks against a scripted Python.

The actions themselves are clicked over real COM, in `udf_tests/windows/`.
"""

import pytest
from lxml import etree
from openxml_audit.codegen.constraint_bridge import get_element_constraint_for_element
from openxml_audit.context import ValidationContext
from openxml_audit.schema.validator import SchemaValidator
from pyopenvba.interpreter import VBARuntimeError

from xlemissions.files.archive import unpack
from xlemissions.hosts.actions import ACTIONS
from xlemissions.hosts.excel import addin, ribbon

from .clicking import CANCEL, ENGLISH, NO, YES, RibbonExcel
from .test_excel_addin import LAUNCHER, STAMP, System


class Script(System):
    """Gives its instructions in turn, and then `done`. It raises those that are exceptions."""

    def __init__(self):
        super().__init__()
        self.instructions, self.heard = [], []

    def invoke(self, _, module, name, arguments):
        assert (module, name) == ("xlemissions.hosts.excel.relay", "relay")
        self.heard.append(arguments.items[0].split(ribbon.SEPARATOR))
        instruction = self.instructions.pop(0) if self.instructions else ["done"]
        if isinstance(instruction, Exception):
            raise instruction
        return ribbon.SEPARATOR.join(instruction)


@pytest.fixture(scope="module")
def content():
    return addin.build(addin.settings_for(STAMP, LAUNCHER, "C:\\Я", "en"), "en")


@pytest.fixture(scope="module")
def loaded(content):
    return RibbonExcel(content, None)


@pytest.fixture
def excel(loaded):
    loaded.system, loaded.language, loaded.on_events = Script(), 1049, lambda: None
    loaded.vba.run("XleForgetServer")
    return loaded


def schema_faults(markup):
    """The schema is the Open XML SDK's. The validator passes over attributes that it lacks."""
    context = ValidationContext()
    SchemaValidator(validate_unknown_elements=True)._validate_element(markup, context)
    faults = [each.description for each in context.errors]
    for element in markup.iter():
        known = get_element_constraint_for_element(element.tag, element).attributes
        faults += {*element.attrib} - {each.local_name for each in known}
    return faults


def test_the_markup_is_valid_and_linked(content):
    parts = unpack(content)
    assert schema_faults(markup := etree.fromstring(parts[ribbon.PART])) == []
    assert len(ids := markup.xpath("//@id")) == len(set(ids))
    (link,) = etree.fromstring(parts["_rels/.rels"]).iterfind(f"*[@Target='{ribbon.PART}']")
    assert link.get("Type").endswith("/2007/relationships/ui/extensibility")
    assert b'Default Extension="xml"' in parts["[Content_Types].xml"]


@pytest.mark.parametrize(
    "fault", [(b'"large"', b'"huge"'), (b"onAction", b"onClick"), (b"tabs>", b"group>")]
)
def test_the_schema_finds_a_fault(content, fault):
    assert schema_faults(etree.fromstring(unpack(content)[ribbon.PART].replace(*fault)))


def test_every_action_has_a_button_in_the_language_of_the_interface(excel):
    assert [each.get("tag") for each in excel.markup.iter("{*}button")] == list(ACTIONS)
    for language, lang in ((ENGLISH, "en"), (1049, "ru"), (1059, "ru"), (1031, "en")):
        excel.language = language
        for key, action in ACTIONS.items():
            assert excel.text(key) == action.label.say(lang)
            assert excel.text(key, "getSupertip") == action.tip.say(lang)
            group = excel.element(key).getparent().get("tag")
            assert excel.text(group) == action.group.say(lang)
    assert excel.text("title") == "Emissions" and not excel.system.launches


@pytest.mark.parametrize(
    ("instruction", "answer", "reply"),
    [
        (["choose", "?", "a", "b"], "b", ["answer", " 2"]),
        (["choose", "?", "a", "b"], CANCEL, ["cancel"]),
        (["choose_many", "?", "a", "b", "c"], ("a", "c"), ["answer", " 1 3"]),
        (["number", "?", "10"], "", ["answer", "10"]),
        (["number", "?", "10"], CANCEL, ["cancel"]),
        (["file", "C:\\м³.docx", "Word"], "", ["answer", "C:\\м³.docx"]),
        (["file", "C:\\a.xlsx", "Excel"], CANCEL, ["cancel"]),
        (["confirm", "?"], YES, ["answer", "yes"]),
        (["confirm", "?"], NO, ["answer", "no"]),
    ],
)
def test_a_question_is_answered(excel, instruction, answer, reply):
    excel.system.instructions = [instruction]
    excel.click("report", answer)
    assert excel.system.heard == [["start", "report", "ru", "", "", "", ""], reply]


def test_progress_is_shown_until_it_is_cancelled(excel):
    def wait_then_cancel():
        shown.append((window := excel.windows[-1]).heading["Caption"])
        excel.vba.run("XleClick", [window])  # a second click, which must do nothing
        if len(shown) == 2:
            window.code.vba_get("CancelButton_Click")

    shown, excel.on_events = [], wait_then_cancel
    excel.system.instructions = [["progress", "One"], ["progress", "Two"]]
    excel.click("report")
    assert shown == ["One", "Two"] and excel.system.heard[1:] == [["answer", ""], ["cancel"]]
    assert [window.properties["Visible"] for window in excel.windows] == [False]


@pytest.mark.parametrize(
    ("instruction", "why"), [(["open", "locked.xlsx"], "It is locked."), (["run", "a"], "run")]
)
def test_what_excel_cannot_do_is_told_to_python(excel, instruction, why):
    excel.system.instructions = [instruction]
    excel.click("report")
    assert excel.system.heard[1] == ["failed", why] and excel.security == 1


def test_a_server_that_has_ended_is_started_again(excel):
    excel.system.instructions = [VBARuntimeError(440, "gone"), ["text", "a\nb"]]
    excel.click("help")
    assert (excel.said, excel.failures, len(excel.system.launches)) == (["a\r\nb"], [], 2)


@pytest.mark.parametrize(
    "fault",
    [{"refusal": "No process."}, {"instructions": [["progress", ""], VBARuntimeError(440, "")]}],
)
def test_a_python_that_fails_is_one_message(excel, fault):
    vars(excel.system).update(fault)
    excel.click("check")
    (failure,) = excel.failures
    assert "Установите его заново" in failure and not excel.vba.dialogs
    assert not any(window.properties["Visible"] for window in excel.windows)
