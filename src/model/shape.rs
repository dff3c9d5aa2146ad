//! The shape of the simulated sample.

use super::{StrainMeasure, Tensor};
use nalgebra::Matrix2;
use serde::{Deserialize, Serialize};

/// What is simulated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Shape {
    #[default]
    Cube,
    /// One layer of elements in plane stress, flat in the plane of axes 1 and 2.
    Sheet,
}

impl Shape {
    /// The number of axes along which the fields vary.
    pub(crate) fn dimensions(self) -> usize {
        match self {
            Self::Cube => 3,
            Self::Sheet => 2,
        }
    }

    /// F − I of a uniform sample that has the stretch I + `symmetric`. A cube does not rotate. A
    /// sheet turns as far as keeps it flat, which makes F₃₁ = F₃₂ = 0 and F₁₂ = F₂₁.
    pub(crate) fn gradient(self, symmetric: Tensor, measure: StrainMeasure) -> Tensor {
        if self == Self::Cube || measure == StrainMeasure::Small {
            return symmetric;
        }
        // Fᵀ·F keeps its value, so its block in the plane is the square of that of F.
        let stretch = Tensor::identity() + symmetric;
        let squared = stretch * stretch;
        let block = squared.fixed_view::<2, 2>(0, 0);
        let area = block.determinant().sqrt();
        let in_plane = (block + Matrix2::identity() * area) / (block.trace() + 2.0 * area).sqrt();
        let tilt = in_plane.try_inverse().unwrap_or_default() * squared.fixed_view::<2, 1>(0, 2);
        let mut flat = Tensor::zeros();
        flat.fixed_view_mut::<2, 2>(0, 0).copy_from(&in_plane);
        flat.fixed_view_mut::<2, 1>(0, 2).copy_from(&tilt);
        flat[(2, 2)] = stretch.determinant() / area;
        flat - Tensor::identity()
    }
}
