"""The sample buildings: a house, a block of flats, a workshop, and a tower of any size."""

from __future__ import annotations

from pathlib import Path

from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter
from generator.layout import SIDES, Layout, Storey
from generator.twins import write_gbxml, write_ifc

PLASTER = Layer("Штукатурка", 0.02, 0.93)
SCREED = Layer("Стяжка", 0.05, 0.93)
CONCRETE = Layer("Железобетон", 0.2, 2.04)
PARQUET = Layer("Паркет", 0.02, 0.18)
BRICK = Layer("Кирпич", 0.38, 0.81)
FILM = Layer("Плёнка", 0.0002, 0.3)
PARTITION = Buildup("Перегородка", (Layer("Кирпич", 0.12, 0.81),))
FLOOR = Buildup("Междуэтажное перекрытие", (CONCRETE, SCREED, PARQUET))
_TOWER_ROOMS_PER_ROW = 15


def wool(thickness: float) -> Layer:
    """Return a layer of mineral wool. Its conductivity is left to the project file, as real models often leave it."""
    return Layer("Минплита", thickness)


def foam(thickness: float) -> Layer:
    """Return a layer of extruded polystyrene."""
    return Layer("Экструдированный пенополистирол", thickness, 0.036)


def house() -> Layout:
    """Return a two-storey house with its floor on the ground. It complies."""
    outer_wall = Buildup("Наружная стена", (PLASTER, FILM, Layer("Газобетон", 0.3, 0.15), wool(0.1), PLASTER))
    walls = dict.fromkeys(SIDES, outer_wall)
    window = Filling("Окно ОК-1", 1.5, 1.5, sill=0.8)
    door = Filling("Дверь ДН-1", 1.0, 2.1, is_door=True)
    first_storey = Storey(
        name="1 этаж",
        height=2.8,
        floor=Buildup("Пол по грунту", (CONCRETE, foam(0.1), SCREED, PARQUET)),
        walls=walls,
        rooms=(("Гостиная", "Кухня"), ("Прихожая", "Кабинет")),
        openings={
            ("Гостиная", "south"): window,
            ("Гостиная", "west"): window,
            ("Кухня", "south"): window,
            ("Кабинет", "east"): window,
            ("Прихожая", "north"): door,
        },
    )
    second_storey = Storey(
        name="2 этаж",
        height=2.7,
        floor=FLOOR,
        walls=walls,
        rooms=(("Спальня 1", "Спальня 2"), ("Холл", "Ванная")),
        openings={("Спальня 1", "south"): window, ("Спальня 2", "south"): window, ("Холл", "north"): window},
    )
    roof = Buildup("Плоская кровля", (CONCRETE, foam(0.18), SCREED))
    return Layout(
        name="Жилой дом",
        length=10.12,
        width=8.12,
        lowest_floor=0.0,
        ground_level=0.0,
        storeys=(first_storey, second_storey),
        partition=PARTITION,
        roof=roof,
    )


def block() -> Layout:
    """Return a block of flats with five storeys between a basement and a cold attic.

    Its end walls, its attic floor and its stair windows fail.
    """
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
            name="Подвал",
            height=2.2,
            floor=Buildup("Плита подвала", (CONCRETE,)),
            walls=dict.fromkeys(SIDES, Buildup("Стена подвала", (Layer("Железобетон", 0.4, 2.04), foam(0.05)))),
            rooms=(("Подвал",),),
        )
    ]
    for level in range(1, 6):
        south = tuple(f"Комната {level}0{number}" for number in range(1, 6))
        north = (
            f"Спальня {level}06",
            f"Кухня {level}07",
            f"Лестничная клетка {level}",
            f"Кухня {level}08",
            f"Спальня {level}09",
        )
        openings = _window_in_each_room(window, south, north)
        stairwell = north[2]
        openings[stairwell, "north"] = door if level == 1 else stair_window
        floor = Buildup("Перекрытие над подвалом", (foam(0.1), CONCRETE, SCREED, PARQUET)) if level == 1 else FLOOR
        storeys.append(
            Storey(name=f"{level} этаж", height=2.75, floor=floor, walls=walls, rooms=(south, north), openings=openings)
        )
    attic_floor = Buildup("Чердачное перекрытие", (CONCRETE, wool(0.14), SCREED))
    storeys.append(
        Storey(
            name="Чердак",
            height=1.8,
            floor=attic_floor,
            walls=dict.fromkeys(SIDES, Buildup("Стена чердака", (BRICK,))),
            rooms=(("Чердак",),),
        )
    )
    return Layout(
        name="Пятиэтажный дом",
        length=22.98,
        width=12.12,
        lowest_floor=-2.57,
        ground_level=-1.0,
        storeys=tuple(storeys),
        partition=PARTITION,
        roof=Buildup("Покрытие чердака", (CONCRETE,)),
    )


def workshop() -> Layout:
    """Return a hall with ribbon glazing and rooflights, beside an office. The north ribbon and the rooflights fail."""
    panel = Buildup("Стеновая панель", (Layer("Железобетон", 0.15, 2.04), wool(0.1), Layer("Железобетон", 0.05, 2.04)))
    openings = {
        ("Цех", "south"): Filling("Лента ЛО-1", 15, 3.6, sill=1.2, transmittance=2.8),
        ("Цех", "north"): Filling("Лента ЛО-2", 15, 3.6, sill=1.2, transmittance=2.8),
        ("Цех", "west"): Filling("Ворота ВР-1", 3.6, 3.6, is_door=True),
        ("Конструкторское бюро", "south"): Filling("Окно ОК-3", 6, 1.8, sill=0.9, transmittance=2.0),
    }
    floor = Buildup("Пол по грунту", (CONCRETE, Layer("Торцовая шашка", 0.06, 0.29)))
    hall = Storey(
        name="1 этаж",
        height=6.0,
        floor=floor,
        walls=dict.fromkeys(SIDES, panel),
        rooms=(("Цех", "Конструкторское бюро"),),
        openings=openings,
    )
    roof = Buildup(
        "Покрытие",
        (Layer("Железобетон", 0.05, 2.04), FILM, wool(0.12), Layer("Рубероид", 0.01, 0.17)),
    )
    rooflights = {"Цех": (Filling("Фонарь ЗФ-1", 1.2, 1.4, transmittance=3.42),) * 3}
    return Layout(
        name="Цех",
        length=36.38,
        width=18.0,
        lowest_floor=0.0,
        ground_level=0.0,
        storeys=(hall,),
        partition=Buildup("Перегородка", (BRICK,)),
        roof=roof,
        rooflights=rooflights,
    )


def tower(rooms: int) -> Layout:
    """Return a tower of the block's constructions, with thirty rooms to a storey.

    It is not stored: the benchmark and the tests generate it at the size that they need.
    """
    typical_storey = block().storeys[2]
    window = next(iter(typical_storey.openings.values()))
    storeys = []
    for level in range(1, rooms // (2 * _TOWER_ROOMS_PER_ROW) + 1):
        south = tuple(f"Комната {level}.1{number:02}" for number in range(_TOWER_ROOMS_PER_ROW))
        north = tuple(f"Комната {level}.2{number:02}" for number in range(_TOWER_ROOMS_PER_ROW))
        openings = _window_in_each_room(window, south, north)
        storeys.append(
            Storey(
                name=f"{level} этаж",
                height=2.75,
                floor=FLOOR,
                walls=typical_storey.walls,
                rooms=(south, north),
                openings=openings,
            )
        )
    return Layout(
        name="Башня",
        length=69.18,
        width=12.12,
        lowest_floor=0.0,
        ground_level=0.0,
        storeys=tuple(storeys),
        partition=PARTITION,
        roof=house().roof,
    )


def _window_in_each_room(
    window: Filling, south_rooms: tuple[str, ...], north_rooms: tuple[str, ...]
) -> dict[tuple[str, str], Filling]:
    """Return a storey's openings: one window in the south or the north wall of each room."""
    return {(room, "south"): window for room in south_rooms} | {(room, "north"): window for room in north_rooms}


def write_samples(folder: Path) -> None:
    """Write the house, the block and the workshop as IFC and gbXML, each into a subfolder of its name."""
    for name, layout in (("house", house()), ("block", block()), ("workshop", workshop())):
        (folder / name).mkdir(parents=True, exist_ok=True)
        write_ifc(layout, IfcWriter(layout.name), folder / name / f"{name}.ifc")
        write_gbxml(layout, folder / name / f"{name}.xml")
