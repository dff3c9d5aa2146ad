//! The way on from a point of the equilibrium line, and the choice of it where variants change.

use super::equilibrium::{Active, Equilibrium, Form, Regime};
use super::problem::{Point, Problem, Unknowns, place_of};
use crate::analytic::TIE;
use nalgebra::Vector3;

/// A rate along the line below this is zero but for the error of the finite differences.
pub const STANDSTILL: f64 = 1e-6;
/// Steps by which a choice of variants is tried out.
const TRIAL_STEPS: [f64; 4] = [1e-3, 1e-5, 1e-7, 1e-9];
/// A variant counts as present above this fraction, and may join within this many GPa of the lead.
const PRESENT: f64 = 1e-8;
const NEARLY_TIED: f64 = 1e-7;

#[derive(Clone, Copy)]
pub struct Foothold {
    pub point: Point,
    pub regime: Regime,
    pub active: Active,
    pub equilibrium: Equilibrium,
    /// The unit direction of travel.
    pub tangent: Unknowns,
}

impl Foothold {
    /// The rate of the load where c is held, and otherwise that of c.
    pub fn progress(&self) -> f64 {
        match self.regime {
            Regime::Held(_) => self.tangent[6],
            Regime::Transforming(_) => self.fraction_rates().sum(),
        }
    }

    /// How fast each variant gains on the others, unless none does.
    pub fn pull(&self) -> Option<Vector3<f64>> {
        let rates = self.equilibrium.derivatives.forces_per_place * place_of(&self.tangent);
        Some(rates.add_scalar(-rates.mean())).filter(|gains| gains.norm() > STANDSTILL)
    }

    fn fraction_rates(&self) -> Vector3<f64> {
        self.tangent.fixed_rows::<3>(7).into_owned()
    }

    /// The equilibrium one step along the tangent, if it lies close to it.
    pub fn stride(&self, problem: &Problem, step: f64) -> Option<Point> {
        let predicted = self.point.unknowns + self.tangent * step;
        let across = place_of(&self.tangent).normalize();
        let closing = Form::of_place(across).minus(across.dot(&place_of(&predicted)));
        let point = self.equilibrium.solve(problem, &closing, &predicted)?;
        ((point.unknowns - predicted).norm() <= 0.3 * step + 1e-7).then_some(point)
    }

    /// Whether a step keeps every fraction positive, no idle variant ahead and no new one behind.
    fn leads_on(&self, problem: &Problem, step: f64) -> bool {
        self.stride(problem, step).is_some_and(|ahead| {
            let joins = |&n: &usize| self.active.holds(n) && self.point.fractions()[n] <= PRESENT;
            self.active.limits().iter().all(|limit| limit.at(&ahead) >= -TIE)
                && (0..3).filter(joins).all(|n| Form::lag(n, self.active).at(&ahead) <= 2.0 * TIE)
        })
    }
}

/// Kinds of way on, from the most wanted to the least.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Forwards,
    /// Neither forwards nor back: variants exchange, towards those that were gaining.
    Exchange,
    Back,
    ExchangeBack,
}

/// A point at which the active variants are to be chosen.
pub struct Junction {
    pub regime: Regime,
    /// 1 for loading and −1 for unloading.
    pub heading: f64,
    /// The variants with which the line arrived, unless a leg begins here.
    pub came: Option<Active>,
    /// The latest [`Foothold::pull`]. Where all three variants tie at one stress, every mixture of
    /// them is in equilibrium, and this keeps the walk from going round in circles.
    pub pull: Vector3<f64>,
}

impl Junction {
    /// Of equally good ways, the one with the most variants wins, so that tied ones share equally.
    pub fn way_on(&self, problem: &Problem, point: &Point) -> Option<Foothold> {
        let derivatives = problem.derivatives(point)?;
        let both_senses = |active| {
            let equilibrium = Equilibrium::new(problem, point, derivatives, self.regime, active);
            let tangents =
                equilibrium.tangent().into_iter().flat_map(|tangent| [tangent, -tangent]);
            let (point, regime) = (*point, self.regime);
            tangents.map(move |tangent| Foothold { point, regime, active, equilibrium, tangent })
        };
        if self.regime == Regime::Held(0.0) {
            return both_senses(Active::NONE).find(|way| self.heading * way.progress() > 0.0);
        }
        let possible = |active: &Active| {
            let fits = |n: usize| match (active.holds(n), point.fractions()[n] > PRESENT) {
                (true, false) => point.forces[n] >= point.forces.max() - NEARLY_TIED,
                (holds, present) => holds == present,
            };
            self.came != Some(*active) && (0..3).all(fits)
        };
        let candidates: Vec<Foothold> =
            Active::CHOICES.into_iter().filter(possible).flat_map(both_senses).collect();
        // A leg never sets out backwards, but after a change of variants the line may double back.
        let ways = [Way::Forwards, Way::Exchange, Way::Back, Way::ExchangeBack];
        let ways = if self.came.is_some() { &ways[..] } else { &ways[..2] };
        TRIAL_STEPS.into_iter().find_map(|step| {
            ways.iter().find_map(|&way| {
                let serves = |c: &&Foothold| self.way(c) == way && c.leads_on(problem, step);
                candidates.iter().find(serves).copied()
            })
        })
    }

    fn way(&self, candidate: &Foothold) -> Way {
        match self.heading * candidate.progress() {
            progress if progress > STANDSTILL => Way::Forwards,
            progress if progress < -STANDSTILL => Way::Back,
            _ if self.pull.dot(&candidate.fraction_rates()) >= 0.0 => Way::Exchange,
            _ => Way::ExchangeBack,
        }
    }
}
