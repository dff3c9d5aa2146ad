"""Arrays of stresses, and reading them from files."""

from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import closed_forms
import omegalab
from closed_forms import CONTRACTION, INTERACTION, ROOT, random_stresses

FILES = ROOT / "tests/fixtures/stresses"
SAMPLE = [[-4.2, 0.15, -0.05], [0.15, -3.6, 0.3], [-0.05, 0.3, -5.1]]


@pytest.mark.parametrize("shape", [(200,), (2, 3, 4), (), (0,)])
def test_an_array_of_stresses_matches_the_closed_form(shape: tuple[int, ...]) -> None:
    stresses = random_stresses(*shape)
    pressure, start = closed_forms.pressure(stresses), closed_forms.start_pressure(stresses)
    work, width = closed_forms.work(stresses), 2 * INTERACTION / CONTRACTION
    expected = {
        "pressure": pressure,
        "von_mises": closed_forms.von_mises(stresses),
        "start_pressure": start,
        "finish_pressure": start - width,
        "reverse_start_pressure": start - width,
        "reverse_finish_pressure": start,
        "margin": pressure - start,
        "transforms": pressure > start,
        "work": work,
        "is_leading": work == work.max(axis=-1, keepdims=True),
    }
    found = omegalab.criteria_many(stresses)
    assert found.keys() == expected.keys()
    for name, values in expected.items():
        assert (found[name].shape, found[name].dtype) == (values.shape, values.dtype), name
        assert_allclose(found[name], values, atol=1e-10, err_msg=name)


def test_the_case_gives_the_material_and_the_orientation() -> None:
    stresses = random_stresses(20)[::2]
    case = {"material": {"thermal_jump": 0.06}, "orientation": {"bunge_deg": [20, 0, 0]}}
    turn = closed_forms.about_c(20)
    expected = closed_forms.start_pressure(turn.T @ stresses @ turn) + 0.008 / CONTRACTION
    assert_allclose(omegalab.criteria_many(stresses, case)["start_pressure"], expected)


def test_variants_that_tie_all_lead() -> None:
    found = omegalab.criteria_many([np.diag([0, -1, 0]), -np.eye(3, dtype=int)])
    assert_array_equal(found["is_leading"], [[False, True, True], [True, True, True]])


def spoiled(value: float) -> Any:
    stresses = np.zeros((2, 5, 3, 3))
    stresses[1, 3, 0, 1] = value
    return stresses


@pytest.mark.parametrize(
    ("stresses", "message"),
    [
        (spoiled(np.nan), r"stresses\[1\]\[3\]\[0\]\[1\]: NaN is not a finite number"),
        (spoiled(0.5), r"stresses\[1\]\[3\]\[0\]\[1\]: .*symmetric"),
        (spoiled(4200), r"stresses\[1\]\[3\]\[0\]\[1\]: .*MPa"),
        (np.zeros((4, 6)), r"stresses: .*\(4, 6\)"),
        (np.zeros((1, 3, 3), complex), "stresses: expected real numbers"),
        (np.ma.masked_equal(spoiled(1), 1), "stresses: .*masked"),
    ],
)
def test_a_bad_stress_is_named_by_its_index(stresses: Any, message: str) -> None:
    with pytest.raises(omegalab.InputError, match=message):
        omegalab.criteria_many(stresses)


def test_a_file_is_read_in_gigapascals_with_tension_positive() -> None:
    found = omegalab.read(FILES / "vasp.txt")
    assert (found["source"], found["rows"]) == ("vasp", 2)
    assert_allclose(found["stresses"], np.array([np.diag([-1, -1, -1.1]), SAMPLE]))


def test_what_is_assumed_is_a_warning_until_an_option_states_it() -> None:
    with pytest.warns(omegalab.ResultWarning) as caught:
        assumed = omegalab.read(FILES / "voigt.txt")["assumed"]
    assert [str(warning.message) for warning in caught] == assumed
    assert caught[0].filename == __file__
    text = "4200 3600 5100 -150 50 -300"
    found = omegalab.read_text(text, unit="MPa", sign="compression-positive", order="abaqus")
    assert_allclose(found["stresses"], [SAMPLE])


def test_what_cannot_be_read_is_refused() -> None:
    with pytest.raises(omegalab.InputError, match="^unit: "):
        omegalab.read(FILES / "voigt.txt", unit="furlong")
    with pytest.raises(omegalab.InputError, match="empty"):
        omegalab.read_text(b"")
    with pytest.raises(omegalab.InputError, match="read_text"):
        omegalab.read("1 0 0\n0 1 0\n0 0 1")
    with pytest.raises(FileNotFoundError):
        omegalab.read(FILES / "no-such-file")
