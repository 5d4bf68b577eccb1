"""The project file: finding it, and looking up what it states about a name."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Generic, TypeVar

from msgspec import field

from teplolint.checker.model.envelope import Inventory, ReadOptions
from teplolint.checker.project.key_types import EntryKey, ProjectKey
from teplolint.checker.project.schema import ConstructionEntry, MaterialEntry, ProjectEntries, ZoneEntry
from teplolint.checker.values.notes import Key, Origin
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import Text, text
from teplolint.common.name_matching import fold, suggestion
from teplolint.common.records import Record
from teplolint.common.yaml_file import YamlFile

PROJECT_FILE_NAMES = ("teplolint.yaml", "teplolint.yml")

EntryT = TypeVar("EntryT")
ValueT = TypeVar("ValueT")
StatedT = TypeVar("StatedT", covariant=True)


class Stated(Record, Generic[StatedT], frozen=True):
    """A value from the project file, with its key and origin. Equal values compare equal, whichever lines state
    them.
    """

    value: StatedT
    key: Key
    origin: Origin

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Stated) and bool(self.value == other.value)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.value)


class NamedEntries(Generic[EntryT]):
    """The entries under `materials`, `constructions` or `zones`, each keyed by a name or a glob.

    A name outranks a glob, and a longer glob a shorter one, key by key.
    """

    def __init__(self, project: Project, name: str, entries: Mapping[str, EntryT]) -> None:
        self._project = project
        self.name = name
        self.entries = entries
        self._exact = {fold(key): key for key in entries}
        globs = sorted(
            (key for key in reversed(list(entries)) if is_glob(key)), key=_length_without_stars, reverse=True
        )
        self._globs = [(key, as_pattern(key)) for key in globs]
        self._matches: dict[tuple[str, ...], tuple[str, ...]] = {}

    def keys_for(self, names: Sequence[str]) -> tuple[str, ...]:
        """Return the entries' keys that match any of the names, the most particular first."""
        if not self.entries:
            return ()
        wanted = tuple(names)
        if wanted not in self._matches:
            folded = [fold(name) for name in names]
            exact = [self._exact[name] for name in folded if name in self._exact]
            matching = [key for key, pattern in self._globs if any(map(pattern.fullmatch, folded))]
            self._matches[wanted] = tuple(dict.fromkeys(exact + matching))
        return self._matches[wanted]

    def find(self, names: Sequence[str], pick: Callable[[EntryT], ValueT | None]) -> Stated[ValueT] | None:
        """Return what `pick` takes from the most particular matching entry in which it finds anything."""
        for key in self.keys_for(names):
            if (value := pick(self.entries[key])) is not None:
                return self._project.stated(value, self.name, key)
        return None

    def given(self, names: Sequence[str], key: EntryKey[EntryT, ValueT]) -> Stated[ValueT] | None:
        """Return the key's value from the most particular entry that matches one of the names and states it."""
        return self.find(names, key.read)

    def unmatched(self, known: Iterable[str]) -> list[Diagnostic]:
        """Return a diagnostic for each entry that matches none of the model's names."""
        names = sorted(filter(None, known))
        used = set(self.keys_for(names))
        return [
            self._project.complaint(
                (self.name, key),
                text(
                    "в модели нет такого имени{hint}", "the model has no such name{hint}", hint=suggestion(key, names)
                ),
            )
            for key in self.entries
            if key not in used
        ]


def is_glob(key: str) -> bool:
    """Return whether a name has wildcards."""
    return "*" in key or "?" in key


def _length_without_stars(glob: str) -> int:
    return len(glob.replace("*", ""))


def as_pattern(key: str) -> re.Pattern[str]:
    """Return the regular expression that matches the folded names which a glob selects."""
    # Only * and ? are special: exporters put square brackets into names.
    return re.compile(fnmatch.translate(fold(key).replace("[", "[[]")))


class Project(Record, frozen=True, eq=False, dict=True):
    """A project file; with no `file`, the empty one that stands in when there is none."""

    entries: ProjectEntries = field(default_factory=ProjectEntries)
    file: YamlFile | None = None

    @classmethod
    def read(cls, path: Path) -> Project:
        """Read and validate a project file. Raises InputError with every fault."""
        file = YamlFile.read(path)
        return cls(file.validated(ProjectEntries), file)

    @property
    def path(self) -> Path | None:
        return self.file.path if self.file else None

    @cached_property
    def materials(self) -> NamedEntries[MaterialEntry]:
        return NamedEntries(self, "materials", self.entries.materials)

    @cached_property
    def constructions(self) -> NamedEntries[ConstructionEntry]:
        return NamedEntries(self, "constructions", self.entries.constructions)

    @cached_property
    def zones(self) -> NamedEntries[ZoneEntry]:
        return NamedEntries(self, "zones", self.entries.zones)

    @property
    def read_options(self) -> ReadOptions:
        return ReadOptions(self.entries.site.ground_level, self._is_room)

    def _is_room(self, names: Sequence[str]) -> bool | None:
        """Return whether the file calls a space of these names a room, or None if it does not say."""
        # To say that a space is heated is to say that it is a room.
        stated = self.zones.find(names, lambda entry: entry.room)
        if stated is None and any(
            fold(key) in map(fold, names) and self.entries.zones[key].heated for key in self.zones.keys_for(names)
        ):
            return True
        return stated.value if stated else None

    def stated(self, value: ValueT, *key: str) -> Stated[ValueT]:
        """Return a value with the file's line at this path as its origin."""
        place = f"{self.file.path.name}:{self.file.line(key)}" if self.file else "teplolint.yaml"
        return Stated(
            value, key, Origin("project", text("{place}, {key}", "{place}, {key}", place=place, key=".".join(key)))
        )

    def maybe(self, value: ValueT | None, *key: str) -> Stated[ValueT] | None:
        """Return `stated(value)`, or None for a value that was not given."""
        return None if value is None else self.stated(value, *key)

    def given(self, key: ProjectKey[ValueT]) -> Stated[ValueT] | None:
        """Return what the file states under the key, or None if it is silent."""
        return self.maybe(key.read(self.entries), *key.path)

    def complaint(self, key: Sequence[str | int], cause: Text) -> Diagnostic:
        """Return a diagnostic that points at the key's line."""
        return self.file.complaint(key, cause) if self.file else Diagnostic(cause)

    def error(self, key: Key, cause: Text) -> InputError:
        """Return an error that points at the key's line."""
        return InputError([self.complaint(key, cause)])

    def require_known_names(self, inventories: Sequence[Inventory]) -> None:
        """Raise InputError unless each name matches something in at least one of the models that share this file."""
        stated_materials = [
            layer.material for entry in self.entries.constructions.values() for layer in entry.layers or ()
        ]
        diagnostics = [
            *self.materials.unmatched(
                [*stated_materials, *(name for inventory in inventories for name in inventory.materials)]
            ),
            *self.constructions.unmatched(name for inventory in inventories for name in inventory.constructions),
            *self.zones.unmatched(name for inventory in inventories for name in inventory.zones),
        ]
        if diagnostics and all(inventory.is_whole for inventory in inventories):
            raise InputError(sorted(diagnostics, key=lambda diagnostic: diagnostic.line or 0))


def find_project_file(model: Path) -> Path | None:
    """Return the nearest project file beside the model or above it, in any letter case."""
    for folder in model.resolve().parents:
        try:
            candidates = sorted(path for path in folder.iterdir() if path.name.lower() in PROJECT_FILE_NAMES)
        except OSError:
            candidates = [folder / name for name in PROJECT_FILE_NAMES if _is_file(folder / name)]
        if candidates:
            return candidates[0].relative_to(Path.cwd()) if candidates[0].is_relative_to(Path.cwd()) else candidates[0]
    return None


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False
