//! The plateau on which the stress rests while a plate that fits widens slowly.
//!
//! Such a plate bears the same stress as the α around it. As its face moves, each point goes from
//! c = 0 to 1 at that stress. The face moves when the mean of the driving force X over that range
//! reaches the threshold. This is Maxwell's rule of equal areas. At small strain, with the
//! simplified driving force, it reads σ:ε = Δψ + k.

use crate::analytic::TIE;
use crate::model::{Control, Law, LoadPath, Tensor, Variant, tensor};
use nalgebra::Vector6;
use serde::Serialize;

/// Gauss's three points and weights on c from 0 to 1.
const QUADRATURE: [(f64, f64); 3] = [
    (0.112_701_665_379_258_3, 5.0 / 18.0),
    (0.5, 8.0 / 18.0),
    (0.887_298_334_620_741_7, 5.0 / 18.0),
];
/// A plate counts as fitting if it costs less than this share of 2A. The stress then drifts by less
/// than that share of the homogeneous curve's drop.
const FITTING: f64 = 0.02;
const MAX_ITERATIONS: usize = 60;

/// Cauchy stresses in GPa, with tension positive. At finite strain they are those at half ω: the
/// cross-section changes as the plate widens, which tilts the plateau a little.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MaxwellStress {
    /// The component of the stress that rests, such as "11": the one whose strain is driven.
    pub component: &'static str,
    /// While the plate widens.
    pub loading: f64,
    /// While it narrows.
    pub unloading: f64,
}

impl MaxwellStress {
    /// For a plate of `variant` that has this `cost`. The error says why there is no plateau.
    pub(super) fn new(
        law: &Law,
        path: &LoadPath,
        variant: Variant,
        cost: f64,
    ) -> Result<Self, &'static str> {
        let driven = driven_component(path)?;
        if cost > FITTING * 2.0 * law.material.interaction + TIE {
            return Err("The stress has no plateau, as no plate fits inside the solid without \
                        straining it. In a thin sheet one can.");
        }
        let stress = |value| {
            let mut components = tensor::voigt(&path.preload);
            components[driven] = value;
            tensor::from_voigt(components)
        };
        let plateau = |threshold: f64| {
            let excess = |value| {
                Some(mean_forces(law, &stress(value), variant)?[variant.index()] - threshold)
            };
            root(excess).ok_or("No stress within the elastic range holds a plate at rest.")
        };
        let loading = plateau(law.material.threshold)?;
        let unloading = plateau(-law.material.reverse_threshold)?;
        let forces = mean_forces(law, &stress(loading), variant).unwrap_or_default();
        if forces
            .iter()
            .any(|force| *force > forces[variant.index()] + 1e-3 * law.material.start_work())
        {
            return Err("No plateau is predicted, as another variant takes the lead when the \
                        stress drops.");
        }
        Ok(Self { component: tensor::VOIGT_NAMES[driven], loading, unloading })
    }
}

/// The one component whose strain is imposed, if all other stresses stay as they are.
fn driven_component(path: &LoadPath) -> Result<usize, &'static str> {
    if !path.is_strain_driven() {
        return Err("The stress has no plateau, as the loading imposes it.");
    }
    let mut imposed = (0..6).filter(|&n| path.controls[n] != Control::Stress(0.0));
    match (imposed.next(), imposed.next()) {
        (Some(driven), None) => Ok(driven),
        _ => {
            Err("No plateau is predicted. That takes a loading that drives one strain and leaves \
                  the other stresses as they are.")
        }
    }
}

/// Each Xᵢ, averaged over the fraction of `variant` from 0 to 1 at a fixed stress.
fn mean_forces(law: &Law, stress: &Tensor, variant: Variant) -> Option<[f64; 3]> {
    let mut mean = [0.0; 3];
    for (c, weight) in QUADRATURE {
        let forces =
            forces_at(law, stress, &Variant::ALL.map(|v| if v == variant { c } else { 0.0 }))?;
        mean = [0, 1, 2].map(|i| mean[i] + weight * forces[i]);
    }
    Some(mean)
}

fn forces_at(law: &Law, stress: &Tensor, fractions: &[f64; 3]) -> Option<[f64; 3]> {
    let compliance = law.crystal.stiffness(fractions).matrix().try_inverse()?;
    let mut gradient = law.crystal.transformation_strain(fractions);
    for _ in 0..MAX_ITERATIONS {
        let response = law.respond(&gradient, fractions);
        let step = compliance * Vector6::from(tensor::voigt(&(stress - response.stress_cauchy)));
        if step.norm() < 1e-13 {
            return Some(response.driving_force);
        }
        gradient += tensor::from_voigt(step.into());
    }
    None
}

/// The secant method from zero stress, which finds the root nearest to it.
fn root(excess: impl Fn(f64) -> Option<f64>) -> Option<f64> {
    let (mut before, mut at) = ((0.01, excess(0.01)?), 0.0);
    for _ in 0..MAX_ITERATIONS {
        let value = excess(at)?;
        if value.abs() < 1e-11 {
            return Some(at);
        }
        (before, at) = ((at, value), at - value * (at - before.0) / (value - before.1));
    }
    None
}
