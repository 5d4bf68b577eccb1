"""Our own meshes of real exports, against the geometry kernel's."""

import ifcopenshell.util.unit
import pytest
from pytest import approx

from teplolint.adapters.ifc.kernel import kernel_meshes
from teplolint.adapters.ifc.plain.products import PlainMesher
from teplolint.adapters.ifc.step_file import StepFile

MODELS = (
    "aalseth_ac24",
    "bonsai_freedom",
    "duplex_revit18",
    "freecad_office",
    "lantern_revit14_feet",
    "ru_revit_bldg1",
)


def measures(mesh):
    return [mesh.areas.sum(), mesh.volume, *mesh.low, *mesh.high, *mesh.axes.ravel()]


@pytest.mark.parametrize("name", MODELS)
def test_a_plain_solid_is_the_kernels(real_models, name):
    path = real_models / "ifc" / f"{name}.ifc"
    file = StepFile(path, path.read_bytes())
    mesher = PlainMesher(file, ifcopenshell.util.unit.calculate_unit_scale(file.model))
    ours = {own: mesh for own in file.all_of("IfcElement", "IfcSpace") if (mesh := mesher.mesh(own))}
    theirs = kernel_meshes(file.model, list(ours))
    assert len(ours) > 15
    for product, mesh in ours.items():
        assert measures(mesh) == approx(measures(theirs[product.id()]), abs=1e-3), product
