"""Prints M in milliseconds: one FFT-preconditioned CG iteration of muGrid at 16³.

The problem is periodic, isotropic linear elasticity on trilinear elements, in double precision
(muGrid's default), with random moduli so that the solve takes some tens of iterations.
"""

import statistics
import time

import muGrid
import numpy as np
from muGrid.Preconditioners import make_reference_stiffness_preconditioner
from muGrid.Solvers import conjugate_gradients

ELEMENTS = 16
SOLVES = 15

spacing = [1 / ELEMENTS] * 3
communicator = muGrid.Communicator()
engine = muGrid.FFTEngine([ELEMENTS] * 3, communicator, ghosts=1)
stiffness = muGrid.IsotropicStiffnessOperator(3, spacing, muGrid.FEMElement.q1)
random = np.random.default_rng(1)

lame, shear = (engine.real_space_field(name) for name in ("lame", "shear"))
for modulus in (lame, shear):
    modulus.s[...] = 10 ** random.uniform(1, 3, modulus.s.shape)
    engine.communicate_ghosts(modulus)


def apply_stiffness(displacement, force):
    engine.communicate_ghosts(displacement)
    stiffness.apply(displacement, lame, shear, force)


preconditioner = make_reference_stiffness_preconditioner(
    engine,
    element=muGrid.FEMElement.q1,
    grid_spacing=spacing,
    lambda_ref=float(lame.s.mean()),
    mu_ref=float(shear.s.mean()),
)

# The load comes from a known displacement, which shows that the timed solve is a real one.
exact, load, solution = (
    engine.real_space_field(name, components=(3,)) for name in ("exact", "load", "solution")
)
values = random.normal(size=exact.s.shape)
exact.s[...] = values - values.mean(axis=(-3, -2, -1), keepdims=True)
apply_stiffness(exact, load)

durations = []
for _ in range(SOLVES):
    ticks = []
    solution.s[...] = 0
    conjugate_gradients(
        communicator,
        engine.real_space_collection,
        load,
        solution,
        apply_stiffness,
        prec=preconditioner,
        rtol=1e-10,
        callback=lambda *_: ticks.append(time.perf_counter()),
    )
    np.testing.assert_allclose(solution.s, exact.s, atol=1e-6)
    durations.extend(np.diff(ticks))

print(1000 * statistics.median(durations))
