//! Where the material's values come from, and whether its ω outlasts unloading.

use crate::case::{Case, InputError};
use crate::model::{PublishedLattice, ValueSource};
use serde::Serialize;

/// In GPa: the reverse start of a material that is made to keep its ω. No measurement fixes it.
const RETAINED_REVERSE_START: f64 = -1.0;

/// The sources of a preset's values, whatever the case overrides.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MaterialSources {
    /// "zirconium" or "titanium".
    pub metal: &'static str,
    pub sources: &'static [ValueSource],
    /// The first is the preset's own.
    pub lattices: &'static [PublishedLattice],
}

/// The source of each of the preset's values, and the published lattices of its metal.
pub fn material_sources(case: &Case) -> Result<MaterialSources, InputError> {
    let preset = case.preset();
    Ok(MaterialSources {
        metal: preset.metal(),
        sources: preset.sources(),
        lattices: preset.published_lattices(),
    })
}

/// What happens to ω when all stress is taken off.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Retention {
    /// The pressure at which ω starts to return to α, with no deviator.
    pub reverse_start_pressure: f64,
    /// Whether that is below zero.
    pub retains: bool,
    /// A `reverse_threshold` with which ω stays: it puts the reverse start at −1 GPa or lower.
    pub retaining_threshold: f64,
    /// One with which it returns. Null if ω would stay even with none.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub reverting_threshold: Option<f64>,
}

/// Whether ω stays after unloading, and the reverse thresholds that would change that.
pub fn retention(case: &Case) -> Result<Retention, InputError> {
    let material = case.shrinking_material()?;
    let (work, contraction) = (material.equilibrium_work(1.0), material.contraction());
    let reverse_start_pressure = (work - material.reverse_threshold) / contraction;
    let retaining = (work - RETAINED_REVERSE_START * contraction).max(0.0);
    Ok(Retention {
        reverse_start_pressure,
        retains: reverse_start_pressure < 0.0,
        retaining_threshold: (retaining * 1e6).ceil() / 1e6,
        reverting_threshold: (work >= 0.0).then_some(0.0),
    })
}
