"""Textures, measured runs and fits."""

from pathlib import Path
from statistics import NormalDist

import numpy as np
import pytest

import omegalab

PRESSURES = np.linspace(4.5, 8, 15)
FRACTIONS = np.array([NormalDist(6, 0.5).cdf(pressure) for pressure in PRESSURES])


def test_a_texture_goes_from_its_file_into_a_case(tmp_path: Path) -> None:
    file = tmp_path / "foil.tex"
    file.write_text("foil\n\n\nB 1\n0 0 0 1\n")
    with pytest.warns(omegalab.ResultWarning, match="Crystal X"):
        found = omegalab.texture(file, load_axis="x")
    sample = {"texture": {"orientations": np.array(found["orientations"])}}
    curve = omegalab.fraction_curve({"sample": sample, "stress": np.diag([0.2, 0.2, -0.4])})
    # The load is now along a.
    assert curve["shift"] == pytest.approx(-1.68 * 0.6, abs=0.005)


def test_a_fit_takes_an_array_or_a_table() -> None:
    rows = np.column_stack([PRESSURES, FRACTIONS])
    table = "P (kbar);ω (%)\n" + "\n".join(f"{10 * p};{100 * c}" for p, c in rows)
    for data in (rows, table, omegalab.read_measurement(table)["run"]):
        fitted = omegalab.fit(data, vary="start, scatter")
        assert fitted["start"]["value"] == pytest.approx(6, abs=1e-4)
        assert fitted["scatter"]["value"] == pytest.approx(0.5, abs=1e-4)


def test_a_fit_with_too_few_points_is_refused() -> None:
    with pytest.raises(omegalab.InputError, match="too few points") as caught:
        omegalab.fit([[5, 0.2], [6, 0.8]])
    assert caught.value.field == "data"
