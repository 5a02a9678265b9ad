"""Helical springs of round wire, after Shigley's Mechanical Engineering Design, chapter 10.

`wire` is the wire's diameter d, `mean` the coil's mean diameter D, and `index` is D / d.
"""

from math import pi

from clutchwiz.mechanics import Real

SHEAR_OVER_TENSILE = 0.67  # ultimate strengths of spring wire


def wahl_factor(index: Real) -> Real:
    """Shear stress at a coil's inner edge over plain torsion (Wahl); for D/d from 3.

    >>> round(wahl_factor(6), 4)
    1.2525
    """
    return _wahl_times_index(index) / index


def wahl_stress(force: Real, wire: Real, index: Real) -> Real:
    """`shear_stress` with Wahl's factor. If any argument is an array, `index` must be one."""
    stress = _wahl_times_index(index)
    stress *= force  # in place: on many candidates, new arrays cost more than the arithmetic
    stress *= 8 / pi
    stress /= wire * wire
    return stress


def _wahl_times_index(index: Real) -> Real:
    """C ((4C - 1) / (4C - 4) + 0.615 / C), which needs one division only."""
    product = 0.75 / (index - 1)
    product += index
    product += 1.365
    return product


def bergstrasser_factor(index: Real) -> Real:
    """Bergstrasser's correction, within 1 % or so of Wahl's."""
    return (4 * index + 2) / (4 * index - 3)


def direct_shear_factor(index: Real) -> Real:
    """The correction without curvature, for static loads."""
    return 1 + 0.5 / index


def shear_stress(force: Real, wire: Real, index: Real, factor: Real) -> Real:
    """Shear stress in the wire: K 8 F D / (pi d^3)."""
    return factor * force * index * (8 / pi) / (wire * wire)


def rate(modulus: Real, wire: Real, index: Real, turns: Real) -> Real:
    """Force for unit deflection: G d^4 / (8 D^3 n)."""
    return modulus / 8 * wire / (index * index * index * turns)


def tensile_strength(coefficient: Real, exponent: Real, wire: Real) -> Real:
    """Ultimate strength of drawn wire: A d^b, with d in millimetres."""
    return coefficient * (wire * 1000) ** exponent


def stable_length(mean: Real, elastic: Real, shear: Real, end_condition: Real = 0.5) -> Real:
    """Greatest free length at which no deflection buckles the spring (0.5: flat seats)."""
    return pi / end_condition * (2 * (elastic - shear) / (2 * shear + elastic)) ** 0.5 * mean


def surge_frequency(wire: Real, mean: Real, turns: Real, modulus: Real, density: Real) -> Real:
    """First natural frequency between two flat seats, in Hz."""
    return (modulus / (2 * density)) ** 0.5 / (2 * pi) * wire / (mean * mean * turns)


def mass(wire: Real, mean: Real, turns: Real, density: Real) -> Real:
    """Mass of `turns` turns."""
    return density * pi**2 / 4 * wire * wire * mean * turns


def goodman_endurance(amplitude: Real, mean: Real, ultimate: Real) -> Real:
    """Fully reversed strength on the Goodman line through one tested amplitude and mean."""
    return amplitude / (1 - mean / ultimate)


def goodman_factor(amplitude: Real, mean: Real, endurance: Real, ultimate: Real) -> Real:
    """Safety against fatigue by Goodman's line."""
    return 1 / (amplitude / endurance + mean / ultimate)


def gerber_endurance(amplitude: Real, mean: Real, ultimate: Real) -> Real:
    """Fully reversed strength on the Gerber parabola through one tested amplitude and mean."""
    return amplitude / (1 - (mean / ultimate) ** 2)


def gerber_factor(amplitude: Real, mean: Real, endurance: Real, ultimate: Real) -> Real:
    """Safety against fatigue by Gerber's parabola."""
    alternating = amplitude / endurance
    return 2 / (alternating + (alternating**2 + (2 * mean / ultimate) ** 2) ** 0.5)


def inner_bending_factor(index: Real) -> Real:
    """Bending stress at the inner edge of a torsion spring over that of a straight wire."""
    return (4 * index * index - index - 1) / (4 * index * (index - 1))


def bending_stress(moment: Real, wire: Real, factor: Real) -> Real:
    """Stress in the wire of a torsion spring."""
    return factor * 32 * moment / (pi * wire**3)


def torsion_rate(modulus: Real, wire: Real, mean: Real, turns: Real) -> Real:
    """Moment for one radian of a torsion spring, without friction."""
    return modulus * wire**4 / (64 * mean * turns)
