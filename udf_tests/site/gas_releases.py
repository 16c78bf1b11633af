"""The documents' formulas for released gas, written apart from the package's own."""

import csv
from math import pi
from pathlib import Path

import numpy as np

from xlemissions.site.sources.gas_split import VENTED_AS
from xlemissions.site.sources.releases import AVERAGED
from xlemissions.site.values import DENSITY

from .editing import Editing

AIR = 0.101325
KGF = 0.0980665
# Grams reported per m³ of gas at 0.7 kg/m³: methane by ТКП, the whole gas by СТО.
TKP, STO = 0.991 * 700, 700

_TABLE = Path(__file__).parents[2] / "xlemissions/data/tkp/compressibility.csv"
_CELLS = list(csv.DictReader(_TABLE.read_text(encoding="utf-8").splitlines()))


def as_methane(kind, density=0.7):
    """A preset that reports its gas as methane, and averages its releases."""
    book = Editing(kind)
    book.site(VENTED_AS, "methane")
    book.site(AVERAGED, True)
    book.site(DENSITY, density)
    return book


def z(p, t):
    """ТКП table А.1."""
    isotherms = {}
    for cell in _CELLS:
        isotherms.setdefault(float(cell["t_k"]), []).append(
            (float(cell["p_mpa"]), float(cell["z"]))
        )
    at_p = [np.interp(p, *zip(*points, strict=True)) for points in isotherms.values()]
    return float(np.interp(t, list(isotherms), at_p))


def area(mm):
    return pi * (mm / 1000) ** 2 / 4


def held(volume, p, t, own_z=None):
    return 2893.17 * volume * p / (t * (own_z or z(p, t)))


def let_down(volume, p, t, own_z=None):
    return held(volume, p, t, own_z) - held(volume, AIR, t)


def let_down_by_sto(volume, p, t):
    return let_down(volume, p, t) * 283.6 / KGF / 2893.17


def blown(mm, p, seconds):
    return 3018.4 * area(mm) * p * seconds


def lifted(mm, p, t, seconds, own_z=None):
    """ТКП (17), which is also the first term of (9)."""
    return 9.34e5 * area(mm) * p * seconds / (t * (own_z or z(p, t)))


def drained(mm, p, t, seconds, liquid):
    return lifted(mm, p, t, seconds) + liquid * 9.6 * p / z(p, t)


def steady(*rates_and_hours):
    """g/s and t/yr of sources that all run together."""
    rates = [rate for rate, _ in rates_and_hours]
    return np.array([sum(rates), sum(rate * hours * 0.0036 for rate, hours in rates_and_hours)])


def one_at_a_time(grams_and_counts):
    """g/s and t/yr of operations that each last under 20 minutes."""
    peak = max(grams for grams, _ in grams_and_counts) / 1200
    return np.array([peak, sum(grams * count for grams, count in grams_and_counts) / 1e6])


def planned(operations, grams_m3):
    """g/s and t/yr of operations, as (m³, seconds, count), that never run together."""
    peak = max(gas / max(seconds, 1200) for gas, seconds, _ in operations)
    return grams_m3 * np.array([peak, sum(gas * count for gas, _, count in operations) / 1e6])


def seals(valves, flanges):
    """g/s by ТКП table Е.3."""
    return (valves * 0.021 * 0.293 + flanges * 0.00073 * 0.03) / 3.6
