"""The exact search for the best clutches among the standard parts.

It reads the same ladders as `design`. A row is dropped only when another is no worse in every
objective and lets every later stage do at least as well, so nothing of the Pareto set is lost.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from clutchwiz.explore.objectives import OBJECTIVES, SENSES, Bound, objectives_of, pareto
from clutchwiz.inputs import Inputs
from clutchwiz.mechanics import Array, Real
from clutchwiz.sizing import hill_start, service
from clutchwiz.sizing.checks import Values, failures
from clutchwiz.sizing.design import Design, size
from clutchwiz.sizing.ladder import Ladder
from clutchwiz.sizing.method import CORRECTED
from clutchwiz.sizing.pins import entry, pin_parts
from clutchwiz.sizing.start import moving_off
from clutchwiz.spec.errors import Fault, InputError

_FELT = ("torque_capacity", "bearing_diameter")  # all that later stages know of the springs


@dataclass(frozen=True, eq=False)
class Found:
    inputs: Inputs
    parts: Mapping[str, Values]
    objectives: Mapping[str, float]

    @cached_property
    def design(self) -> Design:
        """The full check, by `design` itself."""
        return size(self.inputs.changed(pin_parts(self.parts)))


@dataclass(frozen=True)
class Search:
    """`first` is the first safe design, for comparison."""

    first: Design
    found: Sequence[Found]

    @cached_property
    def baseline(self) -> Mapping[str, float] | None:
        return objectives_of(self.first) if self.first.safe else None


class _Choice(NamedTuple):
    """Rows of one ladder, with each one's mass and inertia."""

    ladder: Ladder
    rows: Any
    mass: Array
    inertia: Array


@np.errstate(all="ignore")
def search(inputs: Inputs, bounds: Sequence[Bound] = ()) -> Search:
    if inputs.method != "corrected":
        message = "the search needs checks that can be trusted; add --method corrected"
        raise InputError(Fault(message, "method"))
    finder = _Finder(inputs, bounds)
    if moving_off(inputs).passed:
        plates = CORRECTED.plate(finder.inputs)
        for index in np.flatnonzero(plates.passed).tolist():
            finder.add_plate(plates.row(index))
    return Search(size(inputs), finder.best())


class _Finder:
    def __init__(self, inputs: Inputs, bounds: Sequence[Bound]) -> None:
        counted = "clutch.plates" in inputs.given or "friction_plate.faces" in inputs.given
        self.inputs = inputs if counted else _with(inputs, "clutch.plates", "auto")
        self.bounds = bounds
        settled = "clutch.spring" in inputs.given or inputs.pins("pressure_springs")
        kinds = [] if settled or inputs.pins("diaphragm_spring") else ["diaphragm"]
        self.spring_kinds = [self.inputs, *(_with(self.inputs, "clutch.spring", k) for k in kinds)]
        # The design loop passes over the light series, but it is a standard part too.
        light = any(row["series"] == "light" for row in inputs.catalog.rows("splines"))
        free = set(inputs.pins("shaft")) <= {"material", "hub_length"}
        self.series = [
            self.inputs,
            *([_with(self.inputs, "shaft.series", "light")] * (light and free)),
        ]
        self.dampers: dict[tuple[float, ...], _Choice] = {}
        self.scores: list[tuple[float, ...]] = []
        self.choices: list[tuple[Values, tuple[tuple[Ladder, int], ...]]] = []

    def best(self) -> list[Found]:
        found = []
        for index in pareto(list((np.array(self.scores) * SENSES).T)) if self.scores else ():
            facing, rows = self.choices[index]
            parts = {"friction_plate": facing} | {each.part: each.row(row) for each, row in rows}
            scores = dict(zip(OBJECTIVES, self.scores[index], strict=True))
            found.append(Found(self.inputs, parts, scores))
        return found

    def add_plate(self, facing: Values) -> None:
        life = service.life(self.inputs, facing)
        if life is None:
            return
        disc = service.disc_weights(facing)
        for inputs in self.spring_kinds:
            springs = CORRECTED.springs(inputs, facing)
            for alike in self._alike(facing, springs):
                sample = springs.row(alike[0])
                heating = CORRECTED.pressure_plate(self.inputs, facing, sample)
                if not heating.passed.any() or not (driven := list(self._driven(facing, sample))):
                    continue
                plate, proof = hill_start.thicken(self.inputs, facing, sample, heating)
                if failures(proof.checks):
                    continue
                mass, pedal = (_at(springs, name, alike) for name in ("mass", "unassisted_force"))
                for best in pareto([mass, pedal]):
                    for rows, pieces in driven:
                        totals = service.weights(
                            facing, [disc, *pieces], plate.values["mass"], mass[best]
                        )
                        scores = (
                            totals["mass"], facing["outer_diameter"], totals["driven_inertia"],
                            pedal[best], life["least_distance"],
                        )  # fmt: skip
                        self._offer(
                            scores, facing, ((springs, alike[best]), (heating, plate.index), *rows)
                        )

    def _offer(self, scores: Sequence[float], facing: Values, rows: Any) -> None:
        named = dict(zip(OBJECTIVES, scores, strict=True))
        if all(bound.holds(named[bound.objective]) for bound in self.bounds):
            self.scores.append(tuple(float(f"{score:.12g}") for score in scores))
            self.choices.append((facing, rows))

    def _alike(self, facing: Values, springs: Ladder) -> Iterator[Any]:
        """The springs that pass, in groups that leave the same shafts and thicknesses possible."""
        rows = np.flatnonzero(springs.passed)
        if not rows.size:
            return
        felt = {
            name: _at(springs, name, rows)[:, None] for name in _FELT if name in vars(springs.rows)
        }
        ladders = [CORRECTED.shaft(inputs, facing, felt) for inputs in self.series]
        ladders.append(CORRECTED.pressure_plate(self.inputs, facing, felt))
        groups: dict[bytes, list[int]] = {}
        patterns = np.packbits(np.hstack([ladder.passed for ladder in ladders]), axis=1)
        for row, pattern in zip(rows.tolist(), patterns, strict=True):
            groups.setdefault(pattern.tobytes(), []).append(row)
        yield from map(np.array, groups.values())

    def _driven(
        self, facing: Values, springs: Values
    ) -> Iterator[tuple[Any, list[tuple[Real, Real]]]]:
        """The hubs and dampers worth having; a slimmer hub leaves every damper possible."""
        for inputs in self.series:
            shafts = CORRECTED.shaft(inputs, facing, springs)
            hubs = _unbeaten(shafts, service.hub_weights(vars(shafts.rows)), "hub_diameter")
            for hub, *hub_weights in zip(hubs.rows, hubs.mass, hubs.inertia, strict=True):
                dampers = self._dampers(facing, shafts.rows.hub_diameter.item(hub))
                for row, *weights in zip(dampers.rows, dampers.mass, dampers.inertia, strict=True):
                    pieces = [(hub_weights[0], hub_weights[1]), (weights[0], weights[1])]
                    yield ((shafts, hub), (dampers.ladder, row)), pieces

    def _dampers(self, facing: Values, hub: float) -> _Choice:
        key = facing["inner_diameter"], facing["plates"], hub
        if key not in self.dampers:
            ladder = CORRECTED.damper(self.inputs, facing, {"hub_diameter": hub})
            self.dampers[key] = _unbeaten(ladder, service.damper_weights(facing, vars(ladder.rows)))
        return self.dampers[key]


def _with(inputs: Inputs, key: str, value: str) -> Inputs:
    return inputs.changed({key: entry(key, value)})


def _at(ladder: Ladder, name: str, rows: Any) -> Array:
    return np.asarray(np.broadcast_to(getattr(ladder.rows, name), ladder.passed.shape)[rows])


def _unbeaten(ladder: Ladder, weights: tuple[Real, Real], *others: str) -> _Choice:
    rows = np.flatnonzero(ladder.passed)
    mass, inertia = (np.broadcast_to(each, ladder.passed.shape)[rows] for each in weights)
    best = pareto([mass, inertia, *(_at(ladder, name, rows) for name in others)])
    return _Choice(ladder, rows[best], mass[best], inertia[best])
