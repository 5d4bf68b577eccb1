"""A model file in, an envelope graph out. No norm is known here."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from teplolint.adapters.container import unpack
from teplolint.checker.envelope import Envelope, ReadOptions
from teplolint.ruleset.errors import InputError
from teplolint.ruleset.files import marked_encoding
from teplolint.ruleset.text import text


def read_model(path: Path, options: ReadOptions) -> Envelope:
    """All that the file holds, as one building. Each adapter's libraries load only when it is used."""
    data = unpack(path)
    if _is_ifc(path, data):
        from teplolint.adapters.ifc.reader import read_ifc

        return read_ifc(path, data, options)
    from teplolint.adapters.gbxml.reader import read_gbxml

    return read_gbxml(path, data, options)


def read_buildings(path: Path, options: ReadOptions) -> list[Envelope]:
    """One for each building of the file. Each may still hold the rooms of its neighbours."""
    data = unpack(path)
    if _is_ifc(path, data):
        from teplolint.adapters.ifc.reader import read_ifc_buildings

        return read_ifc_buildings(path, data, options)
    from teplolint.adapters.gbxml.reader import read_gbxml_buildings

    return read_gbxml_buildings(path, data, options)


def read_merged(paths: Sequence[Path], options: ReadOptions) -> Envelope:
    """One building that is spread over several IFC files."""
    from teplolint.adapters.ifc.reader import read_ifc_files

    if len(paths) == 1:
        return read_model(paths[0], options)
    files = [(path, unpack(path)) for path in paths]
    for path, data in files:
        if not _is_ifc(path, data):
            raise InputError.at(path, text("объединять можно только IFC", "only IFC files can be merged"))
    return read_ifc_files(files, options)


def _is_ifc(path: Path, data: bytes) -> bool:
    """Or else gbXML. The content decides, not the extension."""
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
