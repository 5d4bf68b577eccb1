"""Our own meshes of real exports, against the geometry kernel's."""

from collections import Counter

import ifcopenshell.util.unit
import pytest
from pytest import approx

from teplolint.adapters.ifc.meshing.fast_mesher import FastMesher
from teplolint.adapters.ifc.meshing.kernel import kernel_meshes
from teplolint.adapters.ifc.parsing.step_file import StepFile
from teplolint.adapters.ifc.reader import read_whole
from teplolint.checker.model.envelope import ReadOptions

MODELS = (
    "aalseth_ac24",
    "bonsai_freedom",
    "digitalhub_revit",
    "duplex_revit18",
    "freecad_office",
    "fzk_haus_ac20",
    "lantern_revit14_feet",
    "ru_renga_house_ifc4",
    "ru_revit_bldg1",
)
KINDS = ("IfcSpace", "IfcWall", "IfcSlab", "IfcColumn", "IfcBeam", "IfcWindow", "IfcDoor", "IfcOpeningElement")


def measures(mesh):
    return [mesh.areas.sum(), mesh.volume, *mesh.low, *mesh.high, *mesh.axes.ravel()]


@pytest.mark.parametrize("name", MODELS)
def test_the_fast_meshers_solids_match_the_kernels(real_models, name):
    path = real_models / "ifc" / f"{name}.ifc"
    file = StepFile(path, path.read_bytes())
    mesher = FastMesher(file, ifcopenshell.util.unit.calculate_unit_scale(file.model))
    fast_meshes = {product: mesh for product in file.all_of(*KINDS) if (mesh := mesher.mesh(product))}
    kernel_results = kernel_meshes(file.model, list(fast_meshes))
    assert len(fast_meshes) > 15
    for product, mesh in fast_meshes.items():
        assert measures(mesh) == approx(measures(kernel_results[product.id()]), abs=1e-3), product


@pytest.mark.parametrize("name", ["duplex_revit18", "fzk_haus_ac20", "multizone_ac", "pilot2_revit16"])
def test_no_area_depends_on_the_mesher(real_models, name, monkeypatch):
    def areas():
        path, totals = real_models / "ifc" / f"{name}.ifc", Counter()
        for boundary in read_whole([StepFile(path, path.read_bytes())], ReadOptions()).boundaries:
            totals[boundary.zone, boundary.other_side, boundary.kind] += boundary.area
        return dict(totals)

    fast_areas = areas()
    monkeypatch.setattr(FastMesher, "mesh", lambda *_: None)
    assert fast_areas == approx(areas(), abs=0.01)
