"""The base class of the program's records.

They are msgspec structs, because real dataclasses make a check 8 % slower. `dataclasses.asdict`, `fields` and
`replace` work on them all the same, since programs use those on results.
"""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from msgspec import Struct


@cache
def _as_dataclass(record_type: type[Struct]) -> type:
    """Return a dataclass with the same fields as the record."""
    from dataclasses import make_dataclass

    fields = [(name, Any) for name in record_type.__struct_fields__]
    return make_dataclass(
        record_type.__name__, fields, frozen=record_type.__struct_config__.frozen, eq=record_type.__struct_config__.eq
    )


class _DataclassAttribute:
    """A class attribute that `dataclasses` looks for. It is taken from the equivalent dataclass, built on first use."""

    def __set_name__(self, _owner: type, name: str) -> None:
        self._name = name

    def __get__(self, _record: object, record_type: type[Struct]) -> Any:
        return getattr(_as_dataclass(record_type), self._name)


if TYPE_CHECKING:
    from msgspec import Struct as Record
else:

    class Record(Struct):
        """A msgspec struct that the `dataclasses` module accepts as a dataclass."""

        __dataclass_fields__, __dataclass_params__ = _DataclassAttribute(), _DataclassAttribute()

        @classmethod
        def __get_pydantic_core_schema__(cls, _source: Any, _handler: Any) -> Any:
            """Make pydantic check a record by `isinstance` only, instead of building a schema of its fields."""
            from pydantic_core import core_schema

            return core_schema.is_instance_schema(cls)


__all__ = ["Record"]
