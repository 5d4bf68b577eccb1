"""Gets the model's bytes out of a plain, zipped or gzipped file."""

from __future__ import annotations

import gzip
import io
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import IO

from teplolint.common.errors import InputError
from teplolint.common.files import MOST_BYTES, read_bytes
from teplolint.common.i18n import listed, text

_KEPT_UNMEASURED = 128 * 1024**2


def unpack(path: Path) -> bytes:
    data = read_bytes(path)
    try:
        if data.startswith(b"\x1f\x8b"):
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
                return _limited(stream, path)
        if data.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(_only_model(archive, path)) as member:
                return _limited(member, path)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError) as error:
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
    if archive.getinfo(models[0]).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # The other methods unpack a whole block at once, however large.
        raise InputError.at(
            path,
            text("архив сжат не методом Deflate; распакуйте его", "the archive is not packed by Deflate; unpack it"),
        )
    return models[0]


def _limited(stream: IO[bytes] | gzip.GzipFile, path: Path) -> bytes:
    """Anything large is measured before it is kept, so a bomb fills no memory."""
    head = stream.read(_KEPT_UNMEASURED)
    if len(head) < _KEPT_UNMEASURED:
        return head
    del head
    if stream.seek(MOST_BYTES + 1) > MOST_BYTES:
        size = MOST_BYTES >> 20
        raise InputError.at(
            path, text("после распаковки больше {size} МБ", "more than {size} MB when unpacked", size=size)
        )
    stream.seek(0)
    return stream.read()
