"""Comparing the fuel reported for a unit with what the unit can burn."""

from ..core import Expr, Text, given, warn


def checked(fuel: Expr, at_rated_load: Expr) -> Expr:
    """The reported fuel, with a warning where it looks like a slip of the unit."""
    unlikely = Text(
        "The fuel is over 120 % or under 0.5 % of what this unit burns at full load; "
        "check the figure and its unit.",
        "Расход топлива выше 120 % или ниже 0,5 % расхода при полной нагрузке; "
        "проверьте число и единицу.",
    )
    little = (fuel > 0) & (fuel < 0.005 * at_rated_load)
    return warn(little | (fuel > 1.2 * at_rated_load), unlikely, fuel)


def checked_yearly(fuel: Expr, per_hour: Expr, hours: Expr) -> Expr:
    """The same for a year's fuel; with the hours blank, against a whole year at rated load."""
    return checked(fuel, per_hour * given(hours, 8784))


def within_peak(fuel: Expr, per_hour: Expr, hours: Expr) -> Expr:
    """A year's fuel, with a warning where it is a little more than the flow behind g/s can burn."""
    too_much = Text(
        "The year's fuel is more than the flow that gives the g/s can burn in the hours, so the "
        "g/s is too low or the t/yr too high.",
        "Годовой расход топлива больше, чем сгорает за время работы при расходе, принятом для г/с: "
        "занижен максимальный выброс или завышен валовый.",
    )
    most = per_hour * given(hours, 8784)
    return warn((fuel > 1.000001 * most) & (fuel <= 1.2 * most), too_much, fuel)
