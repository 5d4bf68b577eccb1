"""Reads the bytes of a model from an uncompressed, zipped or gzipped file."""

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

_GZIP_SIGNATURE = b"\x1f\x8b"
_ZIP_SIGNATURE = b"PK"
# Content up to this size is read at once. Larger content is measured before it is kept.
_READ_AT_ONCE_BYTES = 128 * 1024**2


def unpack(path: Path) -> bytes:
    """Return the bytes of the model in a file, unpacked if the file is a gzip or zip archive.

    The first bytes of the file tell its format, whatever its extension.
    """
    data = read_bytes(path)
    try:
        if data.startswith(_GZIP_SIGNATURE):
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
                return _read_within_limit(stream, path)
        if data.startswith(_ZIP_SIGNATURE):
            with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(_model_name(archive, path)) as stream:
                return _read_within_limit(stream, path)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError) as error:
        cause = text("архив не распаковывается: {cause}", "the archive cannot be unpacked: {cause}", cause=str(error))
        raise InputError.at(path, cause) from error
    return data


def _model_name(archive: zipfile.ZipFile, path: Path) -> str:
    """Return the name of the only model in a zip archive. XML files count only if there is no IFC file."""
    # macOS adds a "._name" file of metadata beside each file that it packs.
    names = [name for name in archive.namelist() if not PurePosixPath(name).name.startswith("._")]
    model_names = [name for name in names if name.lower().endswith(".ifc")]
    if not model_names:
        model_names = [name for name in names if name.lower().endswith((".xml", ".gbxml", ".ifcxml"))]
    if not model_names:
        raise InputError.at(path, text("в архиве нет файла .ifc или .xml", "the archive has no .ifc or .xml file"))
    if len(model_names) > 1:
        cause = text(
            "в архиве несколько моделей ({names}); распакуйте его",
            "the archive has several models ({names}); unpack it",
            names=listed(model_names),
        )
        raise InputError.at(path, cause)
    if archive.getinfo(model_names[0]).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # The other methods unpack a whole block at once, however large, so the size limit could not be kept.
        cause = text("архив сжат не методом Deflate; распакуйте его", "the archive is not packed by Deflate; unpack it")
        raise InputError.at(path, cause)
    return model_names[0]


def _read_within_limit(stream: IO[bytes] | gzip.GzipFile, path: Path) -> bytes:
    """Return the unpacked content, or raise InputError if it is larger than a model may be.

    Large content is measured by seeking, which keeps nothing, so a decompression bomb cannot fill the memory.
    """
    head = stream.read(_READ_AT_ONCE_BYTES)
    if len(head) < _READ_AT_ONCE_BYTES:
        return head
    del head
    if stream.seek(MOST_BYTES + 1) > MOST_BYTES:
        megabytes = MOST_BYTES // 1024**2
        cause = text("после распаковки больше {size} МБ", "more than {size} MB when unpacked", size=megabytes)
        raise InputError.at(path, cause)
    stream.seek(0)
    return stream.read()
