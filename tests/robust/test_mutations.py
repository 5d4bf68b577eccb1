"""Seeded damage to the samples and to what our own parsers read. TEPLOLINT_MUTATIONS multiplies the rounds."""

import os
import random
import re
import shutil

import pytest
from helpers import BLOCK, HOUSE, ROOT, SAMPLES, WORKSHOP, run

from teplolint.checker.engine.expressions import parse
from teplolint.checker.project.glazing_formula import parse_glazing
from teplolint.common.yaml_file import InvalidValue
from teplolint.ruleset.material_catalogue import identify, select

ROUNDS = int(os.environ.get("TEPLOLINT_MUTATIONS", "1"))
NUMBER, REFERENCE = r"(?<![\w#.])-?\d+(?:\.\d*)?(?![\w.])", r"(?<=[(,])#\d+|(?<=IdRef=\")[^\"]*"
ODD_NUMBERS = ("NaN", "-1.", "0.", "0", "1.E300", "1.E-300", "-1.E9", "inf", "", "1,5", "99999.", "0.0001", "$")
ODD_WORDS = (
    "$",
    "*",
    "()",
    "''",
    "[]",
    "{}",
    "~",
    "true",
    "\x00",
    "\u202e",
    "&",
    "<",
    "'",
    '"',
    "{0}",
    "%s",
    "\\",
    "я",
)


def mutated(source, dice):
    def one_of(pattern, choices):
        matches = list(re.finditer(pattern, source))
        hit = dice.choice(matches) if matches else re.match("", source)
        return (
            source[: hit.start()]
            + dice.choice(choices or [match[0] for match in matches] or [""])
            + source[hit.end() :]
        )

    return dice.choice(
        [
            lambda: one_of(NUMBER, ODD_NUMBERS),
            lambda: one_of(NUMBER, ODD_NUMBERS),
            lambda: one_of(REFERENCE, None),
            lambda: one_of(REFERENCE, ("$", "#999999")),
            lambda: one_of(r"[^\W\d]+", None),
            lambda: one_of(r"[\w.#]+", ODD_WORDS),
            lambda: one_of(r".*\n", ("",)),
            lambda: one_of(r".*\n", None),
        ]
    )()


def damaged_copies(sample, folder, count):
    """The sample's folder, with that one file damaged anew for each round."""
    path, source = shutil.copytree(sample.parent, folder / "copy") / sample.name, sample.read_text("utf-8")
    for seed in range(count * ROUNDS):
        dice, content = random.Random(f"{sample.name}{seed}"), source
        for _ in range(dice.choice((1, 1, 3, 10) if len(source) > 10_000 else (1, 1, 2))):
            content = mutated(content, dice)
        path.write_text(content, "utf-8")
        yield seed, path


def faults_in(seed, done, path):
    is_internal = (
        "internal error" in done.output or "cannot be evaluated" in done.output or done.exit_code not in range(4)
    )
    is_nameless = done.exit_code == 2 and str(path.parent) not in done.stderr and " given" not in done.stderr
    has_nan = re.search(r"(?<![“\w])nan\b", done.stdout)
    return [(seed, (done.stderr or done.stdout)[-300:])] if is_internal or is_nameless or has_nan else []


@pytest.mark.parametrize(
    "sample", [HOUSE, WORKSHOP, HOUSE.with_suffix(".xml"), WORKSHOP.with_suffix(".xml")], ids=lambda path: path.name
)
def test_a_damaged_model_ends_in_a_report_or_a_refusal(tmp_path, sample):
    copies = damaged_copies(sample, tmp_path, 20)
    assert [
        fault for seed, path in copies for fault in faults_in(seed, run("check", path, "--show-passes"), path)
    ] == []


@pytest.mark.parametrize("sample", [HOUSE, BLOCK, WORKSHOP], ids=lambda path: path.stem)
def test_a_damaged_project_file_ends_in_a_report_or_a_refusal(tmp_path, sample):
    copies = damaged_copies(sample.with_name("teplolint.yaml"), tmp_path, 25)
    runs = ((seed, run("check", path.with_name(f"{sample.stem}.xml"), "--show-passes"), path) for seed, path in copies)
    assert [fault for seeded_run in runs for fault in faults_in(*seeded_run)] == []


def test_a_damaged_section(tmp_path):
    copies = damaged_copies(SAMPLES / "sections" / "corner.yaml", tmp_path, 15)
    assert [fault for seed, path in copies for fault in faults_in(seed, run("field", path), path)] == []


@pytest.mark.parametrize("name", ["ruleset.yaml", "tables.yaml", "definitions.yaml", "rules/heating-demand.yaml"])
def test_a_damaged_ruleset(tmp_path, name):
    original, faults = ROOT / "ruleset" / "mgsn-2.01-99", []
    for seed in range(4 * ROUNDS):
        folder = shutil.copytree(original, tmp_path / str(seed))
        (folder / name).write_text(mutated((original / name).read_text("utf-8"), random.Random(seed)), "utf-8")
        done = run("check", HOUSE.with_suffix(".xml"), "--ruleset", folder)
        faults += [(seed, done.stderr)] if "internal error" in done.output else []
    assert faults == []


def test_a_damaged_baseline(tmp_path):
    model, baseline = BLOCK.with_suffix(".xml"), tmp_path / "known" / "baseline.json"
    assert run("check", model, "--write-baseline", baseline).exit_code == 0
    runs = (
        (seed, run("check", model, "--baseline", path), path) for seed, path in damaged_copies(baseline, tmp_path, 8)
    )
    assert [fault for seeded_run in runs for fault in faults_in(*seeded_run)] == []


@pytest.mark.parametrize(
    ("read", "sample"),
    [
        (parse_glazing, "СПД 4М1-12Ar-4М1-12,5-И4 (ГОСТ 24866)"),
        (parse, 'max(inertia, 0.5) ** 2 >= limit("wall", -3) and not use in ("a", "b")'),
        (identify, "Газобетон D500, плотность 400-600 кг/м3"),
        (select, "минвата D125"),
    ],
    ids=["glazing", "expression", "name", "choice"],
)
def test_a_damaged_phrase_is_read_or_refused(read, sample):
    dice, understood = random.Random(sample), 0
    for _ in range(400 * ROUNDS):
        letters = list(sample)
        for _ in range(dice.randint(1, 4)):
            place = dice.randrange(len(letters))
            letters[place : place + dice.randint(0, 2)] = dice.choice([*sample, *ODD_WORDS, *ODD_NUMBERS, "²", "٣"])
        try:
            understood += bool(read("".join(letters)))
        except InvalidValue:
            continue
    assert 0 < understood < 400 * ROUNDS
