"""The commands of the action, the GitLab job and the hook, run in a repository of models."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import BLOCK, HOUSE, ROOT
from lxml import etree
from ruamel.yaml import YAML

pytestmark = pytest.mark.skipif(
    os.name == "nt" or not (shutil.which("bash") and shutil.which("git")), reason="needs bash and git"
)
LFS_POINTER = f"version https://git-lfs.github.com/spec/v1\noid sha256:{'0' * 64}\nsize 12345\n"


@pytest.fixture
def repository(tmp_path):
    folder = tmp_path / "repository"
    for name, sample in (("Жилой дом", HOUSE), ("корпус 2", BLOCK)):
        shutil.copytree(sample.parent, folder / name, ignore=shutil.ignore_patterns("*.ifc"))
    subprocess.run(["git", "init", "-q", folder], check=True)
    return folder


def shell(script, folder, **variables):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", script]
    environment = os.environ | {"PATH": path} | {name: str(value) for name, value in variables.items()}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)


def stored(name):
    return YAML(typ="safe").load(ROOT / name)


def action(repository, **given):
    described = stored("action.yml")
    values = {
        f"inputs.{name}": given.get(name, declaration["default"]) for name, declaration in described["inputs"].items()
    }
    values["steps.python.outputs.python-path"] = sys.executable
    (step,) = (candidate for candidate in described["runs"]["steps"] if candidate["id"] == "check")
    assert "${{" not in step["run"]
    variables = {name: values[expression.strip("${} ")] for name, expression in step["env"].items()}
    summary, output = repository.with_name("summary"), repository.with_name("output")
    summary.write_text("")
    done = shell(step["run"], repository, GITHUB_STEP_SUMMARY=summary, GITHUB_OUTPUT=output, **variables)
    assert output.read_text().endswith(f"exit-code={done.returncode}\n")
    return done, summary.read_text("utf-8")


def test_the_action_fails_the_job_and_leaves_its_reports(repository):
    done, summary = action(repository)
    assert (done.returncode, "Нарушения" in done.stdout, "Торцевая стена" in summary) == (1, True, True)
    log = json.loads((repository / "teplolint-report" / "teplolint.sarif").read_text("utf-8"))
    assert log["runs"][0]["results"] and (repository / "teplolint-report" / "index.html").is_file()
    assert action(repository, models="Жилой дом/house.xml\n", lang="en")[0].returncode == 0


def test_the_action_takes_quoted_options_and_runs_none_of_them(repository):
    assert shell("teplolint check . --write-baseline 'known $(touch x).json'", repository).returncode == 0
    done, summary = action(repository, options="--baseline 'known $(touch x).json'")
    assert (done.returncode, "Не соответствует" in summary, (repository / "x").exists()) == (0, True, False)


def test_a_pointer_of_git_lfs_is_named_and_the_rest_is_checked(repository):
    (repository / "Жилой дом" / "house.ifc").write_text(LFS_POINTER)
    done, summary = action(repository, lang="en")
    assert (done.returncode, "Git LFS" in summary, "Does not comply" in summary) == (2, True, True)


def test_the_gitlab_job_leaves_the_artifacts_that_it_declares(repository):
    job = stored("integrations/gitlab-ci.yml")["teplolint"]
    # The second run finds the first one's reports among the models.
    for _ in range(2):
        assert shell("\n".join(job["script"]), repository, **job["variables"]).returncode == 1
    reports = job["artifacts"]["reports"]
    issues = json.loads((repository / reports["codequality"]).read_text("utf-8"))
    assert "корпус 2/block.xml" in {issue["location"]["path"] for issue in issues}
    assert int(etree.parse(repository / reports["junit"]).getroot().get("failures")) > 0


def test_the_hook_stops_a_commit_until_the_findings_are_in_a_baseline(repository):
    (hook,) = stored(".pre-commit-hooks.yaml")
    assert all(re.search(hook["files"], name) for name in ("АР/Дом.IFC", "teplolint.yaml", "teplolint-baseline.json"))
    script = repository / ".git" / "hooks" / "pre-commit"
    script.parent.mkdir(exist_ok=True)

    def commit(*further):
        script.write_text(f"#!/bin/sh\n{hook['entry']} {shlex.join([*hook['args'], *further])}\n")
        script.chmod(0o755)
        return shell("git add . && git -c user.name=test -c user.email=test@invalid commit -qm models", repository)

    assert commit().returncode == 1
    shell("teplolint check . --write-baseline teplolint-baseline.json", repository)
    assert commit("--baseline", "teplolint-baseline.json").returncode == 0
