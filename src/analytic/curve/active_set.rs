//! The choice of the active variants, where a leg begins or a variant joins or is used up.

use super::equilibrium::{ActiveSet, AffineForm, Equilibrium, Regime};
use super::problem::{Point, Problem};
use super::tangent::{TangentPoint, ZERO_RATE};
use crate::analytic::TIE;
use nalgebra::Vector3;

/// The step lengths with which a candidate set is tried, longest first.
const TRIAL_STEPS: [f64; 4] = [1e-3, 1e-5, 1e-7, 1e-9];
/// A variant counts as present above this fraction, and may join within this many GPa of the lead.
const PRESENT: f64 = 1e-8;
const NEARLY_TIED: f64 = 1e-7;

/// How a candidate tangent moves the load or c, from the most preferred to the least.
#[derive(Clone, Copy, PartialEq)]
enum Motion {
    Forwards,
    /// Neither forwards nor back: variants exchange, towards those that were gaining.
    Exchange,
    Back,
    ExchangeBack,
}

/// A point at which the active variants are to be chosen.
pub struct ActiveSetChange {
    pub regime: Regime,
    /// 1 for loading and −1 for unloading.
    pub sense: f64,
    /// The active set before this point; `None` where a leg begins.
    pub previous: Option<ActiveSet>,
    /// The latest [`TangentPoint::force_gains`]. Where all three variants tie at one stress, every mixture of
    /// them is in equilibrium, and this picks one direction of exchange, so that the
    /// continuation does not cycle.
    pub force_gains: Vector3<f64>,
}

impl ActiveSetChange {
    /// The active set and tangent to continue with. Of equally good ones, that with the most
    /// variants wins, so that tied variants share equally.
    pub fn choose(&self, problem: &Problem, point: &Point) -> Option<TangentPoint> {
        let derivatives = problem.derivatives(point)?;
        let both_senses = |active| {
            let equilibrium = Equilibrium::new(problem, point, derivatives, self.regime, active);
            let tangents =
                equilibrium.tangent().into_iter().flat_map(|tangent| [tangent, -tangent]);
            let (point, regime) = (*point, self.regime);
            tangents.map(move |tangent| TangentPoint {
                point,
                regime,
                active,
                equilibrium,
                tangent,
            })
        };
        if self.regime == Regime::Held(0.0) {
            return both_senses(ActiveSet::NONE).find(|point| self.sense * point.progress() > 0.0);
        }
        let possible = |active: &ActiveSet| {
            let fits = |n: usize| match (active.holds(n), point.fractions()[n] > PRESENT) {
                (true, false) => point.forces[n] >= point.forces.max() - NEARLY_TIED,
                (holds, present) => holds == present,
            };
            self.previous != Some(*active) && (0..3).all(fits)
        };
        let candidates: Vec<TangentPoint> =
            ActiveSet::CHOICES.into_iter().filter(possible).flat_map(both_senses).collect();
        // A leg never sets out backwards, but after a change of variants the curve may double back.
        let motions = [Motion::Forwards, Motion::Exchange, Motion::Back, Motion::ExchangeBack];
        let motions = if self.previous.is_some() { &motions[..] } else { &motions[..2] };
        TRIAL_STEPS.into_iter().find_map(|step| {
            motions.iter().find_map(|&motion| {
                let serves =
                    |c: &&TangentPoint| self.motion(c) == motion && is_admissible(c, problem, step);
                candidates.iter().find(serves).copied()
            })
        })
    }

    fn motion(&self, candidate: &TangentPoint) -> Motion {
        match self.sense * candidate.progress() {
            progress if progress > ZERO_RATE => Motion::Forwards,
            progress if progress < -ZERO_RATE => Motion::Back,
            _ if self.force_gains.dot(&candidate.fraction_rates()) >= 0.0 => Motion::Exchange,
            _ => Motion::ExchangeBack,
        }
    }
}

/// Whether a step keeps every fraction positive, no idle variant ahead and no new one behind.
fn is_admissible(candidate: &TangentPoint, problem: &Problem, step: f64) -> bool {
    candidate.predict_and_correct(problem, step).is_some_and(|ahead| {
        let joins =
            |&n: &usize| candidate.active.holds(n) && candidate.point.fractions()[n] <= PRESENT;
        candidate.active.limits().iter().all(|limit| limit.at(&ahead) >= -TIE)
            && (0..3)
                .filter(joins)
                .all(|n| AffineForm::lag(n, candidate.active).at(&ahead) <= 2.0 * TIE)
    })
}
