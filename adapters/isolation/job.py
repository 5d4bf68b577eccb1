"""One reading of IFC files: from the cache if that holds it, or else by a reading process."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from msgspec.structs import replace

from teplolint.adapters import cache
from teplolint.adapters.isolation.process import ReadingProcess, WorkerDied
from teplolint.adapters.serialization import deserialize, serialize
from teplolint.adapters.values import finite_number
from teplolint.checker.model.envelope import Envelope, ReadOptions
from teplolint.common.errors import InputError
from teplolint.common.i18n import Text, text

# The seconds that any one stage of a reading may last.
_BASE_TIMEOUT = 60
_TIMEOUT_PER_MEGABYTE = 20
_LONGEST_TIMEOUT = 1e6
_TIMEOUT_VARIABLE = "TEPLOLINT_TIMEOUT"


class IfcJob:
    """The reading of some files, each given with its content: as one building if `is_whole`, or else building by building."""

    def __init__(self, files: Sequence[tuple[Path, bytes]], *, is_whole: bool) -> None:
        self._files = files
        self._is_whole = is_whole

    def envelopes(self, options: ReadOptions) -> list[Envelope]:
        """Return the envelopes. A cached reading is used if the project file still answers its questions the same way."""
        if not cache.is_on():
            return list(deserialize(self._read(options)))
        # The paths are part of the key, because findings and messages quote them.
        request = serialize((self._is_whole, [path for path, _ in self._files]))
        key = cache.key_of([request, *(data for _, data in self._files)])
        if entry := cache.load(key):
            with suppress(ValueError, TypeError):
                ground_level, cached_answers, content = deserialize(entry)
                same_rooms = all(options.is_room(names) == answer for names, answer in cached_answers)
                if ground_level == options.ground_level and same_rooms:
                    return list(deserialize(content))
        answers: dict[tuple[str, ...], bool | None] = {}

        def record_answer(names: Sequence[str]) -> bool | None:
            return answers.setdefault(tuple(names), options.is_room(names))

        content = self._read(replace(options, is_room=record_answer))
        cache.store(key, serialize((options.ground_level, list(answers.items()), content)))
        return list(deserialize(content))

    def _read(self, options: ReadOptions) -> bytes:
        try:
            return ReadingProcess.acquire().read(self._files, options, is_whole=self._is_whole, timeout=self._timeout)
        except WorkerDied as error:
            if error.code is not None and not options.one_by_one:
                # Meshing the elements one by one tells which of them crashes the kernel.
                return self._read(replace(options, one_by_one=True))
            raise InputError.at(self._files[0][0], self._describe(error)) from None

    @property
    def _timeout(self) -> float:
        stated = finite_number(os.environ.get(_TIMEOUT_VARIABLE))
        if stated and stated > 0:
            return min(stated, _LONGEST_TIMEOUT)
        megabytes = sum(len(data) for _, data in self._files) / 1024**2
        return round(_BASE_TIMEOUT + _TIMEOUT_PER_MEGABYTE * megabytes)

    def _describe(self, error: WorkerDied) -> Text:
        if error.code is None:
            return text(
                "чтение остановлено: {stage} длится дольше {seconds} с; больший срок задаёт {variable}",
                "reading was stopped: {stage} took more than {seconds} s; {variable} allows more",
                stage=error.stage,
                seconds=self._timeout,
                variable=_TIMEOUT_VARIABLE,
            )
        return text(
            "IfcOpenShell аварийно завершился (код {code}) на шаге: {stage}; модель повреждена или не хватило памяти",
            "IfcOpenShell crashed (code {code}) while {stage}; the model is faulty, or memory ran out",
            code=error.code,
            stage=error.stage,
        )
