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
    /// The lowest onset that any deviator and orientation of this kind give within the strength.
    /// It does not depend on the observed onset.
    pub lowest_onset: f64,
    /// The highest such onset.
    pub highest_onset: f64,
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
        let raised = drop < 0.0;
        // Each kind has a unit deviator, with its work, that lowers the start the most, and one
        // that raises it the most. The observation is explained by the one that moves its way.
        let needed = |easiest: (Tensor, f64), hardest: (Tensor, f64)| {
            let (shape, work) = if raised { hardest } else { easiest };
            let slope = self.shift_by(work);
            let von_mises = match drop == 0.0 {
                true => Some(0.0),
                false => (slope.abs() > LEAST_SLOPE && slope * drop < 0.0).then(|| -drop / slope),
            };
            StressNeeded {
                von_mises,
                within_strength: von_mises.is_some_and(|size| size <= strength),
                lowest_onset: hydrostatic_onset + self.shift_by(easiest.1).min(0.0) * strength,
                highest_onset: hydrostatic_onset + self.shift_by(hardest.1).max(0.0) * strength,
                stress: von_mises
                    .map(|size| tensor::components(&stress_from(onset, &(shape * size)))),
            }
        };
        let shape = deviator_shape(stress);
        let (easiest, hardest) =
            (self.easiest_orientation(&shape), self.hardest_orientation(&shape));
        let with_work = |shape: Tensor| (shape, largest(self.work(&shape)));
        OnsetExplanation {
            onset,
            hydrostatic_onset,
            drop,
            strength,
            assumed_shape: is_hydrostatic(stress),
            present: needed(with_work(shape), with_work(shape)),
            best_orientation: needed((shape, easiest.work), (shape, hardest.work)),
            best_stress: needed(with_work(self.easiest_shape()), with_work(self.hardest_shape())),
            orientation: BungeOrientation::of(&if raised { hardest } else { easiest }.orientation),
            note: raised.then_some(
                "This onset lies above the hydrostatic one. A deviator delays the start only if it \
                 works against all three variants at once, so the sample may rather have a higher \
                 Δψ or A + k.",
            ),
        }
    }
}
