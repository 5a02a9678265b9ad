"""What pressure springs and damper springs share: wire, turns, lengths and their checks."""

from collections.abc import Sequence

import numpy as np

from clutchwiz.inputs import Inputs
from clutchwiz.mechanics import Real, springs
from clutchwiz.sizing.checks import GEOMETRY, PIN_TOLERANCE, PRACTICE, Rule, Values
from clutchwiz.sizing.ladder import Rows, grid, round_to, round_up

DATA_SHEETS = "Georgia Tech spring data sheets (2003)"
END_TURNS = 2  # closed and ground
WAHL = "wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index"
RATE = "rate = shear_modulus * wire_diameter**4 / (8 * mean_diameter**3 * active_turns)"
LENGTH_STEP = 1e-4
_CLEARANCE = 0.1  # of the wire's diameter, between active turns at the shortest working length


def rules(part: str) -> tuple[Rule, ...]:
    # fmt: off
    return (
        Rule(part, "clearance to solid", "min_length", "closed_length",
             ("closed_length = wire_diameter * (total_turns + 0.1 * active_turns)",),
             PRACTICE, "take a longer spring, or fewer turns", least=True),
        Rule(part, "tightness of the coil", "index", "least_index", (), PRACTICE,
             "take a larger coil or a thinner wire", least=True, quiet=True),
        Rule(part, "openness of the coil", "index", "most_index", (), PRACTICE,
             "take a smaller coil or a thicker wire", quiet=True),
        Rule(part, "size of the wire", "wire_diameter", "largest_wire", (), DATA_SHEETS,
             f"choose another {part}.material", quiet=True),
        Rule(part, "number of turns", "active_turns", "least_turns", (), GEOMETRY,
             "give the spring more turns", least=True, quiet=True),
        Rule(part, "turns at the ends", "end_turns", "least_turns", (), GEOMETRY,
             "closed ends take one or two of total_turns; count active_turns without them",
             least=True, quiet=True),
        Rule(part, "agreement of the pins", "mismatch", "tolerance", (), GEOMETRY,
             f"the other dimensions give another {part}.rate or min_length; remove that pin",
             quiet=True),
    )
    # fmt: on


def wire_sizes(inputs: Inputs, part: str, least: float) -> list[float]:
    wire = inputs.catalog.row("spring-wires", inputs[f"{part}.material"])
    sizes = sorted({row["diameter"] for row in inputs.catalog.rows("wire-sizes")})
    made = [size for size in sizes if max(least, wire["smallest"]) <= size <= wire["largest"]]
    return made or sizes


def shapes(
    pins: Values, wires: Sequence[float], counts: Sequence[int], indices: Sequence[float],
    **others: Sequence[float],
) -> Rows:  # fmt: skip
    """Each wire with each count, which makes a rung, in each shape that the pins allow."""
    if "wire_diameter" in pins:
        wires = [pins["wire_diameter"]]
    elif "mean_diameter" in pins and "index" in pins and len(indices) > 1:
        wires = [pins["mean_diameter"] / pins["index"]]
    counts = [pins["count"]] if "count" in pins else counts
    if "index" in pins or "mean_diameter" in pins:
        indices = [pins.get("index", 0.0)]
    rows = grid(wire_diameter=wires, count=counts, index=indices, **others)
    rows.mean_diameter = pins.get("mean_diameter", round_to(rows.index * rows.wire_diameter, 1e-5))
    rows.index = rows.mean_diameter / rows.wire_diameter
    rows.wahl = springs.wahl_factor(rows.index)
    rows.coil_diameter = rows.mean_diameter + rows.wire_diameter
    rows.variants = len(rows.index) // (len(wires) * len(counts))
    return rows


def choose_wire(rows: Rows, inputs: Inputs, pins: Values, indices: Sequence[float]) -> Values:
    wire = inputs.catalog.row("spring-wires", pins["material"])
    rows.material, rows.largest_wire = wire["name"], wire["largest"]
    for name in ("shear_modulus", "elastic_modulus", "density", "yield_fraction", "set_fraction"):
        setattr(rows, name, wire[name])
    rows.tensile_strength = springs.tensile_strength(
        wire["coefficient"], wire["exponent"], rows.wire_diameter
    )
    own = "index" in pins or ("wire_diameter" in pins and "mean_diameter" in pins)
    rows.least_index, rows.most_index = (2.5, 16) if own else (min(indices), max(indices))
    return wire


def set_turns(rows: Rows, pins: Values, turns: Real) -> None:
    """Take `turns` active turns, unless the pins say otherwise."""
    if "total_turns" in pins:
        turns = np.maximum(pins["total_turns"] - END_TURNS, 0.1)
    rows.active_turns = pins.get("active_turns", turns)
    rows.total_turns = pins.get("total_turns", rows.active_turns + END_TURNS)


def wind(rows: Rows, pins: Values, stiffest: Real, fewest: float) -> None:
    """Give each spring the fewest half turns that make it no stiffer than `stiffest`."""
    one_turn = springs.rate(rows.shear_modulus, rows.wire_diameter, rows.index, 1.0)
    if "rate" in pins:
        set_turns(rows, pins, np.maximum(round_to(one_turn / pins["rate"], 0.01), 0.01))
    else:
        set_turns(rows, pins, np.maximum(round_up(one_turn / stiffest, 0.5), fewest))
    rows.least_turns, rows.rate = 1.0, one_turn / rows.active_turns
    rows.end_turns = rows.total_turns - rows.active_turns
    rows.solid_length = rows.total_turns * rows.wire_diameter
    rows.closed_length = rows.solid_length + _CLEARANCE * rows.wire_diameter * rows.active_turns
    rows.mass = rows.count * springs.mass(
        rows.wire_diameter, rows.mean_diameter, rows.total_turns, rows.density
    )


def set_lengths(rows: Rows, pins: Values, deflection: Real, stroke: Real) -> None:
    """Install each spring with `deflection`, and with room for a further `stroke`."""
    deflection = round_up(deflection, LENGTH_STEP)
    if "min_length" in pins:
        installed = round_up(pins["min_length"] + stroke, LENGTH_STEP)
    elif "free_length" in pins:
        installed = pins["free_length"] - deflection
    else:
        installed = round_up(rows.closed_length + stroke, 5 * LENGTH_STEP)
    rows.installed_length = pins.get("installed_length", installed)
    rows.free_length = pins.get("free_length", rows.installed_length + deflection)


def compare_pins(rows: Rows, pins: Values) -> None:
    """A pin that the other dimensions contradict must not pass unnoticed."""
    rows.mismatch, rows.tolerance = 0.0, PIN_TOLERANCE
    for name in ("rate", "min_length"):
        if name in pins:
            rows.mismatch = np.maximum(rows.mismatch, abs(getattr(rows, name) / pins[name] - 1))


def stress(rows: Rows, load: Real) -> Real:
    return springs.wahl_stress(load, rows.wire_diameter, rows.index)


def stress_working(name: str, load: str) -> str:
    return f"{name} = wahl * 8 * {load} * mean_diameter / (pi * wire_diameter**3)"
