//! Follows the line of equilibrium states by its arc length.
//!
//! Neither the load nor c need be monotonic along it. Every point is connected to the last, so a
//! root on another branch is never taken, and every change of variants is located exactly.

use super::equilibrium::{Active, Equilibrium, Form, Regime};
use super::foothold::{Foothold, Junction, STANDSTILL};
use super::problem::{Place, Point, Problem};
use crate::analytic::TIE;
use nalgebra::Vector3;

/// The steps in a whole transformation, at the least. Not whole, lest a step end on the finish.
pub const BRANCH_STEPS: f64 = 47.5;
/// Steps are lengths among the unknowns. This one grows with the deformation.
const LONGEST_STEP: f64 = 0.2;
const SHORTEST_STEP: f64 = 1e-8;
/// A limit that is touched now and broken within this step is met here.
const NEAR_STEP: f64 = 1e-5;
const MAX_STEPS: usize = 1500;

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
    /// The line has come back to a point that it passed before.
    Circled,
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
    /// See [`Junction::pull`].
    pull: Vector3<f64>,
}

impl<'p> Walk<'p> {
    pub fn new(problem: &'p Problem<'p>, origin: Point, heading: f64) -> Self {
        let first = Node { point: origin, regime: Regime::Held(origin.c()), active: Active::NONE };
        let furthest = heading * origin.scaled_load();
        Self {
            problem,
            heading,
            nodes: vec![first],
            furthest,
            longest_step: f64::INFINITY,
            pull: Vector3::zeros(),
        }
    }

    pub fn last(&self) -> &Node {
        &self.nodes[self.nodes.len() - 1]
    }

    /// Walks on in one regime until it ends, or the load passes `until`.
    pub fn follow(&mut self, regime: Regime, until: Option<f64>) -> Stop {
        let Some(mut here) = self.choose_variants(regime, None) else { return Stop::Stalled };
        let mut step = f64::INFINITY;
        let mut junctions: Vec<(Active, Place)> = Vec::new();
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
                self.furthest = self.furthest.max(self.heading * next.point.scaled_load());
                self.nodes.push(Node { point: next.point, regime, active: next.active });
            }
            (here, step) = (next, 2.0 * step);
            self.pull = here.pull().unwrap_or(self.pull);
            match event {
                _ if self.problem.is_overstrained(&here.point) => return Stop::Overstrained,
                Some(Event::Stop(stop)) => return stop,
                Some(Event::VariantChange) if self.is_back_at_alpha() => return Stop::AllAlpha,
                Some(Event::VariantChange) => {
                    let place = here.point.place();
                    if junctions
                        .iter()
                        .any(|(came, at)| *came == here.active && (at - place).norm() < TIE)
                    {
                        return Stop::Circled;
                    }
                    junctions.push((here.active, place));
                    let Some(changed) = self.choose_variants(regime, Some(here.active)) else {
                        break;
                    };
                    (here, step) = (changed, f64::INFINITY);
                }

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
        let pure = Equilibrium::at(self.problem, &node.point, Regime::Held(0.0), Active::NONE)
            .and_then(|alpha| {
                let solve = |form: Form| {
                    alpha.solve(self.problem, &form.minus(force), &node.point.unknowns)
                };
                let last_to_go = solve(Form::mean_force(node.active))?.forces.imax();
                solve(Form::force(last_to_go))
            });
        self.nodes.pop();
        self.nodes.push(Node { point: pure.unwrap_or(node.point), ..node });
        true
    }

    fn has_turned_back(&self, here: &Foothold) -> bool {
        let per_load = here.equilibrium.derivatives.forces_per_place.column(0);
        matches!(here.regime, Regime::Transforming(_))
            && self.heading * here.progress() < -STANDSTILL
            && (0..3).all(|index| !here.active.holds(index) || per_load[index] <= 0.0)
    }

    fn step_limit(&self, here: &Foothold) -> f64 {
        let limit = self.longest_step.min(LONGEST_STEP * here.point.deformation().max(1.0));
        match here.regime {
            Regime::Held(_) => limit,
            Regime::Transforming(_) => limit.min(1.0 / (BRANCH_STEPS * here.progress().abs())),
        }
    }

    fn choose_variants(&self, regime: Regime, came: Option<Active>) -> Option<Foothold> {
        let junction = Junction { regime, heading: self.heading, came, pull: self.pull };
        junction.way_on(self.problem, &self.last().point)
    }

    /// One step, or the part of it up to the first event. `None` asks for a shorter step.
    fn advance(
        &self,
        here: &Foothold,
        step: f64,
        until: Option<f64>,
    ) -> Option<(Foothold, Option<Event>)> {
        let Foothold { point: from, regime, active, .. } = *here;
        let mut point = here.stride(self.problem, step)?;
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
        let next = Foothold { point, regime, active, equilibrium, tangent };
        (alignment.abs() > 0.9).then_some((next, first.map(|(_, event)| event)))
    }

    /// What must stay positive for the walk to go on as it is, and what it means when it does not.
    fn limits(&self, here: &Foothold, until: Option<f64>) -> Vec<(Form, Event)> {
        let material = &self.problem.law.material;
        let mut limits = Vec::with_capacity(9);
        let mut stop = |form: Form, stop| limits.push((form, Event::Stop(stop)));
        match here.regime {
            Regime::Transforming(_) => {
                stop(Form::total_fraction().minus(1.0).times(-1.0), Stop::AllOmega);
            }
            Regime::Held(c) => {
                for index in (0..3).filter(|_| c < 1.0) {
                    stop(Form::force(index).minus(material.threshold).times(-1.0), Stop::Onset);
                }
                if c > 0.0 {
                    let reversal = Form::mean_force(here.active).minus(-material.reverse_threshold);
                    stop(reversal, Stop::Reversal);
                }
            }
        }
        let short_of = |scaled_load: f64| Form::load().minus(scaled_load).times(-self.heading);
        if let Some(until) = until {
            stop(short_of(until / self.problem.load_unit), Stop::Load);
        }
        if here.active != Active::NONE {
            limits.extend(here.active.limits().map(|limit| (limit, Event::VariantChange)));
        }
        let landing = short_of(self.heading * self.furthest);
        if landing.at(&here.point) > 10.0 * TIE {
            limits.push((landing, Event::Landing));
        }
        limits
    }
}
