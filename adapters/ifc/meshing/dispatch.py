"""Divides the products between the fast mesher and the geometry kernel, so that both work at once."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.adapters.ifc.meshing.fast_mesher import FastMesher, suits_fast_mesher
from teplolint.adapters.ifc.meshing.hollowed_blocks import is_hollowed_block
from teplolint.adapters.ifc.meshing.kernel import KernelJob, kernel_meshes, kernel_meshes_with_openings
from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile
from teplolint.checker.values.notes import Source
from teplolint.common.i18n import Text, text
from teplolint.common.progress import announce


class MeshingJob:
    """The meshing of a file's products. Creating it runs the fast mesher and starts the kernel in the background.

    `scale` is the file's unit of length in metres. `left_to_the_kernel` lists the products that the fast mesher
    could not build. With `one_by_one` the kernel starts only in `finished` and announces each product, so that a crash
    can be traced to one of them.
    """

    def __init__(self, file: StepFile, products: Sequence[Entity], scale: float, *, one_by_one: bool) -> None:
        self._file = file
        self._products = products
        self._one_by_one = one_by_one
        self._meshes: dict[int, Mesh] = {}
        self._kernel_jobs: list[KernelJob] = []
        self.left_to_the_kernel: list[Entity] = []
        mesher = FastMesher(file, scale)
        likely_simple: list[Entity] = []
        likely_complex: list[Entity] = []
        for product in products:
            if suits_fast_mesher(product):
                likely_simple.append(product)
            else:
                likely_complex.append(product)
        # The complex products go first, so that the kernel works on them while the simple ones are meshed here.
        self._start_batch(mesher, likely_complex)
        self._start_batch(mesher, likely_simple)

    def _start_batch(self, mesher: FastMesher, products: Sequence[Entity]) -> None:
        """Mesh the products that the fast mesher can build, and hand the rest to the kernel."""
        for product in products:
            if mesh := mesher.mesh(product):
                self._meshes[product.id()] = mesh
        remaining = [product for product in products if product.id() not in self._meshes]
        self.left_to_the_kernel += remaining
        if not self._one_by_one:
            self._kernel_jobs.append(KernelJob(self._file.model, remaining))

    def wait_for_meshes(self) -> dict[int, Mesh]:
        """Wait for the kernel, and return all the meshes in world coordinates, by the product's entity id."""
        for job in self._kernel_jobs:
            self._meshes |= job.wait_for_meshes()
        if self._one_by_one:
            for product in self.left_to_the_kernel:
                announce(_progress_message(self._file.source(product)))
                self._meshes |= kernel_meshes(self._file.model, [product])
        self._cut_hollowed_blocks()
        return self._meshes

    def _cut_hollowed_blocks(self) -> None:
        """Replace the mesh of each block that openings hollow with the mesh of what they leave."""
        blocks = [
            product
            for product in self._products
            if (mesh := self._meshes.get(product.id()))
            and mesh.has_plausible_extent
            and is_hollowed_block(self._file, product, mesh)
        ]
        if not self._one_by_one:
            self._meshes |= kernel_meshes_with_openings(self._file.model, blocks)
            return
        for block in blocks:
            announce(_progress_message(self._file.source(block)))
            self._meshes |= kernel_meshes_with_openings(self._file.model, [block])


def _progress_message(product: Source) -> Text:
    return text(
        "построение тела «{name}» ({id}, строка {line})",
        "building the body of “{name}” ({id}, line {line})",
        name=product.name,
        id=product.id,
        line=product.line,
    )
