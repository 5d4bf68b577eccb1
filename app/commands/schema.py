"""The command `teplolint schema`, which prints the project file's JSON Schema."""

from __future__ import annotations

import click

from teplolint.commands.console import say, show


@click.command(help=say("Напечатать JSON Schema файла проекта.", "Print the JSON Schema of the project file."))
def schema() -> None:
    from teplolint.reports.commands.schema import render

    show(render(), "json")
