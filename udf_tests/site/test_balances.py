"""Balances that hold for every kind of source, on seeded random rows.

A new kind is covered by being declared. Where a method itself breaks a balance, the exception
stands beside the test, with its reason.
"""

import math
from functools import cache
from itertools import chain

import pytest
from pytest import approx

from udf_tests.site.random_rows import (
    SOUR_GAS,
    calculator,
    inputs_of,
    options_of,
    random_rows,
    site_of,
    usual_numbers,
)
from xlemissions.core.kinds import Quantity
from xlemissions.site.columns import STACK
from xlemissions.site.plan import plan_of
from xlemissions.site.rows import UNUSED
from xlemissions.site.sources import all_sources
from xlemissions.site.terms import Ref, walk

ROWS, SEED = 12, 2026
LEAP_YEAR_H = 8784

pytestmark = pytest.mark.parametrize("source", all_sources().values(), ids=all_sources())


@cache
def computing(source):
    """Computes a row on a site with sour gas, whose releases are not averaged."""
    compute = calculator(site_of({source: []}, averaged=False))
    return lambda entries: compute(source, {k: x for k, x in entries.items() if x is not None})


@cache
def rows_of(source):
    return [computing(source)(entries) for entries in random_rows(source, ROWS, SEED)]


def changed(row, **entries):
    return computing(row.source)(row.entries | entries)


def doubts(row):
    return {each.text.en for each in row.findings if each.level != "note"}


def is_used(row, key):
    """Whether the row has an entry there, and does not call it unused."""
    if key not in row.entries or key not in inputs_of(row.source):
        return False
    label, prefix = inputs_of(row.source)[key].kind.en, UNUSED.format(label="").en
    said = (each.text.en for each in row.findings if each.text.en.startswith(prefix))
    return all(label not in each.removeprefix(prefix).split("; ") for each in said)


def figures(row):
    """The g/s and t/yr of each outlet that emits, by the stem of its columns."""
    pairs = {o.rate.removesuffix("_g_s"): (row[o.rate], row[o.annual]) for o in row.plan.outlets}
    return {stem: (g_s or 0, t or 0) for stem, (g_s, t) in pairs.items() if g_s or t}


def numbers(row):
    inputs = inputs_of(row.source)
    return [k for k in inputs if is_used(row, k) and isinstance(inputs[k].kind, Quantity)]


def assert_none(broken):
    """Shows one row for each thing that is broken."""
    assert not broken, "\n".join(f"{what}: {row.entries}" for what, row in dict(broken).items())


# The year against the peak


def hours_of(row):
    """The longest that the row can emit in a year."""
    if row.entries.get("hours") is not None and (
        is_used(row, "hours") or "hours" in row.plan.descriptive
    ):
        return row["hours"]
    if is_used(row, "operations") and "duration_s" in row.plan.columns and row["duration_s"]:
        return min(row["operations"] * row["duration_s"] / 3600, LEAP_YEAR_H)
    return LEAP_YEAR_H


def tables_disagree_by(row):
    """СТО 540 prints g/s and factors per fuel in separate columns, which do not all agree."""
    if row.source.key == "boilers" and "fuel_m3_h" not in row.entries:
        return 1.8  # table 8.15, the NOx of Revoterm
    return 1.5 if row.source.key == "diesels" else 1  # table 8.14, formaldehyde to one digit


def above_the_peak(row):
    """The outlets whose year is more than their peak rate gives in the row's hours."""
    emitted, hours = figures(row), hours_of(row)
    if "NOx_g_s" in row.plan.columns:
        # ТКП turns less of the NOx into NO2 over a year than at the peak, so their sum is compared.
        emitted = {stem: pair for stem, pair in emitted.items() if stem not in ("NO", "NO2")}
        emitted["NOx"] = row["NOx_g_s"] or 0, row["NOx_t_yr"] or 0
    for stem, (g_s, t) in emitted.items():
        longest = hours * tables_disagree_by(row)
        if stem == "odorant" and is_used(row, "operations"):
            # ТКП 5.9 spreads the odorant of each release over 20 minutes, averaged or not.
            longest = max(hours, row["operations"] / 3)
        if "spills_t" in row.plan.columns:
            t *= 1 - row["spills_t"] / row["vapour_t_yr"]  # Order 199 gives spills no g/s.
        if t > g_s * longest * 0.0036 * (1 + 1e-5):
            yield stem


def test_the_year_is_within_the_peak_rate_or_the_row_is_doubted(source):
    """Each entry is also made 50 times larger and smaller, as by a slip of the unit."""
    broken = []
    for row in rows_of(source):
        slips = [
            (k, changed(row, **{k: row.entries[k] * x})) for k in numbers(row) for x in (50, 0.02)
        ]
        for key, tried in [("as drawn", row), *slips]:
            if not doubts(tried) and (stem := next(above_the_peak(tried), None)):
                broken.append((f"{stem}, {key}", tried))
                break
    assert_none(broken)


def test_some_random_rows_have_no_doubt(source):
    """Otherwise a doubt that is always raised would excuse every row from the test above."""
    more = (computing(source)(random_rows(source, 1, seed)[0]) for seed in range(100))
    assert any(figures(row) and not doubts(row) for row in chain(rows_of(source), more))


# Splits

# The shares follow the densities of the flare method's annex А, which takes hexane as 86.066.
_MOLAR_MASS = {
    "CH4": 16.043, "C2H6": 30.07, "C3H8": 44.097, "C6H14": 86.066, "H2S": 34.082, "CH3SH": 48.109,
    "N2": 28.013,
}  # fmt: skip
_MASS = {name: share * _MOLAR_MASS[name] for name, share in SOUR_GAS.items()}
BY_MASS = {name: mass / sum(_MASS.values()) for name, mass in _MASS.items()}
GAS_PARTS = {
    "CH4": BY_MASS["CH4"],
    "C1-C5": BY_MASS["C2H6"] + BY_MASS["C3H8"],
    "C6-C10": BY_MASS["C6H14"],
    "H2S": BY_MASS["H2S"],
    "RSH": BY_MASS["CH3SH"],
}
"""With its nitrogen, which is no pollutant, these make up the whole gas."""


@cache
def splits_of(source):
    """The outlets that each working pair of g/s and t/yr is split into, by their stems."""
    plan, found = plan_of(source), {}
    for whole in (each.key for each in plan.computed if each.band == "working"):
        stem = whole.removesuffix("_g_s")
        parts = [o.rate for o in plan.outlets if Ref(whole) in walk(plan.columns[o.rate].term)]
        if parts and f"{stem}_t_yr" in plan.columns:
            found[stem] = [each.removesuffix("_g_s") for each in parts]
    return found


def test_the_parts_of_a_split_add_up_to_the_whole(source):
    for row in rows_of(source):
        for stem, parts in splits_of(source).items():
            for unit in ("g_s", "t_yr"):
                whole = row[f"{stem}_{unit}"] or 0
                found = {part: row[f"{part}_{unit}"] or 0 for part in parts}
                if stem == "gas":
                    expected = {part: whole * share for part, share in GAS_PARTS.items()}
                    assert {k: found[k] for k in GAS_PARTS} == approx(expected, rel=1e-3), (
                        row.entries
                    )
                elif stem == "NOx":
                    assert found["NO2"] + found["NO"] / 0.65 == approx(whole), row.entries
                elif is_used(row, "rest") and row["rest"] == "rows":
                    assert doubts(row), row.entries
                else:
                    assert math.fsum(found.values()) == approx(whole, rel=1e-3), row.entries


# Sulphur that is burnt

SULPHUR_IN = {"SO2": 32.066 / 64.066, "H2S": 32.066 / 34.082, "RSH": 32.066 / 48.109}
SOUR_KG_M3 = sum(_MASS.values()) / 100 / 24.055
SULPHUR_IN_GAS = BY_MASS["H2S"] * SULPHUR_IN["H2S"] + BY_MASS["CH3SH"] * SULPHUR_IN["RSH"]
_OWN_FUEL = ("sulphur_pct", "h2s_pct", "rsh_pct", "liquid_kg_h", "oil_kg_h")


def gas_burnt(row):
    """The g/s and t/yr of gas that a row burns; None if it knows no flow."""
    if row.source.key == "flares":
        return row["flow_g_s"], row["flow_g_s"] * row["hours"] * 0.0036
    if "peak_m3_h" in row.plan.columns:
        m3_h, m3 = row["peak_m3_h"], row["burnt_m3"]
    else:
        m3_h, m3 = row["fuel_m3_h"], row["fuel_m3_h"] * row["hours"]
    return m3_h and (m3_h * SOUR_KG_M3 / 3.6, m3 * SOUR_KG_M3 / 1000)


def test_the_sulphur_that_is_burnt_comes_out(source):
    """Whatever gives NOx burns fuel. Diesels have a factor for the SO2 of theirs."""
    if "NOx_g_s" not in plan_of(source).columns or source.key == "diesels":
        return
    on_gas = (changed(row, **dict.fromkeys(_OWN_FUEL)) for row in rows_of(source))
    rows = [row for row in on_gas if not row.failed]
    assert any(map(gas_burnt, rows))
    for row in rows:
        if (gas := gas_burnt(row)) is None:
            assert any("SO2 is not counted" in each for each in doubts(row)), row.entries
            continue
        # Order 199 burns all the sulphur, and counts the unburnt compounds on top of that.
        carriers = ["SO2"] if row.entries.get("method") == "order-199-flares" else SULPHUR_IN
        for place, burnt in enumerate(gas):
            out = sum(SULPHUR_IN[k] * x[place] for k, x in figures(row).items() if k in carriers)
            assert out == approx(SULPHUR_IN_GAS * burnt, rel=2e-3), row.entries


# Every input counts


def reads_a_tank_table(row):
    own = [key for key in ("kp", "kp_avg", "storage_t") if key in row.plan.entries]
    return "buffer" in row.plan.entries and any(key not in row.entries for key in own)


def has_any(*keys):
    return lambda row: any(key in row.entries for key in keys)


FLAT = {
    # Several methods print the same formula, and the report still cites the one that is chosen.
    "method": lambda row: True,
    # Appendices 8 and 13 of Order 199 give one figure to many tanks, such as all buffer tanks.
    **dict.fromkeys(("construction", "category", "abatement", "volume_m3"), reads_a_tank_table),
    # Kоб is 2.5 for every turnover up to 20.
    "tanks": lambda row: "throughput_t" in row.entries,
    # This only allows what would otherwise be refused.
    "extrapolate": lambda row: True,
    # Given the gas of one operation, the formulas of a start and of a stop are the same.
    "operation": has_any("gas_m3"),
    # СТО 11 table 11.1 gives a pump's seal one leak for light and heavy liquids.
    "medium": has_any("leaking"),
    # A flowline's temperature serves only to find Z.
    "t_k": lambda row: row.source.key == "flowlines" and {"z1", "z2"} <= row.entries.keys(),
    # Without soot, tables 8.10 and 8.11 of СТО 540 agree; in 8.10 it matters only to off-spec gas.
    "factors": lambda row: row["sooting"] == (row["stream"] == "condensate"),
    "soot": lambda row: row["table"] == "by-stream" and row["stream"] != "off-spec-gas",
}
"""The inputs that a method reads but may not depend on, each with a test for such rows."""


def alternatives(row, key):
    kind = inputs_of(row.source)[key].kind
    if not isinstance(kind, Quantity):
        return options_of(kind)
    tried = (row.entries[key] * x for x in (1.02, 0.5, 2, 0.1, 10, 0.01, 100, 1e-4, 1e4))
    within = (float(min(max(x, kind.low), kind.high)) for x in tried)
    return [*within, *usual_numbers(row.source, key)]


def outcome(row):
    chosen = (row[o.pollutant.key] for o in row.plan.outlets if isinstance(o.pollutant, Ref))
    return figures(row), [row[key] for key in STACK], list(chosen), doubts(row)


def matters(row, key):
    """Whether another entry changes a result, or gets the row doubted or refused."""
    return any(outcome(changed(row, **{key: x})) != outcome(row) for x in alternatives(row, key))


def test_an_entry_changes_a_result_or_the_row_calls_it_unused(source):
    """A row that emits nothing, such as a tight valve, is doubted by the inventory."""
    assert_none([
        (key, row)
        for row in rows_of(source)
        for key in inputs_of(source)
        if is_used(row, key) and figures(row) and not doubts(row) and not matters(row, key)
        if not FLAT.get(key, lambda row: False)(row)
    ])  # fmt: skip


def test_an_entry_that_the_row_calls_unused_changes_nothing(source):
    for row in rows_of(source):
        for key in inputs_of(source):
            if key in row.entries and not is_used(row, key):
                tried = (changed(row, **{key: x}) for x in alternatives(row, key)[:2])
                assert all(x.failed or figures(x) == figures(row) for x in tried), (
                    key,
                    row.entries,
                )


# Twice the activity

_PER_YEAR = ("operations", "turnover", "cold_m3", "warm_m3", "cold_t", "warm_t", "withdrawn_m3")


def activity_of(row):
    """The entries that say how much was done in the year."""
    inputs = inputs_of(row.source)
    keys = _PER_YEAR if "operations" in inputs else (*_PER_YEAR, "gas_m3")
    if row.source.key == "condensate_losses":
        keys = (*keys, "length_m", "analyses")
    yearly = (k for k in numbers(row) if k in keys or inputs[k].kind.unit.endswith("/yr"))
    # The first is the loss of one tank. By СТО 540 (8.4.1) the second sets a rate, not a year.
    return [key for key in yearly if key not in ("storage_t", "oil_m3")]


def test_twice_the_activity_gives_twice_the_year(source):
    """Tanks are doubled with their liquid, since Order 199 is not linear in their turnover."""
    for row in () if source.accident else rows_of(source):
        if row.entries.get("basis") == "cycles":
            continue  # СТО 11 (8.10) takes a whole year, with a purge on each of its days.
        activity = {key: row.entries[key] for key in activity_of(row)}
        assert activity, row.entries
        half = {key: entry / 2 for key, entry in activity.items()}
        if "tanks" in inputs_of(source):
            half["tanks"], activity["tanks"] = 1.0, 2.0
        once, twice = changed(row, **half), changed(row, **activity)
        # A tank breathes by day and night whether it is filled or not.
        standing = (
            row["standing_t"] / once["vapour_t_yr"] if "standing_t" in row.plan.columns else 0
        )
        expected = {stem: t * (2 - standing) for stem, (_, t) in figures(once).items()}
        assert {stem: t for stem, (_, t) in figures(twice).items()} == approx(expected), row.entries
