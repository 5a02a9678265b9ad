"""Conical disc springs by Almen and Laszlo, with the factors and stress points of DIN 2092.

`height` is that of the cone alone, without the thickness; `deflection` is that of its edges.
"""

from dataclasses import dataclass
from math import pi

import numpy as np

from clutchwiz.mechanics import Real


@dataclass(frozen=True)
class Disc:
    """The factors that follow from a disc's diameters and material."""

    outer: Real
    inner: Real
    modulus: Real
    poisson: Real

    @property
    def ratio(self) -> Real:
        return self.outer / self.inner

    @property
    def k1(self) -> Real:
        ratio = self.ratio
        return ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / np.log(ratio)) / pi

    @property
    def k2(self) -> Real:
        return 6 / pi * ((self.ratio - 1) / np.log(self.ratio) - 1) / np.log(self.ratio)

    @property
    def k3(self) -> Real:
        return 3 / pi * (self.ratio - 1) / np.log(self.ratio)

    @property
    def stiffness(self) -> Real:
        """4 E / ((1 - nu^2) K1 De^2), which the load and the stresses have in common."""
        return 4 * self.modulus / ((1 - self.poisson**2) * self.k1 * self.outer**2)


def force(stiffness: Real, thickness: Real, height: Real, deflection: Real) -> Real:
    """Load between the edges."""
    shape = (height - deflection) * (height - deflection / 2) + thickness * thickness
    return stiffness * thickness * deflection * shape


def turning_points(thickness: Real, height: Real) -> tuple[Real, Real]:
    """Deflections of the load curve's hump and trough; the flat position where it has neither."""
    offset = np.sqrt(np.maximum(height * height - 2 * thickness * thickness, 0) / 3)
    return height - offset, height + offset


def edge_stress(
    stiffness: Real, thickness: Real, height: Real, deflection: Real, cone: Real, bend: Real
) -> Real:
    """Hoop stress at a corner of the section, tension positive.

    `cone` and `bend` are K2 and K3 at point I (top, inside), and K2 and -K3 at point II (bottom,
    inside). At point III (bottom, outside) they are K2 - 2 K3 and -K3, each over De / Di.
    """
    return -stiffness * deflection * (cone * (height - deflection / 2) + bend * thickness)
