"""The temperature fields that the project file asks for: of its own section files, or of the model's wall."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import film_towards, inside_film, outside_film
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import resolved_layers
from teplolint.checker.facts.constructions.wall_type import WallType, classify_wall, conducting, thickness
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.facts.registry import cached_per_subject, read_fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.project.file import Stated
from teplolint.checker.project.junction_schema import JunctionEntry
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Key, Note, Origin
from teplolint.checker.values.quantity import with_inputs
from teplolint.common.i18n import Text, number, quoted, text
from teplolint.common.optional_dependencies import missing_extra
from teplolint.common.records import Record

if TYPE_CHECKING:
    from teplolint.checker.geometry.junction_sections import Wall
    from teplolint.checker.project.section_file import SolvedSection

# A layer whose conductivity spans more than this is not known well enough to draw.
_WIDEST = 2.0
# Metres, and W/K. A sheet thinner than the one and less conductive than the other only refines the grid.
_THINNEST, _LEAST_CONDUCTIVE = 0.002, 0.005
# Metres.
_USUAL_FRAME, _SET_BACK, _BALCONY = 0.07, 0.1, 1.0
# m²·K/W. A window that nobody described may have no upper bound, and the solver needs one.
_WARMEST_WINDOW = 5.0


class Fields(Record, frozen=True):
    """One section, solved at each end of what is uncertain in it; with nothing `solved`, the notes say what it lacks."""

    solved: tuple[SolvedSection, ...]
    origin: Origin
    notes: tuple[Note, ...] = ()

    @property
    def transmittance(self) -> Bounds:
        return Bounds.around(own.transmittance or 0.0 for own in self.solved)

    @property
    def cooling(self) -> Bounds:
        """The share of the difference between the airs that the coldest inner point lies below the room's."""
        return Bounds.around(own.cooling for own in self.solved) if self.solved else Bounds(0, 1)


def junction_fields(assembly: Assembly, kind: str, stated: Stated[JunctionEntry], across: Assembly | None) -> Fields:
    entry, key = stated.value, (*stated.key, "junctions", kind, "section")
    if not entry.built_in:
        return section_file(assembly.context, entry.section or "", key, is_round=False)
    _require_the_solver(assembly.context, key)
    name = quoted(assembly.construction.name)
    origin = Origin(
        "project",
        text("температурное поле по слоям {name}", "a temperature field from the layers of {name}", name=name),
    )
    own = classify_wall(assembly)
    if assembly.element != "wall":
        cause = text(
            "встроенные сечения — только для стен, а {name} не стена",
            "built-in sections are for walls only, and {name} is none",
            name=name,
        )
        raise assembly.context.project.error(key, cause)
    if across is None and entry.built_in != "corner":
        cause = text(
            "в модели нет такого узла, и сечению не из чего взять плиту или окно; задайте psi или файл сечения",
            "the model has no such junction, so the section has no slab or window to draw; state psi or a section file",
        )
        raise assembly.context.project.error(key, cause)
    if stated_kind := given(assembly, ConstructionKey.wall_kind):
        own = own and replace(own, stated_kind=stated_kind.value)
    if own is None or any(conducting(layer).max > _WIDEST * conducting(layer).min for layer in own.layers):
        return Fields((), origin, _lacking(assembly))
    notes: list[Note] = list(_lacking(assembly))
    solved = [section for wall in _walls(assembly, own) for section in _drawn(wall, own, kind, entry, across)]
    if across and entry.built_in != "corner":
        notes += _lacking(across) if entry.built_in == "slab-edge" else _notes_of(across)
    if drawing := _drawing(own, kind, entry):
        what = text(
            "Сечение {kind} стены {name}: {drawing}.",
            "The section {kind} of {name}: {drawing}.",
            kind=kind,
            name=name,
            drawing=drawing,
        )
        notes.append(Assumption(what, key[:-1]))
    return Fields(tuple(_converged(assembly.context, section, key) for section in solved), origin, tuple(notes))


@cached_per_subject
def fixing_fields(assembly: Assembly) -> list[Fields | None]:
    """For each stated fixing."""
    stated = given(assembly, ConstructionKey.fixings)
    return [
        section_file(assembly.context, own.section, (*stated.key, "fixings", str(n), "section"), is_round=True)
        if stated and own.section
        else None
        for n, own in enumerate(stated.value if stated else ())
    ]


def section_file(context: CheckContext, name: str, key: Key, *, is_round: bool) -> Fields:
    _require_the_solver(context, key)
    from teplolint.checker.project.section_file import SectionFile

    path, known = (context.project.path or Path()).parent / name.replace("\\", "/"), _solved_files(context)
    if not path.is_file():
        cause = text(
            "нет файла {path}; встроенные сечения: corner, slab-edge, reveal",
            "there is no file {path}; the built-in sections are corner, slab-edge and reveal",
            path=str(path),
        )
        raise context.project.error(key, cause)
    if path not in known:
        known[path] = SectionFile(path).solved()
    if known[path].transmittance is None or known[path].is_axisymmetric != is_round:
        cause = text(
            "нужно сечение с geometry: {geometry} и с plain",
            "a section with geometry: {geometry} and with plain is needed",
            geometry="axisymmetric" if is_round else "plane",
        )
        raise context.project.error(key, cause)
    origin = Origin("project", text("температурное поле {name}", "the temperature field of {name}", name=name))
    return Fields((_converged(context, known[path], key),), origin)


@cached_per_subject
def _solved_files(_context: CheckContext) -> dict[Path, SolvedSection]:
    return {}


def _require_the_solver(context: CheckContext, key: Key) -> None:
    if cause := missing_extra("fields"):
        raise context.project.error(key, cause)


def _converged(context: CheckContext, section: SolvedSection, key: Key) -> SolvedSection:
    if not section.has_converged:
        raise context.project.error(
            key, text("расчёт поля не сошёлся; задайте psi", "the field did not converge; state psi")
        )
    return section


def _lacking(assembly: Assembly) -> tuple[Note, ...]:
    steps = with_inputs(stratum.resistance for stratum in resolved_layers(assembly))
    return (*effective_layers(assembly).needs, *(note for step in steps for note in step.notes))


def _notes_of(window: Assembly) -> list[Note]:
    return [note for step in with_inputs([read_fact(window, "reduced_resistance")]) for note in step.notes]


def _walls(assembly: Assembly, own: WallType) -> set[Wall]:
    """The insulation and the rest, each at its best and at its worst."""
    from teplolint.checker.geometry.junction_sections import Side, Wall

    outer = (
        film_towards(assembly, "ventilated-cavity") if effective_layers(assembly).is_vented else outside_film(assembly)
    )
    inside = Side(inside_temperature(assembly.indoors).bounds.min, 1 / inside_film(assembly).bounds.min)
    drawn = [
        layer
        for layer in own.layers
        if thickness(layer) >= _THINNEST or thickness(layer) * conducting(layer).max >= _LEAST_CONDUCTIVE
    ]
    return {
        Wall(
            tuple((thickness(s), conducting(s).ends[warm if s in own.insulation else rest]) for s in drawn),
            inside,
            Side(outdoor_temperature(assembly.context).bounds.min, 1 / film),
        )
        for warm, rest, film in product((0, -1), (0, -1), outer.bounds.ends)
    }


def _drawn(
    wall: Wall, own: WallType, kind: str, entry: JunctionEntry, across: Assembly | None
) -> Iterator[SolvedSection]:
    from teplolint.checker.geometry import junction_sections as sections

    if entry.built_in == "corner":
        yield sections.corner(wall, is_convex=kind == "convex-corner")
    elif entry.built_in == "reveal" and across:
        cover = conducting(own.outer_insulation or own.layers[-1]).max
        outer = _snapped(wall, _frame_face(own, entry))
        frame = (_snapped(wall, outer - (entry.frame_depth or _USUAL_FRAME)), outer)
        for resistance in read_fact(across, "reduced_resistance").bounds.ends:
            yield sections.reveal(wall, frame, min(round(resistance, 2), _WARMEST_WINDOW), (entry.overlap or 0, cover))
    elif across and (slab := max(resolved_layers(across), key=thickness, default=None)) and conducting(slab).min:
        bearing = wall.thickness + _BALCONY if kind == "balcony" else _snapped(wall, _bearing(own, entry))
        for conductivity in conducting(slab).ends:
            yield sections.slab_edge(wall, entry.slab_thickness or thickness(slab), conductivity, bearing)


def _snapped(wall: Wall, depth: float) -> float:
    """Within the wall, and onto a layer's face if it is that near: a sliver would only refine the grid."""
    faces = [0.0, *(span[1] for span, _ in wall.spans())]
    return next((face for face in faces if abs(face - depth) < _THINNEST), min(depth, wall.thickness))


def _bearing(own: WallType, entry: JunctionEntry) -> float:
    """Unless stated, a slab stops only at insulation that has nothing heavy to carry beyond it."""
    if entry.bearing is not None:
        return entry.bearing
    is_covered = own.kind == "external-insulation"
    return (
        own.depth_of(own.outer_insulation) if is_covered and own.outer_insulation else sum(map(thickness, own.layers))
    )


def _frame_face(own: WallType, entry: JunctionEntry) -> float:
    """Metres from the room to the frame's outer face."""
    depth = entry.frame_depth or _USUAL_FRAME
    if own.outer_insulation is None:
        return (sum(map(thickness, own.layers)) + depth) / 2
    shifts = {"into-insulation": depth, "away-from-insulation": -_SET_BACK}
    return own.depth_of(own.outer_insulation) + shifts.get(entry.frame_position or "", 0.0)


def _drawing(own: WallType, kind: str, entry: JunctionEntry) -> Text | None:
    """What the section takes for granted."""
    if kind == "slab-edge" and entry.bearing is None:
        size = number(1000 * _bearing(own, entry), 0)
        return text("плита заходит в стену на {size} мм", "the slab runs {size} mm into the wall", size=size)
    if entry.built_in == "reveal" and not (entry.frame_position and entry.frame_depth and own.outer_insulation):
        return text(
            "коробка глубиной {depth} мм, её наружная грань в {face} мм от внутренней грани стены",
            "the frame is {depth} mm deep, with its outer face {face} mm from the wall's inner face",
            depth=number(1000 * (entry.frame_depth or _USUAL_FRAME), 0),
            face=number(1000 * _frame_face(own, entry), 0),
        )
    return None
