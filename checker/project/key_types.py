"""Typed keys of the project file. keys.py declares one for each field of the schema."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from teplolint.checker.project.schema import ProjectEntries
from teplolint.checker.values.notes import Key

EntryT = TypeVar("EntryT")
ValueT = TypeVar("ValueT", covariant=True)


class ProjectKey(Generic[ValueT]):
    """One place in the project file, such as building.n50: its `path`, and a function that reads its value."""

    def __init__(self, read: Callable[[ProjectEntries], ValueT | None], path: Key = ()) -> None:
        self.read = read
        self.path = path

    def __set_name__(self, namespace: Any, name: str) -> None:
        self.path = (*namespace.SECTION, name)

    @property
    def name(self) -> str:
        """The last word of the path, as the user types it."""
        return self.path[-1]


class EntryKey(Generic[EntryT, ValueT]):
    """A key that any named material, construction or zone may have, such as a zone's temperature."""

    section: Key
    name: str

    def __init__(self, read: Callable[[EntryT], ValueT | None]) -> None:
        self.read = read

    def __set_name__(self, namespace: Any, name: str) -> None:
        self.section, self.name = namespace.SECTION, name

    def path_for(self, entry_name: str) -> Key:
        """Return the key's path under one name, such as zones, «Гараж», temperature."""
        return *self.section, entry_name, self.name
