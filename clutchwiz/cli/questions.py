"""The wizard's questions, in the order of the 1986 program, as data."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from clutchwiz.sizing.pins import DIMENSIONS
from clutchwiz.spec.field import Entry
from clutchwiz.spec.fields import FIELDS


class Step(NamedTuple):
    """A question for a field, or for one of the `MENUS`; `shows` is the part sized after it."""

    key: str
    question: str
    shows: str = ""


MENUS = {
    "goal": {"design": "Design a new clutch", "check": "Check one that I have"},
    "springs": {"automatic": "Size them for me", "choose": "Let me choose"},
}
MENU_HELP = {
    "goal": "A design sizes every part. A check asks for your clutch's dimensions too; any that "
    "you leave out is sized around the others.",
    "start": "An example fills in every answer; you then change those that differ.",
    "springs": "Choose to fix the springs' number, wire or shape. What you leave open is sized.",
}
LABELS = {
    "corrected": "corrected: a clutch that works",
    "1986": "1986: the published program, defects included",
    "passenger": "passenger car",
    "light-commercial": "light commercial",
}
_PLATE_LABELS = {"auto": "one, or two if one cannot do", "1": "single plate", "2": "twin plate"}
_FEW = {
    "pressure_springs": "count wire_diameter index",
    "diaphragm_spring": "outer_diameter thickness",
    "damper_springs": "count wire_diameter index",
}
_WHEEL = {
    "vehicle.tyre": "Tyre marking",
    "vehicle.tyre_width": "Tyre width",
    "vehicle.rim_diameter": "Rim diameter",
    "vehicle.rolling_radius": "Rolling radius",
}


def option_label(key: str, option: str) -> str:
    return (_PLATE_LABELS if key == "clutch.plates" else LABELS).get(option, option)


def dimension_step(key: str) -> Step:
    part, name = key.replace("_", " ").split(".")
    return Step(key, f"{part.capitalize()}: {name}")


def steps(answers: Mapping[str, Entry], menus: Mapping[str, str], fresh: bool) -> Iterator[Step]:
    """The questions that follow from the answers so far."""
    values = {key: entry.value for key, entry in answers.items()}
    corrected = values.get("method") != "1986"
    yield Step("goal", "What would you like to do?")
    if fresh:
        yield Step("start", "Start from")
    yield Step("method", "Method")
    yield Step("vehicle.type", "Type of vehicle")
    yield Step("engine.torque", "Greatest engine torque")
    yield Step("engine.speed", "Engine speed at that torque")
    yield Step("clutch.plates", "Number of friction plates", "friction_plate")
    yield Step("shaft.material", "Steel of the clutch shaft", "shaft")
    yield Step("vehicle.mass", "Mass of the laden vehicle")
    if "vehicle.tyre_width" in values or "vehicle.rim_diameter" in values:
        wheel = ["vehicle.tyre_width", "vehicle.rim_diameter"]
    else:
        wheel = ["vehicle.rolling_radius" if "vehicle.rolling_radius" in values else "vehicle.tyre"]
    yield from (Step(key, _WHEEL[key]) for key in wheel)
    yield Step("road.gradient", "Steepest slope to start on")
    yield Step("road.rolling_resistance", "Rolling resistance")
    yield Step("vehicle.first_gear", "First gear ratio")
    yield Step("vehicle.final_drive", "Final drive ratio")
    if corrected:
        yield Step("vehicle.low_range", "Low range ratio")
        yield Step("vehicle.trailer_mass", "Mass of a trailer")
        yield Step("engine.max_speed", "Top engine speed")
    yield Step("engine.inertia", "Inertia of the engine", "pressure_plate")
    if corrected:
        yield Step("clutch.spring", "Kind of pressure spring")
    pinned = any(key.startswith("diaphragm_spring.") for key in values)
    diaphragm = values.get("clutch.spring", "diaphragm" if pinned else "coil") == "diaphragm"
    spring, other = ("diaphragm_spring", "pressure_springs")[:: 1 if diaphragm else -1]
    if menus["goal"] == "design":
        yield Step("springs", "Pressure and damper springs")
    if menus["goal"] == "check" or menus["springs"] == "choose":
        asked = DIMENSIONS if menus["goal"] == "check" else _FEW
        keys = [f"{part}.{name}" for part in asked if part != other for name in asked[part].split()]
        if menus["goal"] == "check" and corrected:  # for those who do not know their springs
            keys.insert(keys.index("shaft.material"), "friction_plate.clamp_force")
        skipped = ("shaft.material", "shaft.series")
        yield from (dimension_step(key) for key in keys if key not in skipped)
    yield Step("name", "A name for the report", spring)


def is_dimension(key: str) -> bool:
    return key.split(".")[0] in DIMENSIONS and key != "shaft.material" and key in FIELDS


def starting_menus(answers: Mapping[str, Entry]) -> dict[str, str]:
    """The choices that keep these answers as they are."""
    chosen = any(key.split(".")[0] in _FEW for key in answers)
    return {
        "goal": "check" if "friction_plate.outer_diameter" in answers else "design",
        "start": "blank",
        "springs": "choose" if chosen else "automatic",
    }


def dropped_by(menu: str, choice: str, answers: Mapping[str, Entry]) -> list[str]:
    """The answers that no longer apply when a choice is changed."""
    sections = {
        ("goal", "design"): tuple(DIMENSIONS),
        ("springs", "automatic"): tuple(_FEW),
        ("clutch.spring", "coil"): ("diaphragm_spring",),
        ("clutch.spring", "diaphragm"): ("pressure_springs",),
        ("method", "1986"): ("diaphragm_spring",),
    }.get((menu, choice), ())
    keys = [key for key in answers if key.split(".")[0] in sections and is_dimension(key)]
    return keys + ["clutch.spring"] * ((menu, choice) == ("method", "1986"))
