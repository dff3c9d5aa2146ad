//! Crystal orientations. They are passive: v_crystal = g·v_sample.

use crate::model::{Portable, Tensor, tensor};
use nalgebra::{Quaternion, Rotation3, UnitQuaternion, Vector3};
use serde::{Deserialize, Serialize};

/// Which direction of the hexagonal cell an orientation's source calls X.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[cfg_attr(native, schemars(rename = "Frame"))]
#[non_exhaustive]
pub enum CrystalFrame {
    /// As in the paper, DAMASK and Neper.
    #[default]
    #[serde(rename = "x||a")]
    XAlongA,
    /// As in Oxford's .ctf files: 30° away.
    #[serde(rename = "x||a*")]
    XAlongAStar,
}

impl CrystalFrame {
    /// R, which turns the g of this frame into that of X along a.
    fn correction(self) -> Tensor {
        match self {
            CrystalFrame::XAlongA => Tensor::identity(),
            CrystalFrame::XAlongAStar => turn(&Vector3::z_axis(), 30.0),
        }
    }
}

fn turn(axis: &nalgebra::Unit<Vector3<f64>>, degrees: f64) -> Tensor {
    let (angle, along) = (degrees.to_radians(), axis.as_ref() * axis.transpose());
    along + (Tensor::identity() - along) * angle.cosine() + axis.cross_matrix() * angle.sine()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orientation(Tensor);

impl Default for Orientation {
    fn default() -> Self {
        Self(Tensor::identity())
    }
}

impl Orientation {
    /// `g` must be a rotation; its rows are the crystal axes in sample coordinates.
    pub fn from_matrix(g: Tensor) -> Self {
        Self(g)
    }

    pub fn from_bunge_deg([phi1, phi, phi2]: [f64; 3]) -> Self {
        let (x, z) = (Vector3::x_axis(), Vector3::z_axis());
        Self((turn(&z, phi1) * turn(&x, phi) * turn(&z, phi2)).transpose())
    }

    pub fn from_rodrigues([x, y, z]: [f64; 3]) -> Self {
        Self::from_quaternion([1.0, x, y, z])
    }

    /// Scalar first, of any length but zero.
    pub fn from_quaternion([w, x, y, z]: [f64; 4]) -> Self {
        let unit = UnitQuaternion::from_quaternion(Quaternion::new(w, x, y, z));
        Self(unit.to_rotation_matrix().into_inner().transpose())
    }

    /// Uniformly distributed over all rotations when the three numbers are uniform in \[0, 1\].
    pub fn from_uniform([u, v, w]: [f64; 3]) -> Self {
        Self::from_bunge_deg([360.0 * u, (2.0 * v - 1.0).arccosine().to_degrees(), 360.0 * w])
    }

    /// The orientation that these numbers mean when their source uses `frame`.
    pub fn read_in(self, frame: CrystalFrame) -> Self {
        Self(frame.correction() * self.0)
    }

    /// The inverse of [`Self::read_in`].
    pub fn written_in(self, frame: CrystalFrame) -> Self {
        Self(frame.correction().transpose() * self.0)
    }

    /// g
    pub fn matrix(&self) -> &Tensor {
        &self.0
    }

    /// φ1, Φ and φ2. Where only the sum or difference of φ1 and φ2 matters, φ2 is 0.
    pub(crate) fn bunge_deg(&self) -> [f64; 3] {
        let g = self.0;
        let sin_phi = g.m13.hypotenuse(g.m23);
        let phi = sin_phi.arctangent(g.m33);
        let angles = if sin_phi < 1e-8 {
            [g.m12.arctangent(g.m11), phi, 0.0]
        } else {
            [g.m31.arctangent(-g.m32), phi, g.m13.arctangent(g.m23)]
        };
        angles.map(f64::to_degrees)
    }

    /// The same from 0° to 360°, to a thousandth of a degree.
    pub(crate) fn rounded_bunge_deg(&self) -> [f64; 3] {
        self.bunge_deg().map(|angle| (angle * 1e3).round().rem_euclid(360e3) / 1e3 + 0.0)
    }

    /// Scalar first, and that scalar not negative.
    pub fn quaternion(&self) -> [f64; 4] {
        let active = Rotation3::from_matrix_unchecked(self.0.transpose());
        let unit = UnitQuaternion::from_rotation_matrix(&active);
        [unit.w, unit.i, unit.j, unit.k].map(|part| part * unit.w.signum() + 0.0)
    }

    /// gᵀ·T·g
    pub fn to_sample(&self, crystal_tensor: &Tensor) -> Tensor {
        tensor::rotated(crystal_tensor, &self.0.transpose())
    }

    /// g·T·gᵀ
    pub fn to_crystal(&self, sample_tensor: &Tensor) -> Tensor {
        tensor::rotated(sample_tensor, &self.0)
    }
}
