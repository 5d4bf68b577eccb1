"""Times whole processes side by side: python run.py benchmark [MODEL...] [--towers]

IfcTester and OpenStudio are listed too where they are installed.
"""

from __future__ import annotations

import compileall
import gzip
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import click
import psutil

HERE = Path(__file__).resolve().parent
SAMPLES = HERE.parent / "samples"
# OpenStudio's importer takes many minutes on a larger file.
LARGEST_FOR_OPENSTUDIO = 5 * 1024**2
PROJECT = "site: {{city: {city}}}\nbuilding: {{use: office}}\n"
AFTER_AN_EDIT = "the same after an edit to the project file"

OPEN = "import sys, ifcopenshell; ifcopenshell.open(sys.argv[1])"
PARSE = "import sys; from lxml import etree; etree.parse(sys.argv[1])"
MESH = """
import os, sys, ifcopenshell, ifcopenshell.geom as geom
model = ifcopenshell.open(sys.argv[1])
print(sum(1 for _ in geom.iterate(geom.settings(), model, os.cpu_count())))
"""
IMPORT = """
import sys, openstudio
assert openstudio.gbxml.GbXMLReverseTranslator().loadModel(openstudio.path(sys.argv[1])).is_initialized()
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


Case = Callable[[], Cost]


def measured(*arguments: object, cache: object = "off", accepted: tuple[int, ...] = (0,)) -> Cost:
    """The memory is the peak of the process and its children together."""
    environment, peak = {**os.environ, "TEPLOLINT_CACHE": str(cache)}, 0
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = psutil.Popen(
            [sys.executable, *map(str, arguments)], env=environment, stdout=subprocess.DEVNULL, stderr=errors
        )
        looked = start
        while process.poll() is None:
            time.sleep(0.005)
            if time.perf_counter() - looked > 0.2:
                looked = time.perf_counter()
                with suppress(psutil.Error):
                    peak = max(peak, sum(own.memory_info().rss for own in (process, *process.children(recursive=True))))
        seconds = time.perf_counter() - start
        if process.returncode not in accepted:
            errors.seek(0)
            sys.exit(errors.read().decode(errors="replace"))
    return Cost(seconds, peak / 1024**2)


def check(model: Path, folder: Path, city: str = "Москва") -> Cost:
    """Moscow starts from an empty cache, and any other city finds what that left."""
    if city == "Москва":
        shutil.rmtree(folder / "cache", ignore_errors=True)
    (folder / "project.yaml").write_text(PROJECT.format(city=city), "utf-8")
    options = ("--project", folder / "project.yaml", "--format", "json")
    return measured("-m", "teplolint", "check", model, *options, cache=folder / "cache", accepted=(0, 1, 3))


def ifc_cases(model: Path, folder: Path, with_peers: bool) -> dict[str, Case]:
    cases: dict[str, Case] = {
        "ifcopenshell.open": lambda: measured("-c", OPEN, model),
        "teplolint check": lambda: check(model, folder),
        AFTER_AN_EDIT: lambda: check(model, folder, "Омск"),
    }
    if with_peers and find_spec("ifctester"):
        cases["IfcTester, one property"] = lambda: measured("-m", "ifctester", HERE / "walls.ids", model)
    if with_peers:
        cases["IfcOpenShell's default meshing"] = lambda: measured("-c", MESH, model)
    return cases


def gbxml_cases(model: Path, folder: Path, with_peers: bool) -> dict[str, Case]:
    if model.suffix == ".gz":
        (folder / model.stem).write_bytes(gzip.decompress(model.read_bytes()))
        model = folder / model.stem
    cases: dict[str, Case] = {
        "lxml parse": lambda: measured("-c", PARSE, model),
        "teplolint check": lambda: check(model, folder),
    }
    if with_peers and find_spec("openstudio") and model.stat().st_size < LARGEST_FOR_OPENSTUDIO:
        cases["OpenStudio's importer"] = lambda: measured("-c", IMPORT, model)
    return cases


def write_towers(folder: Path) -> None:
    sys.path.insert(0, str(SAMPLES))
    from ifc_writer import IfcWriter
    from make_samples import tower
    from twins import write_gbxml, write_ifc

    for rooms in (300, 3000):
        write_ifc(tower(rooms), IfcWriter("Башня"), folder / f"{rooms}.ifc")
        write_gbxml(tower(rooms), folder / f"{rooms}.xml")


def compare(title: str, cases: Mapping[str, Case], rounds: int) -> None:
    """Ratios are to the first case and are taken within each turn, so that a change of load on the machine drops out."""
    turns = [[case() for case in cases.values()] for _ in range(rounds)]
    click.echo(f"\n{title:<46}{'s':>7}{'ratio':>7}{'MB':>7}{'ratio':>7}")
    for n, name in enumerate(cases):
        seconds, megabytes = map(statistics.median, zip(*(turn[n] for turn in turns), strict=True))
        slower = statistics.median(turn[n].seconds / turn[0].seconds for turn in turns)
        larger = statistics.median(turn[n].megabytes / max(turn[0].megabytes, 1) for turn in turns)
        memory = f"{megabytes:7.0f}{larger:7.1f}" if all(turn[0].megabytes for turn in turns) else ""
        click.echo(f"  {name:<44}{seconds:7.2f}{slower:7.2f}{memory}")
        if name == AFTER_AN_EDIT:
            share = statistics.median(turn[n].seconds / turn[n - 1].seconds for turn in turns)
            click.echo(f"  {'  as a share of the first check':<51}{share:7.2f}")


@click.command(help=__doc__, no_args_is_help=True)
@click.argument("models", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--towers", is_flag=True, help="Compare generated blocks of 300 and 3,000 rooms.")
@click.option("--peers/--no-peers", default=True, help="List other tools on the same files.")
@click.option("--rounds", type=click.IntRange(1), default=3, show_default=True)
def main(models: tuple[Path, ...], towers: bool, peers: bool, rounds: int) -> None:
    # As installing does, and has done for the others. A checkout may be unable to keep its own bytecode.
    for package in ("", ".adapters", ".checker", ".common", ".reports", ".ruleset"):
        compileall.compile_dir(Path(find_spec(f"teplolint{package}").origin).parent, quiet=2)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for model in models:
            cases = ifc_cases if ".ifc" in model.name.lower() else gbxml_cases
            compare(model.name, cases(model, folder, peers), rounds)
        if towers:
            write_towers(folder)
        for suffix in (".ifc", ".xml") if towers else ():
            sizes = {f"{rooms} rooms": partial(check, folder / f"{rooms}{suffix}", folder) for rooms in (300, 3000)}
            compare(f"tower{suffix}", sizes, rounds)


if __name__ == "__main__":
    main()
