"""From a gbXML file to the envelope graph."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from functools import cache

import shapely
from msgspec.structs import replace

from teplolint.adapters.gbxml import units
from teplolint.adapters.gbxml.constructions import Library
from teplolint.adapters.gbxml.document import Document, Element, word
from teplolint.adapters.gbxml.surfaces import Surfaces
from teplolint.adapters.values import finite_number, unusable_value
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Boundary, Envelope, ReadOptions, Zone
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.i18n import joined, text

# Cooled and Vented say nothing about heating: real files put them on bedrooms and bathrooms.
_HEATED = {"heated": True, "heatedandcooled": True, "unconditioned": False}
_SIDES = {"wall": text("стен", "walls"), "floor": text("пола", "floor"), "roof": text("потолка", "ceiling")}
# A stated volume this many times the floor area times the height is in another unit.
_VOLUME_SLACK = 10
# Floors drawn this much larger than the rooms run to the middle of the walls.
_WALLS_IN_THE_PLAN = 1.02
_DEPTH_FROM_THE_TOP = Assumption(
    text(
        "Что касается грунта, решают типы поверхностей gbXML; глубина отсчитана от верха каждой подземной стены.",
        "The gbXML surface types say what touches the ground; depth is measured from the top of each buried wall.",
    ),
    ("site", "ground_level"),
)


def read_buildings(document: Document, options: ReadOptions) -> list[Envelope]:
    """The whole graph under the name of each building that has rooms."""
    whole = read_whole(document, options)
    inhabited = {zone.building for zone in whole.zones.values()}
    buildings = {own.id: own for own in map(document.source, document.everywhere("Building")) if own.id in inhabited}
    envelopes = [copy(whole) for _ in buildings]
    for envelope, building in zip(envelopes, buildings.values(), strict=True):
        envelope.building, envelope.is_one_of_several = building, len(buildings) > 1
    return envelopes or [whole]


def read_whole(document: Document, options: ReadOptions) -> Envelope:
    library = Library(document)
    spaces = _spaces(document)
    rooms: dict[str, str] = {}
    for space, element in spaces.items():
        names = (space, document.text_of(element, "Name"))
        library.inventory.zones.update(names)
        zone_id = f"space-{space}" if space in (OUTDOORS, GROUND) else space
        rooms[space] = OUTDOORS if options.is_room(names) is False else zone_id
    surfaces = Surfaces(document, library, rooms)
    zones = list(_zones(document, spaces, rooms, surfaces))
    buried = [
        point[2] for b in surfaces.boundaries if b.kind == "wall" and b.other_side == GROUND for point in b.outline
    ]
    ground_height = max(buried, default=surfaces.lowest) if options.ground_level is None else options.ground_level
    return Envelope(
        document.path,
        building=document.source(next(document.everywhere("Building"), document.root)),
        zones=zones,
        boundaries=_with_own_depths(surfaces.boundaries) if options.ground_level is None else surfaces.boundaries,
        ground_height=ground_height,
        north=_north(document),
        on_centre_lines=sum(_drawn_floors(rooms, surfaces).values())
        > _WALLS_IN_THE_PLAN * sum(zone.area for zone in zones),
        inventory=library.inventory,
        decks=[shade.outline for shade in surfaces.shades if abs(shade.normal[2]) > 0.99],
        defects=document.defects,
        assumptions=surfaces.assumptions + ([_DEPTH_FROM_THE_TOP] if buried and options.ground_level is None else []),
    )


def _with_own_depths(boundaries: list[Boundary]) -> list[Boundary]:
    """On a slope each wall has its own ground level: the top of the buried walls that stand above it."""
    buried = [n for n, boundary in enumerate(boundaries) if boundary.kind == "wall" and boundary.other_side == GROUND]
    if not buried:
        return boundaries
    feet = shapely.convex_hull([shapely.multipoints([p[:2] for p in boundaries[n].outline]) for n in buried])
    tops = [max(point[2] for point in boundaries[n].outline) for n in buried]
    levels = dict(zip(buried, tops, strict=True))
    for own, other in shapely.STRtree(feet).query(shapely.centroid(feet), "dwithin", 0.05).T.tolist():
        levels[buried[own]] = max(levels[buried[own]], tops[other])
    return [replace(b, ground_height=levels[n]) if n in levels else b for n, b in enumerate(boundaries)]


def _spaces(document: Document) -> dict[str, Element]:
    spaces: dict[str, Element] = {}
    for element in document.everywhere("Space"):
        source = document.source(element)
        if source.id in spaces:
            cause = text(
                "id помещения «{id}» уже занят в строке {line}",
                "the space id “{id}” is already taken on line {line}",
                id=source.id,
                line=document.line(spaces[source.id]),
            )
            raise InputError.at(document.path, cause, source.line)
        spaces[source.id] = element
    return spaces


def _drawn_floors(rooms: dict[str, str], surfaces: Surfaces) -> dict[str, float]:
    drawn = {zone: 0.0 for zone in rooms.values() if zone != OUTDOORS}
    for boundary in surfaces.boundaries:
        above = {"floor": boundary.zone, "roof": boundary.other_side}.get(boundary.kind)
        if above in drawn:
            drawn[above] += boundary.area
    return drawn


def _zones(document: Document, spaces: dict[str, Element], rooms: dict[str, str], surfaces: Surfaces) -> Iterator[Zone]:
    storeys = {storey.get("id"): document.text_of(storey, "Name") for storey in document.everywhere("BuildingStorey")}
    drawn, source_of = _drawn_floors(rooms, surfaces), cache(document.source)
    for space, element in spaces.items():
        if rooms[space] == OUTDOORS:
            continue
        source = document.source(element)
        area = _size(document, element, "Area", units.AREA, document.area) or drawn[rooms[space]]
        _note_missing_sides(document, surfaces, space, source, rooms[space])
        yield Zone(
            rooms[space],
            source.name or source.id,
            source,
            area,
            _volume(document, element, max(area, drawn[rooms[space]]) * surfaces.height(space)),
            aliases=(space,),
            storey=storeys.get(element.get("buildingStoreyIdRef"), ""),
            building=source_of(building).id if (building := element.getparent()) is not None else "",
            declared_heated=_HEATED.get(word(element, "conditionType")),
        )


def _size(document: Document, space: Element, tag: str, factors: dict[str, float], default: float | None) -> float:
    """0 where the geometry has to give it."""
    stated = document.measure(space, tag, factors, default) or 0.0
    if stated < 0:
        document.defects.append(unusable_value(document.source(space), tag, document.text_of(space, tag)))
    return max(stated, 0.0)


def _north(document: Document) -> float | None:
    element = next(document.everywhere("CADModelAzimuth"), None)
    if element is None:
        return None
    if (bearing := finite_number(element.text)) is None and (element.text or "").strip():
        document.defects.append(unusable_value(document.source(element), "CADModelAzimuth", element.text))
    return bearing


def _volume(document: Document, space: Element, by_geometry: float) -> float:
    stated = _size(document, space, "Volume", units.VOLUME, document.volume)
    if not stated:
        return by_geometry
    if by_geometry and stated > by_geometry * _VOLUME_SLACK:
        why = text("не вмещается в поверхности помещения", "it does not fit within the space's surfaces")
        document.defects.append(
            unusable_value(document.source(space), "Volume", document.text_of(space, "Volume"), why)
        )
        return by_geometry
    return stated


def _note_missing_sides(document: Document, surfaces: Surfaces, space: str, source: Source, zone: str) -> None:
    missing = surfaces.missing_sides(space)
    if len(missing) == len(_SIDES):
        cause = text("у помещения нет ни одной поверхности", "the room has no surface at all")
        document.defects.append(Defect("model-room-without-body", cause, (source,), zone=zone))
    elif missing:
        cause = text(
            "у помещения нет {sides}", "the room has no {sides}", sides=joined(_SIDES[side] for side in missing)
        )
        document.defects.append(Defect("model-open-boundary", cause, (source,), zone=zone))
    elif area := surfaces.unclosed_area(space):
        cause = text("часть стен помещения не выгружена", "some of the room's walls are missing")
        document.defects.append(Defect("model-open-boundary", cause, (source,), area, zone))
