//! The energy of a crystal under a held stress, against its fraction of ω.
//!
//! G(c) = (Δψ − W)·c + A·c·(1 − c), whose downhill slope is the driving force X.

use super::{Criterion, TIE};
use crate::model::{Tensor, Variant};
use serde::Serialize;

const INTERVALS: u8 = 50;

/// Energies are per volume, in GPa, and are counted from pure α.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Landscape {
    pub variant: Variant,
    /// W, the transformation work of that variant.
    pub work: f64,
    /// [c, G], from pure α to pure ω.
    pub points: Vec<[f64; 2]>,
    /// The top of the hill between the phases, as [c, G]. Null where the slope has one sign.
    #[cfg_attr(web, tsify(type = "[number, number] | null"))]
    pub hilltop: Option<[f64; 2]>,
    /// The pressure at which α and ω have the same energy, under this deviator.
    pub level_pressure: f64,
    /// G at the given fraction.
    pub energy: f64,
    /// X = −dG/dc there.
    pub driving_force: f64,
    /// Where the crystal comes to rest from there. The thresholds hold it like dry friction.
    pub resting_fraction: f64,
}

impl Criterion {
    pub(crate) fn landscape(&self, stress: &Tensor, variant: Variant, fraction: f64) -> Landscape {
        let material = &self.material;
        let (jump, interaction) = (material.thermal_jump, material.interaction);
        let work = self.work(stress)[variant.index()];
        let point = |c: f64| [c, (jump - work) * c + interaction * c * (1.0 - c) + 0.0];
        let force = |c| work - material.equilibrium_work(c);
        let driving_force = force(fraction);
        // The landscape has no hollow, so a state that moves at all goes on to the end.
        let resting_fraction = if driving_force >= material.threshold - TIE {
            1.0
        } else if driving_force <= TIE - material.reverse_threshold {
            0.0
        } else {
            fraction
        };
        Landscape {
            variant,
            work,
            points: (0..=INTERVALS).map(|i| point(f64::from(i) / f64::from(INTERVALS))).collect(),
            hilltop: (force(0.0) < 0.0 && force(1.0) > 0.0)
                .then(|| point(-force(0.0) / (2.0 * interaction))),
            level_pressure: (jump - self.deviatoric_work(stress)[variant.index()])
                / material.contraction(),
            energy: point(fraction)[1],
            driving_force,
            resting_fraction,
        }
    }
}
