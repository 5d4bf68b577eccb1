"""Reads IFC files into the envelope graph: loads and meshes each file, and builds an envelope for each building."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from teplolint.adapters.ifc.envelope_builder import EnvelopeBuilder
from teplolint.adapters.ifc.loaded_model import LoadedModel
from teplolint.adapters.ifc.parsing.integrity import explain_read_errors, parse_error_defects
from teplolint.adapters.ifc.parsing.step_file import StepFile
from teplolint.adapters.ifc.spaces.buildings import are_near, first_building
from teplolint.adapters.ifc.spaces.structure_only import STRUCTURE_ONLY, is_bare_frame
from teplolint.checker.model.envelope import Envelope, Inventory, ReadOptions
from teplolint.checker.values.notes import Source
from teplolint.common.errors import InputError
from teplolint.common.i18n import text
from teplolint.ruleset.vocabulary import property_names, vocabulary

_MOST_NAMES = 5


def preload_for_reading() -> None:
    """Load the modules and vocabularies that any reading needs, so that this can overlap with parsing the file."""
    for module in ("numpy.ma", "ifcopenshell.express.rules.IFC4"):
        with suppress(ImportError):
            import_module(module)
    property_names()
    vocabulary("rooms")


def read_whole(files: Sequence[StepFile], options: ReadOptions) -> Envelope:
    """Return all that the files hold as one building. They must share their coordinates."""
    if is_bare_frame(files):
        return _envelope_of_bare_frame(files)
    models: list[LoadedModel] = []
    for file in files:
        with explain_read_errors(file):
            models.append(LoadedModel(file, options, offset=models[0].offset if models else None))
    _require_shared_coordinates(models)
    for model in models[1:]:
        models[0].rooms.merge(model.rooms)
    with explain_read_errors(models[0].file):
        return EnvelopeBuilder(models, models[0].rooms, options).build()


def read_buildings(file: StepFile, options: ReadOptions) -> list[Envelope]:
    """Return an envelope for each building that has rooms. It includes the neighbours' adjoining rooms."""
    if is_bare_frame([file]):
        return [_envelope_of_bare_frame([file])]
    with explain_read_errors(file):
        model = LoadedModel(file, options)
        ids_with_rooms = model.rooms.building_ids
        buildings = [building for building in file.all_of("IfcBuilding") if file.source(building).id in ids_with_rooms]
        if len(buildings) < 2:
            return [EnvelopeBuilder([model], model.rooms, options, buildings[0] if buildings else None).build()]
        envelopes: list[Envelope] = []
        for building in buildings:
            rooms = model.rooms.in_and_around(file.source(building).id)
            envelopes.append(EnvelopeBuilder([model], rooms, options, building).build(is_one_of_several=True))
        return envelopes


def _envelope_of_bare_frame(files: Sequence[StepFile]) -> Envelope:
    """Return an envelope that has nothing but the reason why. No names were read, so any may be in the files."""
    file = files[0]
    with explain_read_errors(file):
        building = first_building(file)
        return Envelope(
            file.path,
            building=file.source(building) if building else Source("building", file.path.name),
            zones=(),
            boundaries=(),
            ground_height=0.0,
            inventory=Inventory(is_whole=False),
            defects=[*(defect for step_file in files for defect in parse_error_defects(step_file)), STRUCTURE_ONLY],
        )


def _require_shared_coordinates(models: Sequence[LoadedModel]) -> None:
    """Raise InputError if the geometry of one file lies apart from that of all the others."""
    meshes_by_model = {
        model: [body.mesh for body in (*model.element_bodies, *model.rooms.bodies.values())] for model in models
    }
    for model, meshes in meshes_by_model.items():
        other_meshes = [mesh for other in models if other is not model for mesh in meshes_by_model[other]]
        if meshes and other_meshes and not are_near(meshes, other_meshes).any():
            cause = text(
                "модель не касается остальных; выгрузите файлы в общих координатах",
                "the model does not touch the others; export the files in shared coordinates",
            )
            raise InputError.at(model.file.path, cause)
