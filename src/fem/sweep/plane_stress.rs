//! How a sheet's thickness follows its strain and its fractions, so that its faces stay free.
//!
//! The third column d of F − I is an unknown of each element, plus at each Gauss point the value
//! that would free the faces of α at small strain. The unknown takes up what that misses.

use crate::model::{Crystal, Tensor, tensor};

/// d = unknown + `per_fraction`·(c₁, c₂, c₃) − `per_strain`·(H₁₁, H₂₂, H₁₂ + H₂₁)
#[derive(Clone, Copy)]
pub struct PlaneStress {
    pub per_fraction: Tensor,
    pub per_strain: Tensor,
}

impl PlaneStress {
    pub fn of(crystal: &Crystal) -> Self {
        let columns = |strains: [Tensor; 3]| {
            Tensor::from_columns(&strains.map(|strain| crystal.alpha.relaxation(&strain)))
        };
        let in_plane = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 0.5]]
            .map(|[xx, yy, xy]| tensor::from_voigt([xx, yy, 0.0, 0.0, 0.0, xy]));
        Self { per_fraction: columns(crystal.strains), per_strain: columns(in_plane) }
    }
}
