"""The contributing page's examples work as written, and the packaging lists every subpackage."""

import os
import re
import shutil
import subprocess
import sys
import tomllib

from helpers import BLOCK, ROOT
from source_links import SUBPACKAGES, link_package


def test_the_examples_of_a_fact_a_rule_and_a_format_work_together(tmp_path):
    for folder in ("app", *SUBPACKAGES):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    page = (ROOT / "docs" / "contributing.md").read_text("utf-8")
    examples = re.findall(r"In\s`([\w/.-]+)`:\n\n```\w+\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
    assert len(examples) == 5
    for name, content in examples:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, "utf-8")
    link_package(tmp_path, tmp_path / "src")

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "src"), "PYTHONUTF8": "1"}
        command = [sys.executable, "-P", "-m", "teplolint", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")

    assert re.search(r"overall_thickness +Thickness of the construction \[m\]", run("facts").stdout)
    validation = run("validate", "brief")
    assert validation.returncode == 0, validation.stdout + validation.stderr
    model = BLOCK.with_suffix(".xml")
    report = run("check", model, "--ruleset", "brief", "--show-passes", "--output", "-", "--output", "a.verdicts")
    assert "thin-walls" in report.stdout
    assert (tmp_path / "a.verdicts").read_text("utf-8") == f"{model}: fail\n"


def test_the_wheel_lists_every_subpackage():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    folders = [
        path.parent.relative_to(ROOT) for name in ("app", *SUBPACKAGES) for path in (ROOT / name).rglob("__init__.py")
    ]
    assert set(listed) == {".".join(["teplolint", *folder.parts]).replace(".app", "") for folder in folders}
