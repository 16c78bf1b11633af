"""The odorant that a gas carries, and that leaves with it: ТКП 5.9.1–5.9.4."""

from ...core import Catalogue, Choice, Entry, Text
from ...methods.additives.odorant import Content, emis_odorant, emis_odorant_annual
from ...methods.quantities import POLLUTANTS
from .. import Calc, Check, Emits, GasValue, Input, blank, by, c, call, doubt, filled
from ..terms import Operand, Term, given, if_given

_CHOICE = Choice(
    "",
    "Odorant",
    "Одорант",
    Catalogue.of(
        Entry("none", "not odorised", "не одорирован"),
        *(POLLUTANTS.entries[key] for key in ("ethanethiol", "RSH", "methanethiol")),
    ),
)

ODORANT = GasValue(
    "odorant",
    _CHOICE,
    hint=Text(
        "If blank, the gas has none. Leave it blank if the composition already lists the odorant.",
        "Если пусто, газ не одорирован. Не указывайте, если одорант уже учтен в составе газа.",
    ),
)
ODORANT_CONTENT = GasValue(
    "odorant_g_m3",
    Content,
    hint=Text(
        "Left blank, it is 0.016 g/m³, the norm of ТКП 5.9.1 for ethanethiol. Any other odorant "
        "needs it.",
        "Если не задано, принимается 0,016 г/м³ — норма этантиола по п. 5.9.1 ТКП. Для другого "
        "одоранта обязательно.",
    ),
)

USUALLY_ODORISED = doubt(
    Text(
        "This gas is usually odorised: name its odorant on the sheet “Gas”, or choose "
        "“not odorised”",
        "Такой газ обычно одорирован: укажите одорант на листе «Газ» или выберите «не одорирован»",
    ),
    blank(ODORANT),
    blank(c.odorant),
)

_OF_THE_GAS = Text("If blank: as on the sheet “Gas”.", "Если пусто: как на листе «Газ».")
_UNNAMED = Text(
    "The content of an odorant is given, but no odorant is named",
    "Задано содержание одоранта, но одорант не указан",
)


def _if_odorised(term: Term) -> Term:
    return by(c.odorant, {"none": None}, term)


def odorant_in(peak_m3: Operand, yearly_m3: Operand) -> tuple[Input | Calc | Emits | Check, ...]:
    """Gives the columns of the odorant in the gas of the busiest 20 minutes, and of the year."""
    content = if_given(c.odorant_g_m3, c.odorant_g_m3, if_given(ODORANT_CONTENT, ODORANT_CONTENT))
    passed: dict[str, Operand] = {"odorant_g_m3": c.odorant_content}
    annual = call(emis_odorant_annual, gas_m3=yearly_m3, operations=None, **passed)
    return (
        Input("odorant", _CHOICE, default=given(ODORANT, "none"), hint=_OF_THE_GAS),
        Input("odorant_g_m3", Content, hint=_OF_THE_GAS),
        Calc("odorant_content", _if_odorised(content), Content),
        Emits(
            c.odorant,
            _if_odorised(call(emis_odorant, gas_m3=peak_m3, **passed)),
            _if_odorised(annual),
        ),
        doubt(_UNNAMED, blank(ODORANT), blank(c.odorant), filled(content)),
    )
