"""Damper springs: in windows inside the facing's bore and outside the hub."""

from math import pi, radians
from typing import Any

import numpy as np

from clutchwiz.inputs import Inputs
from clutchwiz.sizing import coils
from clutchwiz.sizing.checks import GEOMETRY, PRACTICE, Rule, Values
from clutchwiz.sizing.ladder import Ladder, Rows, pins_of

PART = "damper_springs"
WIND_UP_RANGE = (radians(3), radians(12))
_COUNTS = (4, 5, 6, 8, 10, 12)
_INDICES = (5, 4.2, 3.5, 6)
_CIRCLES = (0.745, 0.7, 0.66, 0.62)  # of the bore's radius
_WIND_UPS = (radians(5), radians(3.1))
_USUAL_WIRE = 3e-3  # thinner wire is the last resort
_FEWEST_TURNS = 2.5
_PRELOAD = 0.1  # of the engine's torque (unconfirmed)
_EDGE = 2e-3  # metal between a window and the bore or the hub
_LEAST_WEB = 4e-3
_ROOMIER = "take smaller springs, or a facing with a larger bore"

# fmt: off
_OUTSIDE_THE_HUB = Rule(
    PART, "room outside the hub", "window_radius", "hub_room",
    ("window_radius = circle_radius - coil_diameter / 2",), GEOMETRY, _ROOMIER, least=True)
_RULES = (
    Rule(PART, "stress at the stop", "stress", "stress_limit",
         ("stop_torque = stop_factor * engine_torque / plates",
          "load = max(stop_torque / (circle_radius * count), preload)", coils.WAHL,
          coils.stress_working("stress", "load")), PRACTICE,
         "take more springs, a thicker wire or a larger circle"),
    *coils.rules(PART),
    Rule(PART, "room inside the facing", "corner_radius", "bore_room",
         ("corner_radius = sqrt((circle_radius + coil_diameter / 2)**2 + (installed_length / 2)**2)",),
         GEOMETRY, _ROOMIER),
    _OUTSIDE_THE_HUB,
    Rule(PART, "metal between the windows", "installed_length", "window_room",
         ("window_room = (2 * window_radius * sin(pi / count) - web) / cos(pi / count)",),
         GEOMETRY, "take fewer or shorter springs, or a facing with a larger bore"),
)
# fmt: on


def ladder(inputs: Inputs, facing: Values, shaft: Values) -> Ladder:
    pins = pins_of(inputs, PART)
    wound = not pins.keys().isdisjoint(("active_turns", "total_turns", "rate"))
    rows = coils.shapes(
        pins,
        sorted(coils.wire_sizes(inputs, PART, 0), key=lambda wire: wire < _USUAL_WIRE),
        _COUNTS,
        _INDICES,
        wind_up=_WIND_UPS[: 1 if wound else None],
        circle=_CIRCLES[: 1 if "circle_radius" in pins else None],
    )
    coils.choose_wire(rows, inputs, pins, _INDICES)
    bore = facing["inner_diameter"] / 2
    rows.circle_radius = pins.get("circle_radius", np.floor(rows.circle * bore * 2e3) / 2e3)
    rows.engine_torque, rows.plates = inputs["engine.torque"], facing["plates"]
    rows.stop_factor = pins["stop_factor"]
    rows.stop_torque = rows.stop_factor * rows.engine_torque / rows.plates
    _load(rows, pins)
    rows.stress_limit = np.minimum(
        inputs["limits.damper_stress"], rows.yield_fraction * rows.tensile_strength
    )
    if "limits.damper_stress" in inputs.given:
        rows.stress_limit = inputs["limits.damper_stress"]
    _place(rows, bore, shaft["hub_diameter"] / 2)
    coils.compare_pins(rows, pins)
    return Ladder(PART, rows, _RULES, "wire_diameter" in pins, rows.variants)


def clears(dampers: Ladder, hub_diameter: float) -> Any:
    """Which rows would leave room for another hub: all that the shaft means to a damper."""
    return _OUTSIDE_THE_HUB.holds({**vars(dampers.rows), "hub_room": hub_diameter / 2 + _EDGE})


def _load(rows: Rows, pins: Values) -> None:
    lever = rows.circle_radius * rows.count
    load = rows.stop_torque / lever
    preload = load * (_PRELOAD / rows.stop_factor)
    stiffest = (load - preload) / (rows.wind_up * rows.circle_radius + coils.LENGTH_STEP)
    coils.wind(rows, pins, stiffest, _FEWEST_TURNS)
    coils.set_lengths(rows, pins, preload / rows.rate, (load - preload) / rows.rate)
    rows.preload = rows.rate * (rows.free_length - rows.installed_length)
    rows.preload_torque = rows.preload * lever
    rows.load = np.maximum(load, rows.preload)
    rows.min_length = rows.free_length - rows.load / rows.rate
    rows.wind_up = (rows.installed_length - rows.min_length) / rows.circle_radius
    rows.torsional_stiffness = rows.rate * lever * rows.circle_radius
    rows.stress = coils.stress(rows, rows.load)


def _place(rows: Rows, bore: float, hub: float) -> None:
    outside, half_length = rows.circle_radius + rows.coil_diameter / 2, rows.installed_length / 2
    rows.corner_radius = np.sqrt(outside * outside + half_length * half_length)
    rows.window_radius = outside - rows.coil_diameter
    rows.bore_room, rows.hub_room = bore - _EDGE, hub + _EDGE
    # Neighbouring windows come closest at their inner corners.
    rows.web = np.maximum(_LEAST_WEB, rows.wire_diameter)
    sine = np.sin(pi / rows.count)
    rows.window_room = (2 * rows.window_radius * sine - rows.web) / np.sqrt(1 - sine * sine)
