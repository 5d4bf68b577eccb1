"""Chooses the adapter for a file by its content."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from teplolint.adapters.archives import unpack
from teplolint.adapters.isolation.job import IfcJob
from teplolint.checker.model.envelope import Envelope, ReadOptions
from teplolint.common.errors import InputError
from teplolint.common.files import marked_encoding
from teplolint.common.i18n import text


def read_model(path: Path, options: ReadOptions) -> Envelope:
    """Return all that the file holds, as one building."""
    return read_merged([path], options)


def read_merged(paths: Sequence[Path], options: ReadOptions) -> Envelope:
    """Return one building that may be spread over several IFC files."""
    return _read(paths, options, is_whole=True)[0]


def read_buildings(path: Path, options: ReadOptions) -> list[Envelope]:
    """Return an envelope for each building of the file. Each may still hold the rooms of its neighbours."""
    return _read([path], options, is_whole=False)


def _read(paths: Sequence[Path], options: ReadOptions, *, is_whole: bool) -> list[Envelope]:
    files = [(path, unpack(path)) for path in paths]
    gbxml_paths = [path for path, data in files if not _is_ifc(path, data)]
    if not gbxml_paths:
        return IfcJob(files, is_whole=is_whole).envelopes(options)
    if len(files) > 1:
        raise InputError.at(gbxml_paths[0], text("объединять можно только IFC", "only IFC files can be merged"))
    # Imported here, so that a check of an IFC file does not load lxml.
    from teplolint.adapters.gbxml import reader
    from teplolint.adapters.gbxml.document import Document

    document = Document(*files[0])
    return [reader.read_whole(document, options)] if is_whole else reader.read_buildings(document, options)


def _is_ifc(path: Path, data: bytes) -> bool:
    """Return True for IFC and False for gbXML, by the content and not the extension. Raises InputError for anything
    else.
    """
    head = data[:4096].decode(marked_encoding(data) or "latin-1", "ignore").lstrip()
    if head.startswith("<") or "ISO-10303-21" in head.upper():
        return not head.startswith("<")
    if not head:
        raise InputError.at(path, text("файл пуст", "the file is empty"))
    if head.startswith("version https://git-lfs"):
        raise InputError.at(
            path,
            text(
                "это указатель Git LFS, а не модель; выполните git lfs pull",
                "this is a Git LFS pointer, not a model; run git lfs pull",
            ),
        )
    raise InputError.at(path, text("это не IFC и не gbXML", "this is neither IFC nor gbXML"), 1)
