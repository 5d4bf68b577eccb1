"""Reading back the JSON files that teplolint wrote."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from teplolint.checker.values.bounds import Bounds
from teplolint.common.errors import TOO_DEEP, InputError
from teplolint.common.files import decode, read_bytes
from teplolint.common.i18n import text

SavedT = TypeVar("SavedT", bound="SavedRecord")


class SavedRecord(BaseModel):
    """The base of every record read from JSON. Unknown keys are ignored, because a later release may add some."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class SavedBounds(SavedRecord):
    """Bounds as JSON holds them. JSON has no infinity, so None stands for an unbounded end."""

    min: float | None
    max: float | None

    @classmethod
    def of(cls, bounds: Bounds) -> SavedBounds:
        """Return the bounds in their saved form, rounded to six decimals."""
        return cls(min=_saved_end(bounds.min), max=_saved_end(bounds.max))

    @property
    def bounds(self) -> Bounds:
        """The same interval, with infinities at its unbounded ends."""
        return Bounds(-math.inf if self.min is None else self.min, math.inf if self.max is None else self.max)


def _saved_end(end: float) -> float | None:
    if not math.isfinite(end):
        return None
    # Adding zero turns -0.0 into 0.0.
    return round(end, 6) + 0.0


def read_json(path: Path, record_type: type[SavedT]) -> SavedT:
    """Return the file's content as a `record_type`. Raises InputError if it is not JSON or has another structure."""
    try:
        return record_type.model_validate(json.loads(decode(read_bytes(path), path)))
    except json.JSONDecodeError as error:
        cause = text("это не JSON: {cause}", "this is not JSON: {cause}", cause=error.msg)
        raise InputError.at(path, cause, error.lineno) from error
    except RecursionError as error:
        raise InputError.at(path, TOO_DEEP) from error
    except ValidationError as error:
        first_error = error.errors()[0]
        cause = text(
            "файл не того вида, записан более новой версией или повреждён: {place}: {cause}",
            "the file is of another kind, from a later release, or damaged: {place}: {cause}",
            place=".".join(map(str, first_error["loc"])) or "/",
            cause=first_error["msg"],
        )
        raise InputError.at(path, cause) from error
