//! The orientations of a sample's grains.

use crate::model::{Orientation, Portable, Variant};
use std::f64::consts::FRAC_PI_2;

/// The steps in which a fibre's density is integrated over the angle from axis 3.
const FIBRE_STEPS: usize = 512;
/// 1/ρ and 1/ρ² of the plastic number ρ. Their multiples cover a square evenly, at any count.
const KRONECKER_STEPS: [f64; 2] = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Texture {
    Crystal(Orientation),
    Random,
    /// The c axes lie about `tilt` from sample axis 3, with a normal `spread`; both in degrees.
    Fibre {
        tilt: f64,
        spread: f64,
    },
    /// Bunge angles in degrees, and a weight.
    Listed(Vec<[f64; 4]>),
}

impl Texture {
    /// Grains with weights that add up to 1. A continuous texture is sampled at `count` points.
    pub fn grains(&self, count: usize) -> Vec<(Orientation, f64)> {
        match self {
            Self::Crystal(orientation) => vec![(*orientation, 1.0)],
            Self::Listed(list) => {
                let total: f64 = list.iter().map(|entry| entry[3]).sum();
                let weighted = list.iter().filter(|entry| entry[3] > 0.0);
                weighted
                    .map(|&[a, b, c, w]| (Orientation::from_bunge_deg([a, b, c]), w / total))
                    .collect()
            }
            Self::Random | Self::Fibre { .. } => {
                let grain = |(n, angle): (usize, f64)| {
                    let [u, v] = KRONECKER_STEPS.map(|step| (0.5 + step * n as f64).fract());
                    // Turns about c repeat after 60°, with the variants renumbered.
                    let angles = [360.0 * u, angle.to_degrees(), 60.0 * v];
                    (Orientation::from_bunge_deg(angles), 1.0 / count as f64)
                };
                self.polar_angles(count).into_iter().enumerate().map(grain).collect()
            }
        }
    }

    /// `count` orientations of equal weight that stand for the texture.
    pub fn equal_grains(&self, count: usize) -> Vec<Orientation> {
        let mut grains = self.grains(count);
        // Sorted, every range of tilts gets its share.
        grains.sort_by(|a, b| a.0.matrix()[(2, 2)].abs().total_cmp(&b.0.matrix()[(2, 2)].abs()));
        let weights: Vec<f64> = grains.iter().map(|grain| grain.1).collect();
        let chosen = even_quantiles(&weights, count).map(|(index, _)| grains[index].0);
        if !self.has_uniform_turns() {
            return chosen.collect();
        }
        // The same crystals, with the variants renumbered so that no number is favoured.
        let turned = |(grain, variant): (Orientation, &Variant)| {
            Orientation::from_matrix(variant.rotation() * grain.matrix())
        };
        chosen.zip(Variant::ALL.iter().cycle()).map(turned).collect()
    }

    /// Whether every turn about c is equally likely, so that the variants share ω equally.
    pub fn has_uniform_turns(&self) -> bool {
        matches!(self, Self::Random | Self::Fibre { .. })
    }

    /// The density of c axes on the sphere at an angle from axis 3, up to a factor.
    pub(super) fn fibre_density(&self, angle: f64) -> f64 {
        match *self {
            Self::Fibre { tilt, spread } => {
                (-0.5 * ((angle.to_degrees() - tilt) / spread).powi(2)).exponential()
            }
            _ => 1.0,
        }
    }

    /// The angles of c from axis 3 that divide the grains into equal shares, in radians.
    fn polar_angles(&self, count: usize) -> Vec<f64> {
        let [low, high] = match *self {
            Self::Fibre { tilt, spread } if spread < 1e-6 => return vec![tilt.to_radians(); count],
            Self::Fibre { tilt, spread } => {
                [-5.0, 5.0].map(|reach| (tilt + reach * spread).to_radians().clamp(0.0, FRAC_PI_2))
            }
            _ => [0.0, FRAC_PI_2],
        };
        let angle_at = |steps: f64| low + (high - low) * steps / FIBRE_STEPS as f64;
        let middles = (0..FIBRE_STEPS).map(|step| angle_at(step as f64 + 0.5));
        let weights: Vec<f64> =
            middles.map(|angle| self.fibre_density(angle) * angle.sine()).collect();
        even_quantiles(&weights, count).map(|(step, part)| angle_at(step as f64 + part)).collect()
    }
}

/// For the middle of each of `count` equal shares of the weights: the index that it falls in, and
/// how far into that weight.
fn even_quantiles(weights: &[f64], count: usize) -> impl Iterator<Item = (usize, f64)> {
    let total: f64 = weights.iter().sum();
    let (mut index, mut before) = (0, 0.0);
    (0..count).map(move |share| {
        let target = total * (share as f64 + 0.5) / count as f64;
        while index + 1 < weights.len() && before + weights[index] < target {
            before += weights[index];
            index += 1;
        }
        (index, (target - before) / weights[index])
    })
}

/// The mean squared components of c along the sample axes.
pub(crate) fn kearns_factors(grains: impl Iterator<Item = (Orientation, f64)>) -> [f64; 3] {
    let (mut sums, mut total) = ([0.0; 3], 0.0);
    for (orientation, weight) in grains {
        for (axis, sum) in sums.iter_mut().enumerate() {
            *sum += weight * orientation.matrix()[(2, axis)].powi(2);
        }
        total += weight;
    }
    sums.map(|sum| sum / total)
}
