"""Calculators for round shafts and for splines."""

from collections.abc import Mapping
from math import pi
from typing import Any

from clutchwiz.calculators.element import DRIVE, NOT_NEGATIVE, Element, terms
from clutchwiz.calculators.solver import Condition, Problem
from clutchwiz.calculators.solver import Relation as R
from clutchwiz.mechanics import shafts
from clutchwiz.spec import units as u
from clutchwiz.spec.quantities import Range

# fmt: off
_STRESS = (
    *DRIVE,
    R("bore_ratio = inner_diameter / diameter",
      lambda inner_diameter, diameter: inner_diameter / diameter),
    R("equivalent_torque = sqrt((torsion_shock_factor * torque)**2"
      " + (bending_shock_factor * bending_moment)**2)",
      lambda torsion_shock_factor, torque, bending_shock_factor, bending_moment:
      shafts.equivalent_torque(torsion_shock_factor * torque, bending_shock_factor * bending_moment)),
    R("diameter = (16 * equivalent_torque / (pi * stress * (1 - bore_ratio**4)))**(1 / 3)",
      lambda equivalent_torque, stress, bore_ratio:
      shafts.torsion_diameter(equivalent_torque, stress * (1 - bore_ratio**4))),
    R("stress = 16 * equivalent_torque / (pi * diameter**3 * (1 - bore_ratio**4))",
      lambda equivalent_torque, diameter, bore_ratio:
      shafts.torsion_stress(equivalent_torque, diameter) / (1 - bore_ratio**4)),
    R("allowable_torque = design_shear * pi * diameter**3 * (1 - bore_ratio**4) / 16",
      lambda design_shear, diameter, bore_ratio:
      design_shear * (1 - bore_ratio**4) / shafts.torsion_stress(1.0, diameter)),
    R("safety_factor = design_shear / stress", lambda design_shear, stress: design_shear / stress),
    R("stress = design_shear / safety_factor",
      lambda design_shear, safety_factor: design_shear / safety_factor),
    R("twist = 32 * torque * length / (pi * shear_modulus * diameter**4 * (1 - bore_ratio**4))",
      lambda torque, length, shear_modulus, diameter, bore_ratio:
      32 * torque * length / (pi * shear_modulus * diameter**4 * (1 - bore_ratio**4))),
    R("stress = design_shear", lambda design_shear: design_shear, resort=True),
)
_BORE = R("inner_diameter = bore_ratio * diameter", lambda bore_ratio, diameter: bore_ratio * diameter)


def _allowed(given: Mapping[str, Any]) -> list[R]:
    """The stress to design to: as given, or by the ASME code from either strength or both."""
    if "allowable_shear" in given:
        return [R("design_shear = keyway_factor * allowable_shear",
                  lambda keyway_factor, allowable_shear: keyway_factor * allowable_shear)]
    code = R("allowable_shear = keyway_factor * min(0.3 * yield_strength, 0.18 * tensile_strength)",
             lambda keyway_factor, yield_strength, tensile_strength:
             keyway_factor * min(0.3 * yield_strength, 0.18 * tensile_strength))
    if "tensile_strength" not in given:
        code = R("allowable_shear = keyway_factor * 0.3 * yield_strength",
                 lambda keyway_factor, yield_strength: keyway_factor * 0.3 * yield_strength)
    elif "yield_strength" not in given:
        code = R("allowable_shear = keyway_factor * 0.18 * tensile_strength",
                 lambda keyway_factor, tensile_strength: keyway_factor * 0.18 * tensile_strength)
    return [code, R("design_shear = allowable_shear", lambda allowable_shear: allowable_shear)]


def _shaft(given: Mapping[str, Any]) -> Problem:
    defaults = {"bending_moment": 0, "bending_shock_factor": 1, "torsion_shock_factor": 1,
                "keyway_factor": 1, **({} if "inner_diameter" in given else {"bore_ratio": 0})}
    return Problem(
        [*_allowed(given), *_STRESS, *([_BORE] if given.get("bore_ratio") else [])],
        ("diameter", "torque", "speed", "length", "shear_modulus"),
        ("diameter", "stress", "torque"), defaults, (Condition("inner_diameter", "diameter"),),
    )


SHAFT = Element(
    "Round shaft in torsion and bending, by the ASME code",
    terms(
        (u.LENGTH, "diameter:d inner_diameter:di length:l"),
        (u.TORQUE, "torque:T bending_moment:M equivalent_torque:Te allowable_torque:Ta"),
        (u.POWER, "power:P"), (u.SPEED, "speed:w"), (u.ANGLE, "twist:theta"),
        (u.NUMBER, "bending_shock_factor:Kb torsion_shock_factor:Kt keyway_factor:kk bore_ratio:k "
                   "safety_factor:N"),
        (u.STRESS, "stress:tau allowable_shear:tau_a design_shear:tau_d yield_strength:Sy "
                   "tensile_strength:Sut shear_modulus:G")),
    _shaft,
    spans={"bending_moment": NOT_NEGATIVE, "torque": NOT_NEGATIVE, "bore_ratio": Range(0, 0.99),
           "keyway_factor": Range(0.1, 1)},
    aliases={"outer_diameter": "diameter", "allowable_stress": "allowable_shear"},
)

_SPLINE = Problem(
    (
        *DRIVE,
        R("mean_radius = (outer_diameter + inner_diameter) / 4",
          lambda outer_diameter, inner_diameter: (outer_diameter + inner_diameter) / 4),
        R("tooth_height = (outer_diameter - inner_diameter) / 2",
          lambda outer_diameter, inner_diameter: (outer_diameter - inner_diameter) / 2),
        R("pressure = 8 * torque / (bearing_share * splines * hub_length"
          " * (outer_diameter**2 - inner_diameter**2))",
          lambda torque, splines, outer_diameter, inner_diameter, hub_length, bearing_share:
          shafts.spline_pressure(
              torque, splines, outer_diameter, inner_diameter, hub_length, bearing_share)),
        R("torque = pressure * bearing_share * splines * hub_length"
          " * (outer_diameter**2 - inner_diameter**2) / 8",
          lambda pressure, splines, outer_diameter, inner_diameter, hub_length, bearing_share:
          pressure / shafts.spline_pressure(
              1.0, splines, outer_diameter, inner_diameter, hub_length, bearing_share)),
        R("force = torque / mean_radius", lambda torque, mean_radius: torque / mean_radius),
        R("shear_stress = 2 * torque / (bearing_share * splines * inner_diameter * width * hub_length)",
          lambda torque, splines, inner_diameter, width, hub_length, bearing_share:
          shafts.spline_shear(torque, splines, inner_diameter, width, hub_length, bearing_share)),
        R("sliding_force = friction_coefficient * force",
          lambda friction_coefficient, force: friction_coefficient * force),
    ),
    ("hub_length", "splines", "outer_diameter", "inner_diameter", "speed"),
    ("torque", "pressure", "hub_length"),
    {"bearing_share": shafts.BEARING_SHARE},
    (Condition("inner_diameter", "outer_diameter"),),
)

SPLINE = Element(
    "Straight-sided spline",
    terms(
        (u.LENGTH, "outer_diameter:D inner_diameter:d hub_length:l width:b mean_radius:R tooth_height:h"),
        (u.NUMBER, "splines:z friction_coefficient:mu"), (u.FRACTION, "bearing_share:psi"),
        (u.STRESS, "pressure:p shear_stress:tau"), (u.FORCE, "force:F sliding_force:Fs"),
        (u.TORQUE, "torque:T"), (u.POWER, "power:P"), (u.SPEED, "speed:w")),
    lambda given: _SPLINE,
    spans={"bearing_share": Range(0.05, 1), "splines": Range(1, 500)},
    aliases={"length": "hub_length", "teeth": "splines"},
    counts=("splines",),
)
# fmt: on
