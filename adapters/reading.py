"""Chooses the adapter for a file by its content."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from teplolint.adapters import cache
from teplolint.adapters.archives import unpack
from teplolint.adapters.isolation.job import IfcJob
from teplolint.checker.model.envelope import Envelope, ReadOptions
from teplolint.common.errors import InputError
from teplolint.common.files import marked_encoding
from teplolint.common.i18n import text

if TYPE_CHECKING:
    from teplolint.adapters.gbxml.document import Document

_Finish = Callable[[ReadOptions], list[Envelope]]
_begun: dict[Path, Future[_Finish]] = {}


def read_model(path: Path, options: ReadOptions) -> Envelope:
    """All that the file holds, as one building."""
    return read_merged([path], options)


def read_merged(paths: Sequence[Path], options: ReadOptions) -> Envelope:
    """One building that may be spread over several IFC files."""
    return _begin(paths, is_whole=True)(options)[0]


def read_buildings(path: Path, options: ReadOptions) -> list[Envelope]:
    """One for each building of the file. Each may still hold the rooms of its neighbours."""
    begun = _begun.pop(path, None)
    if begun and not begun.done():
        options.meanwhile()
    return (begun.result() if begun else _begin([path], is_whole=False))(options)


@contextmanager
def head_start(path: Path) -> Iterator[None]:
    """Parses on another core the file that `read_buildings` will be asked for, while the rules are loaded."""
    if cache.is_on():
        # Reading many small files takes far longer beside a thread that is importing.
        cache.program_digest()
    with ThreadPoolExecutor(1) as thread:
        _begun[path] = thread.submit(_begin, [path], is_whole=False)
        try:
            yield
        finally:
            _begun.pop(path, None)


def _begin(paths: Sequence[Path], *, is_whole: bool) -> _Finish:
    """The part that needs no project file. Each adapter's libraries load only when it is used."""
    files = [(path, unpack(path)) for path in paths]
    others = [path for path, data in files if not _is_ifc(path, data)]
    if not others:
        return IfcJob(files, is_whole=is_whole).envelopes
    if files[1:]:
        raise InputError.at(others[0], text("объединять можно только IFC", "only IFC files can be merged"))
    from teplolint.adapters.gbxml.document import Document

    return partial(_from_gbxml, Document(*files[0]), is_whole)


def _from_gbxml(document: Document, is_whole: bool, options: ReadOptions) -> list[Envelope]:
    from teplolint.adapters.gbxml import reader

    return [reader.read_whole(document, options)] if is_whole else reader.read_buildings(document, options)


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
