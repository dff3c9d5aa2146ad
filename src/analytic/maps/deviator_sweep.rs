//! The start pressure against the size of a deviator, beside estimates of strength.

use crate::analytic::criteria::{Criterion, largest};
use crate::model::{Orientation, Tensor, deviator_shape, is_hydrostatic, tensor};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SweepLine {
    /// The change of the start pressure per GPa of von Mises stress.
    pub slope: f64,
    /// Its ends, as [von Mises stress, start pressure].
    pub points: [[f64; 2]; 2],
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StrengthEstimate {
    pub label: &'static str,
    pub von_mises: f64,
    pub start_pressure: f64,
    /// How far that lies below the hydrostatic start.
    pub drop: f64,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasuredOnset {
    pub label: &'static str,
    /// The same sample's onset under hydrostatic loading.
    pub hydrostatic: f64,
    pub onset: f64,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DeviatorSweep {
    pub max_von_mises: f64,
    /// The stress is hydrostatic, so compression along sample axis 3 stands in for its deviator.
    pub assumed_shape: bool,
    /// The present stress, as [von Mises stress, start pressure].
    pub point: [f64; 2],
    /// The present deviator, scaled, in the present orientation.
    pub present: SweepLine,
    /// The same deviator in the orientation that it favours most.
    pub best_orientation: SweepLine,
    /// The bound over all deviators and orientations.
    pub best_stress: SweepLine,
    pub estimates: [StrengthEstimate; 4],
    pub onsets: [MeasuredOnset; 2],
}

impl Criterion {
    /// By default the lines reach 2 GPa, or past the present stress. `strengths` are named
    /// deviators in crystal axes.
    pub(crate) fn sweep_deviator(
        &self,
        stress: &Tensor,
        max_von_mises: Option<f64>,
        strengths: [(&'static str, Tensor); 4],
        onsets: [MeasuredOnset; 2],
    ) -> DeviatorSweep {
        let von_mises = tensor::von_mises(stress);
        let max_von_mises = max_von_mises.unwrap_or((1.1 * von_mises).ceil().max(2.0));
        let hydrostatic = self.hydrostatic().start_pressure;
        let line = |work| {
            let slope = self.shift_by(work);
            let end = [max_von_mises, hydrostatic + slope * max_von_mises];
            SweepLine { slope, points: [[0.0, hydrostatic], end] }
        };
        let shape = deviator_shape(stress);
        let unrotated = Self::new(&self.material, &Orientation::default());
        DeviatorSweep {
            max_von_mises,
            assumed_shape: is_hydrostatic(stress),
            point: [von_mises, self.start_pressure(stress)],
            present: line(largest(self.work(&shape))),
            best_orientation: line(self.easiest_orientation(&shape).work),
            best_stress: line(largest(self.work(&self.easiest_shape()))),
            estimates: strengths.map(|(label, deviator)| {
                let start_pressure = unrotated.start_pressure(&deviator);
                let (von_mises, drop) =
                    (tensor::von_mises(&deviator), hydrostatic - start_pressure);
                StrengthEstimate { label, von_mises, start_pressure, drop }
            }),
            onsets,
        }
    }
}
