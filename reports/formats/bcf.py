"""BCF 2.1: a topic for each failure, with its elements selected and a camera on them."""

from __future__ import annotations

import math
import re
import uuid
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from teplolint.checker.model.envelope import Boundary
from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.checker.values.notes import Source
from teplolint.common.i18n import joined
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import in_the_repository, zipped

SUFFIXES = (".bcf", ".bcfzip")

_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_OID, "teplolint")
_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")
_FIELD_OF_VIEW = 50


def render(result: Result, options: ReportOptions) -> bytes:
    from lxml import etree
    from lxml.builder import E

    failures = [(model, finding) for model in result.models for finding in model.with_outcome("fail")]
    members = [("bcf.version", E.Version(E.DetailedVersion("2.1"), VersionId="2.1"))]
    for index, (model, finding) in enumerate(failures, 1):
        # The same failure keeps its topic from one run to the next.
        topic = uuid.uuid5(_NAMESPACE, ascii([in_the_repository(model.path).as_posix(), finding.fingerprint]))
        view = str(uuid.uuid5(topic, "viewpoint"))
        members.append((f"{topic}/markup.bcf", _markup(E, model, finding, (str(topic), view, index), options)))
        members.append((f"{topic}/viewpoint.bcfv", E.VisualizationInfo(*_view(E, model, finding, options), Guid=view)))
    return zipped(
        (name, etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True))
        for name, root in members
    )


def _markup(tag: Any, model: ModelResult, finding: Finding, ids: tuple[str, str, int], options: ReportOptions) -> Any:
    say, (topic, view, index) = options.say, ids
    files = dict.fromkeys(element.path or model.path for element in finding.subject.elements) or [model.path]
    return tag.Markup(
        tag.Header(*(tag.File(tag.Filename(say(path.name))) for path in files)),
        tag.Topic(
            tag.Title(say(joined([finding.rule.title, finding.subject.name], ": "))),
            tag.Priority("High" if finding.decisive and not finding.is_excused else "Low"),
            tag.Index(str(index)),
            tag.Labels(finding.rule.id),
            tag.CreationDate(f"{options.date.isoformat()}T00:00:00Z"),
            tag.CreationAuthor("teplolint"),
            tag.Description(say(joined([wording.in_full(finding), wording.setting(model)], " "))),
            Guid=topic,
            TopicType="Issue",
            TopicStatus="Closed" if finding.waiver else "Open",
        ),
        tag.Viewpoints(tag.Viewpoint("viewpoint.bcfv"), Guid=view),
    )


def _view(tag: Any, model: ModelResult, finding: Finding, options: ReportOptions) -> Iterator[Any]:
    def component(element: Source) -> Any:
        if _GLOBAL_ID.fullmatch(element.id):
            return tag.Component(IfcGuid=element.id)
        return tag.Component(tag.AuthoringToolId(options.say(element.id)))

    everything = [boundary for own in model.assemblies for boundary in own.boundaries]
    rooms = {own.zone.id for own in model.rooms if own.zone.source in finding.subject.elements}
    shown = finding.boundaries or [own for own in everything if rooms & {own.zone, own.other_side}] or everything
    is_whole = finding.subject.kind == "building"
    # A viewer has no body to select for a building, so its envelope stands in.
    elements = (
        dict.fromkeys(element for own in shown for element in own.elements) if is_whole else finding.subject.elements
    )
    yield tag.Components(
        tag.ViewSetupHints(SpacesVisible=str(finding.subject.kind == "zone").lower()),
        *([tag.Selection(*map(component, elements))] if elements else []),
        tag.Visibility(DefaultVisibility="true"),
    )
    if shown:
        names = ("CameraViewPoint", "CameraDirection", "CameraUpVector")
        vectors = (
            tag(name, *(tag(axis, f"{value + 0.0:.4f}") for axis, value in zip("XYZ", vector, strict=True)))
            for name, vector in zip(names, _camera(shown), strict=True)
        )
        yield tag.PerspectiveCamera(*vectors, tag.FieldOfView(str(_FIELD_OF_VIEW)))


def _camera(boundaries: Sequence[Boundary]) -> tuple[Any, Any, Any]:
    """From the side that the largest of them faces, a little aslant, far enough to see them all."""
    corners = np.array([point for own in boundaries for point in own.outline])
    low, high = corners.min(axis=0), corners.max(axis=0)
    x, y, z = max(boundaries, key=lambda own: round(own.area, 3)).normal
    back = np.array([x - 0.4 * y, y + 0.4 * x, 0.35] if abs(z) < 0.5 else [-0.5, -0.7, math.copysign(0.7, z)])
    back /= np.linalg.norm(back)
    distance = max(float(np.linalg.norm(high - low)) / 2, 1.0) / math.sin(math.radians(_FIELD_OF_VIEW / 2))
    up = np.array([0, 0, 1]) - back * back[2]
    return (low + high) / 2 + back * distance, -back, up / np.linalg.norm(up)
