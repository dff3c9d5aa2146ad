//! What `omegalab::analytic` released.

pub use crate::model::{
    AnvilForm, BungeOrientation, CrystalAxis, CrystalCell, Direction, OrientationForms, StressForms,
};
pub use crate::paper::{Correction, FittedMaterial, InterfaceEnergy, PaperComparison, PaperResult};

use crate::analytic::{Criterion, DeviatorSweep};
use crate::model::Tensor;
use crate::paper::data;

impl Criterion {
    /// The start pressure against the size of the deviator, beside the paper's estimates. By
    /// default the lines reach 2 GPa, or past the present stress.
    pub fn deviator_sweep(&self, stress: &Tensor, max_von_mises: Option<f64>) -> DeviatorSweep {
        self.sweep_deviator(stress, max_von_mises, data::strengths(), data::ONSETS)
    }
}
