"""Names and help against the limits of VBA, Excel and LibreOffice, none of which says why."""

import re
from pathlib import Path

import pytest

from xlemissions.core.text import LANGUAGES
from xlemissions.files.archive import unpack
from xlemissions.files.formulas import LIBREOFFICE_PREFIX, function_name
from xlemissions.functions import FUNCTIONS
from xlemissions.hosts import wizard
from xlemissions.hosts.libreoffice.extension import method_name

# The reserved identifiers of the VBA language specification, and words that its editor refuses.
RESERVED = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur
    cdate cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr
    date debug decimal declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng
    deflngptr defobj defsng defstr defvar dim do doevents double each else elseif empty end endif
    enum eqv erase event exit false fix for friend function get global gosub goto if imp implements
    in input inputb int integer is lbound len lenb let like local lock long longlong longptr loop
    lset me mod new next not nothing null on open option optional or paramarray preserve print
    private pset public put raiseevent redim rem resume return rset scale seek select set sgn shared
    single spc static stop string sub tab then to true type typeof ubound unlock until variant wend
    while with withevents write xor
"""
TAKEN = {*RESERVED.split(), "xlecall", "xlpy", "application", "err", "range", "caller"}
IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*C?\d*|C\d*|R\d+C\d+_.*")


def test_function_names():
    assert [name for name in FUNCTIONS if not IDENTIFIER.fullmatch(name)] == []
    assert [name for name in FUNCTIONS if name.lower() in TAKEN] == []
    assert [name for name in FUNCTIONS if LIKE_A_CELL.fullmatch(name)] == []


@pytest.mark.parametrize("folder", ["templates", "workbooks"])
def test_no_defined_name_or_table_is_spelt_like_a_function(folder):
    """Excel would take the name for the function, in any case of letters."""
    files = list(Path(__file__).parents[2].glob(f"{folder}/*/*.xlsx"))
    names = {
        name.decode().upper()
        for file in files
        for part, xml in unpack(file.read_bytes()).items()
        if part.startswith(("xl/workbook.xml", "xl/tables/"))
        for name in re.findall(rb'<(?:definedName|table)\b[^>]* name="([^"]+)"', xml)
    }
    assert names and not names & set(FUNCTIONS)


def test_argument_names():
    for name, function in FUNCTIONS.items():
        names = [each.name.lower() for each in function.arguments]
        assert all(map(IDENTIFIER.fullmatch, names)), name
        assert not {*TAKEN, name.lower()} & set(names), name
        assert 1 <= len(set(names)) == len(names) <= 60, name
        assert len(names) + sum(map(len, names)) <= 254, f"{name} breaks Excel's wizard"


def test_libreoffice_names_stay_apart_without_underscores():
    read_back = [function_name(LIBREOFFICE_PREFIX + method_name(name)) for name in FUNCTIONS]
    assert read_back == list(FUNCTIONS)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_help_fits_the_wizard_uncut(lang):
    for name, function in FUNCTIONS.items():
        description = wizard.description(function, lang)
        assert len(description) <= 255, name
        assert description.startswith(function.summary.say(lang)), name
        whole = [each.help.say(lang) for each in function.arguments]
        assert wizard.argument_help(function, lang) == whole, name
