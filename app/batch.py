"""Checks many models: finds them in folders, hands each to an executor, and gathers what comes back."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, as_completed
from datetime import date
from importlib import import_module
from pathlib import Path

from msgspec import field
from msgspec.structs import replace

from teplolint.adapters import read_buildings, read_merged
from teplolint.adapters.cache import memoizing_on_disk
from teplolint.checker.building.split_buildings import extract_building
from teplolint.checker.check import Checker
from teplolint.checker.facts.registry import facts_for
from teplolint.checker.gate.waivers import with_uses
from teplolint.checker.model.envelope import Envelope, Inventory
from teplolint.checker.project.file import Project
from teplolint.checker.result import ModelResult, Unreadable
from teplolint.checker.values.notes import DAMAGED_FILE
from teplolint.common.errors import Diagnostic, InputError, internal_error
from teplolint.common.files import require_existing
from teplolint.common.i18n import text
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset, load_ruleset, locate_ruleset, unknown_ruleset
from teplolint.ruleset.material_catalogue import identify
from teplolint.ruleset.psi_tables import typical_junctions


class Settings(Record, frozen=True):
    """What outranks the project file. Plain values only, since a task may travel to another machine."""

    ruleset: str | None = None
    city: str | None = None
    use: str | None = None
    climate: str | None = None
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    advisories: tuple[str, ...] = ()
    today: date = field(default_factory=date.today)


class Task(Record, frozen=True):
    """Several paths are the files of one building."""

    paths: tuple[Path, ...]
    project: Path | None
    settings: Settings


class TaskResult(Record, frozen=True):
    models: tuple[ModelResult, ...] = ()
    inventories: tuple[Inventory, ...] = ()
    error: InputError | None = None


def read_project(path: Path | None) -> Project:
    return Project.read(path) if path else Project()


def ruleset_for(project: Project, name: str | None) -> Ruleset:
    stated = project.entries.ruleset
    if name or not stated or not project.path:
        return load_ruleset(name) if name else load_ruleset()
    folder = locate_ruleset(stated, project.path.parent)
    if folder is None:
        raise project.error(("ruleset",), unknown_ruleset(stated))
    return load_ruleset(folder)


def checker_for(project: Project, settings: Settings) -> Checker:
    return Checker(
        project,
        ruleset_for(project, settings.ruleset),
        settings.city,
        settings.use,
        settings.climate,
        select=settings.select,
        ignore=settings.ignore,
        advisories=settings.advisories,
        today=settings.today,
    )


def buildings(paths: Sequence[Path], project: Project) -> list[Envelope]:
    options = replace(project.read_options, meanwhile=_load_geometry)
    envelopes = [read_merged(paths, options)] if paths[1:] else read_buildings(paths[0], options)
    return [extract_building(envelope, project) for envelope in envelopes]


def run_task(task: Task) -> TaskResult:
    """Whatever goes wrong is this model's alone."""
    envelopes: list[Envelope] = []
    try:
        for path in task.paths:
            require_existing(path)
        with memoizing_on_disk(task.paths[0]):
            project = read_project(task.project)
            inspection = checker_for(project, task.settings)
            _load_reference_data()
            envelopes = buildings(task.paths, project)
            return TaskResult(tuple(map(inspection.check, envelopes)), tuple(own.inventory for own in envelopes))
    except InputError as error:
        # A stated figure may seem not to fit only because the model is damaged.
        damage = [
            Diagnostic(own.cause, whole.path)
            for whole in envelopes[:1]
            for own in whole.defects
            if own.rule == DAMAGED_FILE
        ]
        return TaskResult(error=InputError([*damage, *error.complaints]))
    except Exception as error:
        return TaskResult(error=internal_error(error, task.paths[0]))


def _load_reference_data() -> None:
    """Now, while another core may be parsing the model, rather than after it."""
    typical_junctions()
    identify("")
    facts_for("building")


def _load_geometry() -> None:
    """A cached run seldom needs it, so it is otherwise loaded by the first measurement."""
    for module in (
        "teplolint.checker.geometry.ground_zones",
        "teplolint.checker.geometry.junction_detection",
        "numpy.ma",
    ):
        import_module(module)


def run_tasks(
    tasks: Sequence[Task], executor: Executor | None, progress: Callable[[int, int], None]
) -> list[TaskResult]:
    """In the order of the tasks."""
    done: dict[Task, TaskResult] = {}
    progress(0, len(tasks))
    if executor is None:
        for task in tasks:
            done[task] = run_task(task)
            progress(len(done), len(tasks))
        return list(done.values())
    futures = {executor.submit(run_task, task): task for task in tasks}
    try:
        for future in as_completed(futures):
            task = futures[future]
            try:
                done[task] = future.result()
            except Exception as error:
                cause = text(
                    "процесс проверки оборвался ({cause})",
                    "the process that checked it died ({cause})",
                    cause=type(error).__name__,
                )
                done[task] = TaskResult(error=InputError.at(task.paths[0], cause))
            progress(len(done), len(tasks))
    finally:
        for future in futures:
            future.cancel()
    return [done[task] for task in tasks]


def collect_results(tasks: Sequence[Task], done: Sequence[TaskResult]) -> Iterator[ModelResult | Unreadable]:
    """A name or a waiver in a project file has to suit only one of the models that share it."""
    sharing: dict[Path | None, list[tuple[Task, TaskResult]]] = {}
    for task, own in zip(tasks, done, strict=True):
        sharing.setdefault(task.project, []).append((task, own))
    for path, members in sharing.items():
        yield from (Unreadable(task.paths[0], own.error) for task, own in members if own.error)
        read = [(task, own) for task, own in members if not own.error]
        if not read:
            continue
        project = read_project(path)
        try:
            # The names may be those of the model that was not read.
            if len(read) == len(members):
                project.require_known_names([inventory for _, own in read for inventory in own.inventories])
        except InputError as error:
            yield from (Unreadable(task.paths[0], error) for task, _ in read)
        else:
            yield from with_uses([model for _, own in read for model in own.models], project, tasks[0].settings.today)
