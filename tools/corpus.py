"""Checks the samples and the real models with the working tree and with COMMIT, and lists what differs.

COMMIT is HEAD if there are uncommitted changes, and otherwise the commit before it. The real models are those under
TEPLOLINT_MODELS. The exit code is 0 if nothing differs, 1 if something does, and 2 if the comparison could not run.
"""

from __future__ import annotations

import hashlib
import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

import click
from corpus_changes import changes, report_lines
from source_links import link_package

ROOT = Path(__file__).resolve().parents[1]
SNAPSHOT_SCRIPT = Path(__file__).with_name("corpus_snapshot.py")
# A commit's results never change, so they are kept for the next comparison.
KEPT_COMMITS = Path(sys.prefix) / "corpus"
MODEL_SUFFIXES = (".ifc", ".ifczip", ".xml", ".gbxml", ".gz")
LINES_PER_SECTION = 8


class CannotCompare(click.ClickException):
    exit_code = 2


def git(*arguments: str) -> bytes:
    try:
        return subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, check=True).stdout
    except FileNotFoundError:
        raise CannotCompare("git is not installed") from None
    except subprocess.CalledProcessError as error:
        raise CannotCompare(f"git {' '.join(arguments)}: {error.stderr.decode(errors='replace').strip()}") from None


def find_models(folders: Iterable[Path], name_part: str) -> dict[str, Path]:
    """Return the models under the folders, by the short names that the report gives them."""
    models = {
        path.relative_to(folder.parent).as_posix(): path
        for folder in map(Path.resolve, folders)
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in MODEL_SUFFIXES
    }
    return {name: path for name, path in models.items() if name_part in name}


def export_commit(commit_id: str) -> Path:
    """Return a folder that holds the commit's source under checkout/."""
    folder = KEPT_COMMITS / commit_id
    if not (folder / "teplolint").exists():
        zipfile.ZipFile(io.BytesIO(git("archive", "--format=zip", commit_id))).extractall(folder / "checkout")
        link_package(folder / "checkout", folder)
    return folder


def snapshot_name(model: Path) -> str:
    """Return a file name that changes with the model, its project file and the way that results are recorded."""
    inputs = [SNAPSHOT_SCRIPT, model, *sorted(model.parent.glob("*.yaml"))]
    return hashlib.sha256(b"".join([os.fsencode(model), *map(Path.read_bytes, inputs)])).hexdigest() + ".json"


def take_snapshots(import_path: Path, outputs: Mapping[Path, Path]) -> None:
    """Write each model's snapshot unless it exists, with the teplolint that lies under `import_path`."""
    pending = sorted((model for model in outputs if not outputs[model].exists()), key=lambda path: -path.stat().st_size)
    process_count = min(os.cpu_count() or 1, len(pending))
    with tempfile.TemporaryDirectory() as cache:
        # A cache of its own lets the several runs on one model share a reading, and starts empty.
        environment = os.environ | {"PYTHONPATH": str(import_path), "TEPLOLINT_CACHE": cache}
        processes = []
        for first in range(process_count):
            arguments = [path for model in pending[first::process_count] for path in (model, outputs[model])]
            processes.append(subprocess.Popen([sys.executable, "-P", SNAPSHOT_SCRIPT, *arguments], env=environment))
        exit_codes = [process.wait() for process in processes]
    if any(exit_codes):
        raise CannotCompare(f"the teplolint under {import_path} could not be run")


@click.command(help=__doc__)
@click.argument("commit", required=False)
@click.option(
    "--models",
    "folders",
    multiple=True,
    envvar="TEPLOLINT_MODELS",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder of real models, in place of TEPLOLINT_MODELS. May be repeated.",
)
@click.option("--only", default="", metavar="TEXT", help="Only the models whose paths contain this.")
@click.option("--all", "show_all", is_flag=True, help=f"List every change, not {LINES_PER_SECTION} of each kind.")
def main(commit: str | None, folders: tuple[Path, ...], only: str, show_all: bool) -> None:
    if commit is None:
        commit = "HEAD" if git("status", "--porcelain") else "HEAD~1"
    commit_id = git("rev-parse", "--verify", "--short=12", f"{commit}^{{commit}}").decode().strip()
    if not folders:
        click.echo("TEPLOLINT_MODELS is not set, so only the samples are checked.", err=True)
    models = find_models([ROOT / "samples", *folders], only)
    if not models:
        raise CannotCompare(f"no model's path contains “{only}”")

    click.echo(f"Checking {len(models)} models with {commit_id} and with the working tree ...", err=True)
    earlier = export_commit(commit_id)
    names = {model: snapshot_name(model) for model in models.values()}
    take_snapshots(earlier, {model: earlier / name for model, name in names.items()})
    changed_count = 0
    with tempfile.TemporaryDirectory() as scratch:
        current = Path(scratch)
        link_package(ROOT, current)
        take_snapshots(current, {model: current / name for model, name in names.items()})
        for title, model in models.items():
            before, after = (json.loads((folder / names[model]).read_text("utf-8")) for folder in (earlier, current))
            if by_section := changes(before, after):
                changed_count += 1
                click.echo("\n".join(report_lines(title, by_section, None if show_all else LINES_PER_SECTION)))
    if changed_count:
        click.echo(f"{changed_count} of {len(models)} models differ from {commit_id}.")
        sys.exit(1)
    click.echo(f"Nothing differs from {commit_id} in {len(models)} models.")


if __name__ == "__main__":
    main()
