"""A rule says what must hold; a check is the record of a rule applied to one candidate."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from clutchwiz.mechanics import Real
from clutchwiz.sizing.terms import TERMS
from clutchwiz.spec.units import Kind

Values = Mapping[str, Any]

PRACTICE = "Design-course practice (unconfirmed)"
GEOMETRY = "Geometry"
HASSAN = "Hassan (1986)"

PIN_TOLERANCE = 0.03  # between a stated value and the one that the other pins give

_ROUNDING = 1e-9  # a value that equals its limit but for rounding passes
_BEYOND = 99.0  # the utilisation of a check that fails by no finite ratio


@dataclass(frozen=True)
class Rule:
    """The column `value` must be at most, or at `least`, the column `limit`.

    `working` has lines of `column = expression in columns` that lead to both. They are only
    shown, and the tests hold them to the code. A `quiet` rule is reported only when it fails.
    A `tight` rule may sit at its limit by design, so its margin says nothing.
    """

    part: str
    name: str
    value: str
    limit: str
    working: tuple[str, ...]
    source: str
    remedy: str
    least: bool = False
    quiet: bool = False
    tight: bool = False

    def holds(self, columns: Values) -> Any:
        value, limit = columns[self.value], columns[self.limit]
        if self.least:
            return value >= limit - abs(limit) * _ROUNDING
        return value <= limit + abs(limit) * _ROUNDING

    def ratio(self, value: Real, limit: Real) -> Real:
        return limit / value if self.least else value / limit

    def check(self, values: Values) -> "Check":
        value, limit = values[self.value], values[self.limit]
        passed = bool(self.holds(values))
        ratio = float(self.ratio(value, limit)) if (value if self.least else limit) else math.inf
        if passed:
            utilisation = min(ratio, 1.0) if math.isfinite(ratio) else 0.0
        else:
            utilisation = ratio if 1 < ratio < math.inf else _BEYOND
        return Check(self, value, limit, utilisation, passed, values)


class Check(NamedTuple):
    rule: Rule
    value: float
    limit: float
    utilisation: float
    passed: bool
    values: Values

    @property
    def kind(self) -> Kind:
        return TERMS[self.rule.value].kind

    @property
    def margin(self) -> float:
        """A failure's margin is its distance from the limit, as a share of the limit."""
        short = self.rule.least and not self.passed
        return 1 / self.utilisation - 1 if short else 1 - self.utilisation


def apply(rules: Iterable[Rule], values: Values) -> tuple[Check, ...]:
    return tuple(rule.check(values) for rule in rules if not (rule.quiet and rule.holds(values)))


def failures(checks: Iterable[Check]) -> tuple[Check, ...]:
    return tuple(check for check in checks if not check.passed)


def excess(checks: Iterable[Check]) -> float:
    """How far the checks are, together, from passing."""
    return sum(min(check.utilisation, _BEYOND) - 1 for check in failures(checks))
