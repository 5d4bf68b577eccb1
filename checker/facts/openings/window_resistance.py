"""The resistance of a window or a balcony door from its parts, at its own size."""

from __future__ import annotations

from typing import Any

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.air_permeability import frame
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE, need_resistance
from teplolint.checker.facts.inputs import missing_input, one_of
from teplolint.checker.facts.openings import glazing_unit as glass
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.physics.conduction import temperature_between
from teplolint.checker.physics.glazing import Division, divided, sash_resistance
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Note
from teplolint.checker.values.quantity import Quantity, derive, norm_origin
from teplolint.common.i18n import Text, number, text
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName

_REQUIRED = {
    "frame_resistance": (text("Сопротивление переплёта", "Resistance of the frame"), RESISTANCE),
    "frame_width": (text("Видимая ширина переплёта", "Visible width of the frame"), "m"),
    "lights": (text("Число стёкол по ширине", "Number of lights across"), ""),
    "mullion_width": (text("Видимая ширина импоста", "Visible width of a mullion"), "m"),
}
_WHOLE = text("Сопротивление блока", "Resistance of the unit")


class _Sash(Record, frozen=True):
    """The outer one takes from the inner whatever it does not state itself."""

    assembly: Assembly
    is_outer: bool

    def stated(self, key: str) -> Stated[Any] | None:
        outer = given(self.assembly, ConstructionKey.outer_sash) if self.is_outer else None
        if outer and (value := getattr(outer.value, key, None)) is not None:
            return replace(outer, value=value, key=(*outer.key, "outer_sash"))
        return given(self.assembly, key)

    def value(self, key: str, default: Any = None) -> Any:
        stated = self.stated(key)
        return stated.value if stated else default

    def titled(self, title: Text) -> Text:
        return text("{title}, наружная створка", "{title}, outer sash", title=title) if self.is_outer else title

    def input(self, title: Text, symbol: str, key: str) -> Quantity:
        stated = self.stated(key)
        assert stated is not None
        return Quantity(
            self.titled(title), Bounds.exactly(stated.value), symbol=symbol, unit=RESISTANCE, origin=stated.origin
        )


def missing_parts(assembly: Assembly) -> list[MissingInput]:
    inner = _Sash(assembly, False)
    has_mullions = inner.value("lights", 1) > 1 or inner.value("rows", 1) > 1 or inner.value("panel")
    keys = [key for key in _REQUIRED if inner.stated(key) is None and (key != "mullion_width" or has_mullions)]
    needs = [missing_input(*_REQUIRED[key], key_for(assembly, key)) for key in keys]
    sashes = inner.value("sashes")
    if sashes == "triple":
        return [need_resistance(assembly.construction.name)]
    if inner.value("outer_sash") and sashes not in ("coupled", "separate"):
        what = text("переплёты", "the sashes")
        needs += [
            n
            for n in one_of(None, ("coupled", "separate"), what, key_for(assembly, ConstructionKey.sashes)).notes
            if isinstance(n, MissingInput)
        ]
    elif sashes not in (None, "single") and not inner.value("outer_sash"):
        needs.append(
            MissingInput(
                text("наружная створка: glazing и gap", "the outer sash: its glazing and gap"),
                key_for(assembly, ConstructionKey.outer_sash),
            )
        )
    return needs


@cached_per_subject
def division(assembly: Assembly) -> Division:
    return _division(_Sash(assembly, False))


def _division(sash: _Sash) -> Division:
    size, panel, width = sash.assembly.size or (0.0, 0.0), sash.value("panel"), sash.stated("frame_width")
    assert width is not None
    grid = (sash.value("lights"), sash.value("rows", 1))
    found = divided(size, width.value, sash.value("mullion_width", 0.0), grid, panel.height if panel else 0.0)
    if found is None:
        cause = text(
            "переплёты не оставляют стекла в блоке {width} × {height} м",
            "the frame leaves no glass in a unit of {width} × {height} m",
            width=number(size[0], 2),
            height=number(size[1], 2),
        )
        raise sash.assembly.context.project.error(width.key, cause)
    return found


def computed_resistance(assembly: Assembly) -> Quantity:
    inner, outer = _Sash(assembly, False), _Sash(assembly, True)
    if inner.value("outer_sash") is None:
        return _sash(inner, _WHOLE, "R0")
    if inner.value("sashes") == "separate":
        title = text("Сопротивление блока по створке", "Resistance of the sash")
        return _in_a_row(assembly, _WHOLE, "R0", _sash(inner, title, "R2"), _sash(outer, title, "R1"))
    glazing = _in_a_row(
        assembly,
        text("Сопротивление остекления", "Resistance of the glazing"),
        "Rgl",
        _with_edge(inner),
        _with_edge(outer),
    )
    return _sash(inner, _WHOLE, "R0", glazing)


def _sash(sash: _Sash, title: Text, symbol: str, glazing: Quantity | None = None) -> Quantity:
    parts, panel = _division(sash), sash.stated("panel")
    terms = {
        "frame": sash.input(_REQUIRED["frame_resistance"][0], "Rfr", "frame_resistance"),
        "glass": glazing or _centre(sash),
        "edge": Quantity(None, Bounds.exactly(0)) if glazing else _edge(sash),
        "panel": Quantity(None, Bounds.exactly(panel.value.resistance if panel else 1), symbol="Rp", unit=RESISTANCE),
    }
    sizes = {name: f"{value:.3f}" for name, value in parts._asdict().items()}
    flows = [
        f"{sizes['frame']} / {{frame}}",
        f"{sizes['glass']} / {{glass}}",
        *([f"{sizes['panel']} / {{panel}}"] if panel else []),
        *([] if glazing else [f"{{edge}} · {sizes['edge']}"]),
    ]
    template = f"{parts.frame + parts.glass + parts.panel:.3f} / ({' + '.join(flows)})"
    found = derive(sash.titled(title), symbol, RESISTANCE, template, lambda *own: sash_resistance(parts, *own), terms)
    return replace(found, origin=norm_origin(sash.assembly.context.ruleset.table(TableName.WINDOW_CONSTANTS).source))


def _with_edge(sash: _Sash) -> Quantity:
    parts = _division(sash)._replace(frame=0.0, panel=0.0)
    return derive(
        sash.titled(text("Остекление с краевой зоной", "Glazing with its edge")),
        "Rgl,1" if sash.is_outer else "Rgl,2",
        RESISTANCE,
        f"{parts.glass:.3f} / ({parts.glass:.3f} / {{glass}} + {{edge}} · {parts.edge:.3f})",
        lambda centre, edge: sash_resistance(parts, 1, centre, edge),
        {"glass": _centre(sash), "edge": _edge(sash)},
    )


def _in_a_row(assembly: Assembly, title: Text, symbol: str, inner: Quantity, outer: Quantity) -> Quantity:
    context, films = assembly.context, glass.films(assembly.context)
    table, outside = context.ruleset.table(TableName.CLOSED_CAVITY), outdoor_temperature(context).bounds.min
    columns = {
        "frozen" if temperature_between(inside, inside - share * (inside - outside), before, after) < 0 else "warm"
        for inside in inside_temperature(assembly.indoors).bounds.ends
        for share in position_factor(assembly).bounds.ends
        for before in inner.bounds.ends
        for after in outer.bounds.ends
    }
    width = _Sash(assembly, True).value("gap")
    gap = Quantity(
        text("Прослойка между створками", "Air between the sashes"),
        Bounds.around(table.at(width, "upward-or-sideways", column) for column in columns),
        symbol="Ra",
        unit=RESISTANCE,
        origin=norm_origin(table.source),
    )
    template = f"{{outer}} + {{inner}} + {{gap}} − {films:.3f}"
    terms = {"outer": outer, "inner": inner, "gap": gap}
    return derive(title, symbol, RESISTANCE, template, lambda *own: sum(own) - films, terms)


def _centre(sash: _Sash) -> Quantity:
    context, stated = sash.assembly.context, sash.stated("glazing")
    assert stated is not None
    bounds = glass.centre_resistance(context, stated, sash.value("emissivity"))
    what = text("коэффициент эмиссии покрытия, от 0,04 до 0,1", "the coating's emissivity, 0.04 to 0.1")
    is_open = glass.is_soft_coated(stated.value) and sash.value("emissivity") is None
    return Quantity(
        sash.titled(
            text("Середина остекления {formula}", "Middle of the glazing {formula}", formula=stated.value.formula)
        ),
        bounds,
        symbol="Rgl",
        unit=RESISTANCE,
        origin=norm_origin(context.ruleset.table(TableName.GLASS_CENTRE).source),
        notes=(MissingInput(what, key_for(sash.assembly, ConstructionKey.emissivity)),)
        if is_open
        else ()
        if bounds.exact
        else (need_resistance(sash.assembly.construction.name),),
    )


def _edge(sash: _Sash) -> Quantity:
    assembly, glazing = sash.assembly, sash.value("glazing")
    table, material = assembly.context.ruleset.table(TableName.UNIT_EDGE), frame(assembly)
    plain = glass.edge_transmittance(assembly.context, glazing, sash.value("spacer"), sash.value("spacer_depth"))
    notes: list[Note] = []
    factors = [1.0]
    if glazing.chambers:
        factors = [assembly.context.ruleset.table(TableName.EDGE_FACTOR).figure(str(own)) for own in material.choices]
        what = text("дистанционная рамка", "the spacer")
        notes += (
            *material.notes,
            *one_of(
                sash.stated("spacer"), ("aluminium", "medium", "warm"), what, key_for(assembly, ConstructionKey.spacer)
            ).notes,
        )
        if sash.stated("spacer_depth") is None:
            notes.append(
                missing_input(
                    text("Заглубление рамки", "Depth of the spacer in the frame"),
                    "m",
                    key_for(assembly, ConstructionKey.spacer_depth),
                )
            )
    bounds = Bounds.around(end * factor for end in plain.ends for factor in factors)
    return Quantity(
        sash.titled(table.title),
        bounds,
        symbol="Ψ",
        unit=table.unit,
        origin=norm_origin(table.source),
        notes=tuple(notes),
    )
