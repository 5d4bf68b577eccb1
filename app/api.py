"""The functions behind the commands."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from teplolint.adapters import read_buildings, read_merged, read_model
from teplolint.checker import losses
from teplolint.checker.apart import own_part
from teplolint.checker.engine.cases import CaseRun, run_own_cases
from teplolint.checker.engine.explanation import Explanation, explain
from teplolint.checker.engine.validation import validate_ruleset
from teplolint.checker.envelope import Envelope
from teplolint.checker.extras import missing_extra
from teplolint.checker.inspection import Inspection
from teplolint.checker.project import Project, find_project_file
from teplolint.checker.questionnaire import Questionnaire, entries_for
from teplolint.checker.result import ModelResult, Result
from teplolint.checker.zoning import Zoning
from teplolint.reports import envelope as envelope_report
from teplolint.reports import losses as losses_report
from teplolint.reports import project_file, render_result
from teplolint.reports.options import ReportOptions
from teplolint.ruleset import catalogue
from teplolint.ruleset.errors import InputError, describe_os_error
from teplolint.ruleset.loader import DEFAULT_RULESET, Ruleset, load_ruleset, locate_ruleset, unknown_ruleset
from teplolint.ruleset.names import among, fold, suggestion
from teplolint.ruleset.schema import Documented
from teplolint.ruleset.text import Language, text
from teplolint.ruleset.towns import Climates, load_climates

if TYPE_CHECKING:
    from teplolint.checker.section import SolvedSection

__all__ = [
    "InputError",
    "check",
    "climates",
    "draft_project",
    "heat_losses",
    "materials",
    "read_envelope",
    "render",
    "render_envelope",
    "render_field",
    "render_losses",
    "rule",
    "rules",
    "temperature_field",
    "validate",
]

PathLike = str | os.PathLike[str]
_SubjectT = TypeVar("_SubjectT")


def check(
    models: PathLike | Iterable[PathLike],
    *,
    project: PathLike | None = None,
    ruleset: PathLike | None = None,
    city: str | None = None,
    use: str | None = None,
    merge: bool = False,
    climate: str | None = None,
) -> Result:
    """Check each building of each model; with `merge`, all the files as one building.

    The arguments outrank the project file. Raises InputError if it cannot run.
    """
    paths = _paths(models)
    sharing: dict[Path | None, list[Path]] = {}
    for path in paths:
        sharing.setdefault(Path(project) if project else find_project_file(paths[0] if merge else path), []).append(
            path
        )
    results: list[ModelResult] = []
    for project_path, own in sharing.items():
        stated = Project.read(project_path) if project_path else Project()
        inspection = Inspection(stated, _ruleset_for(stated, ruleset), city, use, climate)
        results += map(inspection.check, _buildings(own, stated, merge=merge))
    return Result(tuple(sorted(results, key=lambda result: paths.index(result.path))))


def draft_project(
    models: PathLike | Iterable[PathLike],
    *,
    ruleset: PathLike | None = None,
    city: str | None = None,
    use: str | None = None,
    merge: bool = False,
    climate: str | None = None,
    lang: Language = "en",
) -> str:
    """The text of a project file with what the models lack. With no city it covers a harsh climate and a middling one."""
    paths, loaded, blank = _paths(models), _validated(ruleset), Project()
    uses = tuple(loaded.table("use_group").rows())
    known = [
        town for town in climates(ruleset).towns if town.wind and town.monthly_vapour_pressures and town.humidity_zone
    ]
    by_cold = [town.name for town in sorted(known, key=lambda town: town.outdoor_temperature)]
    cities = [city] if city else loaded.cities[:1] or (by_cold[0], by_cold[len(by_cold) // 2])
    inspections = [Inspection(blank, loaded, own, use or uses[0], climate if city else None) for own in cities]
    envelopes = _buildings(paths, blank, merge=merge)
    results = [inspection.check(envelope) for inspection in inspections for envelope in envelopes]
    form = Questionnaire(
        paths[0],
        loaded.id if locate_ruleset(loaded.id, Path()) == loaded.folder else loaded.folder.as_posix(),
        city and (inspections[0].climate.name if "," not in city else city),
        use and inspections[0].use,
        uses,
        tuple(entry for entry in entries_for(results) if city or entry.key[0] != "site"),
        tuple(dict.fromkeys(own for result in results for own in result.assumptions if own.key[:1] != ("building",))),
        climate and load_climates(fold(climate)).edition,
    )
    return project_file.render(form, ReportOptions(lang))


def materials(name: str = "") -> list[catalogue.Match]:
    """What a name, a family's id or a row's number selects in the catalogue; with none, every family."""
    found = [catalogue.select(own) for own in ([name] if name.strip() else catalogue.families())]
    if not any(found):
        cause = text(
            "название «{name}» ничего не выбирает в каталоге{hint}",
            "the name “{name}” selects nothing in the catalogue{hint}",
            name=name,
            hint=among(catalogue.suggest(name)),
        )
        raise InputError.at(None, cause)
    return list(filter(None, found))


def climates(ruleset: PathLike | None = None, *, climate: str | None = None) -> Climates:
    """The climate table of an edition, or else of a ruleset."""
    return load_climates(fold(climate) if climate else _validated(ruleset).climate)


def read_envelope(model: PathLike, *, project: PathLike | None = None) -> Zoning:
    """The model's zones and boundaries, and which zones are heated. Needs no city and no ruleset."""
    path = _existing(model)
    stated = _project_for(path, project)
    return Zoning(_envelope(path, stated), stated)


def heat_losses(
    model: PathLike,
    *,
    project: PathLike | None = None,
    ruleset: PathLike | None = None,
    city: str | None = None,
    use: str | None = None,
    climate: str | None = None,
) -> losses.Losses:
    """The design heat loss of each heated room, and of the building."""
    path = _existing(model)
    stated = _project_for(path, project)
    inspection = Inspection(stated, _ruleset_for(stated, ruleset), city, use, climate)
    return losses.heat_losses(inspection.building(_envelope(path, stated), by_room=True))


def temperature_field(section: PathLike) -> SolvedSection:
    """The steady field of a section file. Needs the extra “fields”."""
    if cause := missing_extra("fields"):
        raise InputError.at(None, cause)
    from teplolint.checker.section import Section

    return Section(_existing(section)).solved()


def render_field(solved: SolvedSection, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint field` prints, or with svg, draws."""
    from teplolint.reports.field import FORMATS

    return _rendered(solved, FORMATS, format, lang)


def validate(ruleset: PathLike) -> CaseRun:
    """Run the cases of a ruleset's own rules. Raises InputError if the ruleset itself is invalid."""
    return run_own_cases(_validated(ruleset))


def rules(ruleset: PathLike | None = None) -> list[Documented]:
    """Every rule of a ruleset, those about the model's own quality included."""
    return list(_validated(ruleset).documented.values())


def rule(rule_id: str, ruleset: PathLike | None = None) -> Explanation:
    """One rule, with the definitions, facts and tables that it rests on."""
    loaded = _validated(ruleset)
    if fold(rule_id) not in loaded.documented:
        hint = suggestion(rule_id, loaded.documented)
        raise InputError.at(
            None, text("нет правила «{id}»{hint}", "there is no rule “{id}”{hint}", id=rule_id, hint=hint)
        )
    return explain(loaded.documented[fold(rule_id)], loaded)


def render(result: Result, format: str = "text", lang: Language = "en", *, show_passes: bool = False) -> str:
    """A report in any format of `teplolint check`."""
    return render_result(result, format, ReportOptions(lang, show_passes))


def render_envelope(zoning: Zoning, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint envelope` prints."""
    return _rendered(zoning, {"text": envelope_report.as_text, "json": envelope_report.as_json}, format, lang)


def render_losses(found: losses.Losses, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint losses` prints."""
    return _rendered(found, losses_report.FORMATS, format, lang)


def _rendered(
    subject: _SubjectT, formats: Mapping[str, Callable[[_SubjectT, ReportOptions], str]], format: str, lang: Language
) -> str:
    if format not in formats:
        raise ValueError(f"unknown format {format!r}; choose from {', '.join(formats)}")
    return formats[format](subject, ReportOptions(lang))


def _paths(models: PathLike | Iterable[PathLike]) -> list[Path]:
    paths = [_existing(model) for model in ([models] if isinstance(models, str | os.PathLike) else models)]
    if not paths:
        raise InputError.at(None, text("не указано ни одной модели", "no model is given"))
    return list(dict.fromkeys(paths))


def _buildings(paths: list[Path], project: Project, *, merge: bool) -> list[Envelope]:
    options = project.read_options
    envelopes = (
        [read_merged(paths, options)] if merge else [own for path in paths for own in read_buildings(path, options)]
    )
    project.require_known_names([envelope.inventory for envelope in envelopes])
    return [own_part(envelope, project) for envelope in envelopes]


def _project_for(model: Path, project: PathLike | None) -> Project:
    path = Path(project) if project else find_project_file(model)
    return Project.read(path) if path else Project()


def _envelope(model: Path, project: Project) -> Envelope:
    envelope = read_model(model, project.read_options)
    project.require_known_names([envelope.inventory])
    return envelope


def _existing(model: PathLike) -> Path:
    path = Path(model)
    try:
        path.stat()
    except OSError as error:
        raise InputError.at(path, describe_os_error(error, path)) from error
    return path


def _validated(name: PathLike | None) -> Ruleset:
    ruleset = load_ruleset(os.fspath(name or DEFAULT_RULESET))
    validate_ruleset(ruleset)
    return ruleset


def _ruleset_for(project: Project, name: PathLike | None) -> Ruleset:
    stated = project.entries.ruleset
    if name or not stated or not project.path:
        return _validated(name)
    folder = locate_ruleset(stated, project.path.parent)
    if folder is None:
        raise project.error(("ruleset",), unknown_ruleset(stated))
    return _validated(folder)
