"""Sets up a private environment in .venv on first use, then runs teplolint or a development task in it.

python run.py check MODEL ...    any teplolint command
python run.py test               the tests
python run.py lint               ruff, mypy and import-linter
python run.py benchmark MODEL... whole processes side by side
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
OLDEST_PYTHON = (3, 11)
SOURCES = ("app", "adapters", "checker", "reports", "ruleset")


def call(*command: object, folder: "Path | None" = ROOT) -> None:
    # Some of the tools read the project's files in the system's encoding unless told otherwise.
    environment = None if folder is None else {**os.environ, "PYTHONUTF8": "1"}
    code = subprocess.call([str(part) for part in command], cwd=folder, env=environment)
    if code:
        sys.exit(code)


def pip_install(*arguments: object) -> None:
    command = [
        str(part) for part in (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *arguments)
    ]
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        # 1 would read as a verdict.
        sys.exit(2)


def prepare(extras: str = "") -> None:
    """Install again only when pyproject.toml has changed."""
    stamp, wanted = ENVIRONMENT / f"installed{extras}", str(ROOT).encode() + (ROOT / "pyproject.toml").read_bytes()
    if stamp.is_file() and stamp.read_bytes() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.is_file():
        venv.create(ENVIRONMENT, with_pip=True)
    pip_install("--editable", f".[{extras}]" if extras else ".")
    # An editable install compiles nothing, and Python may be told not to keep what it compiles.
    call(PYTHON, "-m", "compileall", "-qq", *SOURCES)
    stamp.write_bytes(wanted)


def lint() -> None:
    call(PYTHON, "-m", "ruff", "check", ".")
    call(PYTHON, "-m", "ruff", "format", "--check", ".")
    # mypy and import-linter follow the folders only when they stand under the package's own name.
    pip_install("--no-deps", "--editable", ".", "--config-settings", "editable_mode=strict")
    try:
        call(PYTHON, "-m", "mypy", "-p", "teplolint")
        call(SCRIPTS / "lint-imports", "--no-cache")
    finally:
        pip_install("--no-deps", "--editable", ".")


def main(task: str = "--help", *arguments: str) -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("teplolint needs Python 3.11 or newer.")
    prepare("dev" if task in ("test", "lint", "benchmark") else "")
    if task == "test":
        call(PYTHON, "-m", "pytest", "-q", "-n", "auto", *arguments)
    elif task == "lint":
        lint()
    elif task == "benchmark":
        call(PYTHON, ROOT / "benchmark" / "compare.py", *arguments, folder=None)
    else:
        call(PYTHON, "-m", "teplolint", task, *arguments, folder=None)


if __name__ == "__main__":
    main(*sys.argv[1:])
