"""STEP text as exporters write it: wrapped lines, bare backslashes, and * for an unset attribute."""

import re
from pathlib import Path

import pytest
from generator.ifc_writer import IfcWriter
from helpers import WINDOW, areas, box, envelope_of, findings, report_on, saved

from teplolint.adapters.ifc.parsing.step_file import StepFile


@pytest.fixture
def model(tmp_path):
    writer = IfcWriter("Дом")
    writer.opening(box(writer, name="ROOM")[0], 1, 0, WINDOW)
    return saved(writer, tmp_path, "site: {city: Москва}\nbuilding: {use: residential}")


def parsed(data):
    return StepFile(Path("model.ifc"), data)


def wrapped(data, width, ending=b"\n"):
    return ending.join(line[at : at + width] for line in data.splitlines() for at in range(0, len(line), width))


@pytest.mark.parametrize(("width", "ending"), [(72, b"\n"), (31, b"\r\n"), (7, b"\n")])
@pytest.mark.parametrize("is_one_stream", [False, True])
def test_wrapped_lines_give_the_same_records_on_their_true_lines(model, width, ending, is_one_stream):
    source = model.read_bytes()
    data = wrapped(source.replace(b"\n", b"") if is_one_stream else source, width, ending)
    file = parsed(data)
    assert (sorted(map(str, file.model)), file.errors) == (sorted(map(str, parsed(source).model)), [])
    for wall in file.all_of("IfcWall"):
        start = re.search(rb"\s*".join(bytes([letter]) for letter in b"X%d=" % wall.id()).replace(b"X", b"#"), data)
        assert file.source(wall).line == data.count(b"\n", 0, start.start()) + 1


def test_a_line_may_be_wrapped_inside_a_letter(model):
    data = model.read_bytes().replace(b"ROOM", "Спальня".encode()[:3] + b"\n" + "Спальня".encode()[3:])
    assert parsed(data).all_of("IfcSpace")[0].Name == "Спальня"


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("С\\У", "С\\У"),
        ("С\\\\У", "С\\У"),
        (r"\X2\0421\X0\\\X2\0423\X0" "\\", "С\\У"),
        (r"C:\Users\new\X\Проект" "\\", r"C:\Users\new\X\Проект" "\\"),
        (r"a\\b \X\E4 1\2", r"a\b ä 1\2"),
    ],
)
def test_a_bare_backslash_stays_in_the_name(model, written, name):
    data = model.read_bytes().replace(b"ROOM", written.encode()).replace(b"teplolint samples", rb"D:\Users\x.ifc")
    file = parsed(data)
    assert (file.all_of("IfcSpace")[0].Name, file.errors) == (name, [])


def test_a_star_for_every_unset_attribute_loses_nothing(model):
    expected = areas(envelope_of(model))
    model.write_bytes(re.sub(rb"(?<=[(,])\$(?=[,)])", b"*", model.read_bytes()).replace(b"ROOM", b"(2,*,3)"))
    envelope = envelope_of(model)
    assert (areas(envelope), envelope["zones"][0]["name"]) == (expected, "(2,*,3)")


@pytest.mark.parametrize("damage", [b"IFCCARTESIANPOINT((*,", b"IFCCARTESIANPOINT((#99999,"])
def test_damage_is_still_reported_among_these_habits(model, damage):
    before, _, after = model.read_bytes().replace(b",$,", b",*,").rpartition(b"IFCCARTESIANPOINT((")
    model.write_bytes(wrapped(before + damage + after, 40))
    assert findings(report_on(model), "model-damaged-file")
