"""Checks of a small model whose constructions are changed after reading, to hold what only some exports give."""

import json

from helpers import MOSCOW, SNIP, saved
from msgspec.structs import replace

import teplolint
from teplolint.checker.check import Checker
from teplolint.checker.model.construction import Construction
from teplolint.checker.model.envelope import Envelope
from teplolint.checker.project.file import Project
from teplolint.checker.result import Result
from teplolint.ruleset.loader import load_ruleset

FILMS = 1 / 8.7 + 1 / 23
PLAIN = "constructions: {Стена: {homogeneity: 1}}\n"


def checked_with(writer, folder, kind, project=PLAIN, ruleset=SNIP, **fields):
    """Return the JSON report after the element of each boundary of this kind has been given the fields."""
    path = saved(writer, folder, project if "site:" in project else MOSCOW + project)
    stated = Project.read(folder / "teplolint.yaml")
    # The project file may name materials that the model has only after the change.
    blank = folder / "blank.yaml"
    blank.write_text(MOSCOW, encoding="utf-8")
    read = teplolint.read_envelope(path, project=blank).envelope
    boundaries = [
        replace(boundary, construction=Construction((replace(boundary.construction.parts[0], **fields),)))
        if boundary.kind == kind
        else boundary
        for boundary in read.boundaries
    ]
    envelope = Envelope(
        path,
        building=read.building,
        zones=read.zones.values(),
        boundaries=boundaries,
        ground_height=read.ground_height,
        inventory=read.inventory,
    )
    result = Checker(stated, load_ruleset(ruleset), None, None).check(envelope)
    return json.loads(teplolint.render(Result((result,)), "json", "en"))["models"][0]
