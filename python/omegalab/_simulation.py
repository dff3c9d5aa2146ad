"""The finite-element simulation."""

import os
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._case import Case, Result, decode, encode_case
from ._errors import ResultWarning


def simulate(case: Case = None) -> Result:
    """Run a case to its end, and return what `omegalab simulate` prints. Ctrl-C interrupts it.

    Use `Simulation` for the fields, or to keep a run that is interrupted.
    """
    simulation = Simulation(case)
    simulation._run()
    return simulation.result()


class Simulation:
    """A run of a case. Making it checks the case and finds the first equilibrium."""

    __module__ = "omegalab"

    def __init__(self, case: Case = None) -> None:
        self._core = _core.Simulation(encode_case(case))

    def run(self) -> "Simulation":
        """Step until the run ends, or comes to rest under a held load. Returns the simulation.

        Ctrl-C interrupts it between two steps, and it can then be examined or run on. Each of the
        result's `warnings`, and its `note` of a limit or a failure, is also a `ResultWarning`.
        """
        self._run()
        return self

    def _run(self) -> None:
        while not (self.step() or self.at_rest):
            pass
        for message in self._core.messages():
            warnings.warn(message, ResultWarning, stacklevel=3)

    def step(self) -> bool:
        """Add a row to the history, unless the run is at rest. Returns whether it has ended."""
        return self._core.step()

    def hold(self, held: bool = True) -> None:
        """Keep the load where it is while the transformation goes on, or let it move again."""
        self._core.hold(held)

    def drive_to(self, load: float) -> None:
        """Take the run over: the load moves to `load` at the case's rate, and stays there.

        The run then ends only at a limit, and `run` returns once it is at rest.
        """
        self._core.drive_to(load)

    def plant(self, nucleus: Case = None) -> None:
        """Plant a nucleus, such as {"center": [0.3, 0.5, 0.5]}. This takes the run over too."""
        self._core.plant(encode_case(nucleus))

    def recorded_case(self) -> Result:
        """The case whose `simulation.protocol` repeats the run so far."""
        return decode(self._core.recorded_case())

    @property
    def at_rest(self) -> bool:
        """Whether the load is held and nothing changes any more."""
        return self._core.at_rest()

    @property
    def progress(self) -> float:
        """An estimate from 0 to 1 that never falls."""
        return self._core.progress()

    @property
    def state(self) -> Result:
        """The latest row of the history."""
        return decode(self._core.state())

    def result(self) -> Result:
        """All that is known so far, as `simulate` returns it."""
        return decode(self._core.result())

    def history(self) -> dict[str, NDArray[np.float64]]:
        """The history as arrays, whose first axis is the row.

        In a polycrystal there are also `grain_c`, `grain_stress` and so on, whose second axis is
        the grain. With more than 200 grains these hold only the rows that `grain_row` lists.
        """
        rows = self.result()["history"]
        names = [name for name in rows[0] if name != "grains"]
        columns = {name: np.array([row[name] for row in rows]) for name in names}
        kept = [index for index, row in enumerate(rows) if "grains" in row]
        if len(rows[0].get("grains", [])) > 200:
            columns["grain_row"] = np.array(kept)
        for name in rows[0].get("grains", [{}])[0]:
            values = [[grain[name] for grain in rows[index]["grains"]] for index in kept]
            columns[f"grain_{name}"] = np.array(values)
        return columns

    def fields(self) -> dict[str, NDArray[Any]]:
        """The present fields, indexed [x, y, z, …] along sample axes 1, 2 and 3.

        With n elements along an edge, element [i, j, k] has its centre at (i + ½, j + ½, k + ½)/n
        in the undeformed unit cube, and node [i, j, k] lies at (i, j, k)/n.

        c, pressure, von_mises, dominant_variant, grain: (n, n, n)
        fractions: (n, n, n, 3), for variants 1 to 3
        stress: (n, n, n, 3, 3), the mean Cauchy stress in GPa
        node_c, node_fractions: as c and fractions, with n + 1 nodes along an edge

        A sheet has one element along axis 3, and so two nodes.
        """
        return self._core.fields()

    def measure_plates(self) -> Result:
        """The dominant normals of the plates in the present field, or a `note` on why it has none.

        The result's `plates` has those of the least uniform row, beside the prediction.
        """
        return decode(self._core.plates())

    def write_csv(self, file: str | os.PathLike[str]) -> None:
        """Write the history as CSV, with units in its header."""
        Path(file).write_bytes(self._core.history_csv().encode())

    def write_vti(self, file: str | os.PathLike[str]) -> None:
        """Write the present fields as VTK image data, for ParaView."""
        Path(file).write_bytes(self._core.vti().encode())
