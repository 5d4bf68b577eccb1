"""Writes the sample models: python samples/make_samples.py [FOLDER]"""

from __future__ import annotations

import sys
from pathlib import Path

from catalogue import Buildup, Filling, Layer
from ifc_writer import IfcWriter
from layout import SIDES, Layout, Storey
from twins import write_gbxml, write_ifc

PLASTER = Layer("Штукатурка", 0.02, 0.93)
SCREED = Layer("Стяжка", 0.05, 0.93)
CONCRETE = Layer("Железобетон", 0.2, 2.04)
PARQUET = Layer("Паркет", 0.02, 0.18)
BRICK = Layer("Кирпич", 0.38, 0.81)
PARTITION = Buildup("Перегородка", (Layer("Кирпич", 0.12, 0.81),))
FLOOR = Buildup("Междуэтажное перекрытие", (CONCRETE, SCREED, PARQUET))


def wool(thickness: float) -> Layer:
    # The models leave this conductivity to the project file, as real ones often do.
    return Layer("Минплита", thickness)


def foam(thickness: float) -> Layer:
    return Layer("Экструдированный пенополистирол", thickness, 0.036)


def house() -> Layout:
    """Two storeys on the ground. It complies."""
    walls = dict.fromkeys(
        SIDES,
        Buildup(
            "Наружная стена", (PLASTER, Layer("Плёнка", 0.0002, 0.3), Layer("Газобетон", 0.3, 0.15), wool(0.1), PLASTER)
        ),
    )
    window = Filling("Окно ОК-1", 1.5, 1.5, sill=0.8)
    door = Filling("Дверь ДН-1", 1.0, 2.1, is_door=True)
    first = Storey(
        "1 этаж",
        2.8,
        Buildup("Пол по грунту", (CONCRETE, foam(0.1), SCREED, PARQUET)),
        walls,
        (("Гостиная", "Кухня"), ("Прихожая", "Кабинет")),
        {
            ("Гостиная", "south"): window,
            ("Гостиная", "west"): window,
            ("Кухня", "south"): window,
            ("Кабинет", "east"): window,
            ("Прихожая", "north"): door,
        },
    )
    second = Storey(
        "2 этаж",
        2.7,
        FLOOR,
        walls,
        (("Спальня 1", "Спальня 2"), ("Холл", "Ванная")),
        {("Спальня 1", "south"): window, ("Спальня 2", "south"): window, ("Холл", "north"): window},
    )
    roof = Buildup("Плоская кровля", (CONCRETE, foam(0.18), SCREED))
    return Layout("Жилой дом", 10.12, 8.12, 0.0, 0.0, (first, second), PARTITION, roof)


def block() -> Layout:
    """Five storeys between a basement and a cold attic. The end walls, the attic floor and the stair windows fail."""
    facade = Buildup(
        "Фасадная стена",
        (PLASTER, BRICK, wool(0.15), Layer("Воздушная прослойка", 0.06), Layer("Керамогранит", 0.01, 3.49)),
    )
    end_wall = Buildup("Торцевая стена", (PLASTER, BRICK, wool(0.08), PLASTER))
    walls = {"south": facade, "north": facade, "east": end_wall, "west": end_wall}
    window = Filling("Окно ОК-1", 1.8, 1.5, sill=0.8, transmittance=1.6)
    stair_window = Filling("Окно ОК-2", 1.2, 0.9, sill=1.4, transmittance=3.125)
    door = Filling("Дверь ДН-1", 1.3, 2.1, is_door=True)
    storeys = [
        Storey(
            "Подвал",
            2.2,
            Buildup("Плита подвала", (CONCRETE,)),
            dict.fromkeys(SIDES, Buildup("Стена подвала", (Layer("Железобетон", 0.4, 2.04), foam(0.05)))),
            (("Подвал",),),
        )
    ]
    for level in range(1, 6):
        south = tuple(f"Комната {level}0{n}" for n in range(1, 6))
        north = (
            f"Спальня {level}06",
            f"Кухня {level}07",
            f"Лестничная клетка {level}",
            f"Кухня {level}08",
            f"Спальня {level}09",
        )
        openings = {(room, side): window for side, row in (("south", south), ("north", north)) for room in row}
        openings[north[2], "north"] = door if level == 1 else stair_window
        floor = Buildup("Перекрытие над подвалом", (foam(0.1), CONCRETE, SCREED, PARQUET)) if level == 1 else FLOOR
        storeys.append(Storey(f"{level} этаж", 2.75, floor, walls, (south, north), openings))
    attic_floor = Buildup("Чердачное перекрытие", (CONCRETE, wool(0.14), SCREED))
    storeys.append(
        Storey("Чердак", 1.8, attic_floor, dict.fromkeys(SIDES, Buildup("Стена чердака", (BRICK,))), (("Чердак",),))
    )
    return Layout(
        "Пятиэтажный дом",
        22.98,
        12.12,
        -2.57,
        -1.0,
        tuple(storeys),
        PARTITION,
        Buildup("Покрытие чердака", (CONCRETE,)),
    )


def workshop() -> Layout:
    """A hall with ribbon glazing and rooflights, and an office. The north ribbon and the rooflights fail."""
    panel = Buildup("Стеновая панель", (Layer("Железобетон", 0.15, 2.04), wool(0.1), Layer("Железобетон", 0.05, 2.04)))
    openings = {
        ("Цех", "south"): Filling("Лента ЛО-1", 15, 3.6, sill=1.2, transmittance=2.8),
        ("Цех", "north"): Filling("Лента ЛО-2", 15, 3.6, sill=1.2, transmittance=2.8),
        ("Цех", "west"): Filling("Ворота ВР-1", 3.6, 3.6, is_door=True),
        ("Конструкторское бюро", "south"): Filling("Окно ОК-3", 6, 1.8, sill=0.9, transmittance=2.0),
    }
    floor = Buildup("Пол по грунту", (CONCRETE, Layer("Торцовая шашка", 0.06, 0.29)))
    hall = Storey("1 этаж", 6.0, floor, dict.fromkeys(SIDES, panel), (("Цех", "Конструкторское бюро"),), openings)
    roof = Buildup(
        "Покрытие",
        (Layer("Железобетон", 0.05, 2.04), Layer("Плёнка", 0.0002, 0.3), wool(0.12), Layer("Рубероид", 0.01, 0.17)),
    )
    rooflights = {"Цех": (Filling("Фонарь ЗФ-1", 1.2, 1.4, transmittance=3.42),) * 3}
    return Layout("Цех", 36.38, 18.0, 0.0, 0.0, (hall,), Buildup("Перегородка", (BRICK,)), roof, rooflights)


def tower(rooms: int) -> Layout:
    """The block's constructions, thirty rooms to a storey. It is not stored: benchmarks and tests make it to size."""
    typical = block().storeys[2]
    window = next(iter(typical.openings.values()))
    storeys = []
    for level in range(1, rooms // 30 + 1):
        rows = tuple(tuple(f"Комната {level}.{row}{n:02}" for n in range(15)) for row in (1, 2))
        openings = {(room, side): window for side, row in zip(("south", "north"), rows, strict=True) for room in row}
        storeys.append(Storey(f"{level} этаж", 2.75, FLOOR, typical.walls, rows, openings))
    return Layout("Башня", 69.18, 12.12, 0.0, 0.0, tuple(storeys), PARTITION, house().roof)


def write_all(folder: Path) -> None:
    for name, layout in (("house", house()), ("block", block()), ("workshop", workshop())):
        (folder / name).mkdir(parents=True, exist_ok=True)
        write_ifc(layout, IfcWriter(layout.name), folder / name / f"{name}.ifc")
        write_gbxml(layout, folder / name / f"{name}.xml")


if __name__ == "__main__":
    write_all(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
