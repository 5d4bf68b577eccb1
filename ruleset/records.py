"""The base of the program's records."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from msgspec import Struct


@cache
def _as_dataclass_fields(names: tuple[str, ...]) -> Any:
    from dataclasses import make_dataclass

    return vars(make_dataclass("Record", [(name, Any) for name in names]))["__dataclass_fields__"]


class _Fields:
    def __get__(self, _record: object, kind: type[Struct]) -> Any:
        return _as_dataclass_fields(kind.__struct_fields__)


if TYPE_CHECKING:
    from msgspec import Struct as Record
else:

    class Record(Struct):
        """A struct is defined and built several times faster than a dataclass, and `dataclasses` takes this for one."""

        __dataclass_fields__ = _Fields()

        @classmethod
        def __get_pydantic_core_schema__(cls, _source: Any, _handler: Any) -> Any:
            """Or pydantic too would take it for a dataclass, and build a schema of its fields."""
            from pydantic_core import core_schema

            return core_schema.is_instance_schema(cls)


__all__ = ["Record"]
