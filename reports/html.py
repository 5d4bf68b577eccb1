"""One self-contained page with the trace of every finding. It has no scripts and makes no requests."""

from __future__ import annotations

from importlib.metadata import version
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from teplolint.checker.result import Result
from teplolint.reports import heat_paths, wording
from teplolint.reports.options import ReportOptions
from teplolint.ruleset.text import number, text
from teplolint.ruleset.units import UNITS

_MOST_ELEMENTS = 200


def render(result: Result, options: ReportOptions) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["say"] = options.say
    environment.globals.update(
        wording=wording,
        heat_paths=heat_paths,
        number=number,
        units=UNITS,
        t=lambda ru, en: options.say(text(ru, en)),
        language=options.language,
        most_elements=_MOST_ELEMENTS,
        version=version("teplolint"),
    )
    return environment.get_template("report.html").render(result=result)
