"""The norm of gas for one purge of a vessel: Р 51, clause 3.2.2."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    R_51,
    Between,
    Catalogue,
    Choice,
    Entry,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    Words,
    along,
    cite,
    formula,
    given,
    misprint,
    sqrt,
    step,
    warn,
)
from ..quantities import (
    Compressibility,
    GasPressure,
    GasTemperature,
    GasVolume,
    GeometricVolume,
    RelativeDensity,
)
from .quantities import Bore, Duration, PurgeGas, usual_pressure, z_at

Correction = Annotated[Expr, Quantity("K", "Correction factor", "Поправочный коэффициент", "")]
ZCorrection = Annotated[
    Correction,
    Named("K_Z", "Correction for compressibility", "Поправка на сжимаемость"),
    Between(0.5, 2),
]
Celsius = Annotated[Expr, Quantity("t", "Gas temperature", "Температура газа", "°C", -75, 230)]
PARAMETERS = Catalogue.of(
    Entry("temperature", "temperature, K", "температура, К"),
    Entry("density", "density relative to air", "плотность по воздуху"),
    Entry("pressure", "pressure, MPa", "давление, МПа"),
    Entry("diameter", "valve diameter, mm", "диаметр задвижки, мм"),
    Entry("duration", "duration, s", "время продувки, с"),
)

FACTORS = Table(
    "r-51/purge-factors",
    R_51.annex("1 (1)"),
    "Corrections to the norm of purge gas",
    "Поправочные коэффициенты к норме расхода газа на продувку",
    parameter=Choice("", "Parameter", "Параметр", PARAMETERS),
    value=Quantity("x", "Value of the parameter", "Значение параметра"),
    factor=Correction,
)
Z_FACTORS = Table(
    "r-51/purge-compressibility",
    R_51.annex("1 (2)"),
    "Correction for compressibility at a relative density of 0.6",
    "Поправка на сжимаемость газа с относительной плотностью 0,6",
    p_mpa=GasPressure,
    t_c=Celsius,
    factor=ZCorrection,
)
SEPARATORS = Table(
    "r-51/separators",
    R_51.annex("1 (5)"),
    "Geometric volumes of separators",
    "Геометрический объем сепараторов",
    model=Words("", "Model", "Тип сепаратора"),
    least_mpa=Quantity("P_min", "Working pressure, from", "Рабочее давление, от", "MPa"),
    p_mpa=Quantity("P_max", "Working pressure, up to", "Рабочее давление, до", "MPa"),
    working_m3=Annotated[GeometricVolume, Named("V_раб", "Working volume", "Рабочий объем")],
    nominal_m3=Annotated[GeometricVolume, Named("V_ном", "Nominal volume", "Номинальный объем")],
)


@formula(
    *map(R_51, ("7", "8", "9", "10", "12", "13")),
    ru="Норма расхода газа на одну продувку аппарата по исходной норме и поправкам.",
    example=(300, 4, 283, 0.62, 25.4, 15),
)
def vent_purge_norm(
    base_m3: Annotated[
        GasVolume,
        Named(
            "H_исх",
            "Base norm (5.5 MPa, 293 K, density 0.6, 50 mm, 10 s)",
            "Исходная норма (5,5 МПа, 293 К, плотность 0,6, 50 мм, 10 с)",
        ),
    ],
    p_mpa: GasPressure,
    t_k: GasTemperature,
    relative_density: RelativeDensity,
    diameter_mm: Bore,
    duration_s: Duration,
    kz: ZCorrection = OPTIONAL,
) -> PurgeGas:
    """Norm of gas for one purge of a vessel, from the base norm and its corrections."""

    def factor(symbol: str, en: str, ru: str, value: Expr, number: str) -> Expr:
        kind = Quantity(f"K_{symbol}", f"Correction for {en}", f"Поправка на {ru}")
        return step(kind, value, R_51(number))

    kp = factor("P", "pressure", "давление", p_mpa / 5.5, "8")
    kt = factor("T", "temperature", "температуру", sqrt(293 / t_k), "9")
    kg = factor("γ", "density", "плотность", sqrt(0.6 / relative_density), "10")
    kd = factor("d", "diameter", "диаметр", diameter_mm**2 / 2500, "12")
    ktau = factor("τ", "duration", "время продувки", duration_s / 10, "13")
    t_c = step(Celsius, t_k - 273.15)
    other_gas = Text(
        "The table of Kz is for a relative density of 0.6; for this gas enter Kz by formula (11).",
        "Таблица Kz составлена для плотности по воздуху 0,6; для этого газа задайте Kz "
        "по формуле (11).",
    )
    listed = Z_FACTORS.interpolate("factor", p_mpa=along(p_mpa), t_c=along(t_c))
    kz = given(kz, warn((relative_density < 0.55) | (relative_density > 0.65), other_gas, listed))
    return usual_pressure(p_mpa, cite(base_m3 * kp * kt * kg * kz * kd * ktau, R_51("7")))


@formula(
    R_51("11"), ru="Поправка на сжимаемость к норме расхода газа на продувку.", example=(0.9, 0.887)
)
def vent_purge_kz(
    z: Compressibility,
    base_z: Annotated[
        Compressibility,
        Named(
            "Z_исх",
            "Z of the base norm (about 0.887, unconfirmed)",
            "Z исходной нормы (около 0,887, не подтверждено)",
        ),
    ],
) -> ZCorrection:
    """Correction of the norm of purge gas for compressibility."""
    return misprint("vent-r51-z0", sqrt(base_z / z))


@formula(
    R_51("14"),
    ru="Расход газа на продувку аппарата при известном коэффициенте формулы.",
    # 0.03 only illustrates: it makes this formula agree with ТКП (8) at the base conditions.
    example=(0.03, 5.5, 293, 0.6, 50, 10),
)
def vent_purge_by_constant(
    constant: Annotated[
        Expr,
        Quantity(
            "k", "The formula's constant (for MPa, mm, s)", "Коэффициент формулы (для МПа, мм, с)"
        ),
    ],
    p_mpa: GasPressure,
    t_k: GasTemperature,
    relative_density: RelativeDensity,
    diameter_mm: Bore,
    duration_s: Duration,
    z: Compressibility = OPTIONAL,
) -> PurgeGas:
    """Gas for one purge of a vessel, given the formula's constant."""
    root = sqrt(relative_density * t_k * z_at(z, p_mpa, t_k))
    return misprint("vent-r51-constant", constant * p_mpa * diameter_mm**2 * duration_s / root)
