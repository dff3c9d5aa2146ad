//! The ω fraction of a sample against pressure, and how far the lattice parameters can move it.

use super::starts::{LoadedGrain, StartRule, Starts, anvil_deviator, total};
use super::texture::Texture;
use crate::model::{Lattice, Material, Tensor, tensor};
use serde::Serialize;

/// The grains that stand for a continuous texture. Their pressures are within 0.003·t of its own.
const GRAIN_COUNT: usize = 4096;
const FINENESS: f64 = 8.0;

const ASSUMPTION: &str = "This goes beyond the paper, at small strain. Every grain bears the same \
    stress, and one that starts transforms completely. In a solid polycrystal the grains stress \
    each other, and the shift is smaller. In our simulations it was up to 27% smaller for random \
    grains, and half as large for a wire.";
const CRYSTAL_ASSUMPTION: &str =
    "The crystal is perfect, and bears a uniform stress at small strain.";

/// A sample, and how its stress grows with the pressure.
#[derive(Clone, Debug)]
pub(crate) struct Sample {
    pub material: Material,
    pub texture: Texture,
    /// S, at zero pressure.
    pub deviator: Tensor,
    /// dt/dP, along sample axis 3.
    pub slope: f64,
    /// The standard deviation of a grain's start, in GPa.
    pub scatter: f64,
    /// The ω fraction once every grain has started.
    pub final_fraction: f64,
    /// The von Mises stress that it can bear.
    pub strength: Option<f64>,
    pub lattice: Lattice,
    /// Of a and c of α, and a and c of ω.
    pub lattice_errors: [f64; 4],
    /// The transformation strains that have been published for its metal, if there are several.
    pub published_strains: Vec<[f64; 3]>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FractionCurve {
    /// [pressure, ω fraction], over the range in which the fraction rises.
    pub points: Vec<[f64; 2]>,
    /// The three variants' fractions at each point.
    pub variant_fractions: Vec<[f64; 3]>,
    /// Each variant's share of the ω that forms in the end.
    pub variant_shares: [f64; 3],
    /// The same sample with no deviator.
    pub hydrostatic_points: Vec<[f64; 2]>,
    pub hydrostatic_start: f64,
    /// The pressure at 10% of ω; null if the sample never gets there.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub pressure_10: Option<f64>,
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub pressure_50: Option<f64>,
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub pressure_90: Option<f64>,
    /// The pressure at which half of the grains have started, less the hydrostatic start.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub shift: Option<f64>,
    /// The standard error of the shift, from independent errors of the lattice parameters.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub shift_error: Option<f64>,
    /// The lowest and the highest shift over the published lattices, if there are several.
    #[cfg_attr(web, tsify(type = "[number, number] | null"))]
    pub published_shifts: Option<[f64; 2]>,
    /// The largest von Mises stress while the middle 80% of the grains start.
    pub von_mises: f64,
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub strength: Option<f64>,
    pub beyond_strength: bool,
    /// The pressure of the case's stress, and the ω fraction there.
    pub pressure: f64,
    pub fraction: f64,
    pub assumption: &'static str,
}

impl Sample {
    pub fn hydrostatic_start(&self) -> f64 {
        self.material.start_work() / self.material.contraction()
    }

    /// The von Mises stress at a pressure.
    pub fn von_mises_at(&self, pressure: f64) -> f64 {
        tensor::von_mises(&(self.deviator + anvil_deviator() * self.slope * pressure))
    }

    pub(super) fn grains_under(&self, deviator: &Tensor) -> Vec<LoadedGrain> {
        let grains = self.texture.grains(GRAIN_COUNT).into_iter();
        grains.map(|grain| LoadedGrain::new(grain, deviator)).collect()
    }

    /// The rule for other transformation strains. The hydrostatic start is measured, so it stays.
    pub(super) fn rule(&self, transformation_strain: [f64; 3]) -> StartRule {
        let material = Material { transformation_strain, ..self.material };
        StartRule::new(&material, self.hydrostatic_start(), self.slope)
    }

    pub fn fraction_curve(&self, pressure: f64) -> FractionCurve {
        let (grains, hydrostatic_start) =
            (self.grains_under(&self.deviator), self.hydrostatic_start());
        let starts_with = |strain| Starts::new(&grains, &self.rule(strain), self.scatter, FINENESS);
        let starts = starts_with(self.material.transformation_strain);
        let (points, variant_fractions) = self.curve(&starts);
        let unloaded =
            LoadedGrain { weight: 1.0, deviator: Tensor::zeros(), anvil: Tensor::zeros() };
        let rule = self.rule(self.material.transformation_strain);
        let hydrostatic = Starts::new(&[unloaded], &rule, self.scatter, FINENESS);

        let [pressure_10, pressure_50, pressure_90] =
            [0.1, 0.5, 0.9].map(|c| starts.pressure_at(c / self.final_fraction));
        let [early, median, late] = [0.1, 0.5, 0.9].map(|share| starts.pressure_at(share));
        let published = (self.published_strains.iter())
            .map(|&strain| Some(starts_with(strain).pressure_at(0.5)? - hydrostatic_start));
        let stresses = [early, median, late].into_iter().flatten().map(|p| self.von_mises_at(p));
        let von_mises = stresses.reduce(f64::max).unwrap_or(self.von_mises_at(hydrostatic_start));
        let started = total(starts.final_shares()).max(f64::MIN_POSITIVE);
        let width = early.zip(late.or(median)).map_or(0.0, |(early, late)| late - early);
        FractionCurve {
            points,
            variant_fractions,
            variant_shares: self.by_variant(starts.final_shares()).map(|share| share / started),
            hydrostatic_points: self.curve(&hydrostatic).0,
            hydrostatic_start,
            pressure_10,
            pressure_50,
            pressure_90,
            shift: median.map(|median| median - hydrostatic_start),
            shift_error: median.and_then(|median| self.shift_error(&grains, median, width)),
            published_shifts: published.collect::<Option<Vec<f64>>>().and_then(|shifts| {
                let ends = [f64::min, f64::max].map(|end| shifts.iter().copied().reduce(end));
                Some([ends[0]?, ends[1]?])
            }),
            von_mises,
            strength: self.strength,
            beyond_strength: self.strength.is_some_and(|strength| von_mises > strength + 1e-9),
            pressure,
            fraction: self.final_fraction * starts.share_at(pressure).min(1.0),
            assumption: match self.texture {
                Texture::Crystal(_) => CRYSTAL_ASSUMPTION,
                _ => ASSUMPTION,
            },
        }
    }

    fn by_variant(&self, shares: [f64; 3]) -> [f64; 3] {
        if self.texture.has_uniform_turns() { [total(shares) / 3.0; 3] } else { shares }
    }

    /// The points of a curve, and the variants' fractions at them.
    fn curve(&self, starts: &Starts) -> (Vec<[f64; 2]>, Vec<[f64; 3]>) {
        let pressures = starts.plot_pressures();
        // Without scatter the curve begins with a step, whose foot is a point too.
        let foot =
            pressures.first().filter(|_| self.scatter == 0.0).map(|&first| (first, [0.0; 3]));
        let shares = foot.into_iter().chain(pressures.iter().map(|&p| (p, starts.shares_at(p))));
        let point = |(pressure, shares)| {
            let fractions = self.by_variant(shares).map(|share| share * self.final_fraction);
            ([pressure, total(fractions).min(self.final_fraction)], fractions)
        };
        shares.map(point).unzip()
    }

    /// To first order the median moves as the grains that start near it do. `width` is that of the
    /// middle 80% of the starts.
    fn shift_error(&self, grains: &[LoadedGrain], median: f64, width: f64) -> Option<f64> {
        const STEP: f64 = 1e-6;
        let (strain, lattice_strain) =
            (self.material.transformation_strain, self.lattice.transformation_strain());
        let rule = self.rule(strain);
        let moved = [0, 1, 2, 3].map(|parameter| {
            let moved = self.lattice.changed(parameter, STEP).transformation_strain();
            self.rule(std::array::from_fn(|i| strain[i] + moved[i] - lattice_strain[i]))
        });
        let bandwidth = self.scatter.max(0.05 * width).max(1e-6);
        let (mut slopes, mut weights) = ([0.0; 4], 0.0);
        for grain in grains {
            let start = rule.start(grain);
            let distance = (start - median) / bandwidth;
            if distance.abs() < 6.0 {
                let weight = grain.weight * (-0.5 * distance * distance).exp();
                for (slope, moved) in slopes.iter_mut().zip(&moved) {
                    *slope += weight * (moved.start(grain) - start) / STEP;
                }
                weights += weight;
            }
        }
        let terms =
            slopes.iter().zip(self.lattice_errors).map(|(slope, error)| slope / weights * error);
        Some(terms.map(|term| term * term).sum::<f64>().sqrt()).filter(|error| error.is_finite())
    }
}
