"""Can the vehicle move off at all? No clutch helps an engine that cannot hold the slope."""

from clutchwiz.inputs import Inputs
from clutchwiz.sizing.checks import Check, Rule

MOVES_OFF = Rule(
    "vehicle", "torque to move off", "road_torque", "engine_torque",
    ("road_torque = vehicle_mass * g * (rolling_resistance * cos(gradient) + sin(gradient))"
     " * rolling_radius / (ratio * efficiency)",),
    "Statics", "lower the gearing, add vehicle.low_range, or ease road.gradient",
)  # fmt: skip


def moving_off(inputs: Inputs) -> Check:
    vehicle, gradient = inputs.vehicle(low=True), inputs["road.gradient"]
    torque, needed = max(inputs.pull, 1e-9), float(vehicle.road_torque(gradient))
    values = {
        "gradient": gradient,
        "road_torque": needed,
        "engine_torque": torque,
        "steepest": max(vehicle.steepest(torque), 0.0),
        "ratio": vehicle.ratio,
        "needed_ratio": vehicle.ratio * needed / torque,
        "vehicle_inertia": vehicle.inertia,
        "vehicle_mass": vehicle.mass,
        "rolling_radius": vehicle.radius,
        "rolling_resistance": vehicle.rolling_resistance,
        "efficiency": vehicle.efficiency,
    }
    return MOVES_OFF.check(values)
