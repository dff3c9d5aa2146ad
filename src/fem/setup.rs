//! What to simulate.

use crate::model::{LoadPath, LoadingSet, Material, ModelOptions, Orientation, Variant};

/// How the cube is held. A free face carries the true stress that the path imposes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boundary {
    Periodic,
    /// Periodic along 1, with free side faces.
    Column,
    /// Symmetry on the negative faces, a sliding platen on face +1, faces +2 and +3 free.
    Platen,
    /// Symmetry on the negative faces, the positive ones free.
    Octant,
}

impl Boundary {
    /// A custom path has no set, and is simulated on the periodic cube.
    pub fn of_set(set: Option<LoadingSet>) -> Self {
        match set {
            Some(LoadingSet::Set1) => Self::Column,
            Some(LoadingSet::Set3) => Self::Platen,
            Some(LoadingSet::Set5) => Self::Octant,
            _ => Self::Periodic,
        }
    }

    /// Whether the negative faces are symmetry planes.
    pub fn is_mirrored(self) -> bool {
        matches!(self, Self::Platen | Self::Octant)
    }
}

/// A Voronoi cell of the unit cube.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grain {
    pub center: [f64; 3],
    pub orientation: Orientation,
}

/// A sphere at the cube's centre: pure ω out to half its radius, falling linearly to none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nucleus {
    pub variant: Variant,
    pub radius: f64,
}

/// A simulation's input, with every default settled. `case::Case` makes valid ones.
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
