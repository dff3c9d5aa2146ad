//! Follows the line of equilibrium states by its arc length.
//!
//! Neither the load nor c need be monotonic along it. Every point is connected to the last, so a
//! root on another branch is never taken, and every change of variants is located exactly.

use super::equilibrium::{Active, Equilibrium, Form, Regime};
use super::problem::{Point, Problem, Unknowns, place_of};
use crate::analytic::TIE;

/// The points in a whole transformation, at the least.
pub const BRANCH_STEPS: f64 = 48.0;
/// Steps are lengths among the unknowns. This one grows with the deformation.
const LONGEST_STEP: f64 = 0.2;
const SHORTEST_STEP: f64 = 1e-8;
/// A limit that is touched now and broken within this step is met here.
const NEAR_STEP: f64 = 1e-5;
/// Steps by which a choice of variants is tried out.
const TRIAL_STEPS: [f64; 3] = [1e-3, 1e-5, 1e-7];
const MAX_STEPS: usize = 1500;
/// A variant counts as present above this fraction, and as tied within this many GPa.
const PRESENT: f64 = 1e-8;
const NEARLY_TIED: f64 = 1e-7;

/// Why a leg of a walk ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// At the load that was asked for.
    Load,
    /// A driving force has risen to k.
    Onset,
    /// The driving force has fallen to −k.
    Reversal,
    AllOmega,
    AllAlpha,
    /// c has begun to move against the walk, and more load no longer favours ω.
    TurnedBack,
    Overstrained,
    /// No neighbouring equilibrium was found.
    Stalled,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Event {
    Stop(Stop),
    /// An idle variant has caught up, or an active one is used up.
    VariantChange,
    /// The load is back at its furthest value: a real test's jump lands here.
    Landing,
}

/// A point, with the regime and the variants of the segment that leads to it.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub point: Point,
    pub regime: Regime,
    pub active: Active,
}

/// A node with the way on from it.
#[derive(Clone, Copy)]
struct Foothold {
    node: Node,
    equilibrium: Equilibrium,
    tangent: Unknowns,
}

#[derive(Clone)]
pub struct Walk<'p> {
    problem: &'p Problem<'p>,
    /// 1 for loading and −1 for unloading.
    heading: f64,
    /// Never empty.
    pub nodes: Vec<Node>,
    /// The greatest heading × scaled load so far.
    pub furthest: f64,
    /// A limit on the steps beyond the usual ones.
    pub longest_step: f64,
}

impl<'p> Walk<'p> {
    pub fn new(problem: &'p Problem<'p>, origin: Point, heading: f64) -> Self {
        let first = Node { point: origin, regime: Regime::Held(origin.c()), active: Active::NONE };
        let furthest = heading * origin.scaled_load();
        Self { problem, heading, nodes: vec![first], furthest, longest_step: f64::INFINITY }
    }

    pub fn last(&self) -> &Node {
        &self.nodes[self.nodes.len() - 1]
    }

    /// Walks on in one regime until it ends, or the load passes `until`.
    pub fn follow(&mut self, regime: Regime, until: Option<f64>) -> Stop {
        let Some(mut here) = self.choose_variants(regime, None) else { return Stop::Stalled };
        let mut step = f64::INFINITY;
        for _ in 0..MAX_STEPS {
            step = step.min(self.step_limit(&here));
            let Some((next, event)) = self.advance(&here, step, until) else {
                step /= 4.0;
                if step < SHORTEST_STEP {
                    break;
                }
                continue;
            };
            if next.node.point.unknowns != here.node.point.unknowns {
                self.furthest = self.furthest.max(self.heading * next.node.point.scaled_load());
                self.nodes.push(next.node);
            }
            (here, step) = (next, 2.0 * step);
            match event {
                Some(Event::Stop(stop)) => return stop,
                Some(Event::VariantChange) if self.is_back_at_alpha() => return Stop::AllAlpha,
                Some(Event::VariantChange) => {
                    let Some(changed) = self.choose_variants(regime, Some(here.node.active)) else {
                        break;
                    };
                    (here, step) = (changed, f64::INFINITY);
                }
                _ if self.problem.is_overstrained(&here.node.point) => return Stop::Overstrained,
                _ if self.has_turned_back(&here) => return Stop::TurnedBack,
                _ => {}
            }
        }
        Stop::Stalled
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
        let pure =
            self.equilibrium(&node.point, Regime::Held(0.0), Active::NONE).and_then(|alpha| {
                let closing = Form::mean_force(node.active).minus(force);
                alpha.solve(self.problem, &closing, &node.point.unknowns)
            });
        self.nodes.pop();
        self.nodes.push(Node { point: pure.unwrap_or(node.point), ..node });
        true
    }

    fn has_turned_back(&self, here: &Foothold) -> bool {
        let per_load = here.equilibrium.derivatives.forces_per_place.column(0);
        matches!(here.node.regime, Regime::Transforming(_))
            && self.progress(here.node.regime, &here.tangent) < 0.0
            && (0..3).all(|index| !here.node.active.holds(index) || per_load[index] <= 0.0)
    }

    /// The rate at which a direction takes the walk where it is meant to go.
    fn progress(&self, regime: Regime, direction: &Unknowns) -> f64 {
        let change = place_of(direction);
        self.heading
            * match regime {
                Regime::Held(_) => change[0],
                Regime::Transforming(_) => change.sum() - change[0],
            }
    }

    fn step_limit(&self, here: &Foothold) -> f64 {
        let limit = self.longest_step.min(LONGEST_STEP * here.node.point.deformation().max(1.0));
        match here.node.regime {
            Regime::Held(_) => limit,
            regime => limit.min(1.0 / (BRANCH_STEPS * self.progress(regime, &here.tangent).abs())),
        }
    }

    pub fn equilibrium(
        &self,
        point: &Point,
        regime: Regime,
        active: Active,
    ) -> Option<Equilibrium> {
        Some(Equilibrium::new(
            self.problem,
            point,
            self.problem.derivatives(point)?,
            regime,
            active,
        ))
    }

    /// The variants with which the line goes on from the last node, other than those it `came` with.
    /// Of several choices, the one with the most variants wins, so that tied ones share equally.
    fn choose_variants(&self, regime: Regime, came: Option<Active>) -> Option<Foothold> {
        let point = self.last().point;
        let derivatives = self.problem.derivatives(&point)?;
        let foothold = |active, sense: f64| {
            let equilibrium = Equilibrium::new(self.problem, &point, derivatives, regime, active);
            let tangent = equilibrium.tangent()?;
            let tangent = tangent * (sense * self.progress(regime, &tangent).signum());
            Some(Foothold { node: Node { point, regime, active }, equilibrium, tangent })
        };
        if regime == Regime::Held(0.0) {
            return foothold(Active::NONE, 1.0);
        }
        let possible = |active: &Active| {
            (0..3).all(|index| match active.holds(index) {
                true => {
                    point.forces[index] >= point.forces.max() - NEARLY_TIED
                        || point.fractions()[index] > PRESENT
                }
                false => point.fractions()[index] <= PRESENT,
            })
        };
        // A leg sets out forwards; after a change of variants the line may double back.
        let senses = if came.is_some() { &[1.0, -1.0][..] } else { &[1.0] };
        for step in TRIAL_STEPS {
            for &sense in senses {
                for active in Active::CHOICES.into_iter().filter(possible) {
                    let keeps_limits = |candidate: &Foothold| {
                        self.stride(candidate, step).is_some_and(|ahead| {
                            variant_limits(active).iter().all(|limit| limit.at(&ahead) >= -TIE)
                        })
                    };
                    if came != Some(active)
                        && let Some(chosen) = foothold(active, sense).filter(keeps_limits)
                    {
                        return Some(chosen);
                    }
                }
            }
        }
        None
    }

    /// The equilibrium one step along the tangent, if it lies close to it.
    fn stride(&self, here: &Foothold, step: f64) -> Option<Point> {
        let predicted = here.node.point.unknowns + here.tangent * step;
        let across = place_of(&here.tangent).normalize();
        let closing = Form::of_place(across).minus(across.dot(&place_of(&predicted)));
        let point = here.equilibrium.solve(self.problem, &closing, &predicted)?;
        ((point.unknowns - predicted).norm() <= 0.3 * step + 1e-7).then_some(point)
    }

    /// One step, or the part of it up to the first event. `None` asks for a shorter step.
    fn advance(
        &self,
        here: &Foothold,
        step: f64,
        until: Option<f64>,
    ) -> Option<(Foothold, Option<Event>)> {
        let Node { point: from, regime, active } = here.node;
        let mut point = self.stride(here, step)?;
        let limits = self.limits(&here.node, until);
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
        let equilibrium = self.equilibrium(&point, regime, active)?;
        let tangent = equilibrium.tangent()?;
        let alignment = tangent.dot(&here.tangent);
        let tangent = tangent * alignment.signum();
        let next = Foothold { node: Node { point, regime, active }, equilibrium, tangent };
        (alignment.abs() > 0.9).then_some((next, first.map(|(_, event)| event)))
    }

    /// What must stay positive for the walk to go on as it is, and what it means when it does not.
    fn limits(&self, node: &Node, until: Option<f64>) -> Vec<(Form, Event)> {
        let material = &self.problem.law.material;
        let mut limits = Vec::with_capacity(9);
        let mut stop = |form: Form, stop| limits.push((form, Event::Stop(stop)));
        match node.regime {
            Regime::Transforming(_) => {
                stop(Form::total_fraction().minus(1.0).times(-1.0), Stop::AllOmega);
            }
            Regime::Held(c) => {
                for index in (0..3).filter(|_| c < 1.0) {
                    stop(Form::force(index).minus(material.threshold).times(-1.0), Stop::Onset);
                }
                if c > 0.0 {
                    let reversal = Form::mean_force(node.active).minus(-material.reverse_threshold);
                    stop(reversal, Stop::Reversal);
                }
            }
        }
        let short_of = |scaled_load: f64| Form::load().minus(scaled_load).times(-self.heading);
        if let Some(until) = until {
            stop(short_of(until / self.problem.load_unit), Stop::Load);
        }
        if node.active != Active::NONE {
            limits.extend(variant_limits(node.active).map(|limit| (limit, Event::VariantChange)));
        }
        let landing = short_of(self.heading * self.furthest);
        if landing.at(&node.point) > 10.0 * TIE {
            limits.push((landing, Event::Landing));
        }
        limits
    }
}

/// No active variant has a negative fraction, and no idle one is ahead.
pub fn variant_limits(active: Active) -> [Form; 3] {
    [0, 1, 2].map(|n| if active.holds(n) { Form::fraction(n) } else { Form::lag(n, active) })
}
