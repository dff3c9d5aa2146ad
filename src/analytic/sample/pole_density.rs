//! The (0001) pole figure of a texture, in equal-area projection down sample axis 3.

use super::texture::{Texture, kearns_factors};
use nalgebra::Vector3;
use serde::Serialize;
use std::f64::consts::FRAC_PI_2;

/// The standard deviation, in degrees, of the spot that stands for one listed orientation.
const SPOT_WIDTH: f64 = 6.0;
/// A narrower fibre would fall between the cells.
const NARROWEST_FIBRE: f64 = 2.0;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PoleDensity {
    /// The cells along each side of the square from −1 to 1, with sample axis 1 along x and 2 along y.
    pub columns: usize,
    /// The density of c axes in multiples of random at each cell's centre, row by row from y = −1.
    /// A cell outside the unit circle has the value at the rim.
    pub values: Vec<f64>,
    pub largest: f64,
    /// The mean squared components of c along sample axes 1, 2 and 3.
    pub kearns: [f64; 3],
}

impl Texture {
    pub fn pole_density(&self, columns: usize) -> PoleDensity {
        let centre = |cell: usize| (2 * cell + 1) as f64 / columns as f64 - 1.0;
        let poles = (0..columns * columns)
            .map(|cell| pole_at(centre(cell % columns), centre(cell / columns)));
        let grains = self.grains(4096);
        let mut kearns = kearns_factors(grains.iter().copied());
        let values: Vec<f64> = if self.has_uniform_turns() {
            kearns = [(1.0 - kearns[2]) / 2.0, (1.0 - kearns[2]) / 2.0, kearns[2]];
            let fibre = match *self {
                Self::Fibre { tilt, spread } => {
                    Self::Fibre { tilt, spread: spread.max(NARROWEST_FIBRE) }
                }
                _ => Self::Random,
            };
            let mean = hemisphere_mean(|angle| fibre.fibre_density(angle));
            poles.map(|pole| fibre.fibre_density(pole.z.acos()) / mean).collect()
        } else {
            let concentration = 0.5 / SPOT_WIDTH.to_radians().powi(2);
            let spot = |cosine: f64| match concentration * (1.0 - cosine * cosine) {
                exponent if exponent < 12.0 => (-exponent).exp(),
                _ => 0.0,
            };
            let mean = hemisphere_mean(|angle| spot(angle.cos()));
            let axes: Vec<_> =
                grains.iter().map(|(g, weight)| (g.matrix().row(2).transpose(), *weight)).collect();
            let density =
                |pole| axes.iter().map(|(c, weight)| weight * spot(c.dot(&pole))).sum::<f64>();
            poles.map(|pole| density(pole) / mean).collect()
        };
        let largest = values.iter().copied().fold(0.0, f64::max);
        PoleDensity { columns, values, largest, kearns }
    }
}

/// The direction that projects to a point, or to the rim for a point beyond it.
fn pole_at(x: f64, y: f64) -> Vector3<f64> {
    let squared = x * x + y * y;
    match squared < 1.0 {
        true => Vector3::new(x * (2.0 - squared).sqrt(), y * (2.0 - squared).sqrt(), 1.0 - squared),
        false => Vector3::new(x, y, 0.0).normalize(),
    }
}

/// The mean over a hemisphere of a function of the angle from its pole.
fn hemisphere_mean(function: impl Fn(f64) -> f64) -> f64 {
    const STEPS: u16 = 512;
    let step = FRAC_PI_2 / f64::from(STEPS);
    let angles = (0..STEPS).map(|n| (f64::from(n) + 0.5) * step);
    angles.map(|angle| function(angle) * angle.sin() * step).sum()
}
