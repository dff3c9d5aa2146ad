//! The criteria at finite strain (§2.3), where the work depends on the elastic deformation.
//!
//! They have no closed form. Each pressure is a root of Xᵢ = ±k, found by Newton's method together
//! with the symmetric F that bears the Cauchy stress −pI + S, as on a homogeneous curve.

use super::{Pressures, TIE, largest, leaders};
use crate::analytic::curve::ELASTIC_LIMIT;
use crate::model::{
    Law, Material, ModelOptions, Orientation, StrainMeasure, Tensor, Variant, tensor,
};
use nalgebra::{SMatrix, SVector};
use serde::Serialize;

const MAX_ITERATIONS: usize = 30;
/// Of the residual stresses and driving force, in GPa.
const TOLERANCE: f64 = 1e-11;
const DIFFERENCE_STEP: f64 = 1e-7;

/// F − I in Voigt order, and then the pressure.
type Unknowns = SVector<f64, 7>;

/// What the finite-strain law says about one stress. The variants that lead at the start keep
/// equal shares through the other three events.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FiniteCriteria {
    pub pressure: f64,
    pub leading_variants: Vec<Variant>,
    pub start_pressure: f64,
    pub finish_pressure: f64,
    pub reverse_start_pressure: f64,
    pub reverse_finish_pressure: f64,
    pub hydrostatic: Pressures,
    /// The start pressure less the hydrostatic one.
    pub shift: f64,
    /// Whether α transforms at this stress.
    pub transforms: bool,
}

/// The finite-strain criterion of one crystal. An answer is `None` if the crystal reaches no such
/// state within the elastic limit while pressure still favours ω.
pub(crate) struct FiniteCriterion {
    pub(super) law: Law,
}

/// The equation that fixes the pressure.
#[derive(Clone, Copy)]
pub(super) enum Given {
    Pressure(f64),
    DrivingForce(f64),
}

/// A phase mixture in mechanical equilibrium.
pub(super) struct Solution {
    pub pressure: f64,
    /// Xᵢ
    pub forces: [f64; 3],
}

/// ω made of these variants in equal shares, with the volume fraction `c`.
pub(super) fn equal_shares(variants: &[Variant], c: f64) -> [f64; 3] {
    Variant::ALL.map(|v| if variants.contains(&v) { c / variants.len() as f64 } else { 0.0 })
}

impl FiniteCriterion {
    /// Takes the moduli and the driving force from `options`, whatever its strain measure.
    pub fn new(material: &Material, orientation: &Orientation, options: ModelOptions) -> Self {
        let options = ModelOptions { strain: StrainMeasure::Finite, ..options };
        Self { law: Law::new(material, orientation, options) }
    }

    pub fn criteria(&self, stress: &Tensor, reverse_stress: &Tensor) -> Option<FiniteCriteria> {
        let (own, leading_variants) = self.pressures(stress, reverse_stress)?;
        let (hydrostatic, _) = self.pressures(&Tensor::zeros(), &Tensor::zeros())?;
        let pressure = tensor::pressure(stress);
        Some(FiniteCriteria {
            pressure,
            leading_variants,
            start_pressure: own.start_pressure,
            finish_pressure: own.finish_pressure,
            reverse_start_pressure: own.reverse_start_pressure,
            reverse_finish_pressure: own.reverse_finish_pressure,
            hydrostatic,
            shift: own.start_pressure - hydrostatic.start_pressure,
            transforms: (own.start_pressure - pressure) * self.law.material.contraction() <= TIE,
        })
    }

    /// The four pressures under the deviators of the two stresses, and the variants that lead.
    pub fn pressures(
        &self,
        stress: &Tensor,
        reverse_stress: &Tensor,
    ) -> Option<(Pressures, Vec<Variant>)> {
        let (direct, reverse) = (self.law.material.threshold, -self.law.material.reverse_threshold);
        // The start is the root at which no other variant is ahead.
        let start = Variant::ALL.into_iter().find_map(|variant| {
            let root = self.solve([0.0; 3], stress, variant, Given::DrivingForce(direct))?;
            (largest(root.forces) <= direct + TIE).then_some(root)
        })?;
        let leading: Vec<Variant> = leaders(start.forces).collect();
        let pressure = |c, stress, force| {
            let fractions = equal_shares(&leading, c);
            Some(self.solve(fractions, stress, leading[0], Given::DrivingForce(force))?.pressure)
        };
        let pressures = Pressures {
            start_pressure: start.pressure,
            finish_pressure: pressure(1.0, stress, direct)?,
            reverse_start_pressure: pressure(1.0, reverse_stress, reverse)?,
            reverse_finish_pressure: pressure(0.0, reverse_stress, reverse)?,
        };
        Some((pressures, leading))
    }

    /// The state under the deviator of `stress` at a given pressure, or force on `variant`.
    pub(super) fn solve(
        &self,
        fractions: [f64; 3],
        stress: &Tensor,
        variant: Variant,
        given: Given,
    ) -> Option<Solution> {
        let deviator = tensor::deviator(stress);
        let gradient = |x: &Unknowns| tensor::from_voigt(std::array::from_fn(|n| x[n]));
        let stacked = |tensor: &Tensor, last: f64| {
            Unknowns::from_iterator(tensor::voigt(tensor).into_iter().chain([last]))
        };
        // The misfit of the stress, and then the variant's driving force.
        let evaluate = |x: &Unknowns| {
            let response = self.law.respond(&gradient(x), &fractions);
            let misfit = response.stress_cauchy - deviator + Tensor::identity() * x[6];
            (stacked(&misfit, response.driving_force[variant.index()]), response.driving_force)
        };
        let unstressed = self.law.crystal.transformation_strain(&fractions);
        let mut x = stacked(&unstressed, 0.0);
        for _ in 0..MAX_ITERATIONS {
            let (values, forces) = evaluate(&x);
            let columns: [Unknowns; 7] = std::array::from_fn(|n| {
                (evaluate(&(x + Unknowns::ith(n, DIFFERENCE_STEP))).0 - values) / DIFFERENCE_STEP
            });
            let inverse = SMatrix::from_columns(&columns).try_inverse()?;
            // The change of the unknowns per unit of driving force, with the stress kept met.
            let per_force: Unknowns = inverse.column(6).into_owned();
            let mut residual = values;
            residual[6] = match given {
                Given::Pressure(pressure) => x[6] - pressure,
                Given::DrivingForce(force) => values[6] - force,
            };
            if residual.amax() <= TOLERANCE {
                let is_elastic = (gradient(&x) - unstressed).norm() <= ELASTIC_LIMIT;
                return (is_elastic && per_force[6] > 0.0 && x.sum().is_finite())
                    .then_some(Solution { pressure: x[6], forces });
            }
            let mut step = inverse * residual;
            if let Given::Pressure(_) = given {
                step += per_force * (residual[6] - step[6]) / per_force[6];
            }
            x -= step;
        }
        None
    }
}
