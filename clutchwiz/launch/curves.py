"""Tables of points, read along straight lines and never extrapolated."""

from bisect import bisect_right
from typing import NamedTuple


class Points(NamedTuple):
    xs: tuple[float, ...]
    ys: tuple[float, ...]

    def at(self, x: float) -> float:
        """The value at `x`; beyond either end, the value at that end."""
        xs, ys = self
        index = bisect_right(xs, x)
        if index == 0:
            return ys[0]
        if index == len(xs):
            return ys[-1]
        share = (x - xs[index - 1]) / (xs[index] - xs[index - 1])
        return ys[index - 1] + share * (ys[index] - ys[index - 1])

    def covers(self, low: float, high: float) -> bool:
        return len(self.xs) == 1 or (self.xs[0] <= low and high <= self.xs[-1])


def constant(value: float) -> Points:
    return Points((0.0,), (value,))
