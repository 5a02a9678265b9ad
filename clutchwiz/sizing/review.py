"""A clutch as it would be built, under the corrected checks, and the most torque that it takes."""

from clutchwiz.sizing.design import Design, size
from clutchwiz.sizing.pins import entry, pin_design
from clutchwiz.spec.field import Entry

# Inputs that the 1986 method reads in its own way, or takes on trust.
_OWN_TO_1986 = (
    "clutch.reserve", "pressure_springs.load", "pressure_springs.rate", "pressure_springs.min_length",
    "damper_springs.rate", "damper_springs.min_length",
)  # fmt: skip
# The checks that a stronger engine strains.
_TORQUE_BOUND = {
    "reserve", "worn_reserve", "temperature_rise", "surface_temperature", "bulk_temperature",
    "inner_diameter", "flank_pressure", "tooth_shear",
}  # fmt: skip


def as_built(design: Design) -> Design:
    """The corrected method's check of the parts that the 1986 method chose."""
    inputs = design.inputs
    if inputs.method != "1986":
        return design
    limits = [key for key in inputs.given if key.startswith("limits.")]
    changes: dict[str, Entry | None] = {
        **pin_design(design),
        **dict.fromkeys([*_OWN_TO_1986, *limits]),
    }
    return size(inputs.changed({**changes, "method": entry("method", "corrected")}))


def friction_bound(design: Design) -> float:
    """The engine torque that just leaves the least reserve, new and worn."""
    reserves = [c for c in design.checks if c.rule.value in ("reserve", "worn_reserve")]
    return float(min(c.value / c.limit for c in reserves) * design.inputs["engine.torque"])


def greatest_torque(design: Design) -> tuple[float, str] | None:
    """The greatest engine torque that these parts take, and the check that sets it.

    None if they fail at any torque on a check that torque strains.
    """
    if not design.complete or design.inputs.method != "corrected":
        return None
    held = design.inputs.changed({**pin_design(design), "engine.torque_curve": None})

    def worst(torque: float) -> tuple[float, str]:
        checks = size(held.changed({"engine.torque": entry("engine.torque", torque)})).checks
        stalls = any(check.rule.value == "locked" and not check.passed for check in checks)
        return max(
            (check.utilisation, f"{check.rule.part.replace('_', ' ')}, {check.rule.name}")
            for check in checks
            if (
                check.rule.value in _TORQUE_BOUND
                and not (stalls and check.rule.part == "hill_start")
            )
            or (
                check.rule.part == "damper_springs" and check.rule.value in ("stress", "min_length")
            )
        )

    high = friction_bound(design)
    if high < 1:
        return None
    use, name = worst(high)
    if use <= 1:
        return high, name
    guesses = (min(design.inputs["engine.torque"], high), 0.75 * high, 0.5 * high, 0.25 * high)
    low = next((torque for torque in guesses if worst(torque)[0] <= 1), None)
    if low is None:
        return None
    for _ in range(12):
        middle = (low + high) / 2
        use, cause = worst(middle)
        low, high, name = (middle, high, name) if use <= 1 else (low, middle, cause)
    return low, name
