//! What Pratoori, Babaei and Levitas (arXiv:2505.09570) print: their results beside ours, the
//! measurements and estimates that they quote, and our corrections.
//!
//! Section numbers in this crate's comments, such as §2.3, are those of that paper.

mod corrections;
pub(crate) mod data;
mod interface_energy;
mod results;

pub use corrections::Correction;
pub use interface_energy::InterfaceEnergy;
pub use results::{FittedMaterial, PaperResult};

use crate::analytic::{Curve, curve};
use crate::model::{
    Law, LoadPath, LoadingSet, Material, ModelOptions, ModuliRule, Orientation, StrainMeasure,
};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperComparison {
    pub results: Vec<PaperResult>,
    /// The values that reproduce the paper's analytical results.
    pub fitted_material: FittedMaterial,
    pub corrections: Vec<Correction>,
}

impl PaperComparison {
    /// Our results are those of `material`; the corrections always concern the paper's own.
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn new(material: &Material) -> Self {
        Self {
            results: results::beside_ours(material),
            fitted_material: results::FITTED,
            corrections: corrections::all(),
        }
    }
}

/// The curve of a set for an unrotated crystal, with the simplified driving force.
fn set_curve(
    material: &Material,
    set: LoadingSet,
    strain: StrainMeasure,
    moduli: ModuliRule,
) -> Curve {
    let options = ModelOptions { strain, moduli, ..ModelOptions::default() };
    curve(&Law::new(material, &Orientation::default(), options), &LoadPath::of_set(set), None)
}
