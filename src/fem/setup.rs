//! What to simulate.

use super::{Boundary, Grain, Nucleus};
use crate::model::{LoadPath, Material, ModelOptions};

/// A simulation's input, with every default filled in. `case::Case` makes valid ones.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Setup {
    pub material: Material,
    pub model: ModelOptions,
    pub path: LoadPath,
    pub boundary: Boundary,
    /// A single crystal is one grain.
    pub grains: Vec<Grain>,
    /// Elements along an edge.
    pub elements: usize,
    /// Load per second.
    pub rate: f64,
    pub from_load: f64,
    pub until: Option<f64>,
    pub unload: bool,
    /// The amplitude of the fixed random term in the driving forces, as a share of A.
    pub noise: f64,
    pub seed: u64,
    pub nucleus: Option<Nucleus>,
    /// The error allowed in one step, as a root mean square of the fractions.
    pub step_tolerance: f64,
    /// The residual stress at which equilibrium is reached, in GPa.
    pub residual_tolerance: f64,
}
