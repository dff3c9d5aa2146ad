//! Arc-length continuation of the equilibrium states, with a predictor and a corrector.
//!
//! Neither the load nor c need be monotonic on the arc. Every point is connected to the last, so a
//! root on another branch is never taken, and every change of variants is located exactly.

use super::active_set::ActiveSetChange;
use super::equilibrium::{ActiveSet, AffineForm, Equilibrium, Regime};
use super::problem::{Point, Problem, Reduced};
use super::tangent::{TangentPoint, ZERO_RATE};
use crate::analytic::TIE;
use nalgebra::Vector3;

/// The least number of steps from c = 0 to c = 1. It is no integer, so that no step ends exactly
/// on the finish, where that event could be missed.
pub const BRANCH_STEPS: f64 = 47.5;
/// Steps are arc lengths in the scaled unknowns. At large deformations this limit grows with them.
const LONGEST_STEP: f64 = 0.2;
const SHORTEST_STEP: f64 = 1e-8;
/// If a limit is zero at the present point and is violated within this step, its event is taken
/// to happen at the present point.
const NEAR_STEP: f64 = 1e-5;
const MAX_STEPS: usize = 1500;

/// Why a continuation ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Termination {
    /// At the load that was asked for.
    Load,
    /// A driving force has risen to k.
    Onset,
    /// The driving force has fallen to −k.
    Reversal,
    AllOmega,
    AllAlpha,
    /// c has begun to move against the sense of loading, and more load no longer favours ω.
    TurnedBack,
    /// The line has come back to a point that it passed before.
    Circled,
    Overstrained,
    /// No neighbouring equilibrium was found.
    Stalled,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Event {
    Termination(Termination),
    /// An idle variant has caught up, or an active one is used up.
    VariantChange,
    /// The load is back at its furthest value: a load-controlled test jumps to here.
    JumpTarget,
}

/// A point, with the regime and the variants of the segment that leads to it.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub point: Point,
    pub regime: Regime,
    pub active: ActiveSet,
}

#[derive(Clone)]
pub struct Continuation<'p> {
    problem: &'p Problem<'p>,
    /// 1 for loading and −1 for unloading.
    sense: f64,
    /// Never empty.
    pub nodes: Vec<Node>,
    /// The greatest `sense` × scaled load so far.
    pub furthest: f64,
    /// A further limit on the step, to draw a short branch with enough points.
    pub longest_step: f64,
    /// See [`ActiveSetChange::force_gains`].
    force_gains: Vector3<f64>,
}

impl<'p> Continuation<'p> {
    pub fn new(problem: &'p Problem<'p>, origin: Point, sense: f64) -> Self {
        let first =
            Node { point: origin, regime: Regime::Held(origin.c()), active: ActiveSet::NONE };
        let furthest = sense * origin.scaled_load();
        Self {
            problem,
            sense,
            nodes: vec![first],
            furthest,
            longest_step: f64::INFINITY,
            force_gains: Vector3::zeros(),
        }
    }

    pub fn last(&self) -> &Node {
        &self.nodes[self.nodes.len() - 1]
    }

    /// Continues in one regime until it ends, or the load passes `until`.
    pub fn follow(&mut self, regime: Regime, until: Option<f64>) -> Termination {
        let Some(mut here) = self.choose_variants(regime, None) else {
            return Termination::Stalled;
        };
        let mut step = f64::INFINITY;
        let mut changes: Vec<(ActiveSet, Reduced)> = Vec::new();
        for _ in 0..MAX_STEPS {
            step = step.min(self.step_limit(&here));
            let Some((next, event)) = self.advance(&here, step, until) else {
                step /= 4.0;
                if step < SHORTEST_STEP {
                    break;
                }
                continue;
            };
            if next.point.unknowns != here.point.unknowns {
                self.furthest = self.furthest.max(self.sense * next.point.scaled_load());
                self.nodes.push(Node { point: next.point, regime, active: next.active });
            }
            (here, step) = (next, 2.0 * step);
            self.force_gains = here.force_gains().unwrap_or(self.force_gains);
            match event {
                _ if self.problem.is_overstrained(&here.point) => return Termination::Overstrained,
                Some(Event::Termination(stop)) => return stop,
                Some(Event::VariantChange) if self.is_back_at_alpha() => {
                    return Termination::AllAlpha;
                }
                Some(Event::VariantChange) => {
                    let reduced = here.point.reduced();
                    if changes.iter().any(|(previous, at)| {
                        *previous == here.active && (at - reduced).norm() < TIE
                    }) {
                        return Termination::Circled;
                    }
                    changes.push((here.active, reduced));
                    let Some(changed) = self.choose_variants(regime, Some(here.active)) else {
                        break;
                    };
                    (here, step) = (changed, f64::INFINITY);
                }
                _ if self.has_turned_back(&here) => return Termination::TurnedBack,
                _ => {}
            }
        }
        Termination::Stalled
    }

    /// Variants that shrink together vanish within rounding of each other. If the last node is
    /// such a point, this moves it to where all are exactly gone.
    fn is_back_at_alpha(&mut self) -> bool {
        let node = *self.last();
        let Regime::Transforming(force) = node.regime else { return false };
        let before = self.nodes[self.nodes.len().saturating_sub(2)].point.c();
        if node.point.c() > 1e-6 || node.point.c() >= before {
            return false;
        }
        let pure = Equilibrium::at(self.problem, &node.point, Regime::Held(0.0), ActiveSet::NONE)
            .and_then(|alpha| {
                let solve = |form: AffineForm| {
                    alpha.solve(self.problem, &form.minus(force), &node.point.unknowns)
                };
                let last_to_go = solve(AffineForm::mean_force(node.active))?.forces.imax();
                solve(AffineForm::force(last_to_go))
            });
        self.nodes.pop();
        self.nodes.push(Node { point: pure.unwrap_or(node.point), ..node });
        true
    }

    fn has_turned_back(&self, here: &TangentPoint) -> bool {
        let per_load = here.equilibrium.derivatives.forces_per_reduced.column(0);
        matches!(here.regime, Regime::Transforming(_))
            && self.sense * here.progress() < -ZERO_RATE
            && (0..3).all(|index| !here.active.holds(index) || per_load[index] <= 0.0)
    }

    fn step_limit(&self, here: &TangentPoint) -> f64 {
        let limit = self.longest_step.min(LONGEST_STEP * here.point.deformation().max(1.0));
        match here.regime {
            Regime::Held(_) => limit,
            Regime::Transforming(_) => limit.min(1.0 / (BRANCH_STEPS * here.progress().abs())),
        }
    }

    fn choose_variants(&self, regime: Regime, previous: Option<ActiveSet>) -> Option<TangentPoint> {
        let change =
            ActiveSetChange { regime, sense: self.sense, previous, force_gains: self.force_gains };
        change.choose(self.problem, &self.last().point)
    }

    /// One step, or the part of it up to the first event. `None` asks for a shorter step.
    fn advance(
        &self,
        here: &TangentPoint,
        step: f64,
        until: Option<f64>,
    ) -> Option<(TangentPoint, Option<Event>)> {
        let TangentPoint { point: from, regime, active, .. } = *here;
        let mut point = here.predict_and_correct(self.problem, step)?;
        let limits = self.limits(here, until);
        let (mut first, mut share) = (None, f64::INFINITY);
        for (limit, event) in limits.iter().filter(|(limit, _)| limit.at(&point) < -TIE) {
            let room = limit.at(&from).max(0.0);
            let reached = room / (room - limit.at(&point));
            if reached < share - 1e-9 {
                (first, share) = (Some((limit, *event)), reached);
            }
        }
        if let Some((limit, event)) = first {
            if limit.at(&from) <= TIE {
                return (step <= NEAR_STEP).then_some((*here, Some(event)));
            }
            let guess = from.unknowns + (point.unknowns - from.unknowns) * share;
            point = here.equilibrium.solve(self.problem, limit, &guess)?;
            let travelled = (point.unknowns - from.unknowns).dot(&here.tangent);
            if !(0.0..=1.3 * step).contains(&travelled)
                || limits.iter().any(|(limit, _)| limit.at(&point) < -TIE)
            {
                return None;
            }
        }
        let equilibrium = Equilibrium::at(self.problem, &point, regime, active)?;
        let tangent = equilibrium.tangent()?;
        let alignment = tangent.dot(&here.tangent);
        let tangent = tangent * alignment.signum();
        let next = TangentPoint { point, regime, active, equilibrium, tangent };
        (alignment.abs() > 0.9).then_some((next, first.map(|(_, event)| event)))
    }

    /// The functions that must stay positive in this regime, each with the event that its zero means.
    fn limits(&self, here: &TangentPoint, until: Option<f64>) -> Vec<(AffineForm, Event)> {
        let material = &self.problem.law.material;
        let mut limits = Vec::with_capacity(9);
        let mut stop = |form: AffineForm, stop| limits.push((form, Event::Termination(stop)));
        match here.regime {
            Regime::Transforming(_) => {
                stop(AffineForm::total_fraction().minus(1.0).times(-1.0), Termination::AllOmega);
            }
            Regime::Held(c) => {
                for index in (0..3).filter(|_| c < 1.0) {
                    stop(
                        AffineForm::force(index).minus(material.threshold).times(-1.0),
                        Termination::Onset,
                    );
                }
                if c > 0.0 {
                    let reversal =
                        AffineForm::mean_force(here.active).minus(-material.reverse_threshold);
                    stop(reversal, Termination::Reversal);
                }
            }
        }
        let short_of = |scaled_load: f64| AffineForm::load().minus(scaled_load).times(-self.sense);
        if let Some(until) = until {
            stop(short_of(until / self.problem.load_unit), Termination::Load);
        }
        if here.active != ActiveSet::NONE {
            limits.extend(here.active.limits().map(|limit| (limit, Event::VariantChange)));
        }
        let jump_target = short_of(self.sense * self.furthest);
        if jump_target.at(&here.point) > 10.0 * TIE {
            limits.push((jump_target, Event::JumpTarget));
        }
        limits
    }
}
