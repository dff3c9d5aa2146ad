//! The limits and failures that end a run early, and their messages.

use super::equilibrium::Failure;
use super::{MAX_STAGES, Setup, Status};
use crate::model::{Components, Control, ModuliRule, Shape, State, StrainMeasure, tensor};

pub const MAX_STEPS: u32 = 50_000;
/// How often a step that finds no equilibrium is reduced to a quarter before the run fails.
pub const MAX_REDUCTIONS: u32 = 6;
/// For any component of the mean strain.
const MAX_STRAIN: f64 = 0.2;
/// For any component of the mean stress, in GPa.
const MAX_STRESS: f64 = 100.0;
/// At finite strain the elastic law loses its stability in shear once a compressive stress nears
/// the least shear modulus.
const MAX_STRESS_PER_SHEAR_MODULUS: f64 = 0.7;

/// The finite-strain elastic law cannot carry a von Mises stress above about half the least shear
/// modulus. That matters only where a stress is imposed.
const MAX_VON_MISES_PER_SHEAR_MODULUS: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Termination {
    Steps,
    Stages,
    Strain,
    Stress,
    /// This `measure` of the stress passed this `share` of the shear `modulus`.
    Stability {
        measure: &'static str,
        share: f64,
        modulus: f64,
    },
    Failed(Failure),
}

pub fn check_limits(setup: &Setup, state: &State) -> Result<(), Termination> {
    let largest = |rows: &Components| rows.as_flattened().iter().fold(0.0, |m, x| x.abs().max(m));
    if largest(&state.strain) > MAX_STRAIN {
        Err(Termination::Strain)
    } else if largest(&state.stress) > MAX_STRESS {
        Err(Termination::Stress)
    } else if setup.model.strain == StrainMeasure::Finite {
        let modulus = least_shear_modulus(setup, state.c);
        let check = |measure, stress: f64, share: f64| match stress > share * modulus {
            true => Err(Termination::Stability { measure, share, modulus }),
            false => Ok(()),
        };
        // That a sheet's faces are free does not count.
        let imposes_stress = |(k, control): (usize, &Control)| match *control {
            Control::Stress(value) => {
                setup.shape == Shape::Cube || !(2..5).contains(&k) || value != 0.0
            }
            Control::Strain(_) => false,
        };
        if setup.path.controls.iter().enumerate().any(imposes_stress) {
            let von_mises = tensor::von_mises(&tensor::from_components(&state.stress));
            check("von Mises stress", von_mises, MAX_VON_MISES_PER_SHEAR_MODULUS)?;
        }
        check("stress", largest(&state.stress), MAX_STRESS_PER_SHEAR_MODULUS)
    } else {
        Ok(())
    }
}

/// The least shear modulus of the mixture with the fraction `c` of ω.
pub fn least_shear_modulus(setup: &Setup, c: f64) -> f64 {
    let [alpha, omega] = [setup.material.alpha, setup.material.omega].map(|m| m.c44.min(m.c66()));
    match setup.model.moduli {
        ModuliRule::Mixture => alpha + c * (omega - alpha),
        ModuliRule::Alpha => alpha,
    }
}

impl Termination {
    pub fn status(self) -> Status {
        match self {
            Self::Failed(Failure::Diverged | Failure::Stalled(_)) => Status::Failed,
            _ => Status::Limit,
        }
    }

    /// Where and why, after the last state that was reached.
    pub fn note(self, state: &State) -> String {
        let cause = match self {
            Self::Steps => format!("the run reached its limit of {MAX_STEPS} steps"),
            Self::Stages => format!("the protocol reached its limit of {MAX_STAGES} stages"),
            Self::Strain => format!("the mean strain passed its limit of {MAX_STRAIN}"),
            Self::Stress => format!("the mean stress passed its limit of {MAX_STRESS} GPa"),
            Self::Stability { measure, share, modulus } => format!(
                "the mean {measure} passed its limit of {:.1} GPa ({share} of the least shear \
                 modulus), beyond which finite-strain elasticity turns unstable",
                share * modulus
            ),
            Self::Failed(Failure::Unstable) => "the sample lost its elastic stability: a small \
                displacement met a negative stiffness. Finite-strain elasticity does that under a \
                large stress, and small strain never does"
                .into(),
            Self::Failed(failure) => format!(
                "no further equilibrium was found, even with the step cut {MAX_REDUCTIONS} times: \
                 {failure}. The sample has probably buckled or lost its elastic stability; \
                 small strain has neither"
            ),
        };
        format!("At load {:.5}, with {:.1}% ω, {cause}.", state.load, 100.0 * state.c)
    }
}
