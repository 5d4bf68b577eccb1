"""What `teplolint field` prints about the temperature field of a section."""

from __future__ import annotations

from collections.abc import Iterator

from teplolint.checker.physics.temperature_field import Surface
from teplolint.checker.project.section_file import SolvedSection
from teplolint.common.i18n import Text, joined, number, text
from teplolint.reports.isotherms import as_svg
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import SCHEMA_VERSION, dumps, json_number

_NOT_CONVERGED = text(
    "Результат ещё менялся на самой мелкой сетке; упростите сечение.",
    "The result still changed on the finest grid; simplify the section.",
)


def as_json(section: SolvedSection, _options: ReportOptions) -> str:
    """Return the heat flow, the transmittance and the temperatures of each surface and named point, as JSON."""
    return dumps(
        {
            "schema": SCHEMA_VERSION,
            "path": str(section.path),
            "geometry": "axisymmetric" if section.is_axisymmetric else "plane",
            "converged": section.has_converged,
            "flow": json_number(section.flow),
            "transmittance": json_number(section.transmittance),
            "inner": _surface_json(section.inner, section),
            "surfaces": {name: _surface_json(surface, section) for name, surface in section.surfaces.items()},
            "points": {name: json_number(temperature) for name, temperature in section.points.items()},
        }
    )


def _surface_json(surface: Surface, section: SolvedSection) -> dict[str, object]:
    return {
        "flow": json_number(surface.flow) if section.field.has_finite_flow else None,
        "coldest": json_number(surface.coldest),
        "coldest_at": [json_number(coordinate) for coordinate in surface.coldest_at],
    }


def as_text(section: SolvedSection, options: ReportOptions) -> str:
    """Return the section's path, and under it a line for each result."""
    lines = [options.say(str(section.path))]
    lines += [f"  {options.say(phrase)}" for phrase in _result_phrases(section)]
    return "\n".join(lines) + "\n"


def _result_phrases(section: SolvedSection) -> Iterator[Text]:
    # An axisymmetric section is a point thermal bridge. A plane one is linear, so its results are per metre.
    if section.is_axisymmetric:
        flow_unit = text("Вт", "W")
        transmittance_symbol = "χ"
        transmittance_unit = text("Вт/°C", "W/K")
    else:
        flow_unit = text("Вт/м", "W/m")
        transmittance_symbol = "ψ"
        transmittance_unit = text("Вт/(м·°C)", "W/(m·K)")
    if section.flow is not None:
        flow = number(section.flow, 3)
        yield text("Тепловой поток: {flow} {unit}", "Heat flow: {flow} {unit}", flow=flow, unit=flow_unit)
    if section.transmittance is not None:
        yield joined([transmittance_symbol, "=", number(section.transmittance, 4), transmittance_unit], " ")
    x, y = section.inner.coldest_at
    yield text(
        "Самая холодная точка внутренней поверхности: {t} °C при x = {x} м, y = {y} м",
        "The coldest point of the inner surface: {t} °C at x = {x} m, y = {y} m",
        t=number(section.inner.coldest, 2),
        x=number(round(x, 4)),
        y=number(round(y, 4)),
    )
    for name, temperature in section.points.items():
        yield text("{name}: {t} °C", "{name}: {t} °C", name=name, t=number(temperature, 2))
    if not section.has_converged:
        yield _NOT_CONVERGED


FORMATS = {"text": as_text, "json": as_json, "svg": as_svg}
