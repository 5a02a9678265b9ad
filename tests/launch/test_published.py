"""Every expected figure is from Mizon (1974)."""

import csv

import pytest

import clutchwiz
from tests.support import load, simulate

# The thesis's car with our own driver, engine, and real thermal properties.
OUR_DRIVER = dict.fromkeys((
    "launch__engagement", "launch__static_friction", "launch__heat_split", "launch__metal_specific_heat",
    "launch__facing_specific_heat", "engine__torque_curve", "engine__closed_throttle_curve",
    "thermal__convection",
))  # fmt: skip


@pytest.mark.parametrize(
    ("gradient", "speed", "heat", "slip", "facing", "metal"),
    [  # tables 6.1 and 6.2, and appendix III
        ("1:10", 200, 17.15, 2.47, 73.1, 68.3),
        ("level", 200, 9.50, 2.15, 44, 40),
        ("level", 250, 13.91, 2.4, 59, 56),
        ("level", 300, 19.22, 2.6, 82, 76),
        ("1:20", 200, 13.23, 2.33, 57, 53),
        ("1:5", 200, 26.02, 2.63, 113, 108),
    ],
)
def test_the_six_cases(gradient, speed, heat, slip, facing, metal):
    (start,) = simulate("estate-1974", road__gradient=gradient, launch__speed=f"{speed} rad/s")[
        "starts"
    ]
    assert start["outcome"] == "locked"
    assert start["heat_J"] == pytest.approx(heat * 1e3, rel=0.01)
    assert start["slip_time_s"] == pytest.approx(slip, rel=0.06)
    assert start["peak_facing_rise_K"] == pytest.approx(facing, rel=0.05)
    assert start["peak_metal_rise_K"] == pytest.approx(metal, rel=0.05)


@pytest.mark.parametrize(("torque", "slip", "heat"), [(100, 0.352, 5870), (50, 0.26, 4330)])
def test_the_instant_cases_of_table_3_1(torque, slip, heat):
    (start,) = simulate(
        "estate-1974", road__gradient=0, launch__engagement="instant", launch__engine_torque=torque,
        launch__clamp_force=166.7 / (0.34 * 2 * 0.0786), launch__static_friction=None,
    )["starts"]  # fmt: skip
    assert (start["slip_time_s"], start["heat_J"]) == pytest.approx((slip, heat), rel=0.01)


def test_the_plate_cools_as_printed(tmp_path):
    clutchwiz.simulate(load("estate-1974"), interval=30).save(tmp_path / "trace.csv")
    *_, last = csv.DictReader((tmp_path / "trace.csv").read_text().splitlines())
    assert float(last["pressure_plate_metal_surface_C"]) - 15 == pytest.approx(43.7, rel=0.01)


@pytest.mark.parametrize(
    ("gradient", "heat"), [("level", 9.98), ("1:28", 14.42), ("1:17", 17.95), ("1:5", 34.40)]
)
@pytest.mark.parametrize("bare", [False, True])
def test_our_driver_makes_the_measured_heat_of_table_4_2(gradient, heat, bare):
    """The driver was fitted to these figures, so this guards the fit and validates nothing."""
    defaults = (
        "launch__speed",
        "vehicle__efficiency",
        "engine__inertia",
        "road__rolling_resistance",
    )
    changes = OUR_DRIVER | dict.fromkeys(defaults if bare else ())
    (start,) = simulate("estate-1974", road__gradient=gradient, **changes)["starts"]
    assert start["heat_J"] == pytest.approx(heat * 1e3, rel=0.15)


def test_more_mass_makes_more_heat():
    light, heavy = (
        simulate("estate-1974", vehicle__mass=mass)["starts"][0] for mass in (1210, 1500)
    )
    assert heavy["heat_J"] > 1.15 * light["heat_J"]
