"""The start criterion of docs/model.md in plain NumPy, as a check on the package."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).parents[2]

STRAIN = np.diag([-0.0318, 0.038, -0.022])
CONTRACTION = -STRAIN.trace()
THERMAL_JUMP, INTERACTION = 0.052, 0.028
HYDROSTATIC_START = (THERMAL_JUMP + INTERACTION) / CONTRACTION


def about_c(degrees: float) -> NDArray[np.float64]:
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])


VARIANT_STRAINS = np.array([about_c(a) @ STRAIN @ about_c(a).T for a in (0, -60, -120)])


def pressure(stress: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.asarray(-np.trace(stress, axis1=-2, axis2=-1) / 3)


def deviator(stress: NDArray[np.float64]) -> NDArray[np.float64]:
    return stress + pressure(stress)[..., None, None] * np.eye(3)


def von_mises(stress: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.asarray(np.sqrt(1.5 * (deviator(stress) ** 2).sum(axis=(-2, -1))))


def work(stress: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.asarray(np.einsum("...ij,vij->...v", stress, VARIANT_STRAINS))


def start_pressure(stress: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.asarray(HYDROSTATIC_START - work(deviator(stress)).max(axis=-1) / CONTRACTION)


def random_stresses(*shape: int) -> NDArray[np.float64]:
    """Pressures near 3 GPa, so that some transform and some do not."""
    values = np.random.default_rng(1).uniform(-0.3, 0.3, (*shape, 3, 3))
    return np.asarray(values + values.swapaxes(-2, -1) - 3 * np.eye(3))
