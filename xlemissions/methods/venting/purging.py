"""Gas blown through an opening: ТКП 5.2.2–5.2.3, СТО 11 clauses 7.3 and 8.2, СТО 540 8.13.4."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    PI,
    STO_11,
    STO_540,
    TKP,
    Expr,
    Named,
    Quantity,
    Text,
    cite,
    default,
    formula,
    given,
    left_blank,
    misprint,
    select,
    sqrt,
    step,
    warn,
    where,
)
from ..quantities import (
    Compressibility,
    Count,
    DissolvedGas,
    GasPressure,
    GasTemperature,
    GasVolume,
    RelativeDensity,
)
from .quantities import (
    STO,
    Area,
    Bore,
    Critical,
    Duration,
    Method,
    Operations,
    PurgeGas,
    can_be_critical,
    in_kgf,
    outflow,
    usual_pressure,
    z_at,
)

Opening = Annotated[
    Expr, Quantity("φ", "Share of the area that is open", "Открытая доля сечения", "%", 0, 100)
]
Liquid = Annotated[Expr, Quantity("V_ж", "Liquid drained", "Объем слитой жидкости", "m3", 0, 1e4)]


@formula(
    TKP.clause("5.2.2"),
    ru="Площадь сечения трубы, свечи или крана с учетом процента его открытия.",
    example=(50,),
)
def vent_area(diameter_mm: Bore, open_pct: Opening = OPTIONAL) -> Area:
    """Flow area of a pipe, a vent stack or a partly open valve."""
    full = PI * (diameter_mm / 1000) ** 2 / 4
    in_metres = Text(
        "The diameter is under 2 mm. If it is in metres, multiply it by 1000.",
        "Диаметр меньше 2 мм. Если он задан в метрах, умножьте его на 1000.",
    )
    as_fraction = Text(
        "The opening is 1 % or less. It is in per cent: a half-open valve is 50.",
        "Открыто не более 1 % сечения. Доля задается в процентах: наполовину открытый кран — 50.",
    )
    partly = warn(open_pct <= 1, as_fraction, full * open_pct / 100)
    return warn(diameter_mm < 2, in_metres, where(left_blank(open_pct), full, partly))


@formula(
    TKP("8"),
    STO_11("7.6"),
    STO_11("7.7"),
    STO_540("8.13.20"),
    ru="Объем газа на продувку через отверстие при критическом или докритическом истечении.",
    example=(0.002, 5, 60),
)
def vent_purge(
    area_m2: Area,
    p_mpa: GasPressure,
    duration_s: Duration,
    critical: Critical = OPTIONAL,
    method: Method = default("tkp"),
) -> PurgeGas:
    """Gas blown through an opening, in critical or subcritical outflow."""
    p = in_kgf(p_mpa)
    choked = {
        "tkp": 3018.4 * area_m2 * p_mpa * duration_s,
        "sto-11": cite(296 * area_m2 * p * duration_s, STO_11("7.7")),
        "sto-540": 296 * area_m2 * p * duration_s,
    }
    slow = {
        "tkp": 1121.7 * area_m2 * p_mpa * duration_s,
        "sto-11": cite(misprint("vent-110", 110 * area_m2 * p * duration_s), STO_11("7.6")),
        "sto-540": 110 * area_m2 * p * duration_s,
    }

    def by_regime(is_critical: Expr) -> Expr:
        return where(is_critical, select(method, choked), select(method, slow))

    judged = by_regime(can_be_critical(p_mpa))
    judged = select(method, {each: misprint(f"vent-regime-{each}", judged) for each in choked})
    uncertain = Text(
        "The regime of outflow is not given and is judged by the pressure. Below 0.2 MPa that "
        "decides the result: critical outflow gives 2.7 times the gas. State the regime.",
        "Режим истечения не задан и определен по давлению. Ниже 0,2 МПа от этого зависит "
        "результат: при критическом истечении объем газа в 2,7 раза больше. Укажите режим.",
    )
    volume = where(left_blank(critical), warn(p_mpa < 0.2, uncertain, judged), by_regime(critical))
    return usual_pressure(p_mpa, outflow(p_mpa, volume))


@formula(
    TKP("24"),
    STO_11("7.5"),
    STO_540("8.13.19"),
    ru="Объем газа на продувку трубопровода с критической и докритической стадиями истечения.",
    example=(0.002, 5, 60, 0.15, 120),
)
def vent_purge_two_stage(
    area_m2: Area,
    critical_mpa: Annotated[
        GasPressure,
        Named(
            "P_кр", "Absolute pressure, critical stage", "Абсолютное давление критической стадии"
        ),
    ],
    critical_s: Annotated[
        Duration, Named("τ_кр", "Duration, critical stage", "Время критического истечения")
    ],
    subcritical_mpa: Annotated[
        GasPressure,
        Named(
            "P_докр",
            "Absolute pressure, subcritical stage",
            "Абсолютное давление докритической стадии",
        ),
    ],
    subcritical_s: Annotated[
        Duration, Named("τ_докр", "Duration, subcritical stage", "Время докритического истечения")
    ],
    method: Method = default("tkp"),
) -> PurgeGas:
    """Gas of a pipeline purge that has a critical and a subcritical stage."""
    slow = step(
        Annotated[GasVolume, Named("V_докр", "Subcritical stage", "Объем докритической стадии")],
        vent_purge(area_m2, subcritical_mpa, subcritical_s, False, method),
    )
    choked = step(
        Annotated[GasVolume, Named("V_кр", "Critical stage", "Объем критической стадии")],
        vent_purge(area_m2, critical_mpa, critical_s, True, method),
    )
    return slow + choked


@formula(
    STO_540("8.13.23"),
    ru="Объем газа на продувку оборудования по диаметру свечи и давлению в ней.",
    example=(50, 5, 293, 0.6, 60),
)
def vent_purge_stack(
    diameter_mm: Bore,
    p_mpa: GasPressure,
    t_k: GasTemperature,
    relative_density: RelativeDensity,
    duration_s: Duration,
    operations: Operations = default(1),
) -> PurgeGas:
    """Gas of an equipment purge, from the vent stack's diameter and the pressure in it."""
    days = step(Quantity("τ_сут", "Duration", "Продолжительность", "d"), duration_s / 86400)
    volume = 326 * diameter_mm**2 * in_kgf(p_mpa) * days * operations / sqrt(relative_density * t_k)
    return usual_pressure(p_mpa, outflow(p_mpa, misprint("vent-stack-days", volume)))


@formula(
    STO_11("8.6"),
    TKP.clause("5.2.3"),
    ru="Приближенный газовый фактор сырого конденсата: объем газа, растворенного в 1 м³.",
    example=(5,),
)
def vent_gas_factor(p_mpa: GasPressure, z: Compressibility = default(0.95)) -> DissolvedGas:
    """Approximate volume of the gas dissolved in a cubic metre of raw condensate."""
    return 0.96e-5 * (p_mpa * 1e6) / z


@formula(
    TKP("9"),
    STO_11("8.5"),
    STO_540("8.13.22"),
    ru="Объем газа на продувку аппаратов с вытеснением жидкости, включая растворенный в ней газ.",
    example=(0.0005, 5, 283, 30, 0.2),
)
def vent_drain(
    area_m2: Area,
    p_mpa: GasPressure,
    t_k: GasTemperature,
    duration_s: Duration,
    liquid_m3: Liquid,
    vessels: Annotated[
        Count, Named("n", "Vessels in one purge cycle", "Количество аппаратов в цикле продувки")
    ] = default(1),
    dissolved_m3_m3: DissolvedGas = OPTIONAL,
    z: Compressibility = OPTIONAL,
    method: Method = default("tkp"),
) -> PurgeGas:
    """Gas spent to blow the liquid out of vessels, with the gas dissolved in that liquid."""
    z_table = z_at(z, p_mpa, t_k)
    by_tkp = given(dissolved_m3_m3, misprint("vent-gas-factor", vent_gas_factor(p_mpa, z_table)))
    tkp = 9.34e5 * area_m2 * duration_s * p_mpa * vessels / (t_k * z_table) + liquid_m3 * by_tkp
    by_sto = given(dissolved_m3_m3, vent_gas_factor(p_mpa, z))
    sto = 3.23 * area_m2 * in_kgf(p_mpa) * duration_s * vessels + liquid_m3 * by_sto
    sto = usual_pressure(p_mpa, sto)
    by_method = {"tkp": tkp} | {each: misprint(f"vent-drain-{each}", sto) for each in STO}
    return outflow(p_mpa, select(method, by_method))
