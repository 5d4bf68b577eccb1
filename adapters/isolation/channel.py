"""Messages between the two processes. Each is a name and its values."""

from __future__ import annotations

from typing import IO, Any

from teplolint.adapters.serialization import deserialize, serialize

_SIZE_BYTES = 8


def send(stream: IO[bytes], name: str, *values: object) -> None:
    message = serialize((name, *values))
    stream.write(len(message).to_bytes(_SIZE_BYTES))
    stream.write(message)
    stream.flush()


def receive(stream: IO[bytes]) -> tuple[Any, ...]:
    """Raises EOFError once the other side has gone."""
    size = int.from_bytes(stream.read(_SIZE_BYTES))
    message = stream.read(size)
    if not size or len(message) < size:
        raise EOFError
    return tuple(deserialize(message))
