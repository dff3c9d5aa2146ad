//! Fourth-order elastic moduli.

use super::tensor::{self, Tensor};
use nalgebra::{Matrix6, Vector3};
use serde::Serialize;
use std::ops::{Add, Mul, Sub};

/// The five constants of a hexagonal crystal whose unique axis is 3, in GPa.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
pub struct HexagonalModuli {
    pub c11: f64,
    pub c12: f64,
    pub c13: f64,
    pub c33: f64,
    pub c44: f64,
}

impl HexagonalModuli {
    pub fn c66(&self) -> f64 {
        0.5 * (self.c11 - self.c12)
    }

    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn stiffness(&self) -> Stiffness {
        let Self { c11, c12, c13, c33, c44 } = *self;
        Stiffness::from_map(&|strain| {
            let [xx, yy, zz, yz, xz, xy] = tensor::voigt(strain);
            tensor::from_voigt([
                c11 * xx + c12 * yy + c13 * zz,
                c12 * xx + c11 * yy + c13 * zz,
                c13 * (xx + yy) + c33 * zz,
                2.0 * c44 * yz,
                2.0 * c44 * xz,
                2.0 * self.c66() * xy,
            ])
        })
    }
}

/// A linear map from symmetric strain to stress.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stiffness(Matrix6<f64>);

impl Stiffness {
    fn from_map(stress_of: &dyn Fn(&Tensor) -> Tensor) -> Self {
        let unit = |k| tensor::from_voigt(std::array::from_fn(|n| f64::from(n == k)));
        let columns: [[f64; 6]; 6] = std::array::from_fn(|k| tensor::voigt(&stress_of(&unit(k))));
        Self(columns.into())
    }

    /// C:ε
    pub fn stress(&self, strain: &Tensor) -> Tensor {
        tensor::from_voigt((self.0 * nalgebra::Vector6::from(tensor::voigt(strain))).into())
    }

    /// ε:C:ε/2
    pub fn energy(&self, strain: &Tensor) -> f64 {
        0.5 * self.stress(strain).dot(strain)
    }

    /// The moduli of the same solid after it is turned by `rotation`.
    pub fn rotated(&self, rotation: &Tensor) -> Self {
        let back = rotation.transpose();
        Self::from_map(&|strain| {
            tensor::rotated(&self.stress(&tensor::rotated(strain, &back)), rotation)
        })
    }

    /// Q⁻¹, where Q·d is the traction across axis 3 under the strain sym(d⊗e₃).
    pub(crate) fn thickness_compliance(&self) -> Tensor {
        let traction = |k| self.stress(&across_thickness(Vector3::ith(k, 1.0))).column(2).into();
        Tensor::from_columns(&[0, 1, 2].map::<_, Vector3<f64>>(traction))
            .try_inverse()
            .unwrap_or_default()
    }

    /// The d for which ε − sym(d⊗e₃) leaves no traction across axis 3.
    pub(crate) fn relaxation(&self, strain: &Tensor) -> Vector3<f64> {
        self.thickness_compliance() * self.stress(strain).column(2)
    }

    /// The moduli with no traction across axis 3.
    pub(crate) fn in_plane_stress(&self) -> Self {
        Self::from_map(&|strain| self.stress(&(strain - across_thickness(self.relaxation(strain)))))
    }

    /// ∂σ/∂ε between tensor components in [`tensor::VOIGT`] order: its shear columns are twice
    /// those of the engineering matrix.
    pub fn matrix(&self) -> &Matrix6<f64> {
        &self.0
    }
}

/// sym(d⊗e₃)
fn across_thickness(d: Vector3<f64>) -> Tensor {
    tensor::symmetric(&(d * Vector3::z().transpose()))
}

impl Add for Stiffness {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Stiffness {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<f64> for Stiffness {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}
