//! What to simulate.

use super::{Boundary, Faces, Grain, Nucleus, Stage};
use crate::model::{LoadPath, Material, ModelOptions, ModuliRule, Shape};

/// A simulation's input, with every default filled in. `case::Case` makes valid ones.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Setup {
    pub material: Material,
    pub model: ModelOptions,
    pub path: LoadPath,
    pub boundary: Boundary,
    /// Read these through `faces()`.
    pub(crate) case_faces: Faces,
    /// A single crystal is one grain.
    pub grains: Vec<Grain>,
    pub(crate) shape: Shape,
    /// Elements along an edge.
    pub elements: usize,
    /// Load per second.
    pub rate: f64,
    pub from_load: f64,
    pub until: Option<f64>,
    pub unload: bool,
    /// In place of `until` and `unload`.
    pub(crate) protocol: Option<Vec<Stage>>,
    /// The amplitude of the fixed random term in the driving forces, as a share of A.
    pub noise: f64,
    pub seed: u64,
    pub nucleus: Option<Nucleus>,
    pub(crate) nucleus_center: [f64; 3],
    /// The error allowed in one step, as a root mean square of the fractions.
    pub step_tolerance: f64,
    /// The residual stress at which equilibrium is reached, in GPa.
    pub residual_tolerance: f64,
}

impl Setup {
    /// The same run, with one fixed value for each setting that has no effect on it.
    pub(crate) fn canonical(mut self) -> Self {
        // The grains have been drawn already, so only the noise still uses the seed.
        if self.noise * self.material.interaction == 0.0 {
            (self.noise, self.seed) = (0.0, 0);
        }
        if self.model.moduli == ModuliRule::Alpha {
            self.material.omega = self.material.alpha;
            self.material.omega_axis = Material::default().omega_axis;
        }
        self
    }
}
