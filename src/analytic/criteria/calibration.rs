//! Δψ and A from measured pressures.

use super::finite::{FiniteCriterion, Given, Solution, equal_shares};
use super::{Criterion, largest, leaders};
use crate::model::{Material, Tensor, Variant};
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
    /// Where the driving force is zero at c = ½: Δψ/v at small strain.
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
        Calibration::shifted(material, sum, difference)
    }

    pub fn calibrate_equilibrium(&self, pressure: f64) -> Calibration {
        let material = &self.material;
        Calibration::new(material, pressure * material.contraction(), material.interaction)
    }
}

impl FiniteCriterion {
    /// As [`Criterion::calibrate_onsets`].
    pub fn calibrate_onsets(
        &self,
        [direct, reverse]: [f64; 2],
        stress: &Tensor,
        reverse_stress: &Tensor,
    ) -> Option<Calibration> {
        let material = &self.law.material;
        let (start, leading) = Variant::ALL.into_iter().find_map(|variant| {
            let state = self.solve([0.0; 3], stress, variant, Given::Pressure(direct))?;
            let leading: Vec<Variant> = leaders(state.forces).collect();
            leading.contains(&variant).then_some((state, leading))
        })?;
        let omega = equal_shares(&leading, 1.0);
        let back = self.solve(omega, reverse_stress, leading[0], Given::Pressure(reverse))?;
        let fit = Calibration::shifted(
            material,
            largest(start.forces) - material.threshold,
            back.forces[leading[0].index()] + material.reverse_threshold,
        );
        // At c = ½, A drops out of the force, which the new Δψ lowers by its own increase.
        let balance = Given::DrivingForce(fit.thermal_jump - material.thermal_jump);
        Some(Calibration { equilibrium_pressure: self.halfway(balance)?.pressure, ..fit })
    }

    pub fn calibrate_equilibrium(&self, pressure: f64) -> Option<Calibration> {
        let material = &self.law.material;
        let excess = self.halfway(Given::Pressure(pressure))?.forces[0];
        let fit = Calibration::new(material, material.thermal_jump + excess, material.interaction);
        Some(Calibration { equilibrium_pressure: pressure, ..fit })
    }

    /// The hydrostatic state that is half ω.
    fn halfway(&self, given: Given) -> Option<Solution> {
        self.solve(equal_shares(&Variant::ALL, 0.5), &Tensor::zeros(), Variant::ALL[0], given)
    }
}

impl Calibration {
    /// The material with Δψ + A raised by `sum`, and Δψ − A by `difference`.
    fn shifted(material: &Material, sum: f64, difference: f64) -> Self {
        Self::new(
            material,
            material.thermal_jump + (sum + difference) / 2.0,
            material.interaction + (sum - difference) / 2.0,
        )
    }

    fn new(material: &Material, thermal_jump: f64, interaction: f64) -> Calibration {
        // Equal onsets give A = 0, which rounding must not make negative.
        let interaction = if interaction.abs() < 1e-14 { 0.0 } else { interaction };
        Calibration {
            thermal_jump,
            interaction,
            barrier: interaction + material.threshold,
            equilibrium_pressure: thermal_jump / material.contraction(),
        }
    }
}
