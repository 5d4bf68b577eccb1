"""The reduced resistance of a window or a balcony door from its parts, at its size in the model.

The method, and the clauses and formulas that the docstrings cite, are those of STO SPPP 4.3-2013.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import product
from typing import TypeVar

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.air_permeability import frame
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE_UNIT, missing_resistance
from teplolint.checker.facts.inputs import missing_input, one_of
from teplolint.checker.facts.openings.glazing_unit import (
    centre_resistance,
    edge_transmittance,
    is_soft_coated,
    window_surface_resistance,
)
from teplolint.checker.facts.project_lookup import given, key_for, stated_for
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.physics.conduction import temperature_between
from teplolint.checker.physics.glazing import SashAreas, divide_sash, sash_resistance
from teplolint.checker.project.file import Stated
from teplolint.checker.project.glazing_formula import Glazing
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.project.schema import SashEntry
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Note
from teplolint.checker.values.quantity import Quantity, derive, norm_origin
from teplolint.common.i18n import Text, number, text
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName

ValueT = TypeVar("ValueT")

_WINDOW_RESISTANCE = text("Сопротивление блока", "Resistance of the unit")
_FRAME_RESISTANCE = text("Сопротивление переплёта", "Resistance of the frame")
# The kinds of window that have an outer sash: спаренные and раздельные переплёты.
_KINDS_WITH_TWO_SASHES = ("coupled", "separate")


class _Sash(Record, frozen=True):
    """The inner or the outer sash of a window. A window with a single sash has only the inner one."""

    assembly: Assembly
    is_outer: bool

    def stated(self, read: Callable[[SashEntry], ValueT | None]) -> Stated[ValueT] | None:
        """Return a detail from the project file. The outer sash takes from the inner whatever it does not state."""
        outer_sash = given(self.assembly, ConstructionKey.outer_sash) if self.is_outer else None
        if outer_sash and (value := read(outer_sash.value)) is not None:
            return Stated(value, (*outer_sash.key, ConstructionKey.outer_sash.name), outer_sash.origin)
        return next(iter(stated_for(self.assembly, read)), None)

    @property
    def glazing(self) -> Stated[Glazing]:
        """Its glazing formula, without which no window is worked out from its parts."""
        glazing = self.stated(lambda entry: entry.glazing)
        assert glazing is not None
        return glazing

    def full_title(self, title: Text) -> Text:
        """Return the title of one of its quantities, which says so if it is the outer sash's."""
        if self.is_outer:
            return text("{title}, наружная створка", "{title}, outer sash", title=title)
        return title


def missing_window_inputs(assembly: Assembly) -> list[MissingInput]:
    """Return what the project file has yet to state before the window can be worked out from its parts."""
    sashes = given(assembly, ConstructionKey.sashes)
    sash_kind = sashes.value if sashes else None
    if sash_kind == "triple":
        # The method does not cover three sashes.
        return [missing_resistance(assembly.construction.name)]
    missing = _missing_frame_inputs(assembly)
    has_outer_sash = given(assembly, ConstructionKey.outer_sash) is not None
    if has_outer_sash and sash_kind not in _KINDS_WITH_TWO_SASHES:
        request = text("переплёты", "the sashes")
        undecided = one_of(None, _KINDS_WITH_TWO_SASHES, request, key_for(assembly, ConstructionKey.sashes))
        missing += [note for note in undecided.notes if isinstance(note, MissingInput)]
    elif not has_outer_sash and sash_kind in _KINDS_WITH_TWO_SASHES:
        request = text("наружная створка: glazing и gap", "the outer sash: its glazing and gap")
        missing.append(MissingInput(request, key_for(assembly, ConstructionKey.outer_sash)))
    return missing


def _missing_frame_inputs(assembly: Assembly) -> list[MissingInput]:
    """Return those of the frame's properties that are needed and not stated."""
    required = [
        (ConstructionKey.frame_resistance, _FRAME_RESISTANCE, RESISTANCE_UNIT),
        (ConstructionKey.frame_width, text("Видимая ширина переплёта", "Visible width of the frame"), "m"),
        (ConstructionKey.lights, text("Число стёкол по ширине", "Number of lights across"), ""),
    ]
    lights_across, lights_up = _light_counts(assembly)
    if lights_across > 1 or lights_up > 1 or given(assembly, ConstructionKey.panel):
        required.append(
            (ConstructionKey.mullion_width, text("Видимая ширина импоста", "Visible width of a mullion"), "m")
        )
    return [
        missing_input(title, unit, key_for(assembly, key))
        for key, title, unit in required
        if given(assembly, key) is None
    ]


def _light_counts(assembly: Assembly) -> tuple[int, int]:
    """Return the number of lights across the window and up it, each 1 unless stated."""
    across = given(assembly, ConstructionKey.lights)
    up = given(assembly, ConstructionKey.rows)
    return (across.value if across else 1), (up.value if up else 1)


@cached_per_subject
def inner_sash_areas(assembly: Assembly) -> SashAreas:
    """Return the areas of glass, frame and panel in the inner sash, and the length of the glass's edge."""
    return _sash_areas(_Sash(assembly, is_outer=False))


def _sash_areas(sash: _Sash) -> SashAreas:
    """Divide a sash into glass, frame and panel by clause 4.2. Raises InputError if no glass is left."""
    assembly = sash.assembly
    width, height = assembly.size or (0.0, 0.0)
    frame_width = sash.stated(lambda entry: entry.frame_width)
    assert frame_width is not None
    mullion_width = sash.stated(lambda entry: entry.mullion_width)
    panel = given(assembly, ConstructionKey.panel)
    sash_areas = divide_sash(
        (width, height),
        frame_width.value,
        mullion_width.value if mullion_width else 0.0,
        _light_counts(assembly),
        panel.value.height if panel else 0.0,
    )
    if sash_areas is None:
        cause = text(
            "переплёты не оставляют стекла в блоке {width} × {height} м",
            "the frame leaves no glass in a unit of {width} × {height} m",
            width=number(width, 2),
            height=number(height, 2),
        )
        raise assembly.context.project.error(frame_width.key, cause)
    return sash_areas


def window_resistance_from_parts(assembly: Assembly) -> Quantity:
    """Return the reduced resistance of a window of which no part is missing.

    Clause 4.3.1 is for a single sash, 4.3.2 for separate sashes, and 4.3.3 for coupled ones.
    """
    inner = _Sash(assembly, is_outer=False)
    if given(assembly, ConstructionKey.outer_sash) is None:
        return _resistance_with_frame(inner, _WINDOW_RESISTANCE, "R0")
    outer = _Sash(assembly, is_outer=True)
    sashes = given(assembly, ConstructionKey.sashes)
    if sashes and sashes.value == "separate":
        sash_title = text("Сопротивление блока по створке", "Resistance of the sash")
        return _in_series(
            assembly,
            _WINDOW_RESISTANCE,
            "R0",
            inner=_resistance_with_frame(inner, sash_title, "R2"),
            outer=_resistance_with_frame(outer, sash_title, "R1"),
        )
    # Coupled sashes act as one frame, which holds both glazings.
    both_glazings = _in_series(
        assembly,
        text("Сопротивление остекления", "Resistance of the glazing"),
        "Rgl",
        inner=_glazing_with_edge(inner),
        outer=_glazing_with_edge(outer),
    )
    return _resistance_with_frame(inner, _WINDOW_RESISTANCE, "R0", glazing_with_edge=both_glazings)


def _resistance_with_frame(
    sash: _Sash, title: Text, symbol: str, *, glazing_with_edge: Quantity | None = None
) -> Quantity:
    """Return the reduced resistance of a sash with its frame, in m²·K/W.

    Formula (2), without the panel's edge: R = F / (Ffr/Rfr + Fgl/Rgl + Fp/Rp + Ψ·L). The F are the areas of the whole,
    the frame, the glass and the panel, m², and L is the length of the glass's edge, m. If `glazing_with_edge` is given,
    it stands for Rgl and already includes Ψ·L.
    """
    sash_areas = _sash_areas(sash)
    panel = given(sash.assembly, ConstructionKey.panel)
    # With no panel its area is zero, so any resistance will do.
    panel_resistance = panel.value.resistance if panel else 1
    terms = {
        "frame": _frame_resistance(sash),
        "glass": glazing_with_edge or _centre_of_glass(sash),
        "edge": Quantity(title=None, bounds=Bounds.exactly(0)) if glazing_with_edge else _edge_of_glass(sash),
        "panel": Quantity(title=None, bounds=Bounds.exactly(panel_resistance), symbol="Rp", unit=RESISTANCE_UNIT),
    }
    conductances = [f"{sash_areas.frame:.3f} / {{frame}}", f"{sash_areas.glass:.3f} / {{glass}}"]
    if panel:
        conductances.append(f"{sash_areas.panel:.3f} / {{panel}}")
    if not glazing_with_edge:
        conductances.append(f"{{edge}} · {sash_areas.edge:.3f}")
    whole_area = sash_areas.frame + sash_areas.glass + sash_areas.panel
    resistance = derive(
        sash.full_title(title),
        symbol,
        RESISTANCE_UNIT,
        f"{whole_area:.3f} / ({' + '.join(conductances)})",
        lambda r_frame, r_glass, psi, r_panel: sash_resistance(sash_areas, r_frame, r_glass, psi, r_panel),
        terms,
    )
    method = sash.assembly.context.ruleset.table(TableName.WINDOW_CONSTANTS).source
    return replace(resistance, origin=norm_origin(method))


def _glazing_with_edge(sash: _Sash) -> Quantity:
    """Return the resistance of one of two coupled sashes' glazing, by formula (6): R = Fgl / (Fgl/Rgl + Ψ·L)."""
    glass_only = _sash_areas(sash)._replace(frame=0.0, panel=0.0)
    return derive(
        sash.full_title(text("Остекление с краевой зоной", "Glazing with its edge")),
        "Rgl,1" if sash.is_outer else "Rgl,2",
        RESISTANCE_UNIT,
        f"{glass_only.glass:.3f} / ({glass_only.glass:.3f} / {{glass}} + {{edge}} · {glass_only.edge:.3f})",
        # The frame has no area here, so any resistance will do for it.
        lambda r_glass, psi: sash_resistance(glass_only, 1, r_glass, psi),
        {"glass": _centre_of_glass(sash), "edge": _edge_of_glass(sash)},
    )


def _in_series(assembly: Assembly, title: Text, symbol: str, *, inner: Quantity, outer: Quantity) -> Quantity:
    """Return the resistance of two sashes, or two glazings, with the air between them.

    Formulas (4) and (5): R = R1 + R2 + Ra − 1/αв − 1/αн. Both R1 and R2 include the surface resistances, so those are
    taken off once.
    """
    surface_resistance = window_surface_resistance(assembly.context)
    return derive(
        title,
        symbol,
        RESISTANCE_UNIT,
        f"{{outer}} + {{inner}} + {{gap}} − {surface_resistance:.3f}",
        lambda r1, r2, r_air: sum((r1, r2, r_air)) - surface_resistance,
        {"outer": outer, "inner": inner, "gap": _air_between_sashes(assembly, inner=inner, outer=outer)},
    )


def _air_between_sashes(assembly: Assembly, *, inner: Quantity, outer: Quantity) -> Quantity:
    """Return Ra, the resistance of the closed cavity between the sashes. It depends on whether that is below 0 °C."""
    table = assembly.context.ruleset.table(TableName.CLOSED_CAVITY)
    t_ext = outdoor_temperature(assembly.context).bounds.min
    columns = set()
    for t_int, n, r_inner, r_outer in product(
        inside_temperature(assembly.indoors).bounds.ends,
        position_factor(assembly).bounds.ends,
        inner.bounds.ends,
        outer.bounds.ends,
    ):
        t_cold_side = t_int - n * (t_int - t_ext)
        t_cavity = temperature_between(t_int, t_cold_side, r_inner, r_outer)
        columns.add("frozen" if t_cavity < 0 else "warm")
    outer_sash = given(assembly, ConstructionKey.outer_sash)
    assert outer_sash is not None
    return Quantity(
        title=text("Прослойка между створками", "Air between the sashes"),
        bounds=Bounds.around(table.at(outer_sash.value.gap, "upward-or-sideways", column) for column in columns),
        symbol="Ra",
        unit=RESISTANCE_UNIT,
        origin=norm_origin(table.source),
    )


def _frame_resistance(sash: _Sash) -> Quantity:
    stated = sash.stated(lambda entry: entry.frame_resistance)
    assert stated is not None
    return Quantity(
        title=sash.full_title(_FRAME_RESISTANCE),
        bounds=Bounds.exactly(stated.value),
        symbol="Rfr",
        unit=RESISTANCE_UNIT,
        origin=stated.origin,
    )


def _centre_of_glass(sash: _Sash) -> Quantity:
    """Return Rgl, the resistance at the centre of the sash's glazing, with a request for what would narrow it."""
    assembly, glazing = sash.assembly, sash.glazing
    emissivity = sash.stated(lambda entry: entry.emissivity)
    bounds = centre_resistance(assembly.context, glazing, emissivity.value if emissivity else None)
    notes = []
    if is_soft_coated(glazing.value) and emissivity is None:
        request = text("коэффициент эмиссии покрытия, от 0,04 до 0,1", "the coating's emissivity, 0.04 to 0.1")
        notes.append(MissingInput(request, key_for(assembly, ConstructionKey.emissivity)))
    elif not bounds.exact:
        notes.append(missing_resistance(assembly.construction.name))
    title = text("Середина остекления {formula}", "Middle of the glazing {formula}", formula=glazing.value.formula)
    return Quantity(
        title=sash.full_title(title),
        bounds=bounds,
        symbol="Rgl",
        unit=RESISTANCE_UNIT,
        origin=norm_origin(assembly.context.ruleset.table(TableName.GLASS_CENTRE).source),
        notes=tuple(notes),
    )


def _edge_of_glass(sash: _Sash) -> Quantity:
    """Return Ψ, the linear transmittance of the glazing's edge. A sealed unit's is corrected for the frame's material."""
    assembly, glazing = sash.assembly, sash.glazing.value
    ruleset = assembly.context.ruleset
    table = ruleset.table(TableName.UNIT_EDGE)
    spacer = sash.stated(lambda entry: entry.spacer)
    spacer_depth = sash.stated(lambda entry: entry.spacer_depth)
    in_wood_or_pvc = edge_transmittance(
        assembly.context,
        glazing,
        spacer=spacer.value if spacer else None,
        spacer_depth=spacer_depth.value if spacer_depth else None,
    )
    frame_factors = [1.0]
    notes: list[Note] = []
    if glazing.chambers:
        frame_material = frame(assembly)
        factor_table = ruleset.table(TableName.EDGE_FACTOR)
        frame_factors = [factor_table.figure(str(material)) for material in frame_material.choices]
        notes += frame_material.notes
        request = text("дистанционная рамка", "the spacer")
        spacer_key = key_for(assembly, ConstructionKey.spacer)
        notes += one_of(spacer, ("aluminium", "medium", "warm"), request, spacer_key).notes
        if spacer_depth is None:
            depth_title = text("Заглубление рамки", "Depth of the spacer in the frame")
            notes.append(missing_input(depth_title, "m", key_for(assembly, ConstructionKey.spacer_depth)))
    return Quantity(
        title=sash.full_title(table.title),
        bounds=Bounds.around(psi * factor for psi in in_wood_or_pvc.ends for factor in frame_factors),
        symbol="Ψ",
        unit=table.unit,
        origin=norm_origin(table.source),
        notes=tuple(notes),
    )
