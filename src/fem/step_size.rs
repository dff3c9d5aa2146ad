//! How long a time step may be.
//!
//! Everything is measured as a change of the fractions, against the case's `step_tolerance`.

use super::Setup;
use super::kinetics::Outcome;
use crate::model::{Control, Crystal, tensor};

/// The largest change of the mean fraction in one step, in tolerances. Without this bound, long
/// steps would delay the growth of disturbances that are too small for the error estimate.
const GROWTH: f64 = 4.0;
/// The largest change of the load in one step, in tolerances, while something transforms.
const LOADING: f64 = 6.0;
/// The same while nothing transforms: just before an onset, and far from any.
const ELASTIC_LOADING: [f64; 2] = [0.3, 50.0];
/// A step is taken again if it is longer than allowed by more than this factor.
const REJECTION_FACTOR: f64 = 1.3;
const FASTEST_LENGTHENING: f64 = 1.2;

pub struct StepSize {
    tolerance: f64,
    /// The time in which the load changes the stress as much as a whole transformation could.
    loading_time: f64,
    /// |εᵢ|·|C:εᵢ|, the change of a driving force in that time.
    force_scale: f64,
    next: f64,
}

impl StepSize {
    pub fn new(setup: &Setup, crystal: &Crystal) -> Self {
        // Steps scale with the transformation strain, so a tiny one would make them tiny too.
        const LEAST_STRAIN: f64 = 0.01;
        let strain = crystal.strains[0].norm().max(LEAST_STRAIN);
        let stress = [crystal.alpha, crystal.omega[0]]
            .map(|moduli| moduli.stress(&crystal.strains[0]).norm())
            .into_iter()
            .fold(2.0 * setup.material.alpha.c44 * strain, f64::max);
        let per_load = tensor::from_voigt(setup.path.controls.map(|control| match control {
            Control::Strain(rate) => rate / strain,
            Control::Stress(rate) => rate / stress,
        }));
        let mobility = setup.material.mobility.max(setup.material.variant_mobility);
        Self {
            tolerance: setup.step_tolerance,
            loading_time: 1.0 / (per_load.norm() * setup.rate),
            force_scale: strain * stress,
            next: 0.1 / (mobility * strain * stress),
        }
    }

    /// The step to try while something transforms, in seconds.
    pub fn proposal(&self) -> f64 {
        self.next.min(LOADING * self.tolerance * self.loading_time)
    }

    /// The step to try while every driving force is at least `margin` from moving anything.
    pub fn elastic_step(&self, margin: f64) -> f64 {
        let [shortest, longest] = ELASTIC_LOADING.map(|bound| bound * self.tolerance);
        (0.5 * margin / self.force_scale).clamp(shortest, longest) * self.loading_time
    }

    /// A step's length over the longest that its outcome allows.
    fn excess(&self, outcome: &Outcome) -> f64 {
        // Forward Euler errs by half the departure, which is of second order in the step.
        let error = 0.5 * outcome.departure_squared.sqrt();
        (error / self.tolerance).sqrt().max(outcome.growth.abs() / (GROWTH * self.tolerance))
    }

    /// A shorter step to try instead, if this one's error is too large.
    pub fn shortened(&self, seconds: f64, outcome: &Outcome) -> Option<f64> {
        let excess = self.excess(outcome);
        (excess > REJECTION_FACTOR).then(|| seconds * (0.9 / excess).max(0.1))
    }

    pub fn accept(&mut self, seconds: f64, outcome: &Outcome) {
        // An exponent below 1 keeps the step length from oscillating.
        self.next = seconds * self.excess(outcome).powf(-0.4).min(FASTEST_LENGTHENING);
    }
}
