import pytest

import clutchwiz
from tests.support import EXAMPLES, design, failed, load


def pinned(tmp_path, name, **changes):
    path = tmp_path / "pinned.yaml"
    clutchwiz.design(load(name)).save(path)
    overrides = {key.replace("__", "."): value for key, value in changes.items()}
    return clutchwiz.design(clutchwiz.load(path, overrides=overrides)).to_dict()


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_pinned_form_checks_to_the_same_numbers(tmp_path, name):
    first, again = design(name), pinned(tmp_path, name)
    assert [pytest.approx(check) for check in first["checks"]] == again["checks"]
    assert len(again["damper_springs"]["trials"]) == len(again["shaft"]["trials"]) == 1


@pytest.mark.parametrize("name", ["gaz69", "small-car", "twin-plate-lorry"])
def test_the_greatest_torque_is_where_safe_ends(tmp_path, name):
    greatest = design(name)["max_engine_torque_Nm"]
    assert pinned(tmp_path, name, engine__torque=greatest * 0.9999)["safe"]
    assert not pinned(tmp_path, name, engine__torque=greatest * 1.003)["safe"]


@pytest.mark.parametrize(
    ("key", "value", "suffix"),
    [
        ("friction_plate.outer_diameter", 228.6, "_mm"), ("friction_plate.inner_diameter", 133, "_mm"),
        ("friction_plate.thickness", 4.2, "_mm"), ("friction_plate.material", "sintered", ""),
        ("friction_plate.faces", 4, ""), ("friction_plate.friction_coefficient", 0.27, ""),
        ("shaft.splines", 23, ""), ("shaft.outer_diameter", 28.6, "_mm"), ("shaft.hub_length", 22, "_mm"),
        ("shaft.series", "light", ""), ("shaft.material", "7", ""), ("pressure_plate.thickness", 31.5, "_mm"),
        ("pressure_springs.count", 7, ""), ("pressure_springs.wire_diameter", 3.8, "_mm"),
        ("pressure_springs.mean_diameter", 23, "_mm"), ("pressure_springs.total_turns", 8, ""),
        ("pressure_springs.free_length", 62, "_mm"), ("pressure_springs.installed_length", 42, "_mm"),
        ("pressure_springs.material", "music", ""), ("damper_springs.count", 6, ""),
        ("damper_springs.circle_radius", 47, "_mm"), ("damper_springs.wire_diameter", 3.75, "_mm"),
        ("diaphragm_spring.thickness", 2.4, "_mm"), ("diaphragm_spring.inner_diameter", 160, "_mm"),
        ("diaphragm_spring.cone_height", 4.3, "_mm"), ("diaphragm_spring.fulcrum_diameter", 158, "_mm"),
    ],
)  # fmt: skip
def test_a_pin_is_kept_and_the_rest_is_sized_around_it(key, value, suffix):
    result = design("gaz69", **{key: value})
    part, name = key.split(".")
    assert result[part][name + suffix] == value
    assert result["safe"], result["warnings"]


def test_a_pin_that_fails_is_reported_not_changed():
    result = design("gaz69", friction_plate__outer_diameter=160, friction_plate__material="organic")
    assert result["friction_plate"]["outer_diameter_mm"] == 160
    assert ("friction_plate", "facing pressure") in failed(result)


def test_an_existing_clutch_is_not_saved_by_a_facing_that_it_lacks(tmp_path):
    result = pinned(tmp_path, "gaz69", friction_plate__material=None, engine__torque=165)
    assert result["friction_plate"]["material"] == "organic"
    assert ("friction_plate", "reserve when new") in failed(result)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"pressure_springs__free_length": 36.5}, ("friction_plate", "reserve when new")),
        ({"pressure_springs__total_turns": 12}, ("pressure_springs", "clearance to solid")),
        ({"pressure_springs__rate": 60}, ("pressure_springs", "agreement of the pins")),
        ({"pressure_springs__count": 30}, ("pressure_springs", "room around the circle")),
        ({"damper_springs__circle_radius": 66}, ("damper_springs", "room inside the facing")),
        ({"damper_springs__circle_radius": 22}, ("damper_springs", "room outside the hub")),
        ({"damper_springs__count": 12}, ("damper_springs", "metal between the windows")),
        ({"shaft__hub_length": 15}, ("shaft", "flank pressure")),
        ({"shaft__width": 9}, ("shaft", "room for the teeth")),
        ({"pressure_plate__thickness": 9}, ("hill_start", "peak bulk temperature")),
        ({"engine__max_speed": 10_000}, ("friction_plate", "rim speed")),
    ],
)
def test_each_kind_of_fault_is_caught(tmp_path, changes, check):
    result = pinned(tmp_path, "gaz69", **changes)
    assert not result["safe"]
    assert check in failed(result)
