"""Facility templates: declarations, laid out by one builder.

A kind of source is a `Source` in a module of `sources/`, which facilities may share. A template
is the `FACILITY` of a module in `facilities/`; `gas_field.py` is the kind `gas-field`.
`python -m xlemissions.sheets [KIND...]` writes the files under `templates/`.

    VENTS = Source(
        "vents", Text("Venting", "Стравливание"), Text("A row per...", "Строка на..."),
        Input("method", METHODS),
        *inputs("volume_m3", "p1_mpa", "t1_k", "duration_s", "operations"),
        Input("p2_mpa", default=0.1),
        Input("t2_k", default=c.t1_k),
        Calc("gas_m3", call(vent_volume), override=True),
        Emits("CH4", call(emis_vent), call(emis_vent_annual)),
        site=[DENSITY],
    )
    FACILITY = Facility(
        Text("Pipeline", "Газопровод"), Text("Sample section", "Пример участка"),
        {VENTS: [row("0001", "Vent", "Свеча", method="tkp", volume_m3=10, stack_height=4, ...)]},
        values={GAS: {"CH4": 98, "N2": 2}},
    )

Columns
    The builder adds `number`, `name`, the status, `group` (rows of one group, on any sheet, never
    run together) and `stack_height`, `stack_diameter`, `stack_velocity`, `stack_temperature`.

    `Input(key, [kind], default=, hint=)` takes its label, symbol, unit, drop-down, range and
    default from the first argument that it is passed to, unless `kind` is given. It is required
    in just the rows whose branch needs it, and is greyed in those that do not read it. A
    `default` may be a term, such as a site value. `required=True` refuses a blank even though the
    function has a default: use it where a forgotten count would pass as 1.

    `Calc(key, term, [kind], override=)` is a worked value, labelled as its call's result. With
    `override=True` it also gets an input column, which wins when filled: use it for catalogue
    values. A `Calc` is computed in every row, so put it under `by` if only some methods need it.

    `Emits(pollutant, rate, [annual])` is a pair of columns, `c.<pollutant>_g_s` and `_t_yr`.
    `pollutant` is a key, or `c.<input>` for one chosen in the row (`Input("pollutant", REPORTED)`
    offers all). `annual` defaults to EMIS_ANNUAL over the column `hours`. "NOx" is split into
    NO2 and NO. A blank or zero pair makes no line of the inventory. To split a total, write
    `*(Emits(p, c.total_g_s * share(p), c.total_t_yr * share(p)) for p in ...)`.

Terms
    `c.key`, a `Site`, a number, a choice's key, a flag, `+ - * / **` of them, and:
    `call(function, **arguments)`: an argument not named is bound, by its own name, to the
        enclosing `Emits` (`pollutant`; `rate_g_s` in `annual`), else to an input or an earlier
        `Calc`, else to one of the source's `site` values; else it is skipped. None skips it too.
    `by(c.method, {"tkp": a, ("sto-11", "r-51"): b}, [otherwise])`: by a choice or a flag.
        None is a blank cell, and so is a key that is left out.
    `if_given(c.x, a, [b])`: by whether a cell is filled. `given(c.x, b)` is `c.x`, or else `b`.
    `plain("MAX({},{})", a, b)`: any other Excel 2010 formula.
    Prefer a `Calc` to a nested call: the status column can then say why it failed.

Options of a `Source`
    `stack={"stack_velocity": term, ...}` computes stack parameters, which stay overridable;
    `accident=True` keeps the sheet out of the routine totals; `spare` counts the empty rows.

Site values
    `Site(key, kind, ...)` is a cell of the start sheet named `SITE_<KEY>`; a composition is a
    range. `site.py` holds the shared ones; declare others beside the source that needs them.
"""

from .declare import REPORTED, Calc, Emits, Facility, Input, Source, inputs, options, row
from .terms import Site, by, c, call, given, if_given, plain

__all__ = [
    "REPORTED",
    "Calc",
    "Emits",
    "Facility",
    "Input",
    "Site",
    "Source",
    "by",
    "c",
    "call",
    "given",
    "if_given",
    "inputs",
    "options",
    "plain",
    "row",
]
