//! How long a time step may be.
//!
//! Everything is measured as a change of the fractions, against the case's `step_tolerance`.

use super::Setup;
use super::kinetics::Outcome;
use super::load_motion::Taken;
use super::warnings::force_scale;
use crate::model::{Control, Crystal, Portable, tensor};

/// The mean fraction of ω at which the transformation counts as complete.
pub const COMPLETE: f64 = 0.999;
/// The largest change of the mean fraction in one step, in tolerances.
const GROWTH: f64 = 4.0;
/// The largest relative change of the stress that the load may make in one step, in tolerances.
/// The kinetics see the load only at the start of a step, so a pinned interface or nucleus would
/// break away that much too late.
const STRESSING: f64 = 3.5;
/// The largest change of the load in one step, in tolerances, while something transforms.
const LOADING: f64 = 6.0;
/// The same while nothing transforms: just before an onset, and far from any.
const ELASTIC_LOADING: [f64; 2] = [0.3, 50.0];
/// A step is taken again if it is longer than allowed by more than this factor.
const REJECTION_FACTOR: f64 = 1.3;
/// For short steps, and for very long ones, in which a change of length sets off an oscillation.
const FASTEST_LENGTHENING: [f64; 2] = [1.5, 1.1];

pub struct StepSize {
    tolerance: f64,
    /// The time in which the load changes the stress as much as a whole transformation could.
    loading_time: f64,
    /// |C:εᵢ|, the change of the stress in that time.
    stress_scale: f64,
    /// |εᵢ|·|C:εᵢ|, the change of a driving force in that time.
    force_scale: f64,
    /// About the stress that starts ω. Changes of a smaller stress are measured against this.
    least_stress: f64,
    is_stress_driven: bool,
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
            stress_scale: stress,
            force_scale: strain * stress,
            least_stress: force_scale(&setup.material) / strain,
            is_stress_driven: !setup.path.is_strain_driven(),
            next: 1.0 / (mobility * strain * stress),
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
        let growth = GROWTH * caution(outcome) * self.tolerance;
        (error / self.tolerance).sqrt().max(outcome.growth.abs() / growth)
    }

    /// A shorter step to try instead, if this one's error is too large, or if it goes far past
    /// completion, where the stress rises steeply.
    pub fn shortened(&self, seconds: f64, outcome: &Outcome) -> Option<f64> {
        const LEAST_GROWTH: f64 = 1e-5;
        let excess = self.excess(outcome);
        let overshoot = (outcome.fraction - COMPLETE) / outcome.growth.max(LEAST_GROWTH);
        let share = if excess > REJECTION_FACTOR {
            0.9 / excess
        } else if outcome.growth > LEAST_GROWTH && (0.3..1.0).contains(&overshoot) {
            1.2 * (1.0 - overshoot)
        } else {
            return None;
        };
        Some(seconds * share.max(0.1))
    }

    /// `stresses` has the size of the mean stress before and after the step.
    pub fn accept(
        &mut self,
        &Taken { seconds, load_change, .. }: &Taken,
        longness: f64,
        outcome: &Outcome,
        stresses: [f64; 2],
    ) {
        // The load cannot change the stress by much more than it would in an elastic crystal.
        let elastic = 2.0 * self.stress_scale * seconds / self.loading_time;
        let change = ((stresses[1] - stresses[0]) * load_change.signum()).min(elastic);
        let has_both_phases = (1e-6..1.0 - 1e-6).contains(&outcome.fraction);
        let by_load = match has_both_phases && load_change != 0.0 && change > 0.0 {
            true => change / stresses[1].max(self.least_stress),
            false => 0.0,
        };
        let [short, long] = FASTEST_LENGTHENING;
        // An exponent below 1 keeps the step length from oscillating.
        let factor = self.excess(outcome).power(-0.4).min(short + (long - short) * longness);
        // Under an imposed stress the transformation runs away, and never makes up for a late start.
        let allowed = STRESSING * if self.is_stress_driven { caution(outcome) } else { 1.0 };
        self.next = seconds * factor.min(allowed * self.tolerance / by_load);
    }
}

/// The factor w of docs/solver.md, which tightens a bound near either end of the transformation.
/// A nucleus, the disturbances that become plates, and the last pockets of α all decide the curve,
/// and are too small to show in the error estimate.
fn caution(outcome: &Outcome) -> f64 {
    /// How near is near, as a fraction.
    const REACH: f64 = 0.2;
    const LEAST: f64 = 0.15;
    let to_pure_phase = outcome.fraction.min(1.0 - outcome.fraction).max(0.0);
    (to_pure_phase / REACH).sqrt().clamp(LEAST, 1.0)
}

/// The residual stress allowed after a step. In a single crystal without a nucleus the plates grow
/// from the noise, and while they are faint, the solver's own error must not add to that.
pub fn residual_tolerance(setup: &Setup, outcome: &Outcome) -> f64 {
    let grows_from_noise = setup.grains.len() == 1 && setup.nucleus.is_none();
    setup.residual_tolerance * if grows_from_noise { caution(outcome) } else { 1.0 }
}
