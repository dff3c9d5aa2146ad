//! The plateau on which the stress rests while a plate that fits widens slowly.
//!
//! Such a plate bears the same stress as the α around it. As its face moves, each point goes from
//! c = 0 to 1 at that stress. The face moves when the mean of the driving force X over that range
//! reaches the threshold. This is Maxwell's rule of equal areas. At small strain, with the
//! simplified driving force, it reads σ:ε = Δψ + k.

use crate::analytic::TIE;
use crate::model::{Control, Law, LoadPath, Shape, State, Tensor, Variant, tensor};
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
const OUT_OF_RANGE: &str = "No stress within the elastic range holds a plate at rest.";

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
    /// The least ω fraction at which a rising load can be on the plateau. ω starts at a higher
    /// stress, and the elastic strain that the drop sets free goes into this much ω.
    pub from_fraction: f64,
}

impl MaxwellStress {
    /// For a plate that has this `cost`, in a crystal that begins to transform in the state `start`.
    /// The error says why there is no plateau.
    pub(super) fn new(
        plate: Plate,
        path: &LoadPath,
        start: &State,
        cost: f64,
    ) -> Result<Self, &'static str> {
        let Plate { law, variant, .. } = plate;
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
            let excess =
                |value| Some(plate.mean_forces(&stress(value))?[variant.index()] - threshold);
            root(excess).ok_or(OUT_OF_RANGE)
        };
        let loading = plateau(law.material.threshold)?;
        let unloading = plateau(-law.material.reverse_threshold)?;
        let forces = plate.mean_forces(&stress(loading)).unwrap_or_default();
        if forces
            .iter()
            .any(|force| *force > forces[variant.index()] + 1e-3 * law.material.start_work())
        {
            return Err("No plateau is predicted, as another variant takes the lead when the \
                        stress drops.");
        }
        let (i, j) = tensor::VOIGT[driven];
        let strain = |c| plate.at(&stress(loading), c).map(|(strain, _)| strain[(i, j)]);
        let (alpha, omega) = strain(0.0).zip(strain(1.0)).ok_or(OUT_OF_RANGE)?;
        let from_fraction = ((start.strain[i][j] - alpha) / (omega - alpha)).max(0.0);
        if from_fraction >= 1.0 {
            return Err(
                "The stress has no plateau. By the time ω starts, the crystal is strained \
                        enough to turn wholly into ω at once.",
            );
        }
        Ok(Self { component: tensor::VOIGT_NAMES[driven], loading, unloading, from_fraction })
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

/// A point that the face of a plate sweeps over.
#[derive(Clone, Copy)]
pub(super) struct Plate<'l> {
    pub law: &'l Law,
    pub shape: Shape,
    pub variant: Variant,
}

impl Plate<'_> {
    /// Each Xᵢ, averaged over the fraction of the variant from 0 to 1 at a fixed stress.
    fn mean_forces(&self, stress: &Tensor) -> Option<[f64; 3]> {
        let mut mean = [0.0; 3];
        for (c, weight) in QUADRATURE {
            let (_, forces) = self.at(stress, c)?;
            mean = [0, 1, 2].map(|i| mean[i] + weight * forces[i]);
        }
        Some(mean)
    }

    /// The strain and the driving forces at this stress and this fraction of the variant.
    fn at(&self, stress: &Tensor, c: f64) -> Option<(Tensor, [f64; 3])> {
        let Law { crystal, options, .. } = self.law;
        let fractions = Variant::ALL.map(|variant| if variant == self.variant { c } else { 0.0 });
        let compliance = crystal.stiffness(&fractions).matrix().try_inverse()?;
        let mut symmetric = crystal.transformation_strain(&fractions);
        for _ in 0..MAX_ITERATIONS {
            let gradient = self.shape.gradient(symmetric, options.strain);
            let response = self.law.respond(&gradient, &fractions);
            let step =
                compliance * Vector6::from(tensor::voigt(&(stress - response.stress_cauchy)));
            if step.norm() < 1e-13 {
                return Some((options.strain.strain(&gradient), response.driving_force));
            }
            symmetric += tensor::from_voigt(step.into());
        }
        None
    }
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
