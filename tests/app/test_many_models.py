"""Many models in one run."""

import csv
import gzip
import io
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import lxml.html
import pytest
from generator.element_types import Filling
from helpers import BLOCK, HOUSE, MOSCOW, gbxml_box, run, run_process, saved

import teplolint
from teplolint.adapters.discovery import models_in
from teplolint.workers import Workers


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("archive")
    for name, sample in (("а/дом", HOUSE), ("б", BLOCK)):
        shutil.copytree(sample.parent, folder / name, ignore=shutil.ignore_patterns("*.ifc"))
    (folder / "в").mkdir()
    saved(gbxml_box(opening=Filling("Окно", 1, 1)), folder / "в", MOSCOW)
    (folder / "в" / "=битая.IFC").write_text("ISO-10303-21;\nHEADER;\n")
    (folder / "в" / "смета.xml").write_text("<estimate/>")
    return folder


@pytest.fixture(scope="module")
def one_by_one(archive):
    return teplolint.render(teplolint.check(archive), "json")


def test_the_worst_comes_first_and_an_unreadable_model_stops_nothing(archive, tmp_path):
    done = run("check", archive, "--reports", tmp_path)
    rows = list(csv.DictReader(io.StringIO((tmp_path / "index.csv").read_text("utf-8-sig"))))
    assert [row["verdict"] for row in rows] == ["fail", "unreadable", "undetermined", "pass"]
    assert (done.exit_code, "битая.IFC" in done.stderr) == (2, True)
    links = lxml.html.parse(tmp_path / "index.html").xpath("//td/a/@href")
    assert len(links) == 3 and all((tmp_path / link).is_file() for link in links)


def test_several_processes_give_the_same_result_as_one(archive, one_by_one):
    done = run_process("check", archive, "--jobs", 2, "--format", "json")
    assert (done.returncode, done.stdout.decode()) == (2, one_by_one)


def test_several_threads_give_the_same_result_as_one(archive, one_by_one):
    with ThreadPoolExecutor(3) as pool:
        assert teplolint.render(teplolint.check(archive, executor=pool), "json") == one_by_one


def test_a_dask_cluster_gives_the_same_result_as_one_process(archive, one_by_one):
    distributed = pytest.importorskip("distributed")
    local = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(**local) as cluster, distributed.Client(cluster) as client:
        result = teplolint.check(archive, executor=client.get_executor())
    assert teplolint.render(result, "json") == one_by_one
    assert teplolint.render(result, "html") == teplolint.render(teplolint.check(archive), "html")


def test_a_process_that_dies_takes_no_other_task_with_it():
    with Workers(1) as workers:
        futures = [workers.submit(os._exit, 1), workers.submit(abs, -2)]
    assert (futures[0].exception() is not None, futures[1].result()) == (True, 2)


def test_a_folder_without_models_is_no_pass(tmp_path):
    done = run("check", tmp_path)
    assert (done.exit_code, "holds no IFC" in done.stderr) == (2, True)


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal_only(archive, tmp_path):
    controller, terminal = os.openpty()
    arguments = ["check", str(archive / "а"), str(archive / "б"), "--output", str(tmp_path / "r.json")]
    subprocess.run([sys.executable, "-m", "teplolint", *arguments], stderr=terminal, check=False)
    shown = os.read(controller, 65536).decode()
    os.close(controller), os.close(terminal)
    assert ("2/2" in shown, "2/2" in run(*arguments).stderr) == (True, False)


def test_models_behind_links_and_in_archives_are_found(tmp_path):
    folder = tmp_path / "models"
    folder.mkdir()
    (folder / "z.gz").write_bytes(gzip.compress(BLOCK.with_suffix(".xml").read_bytes()))
    (folder / "notes.gz").write_bytes(gzip.compress(b"notes"))
    (folder / "x.ifcxml").write_text("<ifcXML/>")
    if os.name != "nt":
        (folder / "loop").symlink_to(folder)
        (folder / "link").symlink_to(HOUSE.parent)
    linked = [] if os.name == "nt" else ["house.ifc", "house.xml"]
    assert [path.name for path in models_in(folder)] == [*linked, "x.ifcxml", "z.gz"]


def test_a_report_never_overwrites_a_model_in_the_folder(tmp_path):
    model = saved(gbxml_box(), tmp_path, MOSCOW)
    before = model.read_bytes()
    assert (run("check", tmp_path, "--output", model).exit_code, model.read_bytes()) == (2, before)


def test_junit_is_green_where_undetermined_is_accepted(archive):
    reports = [
        run("check", archive / "в" / "model.xml", "--format", "junit", *flags).stdout
        for flags in ((), ["--accept-undetermined"])
    ]
    assert ["<error" in report for report in reports] == [True, False]


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_a_long_run_of_one_model_shows_its_stage_and_then_clears_it():
    controller, terminal = os.openpty()
    hurried = "from teplolint.commands import progress as p; p._QUIET_FOR = p._TICK = 0.005; from teplolint.cli import main; main()"
    arguments = [sys.executable, "-c", hurried, "check", str(BLOCK)]
    with subprocess.Popen(arguments, stderr=terminal, stdout=subprocess.DEVNULL):
        os.close(terminal)
        shown = b""
        with suppress(OSError):
            while chunk := os.read(controller, 65536):
                shown += chunk
    os.close(controller)
    assert b"s: checking the rules" in shown and shown.endswith(b" \r")
