"""Flat-faced shells meshed without the kernel, against hand arithmetic."""

import pytest
from generator.ifc_writer import IfcWriter, rectangle
from pytest import approx

from teplolint.adapters.ifc.meshing.fast_mesher import FastMesher
from teplolint.adapters.ifc.parsing.step_file import StepFile

OUTER, HOLE = rectangle(0, 0, 6, 4), rectangle(1, 1, 3, 2)


def at(ring, height):
    return [(x, y, height) for x, y in ring]


def sides(ring):
    pairs = zip(ring, [*ring[1:], ring[0]], strict=True)
    return [[[(*a, 0), (*b, 0), (*b, 3), (*a, 3)]] for a, b in pairs]


def pierced(hole):
    """A 6 × 4 × 3 m block with a 2 × 1 m shaft. Each face is a list of rings."""
    ends = [[at(OUTER, 3), at(hole, 3)], [at(OUTER[::-1], 0), at(hole[::-1], 0)]]
    return [*ends, *sides(OUTER), *sides(HOLE[::-1])]


def meshed(faces, folder):
    writer = IfcWriter("Дом", unit="m")
    file, room = writer.file, writer.room("Комната", OUTER, 0, 3)

    def bound(number, ring):
        loop = file.createIfcPolyLoop([file.createIfcCartesianPoint([*map(float, point)]) for point in ring])
        return file.create_entity("IfcFaceBound" if number else "IfcFaceOuterBound", loop, True)

    closed = file.createIfcClosedShell(
        [file.createIfcFace([bound(*numbered_loop) for numbered_loop in enumerate(face)]) for face in faces]
    )
    room.Representation.Representations[0].Items = [file.createIfcFacetedBrep(closed)]
    path = writer.save(folder / "model.ifc")
    saved = StepFile(path, path.read_bytes())
    return FastMesher(saved, 1.0).mesh(saved.all_of("IfcSpace")[0])


@pytest.mark.parametrize("hole", [HOLE[::-1], HOLE], ids=["by the schema", "as Revit winds it"])
def test_a_block_with_a_shaft(tmp_path, hole):
    mesh = meshed(pierced(hole), tmp_path)
    assert (mesh.volume, mesh.areas.sum()) == approx((22 * 3, 2 * 22 + (20 + 6) * 3))


def bent(faces):
    return [[[(6, 4, 3.5) if point == (6, 4, 3) else point for point in ring] for ring in face] for face in faces]


@pytest.mark.parametrize(
    "spoil",
    [
        lambda faces: faces[:-1],
        lambda faces: [*faces[:-1], [faces[-1][0][::-1]]],
        lambda faces: faces + faces[:1],
        bent,
    ],
    ids=["open", "flipped", "repeated", "bent"],
)
def test_a_faulty_shell_is_left_to_the_kernel(tmp_path, spoil):
    assert meshed(spoil(pierced(HOLE[::-1])), tmp_path) is None
