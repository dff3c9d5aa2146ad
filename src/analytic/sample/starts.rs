//! The pressures at which a sample's grains start, and the share of them that has at a pressure.
//!
//! Under the deviator S + slope·P·D, variant i does the work S:eᵢ + P·(v + slope·D:eᵢ). It starts
//! where that reaches Δψ + A + k (§4), and its grain starts with the first variant.

use crate::analytic::criteria::TIE;
use crate::model::{Material, Orientation, Tensor, Variant, tensor};
use std::f64::consts::FRAC_1_SQRT_2;

/// In GPa. A grain that would start beyond this never does.
const HIGHEST_START: f64 = 1e4;
/// Beyond this many standard deviations, a grain has or has not started.
const REACH: f64 = 6.0;

/// D, the deviator of an anvil cell along sample axis 3 with t = 1.
pub(crate) fn anvil_deviator() -> Tensor {
    tensor::diagonal([1.0, 1.0, -2.0]) / 3.0
}

/// A grain's weight, and S and D in its crystal axes.
pub(super) struct LoadedGrain {
    pub weight: f64,
    pub deviator: Tensor,
    pub anvil: Tensor,
}

impl LoadedGrain {
    pub fn new((orientation, weight): (Orientation, f64), deviator: &Tensor) -> Self {
        let [deviator, anvil] = [deviator, &anvil_deviator()].map(|s| orientation.to_crystal(s));
        Self { weight, deviator, anvil }
    }
}

/// What decides when a grain starts, apart from its orientation.
#[derive(Clone, Copy)]
pub(super) struct StartRule {
    strains: [Tensor; 3],
    contraction: f64,
    pub hydrostatic_start: f64,
    pub slope: f64,
    /// The t that is added to the grain's own deviator.
    pub differential: f64,
}

impl StartRule {
    pub fn new(material: &Material, hydrostatic_start: f64, slope: f64) -> Self {
        let strains = Variant::ALL.map(|variant| material.variant_strain(variant));
        let contraction = material.contraction();
        Self { strains, contraction, hydrostatic_start, slope, differential: 0.0 }
    }

    /// Each variant's start; infinite for one whose work does not rise with the pressure.
    pub fn variant_starts(&self, grain: &LoadedGrain) -> [f64; 3] {
        self.strains.map(|strain| {
            let anvil_work = grain.anvil.dot(&strain);
            let work = grain.deviator.dot(&strain) + self.differential * anvil_work;
            let rise = self.contraction + self.slope * anvil_work;
            let start = (self.hydrostatic_start * self.contraction - work) / rise;
            if rise > 0.0 && start <= HIGHEST_START { start } else { f64::INFINITY }
        })
    }

    pub fn start(&self, grain: &LoadedGrain) -> f64 {
        self.variant_starts(grain).into_iter().fold(f64::INFINITY, f64::min)
    }
}

/// Grains that start at nearly one pressure.
#[derive(Clone, Copy)]
struct Group {
    start: f64,
    /// The weight in which each variant leads.
    weights: [f64; 3],
}

/// The distribution of start pressures, with its normal scatter.
pub(super) struct Starts {
    /// In order of their starts.
    groups: Vec<Group>,
    /// The weights of all groups before each, and at the end of them all.
    before: Vec<[f64; 3]>,
    scatter: f64,
}

impl Starts {
    /// Grains within scatter/`fineness` are merged, which changes a share by at most
    /// 0.03/`fineness`² and bounds the cost of finding it.
    pub fn new(grains: &[LoadedGrain], rule: &StartRule, scatter: f64, fineness: f64) -> Self {
        let group_of = |grain: &LoadedGrain| {
            let starts = rule.variant_starts(grain);
            let start = starts.into_iter().fold(f64::INFINITY, f64::min);
            let leads = starts.map(|own| f64::from((own - start) * rule.contraction <= TIE));
            let weight = grain.weight / leads.iter().sum::<f64>();
            start.is_finite().then(|| Group { start, weights: leads.map(|lead| lead * weight) })
        };
        let mut sorted: Vec<Group> = grains.iter().filter_map(group_of).collect();
        sorted.sort_unstable_by(|a, b| a.start.total_cmp(&b.start));

        let mut groups: Vec<Group> = Vec::with_capacity(sorted.len());
        let mut lowest = f64::NEG_INFINITY;
        for next in sorted {
            match groups.last_mut().filter(|_| next.start - lowest <= scatter / fineness + TIE) {
                Some(group) => {
                    group.weights = sum(group.weights, next.weights, 1.0);
                    group.start +=
                        (next.start - group.start) * total(next.weights) / total(group.weights);
                }
                None => {
                    lowest = next.start;
                    groups.push(next);
                }
            }
        }
        let mut before = vec![[0.0; 3]];
        for (index, group) in groups.iter().enumerate() {
            before.push(sum(before[index], group.weights, 1.0));
        }
        Self { groups, before, scatter }
    }

    /// The weight in which each variant ever starts.
    pub fn final_shares(&self) -> [f64; 3] {
        self.before[self.groups.len()]
    }

    /// The weight in which each variant has started at a pressure.
    pub fn shares_at(&self, pressure: f64) -> [f64; 3] {
        let reach = REACH * self.scatter;
        let first = self.groups.partition_point(|group| group.start <= pressure - reach);
        let near = self.groups[first..].iter().take_while(|group| group.start < pressure + reach);
        near.fold(self.before[first], |shares, group| {
            let normal = 0.5 * libm::erfc((group.start - pressure) / self.scatter * FRAC_1_SQRT_2);
            sum(shares, group.weights, normal)
        })
    }

    pub fn share_at(&self, pressure: f64) -> f64 {
        total(self.shares_at(pressure))
    }

    /// The lowest pressure at which this share has started, if it ever does.
    pub fn pressure_at(&self, share: f64) -> Option<f64> {
        let index = self.before[1..].partition_point(|&shares| total(shares) < share - 1e-12);
        let unscattered = self.groups.get(index)?.start;
        if self.scatter == 0.0 {
            return Some(unscattered);
        }
        // The scatter moves no grain further than its reach.
        let [mut below, mut above] =
            [-REACH, REACH].map(|reach| unscattered + reach * self.scatter);
        for _ in 0..26 {
            let middle = (below + above) / 2.0;
            *(if self.share_at(middle) < share { &mut below } else { &mut above }) = middle;
        }
        Some((below + above) / 2.0)
    }

    /// Rising pressures that resolve the curve: some evenly spaced, and some at even shares.
    pub fn plot_pressures(&self) -> Vec<f64> {
        const SEGMENTS: u8 = 64;
        let started = total(self.final_shares());
        let at_share = |part: f64| {
            let index = self.before[1..].partition_point(|&shares| total(shares) < part * started);
            self.groups.get(index).or(self.groups.last()).map(|group| group.start)
        };
        // Under a rising t, the last few grains can lie far beyond the rest.
        let (Some(first), Some(last)) = (at_share(0.0), at_share(0.9995)) else {
            return Vec::new();
        };
        let (first, last) = (first - 3.5 * self.scatter, last + 3.5 * self.scatter);
        let parts = || (0..=SEGMENTS).map(|step| f64::from(step) / f64::from(SEGMENTS));
        let even = parts().map(|part| first * (1.0 - part) + last * part);
        let mut pressures: Vec<f64> =
            even.chain(parts().filter_map(at_share)).filter(|p| *p <= last).collect();
        pressures.sort_unstable_by(f64::total_cmp);
        // Rounding can put the lower of two equal pressures just below its step.
        pressures.reverse();
        pressures.dedup_by(|lower, higher| *higher - *lower < 1e-9);
        pressures.reverse();
        pressures
    }
}

fn sum(a: [f64; 3], b: [f64; 3], factor: f64) -> [f64; 3] {
    std::array::from_fn(|i| a[i] + factor * b[i])
}

pub(super) fn total(shares: [f64; 3]) -> f64 {
    shares.iter().sum()
}
