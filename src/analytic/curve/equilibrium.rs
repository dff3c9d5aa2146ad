//! The equations of equilibrium for one choice of active variants, and Newton's method for them.

use super::problem::{Derivatives, Point, Problem, Reduced, Unknowns, joined};
use crate::model::{Portable, Variant};
use nalgebra::{Matrix3, Matrix4, Vector3};

const TOLERANCE: f64 = 1e-12;
const MAX_ITERATIONS: usize = 14;
/// Derivatives cost ten evaluations, so they are renewed only when convergence is slow.
const ITERATIONS_PER_DERIVATIVES: usize = 6;
/// A difference of driving forces whose rate is below this share of their scale is taken as
/// constant, since such a rate is only the error of the finite differences.
const UNCHANGING: f64 = 5e-7;

/// The variants that are present or forming.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ActiveSet(u8);

impl ActiveSet {
    pub const NONE: Self = Self(0);
    /// From all three variants down to one.
    pub const CHOICES: [Self; 7] =
        [Self(0b111), Self(0b011), Self(0b101), Self(0b110), Self(0b001), Self(0b010), Self(0b100)];

    pub fn holds(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }

    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn variants(self) -> Vec<Variant> {
        Variant::ALL.into_iter().filter(|variant| self.holds(variant.index())).collect()
    }

    /// No active variant has a negative fraction, and no idle one is ahead.
    pub fn limits(self) -> [AffineForm; 3] {
        [0, 1, 2]
            .map(|n| if self.holds(n) { AffineForm::fraction(n) } else { AffineForm::lag(n, self) })
    }

    /// 1 for an active variant and 0 for an idle one.
    fn mask(self) -> Vector3<f64> {
        Vector3::from_fn(|index, _| f64::from(self.holds(index)))
    }
}

/// An affine function of the driving forces and the reduced unknowns.
/// An equation sets one to zero, and a limit keeps one positive.
#[derive(Clone, Copy, Debug)]
pub struct AffineForm {
    forces: Vector3<f64>,
    reduced: Reduced,
    offset: f64,
}

impl AffineForm {
    pub fn of_reduced(reduced: Reduced) -> Self {
        Self { forces: Vector3::zeros(), reduced, offset: 0.0 }
    }

    fn of_forces(forces: Vector3<f64>) -> Self {
        Self { forces, reduced: Reduced::zeros(), offset: 0.0 }
    }

    pub fn load() -> Self {
        Self::of_reduced(Reduced::x())
    }

    pub fn fraction(index: usize) -> Self {
        Self::of_reduced(Reduced::ith(index + 1, 1.0))
    }

    /// c
    pub fn total_fraction() -> Self {
        Self::of_reduced(Reduced::new(0.0, 1.0, 1.0, 1.0))
    }

    pub fn force(index: usize) -> Self {
        Self::of_forces(Vector3::ith(index, 1.0))
    }

    /// The driving force that the active variants share.
    pub fn mean_force(active: ActiveSet) -> Self {
        Self::of_forces(active.mask() / active.count() as f64)
    }

    /// How far a variant's driving force is behind the active ones'.
    pub fn lag(index: usize, active: ActiveSet) -> Self {
        Self::of_forces(Self::mean_force(active).forces - Self::force(index).forces)
    }

    pub fn minus(self, value: f64) -> Self {
        Self { offset: self.offset - value, ..self }
    }

    pub fn times(self, factor: f64) -> Self {
        Self {
            forces: self.forces * factor,
            reduced: self.reduced * factor,
            offset: self.offset * factor,
        }
    }

    pub fn at(&self, point: &Point) -> f64 {
        self.forces.dot(&point.forces) + self.reduced.dot(&point.reduced()) + self.offset
    }

    pub fn gradient(&self, derivatives: &Derivatives) -> Reduced {
        derivatives.forces_per_reduced.tr_mul(&self.forces) + self.reduced
    }
}

/// What fixes the amount of ω.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Regime {
    /// c keeps this value, while the variants may exchange.
    Held(f64),
    /// The active variants' driving force Xᵢ keeps this value: k on loading, −k on unloading.
    Transforming(f64),
}

/// Three equations for the four reduced unknowns, linearised at one point. If any variant is
/// active, the first is that of the regime.
#[derive(Clone, Copy, Debug)]
pub struct Equilibrium {
    equations: [AffineForm; 3],
    pub derivatives: Derivatives,
}

impl Equilibrium {
    pub fn at(problem: &Problem, point: &Point, regime: Regime, active: ActiveSet) -> Option<Self> {
        Some(Self::new(problem, point, problem.derivatives(point)?, regime, active))
    }

    pub fn new(
        problem: &Problem,
        point: &Point,
        derivatives: Derivatives,
        regime: Regime,
        active: ActiveSet,
    ) -> Self {
        let level = match regime {
            Regime::Held(c) => AffineForm::total_fraction().minus(c),
            Regime::Transforming(force) => AffineForm::mean_force(active).minus(force),
        };
        let free = active.mask().insert_row(0, 1.0);
        let change =
            |weights| AffineForm::of_forces(weights).gradient(&derivatives).component_mul(&free);
        let ties = tie_weights(active, &change).into_iter().map(|weights| {
            if change(weights).norm() > UNCHANGING * problem.force_scale() {
                return AffineForm::of_forces(weights);
            }
            // These variants stay tied whatever their shares, so they grow alike.
            let imbalance = AffineForm::of_reduced(weights.insert_row(0, 0.0));
            imbalance.minus(imbalance.at(point))
        });
        let idle = (0..3).filter(|&index| !active.holds(index)).map(AffineForm::fraction);
        let mut equations = [level; 3];
        for (slot, form) in equations.iter_mut().skip(active.count().min(1)).zip(ties.chain(idle)) {
            *slot = form;
        }
        Self { equations, derivatives }
    }

    /// The unit direction in which the equations stay met, up to its sign.
    pub fn tangent(&self) -> Option<Unknowns> {
        let rows = self.equations.map(|form| form.gradient(&self.derivatives).normalize());
        let minor = |left_out| Matrix3::from_fn(|i, j| rows[i][j + usize::from(j >= left_out)]);
        let null =
            Reduced::from_fn(|n, _| minor(n).determinant() * if n % 2 == 0 { 1.0 } else { -1.0 });
        Some(self.derivatives.along(&null).normalize()).filter(|tangent| tangent.sum().is_finite())
    }

    /// The inverse Jacobian of the three equations and `closing` in the reduced unknowns.
    pub fn inverse(&self, closing: &AffineForm, derivatives: &Derivatives) -> Option<Matrix4<f64>> {
        let columns = self.with(closing).map(|form| form.gradient(derivatives));
        Matrix4::from_columns(&columns).transpose().try_inverse()
    }

    /// The point near `guess` that meets the path's constraints, the equations and `closing`.
    pub fn solve(
        &self,
        problem: &Problem,
        closing: &AffineForm,
        guess: &Unknowns,
    ) -> Option<Point> {
        let forms = self.with(closing);
        let mut derivatives = self.derivatives;
        let mut inverse = self.inverse(closing, &derivatives)?;
        let mut point = problem.point(guess);
        for iteration in 1..=MAX_ITERATIONS {
            let residual = Reduced::from(forms.map(|form| form.at(&point)));
            let error = residual.norm() + point.misfit.norm();
            if error <= TOLERANCE * (1.0 + problem.force_scale() + point.deformation()) {
                return Some(point);
            }
            if !error.is_finite() {
                return None;
            }
            if iteration % ITERATIONS_PER_DERIVATIVES == 0 {
                derivatives = problem.derivatives(&point)?;
                inverse = self.inverse(closing, &derivatives)?;
            }
            let relaxation = -derivatives.deformation_per_misfit * point.misfit;
            let force_change = derivatives.forces_per_deformation * relaxation;
            let relaxed =
                residual + Reduced::from(forms.map(|form| form.forces.dot(&force_change)));
            let step =
                derivatives.along(&-(inverse * relaxed)) + joined(&relaxation, &Reduced::zeros());
            point = problem.point(&(point.unknowns + step));
        }
        None
    }

    fn with(&self, closing: &AffineForm) -> [AffineForm; 4] {
        let [first, second, third] = self.equations;
        [first, second, third, *closing]
    }
}

/// Orthonormal weights of the driving forces whose sums are zero where the active ones are equal.
/// Of two, the second is the combination that changes the least.
fn tie_weights(active: ActiveSet, change: &dyn Fn(Vector3<f64>) -> Reduced) -> Vec<Vector3<f64>> {
    match active.count() {
        2 => vec![active.mask().cross(&Vector3::repeat(1.0)).normalize()],
        3 => {
            let first = Vector3::new(2.0, -1.0, -1.0).normalize();
            let second = Vector3::new(0.0, 1.0, -1.0).normalize();
            let (a, b) = (change(first), change(second));
            let angle = 0.5 * (2.0 * a.dot(&b)).arctangent(a.norm_squared() - b.norm_squared());
            let (sin, cos) = (angle.sine(), angle.cosine());
            vec![first * cos + second * sin, second * cos - first * sin]
        }
        _ => Vec::new(),
    }
}
