//! One leg of a load path, loading or unloading: elastic, then transforming, then elastic again.

use super::continuation::{BRANCH_STEPS, Continuation, Node, Termination};
use super::equilibrium::{ActiveSet, AffineForm, Equilibrium, Regime};
use super::problem::{Point, Problem, Unknowns};
use crate::analytic::TIE;
use crate::model::{Control, Law, LoadPath, Shape, tensor};

/// How far a curve goes past its jump or finish, as a share of the loads it has spanned.
const OVERSHOOT: f64 = 0.15;
/// A branch that ends early is traced again in shorter steps if it has fewer points than this.
const LEAST_BRANCH_POINTS: usize = 43;
const REFINEMENTS: usize = 3;

/// Why there is no start or no finish.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MissingEvent {
    /// Why the search for a start ended, and at which load.
    NoStart(Termination, f64),
    NoFinish(Termination),
    /// The branch turns back, and past it the transformation runs on by itself.
    Runaway,
}

pub struct LoadLeg {
    /// 1 for loading and −1 for unloading.
    pub sense: f64,
    pub nodes: Vec<Node>,
    pub start: Option<usize>,
    pub finish: Option<usize>,
    pub missing_event: Option<MissingEvent>,
    /// Why the last elastic part ended, if it did not reach its load.
    pub interruption: Option<Termination>,
    /// The pure phase in which a runaway transformation ends.
    pub jump_target: Option<Point>,
}

/// The path's problem and its state at zero load, or what stopped the preload.
pub fn preloaded<'l>(
    law: &'l Law,
    shape: Shape,
    path: &LoadPath,
) -> Result<(Problem<'l>, Point), Termination> {
    let mut origin = Unknowns::zeros();
    if path.preload.amax() > TIE {
        let controls = tensor::voigt(&path.preload).map(Control::Stress);
        let (ramp, unloaded) = Problem::new(law, shape, controls, &origin);
        let mut continuation = Continuation::new(&ramp, unloaded, 1.0);
        match continuation.follow(Regime::Held(0.0), Some(1.0)) {
            Termination::Load => origin = continuation.last().point.unknowns,
            stop => return Err(stop),
        }
    }
    let (problem, first) = Problem::new(law, shape, path.controls, &origin);
    if first.forces.max() > law.material.threshold + TIE {
        return Err(Termination::Onset);
    }
    Ok((problem, first))
}

impl LoadLeg {
    pub fn loading(problem: &Problem, origin: Point, until: Option<f64>) -> Self {
        let mut leg = Self::traced(problem, origin, 1.0, until);
        if leg.start.is_none() && until.is_none() {
            // The search went far beyond the strains that are of interest.
            let shown = |node: &&Node| node.point.scaled_load() <= 1.0;
            leg.nodes.truncate(leg.nodes.iter().take_while(shown).count().max(2));
        }
        leg
    }

    /// Goes past zero load only if the reverse transformation needs that.
    pub fn unloading(problem: &Problem, origin: Point) -> Self {
        let mut leg = Self::traced(problem, origin, -1.0, None);
        if leg.start.is_none() {
            let mut continuation = Continuation::new(problem, origin, -1.0);
            continuation.follow(held(&origin), Some(0.0));
            leg.nodes = continuation.nodes;
        }
        leg
    }

    fn traced(problem: &Problem, origin: Point, sense: f64, until: Option<f64>) -> Self {
        let material = &problem.law.material;
        let (begins, force, ends, last_c) = match sense > 0.0 {
            true => (Termination::Onset, material.threshold, Termination::AllOmega, 1.0),
            false => {
                (Termination::Reversal, -material.reverse_threshold, Termination::AllAlpha, 0.0)
            }
        };
        let mut leg = Self {
            sense,
            nodes: Vec::new(),
            start: None,
            finish: None,
            missing_event: None,
            interruption: None,
            jump_target: None,
        };
        let mut continuation = Continuation::new(problem, origin, sense);
        let stop = continuation.follow(held(&origin), until);
        if stop != begins {
            let missing_event =
                Some(MissingEvent::NoStart(stop, problem.load(&continuation.last().point)));
            return Self { nodes: continuation.nodes, missing_event, ..leg };
        }
        let start = continuation.nodes.len() - 1;
        leg.start = Some(start);

        let mut branch = Branch::trace(continuation.clone(), force, sense, until);
        for _ in 0..REFINEMENTS {
            if branch.continuation.nodes.len() - start < LEAST_BRANCH_POINTS && branch.length > 1e-6
            {
                continuation.longest_step = branch.length / BRANCH_STEPS;
                branch = Branch::trace(continuation.clone(), force, sense, until);
            }
        }
        let Branch { mut continuation, stop, load_retreats, .. } = branch;
        continuation.longest_step = f64::INFINITY;
        if stop != ends {
            if stop == Termination::TurnedBack && load_retreats {
                leg.jump_target = runaway_end(problem, &continuation.nodes, sense, last_c, force);
            }
            let missing_event = match leg.jump_target {
                Some(_) => MissingEvent::Runaway,
                None => MissingEvent::NoFinish(stop),
            };
            return Self { nodes: continuation.nodes, missing_event: Some(missing_event), ..leg };
        }
        leg.finish = Some(continuation.nodes.len() - 1);

        let nearest = continuation.nodes.iter().map(|node| sense * node.point.scaled_load());
        let span = continuation.furthest - nearest.fold(f64::INFINITY, f64::min);
        let beyond =
            sense * (continuation.furthest + OVERSHOOT * span.max(0.1)) * problem.load_unit;
        let end =
            if sense < 0.0 && continuation.furthest < 0.0 { 0.0 } else { until.unwrap_or(beyond) };
        let stop = continuation.follow(Regime::Held(last_c), Some(end));
        Self {
            nodes: continuation.nodes,
            interruption: (stop != Termination::Load).then_some(stop),
            ..leg
        }
    }
}

/// The regime in which a state keeps its ω.
fn held(point: &Point) -> Regime {
    let c = point.c();
    Regime::Held(if (c - c.round()).abs() < TIE { c.round().abs() } else { c })
}

/// A continuation to the end of its transformation, or to the furthest c that it reaches.
struct Branch<'p> {
    continuation: Continuation<'p>,
    stop: Termination,
    length: f64,
    /// Whether the load had fallen back from its furthest when the continuation ended.
    load_retreats: bool,
}

impl<'p> Branch<'p> {
    fn trace(
        mut continuation: Continuation<'p>,
        force: f64,
        sense: f64,
        until: Option<f64>,
    ) -> Self {
        let start = continuation.nodes.len() - 1;
        let mut stop = continuation.follow(Regime::Transforming(force), until);
        let load_retreats =
            sense * continuation.last().point.scaled_load() < continuation.furthest - TIE;
        let progress = |n: usize| sense * continuation.nodes[n].point.c();
        let further = |best, n| if progress(n) > progress(best) + TIE { n } else { best };
        let furthest = (start..continuation.nodes.len()).fold(start, further);
        let fell_back = progress(continuation.nodes.len() - 1) < progress(furthest) - 10.0 * TIE;
        if stop == Termination::Circled || (fell_back && stop != Termination::Load) {
            stop = Termination::TurnedBack;
        }
        if stop == Termination::TurnedBack {
            // Variants that exchange while the load falls back give states that no test
            // reaches, so those nodes are dropped.
            let is_admissible = |&n: &usize| {
                let change = (continuation.nodes[n].point.reduced()
                    - continuation.nodes[n - 1].point.reduced())
                    * sense;
                change[0] > 0.0 || change.iter().skip(1).all(|growth| *growth > -TIE)
            };
            let last = (start + 1..=furthest).rev().find(is_admissible).unwrap_or(start);
            continuation.nodes.truncate(last + 1);
        }
        let segments = continuation.nodes[start..].windows(2);
        let length = segments.map(|ends| (ends[1].point.unknowns - ends[0].point.unknowns).norm());
        Self { length: length.sum(), continuation, stop, load_retreats }
    }
}

/// The pure phase at the furthest load of `nodes`, if it is in equilibrium there.
fn runaway_end(problem: &Problem, nodes: &[Node], sense: f64, c: f64, force: f64) -> Option<Point> {
    let advance = |node: &&Node| sense * node.point.scaled_load();
    let peak = nodes.iter().max_by(|a, b| advance(a).total_cmp(&advance(b)))?.point;
    let same_load = AffineForm::load().minus(peak.scaled_load());
    let relax = |active: ActiveSet| {
        let mut guess = peak.unknowns;
        for index in 0..3 {
            guess[7 + index] = if active.holds(index) { c / active.count() as f64 } else { 0.0 };
        }
        let mut point = problem.point(&guess);
        // The guess is far from equilibrium, so which variants are tied shows only in a
        // second solution, linearised at the first.
        for _ in 0..2 {
            let equilibrium = Equilibrium::at(problem, &point, Regime::Held(c), active)?;
            point = equilibrium.solve(problem, &same_load, &point.unknowns)?;
        }
        let admissible = c == 0.0 || active.limits().iter().all(|limit| limit.at(&point) > TIE);
        let stays = sense * (point.forces.max() - force) >= 0.0;
        (admissible && stays && !problem.is_overstrained(&point)).then_some(point)
    };
    if c == 0.0 {
        relax(ActiveSet::NONE)
    } else {
        ActiveSet::CHOICES.into_iter().rev().find_map(relax)
    }
}
