"""Every command and example of the README and the manual, run as written."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from helpers import BLOCK, ROOT, SAMPLES, run

from teplolint.cli import main

PAGES = [*ROOT.glob("README*.md"), *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language=""):
    fenced_blocks = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)
    return [content for block_language, content in fenced_blocks if block_language == language]


def commands(page):
    lines = (line for block in blocks(page) for line in block.splitlines())
    # That one is what runs this.
    return [line for line in lines if line.startswith(("teplolint ", "python ")) and line != "python run.py test"]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    shutil.copy(BLOCK, tmp_path / "model.ifc")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page_run_in_their_order(clone, page):
    for command in commands(page):
        _, task, *arguments = shlex.split(command.replace("python run.py", "teplolint"))
        if task == "benchmark":
            script = [sys.executable, ROOT / "benchmark" / "compare.py", *arguments, "--no-peers"]
            assert "teplolint check" in subprocess.run(script, capture_output=True, text=True, check=True).stdout
            continue
        done = run(task, *arguments)
        assert done.exit_code in ((0, 1, 3) if task == "check" else (0,)), (command, done.stderr)
        assert all((clone / name).is_file() for name in re.findall(r"--(?:output|picture) (\S+)", command))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_names_only_commands_flags_and_files_that_exist(page):
    content = page.read_text("utf-8")
    flags = {flag for command in main.commands.values() for parameter in command.params for flag in parameter.opts}
    assert set(re.findall(r"`teplolint ([a-z]+)", content)) <= main.commands.keys()
    assert set(re.findall(r"`(--[a-z-]+)", content)) <= flags | {"--towers", "--help"}
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", content):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE) if anchor else [""]
        assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings], (
            target,
            anchor,
        )


@pytest.mark.parametrize("example", blocks(ROOT / "docs" / "python.md", "python"), ids=["one", "many"])
def test_a_python_example_runs(clone, example):
    (clone / "example.py").write_text(example, "utf-8")
    environment = os.environ | {"PYTHONUTF8": "1"}
    done = subprocess.run([sys.executable, "example.py"], capture_output=True, env=environment, check=False)
    assert (done.returncode, done.stderr, b"block" in done.stdout) == (0, b"", True)


def test_the_manuals_example_rule_works_without_python(clone):
    (clone / "brief" / "rules").mkdir(parents=True)
    names = ("ruleset.yaml", "rules/warm-walls.yaml", "rules/warm-walls.cases.yaml")
    for name, content in zip(names, blocks(ROOT / "docs" / "rules.md", "yaml"), strict=True):
        (clone / "brief" / name).write_text(content, "utf-8")
    assert run("validate", "brief").exit_code == 0
    assert "warm-walls" in run("check", BLOCK.with_suffix(".xml"), "--ruleset", "brief").stdout
