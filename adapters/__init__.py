"""A model file in, an envelope graph out. No norm is known here."""

from __future__ import annotations

from pathlib import Path

from teplolint.adapters.container import unpack
from teplolint.checker.envelope import Envelope, ReadOptions
from teplolint.ruleset.errors import InputError
from teplolint.ruleset.files import marked_encoding
from teplolint.ruleset.text import text


def read_model(path: Path, options: ReadOptions) -> Envelope:
    """The content decides the format, not the extension. Each adapter's libraries load only when it is used."""
    data = unpack(path)
    head = data[:4096].decode(marked_encoding(data) or "latin-1", "ignore").lstrip()
    if head.startswith("<"):
        from teplolint.adapters.gbxml.reader import read_gbxml

        return read_gbxml(path, data, options)
    if "ISO-10303-21" in head.upper():
        from teplolint.adapters.ifc.reader import read_ifc

        return read_ifc(path, data, options)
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
