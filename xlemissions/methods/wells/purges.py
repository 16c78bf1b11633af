"""Gas blown from wells: ТКП 5.3.2 and 5.3.3, СТО 11 section 6, Р 51 clause 3.1."""

from typing import Annotated

from ...core import (
    R_51,
    STO_11,
    TKP,
    Catalogue,
    Choice,
    Expr,
    Flag,
    Listed,
    Named,
    Quantity,
    Series,
    Table,
    default,
    formula,
    misprint,
    select,
    sqrt,
    step,
    total,
    where,
)
from ...core.declare import kind_of
from ..quantities import Count, GasPressure, GasTemperature
from ..venting.quantities import TkpOrSto11, in_kgf, outflow, usual_pressure
from .lifting import BottomPressure, Depth, HeadPressure, Tubing, well_base_flow, well_purge_time
from .quantities import PurgeHours, WellFlow, WellGas, WellGravity, in_days

Solids = Annotated[
    Expr,
    Flag(
        "",
        "Solids are removed: 3 times the base flow for twice the time",
        "Удаляются механические примеси: базовый дебит утраивается, время удваивается",
    ),
]
Flows = Annotated[
    Series, Listed("Q_i", "Flow in each regime", "Дебит на каждом режиме", kind_of(WellFlow))
]
Durations = Annotated[
    Series, Listed("τ_i", "Time in each regime", "Время на каждом режиме", kind_of(PurgeHours))
]
Stack = Annotated[
    Expr,
    Quantity(
        "d_св",
        "Diameter of the vent or wellhead",
        "Диаметр свечи (головки скважины)",
        "mm",
        1,
        1000,
    ),
]
StackPressure = Annotated[
    GasPressure, Named("P", "Absolute pressure in the vent", "Абсолютное давление газа в свече")
]
Purges = Annotated[Count, Named("n", "Number of purges", "Количество продувок")]
Wells = Annotated[Count, Named("N", "Number of wells", "Число скважин")]
NewWells = Annotated[Count, Named("N_э", "New wells", "Число скважин, вводимых в эксплуатацию")]
WorkingWells = Annotated[Count, Named("N_д", "Operating wells", "Число действующих скважин")]
RepairedWells = Annotated[
    Count, Named("N_р", "Wells out of workover", "Число скважин, выводимых из капитального ремонта")
]
Tests = Annotated[Count, Named("n_и", "Tests of a well a year", "Исследований скважины в год")]
StartHours = Annotated[
    PurgeHours, Named("τ_э", "Purge of a new well (24–72)", "Продувка новой скважины (24–72)")
]
TestHours = Annotated[
    PurgeHours, Named("τ_и", "Purge in a test (2–12)", "Продувка при исследовании (2–12)")
]
RepairHours = Annotated[
    PurgeHours, Named("τ_р", "Purge after a workover (24–72)", "Продувка после ремонта (24–72)")
]

PURGE_TIMES = Table(
    "r-51/well-purge-times",
    R_51.table("2"),
    "Duration of well purges",
    "Продолжительность продувок скважин",
    operation=Choice(
        "", "Operation", "Операция", Catalogue.file("r-51/well-purge-times", key="operation")
    ),
    from_h=Annotated[PurgeHours, Named("τ", "Mean duration, from", "Среднее время продувки, от")],
    to_h=Annotated[PurgeHours, Named("τ", "Mean duration, up to", "Среднее время продувки, до")],
)


@formula(
    TKP("18"),
    STO_11("6.1"),
    ru="Объем газа на продувку скважины по ее дебиту на одном режиме.",
    example=(150000, 2),
)
def vent_well(
    flow_m3_d: WellFlow, duration_h: PurgeHours, solids: Solids = default(False)
) -> WellGas:
    """Gas blown from a well at one known flow."""
    k = step(
        Quantity("K", "Factor for solids", "Коэффициент на удаление механических примесей"),
        where(solids, 6, 1),
        TKP.clause("5.3.2"),
        STO_11.clause("6.5"),
    )
    return flow_m3_d * in_days(duration_h) * k


@formula(
    TKP("18"),
    STO_11("6.1"),
    ru="Объем газа на исследование скважины на нескольких режимах.",
    example=([100000, 200000, 300000], [1, 1, 0.5]),
)
def vent_well_test(flows_m3_d: Flows, durations_h: Durations) -> WellGas:
    """Gas blown from a well that is tested in several regimes."""
    return total(lambda flow, hours: flow * hours / 24, flows_m3_d, durations_h)


@formula(
    TKP("18"),
    STO_11("6.1"),
    ru="Объем газа на удаление жидкости или механических примесей из скважины по ее конструкции.",
    example=(1000, 0.1, 6, 5),
)
def vent_well_clearing(
    depth_m: Depth,
    tubing_m: Tubing,
    bottom_mpa: BottomPressure,
    head_mpa: HeadPressure,
    solids: Solids = default(False),
) -> WellGas:
    """Gas that clears a well of liquid or solids, from the well's description.

    The base flow cancels out of the volume, so its factors are not asked for.
    """
    flow = well_base_flow(tubing_m, bottom_mpa)
    return vent_well(flow, well_purge_time(depth_m, tubing_m, bottom_mpa, head_mpa, flow), solids)


@formula(
    TKP("23"),
    STO_11("6.9"),
    ru="Объем газа на продувку скважины, не оборудованной замерным устройством.",
    example=(100, 0.4, 293, 6),
)
def vent_well_unmetered(
    stack_mm: Stack,
    p_mpa: StackPressure,
    t_k: GasTemperature,
    duration_h: PurgeHours,
    relative_density: WellGravity = default(0.56),
    purges: Purges = default(1),
    method: TkpOrSto11 = default("tkp"),
) -> WellGas:
    """Gas blown from a well that has no flow meter."""
    days, root = in_days(duration_h), sqrt(relative_density * t_k)
    by_method = {
        "tkp": 3324 * stack_mm**2 * p_mpa * days * purges / root,
        "sto-11": 326 * stack_mm**2 * in_kgf(p_mpa, StackPressure) * days * purges / root,
    }
    return usual_pressure(p_mpa, outflow(p_mpa, select(method, by_method)))


@formula(
    R_51("3"),
    R_51("4"),
    R_51("5"),
    ru="Годовой объем продувочных газов группы скважин: новых, исследуемых или после ремонта.",
    example=(500000, 48, 1, 4),
)
def vent_well_group(
    flow_m3_d: WellFlow, duration_h: PurgeHours, purges: Purges, wells: Wells
) -> WellGas:
    """A year's purge gas from a group of wells: new, tested or out of workover."""
    return misprint("well-yearly-volumes", flow_m3_d * in_days(duration_h) * purges * wells)


@formula(
    R_51("2"),
    ru="Годовой объем продувочных газов всех скважин промысла, поступающих на факел; "
    "новые и отремонтированные скважины продуваются по одному разу.",
    example=(500000, 4, 48, 60, 6, 2, 3, 24),
)
def vent_well_field(
    flow_m3_d: WellFlow,
    new_wells: NewWells,
    new_h: StartHours,
    operating_wells: WorkingWells,
    test_h: TestHours,
    tests: Tests,
    repaired_wells: RepairedWells,
    repair_h: RepairHours,
) -> WellGas:
    """A year's purge gas that all the wells of a field send to the flare; a new or repaired well
    is purged once.
    """
    new = step(
        Annotated[WellGas, Named("V_э", "Gas from new wells", "Объем газа с новых скважин")],
        flow_m3_d * new_h / 24 * new_wells,
        R_51("3"),
    )
    tested = step(
        Annotated[WellGas, Named("V_и", "Gas from tests", "Объем газа при исследованиях")],
        flow_m3_d * test_h / 24 * tests * operating_wells,
        R_51("4"),
    )
    repaired = step(
        Annotated[WellGas, Named("V_р", "Gas after workovers", "Объем газа после ремонтов")],
        flow_m3_d * repair_h / 24 * repaired_wells,
        R_51("5"),
    )
    return misprint("well-yearly-volumes", new + tested + repaired)
