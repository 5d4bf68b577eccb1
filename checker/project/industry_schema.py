"""What the project file may say of workshops and farm buildings."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from teplolint.checker.project.field_types import AirTemperature, DecimalNumber, Entry, Flag, Folded, Humidity, Positive
from teplolint.common.i18n import text
from teplolint.common.name_matching import fold
from teplolint.common.yaml_file import InvalidValue

Distance = Annotated[DecimalNumber, Field(ge=0.1, le=200)]
SaltHumidity = Annotated[DecimalNumber, Field(ge=5, le=100)]


class Limits(Entry):
    """Figures from the tables of SNiP II-3-79* that its guides only refer to."""

    drop: Annotated[DecimalNumber, Field(ge=0.5, le=20)] | None = None
    resistance: Annotated[DecimalNumber, Field(ge=0.1, le=10)] | None = None
    absorption: Annotated[DecimalNumber, Field(ge=5, le=40)] | None = None
    leakage: Annotated[DecimalNumber, Field(ge=0.1, le=100)] | None = None


class Vent(Entry):
    """The air's way through a ventilated cavity in summer."""

    length: Annotated[DecimalNumber, Field(gt=0, le=200)]
    speed: Annotated[DecimalNumber, Field(ge=0, le=10)] | None = None
    film: Annotated[DecimalNumber, Field(ge=0.5, le=50)] | None = None


class Heater(Entry):
    """A heater under the whole width of a window. `area` is its surface for each metre of that width."""

    temperature: Annotated[DecimalNumber, Field(ge=25, le=200)]
    area: Annotated[DecimalNumber, Field(gt=0, le=20)]
    height: Annotated[DecimalNumber, Field(gt=0, le=2)]


def _as_sizes(raw: Any) -> Any:
    return re.split(r"\s*[-+x×х;]\s*|,\s+", fold(raw)) if isinstance(raw, str) else raw


def _require_panes_and_gaps(sizes: tuple[float, ...]) -> tuple[float, ...]:
    if len(sizes) not in (1, 3, 5) or min(sizes) < 1 or max(sizes[::2]) > 30:
        raise InvalidValue(
            text(
                "нужны миллиметры от одного до трёх стёкол и прослоек между ними, например 4-15-4",
                "the millimetres of one to three panes and the gaps between them are needed, such as 4-15-4",
            )
        )
    return sizes


Panes = Annotated[
    tuple[Annotated[DecimalNumber, Field(le=1000)], ...],
    BeforeValidator(_as_sizes, json_schema_input_type=list[float] | str | float),
    AfterValidator(_require_panes_and_gaps),
]


class Livestock(Entry):
    """How the animals are kept in summer."""

    pasture: Flag | None = None
    summer_excess: Annotated[DecimalNumber, Field(ge=0, le=15)] | None = None
    summer_humidity: Humidity | None = None

    @model_validator(mode="after")
    def _is_housed_or_grazed(self) -> Self:
        if self.pasture:
            self._refuse_together("pasture", "summer_excess", "summer_humidity")
        return self


class Delivery(Entry):
    """Cold material brought into a room. `mass` arrives every hour, and stays for `hours`."""

    kind: Annotated[Literal["metal", "solid", "bulk", "clothing"], Folded]
    mass: Positive
    heat_capacity: Annotated[DecimalNumber, Field(ge=100, le=5000)]
    temperature: AirTemperature | None = None
    hours: Annotated[int, Field(ge=1)] = 1


class Vehicles(Entry):
    """Cold vehicles that enter a room."""

    mass: Annotated[DecimalNumber, Field(ge=50, le=1e6)]
    per_hour: Positive


class WetSurface(Entry):
    """An open water surface that evaporates into a room."""

    area: Positive
    temperature: Annotated[DecimalNumber, Field(gt=0, le=100)]
    air_speed: Annotated[DecimalNumber, Field(ge=0, le=10)]
    pressure: Annotated[DecimalNumber, Field(ge=50, le=110)] | None = None
