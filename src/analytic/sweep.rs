//! The start pressure against the size of a deviator, beside the paper's estimates.

use super::criteria::{Criterion, largest};
use super::stress_forms::{deviator_shape, is_hydrostatic};
use crate::model::{Orientation, Tensor, tensor};
use serde::Serialize;

/// The deviators, in crystal axes, that the paper estimates α can bear: [S22 = −S33, S12].
const STRENGTHS: [(&str, [f64; 2]); 4] = [
    ("single crystal, S12 = 0.10 GPa", [0.0, 0.10]),
    ("single crystal, S22 = −S33 = 0.17 GPa", [0.17, 0.0]),
    ("deformed polycrystal, S12 = 0.23 GPa", [0.0, 0.23]),
    ("deformed polycrystal, S22 = −S33 = 0.40 GPa", [0.40, 0.0]),
];

/// The onsets under plastic compression that the paper quotes.
const ONSETS: [MeasuredOnset; 2] = [
    MeasuredOnset { label: "plastic flow, 5.4 → 2.7 GPa", hydrostatic: 5.4, onset: 2.7 },
    MeasuredOnset { label: "plastic flow, 6.0 → 0.67 GPa", hydrostatic: 6.0, onset: 0.67 },
];

fn strength_deviator([normal, shear]: [f64; 2]) -> Tensor {
    tensor::from_voigt([0.0, normal, -normal, 0.0, 0.0, shear])
}

/// The von Mises stress of the paper's highest estimate: a grain of a severely deformed polycrystal.
pub fn grain_strength() -> f64 {
    tensor::von_mises(&strength_deviator(STRENGTHS[3].1))
}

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
    /// By default the lines reach 2 GPa, or past the present stress.
    pub fn deviator_sweep(&self, stress: &Tensor, max_von_mises: Option<f64>) -> DeviatorSweep {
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
            estimates: STRENGTHS.map(|(label, components)| {
                let deviator = strength_deviator(components);
                let start_pressure = unrotated.start_pressure(&deviator);
                let (von_mises, drop) =
                    (tensor::von_mises(&deviator), hydrostatic - start_pressure);
                StrengthEstimate { label, von_mises, start_pressure, drop }
            }),
            onsets: ONSETS,
        }
    }
}
