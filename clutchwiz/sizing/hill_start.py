"""The hill-start test: repeated simulated starts, checked against the facing's limits."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from clutchwiz.inputs import Inputs
from clutchwiz.launch.cycle import Cycle, Start, repeat
from clutchwiz.launch.setup import Clutch, hill_start_cycle, stated_slope_cycle
from clutchwiz.sizing.checks import Check, Rule, Values, apply, failures
from clutchwiz.sizing.ladder import Ladder, Part, climb

PART = "hill_start"
_SOURCE = "Simulation after Mizon (1974); the limit is unconfirmed"
_COOLER = "take a larger or better facing, add a plate, thicken the metal, or lower the gearing"

# fmt: off
_LOCKS = Rule(
    PART, "starts that lock up", "locked", "starts", (), "Simulation after Mizon (1974)",
    "the engine or the clutch cannot move the vehicle on this slope: lower the gearing, or ease "
    "the slope", least=True, tight=True)
_RULES = (
    _LOCKS,
    Rule(PART, "peak surface temperature", "surface_temperature", "surface_limit",
         ("surface_temperature = air + surface_rise",), _SOURCE, _COOLER),
    Rule(PART, "peak bulk temperature", "bulk_temperature", "bulk_limit",
         ("bulk_temperature = air + bulk_rise",), _SOURCE, _COOLER),
)
STEEP_RULES = tuple(replace(rule, name=f"{rule.name} on the stated slope") for rule in _RULES)
# fmt: on


@dataclass(frozen=True, eq=False)
class Proof:
    cycle: Cycle
    starts: tuple[Start, ...]
    values: Values
    checks: tuple[Check, ...]

    @property
    def locks(self) -> bool:
        return self.checks[0].passed


def clutch_of(facing: Values, clamp_force: float, plate_thickness: float) -> Clutch:
    return Clutch(
        facing["outer_diameter"], facing["inner_diameter"], facing["thickness"], facing["material"],
        facing["faces"], facing["friction_coefficient"], facing["radius"], clamp_force,
        plate_thickness,
    )  # fmt: skip


def prove(inputs: Inputs, cycle: Cycle, material: str, rules: Sequence[Rule] = _RULES) -> Proof:
    starts = repeat(cycle)
    facing = inputs.catalog.row("facing-materials", material)
    surface = max(max(start.facing, start.metal) for start in starts)
    bulk = max(start.bulk for start in starts)
    values = {
        "starts": len(starts),
        "interval": cycle.interval,
        "locked": sum(start.run.outcome == "locked" for start in starts),
        "road_torque": cycle.launch.road_torque,
        "air": cycle.air,
        "surface_rise": surface,
        "bulk_rise": bulk,
        "surface_temperature": cycle.air + surface,
        "bulk_temperature": cycle.air + bulk,
        "surface_limit": inputs.get("limits.surface_temperature", facing["surface_temperature"]),
        "bulk_limit": inputs.get("limits.bulk_temperature", facing["bulk_temperature"]),
    }
    return Proof(cycle, starts, values, apply(rules, values))


def _proofs(inputs: Inputs, clutch: Clutch) -> tuple[Proof, ...]:
    """The test, and then the start on the stated slope if that is another."""
    test = prove(inputs, hill_start_cycle(inputs, clutch), clutch.material)
    steep = stated_slope_cycle(inputs, clutch)
    return (test, prove(inputs, steep, clutch.material, STEEP_RULES)) if steep else (test,)


def overheating(proofs: Iterable[Proof]) -> tuple[Check, ...]:
    """The failures that another clutch could mend; none helps a vehicle that does not move off."""
    return failures(check for proof in proofs if proof.locks for check in proof.checks)


def thicken(
    inputs: Inputs, facing: Values, springs: Values, ladder: Ladder
) -> tuple[Part, tuple[Proof, ...]]:
    """The thinnest pressure plate that passes its own check and the hill starts."""
    thickest, proved = len(ladder.passed) - 1, dict[int, tuple[Proof, ...]]()

    def proofs(index: int) -> tuple[Proof, ...]:
        if index not in proved:
            thickness = ladder.rows.thickness.item(index)
            proved[index] = _proofs(inputs, clutch_of(facing, springs["clamp_force"], thickness))
        return proved[index]

    def too_hot(index: int) -> tuple[Check, ...]:
        return overheating(proofs(index))

    first = climb(ladder)
    if first.passed and too_hot(first.index) and too_hot(thickest):
        part = Part(ladder, thickest, {index: too_hot(index) for index in (first.index, thickest)})
    else:
        part = climb(ladder, too_hot)
    return part, proofs(part.index)
