"""The base of the program's records."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from msgspec import Struct


@cache
def _as_dataclass(kind: type[Struct]) -> type:
    from dataclasses import make_dataclass

    fields = [(name, Any) for name in kind.__struct_fields__]
    return make_dataclass(kind.__name__, fields, frozen=kind.__struct_config__.frozen, eq=kind.__struct_config__.eq)


class _Borrowed:
    """An attribute of the dataclass with the same fields, which is made only if someone asks."""

    def __set_name__(self, _owner: type, name: str) -> None:
        self._name = name

    def __get__(self, _record: object, kind: type[Struct]) -> Any:
        return getattr(_as_dataclass(kind), self._name)


if TYPE_CHECKING:
    from msgspec import Struct as Record
else:

    class Record(Struct):
        """A struct is defined and built several times faster than a dataclass, and `dataclasses` takes this for one."""

        __dataclass_fields__, __dataclass_params__ = _Borrowed(), _Borrowed()

        @classmethod
        def __get_pydantic_core_schema__(cls, _source: Any, _handler: Any) -> Any:
            """Or pydantic too would take it for a dataclass, and build a schema of its fields."""
            from pydantic_core import core_schema

            return core_schema.is_instance_schema(cls)


__all__ = ["Record"]
