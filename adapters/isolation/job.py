"""One reading of IFC files: from the cache if that holds it, or else by a reading process."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from msgspec.structs import replace

from teplolint.adapters import cache
from teplolint.adapters.isolation.process import ReadingProcess, WorkerDied
from teplolint.adapters.isolation.spawn import dismiss_if_needless
from teplolint.adapters.serialization import deserialize, serialize
from teplolint.adapters.values import finite_number
from teplolint.checker.model.envelope import Envelope, ReadOptions
from teplolint.common.errors import InputError
from teplolint.common.i18n import Text, text

# Seconds for any one stage.
_LEAST_PATIENCE, _PATIENCE_PER_MEGABYTE = 60, 20
_PATIENCE_VARIABLE = "TEPLOLINT_TIMEOUT"


class IfcJob:
    """Parsing begins as soon as the job is made, before the project file has been read."""

    def __init__(self, files: Sequence[tuple[Path, bytes]], *, is_whole: bool) -> None:
        self._files, self._is_whole = files, is_whole
        # Findings and messages quote the paths.
        request = serialize((is_whole, [path for path, _ in files]))
        self._key = cache.key_of([request, *(data for _, data in files)]) if cache.is_on() else None
        self._entry = cache.load(self._key) if self._key else None
        self._process = None if self._entry else ReadingProcess.opening(files)
        if self._entry:
            dismiss_if_needless()

    def envelopes(self, options: ReadOptions) -> list[Envelope]:
        if self._entry:
            with suppress(ValueError, TypeError):
                ground_level, answers, content = deserialize(self._entry)
                if ground_level == options.ground_level and all(
                    options.is_room(names) == own for names, own in answers
                ):
                    return list(deserialize(content))
        asked: dict[tuple[str, ...], bool | None] = {}
        content = self._read(
            replace(options, is_room=lambda names: asked.setdefault(tuple(names), options.is_room(names)))
        )
        if self._key:
            cache.store(self._key, serialize((options.ground_level, list(asked.items()), content)))
        return list(deserialize(content))

    def _read(self, options: ReadOptions) -> bytes:
        process, self._process = self._process or ReadingProcess.opening(self._files), None
        try:
            return process.read(options, is_whole=self._is_whole, patience=self._patience)
        except WorkerDied as error:
            if error.code is not None and not options.one_by_one:
                # Built one by one, the elements tell which of them brings the kernel down.
                return self._read(replace(options, one_by_one=True))
            raise InputError.at(self._files[0][0], self._cause(error)) from None

    @property
    def _patience(self) -> float:
        stated = finite_number(os.environ.get(_PATIENCE_VARIABLE))
        megabytes = sum(len(data) for _, data in self._files) / 1024**2
        return (
            min(stated, 1e6) if stated and stated > 0 else round(_LEAST_PATIENCE + _PATIENCE_PER_MEGABYTE * megabytes)
        )

    def _cause(self, error: WorkerDied) -> Text:
        if error.code is None:
            return text(
                "чтение остановлено: {stage} длится дольше {seconds} с; больший срок задаёт {variable}",
                "reading was stopped: {stage} took more than {seconds} s; {variable} allows more",
                stage=error.stage,
                seconds=self._patience,
                variable=_PATIENCE_VARIABLE,
            )
        return text(
            "IfcOpenShell аварийно завершился (код {code}) на шаге: {stage}; модель повреждена или не хватило памяти",
            "IfcOpenShell crashed (code {code}) while {stage}; the model is faulty, or memory ran out",
            code=error.code,
            stage=error.stage,
        )
