//! What makes the specimen nonuniform at the outset: grains, a nucleus and noise.

use crate::model::{Orientation, Variant};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

/// A Voronoi cell of the unit cube.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grain {
    pub center: [f64; 3],
    pub orientation: Orientation,
}

/// A sphere, or a disc in a sheet: pure ω out to half its radius, falling linearly to none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nucleus {
    pub variant: Variant,
    pub radius: f64,
}

/// Seeded numbers, uniform in \[0, 1). PCG's output is fixed, so a stored seed keeps its meaning.
struct Random(Pcg32);

impl Random {
    /// `purpose` keeps the noise and the grains of one seed independent.
    fn new(seed: u64, purpose: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed ^ (purpose << 60)))
    }

    fn next(&mut self) -> f64 {
        f64::from(self.0.next_u32()) / 2_f64.powi(32)
    }
}

impl Grain {
    /// The most grains of a simulation.
    pub(crate) const MOST: u32 = 2000;
    /// With more grains than this, only some rows of the history keep their averages.
    pub(crate) const MOST_IN_EVERY_ROW: usize = 200;

    /// The Rodrigues vectors of the two grains that the paper shows.
    pub const PAPER_RODRIGUES: [[f64; 3]; 2] =
        [[-0.5063, -3.372, -0.1526], [0.5435, -0.2078, -0.7922]];

    /// Grains with uniformly random centres and orientations.
    pub fn random(count: usize, seed: u64) -> Vec<Self> {
        let mut random = Random::new(seed, 1);
        let mut triple = || [(); 3].map(|()| random.next());
        let grain = |_| Self { center: triple(), orientation: Orientation::from_uniform(triple()) };
        (0..count).map(grain).collect()
    }
}

impl Nucleus {
    /// The fraction of its variant at a distance from its centre.
    pub(super) fn fraction(&self, distance: f64) -> f64 {
        (2.0 * (1.0 - distance / self.radius)).clamp(0.0, 1.0)
    }
}

/// One number a node, uniform within ±`amplitude`.
pub(super) fn noise(nodes: usize, amplitude: f64, seed: u64) -> Vec<f32> {
    let mut random = Random::new(seed, 0);
    (0..nodes).map(|_| (amplitude * (2.0 * random.next() - 1.0)) as f32).collect()
}
