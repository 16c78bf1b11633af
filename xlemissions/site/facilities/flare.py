"""The flares of an oil and gas treatment plant."""

from ...core import Text
from ..preset import Facility, row
from ..sources.flares import FLARES, ORDER, R51, STO
from ..values import GAS, STRATIFICATION
from ._stacks import stack

_MAIN = {
    "method": ORDER,
    "t_k": 293,
    "nozzle_m": 0.3,
    "layout": "elevated",
    "stack_m": 35,
    "group": "1",
}

FACILITY = Facility(
    Text("Flares", "Факельные установки"),
    Text("Sample: flares of a treatment plant", "Пример: факельное хозяйство установки подготовки"),
    {
        FLARES: [
            row(
                "0001", "Main flare, routine", "Факел ВД, постоянный сброс",
                **_MAIN, flow_m3_h=450, hours=8700,
            ),
            row(
                "0001", "Main flare, blowdown", "Факел ВД, залповый сброс",
                **_MAIN, flow_m3_h=24000, hours=36,
            ),
            row(
                "0002", "Well test pit", "Амбар, исследование скважин",
                method=STO, flow_m3_h=5000, hours=120, soot=False, stream="natural-gas",
                sulphur_pct=0.02, h2s_pct=0.015, rsh_pct=0.008, density_kg_m3=0.72,
                **stack(8, 3.5, 12, 1650),
            ),
            row(
                "0003", "Low-pressure flare", "Факел НД",
                method=R51, flow_m3_h=60, hours=8760, soot=True, stream="off-spec-gas",
                h2s_pct=0.1, **stack(22, 0.6, 4.5, 1500),
            ),
            row(
                "0004", "Standby flare, seal and pilots", "Резервный факел, затвор и горелки",
                method=STO, basis="service", hours=8760, nozzle_m=0.5, stream="natural-gas",
                seal_m_s=0.05, pilot_m3_h=2.2, **stack(40, 0.5, 3, 1650),
            ),
        ]
    },
    values={
        GAS: {
            "CH4": 88.4, "C2H6": 2.8, "C3H8": 4.5, "iC4H10": 0.8, "C4H10": 1.5,
            "iC5H12": 0.35, "C5H12": 0.3, "CO2": 0.25, "N2": 1.1,
        },
        STRATIFICATION: 200,
    },
)  # fmt: skip
