"""What the project file may say of a waiver."""

from __future__ import annotations

from datetime import date, datetime
from typing import Annotated, Any

from pydantic import BeforeValidator, PlainValidator, model_validator

from teplolint.checker.project.field_types import Entry, Folded
from teplolint.common.i18n import text
from teplolint.common.yaml_file import InvalidValue


def _as_date(raw: Any) -> date:
    for form in ("%Y-%m-%d", "%d.%m.%Y"):
        try:
            return datetime.strptime(str(raw).strip(), form).date()
        except ValueError:
            continue
    raise InvalidValue(
        text(
            "нужна дата вида 2027-03-31 или 31.03.2027, а не «{raw}»",
            "a date such as 2027-03-31 or 31.03.2027 is needed, not “{raw}”",
            raw=str(raw)[:40],
        )
    )


def _not_blank(raw: Any) -> Any:
    if isinstance(raw, str) and not raw.strip():
        raise InvalidValue(text("не может быть пустым", "it may not be blank"))
    return raw.strip() if isinstance(raw, str) else raw


NonBlank = Annotated[str, BeforeValidator(_not_blank)]


class Waiver(Entry):
    """An accepted finding and the reason. With neither a subject nor a fingerprint, it covers every finding of the
    rule.
    """

    rule: Annotated[str, Folded]
    reason: NonBlank
    subject: NonBlank | None = None
    fingerprint: Annotated[NonBlank, Folded] | None = None
    expires: Annotated[date, PlainValidator(_as_date, json_schema_input_type=str)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _has_no_blanks(cls, raw: Any) -> Any:
        """Refuse an empty key. Elsewhere it states nothing; here it would waive more findings, or waive them for ever."""
        if isinstance(raw, dict):
            for key, value in raw.items():
                if value is None:
                    raise InvalidValue(text("{key} не может быть пустым", "{key} may not be blank", key=key))
        return raw
