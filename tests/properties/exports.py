"""The ways in which exporters write one and the same building as IFC."""

import random
import re
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np
from generator.element_types import Buildup
from generator.ifc_writer import Wall
from properties.buildings import CONDUCTIVITIES, GROUND_FLOOR, PARTITION, UPPER_FLOOR, WOOL
from properties.solid_writer import BUILDING_FRAME, SolidWriter
from properties.solids import EAST, NORTH, UP, HalfSpace, Solid, between

ROOM_NAMES = ("Гостиная", "Спальня", "Детская")
WEDGE_NAME = "Уклонообразующий слой"


@dataclass(frozen=True)
class Export:
    """One way to export.

    `roof_body` is extruded along the normal, extruded profile or face set. `walls` and `roofs` are whole, per layer,
    parts, parts and body, or proxy. `rooms` are exact, tall or short.
    """

    roof_body: str = "extruded along the normal"
    square_eaves: bool = False
    walls: str = "whole"
    roofs: str = "whole"
    walls_through_storeys: bool = False
    rooms: str = "exact"
    is_shuffled: bool = False
    is_moved: bool = False


VARIANTS = {
    "plain": Export(),
    "roof as an extruded profile": Export(roof_body="extruded profile"),
    "roof as a face set": Export(roof_body="face set"),
    "square-cut eaves": Export(roof_body="extruded profile", square_eaves=True),
    "a wall per layer": Export(walls="per layer"),
    "a roof per layer": Export(roofs="per layer"),
    "walls through all storeys": Export(walls_through_storeys=True),
    "parts": Export(walls="parts", roofs="parts"),
    "parts and a body on the whole": Export(walls="parts and body", roofs="parts and body"),
    "insulation as proxies": Export(walls="proxy", roofs="proxy"),
    "rooms too tall": Export(rooms="tall"),
    "rooms too short": Export(rooms="short"),
    "shuffled records": Export(is_shuffled=True),
    "turned and offset": Export(is_moved=True),
}


def differs_from_plain(building, variant):
    """Whether the variant writes this building otherwise than the plain export does."""
    export = VARIANTS[variant]
    if export.square_eaves:
        return building.pitch > 0
    if export.walls_through_storeys:
        return building.storeys > 1
    if export.walls in ("per layer", "proxy"):
        return len(building.wall.layers) > 1
    if export.roofs == "per layer":
        return len(building.roof.layers) > 1
    return variant != "plain"


def write_ifc(building, variant, path):
    """Write the building, and return the true volume of each body by GlobalId, before openings are cut."""
    export, chance = VARIANTS[variant], random.Random(f"{building.seed} {variant}")
    position = {}
    if export.is_moved:
        position = {"turn": chance.uniform(0, 360), "origin": (chance.uniform(-5e4, 5e4), chance.uniform(-5e4, 5e4), 0)}
    writer = SolidWriter(f"Дом {building.seed}", **position)
    for storey in range(building.storeys):
        writer.storey(f"Этаж {storey + 1}", building.level(storey))
        _add_floor(writer, building, storey)
        _add_rooms(writer, building, storey, export, chance)
        if not export.walls_through_storeys:
            _add_walls(writer, building, range(storey, storey + 1), export)
        elif storey == 0:
            _add_walls(writer, building, range(building.storeys), export)
    _add_roof(writer, building, export)
    writer.save(path)
    if export.is_shuffled:
        path.write_text(_shuffled(path.read_text(encoding="ascii"), chance), encoding="ascii")
    return writer.volumes


def _give_materials(writer, product, buildup, axis="AXIS3", sense="POSITIVE"):
    """A single layer is written as a lone material, which states no thickness."""
    if len(buildup.layers) > 1:
        return writer.built_of(product, buildup, axis, sense)
    writer.associate(product, writer.material(buildup.layers[0].material, buildup.layers[0].conductivity))
    return product


def _add_layered(writer, kind, buildup, split, solid_between, frame, axis):
    """Write a wall or a slope, and return the products in which its openings are to be cut."""
    usage = ("AXIS2", "NEGATIVE") if kind == "IfcWall" else ("AXIS3", "POSITIVE")
    depths = np.cumsum([0, *(layer.thickness for layer in buildup.layers)])
    count = len(buildup.layers)

    def add(product_kind, first, stop, whole=None):
        layers = buildup.layers[first:stop]
        piece = buildup if layers == buildup.layers else Buildup(f"{buildup.name} {first + 1}", layers)
        solid = solid_between(depths[first], depths[stop])
        product = writer.product(product_kind, piece.name, solid, frame, axis, whole)
        if product_kind == "IfcSlab":
            product.PredefinedType = "ROOF"
        return _give_materials(writer, product, piece, *usage)

    if split == "per layer":
        return [add(kind, index, index + 1) for index in range(count)]
    if split == "proxy" and buildup.layers[-1].material == WOOL:
        return [add(kind, 0, count - 1), add("IfcBuildingElementProxy", count - 1, count)]
    whole = writer.product(kind, buildup.name, None, frame) if split == "parts" else add(kind, 0, count)
    if split in ("parts", "parts and body"):
        for index in range(count):
            add("IfcBuildingElementPart", index, index + 1, whole)
    return [whole]


def _add_floor(writer, building, storey):
    buildup, margin = (UPPER_FLOOR, 0) if storey else (GROUND_FLOOR, building.wall.thickness)
    bottom = building.level(storey) - buildup.thickness
    solid = Solid([*between(UP, bottom, building.level(storey)), *building.plan(margin)])
    _give_materials(writer, writer.product("IfcSlab", buildup.name, solid, (bottom * UP, EAST, UP)), buildup)


def _add_rooms(writer, building, storey, export, chance):
    ceiling = building.under_ceiling(storey)
    if export.rooms == "short":
        shortfall = chance.uniform(0.1, 0.6)
        ceiling = [side.moved(-shortfall * side.normal[2]) for side in ceiling]
    elif export.rooms == "tall":
        # A box up to the top of the slab above, or up to the ridge and so out through the slopes.
        highest = building.storey_solid(storey, 0, building.length).vertices[:, 2].max()
        ceiling = [HalfSpace(UP, highest + UPPER_FLOOR.thickness)]
    for name, bay in zip(ROOM_NAMES, building.bays, strict=False):
        writer.product("IfcSpace", f"{name} {storey + 1}", building.storey_solid(storey, *bay, ceiling))
    for (_, west), (east, _) in pairwise(building.bays):
        frame = (west * EAST + building.level(storey) * UP, NORTH, UP)
        partition = writer.product("IfcWall", PARTITION.name, building.storey_solid(storey, west, east), frame)
        _give_materials(writer, partition, PARTITION)


def _add_walls(writer, building, storeys, export):
    for index, facade in enumerate(building.facades):
        frame = (facade.start + building.level(storeys.start) * UP, facade.along, UP)
        solid_between = partial(building.wall_solid, facade, storeys)
        hosts = _add_layered(writer, "IfcWall", building.wall, export.walls, solid_between, frame, UP)
        wall = Wall(None, tuple(facade.start[:2].tolist()), tuple(facade.along.tolist()), building.wall.thickness)
        for opening in building.openings:
            if opening.facade == index and opening.storey in storeys:
                for host in hosts:
                    floor = building.level(opening.storey)
                    writer.opening(
                        replace(wall, entity=host), opening.distance, floor, opening.filling, filled=host is hosts[0]
                    )


def _slope_frame_and_axis(roof_body, facade, slope):
    """Only an extrusion along the normal is placed in the slope's plane; the rest tell the pitch by shape alone."""
    if roof_body == "face set":
        return BUILDING_FRAME, None
    if roof_body == "extruded profile":
        return BUILDING_FRAME, facade.along
    return (slope.offset * slope.normal, facade.along, slope.normal), UP


def _add_roof(writer, building, export):
    for facade, slope in zip(building.eaves_facades, building.under_roof, strict=True):
        frame, axis = _slope_frame_and_axis(export.roof_body, facade, slope)
        solid_between = partial(building.slope_solid, slope, square_eaves=export.square_eaves)
        _add_layered(writer, "IfcSlab", building.roof, export.roofs, solid_between, frame, axis)
    if building.taper:
        kind = "IfcBuildingElementProxy" if export.roofs == "proxy" else "IfcSlab"
        frame, axis = _slope_frame_and_axis(export.roof_body, building.facades[0], building.under_roof[0])
        wedge = writer.product(kind, WEDGE_NAME, building.wedge_solid(), frame, axis)
        writer.associate(wedge, writer.material(WOOL, CONDUCTIVITIES[WOOL]))


def _shuffled(text, chance):
    """Return a STEP file with its records renumbered and in another order."""
    lines = text.splitlines()
    places = [place for place, line in enumerate(lines) if line.startswith("#")]
    numbers = [lines[place].partition("=")[0] for place in places]
    renumbered = dict(zip(numbers, chance.sample(numbers, len(numbers)), strict=True))
    records = [re.sub(r"#\d+", lambda number: renumbered[number[0]], lines[place]) for place in places]
    chance.shuffle(records)
    return "\n".join([*lines[: places[0]], *records, *lines[places[-1] + 1 :], ""])
