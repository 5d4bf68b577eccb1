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

SavedT = TypeVar("SavedT", bound="Saved")


class Saved(BaseModel):
    """A later release may add keys, so unknown ones are passed over."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Ends(Saved):
    min: float | None
    max: float | None

    @classmethod
    def of(cls, bounds: Bounds) -> Ends:
        low, high = (round(end, 6) + 0.0 if math.isfinite(end) else None for end in (bounds.min, bounds.max))
        return cls(min=low, max=high)

    @property
    def bounds(self) -> Bounds:
        return Bounds(-math.inf if self.min is None else self.min, math.inf if self.max is None else self.max)


def read_json(path: Path, model: type[SavedT]) -> SavedT:
    try:
        return model.model_validate(json.loads(decode(read_bytes(path), path)))
    except json.JSONDecodeError as error:
        cause = text("это не JSON: {cause}", "this is not JSON: {cause}", cause=error.msg)
        raise InputError.at(path, cause, error.lineno) from error
    except RecursionError as error:
        raise InputError.at(path, TOO_DEEP) from error
    except ValidationError as error:
        first = error.errors()[0]
        cause = text(
            "файл не того вида, записан более новой версией или повреждён: {place}: {cause}",
            "the file is of another kind, from a later release, or damaged: {place}: {cause}",
            place=".".join(map(str, first["loc"])) or "/",
            cause=first["msg"],
        )
        raise InputError.at(path, cause) from error
