"""Gets the model's bytes out of a plain, zipped or gzipped file."""

from __future__ import annotations

import gzip
import io
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import IO

from teplolint.ruleset.errors import InputError
from teplolint.ruleset.files import read_bytes
from teplolint.ruleset.text import listed, text

MOST_UNPACKED_BYTES = 2 * 1024**3


def unpack(path: Path) -> bytes:
    data = read_bytes(path)
    try:
        if data.startswith(b"\x1f\x8b"):
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
                return _limited(stream, path)
        if data.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(_only_model(archive, path)) as member:
                return _limited(member, path)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError) as error:
        raise InputError.at(
            path, text("архив не распаковывается: {cause}", "the archive cannot be unpacked: {cause}", cause=str(error))
        ) from error
    return data


def _only_model(archive: zipfile.ZipFile, path: Path) -> str:
    names = [name for name in archive.namelist() if not PurePosixPath(name).name.startswith("._")]
    models = [name for name in names if name.lower().endswith(".ifc")] or [
        name for name in names if name.lower().endswith((".xml", ".gbxml", ".ifcxml"))
    ]
    if not models:
        raise InputError.at(path, text("в архиве нет файла .ifc или .xml", "the archive has no .ifc or .xml file"))
    if len(models) > 1:
        cause = text(
            "в архиве несколько моделей ({names}); распакуйте его",
            "the archive has several models ({names}); unpack it",
            names=listed(models),
        )
        raise InputError.at(path, cause)
    return models[0]


def _limited(stream: IO[bytes] | gzip.GzipFile, path: Path) -> bytes:
    unpacked = io.BytesIO()
    while chunk := stream.read(1 << 24):
        unpacked.write(chunk)
        if unpacked.tell() > MOST_UNPACKED_BYTES:
            size = MOST_UNPACKED_BYTES >> 20
            raise InputError.at(
                path, text("после распаковки больше {size} МБ", "more than {size} MB when unpacked", size=size)
            )
    return unpacked.getvalue()
