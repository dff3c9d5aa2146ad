//! The volume that passes between each pair of phases in one step, at four sites.
//!
//! This is the SIMD form of `model::kinetics`: Δc_ij = λ_ij·Δt·(X_ij − k_ij) (§2.4), scaled by a
//! flow limiter so that no fraction turns negative.
//!
//! Phases are numbered 0 to 2 for the variants, and 3 for α.

use crate::fem::lanes::{Lanes, ONE, ZERO, three};

const ALPHA: usize = 3;

/// How one kind of pair exchanges volume.
pub struct Pair {
    /// λ·Δt
    pub mobility_time: Lanes,
    /// k, for the flow into a variant and for the flow out of it.
    pub thresholds: [Lanes; 2],
    /// γ·K, as a multiple of the identity plus a multiple of the matrix of ones.
    pub stiffness: [Lanes; 2],
}

pub struct Rule {
    pub alpha: Pair,
    pub variants: Pair,
}

/// The variant with which variant i forms the i-th pair of variants.
const fn next(i: usize) -> usize {
    (i + 1) % 3
}

const fn previous(i: usize) -> usize {
    (i + 2) % 3
}

impl Rule {
    /// The largest excess of a force over its threshold, among the givers that exist: between α and
    /// ω, and between variants.
    pub fn largest_excess(&self, available: &[Lanes; 4], x: [Lanes; 3]) -> [Lanes; 2] {
        let excess = |pair: &Pair, i: usize, other: usize, force: Lanes| {
            let from = |giver: usize, excess: Lanes| {
                (available[giver] * pair.mobility_time)
                    .simd_gt(ZERO)
                    .select(excess, Lanes::splat(f32::MIN))
            };
            from(other, force - pair.thresholds[0]).fast_max(from(i, -force - pair.thresholds[1]))
        };
        let alpha = three(|i| excess(&self.alpha, i, ALPHA, x[i]));
        let variants = three(|i| excess(&self.variants, i, next(i), x[i] - x[next(i)]));
        [alpha, variants].map(|[a, b, c]| a.fast_max(b).fast_max(c))
    }
}

/// The exchange between each variant and its partner of one kind.
struct Exchange {
    force: [Lanes; 3],
    /// Into the variant.
    gain: [Lanes; 3],
    /// Out of it.
    loss: [Lanes; 3],
}

impl Exchange {
    #[inline(always)]
    fn new(pair: &Pair, force: [Lanes; 3]) -> Self {
        let flow = |excess: Lanes| pair.mobility_time * excess.fast_max(ZERO);
        let gain = three(|i| flow(force[i] - pair.thresholds[0]));
        Self { force, gain, loss: three(|i| flow(-force[i] - pair.thresholds[1])) }
    }
}

pub struct Flows {
    /// The flows before the limiter.
    alpha: Exchange,
    variants: Exchange,
    /// The flow limiter: the factor, 0 to 1, on all outflows of each phase.
    limiter: [Lanes; 4],
}

impl Flows {
    #[inline(always)]
    pub fn new(rule: &Rule, available: &[Lanes; 4], x: [Lanes; 3], departure: [Lanes; 3]) -> Self {
        let (d, [own, shared]) = (departure, rule.alpha.stiffness);
        let common = shared * (d[0] + d[1] + d[2]);
        let alpha = Exchange::new(&rule.alpha, three(|i| x[i] - own * d[i] - common));
        let resisted = three(|i| x[i] - rule.variants.stiffness[0] * d[i]);
        let variants = Exchange::new(&rule.variants, three(|i| resisted[i] - resisted[next(i)]));

        // No phase gives more than it has and receives. Volume flows only towards a larger X, so
        // a chain of flows has at most three givers, and three passes are enough.
        let per = |demand: Lanes| ONE / demand.fast_max(Lanes::splat(1e-20));
        let per_demand =
            three(|i| per(alpha.loss[i] + variants.loss[i] + variants.gain[previous(i)]));
        let per_demand_alpha = per(alpha.gain[0] + alpha.gain[1] + alpha.gain[2]);
        let limiter = |has: [Lanes; 3], alpha_has: Lanes| {
            let [a, b, c] = three(|i| (has[i] * per_demand[i]).fast_min(ONE));
            [a, b, c, (alpha_has * per_demand_alpha).fast_min(ONE)]
        };
        let mut flows =
            Self { alpha, variants, limiter: limiter(three(|i| available[i]), available[ALPHA]) };
        for _ in 0..2 {
            let (s, Self { alpha, variants, .. }) = (flows.limiter, &flows);
            let has = three(|i| {
                let exchanged =
                    variants.gain[i] * s[next(i)] + variants.loss[previous(i)] * s[previous(i)];
                available[i] + alpha.gain[i] * s[ALPHA] + exchanged
            });
            let [a, b, c] = three(|i| alpha.loss[i] * s[i]);
            flows.limiter = limiter(has, available[ALPHA] + a + b + c);
        }
        flows
    }

    /// The flow into each variant from α, and from the next variant.
    #[inline(always)]
    fn limited(&self) -> ([Lanes; 3], [Lanes; 3]) {
        let Self { alpha, variants, limiter } = self;
        (
            three(|i| alpha.gain[i] * limiter[ALPHA] - alpha.loss[i] * limiter[i]),
            three(|i| variants.gain[i] * limiter[next(i)] - variants.loss[i] * limiter[i]),
        )
    }

    /// Δcᵢ = ΣⱼΔc_ij (§2.4)
    #[inline(always)]
    pub fn net(&self) -> [Lanes; 3] {
        let (from_alpha, from_next) = self.limited();
        three(|i| from_alpha[i] + from_next[i] - from_next[previous(i)])
    }

    /// D·Δt = ΣX_ij·Δc_ij (§2.3)
    #[inline(always)]
    pub fn dissipation(&self) -> Lanes {
        let (from_alpha, from_next) = self.limited();
        let [a, b, c] =
            three(|i| from_alpha[i] * self.alpha.force[i] + from_next[i] * self.variants.force[i]);
        a + b + c
    }

    /// Newton's correction to the change, whose flows exceed it by `excess`.
    #[inline(always)]
    pub fn correction(&self, rule: &Rule, excess: [Lanes; 3]) -> [Lanes; 3] {
        // The derivative of a pair's flow by its force, at a fixed limiter.
        let slope = |exchange: &Exchange, pair: &Pair, i: usize, other: usize| {
            let gaining = exchange.gain[i].simd_gt(ZERO) & self.limiter[other];
            let losing = exchange.loss[i].simd_gt(ZERO) & self.limiter[i];
            pair.mobility_time * (gaining | losing)
        };
        let [own, shared] = rule.alpha.stiffness;
        let alpha = three(|i| slope(&self.alpha, &rule.alpha, i, ALPHA));
        let link = three(|i| {
            slope(&self.variants, &rule.variants, i, next(i)) * rule.variants.stiffness[0]
        });

        // Row i of the Jacobian, at the columns i, next(i) and previous(i).
        let common = three(|i| alpha[i] * shared);
        let at = three(|i| ONE + alpha[i] * own + common[i] + link[i] + link[previous(i)]);
        let ahead = three(|i| (common[i] - link[i]) / at[i]);
        let behind = three(|i| (common[i] - link[previous(i)]) / at[i]);
        let b = three(|i| excess[i] / at[i]);

        // Cramer's rule, for rows scaled to a unit diagonal.
        let minor = three(|i| ONE - ahead[next(i)] * behind[previous(i)]);
        let by_next = three(|i| behind[i] * behind[previous(i)] - ahead[i]);
        let by_previous = three(|i| ahead[i] * ahead[next(i)] - behind[i]);
        let determinant = minor[0] + by_next[0] * behind[1] + by_previous[0] * ahead[2];
        // Where the variants exchange almost at once, the determinant is lost in rounding.
        let per_determinant = ONE / determinant.fast_max(Lanes::splat(1e-5));
        three(|i| {
            (minor[i] * b[i] + by_next[i] * b[next(i)] + by_previous[i] * b[previous(i)])
                * per_determinant
        })
    }
}
