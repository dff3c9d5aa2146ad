//! One time step of the fractions, at fixed driving forces from the last equilibrium.
//!
//! Forward Euler alone is stable only for short steps. So the step is implicit in its departure δ
//! from the previous step's velocity, which meets the local stiffness K = εᵢ:C:εⱼ − 2A:
//!
//! Δc = flows(X − γ·K·δ), δ = Δc − (Δt/Δt_before)·Δc_before.
//!
//! δ is of second order in the step, so steady motion is not slowed, and its size is the step's
//! error. docs/solver.md derives the range of stability.

mod flows;
#[cfg(test)]
mod tests;

use super::lanes::{Lanes, ONE, ZERO, by_component, by_entry, splat, three, total};
use super::mesh::Mesh;
use super::parallel;
use crate::model::{Law, Material};
use flows::{Flows, Pair, Rule};

/// γ. Long steps need 1/4 to be stable; the rest allows for the stiffening at finite strain.
const GAMMA: f64 = 0.28;
/// One Newton step is exact, unless a flow starts or stops or a phase runs out within the step.
const NEWTON_STEPS: usize = 3;
/// A fraction below this is rounding.
const ROUNDING_FRACTION: f32 = 4e-7;

pub struct Kinetics {
    material: Material,
    /// The largest εᵢ:C:εᵢ − 2A among the phases' moduli, and the εᵢ:C:εⱼ − 2A that goes with it.
    stiffness: [f64; 2],
    /// The factor on `stiffness`, which starts at 1.
    stiffening: f64,
    /// 1 after the fractions have changed their course, from which it fades.
    ringing: f64,
    /// Each site's share of the volume, four to an entry.
    shares: Vec<Lanes>,
}

/// The fields on the sites that a step starts from.
pub struct Sites<'s> {
    pub fractions: &'s [Lanes],
    pub driving_forces: &'s [Lanes],
    /// The change of the fractions in the step before.
    pub last_change: &'s [Lanes],
}

impl<'s> Sites<'s> {
    /// Whether four sites are pure α, were so before, and are not driven past the `threshold`.
    #[inline(always)]
    fn stays_alpha(&self, group: usize, threshold: Lanes) -> bool {
        let of = |field: &'s [Lanes]| &field.as_chunks::<4>().0[group];
        let (fractions, changes, forces) =
            (of(self.fractions), of(self.last_change), of(self.driving_forces));
        let moves =
            |k: usize| (fractions[k] | changes[k]).simd_ne(ZERO) | forces[k].simd_gt(threshold);
        // The fourth lane holds no variant.
        (moves(0) | moves(1) | moves(2) | moves(3)).to_bitmask() & 0b111 == 0
    }
}

/// Averages over the specimen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outcome {
    /// The mean square of δ.
    pub departure_squared: f64,
    /// The mean square of Δc.
    pub change_squared: f64,
    /// The mean of Δc·Δc_before.
    pub alignment: f64,
    /// The change of the mean fraction of ω.
    pub growth: f64,
    /// That fraction after the step.
    pub fraction: f64,
    /// The sum of each flow times the force that drove it.
    pub dissipation: f64,
}

impl Kinetics {
    pub fn new(law: &Law, mesh: &Mesh) -> Self {
        let Law { material, crystal, .. } = law;
        // The mean of the εᵢ and each one's difference from it are orthogonal in any hexagonal C.
        let mean = crystal.transformation_strain(&[1.0 / 3.0; 3]);
        let largest = |strain| {
            let phases = crystal.omega.iter().chain([&crystal.alpha]);
            phases.map(|moduli| 2.0 * moduli.energy(strain)).fold(0.0, f64::max)
        };
        let shared = (largest(&mean) - 2.0 * material.interaction).max(0.0);
        let own = largest(&(crystal.strains[0] - mean));
        let volume = mesh.element_count() as f32;
        let share = |site: usize| mesh.masses.get(site).map_or(0.0, |mass| mass / volume);
        let group = |first| Lanes::from_array([0, 1, 2, 3].map(|lane| share(first + lane)));
        Self {
            material: *material,
            stiffness: [shared + own, shared - 0.5 * own],
            stiffening: 1.0,
            ringing: 0.0,
            shares: (0..mesh.sites.len()).step_by(4).map(group).collect(),
        }
    }

    /// The multiple of the last step's change that the next one is expected to make.
    ///
    /// The implicit term acts like inertia. In very long steps it is hardly damped, so the
    /// fractions would oscillate and keep the step short. Such steps carry over less velocity,
    /// and while the fractions oscillate, no larger a change when they lengthen. That would pump
    /// the oscillation up like a swing.
    pub fn predictor_ratio(&self, seconds: f64, seconds_before: f64) -> f64 {
        const LARGEST_LOSS: f64 = 0.25;
        let (longness, ratio) = (self.longness(seconds), seconds / seconds_before);
        (1.0 - LARGEST_LOSS * longness) * (ratio - self.ringing * longness * (ratio - 1.0).max(0.0))
    }

    /// From 0 for a step that is far shorter than the fractions' relaxation to 1 for a far longer one.
    pub fn longness(&self, seconds: f64) -> f64 {
        /// A step of this many relaxation times gives 1/2.
        const LONG: f64 = 15.0;
        let mobility = self.material.mobility.max(self.material.variant_mobility);
        let length = (self.stiffening * self.stiffness[0] * mobility * seconds / LONG).powi(2);
        length / (1.0 + length)
    }

    /// Raises K when the fractions reverse from step to step, and that hardly dies down. K is that
    /// of the unstressed crystal, and a large stress can make a point stiffer.
    pub fn adapt_stiffness(&mut self, before: &Outcome, now: &Outcome) {
        const ROUNDING: f64 = 1e-5;
        let [before_size, size] = [before, now].map(|outcome| outcome.change_squared.sqrt());
        let has_turned = now.alignment < 0.97 * size * before_size;
        self.ringing = if has_turned { 1.0 } else { 0.97 * self.ringing };
        let reversed = now.alignment < -0.5 * size * before_size;
        if reversed && size > (0.9 * before_size).max(ROUNDING) {
            self.stiffening = f64::min(1.05 * self.stiffening, 10.0);
        }
    }

    fn rule(&self, seconds: f64) -> Rule {
        let Material { mobility, variant_mobility, threshold, reverse_threshold, .. } =
            self.material;
        let [own, cross] = self.stiffness.map(|part| part * self.stiffening);
        // Between α and ω, γ is lowered by as much as forward Euler is stable on its own. Short
        // steps are then explicit, which keeps the timing of the growth of plates.
        let stiffest = (own - cross).max(own + 2.0 * cross) * mobility * seconds;
        let pair = |mobility: f64, thresholds: [f64; 2], gamma: f64| Pair {
            mobility_time: splat((mobility * seconds).min(1e12)),
            thresholds: thresholds.map(splat),
            stiffness: [own - cross, cross].map(|part| splat(gamma * part)),
        };
        let k = self.material.variant_threshold;
        Rule {
            alpha: pair(
                mobility,
                [threshold, reverse_threshold],
                (GAMMA - 0.45 / stiffest).max(0.0),
            ),
            variants: pair(variant_mobility, [k, k], GAMMA),
        }
    }

    /// Writes the fractions after `seconds`, in which `ratio` times the last change is expected.
    pub fn advance(&self, sites: &Sites, seconds: f64, ratio: f64, after: &mut [Lanes]) -> Outcome {
        let rule = self.rule(seconds);
        let chunks = parallel::map_chunks(after, |first, after| {
            let mut sums = [ZERO; 6];
            for (group, after) in (first / 4..).zip(after.as_chunks_mut::<4>().0) {
                if sites.stays_alpha(group, rule.alpha.thresholds[0]) {
                    *after = [ZERO; 4];
                    continue;
                }
                let read = |field: &[Lanes]| by_component(field.as_chunks().0[group]);
                let (before, last_change) = (read(sites.fractions), read(sites.last_change));
                let expected = three(|i| last_change[i] * splat(ratio));
                let (fractions, dissipation) =
                    solve(&rule, before, read(sites.driving_forces), expected);
                *after = by_entry(fractions);

                let change = three(|i| fractions[i] - before[i]);
                let departure = three(|i| change[i] - expected[i]);
                let dot = |a: [Lanes; 3], b: [Lanes; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
                let growth = change[0] + change[1] + change[2];
                let terms = [
                    dot(departure, departure),
                    dot(change, change),
                    dot(change, last_change),
                    growth,
                    fractions[0] + fractions[1] + fractions[2],
                    dissipation,
                ];
                for (sum, term) in sums.iter_mut().zip(terms) {
                    *sum += term * self.shares[group];
                }
            }
            sums.map(total)
        });
        let [departure_squared, change_squared, alignment, growth, fraction, dissipation] =
            chunks.fold([0.0; 6], |sums, chunk| std::array::from_fn(|k| sums[k] + chunk[k]));
        Outcome { departure_squared, change_squared, alignment, growth, fraction, dissipation }
    }

    /// How far the nearest driving force is from moving anything, in GPa: between α and ω, and
    /// between variants. A margin is negative where something moves already.
    pub fn margins(&self, sites: &Sites) -> [f64; 2] {
        let rule = self.rule(1.0);
        let groups = sites.fractions.as_chunks().0.iter().zip(sites.driving_forces.as_chunks().0);
        let mut nearest = [Lanes::splat(f32::MIN); 2];
        for ((&fractions, &forces), shares) in groups.zip(&self.shares) {
            let excess =
                rule.largest_excess(&phases(by_component(fractions)), by_component(forces));
            for (nearest, excess) in nearest.iter_mut().zip(excess) {
                *nearest = nearest.fast_max(shares.simd_gt(ZERO).select(excess, *nearest));
            }
        }
        nearest.map(|excess| -f64::from(excess.fast_reduce_max()))
    }
}

/// The fractions of the three variants and then of α.
#[inline(always)]
fn phases([c1, c2, c3]: [Lanes; 3]) -> [Lanes; 4] {
    let alpha = ONE - (c1 + c2 + c3);
    [c1, c2, c3, alpha & alpha.simd_gt(Lanes::splat(ROUNDING_FRACTION))]
}

/// The implicit step of four sites, by Newton's method: the new fractions and the dissipation.
#[inline(always)]
fn solve(
    rule: &Rule,
    before: [Lanes; 3],
    driving_forces: [Lanes; 3],
    expected: [Lanes; 3],
) -> ([Lanes; 3], Lanes) {
    let available = phases(before);
    let mut change = expected;
    let mut dissipation = ZERO;
    for _ in 0..NEWTON_STEPS {
        let flows =
            Flows::new(rule, &available, driving_forces, three(|i| change[i] - expected[i]));
        let net = flows.net();
        dissipation = flows.dissipation();
        let excess = three(|i| net[i] - change[i]);
        let largest = excess[0].abs().fast_max(excess[1].abs()).fast_max(excess[2].abs());
        if largest.simd_lt(Lanes::splat(1e-6)).all() {
            change = net;
            break;
        }
        let correction = flows.correction(rule, excess);
        change = three(|i| change[i] + correction[i]);
    }
    // An unfinished iteration can end a little outside the simplex.
    let kept = three(|i| {
        let fraction = before[i] + change[i];
        fraction & fraction.simd_gt(Lanes::splat(1e-9))
    });
    let sum = (kept[0] + kept[1] + kept[2]).fast_max(ONE);
    (three(|i| kept[i] / sum), dissipation)
}
