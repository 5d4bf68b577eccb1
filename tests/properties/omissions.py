"""The ways in which information goes missing from a plainly exported model. Every GlobalId stays as it was."""

import random
from functools import partial

import ifcopenshell
import ifcopenshell.api.root
from properties.exports import WEDGE_NAME


def _outer_wall(model, building, chance):
    return chance.choice([wall for wall in model.by_type("IfcWall") if wall.Name == building.wall.name])


def _roof(model, building, chance):
    """Return a slope, or the wedge if that is what insulates the roof."""
    name = WEDGE_NAME if building.taper else building.roof.name
    return chance.choice([slab for slab in model.by_type("IfcSlab") if slab.Name == name])


def _any_slab_or_partition(model, building, chance):
    outer = (building.wall.name, building.roof.name, WEDGE_NAME)
    return chance.choice(
        [each for each in model.by_type("IfcSlab") + model.by_type("IfcWall") if each.Name not in outer]
    )


def _one_room(model, building, chance):
    ifcopenshell.api.root.remove_product(model, chance.choice(model.by_type("IfcSpace")))


def _all_rooms(model, building, chance):
    for room in model.by_type("IfcSpace"):
        ifcopenshell.api.root.remove_product(model, room)


def _conductivity(model, building, chance):
    material = chance.choice([building.wall.layers[-1], *building.wall.layers, *building.roof.layers]).material
    (properties,) = [each for each in model.by_type("IfcMaterialProperties") if each.Material.Name == material]
    model.remove(properties)


def _materials(pick, model, building, chance):
    (association,) = pick(model, building, chance).HasAssociations
    model.remove(association)


def _body(pick, model, building, chance):
    pick(model, building, chance).Representation = None


def _buildable_body(pick, model, building, chance):
    """Replace the body with the extrusion of an outline that encloses nothing."""
    (shape,) = pick(model, building, chance).Representation.Representations
    point = model.createIfcCartesianPoint((0.0, 0.0))
    profile = model.createIfcArbitraryClosedProfileDef("AREA", None, model.createIfcPolyline([point, point]))
    shape.RepresentationType = "SweptSolid"
    shape.Items = [model.createIfcExtrudedAreaSolid(profile, None, model.createIfcDirection((0.0, 0.0, 1.0)), 1000.0)]


OMISSIONS = {
    "one room": _one_room,
    "all rooms": _all_rooms,
    "a conductivity": _conductivity,
    "a wall's layers": partial(_materials, _outer_wall),
    "a roof's layers": partial(_materials, _roof),
    "a wall's body": partial(_body, _outer_wall),
    "a roof's body": partial(_body, _roof),
    "a floor's or a partition's body": partial(_body, _any_slab_or_partition),
    "a wall's body, unbuildable": partial(_buildable_body, _outer_wall),
    "a roof's body, unbuildable": partial(_buildable_body, _roof),
}


def omit(omission, building, path):
    """Rewrite the model at `path` without one piece of information."""
    model = ifcopenshell.open(path)
    OMISSIONS[omission](model, building, random.Random(f"{building.seed} {omission}"))
    model.write(path)
