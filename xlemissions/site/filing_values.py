"""The values of a Russian site that only form 2-ТП and the pollution fee read."""

from ..core.kinds import Choice, Flag, Quantity, Words
from ..core.names import Catalogue, Entry
from ..core.text import Text
from .declare import options
from .terms import SiteValue, by, if_given

_CATEGORIES = ("I", "II", "III", "IV")
_LIST = Text(
    "Source numbers or names of sheets, with semicolons between them. Usually left blank.",
    "Номера источников или названия листов через точку с запятой. Обычно не заполняется.",
)

CATEGORY = SiteValue(
    "category",
    Choice(
        "",
        "Fee: category of the site",
        "Плата: категория объекта НВОС",
        Catalogue.of(*(Entry(str(n), each, each) for n, each in enumerate(_CATEGORIES, 1))),
    ),
    hint=Text("It sets the factor above the permit.", "От нее зависит Кпр."),
)
PROTECTED = SiteValue(
    "protected_territory",
    Flag("", "Fee: specially protected territory", "Плата: особо охраняемая территория"),
    default=False,
    hint=Text("“Yes” doubles the fee.", "При «да» Кот = 2."),
)
K_WITHIN = SiteValue(
    "k_within",
    Quantity("К_нд", "Fee: factor within the permit", "Плата: коэффициент в пределах НДВ"),
    default=1,
)
K_TEMPORARY = SiteValue(
    "k_temporary",
    Quantity("К_вр", "Fee: factor within a temporary limit", "Плата: коэффициент в пределах ВРВ"),
    default=25,
)
K_ABOVE = SiteValue(
    "k_above",
    Quantity("К_пр", "Fee: factor above the permit", "Плата: коэффициент сверх НДВ и ВРВ"),
    default=if_given(CATEGORY, by(CATEGORY, {("1", "2"): 100}, 25), 100),
    hint=Text(
        "If blank: 100, or 25 for categories III and IV. Check it against the law in force.",
        "Если пусто: 100, для III и IV категорий — 25. Сверьте с действующим законом.",
    ),
)
DRIVES = SiteValue(
    "compressor_drives",
    options(
        "2-ТП, section 5: compressor drives",
        "2-ТП, раздел 5: приводы ГПА",
        {
            "fuel": ("burning fuel", "сжигание топлива"),
            "process": ("technological process", "технологический процесс"),
        },
    ),
    default="fuel",
)
AS_FUEL = SiteValue(
    "counted_as_fuel",
    Words("", "2-ТП, section 5: count as burning fuel", "2-ТП, раздел 5: отнести к сжиганию"),
    hint=_LIST,
)
AS_PROCESS = SiteValue(
    "counted_as_process",
    Words("", "2-ТП, section 5: count as a process", "2-ТП, раздел 5: отнести к технологии"),
    hint=_LIST,
)

FILING = (CATEGORY, PROTECTED, K_WITHIN, K_TEMPORARY, K_ABOVE, DRIVES, AS_FUEL, AS_PROCESS)
"""These values are all optional, and no emission depends on them."""
