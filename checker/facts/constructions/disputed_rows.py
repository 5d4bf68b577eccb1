"""The conditions of SNiP 23-02-2003 on which the books that quote it, or its later editions, disagree."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, IndoorConditions
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.registry import YES_OR_NO, fact
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Remark
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import text

_FACTOR_TITLE = text("Множитель к табличному сопротивлению", "Factor on the tabulated resistance")
_FACTOR_DISPUTE = text(
    "Источники расходятся в том, снижает ли табличный коэффициент положения норму; учтены оба прочтения.",
    "The sources disagree on whether a tabulated position factor lowers the requirement; both readings are kept.",
)
_HOT_SHOP_DISPUTE = text(
    "Перепад 12 °C дан горячим цехам в СНиП при влажности более 50 %, а в СП 50.13330 — при не более 50 %; "
    "учтены оба прочтения.",
    "The SNiP allows a hot shop a drop of 12 K above 50 % humidity, and SP 50.13330 up to 50 %; "
    "both readings are kept.",
)


@fact(Assembly, _FACTOR_TITLE)
def requirement_factor(assembly: Assembly) -> Quantity:
    """Return the n that lowers the tabulated resistance of a construction next to an unheated space.

    Note 3 to table 4 allows only an n worked out from the temperature behind. «Теплопотери здания», section 4.2, also
    takes the tabulated n of a cold attic or basement. Without that temperature, the factor spans both.
    """
    n = position_factor(assembly)
    if assembly.beyond or assembly.other_temperature or assembly.balance or n.bounds.max >= 1:
        return n
    questions = [
        MissingInput(
            text("температура зоны {zone}, °C", "the temperature of {zone}, °C", zone=zone.label),
            ZoneKey.temperature.path_for(zone.name),
        )
        for zone in assembly.neighbours
    ]
    return replace(n, title=_FACTOR_TITLE, bounds=Bounds(n.bounds.min, 1), notes=(*questions, Remark(_FACTOR_DISPUTE)))


@fact(
    IndoorConditions,
    text(
        "Дан ли горячему цеху его перепад: условие по влажности читается двояко",
        "Whether a hot shop gets its drop, whose condition on humidity has two readings",
    ),
    choices=YES_OR_NO,
)
def hot_shop_row_holds(indoors: IndoorConditions) -> Quantity:
    """Return both answers for a hot shop: at any humidity, exactly one of the two wordings gives it row 5 of table 5."""
    if indoors.use != "industrial-hot":
        return category(False)
    return category(False, True, notes=[Remark(_HOT_SHOP_DISPUTE)])
