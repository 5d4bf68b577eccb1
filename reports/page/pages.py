"""Fills in the templates."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from teplolint.checker.result import Result
from teplolint.common.i18n import Wording, number, text
from teplolint.common.units import UNITS
from teplolint.reports import heat_paths, ranking, wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.page import cards
from teplolint.reports.page import layer_diagram as section
from teplolint.reports.page import viewer_data as scene
from teplolint.reports.writers.subscripts import pieces

if TYPE_CHECKING:
    from teplolint.checker.project.section_file import SolvedSection

_HERE = Path(__file__).parent
_SCRIPTS = ("vendor/three.min.js", "templates/viewer.js", "templates/report.js")
_MOST_ELEMENTS = 200


def report_page(result: Result, options: ReportOptions) -> str:
    script = "\n".join((_HERE / name).read_text("utf-8") for name in _SCRIPTS)
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    links = {id(model): f"#model-{n}" for n, model in enumerate(result.models, 1)}
    template = _environment(options).get_template("report.html")
    return template.render(result=result, script=Markup(script), digest=digest, links=links)


def index_page(result: Result, options: ReportOptions, links: Mapping[int, str] | None = None) -> str:
    """`links` lead from the `id` of each model to its own page."""
    return _environment(options).get_template("index.html").render(result=result, links=links or {})


def _environment(options: ReportOptions) -> Environment:
    def formula(written: Wording) -> Markup:
        parts = (
            f"<{place}>{escape(words)}</{place}>" if place else escape(words)
            for words, place in pieces(options.say(written))
        )
        return Markup("".join(parts))

    def isotherms(solved: SolvedSection) -> Markup:
        from teplolint.reports.isotherms import as_svg

        return Markup(as_svg(solved, options))

    environment = Environment(
        loader=FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    environment.filters.update(say=options.say, formula=formula, isotherms=isotherms, identity=id)
    environment.globals.update(
        wording=wording,
        ranking=ranking,
        heat_paths=heat_paths,
        cards=cards,
        scene=scene,
        section=section,
        number=number,
        units=UNITS,
        t=lambda ru, en: options.say(text(ru, en)),
        language=options.language,
        most_elements=_MOST_ELEMENTS,
        version=version("teplolint"),
    )
    return environment
