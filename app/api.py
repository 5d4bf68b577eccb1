"""The functions behind the commands. What a plain check does not need is loaded by the one that does."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeVar, overload

from teplolint import batch
from teplolint.adapters import read_model
from teplolint.adapters.discovery import models_in
from teplolint.checker.building.zoning import Zoning
from teplolint.checker.check import Checker
from teplolint.checker.engine.validation import validate_ruleset
from teplolint.checker.model.envelope import Envelope
from teplolint.checker.project.file import Project, find_project_file
from teplolint.checker.result import ModelResult, Result, Unreadable
from teplolint.common.errors import InputError
from teplolint.common.files import require_existing, save
from teplolint.common.i18n import Language, text
from teplolint.common.name_matching import among, fold, suggestion
from teplolint.common.optional_dependencies import missing_extra
from teplolint.reports import render_result
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers import data_files as documents
from teplolint.ruleset import material_catalogue as catalogue
from teplolint.ruleset.climate_tables import Climates, load_climates
from teplolint.ruleset.loader import DEFAULT_RULESET, Ruleset, builtin_rulesets, load_ruleset, locate_ruleset
from teplolint.ruleset.schema import Documented
from teplolint.ruleset.table_names import TableName

if TYPE_CHECKING:
    from teplolint.checker.engine.explanation import Explanation
    from teplolint.checker.engine.rule_cases import CaseRun
    from teplolint.checker.facts.energy.heat_losses import Losses
    from teplolint.checker.gate.diff import Difference
    from teplolint.checker.project.section_file import SolvedSection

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
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    advisories: str | Iterable[str] = (),
    baseline: PathLike | None = None,
    executor: Executor | None = None,
    keep_going: bool | None = None,
    progress: Callable[[int, int], None] = lambda _done, _total: None,
) -> Result:
    """Check each building of each model, and of the models in each folder; with `merge`, all the files as one building.

    The arguments outrank the project file. Raises InputError if it cannot run. With `keep_going`, which a folder or an
    executor implies, a model that cannot be checked goes to the result's `unreadable` instead, if any other can be.
    """
    given = _listed(models)
    if keep_going is None:
        keep_going = executor is not None or any(path.is_dir() for path in given)
    paths, gated = _expanded(given), _gate(Path(baseline)) if baseline else None
    settings = batch.Settings(
        _name(ruleset), city, use, climate, _rule_names(select), _rule_names(ignore), _rule_names(advisories)
    )
    groups = [tuple(paths)] if merge else [(path,) for path in paths]
    tasks = [batch.Task(own, Path(project) if project else find_project_file(own[0]), settings) for own in groups]
    order = {path: position for position, path in enumerate(paths)}
    found = sorted(
        batch.collect_results(tasks, batch.run_tasks(tasks, executor, progress)), key=lambda own: order[own.path]
    )
    checked, unreadable = (
        [own for own in found if isinstance(own, ModelResult)],
        [own for own in found if isinstance(own, Unreadable)],
    )
    if unreadable and not (keep_going and checked):
        raise _refusal(unreadable)
    result = Result(tuple(checked), tuple(unreadable))
    return gated(result) if gated else result


def write_baseline(result: Result, baseline: PathLike) -> Result:
    """Record the open findings, and give the result as it stands against them."""
    from teplolint.checker.gate.baseline import against, read_baseline, recorded

    path = Path(baseline)
    known = recorded(result, path, read_baseline(path) if path.exists() and path.stat().st_size else None)
    save(documents.dumps(known.model_dump(by_alias=True)), path)
    return against(result, known, path)


def diff(
    old: PathLike,
    new: PathLike,
    *,
    project: PathLike | None = None,
    ruleset: PathLike | None = None,
    city: str | None = None,
    use: str | None = None,
    climate: str | None = None,
    lang: Language = "en",
) -> Difference:
    """Each side is a model, a folder or a JSON report. A side with no project file of its own takes the other's."""
    from teplolint.checker.gate.diff import SavedReport, difference, read_report

    sides = [_existing(old), _existing(new)]
    models = [[] if side.suffix.lower() == ".json" else _expanded([side]) for side in sides]
    settings, projects = (
        batch.Settings(_name(ruleset), city, use, climate),
        {own: find_project_file(own) for side in models for own in side},
    )
    spare = next(filter(None, reversed(projects.values())), None)
    tasks = [
        batch.Task((own,), Path(project) if project else found or spare, settings) for own, found in projects.items()
    ]
    found = list(batch.collect_results(tasks, batch.run_tasks(tasks, None, lambda _done, _total: None)))
    if unreadable := [own for own in found if isinstance(own, Unreadable)]:
        raise _refusal(unreadable)

    def report(side: Path, paths: list[Path]) -> SavedReport:
        if not paths:
            return read_report(side)
        own = Result(tuple(model for model in found if isinstance(model, ModelResult) and model.path in paths))
        return SavedReport.model_validate_json(render(own, "json", lang))

    return difference(*map(report, sides, models))


def render_diff(found: Difference, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint diff` prints."""
    from teplolint.reports.commands.diff import FORMATS

    return _rendered(found, FORMATS, format, lang)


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
    from teplolint.checker.summary.missing_inputs import Questionnaire, entries_for
    from teplolint.reports.commands import init as project_file

    paths, loaded, blank = _expanded(map(_existing, _listed(models))), _validated(ruleset), Project()
    uses = tuple(loaded.table(TableName.USE_GROUP).rows())
    known = [
        town for town in climates(ruleset).towns if town.wind and town.monthly_vapour_pressures and town.humidity_zone
    ]
    by_cold = [town.name for town in sorted(known, key=lambda town: town.outdoor_temperature)]
    cities = [city] if city else loaded.cities[:1] or (by_cold[0], by_cold[len(by_cold) // 2])
    inspections = [Checker(blank, loaded, own, use or uses[0], climate if city else None) for own in cities]
    envelopes = [
        own for group in ([paths] if merge else [[path] for path in paths]) for own in batch.buildings(group, blank)
    ]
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
) -> Losses:
    """The design heat loss of each heated room, and of the building."""
    from teplolint.checker.facts.energy import heat_losses as losses

    path = _existing(model)
    stated = _project_for(path, project)
    inspection = batch.checker_for(stated, batch.Settings(_name(ruleset), city, use, climate))
    return losses.heat_losses(inspection.building(_envelope(path, stated), by_room=True))


def temperature_field(section: PathLike) -> SolvedSection:
    """The steady field of a section file. Needs the extra “fields”."""
    if cause := missing_extra("fields"):
        raise InputError.at(None, cause)
    from teplolint.checker.project.section_file import SectionFile

    return SectionFile(_existing(section)).solved()


def render_field(solved: SolvedSection, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint field` prints, or with svg, draws."""
    from teplolint.reports.commands.field import FORMATS

    return _rendered(solved, FORMATS, format, lang)


def validate(ruleset: PathLike) -> CaseRun:
    """Run the cases of a ruleset's own rules. Raises InputError if the ruleset itself is invalid."""
    from teplolint.checker.engine.rule_cases import run_own_cases

    return run_own_cases(_validated(ruleset))


def rules(ruleset: PathLike | None = None) -> list[Documented]:
    """Every rule of a ruleset, those about the model's own quality included."""
    return list(_validated(ruleset).documented.values())


def rule(rule_id: str, ruleset: PathLike | None = None) -> Explanation:
    """One rule, with the definitions, facts and tables that it rests on."""
    from teplolint.checker.engine.explanation import explain

    editions = map(_validated, [ruleset] if ruleset else [None, *builtin_rulesets()])
    loaded = next((own for own in editions if fold(rule_id) in own.documented), None) or _validated(ruleset)
    if fold(rule_id) not in loaded.documented:
        hint = suggestion(rule_id, loaded.documented)
        raise InputError.at(
            None, text("нет правила «{id}»{hint}", "there is no rule “{id}”{hint}", id=rule_id, hint=hint)
        )
    return explain(loaded.documented[fold(rule_id)], loaded)


@overload
def render(  # type: ignore[overload-overlap]
    result: Result, format: Literal["docx", "xlsx", "bcf"], lang: Language = "en", *, show_passes: bool = False
) -> bytes: ...
@overload
def render(result: Result, format: str = "text", lang: Language = "en", *, show_passes: bool = False) -> str: ...
def render(result: Result, format: str = "text", lang: Language = "en", *, show_passes: bool = False) -> str | bytes:
    """A report in any format of `teplolint check`: bytes for docx, xlsx and bcf, and text for the rest."""
    return render_result(result, format, ReportOptions(lang, show_passes))


def render_envelope(zoning: Zoning, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint envelope` prints."""
    from teplolint.reports.commands.envelope import as_json, as_text

    return _rendered(zoning, {"text": as_text, "json": as_json}, format, lang)


def render_losses(found: Losses, format: str = "text", lang: Language = "en") -> str:
    """What `teplolint losses` prints."""
    from teplolint.reports.commands.losses import FORMATS

    return _rendered(found, FORMATS, format, lang)


def _gate(baseline: Path) -> Callable[[Result], Result]:
    from teplolint.checker.gate.baseline import against, read_baseline

    known = read_baseline(baseline)
    return lambda result: against(result, known, baseline)


def _rendered(
    subject: _SubjectT, formats: Mapping[str, Callable[[_SubjectT, ReportOptions], str]], format: str, lang: Language
) -> str:
    if format not in formats:
        raise ValueError(f"unknown format {format!r}; choose from {', '.join(formats)}")
    return formats[format](subject, ReportOptions(lang))


def _refusal(unreadable: Iterable[Unreadable]) -> InputError:
    return InputError(list(dict.fromkeys(complaint for own in unreadable for complaint in own.error.complaints)))


def _listed(models: PathLike | Iterable[PathLike]) -> list[Path]:
    paths = [Path(model) for model in ([models] if isinstance(models, str | os.PathLike) else models)]
    if not paths:
        raise InputError.at(None, text("не указано ни одной модели", "no model is given"))
    return paths


def _expanded(paths: Iterable[Path]) -> list[Path]:
    return list(dict.fromkeys(own for path in paths for own in (models_in(path) if path.is_dir() else [path])))


def _name(ruleset: PathLike | None) -> str | None:
    return os.fspath(ruleset) if ruleset else None


def _rule_names(given: str | Iterable[str]) -> tuple[str, ...]:
    return tuple(" ".join([given] if isinstance(given, str) else given).replace(",", " ").split())


def _project_for(model: Path, project: PathLike | None) -> Project:
    return batch.read_project(Path(project) if project else find_project_file(model))


def _envelope(model: Path, project: Project) -> Envelope:
    envelope = read_model(model, project.read_options)
    project.require_known_names([envelope.inventory])
    return envelope


def _existing(model: PathLike) -> Path:
    require_existing(Path(model))
    return Path(model)


def _validated(name: PathLike | None) -> Ruleset:
    ruleset = load_ruleset(os.fspath(name or DEFAULT_RULESET))
    validate_ruleset(ruleset)
    return ruleset
