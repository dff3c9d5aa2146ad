//! A point of the equilibrium curve with its tangent, and one predictor–corrector step from it.

use super::equilibrium::{ActiveSet, AffineForm, Equilibrium, Regime};
use super::problem::{Point, Problem, Unknowns, reduced_of};
use nalgebra::Vector3;

/// A rate per arc length below this is only the error of the finite differences.
pub const ZERO_RATE: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct TangentPoint {
    pub point: Point,
    pub regime: Regime,
    pub active: ActiveSet,
    pub equilibrium: Equilibrium,
    /// The unit direction of travel.
    pub tangent: Unknowns,
}

impl TangentPoint {
    /// The rate of the load where c is held, and otherwise that of c.
    pub fn progress(&self) -> f64 {
        match self.regime {
            Regime::Held(_) => self.tangent[6],
            Regime::Transforming(_) => self.fraction_rates().sum(),
        }
    }

    /// The rate of each driving force Xᵢ less their mean; `None` if they all change alike.
    pub fn force_gains(&self) -> Option<Vector3<f64>> {
        let rates = self.equilibrium.derivatives.forces_per_reduced * reduced_of(&self.tangent);
        Some(rates.add_scalar(-rates.mean())).filter(|gains| gains.norm() > ZERO_RATE)
    }

    pub fn fraction_rates(&self) -> Vector3<f64> {
        self.tangent.fixed_rows::<3>(7).into_owned()
    }

    /// Predicts along the tangent and corrects in the plane normal to it. `None` if the corrector
    /// fails or moves so far that it may have found another branch.
    pub fn predict_and_correct(&self, problem: &Problem, step: f64) -> Option<Point> {
        let predicted = self.point.unknowns + self.tangent * step;
        let across = reduced_of(&self.tangent).normalize();
        let closing = AffineForm::of_reduced(across).minus(across.dot(&reduced_of(&predicted)));
        let point = self.equilibrium.solve(problem, &closing, &predicted)?;
        ((point.unknowns - predicted).norm() <= 0.3 * step + 1e-7).then_some(point)
    }
}
