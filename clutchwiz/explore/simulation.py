"""Start the vehicle on the designed, or pinned, clutch."""

from dataclasses import dataclass

from clutchwiz.inputs import Inputs
from clutchwiz.launch.setup import Clutch, stated_cycle
from clutchwiz.sizing.checks import failures
from clutchwiz.sizing.design import Design, size
from clutchwiz.sizing.hill_start import Proof, clutch_of, prove
from clutchwiz.sizing.review import as_built


@dataclass(frozen=True, eq=False)
class Simulation:
    """`clutch` and `proof` are None where no clutch could be sized to simulate."""

    design: Design
    clutch: Clutch | None
    proof: Proof | None

    @property
    def safe(self) -> bool:
        return self.proof is not None and not failures(self.proof.checks)


def simulate(inputs: Inputs) -> Simulation:
    design = as_built(size(inputs))
    if not design.sized(design.spring_part):
        return Simulation(design, None, None)
    thickness = design.parts["pressure_plate"].values["thickness"]
    # The friction law needs some pressure to speak of, even from springs that give none.
    clutch = clutch_of(design.facing, max(design.facing["clamp_force"], 1e-6), thickness)
    cycle = stated_cycle(design.inputs, clutch)
    return Simulation(design, clutch, prove(design.inputs, cycle, clutch.material))
