"""What teplolint.yaml may contain."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from teplolint.ruleset.names import fold
from teplolint.ruleset.text import text
from teplolint.ruleset.yaml_file import Refusal, Strict


def _as_number(raw: Any) -> Any:
    if not isinstance(raw, str):
        return raw
    spelled = re.sub(r"(?<=\d) (?=\d{3}\b)|(?<=^-) ", "", fold(raw)).replace(",", ".")
    return spelled if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", spelled) else raw


def _as_flag(raw: Any) -> Any:
    words = {"да": True, "истина": True, "нет": False, "ложь": False}
    return words.get(fold(raw), raw) if isinstance(raw, str) else raw


def _as_word(raw: Any) -> Any:
    return fold(raw) if isinstance(raw, str) else raw


Figure = Annotated[float, BeforeValidator(_as_number)]
Flag = Annotated[bool, BeforeValidator(_as_flag)]
Folded = BeforeValidator(_as_word)

# The limits only catch slips of the pen, such as a fraction for a percentage.
Conductivity = Annotated[Figure, Field(ge=0.003, le=500)]
AirTemperature = Annotated[Figure, Field(ge=-70, le=60)]
Humidity = Annotated[Figure, Field(ge=5, lt=100)]
Cavity = Literal["closed", "ventilated", "foil"]
UnheatedKind = Literal[
    "attic",
    "attic-tile-roof",
    "attic-roll-roof",
    "basement",
    "basement-vented",
    "basement-windows",
    "basement-above-ground",
    "basement-below-ground",
    "loggia",
    "room",
    "other",
]


class Entry(Strict):
    """Keys are read in any case, and a known key left empty states nothing."""

    @model_validator(mode="before")
    @classmethod
    def _tidy_keys(cls, raw: Any) -> Any:
        if not isinstance(raw, dict):
            return {} if raw is None else raw
        known = {fold(key): value for key, value in raw.items() if fold(key) in cls.model_fields and value is not None}
        return known | {key: value for key, value in raw.items() if fold(key) not in cls.model_fields}

    def _refuse_together(self, key: str, *others: str) -> None:
        for other in others:
            if {key, other} <= self.model_fields_set:
                raise Refusal(
                    text("задайте либо {key}, либо {other}", "state either {key} or {other}", key=key, other=other)
                )


class SiteEntry(Entry):
    city: str | None = None
    outdoor_temperature: Annotated[Figure, Field(ge=-70, le=10)] | None = None
    heating_temperature: Annotated[Figure, Field(ge=-45, le=10)] | None = None
    heating_days: Annotated[Figure, Field(gt=0, le=366)] | None = None
    humidity_zone: Annotated[Literal["dry", "normal", "humid"], Folded] | None = None
    ground_level: Annotated[Figure, Field(ge=-100, le=9000)] | None = None


class BuildingEntry(Entry):
    use: Annotated[str, Folded] | None = None
    temperature: Annotated[Figure, Field(gt=0, le=60)] | None = None
    humidity: Humidity | None = None
    single_family: Flag | None = None


class MaterialEntry(Entry):
    conductivity: Conductivity | None = None
    conductivity_a: Conductivity | None = None
    conductivity_b: Conductivity | None = None
    cavity: Annotated[Cavity, Folded] | None = None

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        self._refuse_together("conductivity", "conductivity_a", "conductivity_b")
        self._refuse_together("cavity", "conductivity", "conductivity_a", "conductivity_b")
        if (self.conductivity_a is None) != (self.conductivity_b is None):
            raise Refusal(
                text("conductivity_a и conductivity_b задаются вместе", "conductivity_a and conductivity_b go together")
            )
        return self


class ConstructionEntry(Entry):
    resistance: Annotated[Figure, Field(gt=0, le=100)] | None = None
    homogeneity: Annotated[Figure, Field(gt=0, le=1)] | None = None
    cavity: Annotated[Cavity, Folded] | None = None
    kind: Annotated[Literal["window", "skylight", "door"], Folded] | None = None

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        # A stated resistance is the reduced one, so these would be dropped without a word.
        self._refuse_together("resistance", "homogeneity", "cavity")
        return self


class ZoneEntry(Entry):
    heated: Flag | None = None
    kind: Annotated[UnheatedKind, Folded] | None = None
    temperature: AirTemperature | None = None
    humidity: Humidity | None = None
    use: Annotated[str, Folded] | None = None
    room: Flag | None = None

    @model_validator(mode="after")
    def _kind_means_unheated(self) -> Self:
        if self.heated and self.kind:
            raise Refusal(text("kind задаётся только неотапливаемой зоне", "kind is for an unheated zone only"))
        return self


class ProjectEntries(Entry):
    ruleset: str | None = None
    site: SiteEntry = Field(default_factory=SiteEntry)
    building: BuildingEntry = Field(default_factory=BuildingEntry)
    materials: dict[str, MaterialEntry] = Field(default_factory=dict)
    constructions: dict[str, ConstructionEntry] = Field(default_factory=dict)
    zones: dict[str, ZoneEntry] = Field(default_factory=dict)
