"""Finds the models in a folder."""

from __future__ import annotations

import gzip
import os
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from teplolint.common.errors import InputError, describe_os_error
from teplolint.common.files import marked_encoding
from teplolint.common.i18n import text

_MODELS = (".ifc", ".ifczip", ".ifcxml", ".gbxml", ".ifc.gz", ".gbxml.gz")
_ROOT_ELEMENT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)[\s/>]")


def models_in(folder: Path) -> list[Path]:
    """At any depth, hidden folders aside. An XML file or an archive is left out only if it is plainly something else."""
    found = sorted(path for path in _files(folder) if _may_be_a_model(path))
    if not found:
        raise InputError.at(folder, text("в папке нет моделей IFC или gbXML", "the folder holds no IFC or gbXML model"))
    return found


def _files(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        path = Path(error.filename or folder)
        raise InputError.at(path, describe_os_error(error, Path(os.devnull))) from error

    walked = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        walked.add(Path(parent).resolve())
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".") and name != "__MACOSX" and Path(parent, name).resolve() not in walked
        )
        yield from (Path(parent, name) for name in names if not name.startswith(("._", "~$")))


def _may_be_a_model(path: Path) -> bool:
    name = path.name.lower()
    try:
        if name.endswith(".zip"):
            with zipfile.ZipFile(path) as archive:
                return any(member.lower().endswith((*_MODELS, ".xml", ".zip", ".gz")) for member in archive.namelist())
        if name.endswith((".xml", ".gz")) and not name.endswith(_MODELS):
            with gzip.open(path) if name.endswith(".gz") else path.open("rb") as file:
                head = file.read(8192)
            start = head.decode(marked_encoding(head) or "latin-1", "ignore")
            root = _ROOT_ELEMENT.search(re.sub(r"<!--.*?(-->|$)", "", start, flags=re.DOTALL))
            return "ISO-10303-21" in start or (root[1].lower() in ("gbxml", "ifcxml") if root else ".xml" in name)
    except (OSError, EOFError, zipfile.BadZipFile, zlib.error):
        return True
    return name.endswith(_MODELS)
