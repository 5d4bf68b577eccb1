"""A composite wall that is written as an IfcMaterialProfileSet takes its thicknesses from its quantities."""

import pytest
from generator.ifc_writer import IfcWriter
from helpers import BRICK, WOOL, box, envelope_of, layers_of, saved


def wall_layers(folder, widths_mm, total_mm=450.0):
    writer = IfcWriter("Дом")
    file = writer.file
    outline = file.createIfcRectangleProfileDef("AREA", None, None, 1.0, 1.0)
    profiles = [
        file.createIfcMaterialProfile(name, None, writer.material(layer.material, layer.conductivity), outline)
        for name, layer in (("Component 2", WOOL), ("Component 1", BRICK))
    ]
    for wall in box(writer):
        wall.entity.HasAssociations[0].RelatingMaterial = file.createIfcMaterialProfileSet("Стена", None, profiles)
        widths = [
            file.createIfcPhysicalComplexQuantity(
                f"Component {number}", None, [file.createIfcQuantityLength("Width", None, None, width)], ""
            )
            for number, width in enumerate(widths_mm, 1)
        ]
        widths.append(file.createIfcQuantityLength("Width", None, None, total_mm))
        quantities = writer.rooted("IfcElementQuantity", "Qto_WallBaseQuantities", Quantities=widths)
        writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[wall.entity], RelatingPropertyDefinition=quantities)
    (layers,) = layers_of(envelope_of(saved(writer, folder)), "wall")
    return layers


def test_each_profile_takes_the_width_of_its_name(tmp_path):
    assert wall_layers(tmp_path, (250.0, 200.0)) == (("Кирпич", 0.25), ("Вата", 0.2))


@pytest.mark.parametrize("widths_mm", [(450.0,), (200.0, 200.0, 50.0), (450.0, 200.0)])
def test_widths_that_do_not_match_leave_one_layer_of_both_materials(tmp_path, widths_mm):
    assert [thickness for _, thickness in wall_layers(tmp_path, widths_mm)] == [0.45]
