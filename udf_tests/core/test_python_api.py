import inspect
import pickle
import subprocess
import sys

import numpy as np
import pint
import pytest
from pytest import approx

import xlemissions as xl
from xlemissions.core import Quantity, step
from xlemissions.core.evaluate import Evaluation
from xlemissions.core.expr import const

units = pint.UnitRegistry()


def test_a_function_reads_like_any_other():
    assert xl.z_factor(t_k=283, p_mpa=5) == 0.8903
    assert str(inspect.signature(xl.emis_flare_co)) == "(flow_g_s, sooting=False, method='sto-540')"
    assert pickle.loads(pickle.dumps(xl.z_factor)) is xl.z_factor


def test_a_fault_raises_what_the_check_says():
    with pytest.raises(ValueError) as error:
        xl.z_factor(55, 15)
    assert str(error.value) == xl.emis_check("Z_FACTOR", 55, 15)


def test_pint_quantities():
    assert xl.z_factor(50 * units.bar, units.Quantity(9.85, "degC")) == approx(0.8903)
    assert xl.z_factor(np.array([1, 50]) * units.bar, 283) == approx([0.9969, 0.8903])
    assert xl.z_factor([1 * units.bar, 5 * units.MPa], 283) == approx([0.9969, 0.8903])
    assert xl.emis_annual(3.6 * units("kg/h"), 1000 * units.hour) == approx(3.6)
    with pytest.raises(ValueError, match=r"p_mpa.*cannot be converted"):
        xl.z_factor(5 * units.kg, 283)


def test_arrays_broadcast():
    found = xl.z_factor(np.array([[0.1], [0.2]]), np.array([263, 268]))
    assert found == approx(np.array([[0.9959, 0.9960], [0.9928, 0.9932]]))
    assert xl.z_factor(["1 bar", "5"], np.int64(283)) == approx([0.9969, 0.8903])
    assert xl.pollutant_code(["CO", "NO"]).tolist() == ["0337", "0304"]
    assert xl.z_factor(np.array([]), 283).shape == (0,)


@pytest.mark.parametrize(
    "bad", [[5, 55], [5, np.nan], [5, None], [5, True], np.ma.array([5, 6], mask=[0, 1])]
)
def test_one_bad_element_raises(bad):
    with pytest.raises(ValueError, match="p_mpa"):
        xl.z_factor(bad, 283)


def test_a_warning_reaches_python_from_an_array_too():
    with pytest.warns(xl.EmissionWarning, match="slower"):
        xl.flare_seal_gas(np.array([1, 0.01]), 0.5, 100)


def test_plain_numbers_load_neither_numpy_nor_pint_nor_other_methods():
    code = "import sys, xlemissions; xlemissions.z_factor('5 МПа', 283); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert "xlemissions" in loaded.stdout.split()
    assert not {"numpy", "pint", "xlemissions.methods.tanks"} & set(loaded.stdout.split())


def test_any_module_of_formulas_may_be_the_first_imported():
    code = """
import importlib, sys
from xlemissions.core.formula import FORMULAS
from xlemissions.core.tables import TABLES
for module in {*FORMULAS.modules.values(), *TABLES.modules.values()}:
    for loaded in [name for name in sys.modules if name.startswith("xlemissions.methods")]:
        del sys.modules[loaded]
    FORMULAS.declared.clear(), TABLES.declared.clear()
    importlib.import_module(module)
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_a_step_may_overshoot_its_limit_in_the_last_digit_only():
    share = Quantity("x", "x", "x", "", 0, 0.3)
    assert Evaluation({}).value(step(share, const(0.1) + 0.2)) == 0.3
    with pytest.raises(ValueError, match="out of range"):
        Evaluation({}).value(step(share, const(0.1) + 0.2000001))


def test_arrays_of_different_sizes_fail_as_ranges_do():
    with pytest.raises(xl.EmissionError, match="the ranges differ in size"):
        xl.z_factor([1, 2], [283, 283, 283])
