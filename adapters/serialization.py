"""Envelopes as MessagePack, for the way from the reading process and for the cache.

Only the plain records listed here can come out of it, so what is loaded is never executed.
"""

from __future__ import annotations

from collections.abc import Callable
from inspect import signature
from pathlib import Path
from typing import Any

import msgpack
from msgspec.structs import astuple

from teplolint.checker.model.construction import Construction, ElementLayers, Layer, Material, Transmittance
from teplolint.checker.model.envelope import Boundary, Declared, DeclaredValues, Envelope, Inventory, Zone
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.errors import Diagnostic
from teplolint.common.i18n import Number, Text

_RECORDS: tuple[Any, ...] = (
    *(Assumption, Boundary, DeclaredValues, Diagnostic, Construction, Declared, Defect, Inventory),
    *(Layer, Material, Number, ElementLayers, Source, Text, Transmittance, Zone),
)
_ENVELOPE_KEYS = tuple(signature(Envelope).parameters)
# A key that no mapping of a record has.
_MARK = 0


def _of_envelope(envelope: Envelope) -> tuple[Any, ...]:
    return tuple(list(envelope.zones.values()) if key == "zones" else getattr(envelope, key) for key in _ENVELOPE_KEYS)


_TAKEN_APART: dict[type, tuple[str, Callable[[Any], tuple[Any, ...]]]] = {
    **{kind: (kind.__name__, astuple) for kind in _RECORDS},
    Envelope: ("Envelope", _of_envelope),
    type(Path()): ("Path", lambda path: (str(path),)),
    set: ("set", lambda members: (sorted(members),)),
}
_BUILDERS: dict[str, Callable[..., Any]] = {
    **{kind.__name__: kind for kind in _RECORDS},
    "Envelope": lambda *values: Envelope(**dict(zip(_ENVELOPE_KEYS, values, strict=True))),
    "Path": Path,
    "set": set,
}


def serialize(value: object) -> bytes:
    """A record that many others share is written once, and referred to by its number."""
    numbers: dict[int, int] = {}

    def taken_apart(record: Any) -> object:
        if id(record) in numbers:
            return {_MARK: (numbers[id(record)],)}
        if type(record).__module__ == "numpy":
            return record.tolist()
        name, values = _TAKEN_APART[type(record)]
        numbers[id(record)] = number = len(numbers)
        return {_MARK: (number, name, *values(record))}

    return bytes(msgpack.packb(value, default=taken_apart, unicode_errors="surrogatepass"))


def deserialize(data: bytes) -> Any:
    """Lists come back as tuples. Raises ValueError on anything that `packed` did not write."""
    built: dict[int, object] = {}

    def put_together(mapping: dict[Any, Any]) -> object:
        if (row := mapping.get(_MARK)) is None:
            return mapping
        if len(row) > 1:
            built[row[0]] = _BUILDERS[row[1]](*row[2:])
        return built[row[0]]

    try:
        return msgpack.unpackb(
            data, object_hook=put_together, use_list=False, strict_map_key=False, unicode_errors="surrogatepass"
        )
    except (LookupError, TypeError, AttributeError, msgpack.UnpackException) as error:
        raise ValueError(str(error)) from error
