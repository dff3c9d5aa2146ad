//! A homogeneous crystal on a load path: its unknowns, their residuals and their derivatives.

use crate::model::{Control, Law, Shape, State, Tensor, tensor};
use nalgebra::{Matrix3x4, Matrix3x6, Matrix6, Matrix6x4, SVector, Vector3, Vector4, Vector6};

/// The strain that counts as 1 among the unknowns: about as much as a whole transformation makes.
const STRAIN_UNIT: f64 = 0.05;
/// Beyond this norm of elastic strain a linear elastic law says nothing about a real crystal.
pub const ELASTIC_LIMIT: f64 = 0.3;
/// The step of the finite differences, in the unknowns' units.
const DIFFERENCE_STEP: f64 = 2e-7;

/// The symmetric F − I in Voigt order, then the [`Reduced`]. Each is of order 1.
pub type Unknowns = SVector<f64, 10>;
/// The reduced unknowns: the scaled load, then c₁, c₂ and c₃. Given these, the path fixes F.
pub type Reduced = Vector4<f64>;

/// Values of the unknowns, and what the law makes of them.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub unknowns: Unknowns,
    /// How far each component is from what the path imposes.
    pub misfit: Vector6<f64>,
    /// Xᵢ
    pub forces: Vector3<f64>,
    stress: Tensor,
}

impl Point {
    pub fn reduced(&self) -> Reduced {
        reduced_of(&self.unknowns)
    }

    pub fn scaled_load(&self) -> f64 {
        self.unknowns[6]
    }

    pub fn fractions(&self) -> [f64; 3] {
        [self.unknowns[7], self.unknowns[8], self.unknowns[9]]
    }

    pub fn c(&self) -> f64 {
        self.fractions().iter().sum()
    }

    /// The size of the deformation, as a multiple of a transformation's.
    pub fn deformation(&self) -> f64 {
        self.unknowns.fixed_rows::<6>(0).norm()
    }
}

pub fn reduced_of(unknowns: &Unknowns) -> Reduced {
    unknowns.fixed_rows::<4>(6).into_owned()
}

pub fn joined(deformation: &Vector6<f64>, reduced: &Reduced) -> Unknowns {
    Unknowns::from_fn(|n, _| if n < 6 { deformation[n] } else { reduced[n - 6] })
}

fn gradient_of(unknowns: &Unknowns) -> Tensor {
    tensor::from_voigt(std::array::from_fn(|n| unknowns[n] * STRAIN_UNIT))
}

/// The derivatives at a point, with the deformation eliminated through the constraints.
#[derive(Clone, Copy, Debug)]
pub struct Derivatives {
    pub deformation_per_misfit: Matrix6<f64>,
    pub forces_per_deformation: Matrix3x6<f64>,
    /// With the stresses and strains that the path imposes kept on it.
    pub deformation_per_reduced: Matrix6x4<f64>,
    /// Likewise.
    pub forces_per_reduced: Matrix3x4<f64>,
}

impl Derivatives {
    /// The change of all unknowns that goes with a change of the reduced ones.
    pub fn along(&self, change: &Reduced) -> Unknowns {
        joined(&(self.deformation_per_reduced * change), change)
    }
}

#[derive(Clone, Debug)]
pub struct Problem<'l> {
    pub law: &'l Law,
    shape: Shape,
    pub controls: [Control; 6],
    /// The controlled stress or strain of each component at zero load.
    base: [f64; 6],
    /// The load that counts as 1 among the unknowns.
    pub load_unit: f64,
}

impl<'l> Problem<'l> {
    /// A path that sets out from α with the deformation of `origin`; also its first point.
    pub fn new(
        law: &'l Law,
        shape: Shape,
        controls: [Control; 6],
        origin: &Unknowns,
    ) -> (Self, Point) {
        let origin = joined(&origin.fixed_rows::<6>(0).into_owned(), &Reduced::zeros());
        let mut problem = Self { law, shape, controls, base: [0.0; 6], load_unit: 1.0 };
        problem.base = problem.controlled(&gradient_of(&origin), &problem.point(&origin).stress);
        let fastest = (0..6).map(|n| controls[n].per_load().abs() * problem.weight(n));
        problem.load_unit = 1.0 / fastest.fold(f64::MIN_POSITIVE, f64::max);
        let first = problem.point(&origin);
        if let Some(derivatives) = problem.derivatives(&first) {
            problem.load_unit /= derivatives.deformation_per_reduced.column(0).norm();
        }
        (problem, first)
    }

    pub fn point(&self, unknowns: &Unknowns) -> Point {
        let gradient = self.shape.gradient(gradient_of(unknowns), self.law.options.strain);
        let response = self.law.respond(&gradient, &[unknowns[7], unknowns[8], unknowns[9]]);
        let values = self.controlled(&gradient, &response.stress_cauchy);
        let load = unknowns[6] * self.load_unit;
        let misfit = Vector6::from_fn(|n, _| {
            (values[n] - self.base[n] - self.controls[n].per_load() * load) * self.weight(n)
        });
        let forces = response.driving_force.into();
        Point { unknowns: *unknowns, misfit, forces, stress: response.stress_cauchy }
    }

    /// `None` where the constraints do not fix the deformation.
    pub fn derivatives(&self, point: &Point) -> Option<Derivatives> {
        let mut misfit = nalgebra::SMatrix::<f64, 6, 10>::zeros();
        let mut forces = nalgebra::SMatrix::<f64, 3, 10>::zeros();
        for n in 0..10 {
            let near = self.point(&(point.unknowns + Unknowns::ith(n, DIFFERENCE_STEP)));
            misfit.set_column(n, &((near.misfit - point.misfit) / DIFFERENCE_STEP));
            forces.set_column(n, &((near.forces - point.forces) / DIFFERENCE_STEP));
        }
        let deformation_per_misfit = misfit.fixed_columns::<6>(0).into_owned().try_inverse()?;
        let forces_per_deformation = forces.fixed_columns::<6>(0).into_owned();
        let deformation_per_reduced = -deformation_per_misfit * misfit.fixed_columns::<4>(6);
        Some(Derivatives {
            deformation_per_misfit,
            forces_per_deformation,
            deformation_per_reduced,
            forces_per_reduced: forces.fixed_columns::<4>(6)
                + forces_per_deformation * deformation_per_reduced,
        })
    }

    pub fn is_overstrained(&self, point: &Point) -> bool {
        let transformation = self.law.crystal.transformation_strain(&point.fractions());
        (gradient_of(&point.unknowns) - transformation).norm() > ELASTIC_LIMIT
    }

    /// The size of the driving forces that a whole transformation's misfit makes, in GPa.
    pub fn force_scale(&self) -> f64 {
        self.law.material.alpha.c11 * self.law.crystal.strains[0].norm_squared()
    }

    pub fn load(&self, point: &Point) -> f64 {
        point.scaled_load() * self.load_unit + 0.0
    }

    /// The point as it is reported. Pure phases are exactly so, whatever the rounding.
    pub fn state(&self, point: &Point) -> State {
        const ROUNDING: f64 = 1e-9;
        let mut fractions = point.fractions().map(|c| if c < ROUNDING { 0.0 } else { c });
        let complete = point.c() > 1.0 - ROUNDING;
        if complete {
            let sum: f64 = fractions.iter().sum();
            fractions = fractions.map(|c| c / sum);
        }
        let measure = self.law.options.strain;
        let strain = measure.strain(&gradient_of(&point.unknowns));
        let state = State::new(self.load(point), fractions, &point.stress, &strain, measure);
        State { c: if complete { 1.0 } else { state.c }, ..state }
    }

    /// For each component, the stress or the strain: whichever the path controls.
    fn controlled(&self, gradient: &Tensor, stress: &Tensor) -> [f64; 6] {
        let strain = self.law.options.strain.strain(gradient);
        std::array::from_fn(|n| match self.controls[n] {
            Control::Strain(_) => strain[tensor::VOIGT[n]],
            Control::Stress(_) => stress[tensor::VOIGT[n]],
        })
    }

    /// Brings a component's misfit to the scale of the unknowns.
    fn weight(&self, component: usize) -> f64 {
        match self.controls[component] {
            Control::Strain(_) => 1.0 / STRAIN_UNIT,
            Control::Stress(_) => 1.0 / (STRAIN_UNIT * self.law.material.alpha.c11),
        }
    }
}
