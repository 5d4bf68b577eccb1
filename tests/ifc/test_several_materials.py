"""An element with several material associations is read by its layers, in whichever order they are stored."""

import pytest
from generator.ifc_writer import IfcWriter, rectangle
from helpers import ROOF, envelope_of, layers_of, saved, shell


@pytest.mark.parametrize("are_layers_first", [True, False])
def test_a_lone_material_does_not_hide_the_layers(tmp_path, are_layers_first):
    writer = IfcWriter("Дом")
    writer.room("Комната", rectangle(0, 0, 6, 4), 0, 3)
    shell(writer, roof=None)
    roof = writer.slab(ROOF, rectangle(0, 0, 6, 4), 3)
    writer.associate(roof, writer.material("Битум", 0.27))
    first, second = roof.HasAssociations
    if first.RelatingMaterial.is_a("IfcMaterial") == are_layers_first:
        first.RelatingMaterial, second.RelatingMaterial = second.RelatingMaterial, first.RelatingMaterial
    assert layers_of(envelope_of(saved(writer, tmp_path)), "roof") == {(("Бетон", 0.2), ("Вата", 0.3))}
