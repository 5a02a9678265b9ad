"""The results that a design publishes, by section and name: for JSON, and for a study's columns."""

from clutchwiz.sizing import service
from clutchwiz.sizing.checks import Values
from clutchwiz.sizing.design import PARTS, Design
from clutchwiz.sizing.terms import TERMS
from clutchwiz.spec.units import Kind

_COIL = (
    "count wire_diameter mean_diameter active_turns total_turns rate free_length installed_length "
    "min_length stress material solid_length circle_radius assembly_deflection"
)
# `name=column` publishes a column under another name.
_PUBLISHED = {
    "vehicle": "road_torque steepest inertia=vehicle_inertia rolling_radius",
    "friction_plate": "outer_diameter inner_diameter thickness material plates faces "
    "friction_coefficient torque_capacity clamp_force pressure reserve worn_reserve rim_speed",
    "shaft": "min_diameter series splines inner_diameter outer_diameter width hub_length "
    "hub_diameter pressure=flank_pressure material",
    "pressure_plate": "thickness mass slip_work heat_share temperature_rise material",
    "pressure_springs": f"{_COIL} lift",
    "diaphragm_spring": "outer_diameter inner_diameter thickness cone_height contact_diameter "
    "fulcrum_diameter bearing_diameter installed_deflection fingers clamp_new clamp_worn "
    "release_load stress=hoop_stress lift",
    "damper_springs": f"{_COIL} torque_deflection wind_up torsional_stiffness preload_torque",
    "hill_start": "surface_temperature bulk_temperature",
    "release": "lever_ratio pedal_ratio bearing_load bearing_travel pedal_force pedal_travel "
    "unassisted_force assistance",
    "life": "least_starts most_starts least_distance most_distance starts_per_km start_heat",
    "driveline": "torsional_frequency resonant_speed",
    "assembly": "mass driven_mass driven_inertia",
}
RESULTS = {
    section: {entry.split("=")[0]: entry.split("=")[-1] for entry in names.split()}
    for section, names in _PUBLISHED.items()
}


def kind_of(section: str, name: str) -> Kind:
    return TERMS[RESULTS[section][name]].kind


def section_of(design: Design, section: str) -> Values | None:
    """A section's values by column; None where it could not be sized, or the method has none."""
    if section in PARTS:
        return design.sized(section)
    if section == "vehicle":
        return design.start.values
    if not design.method.on_the_road:
        return None
    if section == "hill_start":
        return design.proof.values if design.proof else None
    if section == "release":
        return design.sized(design.spring_part)
    if not design.complete:
        return None
    if section == "life":
        return service.life(design.inputs, design.facing)
    if section == "driveline":
        return service.driveline(design.inputs, design.parts["damper_springs"].values)
    return service.assembly(design)
