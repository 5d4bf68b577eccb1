"""The corpus command notices a changed result and says what changed."""

import shutil

from corpus_changes import changes, report_lines
from corpus_snapshot import snapshot_of
from helpers import SAMPLES


def test_a_colder_town_shows_in_the_verdict_the_outcomes_and_the_figures(tmp_path):
    folder = shutil.copytree(SAMPLES / "house", tmp_path / "house")
    before = snapshot_of(folder / "house.xml")
    assert changes(before, snapshot_of(folder / "house.xml")) == {}

    project = folder / "teplolint.yaml"
    project.write_text(project.read_text("utf-8").replace("Москва", "Якутск"), "utf-8")
    differences = changes(before, snapshot_of(folder / "house.xml"))
    assert "sp-50-2024: pass → fail" in differences["verdicts"]
    assert any("resistance: Wall" in line and line.endswith("pass → fail") for line in differences["outcomes"])
    assert any(line.startswith("sp-50-2024: degree_days: ") for line in differences["figures"])
    assert "areas" not in differences


def test_a_finding_that_is_gone_is_listed_once():
    before = {
        "outcomes": {"rule: wall": "fail"},
        "areas": {"rule: wall": 2},
        "figures": {"rule: wall: limit": [1, None]},
    }
    after = {section: {} for section in before}
    assert changes(before, after) == {"outcomes": ["rule: wall: fail → none"]}


def test_a_long_list_says_how_many_were_left_out():
    assert list(report_lines("a.ifc", {"areas": ["x", "y", "z"]}, 1)) == [
        "a.ifc",
        "  areas (3)",
        "    x",
        "    and 2 more",
    ]
