//! A material's tensors, turned into sample axes.

use super::{Material, Orientation, Stiffness, Tensor, Variant};

/// Arrays have one entry a variant.
#[derive(Clone, Debug)]
pub struct Crystal {
    /// εᵢ
    pub strains: [Tensor; 3],
    /// C_α
    pub alpha: Stiffness,
    /// Cᵢ
    pub omega: [Stiffness; 3],
}

impl Crystal {
    pub fn new(material: &Material, orientation: &Orientation) -> Self {
        let to_sample = orientation.matrix().transpose();
        Self {
            strains: Variant::ALL.map(|v| orientation.to_sample(&material.variant_strain(v))),
            alpha: material.alpha.stiffness().rotated(&to_sample),
            omega: Variant::ALL.map(|v| material.variant_stiffness(v).rotated(&to_sample)),
        }
    }

    /// εt = Σcᵢεᵢ (§2.1)
    pub fn transformation_strain(&self, fractions: &[f64; 3]) -> Tensor {
        self.strains.iter().zip(fractions).map(|(strain, c)| strain * *c).sum()
    }

    /// C = (1 − c)C_α + ΣcᵢCᵢ (§2.2)
    pub fn stiffness(&self, fractions: &[f64; 3]) -> Stiffness {
        let alpha = self.alpha * (1.0 - fractions.iter().sum::<f64>());
        self.omega.iter().zip(fractions).fold(alpha, |sum, (omega, c)| sum + *omega * *c)
    }
}
