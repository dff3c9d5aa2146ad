//! The inverse question: how large a deviator would explain an observed onset?

use super::{Criterion, largest};
use crate::model::{
    BungeOrientation, Components, Tensor, deviator_shape, is_hydrostatic, stress_from, tensor,
};
use serde::Serialize;

/// A deviator that moves the start by less than this per GPa is taken not to move it.
const LEAST_SLOPE: f64 = 1e-6;

/// An observation, in GPa.
#[derive(Clone, Copy, Debug)]
pub struct ObservedOnset {
    pub onset: f64,
    /// The same sample's onset without a deviator.
    pub hydrostatic_onset: f64,
    /// The largest von Mises stress that the sample can bear.
    pub strength: f64,
}

/// What it takes to explain the onset with one shape of deviator in one orientation.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StressNeeded {
    /// Absent where this deviator moves the start the other way, or not at all.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub von_mises: Option<f64>,
    pub within_strength: bool,
    /// The lowest onset that this deviator gives within the strength.
    pub lowest_onset: f64,
    /// The whole stress at the onset.
    #[cfg_attr(web, tsify(type = "Components | null"))]
    pub stress: Option<Components>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OnsetExplanation {
    pub onset: f64,
    pub hydrostatic_onset: f64,
    /// The hydrostatic onset less the observed one.
    pub drop: f64,
    pub strength: f64,
    /// The stress is hydrostatic, so compression along sample axis 3 stands in for its deviator.
    pub assumed_shape: bool,
    /// The present deviator, scaled, in the present orientation.
    pub present: StressNeeded,
    /// The same deviator in `orientation`.
    pub best_orientation: StressNeeded,
    /// The deviator of any shape that needs the least; every orientation has one of this size.
    pub best_stress: StressNeeded,
    pub orientation: BungeOrientation,
    #[cfg_attr(web, tsify(type = "string | null"))]
    pub note: Option<&'static str>,
}

impl Criterion {
    pub fn explain_onset(&self, stress: &Tensor, observed: ObservedOnset) -> OnsetExplanation {
        let ObservedOnset { onset, hydrostatic_onset, strength } = observed;
        let drop = hydrostatic_onset - onset;
        let needed = |shape: &Tensor, work: f64| {
            let slope = self.shift_by(work);
            let von_mises = match drop == 0.0 {
                true => Some(0.0),
                false => (slope.abs() > LEAST_SLOPE && slope * drop < 0.0).then(|| -drop / slope),
            };
            StressNeeded {
                von_mises,
                within_strength: von_mises.is_some_and(|size| size <= strength),
                lowest_onset: hydrostatic_onset + slope.min(0.0) * strength,
                stress: von_mises
                    .map(|size| tensor::components(&stress_from(onset, &(shape * size)))),
            }
        };
        let shape = deviator_shape(stress);
        let raised = drop < 0.0;
        let (best, best_shape) = match raised {
            true => (self.hardest_orientation(&shape), self.hardest_shape()),
            false => (self.easiest_orientation(&shape), self.easiest_shape()),
        };
        OnsetExplanation {
            onset,
            hydrostatic_onset,
            drop,
            strength,
            assumed_shape: is_hydrostatic(stress),
            present: needed(&shape, largest(self.work(&shape))),
            best_orientation: needed(&shape, best.work),
            best_stress: needed(&best_shape, largest(self.work(&best_shape))),
            orientation: BungeOrientation::of(&best.orientation),
            note: raised.then_some(
                "This onset lies above the hydrostatic one. A deviator delays the start only if it \
                 works against all three variants at once, so the sample may rather have a higher \
                 Δψ or A + k.",
            ),
        }
    }
}
