"""Shares the products between our own mesher and the kernel."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from teplolint.adapters.ifc.meshing.fast_mesher import FastMesher, suits_fast_mesher
from teplolint.adapters.ifc.meshing.kernel import kernel_meshes, start_meshing
from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile
from teplolint.checker.values.notes import Source
from teplolint.common.i18n import Text, text
from teplolint.common.progress import announce


class Meshing:
    """The kernel is still at work when this is made. With `one_by_one` it starts only at the end, and says on what."""

    def __init__(self, file: StepFile, products: Sequence[Entity], scale: float, *, one_by_one: bool) -> None:
        self._file, self._one_by_one = file, one_by_one
        self._meshes: dict[int, Mesh] = {}
        self._started: list[Callable[[], dict[int, Mesh]]] = []
        self.left_to_the_kernel: list[Entity] = []
        mesher, glances = FastMesher(file, scale), list(map(suits_fast_mesher, products))
        for turn in (False, True):
            batch = [own for own, is_plain in zip(products, glances, strict=True) if is_plain == turn]
            self._meshes |= {own.id(): mesh for own in batch if (mesh := mesher.mesh(own))}
            left = [own for own in batch if own.id() not in self._meshes]
            self.left_to_the_kernel += left
            self._started.append(start_meshing(file.model, [] if one_by_one else left))

    def finished(self) -> dict[int, Mesh]:
        """By entity id, in world coordinates."""
        for finish in self._started:
            self._meshes |= finish()
        for product in self.left_to_the_kernel if self._one_by_one else ():
            announce(_building(self._file.source(product)))
            self._meshes |= kernel_meshes(self._file.model, [product])
        return self._meshes


def _building(source: Source) -> Text:
    return text(
        "построение тела «{name}» ({id}, строка {line})",
        "building the body of “{name}” ({id}, line {line})",
        name=source.name,
        id=source.id,
        line=source.line,
    )
