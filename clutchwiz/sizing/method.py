"""A method is a set of rules for the same stages. This one is the default, `corrected`."""

from collections.abc import Callable
from dataclasses import dataclass

from clutchwiz.inputs import Inputs
from clutchwiz.mechanics import Real
from clutchwiz.sizing import damper, diaphragm, plate, pressure_plate, pressure_springs, shaft
from clutchwiz.sizing.checks import Values
from clutchwiz.sizing.ladder import Ladder, Rows


@dataclass(frozen=True)
class Method:
    """The ladder of each stage; each takes the inputs, then the parts that it is sized around."""

    plate: Callable[[Inputs], Ladder]
    springs: Callable[[Inputs, Values], Ladder]
    shaft: Callable[[Inputs, Values, Values], Ladder]
    damper: Callable[[Inputs, Values, Values], Ladder]
    pressure_plate: Callable[[Inputs, Values, Values], Ladder]
    warm: Callable[[Rows, Inputs, Values, Values, Real], None]
    on_the_road: bool  # whether it checks moving off, and runs the hill-start test


def _springs(inputs: Inputs, facing: Values) -> Ladder:
    stage = diaphragm if inputs["clutch.spring"] == "diaphragm" else pressure_springs
    ladder: Ladder = stage.ladder(inputs, facing)
    return ladder


CORRECTED = Method(
    plate.ladder, _springs, shaft.ladder, damper.ladder, pressure_plate.ladder, pressure_plate.warm,
    on_the_road=True,
)  # fmt: skip
