//! Reduces any number of orientations to a short weighted list, by binning.
//!
//! The bin with the largest spread is halved until there are enough, so a map of a few grains gets
//! a bin for each, and a smooth texture gets its finest bins where it is densest. One member then
//! stands for each bin. Its mean would not do, as means are narrower than what they average.

use crate::model::Orientation;
use std::collections::BinaryHeap;
use std::f64::consts::{FRAC_PI_3, TAU};

/// As many as fit in 16 kB of link, with room for the rest of the case.
const MOST_BINS: usize = 1000;
/// How much a turn about the load axis counts, which an anvil cell's stress does not feel.
const TURN_WEIGHT: f32 = 0.3;
const FEATURES: usize = 7;

#[derive(Clone, Copy)]
struct Member {
    /// Bunge's angles in radians, with Φ up to 90° and φ2 up to 60°.
    angles: [f32; 3],
    weight: f32,
    /// Coordinates in which near orientations are near.
    features: [f32; FEATURES],
}

impl Member {
    fn new((orientation, weight): (Orientation, f64)) -> Self {
        let [mut phi1, mut phi, mut phi2] = orientation.bunge_deg().map(f64::to_radians);
        // The two-fold axis along a reverses c, and the six-fold axis repeats φ2.
        if phi > TAU / 4.0 {
            (phi1, phi, phi2) = (phi1 + TAU / 2.0, TAU / 2.0 - phi, TAU / 2.0 - phi2);
        }
        let angles =
            [phi1.rem_euclid(TAU), phi, phi2.rem_euclid(FRAC_PI_3)].map(|angle| angle as f32);
        let [phi1, phi, phi2] = angles;
        let (tilt, upright) = phi.sin_cos();
        let (azimuth, spin) = (phi1.sin_cos(), (6.0 * (phi1 + phi2)).sin_cos());
        let (across, about) = (TURN_WEIGHT * tilt, TURN_WEIGHT * upright / 6.0);
        let features = [
            tilt * phi2.cos(),
            tilt * phi2.sin(),
            upright,
            across * azimuth.0,
            across * azimuth.1,
            about * spin.0,
            about * spin.1,
        ];
        Self { angles, weight: weight as f32, features }
    }
}

/// The weighted sum of squares of some members, their widest feature, and its mean.
fn spread(members: &[Member]) -> (f64, usize, f32) {
    let (mut total, mut sums, mut squares) = (0.0, [0.0; FEATURES], [0.0; FEATURES]);
    for member in members {
        let weight = f64::from(member.weight);
        total += weight;
        for feature in 0..FEATURES {
            let offset = f64::from(member.features[feature] - members[0].features[feature]);
            sums[feature] += weight * offset;
            squares[feature] += weight * offset * offset;
        }
    }
    let spreads: [f64; FEATURES] =
        std::array::from_fn(|f| (squares[f] - sums[f] * sums[f] / total).max(0.0));
    let widest = (0..FEATURES).max_by(|&a, &b| spreads[a].total_cmp(&spreads[b])).unwrap_or(0);
    (spreads.iter().sum(), widest, members[0].features[widest] + (sums[widest] / total) as f32)
}

/// Bunge's angles in degrees, and weights.
pub(super) fn reduce(grains: impl ExactSizeIterator<Item = (Orientation, f64)>) -> Vec<[f64; 4]> {
    let list: Vec<([f64; 3], f64)> = match grains.len() {
        0..=MOST_BINS => {
            grains.map(|(orientation, weight)| (orientation.bunge_deg(), weight)).collect()
        }
        _ => bins(grains.map(Member::new).collect()),
    };
    let per_degree = if list.len() > MOST_BINS / 2 { 10.0 } else { 1000.0 };
    // Whole numbers are short, and a mean of 200 keeps each to a few tenths of a percent.
    let per_weight =
        200.0 * list.len().max(50) as f64 / list.iter().map(|entry| entry.1).sum::<f64>();
    let entry = |(angles, weight): ([f64; 3], f64)| {
        let [a, b, c] = angles.map(|angle| (angle * per_degree).round() / per_degree + 0.0);
        [a, b, c, (weight * per_weight).round()]
    };
    list.into_iter().map(entry).filter(|entry| entry[3] > 0.0).collect()
}

fn bins(mut members: Vec<Member>) -> Vec<([f64; 3], f64)> {
    // The bits of a number that is not negative are in the order of its size.
    let bin = |members: &[Member], start: usize, end: usize| {
        (spread(&members[start..end]).0.to_bits(), start, end)
    };
    let mut open = BinaryHeap::from([bin(&members, 0, members.len())]);
    let mut closed = Vec::new();
    while open.len() + closed.len() < MOST_BINS
        && let Some((_, start, end)) = open.pop()
    {
        let (_, feature, mean) = spread(&members[start..end]);
        let mut middle = start;
        for index in start..end {
            if members[index].features[feature] < mean {
                members.swap(index, middle);
                middle += 1;
            }
        }
        if middle == start || middle == end {
            closed.push((start, end));
        } else {
            open.extend([bin(&members, start, middle), bin(&members, middle, end)]);
        }
    }
    closed.extend(open.into_iter().map(|(_, start, end)| (start, end)));
    closed.sort_unstable();
    closed
        .into_iter()
        .enumerate()
        .map(|(index, (start, end))| representative(&mut members[start..end], index))
        .collect()
}

/// A member and the weight of its bin. From bin to bin, the members are taken at evenly spread
/// places along the widest feature, so that their errors cancel.
fn representative(members: &mut [Member], index: usize) -> ([f64; 3], f64) {
    const GOLDEN_STEP: f64 = 0.618_033_988_749_895;
    let (_, feature, _) = spread(members);
    members.sort_unstable_by(|a, b| a.features[feature].total_cmp(&b.features[feature]));
    let total: f64 = members.iter().map(|member| f64::from(member.weight)).sum();
    let mut left = total * (0.5 + GOLDEN_STEP * index as f64).fract();
    let is_reached = |member: &&Member| {
        left -= f64::from(member.weight);
        left <= 0.0
    };
    let member = members.iter().find(is_reached).unwrap_or(&members[0]);
    (member.angles.map(|angle| f64::from(angle).to_degrees()), total)
}
