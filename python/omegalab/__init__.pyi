# Made from the table in src/api/calls.rs by `UPDATE_STUBS=1 tests/python/run`.

from numpy.typing import ArrayLike

from ._case import Case, Result, check, schema
from ._errors import InputError, ResultWarning
from ._sample import fit, read_measurement, texture
from ._simulation import Simulation, simulate
from ._stresses import criteria_many, read, read_text

__version__: str

__all__ = [
    "InputError",
    "ResultWarning",
    "Simulation",
    "check",
    "criteria_many",
    "fit",
    "read",
    "read_measurement",
    "read_text",
    "schema",
    "simulate",
    "texture",
    "criteria",
    "curve",
    "finite_criteria",
    "drive",
    "working",
    "hysteresis",
    "stress_forms",
    "compose_stress",
    "stress_map",
    "stress_map_at",
    "stress_planes",
    "deviator_sweep",
    "pole_figure",
    "pole_figure_at",
    "powder",
    "fraction_curve",
    "pole_density",
    "simulator_check",
    "method",
    "retention",
    "material_sources",
    "explain_onset",
    "calibrate",
    "material_summary",
    "orientation_forms",
    "crystal_cell",
    "atoms",
    "landscape",
    "elastic_strain",
    "interface_energy",
    "paper_comparison",
    "plates",
    "expand",
]

def criteria(case: Case = None) -> Result:
    """The pressures at which α → ω starts and finishes, always at small strain."""

def curve(case: Case = None) -> Result:
    """The stress–strain curve of a uniform crystal under the case's loading."""

def finite_criteria(case: Case = None) -> Result:
    """The pressures at which α → ω starts and finishes, at finite strain."""

def drive(case: Case = None) -> Result:
    """The components of stress and strain that the case's curves are plotted with."""

def working(case: Case = None) -> Result:
    """How the start pressure follows from the case's numbers, step by step."""

def hysteresis(case: Case = None) -> Result:
    """The ω fraction against pressure, on loading and on unloading."""

def stress_forms(case: Case = None) -> Result:
    """The stress as a pressure plus a deviator, or plus a differential stress."""

def compose_stress(
    case: Case = None,
    *,
    pressure: float | None = None,
    deviator: ArrayLike | None = None,
    von_mises: float | None = None,
    differential: float | None = None,
    direction: str | None = None,
) -> Result:
    """The stress tensor for a pressure plus a deviator or a differential stress.

    pressure: The pressure, in GPa. What is left out is kept from the case's stress.
    deviator: The deviator, 3×3. Its trace is dropped.
    von_mises: Scales the present deviator to this von Mises stress instead.
    differential: An anvil cell's differential stress t instead; positive compresses the load
    axis more.
    direction: The crystal direction of the anvil load, such as "[11-20]". It is put along
    sample axis 3.
    """

def stress_map(
    case: Case = None,
    *,
    x: str | None = None,
    y: str | None = None,
    x_range: ArrayLike | None = None,
    y_range: ArrayLike | None = None,
) -> Result:
    """Where α transforms, and into which variant, on a plane of stress space.

    x: The first axis: pressure, differential, deviator (the von Mises stress), a stress from
    sigma11 to sigma23, or the deviator's s11, s22 or s33. Default: sigma12.
    y: The second axis, with the same choices. Default: pressure.
    x_range: The first axis's [low, high], in GPa. Default: a range that holds the case's
    stress.
    y_range: The same for the second axis.
    """

def stress_map_at(
    case: Case = None, *, x: str | None = None, y: str | None = None, at: ArrayLike | None = None
) -> Result:
    """The stress at one point of a stress map, and whether α transforms there.

    x: The map's first axis. Default: sigma12.
    y: Its second axis. Default: pressure.
    at: The point [x, y], in GPa. Required.
    """

def stress_planes(case: Case = None, *, range: ArrayLike | None = None) -> Result:
    """The planes on which each variant starts, in the space of normal stresses.

    range: [low, high] of all three normal stresses, in GPa.
    """

def deviator_sweep(case: Case = None, *, max_von_mises: float | None = None) -> Result:
    """The start pressure against the size of the deviator.

    max_von_mises: The von Mises stress at which to end, in GPa. Default: 2, or past the
    case's stress.
    """

def pole_figure(
    case: Case = None, *, differential: float | None = None, resolution: int | None = None
) -> Result:
    """The start pressure against the load direction.

    differential: The differential stress, in GPa. Default: the case's, or 1 if it has none.
    resolution: Cells across the figure, 2 to 1024. Default: 96.
    """

def pole_figure_at(
    case: Case = None, *, at: ArrayLike | None = None, differential: float | None = None
) -> Result:
    """The direction and its start pressure at one point of a pole figure.

    at: The point [x, y] of the figure. Required.
    differential: The differential stress, in GPa. Default: the case's, or 1 if it has none.
    """

def powder(case: Case = None) -> Result:
    """The share of a powder's grains that have started, against pressure."""

def fraction_curve(case: Case = None) -> Result:
    """The ω fraction of the case's sample against pressure, at small strain."""

def pole_density(case: Case = None, *, resolution: int | None = None) -> Result:
    """The (0001) pole figure of the sample's texture, and its Kearns factors.

    resolution: Cells across the figure, 2 to 256. Default: 48.
    """

def simulator_check(
    case: Case = None, *, elements: int | None = None, grains: int | None = None
) -> Result:
    """How far the stress shifts the pressure of 50% ω, by simulation and by formula.

    elements: Elements along an edge of the cube, 4 to 32. Default: 12.
    grains: The number of grains, 2 to 200. Default: 100.
    """

def method(case: Case = None) -> Result:
    """A paragraph on the model, assumptions and parameters of the sample's curve."""

def retention(case: Case = None) -> Result:
    """Whether ω stays after unloading, and the thresholds that would change that."""

def material_sources(case: Case = None) -> Result:
    """The source of each of the preset's values, and the published lattices."""

def explain_onset(
    case: Case = None,
    *,
    onset: float | None = None,
    strength: float | None = None,
    hydrostatic_onset: float | None = None,
) -> Result:
    """The least von Mises stress that could explain an observed onset.

    onset: The pressure at which ω was first seen, in GPa. Required.
    strength: The von Mises stress that the sample can bear. Default: 0.69, the paper's
    highest for a grain.
    hydrostatic_onset: The sample's own onset without a deviator. Default: the model's.
    """

def calibrate(
    case: Case = None,
    *,
    direct_onset: float | None = None,
    reverse_onset: float | None = None,
    use_deviator: bool | None = None,
    equilibrium_pressure: float | None = None,
    strain: str | None = None,
) -> Result:
    """The material's energies, fitted to measured onsets or an equilibrium pressure.

    direct_onset: The pressure at which α → ω starts, in GPa.
    reverse_onset: The pressure at which ω → α starts, in GPa.
    use_deviator: Whether they were measured under the case's deviators. Default:
    hydrostatically.
    equilibrium_pressure: The phase equilibrium pressure instead, which gives only the jump in
    free energy.
    strain: The model that is to give these pressures: "small" or "finite" strain. Default:
    small.
    """

def material_summary(case: Case = None) -> Result:
    """Every parameter of the case's material."""

def orientation_forms(case: Case = None, *, frame: str | None = None) -> Result:
    """The orientation as Bunge angles, a Rodrigues vector and a quaternion.

    frame: The frame to write them in: "x||a" or "x||a*". Default: the case's.
    """

def crystal_cell(
    case: Case = None, *, variant: int | None = None, amount: float | None = None
) -> Result:
    """The corners of the hexagonal cell in sample axes.

    variant: The variant, 1 to 3, whose strain deforms the cell. Default: none.
    amount: The multiple of that strain; above 1 it exaggerates. Default: 1.
    """

def atoms(
    case: Case = None,
    *,
    strain: float | None = None,
    shuffle: float | None = None,
    variant: int | None = None,
) -> Result:
    """The atoms on their way from α to ω, with both unit cells.

    strain: How much of the transformation strain has happened, from 0 to 1. Default: 1.
    shuffle: How much of the shuffle has happened, from 0 to 1. Default: 1.
    variant: The variant, 1 to 3. Default: 1.
    """

def landscape(
    case: Case = None,
    *,
    pressure: float | None = None,
    fraction: float | None = None,
    variant: int | None = None,
) -> Result:
    """The energy against the ω fraction under a held stress, at small strain.

    pressure: The pressure, in GPa, that goes with the case's deviator. Default: the case's
    own.
    fraction: The fraction of ω from which the crystal sets out, from 0 to 1. Default: 0.
    variant: The variant, 1 to 3. Default: the leading one.
    """

def elastic_strain(case: Case = None) -> Result:
    """The elastic strain of α under the case's stress, at small strain."""

def interface_energy(
    case: Case = None,
    *,
    barrier: float | None = None,
    width: float | None = None,
    atomic_volume: float | None = None,
) -> Result:
    """An estimate of the α–ω interface energy.

    barrier: The energy barrier between α and ω, in eV an atom. Default: 0.02.
    width: The interface's width, in nm. Default: 0.5.
    atomic_volume: In Å³. Default: that of the case's α lattice.
    """

def paper_comparison(case: Case = None) -> Result:
    """The paper's printed results beside ours."""

def plates(case: Case = None) -> Result:
    """The plate normals and the Maxwell stress that theory predicts for the simulation."""

def expand(case: Case = None) -> Result:
    """The case with its loading preset written out as a path, a boundary and grains."""
