"""The one loop: list the candidates in order, check them all, and take the first that passes."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clutchwiz.inputs import Inputs
from clutchwiz.mechanics import Array, Real
from clutchwiz.sizing.checks import Check, Rule, Values, apply, excess, failures


class Rows(SimpleNamespace):
    """Candidates in columns: each attribute is an array with one value a row, or one for all."""


def grid(**axes: Sequence[float]) -> Rows:
    """Every combination of the axes; the first changes most slowly."""
    return Rows(**dict(zip(axes, _mesh(tuple(map(tuple, axes.values()))), strict=True)))


@lru_cache(maxsize=64)
def _mesh(axes: tuple[tuple[float, ...], ...]) -> tuple[Array, ...]:
    columns = tuple(each.ravel() for each in np.meshgrid(*axes, indexing="ij"))
    for column in columns:
        column.flags.writeable = False
    return columns


def listed(rows: Sequence[Values]) -> Rows:
    return Rows(**{name: np.array([row[name] for row in rows]) for name in rows[0]})


def pins_of(inputs: Inputs, part: str) -> dict[str, Any]:
    """A part's pins and defaults. As numpy numbers, so that a zero fails a check and not the run."""
    return {
        name: np.float64(value) if isinstance(value, float) else value
        for name, value in inputs.section(part).items()
    }


def round_up(value: Real, step: float) -> Real:
    return np.ceil(value / step - 1e-9) * step


def round_to(value: Real, step: float) -> Real:
    return np.rint(value / step) * step


@dataclass(frozen=True, eq=False)
class Ladder:
    """A part's candidates, in the order of trial.

    Each run of `variants` rows is one rung: a size, tried in several shapes. `pinned` says that
    the user chose the size, so that the part is reported even when it fails.
    """

    part: str
    rows: Rows
    rules: Sequence[Rule]
    pinned: bool = False
    variants: int = 1

    @cached_property
    def passed(self) -> NDArray[np.bool_]:
        columns = vars(self.rows)
        listing = next(each for each in columns.values() if type(each) is np.ndarray)
        passed = np.ones(len(listing), dtype=bool)
        for rule in self.rules:
            passed = passed & rule.holds(columns)
        return passed

    @cached_property
    def excess(self) -> Array:
        """For each row, how far it is from passing."""
        columns, total = vars(self.rows), np.zeros(len(self.passed))
        with np.errstate(all="ignore"):
            for rule in self.rules:
                over = rule.ratio(np.asarray(columns[rule.value]), columns[rule.limit]) - 1
                total += np.where(rule.holds(columns), 0, np.where(over > 0, np.fmin(over, 98), 98))
        return total

    def row(self, index: int, names: Sequence[str] = ()) -> dict[str, Any]:
        """One candidate's values: those named, or all."""
        columns = {name: getattr(self.rows, name) for name in names} or vars(self.rows)
        return {
            name: column.item(index)
            if type(column) is np.ndarray
            else (column.item() if isinstance(column, np.generic) else column)
            for name, column in columns.items()
        }


class Trial(NamedTuple):
    values: Values
    failed: tuple[Check, ...]


@dataclass(frozen=True, eq=False)
class Part:
    """The row that a ladder settled on; `vetoes` holds why later stages turned rows down."""

    ladder: Ladder
    index: int
    vetoes: Mapping[int, tuple[Check, ...]] = field(default_factory=dict)

    @cached_property
    def values(self) -> dict[str, Any]:
        return self.ladder.row(self.index)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return apply(self.ladder.rules, self.values)

    @property
    def passed(self) -> bool:
        return bool(self.ladder.passed[self.index])

    @property
    def sized(self) -> bool:
        """False when nothing fits, and `values` is merely the candidate that came closest."""
        if self.passed or self.ladder.pinned:
            return True
        return all(check.rule.part != self.ladder.part for check in failures(self.checks))

    def trials(self) -> Iterator[Trial]:
        """The best shape on each rung that was tried, the chosen one last."""
        ladder, width = self.ladder, self.ladder.variants
        found = self.passed and self.index not in self.vetoes
        chosen = self.index // width
        for rung in range(chosen if found else len(ladder.passed) // width):
            index = rung * width + int(ladder.excess[rung * width : (rung + 1) * width].argmin())
            if rung != chosen and (index in self.vetoes or not ladder.passed[index]):
                values = ladder.row(index)
                yield Trial(values, self.vetoes.get(index) or failures(apply(ladder.rules, values)))
        yield Trial(self.values, failures(self.checks) + self.vetoes.get(self.index, ()))


def climb(ladder: Ladder, veto: Callable[[int], Sequence[Check]] | None = None) -> Part:
    """Take the first row that passes and is not vetoed, or else the one that comes closest."""
    vetoes: dict[int, tuple[Check, ...]] = {}
    for index in map(int, np.flatnonzero(ladder.passed)):
        if not (failed := failures(veto(index)) if veto else ()):
            return Part(ladder, index, vetoes)
        vetoes[index] = failed
    if vetoes:
        return Part(ladder, closest({key: excess(why) for key, why in vetoes.items()}), vetoes)
    return Part(ladder, int(ladder.excess.argmin()))


def closest(excesses: Mapping[int, float]) -> int:
    """The first row that is about as close to passing as any."""
    least = min(excesses.values())
    return next(index for index, over in excesses.items() if over <= least * 1.01)
