"""What `teplolint field` prints."""

from __future__ import annotations

from teplolint.checker.physics.temperature_field import Surface
from teplolint.checker.project.section_file import SolvedSection
from teplolint.common.i18n import Text, joined, number, text
from teplolint.reports.isotherms import as_svg
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import SCHEMA, dumps, figure

_UNSETTLED = text(
    "Результат ещё менялся на самой мелкой сетке; упростите сечение.",
    "The result still changed on the finest grid; simplify the section.",
)


def as_json(section: SolvedSection, _options: ReportOptions) -> str:
    def surface(own: Surface) -> dict[str, object]:
        flow = figure(own.flow) if section.field.has_finite_flow else None
        return {"flow": flow, "coldest": figure(own.coldest), "coldest_at": list(map(figure, own.coldest_at))}

    return dumps(
        {
            "schema": SCHEMA,
            "path": str(section.path),
            "geometry": "axisymmetric" if section.is_axisymmetric else "plane",
            "converged": section.has_converged,
            "flow": figure(section.flow),
            "transmittance": figure(section.transmittance),
            "inner": surface(section.inner),
            "surfaces": {name: surface(own) for name, own in section.surfaces.items()},
            "points": {name: figure(temperature) for name, temperature in section.points.items()},
        }
    )


def as_text(section: SolvedSection, options: ReportOptions) -> str:
    is_round, lines = section.is_axisymmetric, list[Text]()
    if section.flow is not None:
        unit = text("Вт", "W") if is_round else text("Вт/м", "W/m")
        lines.append(
            text("Тепловой поток: {flow} {unit}", "Heat flow: {flow} {unit}", flow=number(section.flow, 3), unit=unit)
        )
    if section.transmittance is not None:
        unit = text("Вт/°C", "W/K") if is_round else text("Вт/(м·°C)", "W/(m·K)")
        lines.append(joined(["χ =" if is_round else "ψ =", number(section.transmittance, 4), unit], " "))
    x, y = (number(round(own, 4)) for own in section.inner.coldest_at)
    lines.append(
        text(
            "Самая холодная точка внутренней поверхности: {t} °C при x = {x} м, y = {y} м",
            "The coldest point of the inner surface: {t} °C at x = {x} m, y = {y} m",
            t=number(section.inner.coldest, 2),
            x=x,
            y=y,
        )
    )
    lines += (
        text("{name}: {t} °C", "{name}: {t} °C", name=name, t=number(own, 2)) for name, own in section.points.items()
    )
    lines += [] if section.has_converged else [_UNSETTLED]
    return "\n".join([options.say(str(section.path)), *(f"  {options.say(line)}" for line in lines)]) + "\n"


FORMATS = {"text": as_text, "json": as_json, "svg": as_svg}
