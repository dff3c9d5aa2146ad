//! Δψ and A from measured pressures.

use super::Criterion;
use crate::model::Tensor;
use serde::Serialize;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Calibration {
    /// Δψ
    pub thermal_jump: f64,
    /// A, with the material's thresholds kept.
    pub interaction: f64,
    /// A + k. Onsets fix only this sum, not its parts.
    pub barrier: f64,
    /// Δψ/v
    pub equilibrium_pressure: f64,
}

impl Criterion {
    /// From the pressures at which α → ω and ω → α start, under the deviators of the two stresses.
    /// A comes out negative if they lie closer than the thresholds allow.
    pub fn calibrate_onsets(
        &self,
        [direct, reverse]: [f64; 2],
        stress: &Tensor,
        reverse_stress: &Tensor,
    ) -> Calibration {
        let material = &self.material;
        let model = self.pressures(self.leading_variant(stress), stress, reverse_stress);
        // Δψ + A and Δψ − A each move by the work of their onset's misfit.
        let sum = (direct - model.start_pressure) * material.contraction();
        let difference = (reverse - model.reverse_start_pressure) * material.contraction();
        self.calibration(
            material.thermal_jump + (sum + difference) / 2.0,
            material.interaction + (sum - difference) / 2.0,
        )
    }

    pub fn calibrate_equilibrium(&self, pressure: f64) -> Calibration {
        self.calibration(pressure * self.material.contraction(), self.material.interaction)
    }

    fn calibration(&self, thermal_jump: f64, interaction: f64) -> Calibration {
        // Equal onsets give A = 0, which rounding must not make negative.
        let interaction = if interaction.abs() < 1e-14 { 0.0 } else { interaction };
        Calibration {
            thermal_jump,
            interaction,
            barrier: interaction + self.material.threshold,
            equilibrium_pressure: thermal_jump / self.material.contraction(),
        }
    }
}
