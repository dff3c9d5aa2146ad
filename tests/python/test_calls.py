"""The calls that take a case: their answers, their input and their errors."""

import json
import pickle
from types import MappingProxyType
from typing import Any

import numpy as np
import pytest

import closed_forms
import omegalab
from closed_forms import CONTRACTION, HYDROSTATIC_START
from stubs import table_calls


def test_criteria_match_the_closed_form() -> None:
    for stress in closed_forms.random_stresses(5):
        start = omegalab.criteria({"stress": stress})["start_pressure"]
        assert start == pytest.approx(closed_forms.start_pressure(stress), abs=1e-10)


def test_a_case_may_be_written_in_many_ways() -> None:
    stress = [[-4, 1, 0], [1, -3, 0], [0, 0, -5]]
    expected = omegalab.criteria({"stress": stress})
    tensors = [
        np.array(stress),
        np.asfortranarray(stress, dtype=">f4"),
        np.array(stress, dtype=np.longdouble),
        [np.array(row) for row in stress],
        tuple(tuple(np.int8(value) for value in row) for row in stress),
    ]
    for tensor in tensors:
        assert omegalab.criteria(MappingProxyType({"stress": tensor})) == expected
    assert omegalab.criteria(json.dumps({"stress": stress})) == expected
    assert omegalab.criteria(expected["case"]) == expected
    assert omegalab.check({"stress": stress}) == expected["case"]
    assert set(expected["case"]) <= set(omegalab.schema()["properties"])
    assert omegalab.criteria()["start_pressure"] == pytest.approx(HYDROSTATIC_START)


def test_options_are_keywords() -> None:
    fitted = omegalab.calibrate(direct_onset=np.float64(5), reverse_onset=-0.5, use_deviator=None)
    assert fitted["thermal_jump"] == pytest.approx(CONTRACTION * (5 - 0.5) / 2)
    anvil = omegalab.compose_stress(pressure=3, differential=0.6, direction="0001")
    assert np.allclose(anvil["stress"], np.diag([-2.8, -2.8, -3.4]))
    assert omegalab.stress_map(x_range=np.array([-1, 2]))["x_range"] == [-1, 2]


@pytest.mark.parametrize("name", table_calls())
def test_every_call_answers_for_the_case_given(name: str) -> None:
    options: dict[str, dict[str, Any]] = {
        "stress_map_at": {"at": (0.1, 4)},
        "pole_figure": {"resolution": 4},
        "pole_figure_at": {"at": (0.1, 0.1)},
        "explain_onset": {"onset": 2.7},
        "calibrate": {"equilibrium_pressure": 3},
        "simulator_check": {"elements": 4, "grains": 2},
    }
    case = {"material": {"interaction": 0.02}, "sample": {"texture": "random"}}
    answer = getattr(omegalab, name)(case, **options.get(name, {}))
    assert (answer.pop("format"), answer.pop("case")["material"]["interaction"]) == (1, 0.02)
    assert answer


def endless_list() -> list[object]:
    items: list[object] = []
    items.append(items)
    return items


@pytest.mark.parametrize(
    ("case", "field", "words"),
    [
        ({"stres": np.eye(3)}, "stres", "did you mean `stress`"),
        ({"stress": np.eye(2)}, "stress", "a list of 3"),
        ({"stress": np.triu(np.ones((3, 3)))}, "stress[1][2]", "symmetric"),
        ({"stress": np.diag([0, np.nan, 0])}, "stress[1][1]", "not a finite number"),
        ({"stress": np.eye(3) * 1j}, "stress[0][0]", "complex"),
        ({"stress": np.zeros((3, 3, 3))}, "stress", "criteria_many"),
        ({"stress": endless_list()}, "stress" + "[0]" * 16, "nested"),
        ({"material": {"interaction": {1}}}, "material.interaction", "set"),
        ({"material": {"interaction": True}}, "material.interaction", "true"),
        ({"material": {"alpha": {"c12": 200}}}, "material.alpha.c12", "positive definite"),
        (np.eye(3), "", "a dict"),
        ("{", "", "JSON"),
    ],
)
def test_a_bad_case_is_a_value_error_with_its_field(case: Any, field: str, words: str) -> None:
    with pytest.raises(ValueError, match=words) as caught:
        omegalab.criteria(case)
    assert isinstance(caught.value, omegalab.InputError)
    assert caught.value.field == field
    assert str(caught.value).startswith(field)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("explain_onset", {}, "onset: missing"),
        ("explain_onset", {"onste": 2}, "onste: .*did you mean `onset`"),
        ("explain_onset", {"onset": np.inf}, "onset: inf is not a finite number"),
        ("pole_figure", {"resolution": 5000}, "resolution: 5000 is out of range"),
        ("criteria", {"stress": np.eye(3)}, "stress: .*one dict"),
    ],
)
def test_a_bad_option_is_named(name: str, options: dict[str, object], message: str) -> None:
    with pytest.raises(omegalab.InputError, match=f"^{message}"):
        getattr(omegalab, name)(**options)


def test_an_error_survives_the_way_back_from_another_process() -> None:
    error = pickle.loads(pickle.dumps(omegalab.InputError("stress", "too large")))
    assert (error.field, error.reason, str(error)) == ("stress", "too large", "stress: too large")
