import pytest

from xlemissions.sheets.build import finish, lay_out
from xlemissions.site.record import Site

from ..office import need_office
from .machine import Machine
from .windows import windows_xlwings


@pytest.fixture(scope="module")
def xlwings():
    with windows_xlwings() as module:
        yield module


@pytest.fixture(scope="module")
def machine(tmp_path_factory):
    need_office()
    with pytest.MonkeyPatch.context() as patch:
        machine = Machine(tmp_path_factory.mktemp("calc") / "Инженер ООС", patch)
        installing = machine.run("install", "libreoffice")
        assert installing.returncode == 0, installing.stderr
        yield machine


@pytest.fixture(scope="package")
def small_site(tmp_path_factory):
    """One diesel in row 7, which emits 6.2 g/kWh × 200 kW of CO, and one spare row."""
    diesel = {"number": "0001", "name": "Diesel", "route": "computed", "hours": 500.0}
    diesel |= {"fuel_t": 20.0, "power_kw": 200.0, "diesel_group": "Б"}
    path = tmp_path_factory.mktemp("site") / "КС 2026.xlsx"
    site = Site(name="Station", year=2026.0, sources={"diesels": [diesel]})
    path.write_bytes(finish(lay_out(site, "en", rows=1)))
    return path
