"""Runs: their history, their fields and their interruption."""

import csv
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

import closed_forms
import omegalab

# No swap of axes maps these centres onto themselves.
CENTRES = np.array([[0.11, 0.23, 0.36], [0.68, 0.29, 0.57], [0.41, 0.83, 0.09]])
ANGLES = [[0, 0, 0], [20, 50, 10], [70, 80, 40]]


@pytest.fixture(scope="module")
def polycrystal() -> omegalab.Simulation:
    grains = [
        {"center": centre, "orientation": {"bunge_deg": angles}}
        for centre, angles in zip(CENTRES, ANGLES, strict=True)
    ]
    case = {
        "loading": {"preset": "set6", "until": 0.035},
        "model": {"strain": "small"},
        "simulation": {"elements": 4, "grains": grains},
    }
    return omegalab.Simulation(case).run()


def test_a_run_peaks_at_the_start_stress() -> None:
    case = {"loading": {"preset": "set3"}, "model": {"strain": "small"}}
    result = omegalab.simulate({**case, "simulation": {"elements": 2}})
    assert result["status"] == "complete"
    peak = min(row["stress"][0][0] for row in result["history"])
    assert peak == pytest.approx(-(0.052 + 0.028) / 0.0318, rel=0.01)


def test_fields_are_indexed_x_y_z(polycrystal: omegalab.Simulation) -> None:
    points = (np.moveaxis(np.indices((4, 4, 4)), 0, -1) + 0.5) / 4
    gaps = abs(points[..., None, :] - CENTRES)
    nearest = (np.minimum(gaps, 1 - gaps) ** 2).sum(axis=-1).argmin(axis=-1)
    assert_array_equal(polycrystal.fields()["grain"], nearest + 1)


def test_fields_average_to_each_grain_s_history(polycrystal: omegalab.Simulation) -> None:
    fields, history = polycrystal.fields(), polycrystal.history()
    assert 0.05 < history["c"][-1] < 0.95
    for name in ["c", "fractions", "stress", "pressure"]:
        assert_allclose(fields[name].mean(axis=(0, 1, 2)), history[name][-1], atol=1e-5)
        for grain in range(3):
            mean = fields[name][fields["grain"] == grain + 1].mean(axis=0)
            assert_allclose(mean, history[f"grain_{name}"][-1, grain], atol=1e-5)
    assert_allclose(fields["von_mises"], closed_forms.von_mises(fields["stress"]), atol=1e-5)
    led = fields["dominant_variant"] > 0
    assert led.any()
    assert_array_equal(fields["dominant_variant"][led], fields["fractions"][led].argmax(-1) + 1)


def test_vtk_finds_the_same_value_at_each_node(
    polycrystal: omegalab.Simulation, tmp_path: Path
) -> None:
    polycrystal.write_vti(tmp_path / "end.vti")
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(tmp_path / "end.vti"))
    reader.Update()
    image, fields = reader.GetOutput(), polycrystal.fields()
    assert fields["node_fractions"].shape == (5, 5, 5, 3)
    for point in range(image.GetNumberOfPoints()):
        i, j, k = (round(4 * x) for x in image.GetPoint(point))
        found = [image.GetPointData().GetArray(n).GetTuple1(point) for n in ["c", "c1", "c2", "c3"]]
        assert found == [fields["node_c"][i, j, k], *fields["node_fractions"][i, j, k]]


def test_the_csv_file_holds_the_history(polycrystal: omegalab.Simulation, tmp_path: Path) -> None:
    polycrystal.write_csv(tmp_path / "run.csv")
    rows = csv.DictReader((tmp_path / "run.csv").read_text().splitlines())
    written = [float(row["stress_13 (GPa)"]) for row in rows]
    assert_array_equal(written, polycrystal.history()["stress"][:, 0, 2])


def test_a_held_run_comes_to_rest_at_its_load() -> None:
    run = omegalab.Simulation({"loading": {"preset": "set2"}, "simulation": {"elements": 2}})
    while run.state["c"] < 0.1:
        run.step()
    load = run.state["load"]
    run.hold()
    assert run.run().at_rest
    assert (run.state["load"], run.result()["status"]) == (load, "running")
    assert 0 < run.progress < 1


def test_a_run_s_warnings_are_python_warnings() -> None:
    # Eight elements cannot hold twelve grains.
    case = {"loading": {"preset": "set6"}, "simulation": {"elements": 2, "grains": 12}}
    with pytest.warns(omegalab.ResultWarning, match="grains") as caught:
        reported = omegalab.simulate(case)["warnings"]
    assert [str(warning.message) for warning in caught] == [each["message"] for each in reported]


def test_a_run_that_ends_at_a_limit_warns() -> None:
    case = {"loading": {"preset": "set2", "until": 10}, "simulation": {"elements": 2}}
    with pytest.warns(omegalab.ResultWarning) as caught:
        result = omegalab.simulate(case)
    assert (result["status"], result["note"]) == ("limit", str(caught[0].message))
    assert caught[0].filename == __file__


def interrupt(script: str) -> list[str]:
    """Sends Ctrl-C soon after the script's first line of output, and returns the later words."""
    if os.name != "posix":
        pytest.skip("it sends a POSIX signal")
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as child:
        try:
            assert child.stdout and child.stdout.readline()
            with pytest.raises(subprocess.TimeoutExpired):
                child.wait(0.3)
            child.send_signal(signal.SIGINT)
            # Uninterrupted, either script would work for far longer.
            return child.communicate(timeout=120)[0].decode().split()
        finally:
            child.kill()


INTERRUPTED = """
import signal, omegalab
signal.signal(signal.SIGINT, signal.default_int_handler)
run = omegalab.Simulation({"simulation": {"elements": 16}})
try:
    print(flush=True)
    run.run()
except KeyboardInterrupt:
    rows = len(run.history()["c"])
    run.step()
    print(run.result()["status"], len(run.history()["c"]) - rows)
"""


def test_ctrl_c_interrupts_a_run_which_can_then_go_on() -> None:
    assert interrupt(INTERRUPTED) == ["running", "1"]


SETTING_UP = """
import signal, omegalab
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    print(flush=True)
    omegalab.Simulation({"loading": {"preset": "set5"}, "simulation": {"elements": 64}})
except KeyboardInterrupt:
    print(omegalab.Simulation({"simulation": {"elements": 2}}).result()["status"])
"""


def test_ctrl_c_interrupts_the_search_for_the_first_load() -> None:
    assert interrupt(SETTING_UP) == ["running"]


FORKED = """
import multiprocessing, omegalab
def first_step():
    run = omegalab.Simulation({"simulation": {"elements": 20, "from_load": 0}})
    run.step()
    return run.state["stress"]
before = first_step()
with multiprocessing.get_context("fork").Pool(1) as pool:
    assert pool.apply_async(first_step).get(timeout=120) == before
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks by default")
def test_a_mesh_large_enough_for_threads_also_runs_after_a_fork() -> None:
    subprocess.run([sys.executable, "-c", FORKED], check=True)


def test_the_present_band_is_measured() -> None:
    sheet = {"shape": "sheet", "elements": 32}
    simulation = omegalab.Simulation({"loading": {"preset": "set1"}, "simulation": sheet})
    assert simulation.measure_plates()["normals"] == []
    while simulation.state["c"] < 0.6:
        simulation.step()
    # ω does not stretch the direction whose normal is 48.0° from axis 1.
    assert abs(simulation.measure_plates()["normals"][0]["angle_deg"]) == pytest.approx(48, abs=1.5)


def test_many_grains_have_their_history_in_some_rows() -> None:
    case = {"loading": {"preset": "set6"}, "simulation": {"elements": 3, "grains": 2000}}
    simulation = omegalab.Simulation(case)
    while not simulation.step():
        pass
    history = simulation.history()
    rows = history["grain_row"]
    assert len(rows) < len(history["c"])
    volumes = [grain["volume"] for grain in simulation.result()["grains"]]
    assert_allclose(history["grain_c"] @ volumes, history["c"][rows], atol=1e-6)
