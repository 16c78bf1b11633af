"""A roadside filling station with buried tanks."""

from ...core import Text
from ..preset import Facility, Sample, row
from ..sources.filling import DISPENSERS, STATION_TANKS
from ._stacks import stack


def _sold(product: str, cold_m3: float, warm_m3: float, group: str) -> Sample:
    return {"product": product, "cold_m3": cold_m3, "warm_m3": warm_m3, "group": group}


_REGULAR = _sold("AI-92", 700, 900, "1")
_PREMIUM = _sold("AI-95", 550, 750, "2")
_DIESEL = _sold("diesel", 800, 1000, "3")
_OIL = _sold("mineral-oil", 8, 10, "4")
_BURIED = {"construction": "buried", "drained_m3": 10, **stack(3, 0.05, 4.2, 20)}
_TWO_NOZZLES = {"flow_m3_h": 4.8, "stack_height": 2}

FACILITY = Facility(
    Text("Filling station", "Автозаправочная станция"),
    Text("Sample: a roadside filling station", "Пример: придорожная АЗС"),
    {
        STATION_TANKS: [
            row("0001", "Tank of АИ-92", "Резервуар АИ-92", **_REGULAR, **_BURIED),
            row("0002", "Tank of АИ-95", "Резервуар АИ-95", **_PREMIUM, **_BURIED),
            row("0003", "Tank of diesel", "Резервуар дизтоплива", **_DIESEL, **_BURIED),
            row(
                "0004", "Tank of motor oil", "Резервуар моторного масла",
                **_OIL, construction="above-ground", drained_m3=2, **stack(3, 0.05, 0.28, 20),
            ),
        ],
        DISPENSERS: [
            row("6001", "Dispensers, АИ-92", "ТРК, АИ-92", **_REGULAR, **_TWO_NOZZLES),
            row("6002", "Dispensers, АИ-95", "ТРК, АИ-95", **_PREMIUM, **_TWO_NOZZLES),
            row("6003", "Dispensers, diesel", "ТРК, дизельное топливо", **_DIESEL, **_TWO_NOZZLES),
            row(
                "6004", "Oil dispenser", "Маслораздаточная колонка",
                **_OIL, flow_m3_h=0.6, stack_height=2,
            ),
        ],
    },
)  # fmt: skip
