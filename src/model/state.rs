//! A point on a loading curve.

use super::StrainMeasure;
use super::tensor::{self, Components, Tensor};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct State {
    pub load: f64,
    /// The volume fraction of ω.
    pub c: f64,
    /// The volume fraction of each variant.
    pub fractions: [f64; 3],
    /// Cauchy stress.
    pub stress: Components,
    /// Lagrangian (or small) strain.
    pub strain: Components,
    /// −tr σ/3
    pub pressure: f64,
    /// det F − 1, or tr ε at small strain.
    pub volume_strain: f64,
}

impl State {
    pub fn new(
        load: f64,
        fractions: [f64; 3],
        stress: &Tensor,
        strain: &Tensor,
        measure: StrainMeasure,
    ) -> Self {
        Self {
            load,
            c: fractions.iter().sum::<f64>().min(1.0),
            fractions,
            stress: tensor::components(stress),
            strain: tensor::components(strain),
            pressure: tensor::pressure(stress),
            volume_strain: match measure {
                StrainMeasure::Finite => {
                    (Tensor::identity() + 2.0 * strain).determinant().max(0.0).sqrt() - 1.0
                }
                StrainMeasure::Small => strain.trace(),
            },
        }
    }
}
