//! One passage along a load path, up or down: an elastic leg, the transformation, an elastic leg.

use super::equilibrium::{Active, Equilibrium, Form, Regime};
use super::problem::{Point, Problem, Unknowns};
use super::walk::{BRANCH_STEPS, Node, Stop, Walk};
use crate::analytic::TIE;
use crate::model::{Control, Law, LoadPath, tensor};

/// How far a curve goes past its jump or finish, as a share of the loads it has spanned.
const OVERSHOOT: f64 = 0.15;
/// A branch that ends early is walked again in shorter steps if it has fewer points than this.
const LEAST_BRANCH_POINTS: usize = 43;
const REFINEMENTS: usize = 3;

/// Why there is no start or no finish.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortfall {
    /// The search for a start ended so, at this load.
    NoStart(Stop, f64),
    NoFinish(Stop),
    /// The branch turns back, and past it the transformation runs on by itself.
    Runaway,
}

pub struct Passage {
    /// 1 for loading and −1 for unloading.
    pub heading: f64,
    pub nodes: Vec<Node>,
    pub start: Option<usize>,
    pub finish: Option<usize>,
    pub shortfall: Option<Shortfall>,
    /// How the last elastic leg ended, if it did not reach its load.
    pub interruption: Option<Stop>,
    /// Where a runaway ends.
    pub landing: Option<Point>,
}

/// The path's problem and its state at zero load, or what stopped the preload.
pub fn preloaded<'l>(law: &'l Law, path: &LoadPath) -> Result<(Problem<'l>, Point), Stop> {
    let mut origin = Unknowns::zeros();
    if path.preload.amax() > TIE {
        let controls = tensor::voigt(&path.preload).map(Control::Stress);
        let (ramp, unloaded) = Problem::new(law, controls, &origin);
        let mut walk = Walk::new(&ramp, unloaded, 1.0);
        match walk.follow(Regime::Held(0.0), Some(1.0)) {
            Stop::Load => origin = walk.last().point.unknowns,
            stop => return Err(stop),
        }
    }
    let (problem, first) = Problem::new(law, path.controls, &origin);
    if first.forces.max() > law.material.threshold + TIE {
        return Err(Stop::Onset);
    }
    Ok((problem, first))
}

impl Passage {
    pub fn loading(problem: &Problem, origin: Point, until: Option<f64>) -> Self {
        let mut passage = Self::walked(problem, origin, 1.0, until);
        if passage.start.is_none() && until.is_none() {
            // The search went far beyond the strains that are of interest.
            let shown = |node: &&Node| node.point.scaled_load() <= 1.0;
            passage.nodes.truncate(passage.nodes.iter().take_while(shown).count().max(2));
        }
        passage
    }

    /// Past zero load only if the reverse transformation needs that.
    pub fn unloading(problem: &Problem, origin: Point) -> Self {
        let mut passage = Self::walked(problem, origin, -1.0, None);
        if passage.start.is_none() {
            let mut walk = Walk::new(problem, origin, -1.0);
            walk.follow(held(&origin), Some(0.0));
            passage.nodes = walk.nodes;
        }
        passage
    }

    fn walked(problem: &Problem, origin: Point, heading: f64, until: Option<f64>) -> Self {
        let material = &problem.law.material;
        let (begins, force, ends, last_c) = match heading > 0.0 {
            true => (Stop::Onset, material.threshold, Stop::AllOmega, 1.0),
            false => (Stop::Reversal, -material.reverse_threshold, Stop::AllAlpha, 0.0),
        };
        let mut passage = Self {
            heading,
            nodes: Vec::new(),
            start: None,
            finish: None,
            shortfall: None,
            interruption: None,
            landing: None,
        };
        let mut walk = Walk::new(problem, origin, heading);
        let stop = walk.follow(held(&origin), until);
        if stop != begins {
            let shortfall = Some(Shortfall::NoStart(stop, problem.load(&walk.last().point)));
            return Self { nodes: walk.nodes, shortfall, ..passage };
        }
        let start = walk.nodes.len() - 1;
        passage.start = Some(start);

        let mut branch = Branch::walk(walk.clone(), force, heading, until);
        for _ in 0..REFINEMENTS {
            if branch.walk.nodes.len() - start < LEAST_BRANCH_POINTS && branch.length > 1e-6 {
                walk.longest_step = branch.length / BRANCH_STEPS;
                branch = Branch::walk(walk.clone(), force, heading, until);
            }
        }
        let Branch { mut walk, stop, load_retreats, .. } = branch;
        walk.longest_step = f64::INFINITY;
        if stop != ends {
            if stop == Stop::TurnedBack && load_retreats {
                passage.landing = runaway_landing(problem, &walk.nodes, heading, last_c, force);
            }
            let shortfall = match passage.landing {
                Some(_) => Shortfall::Runaway,
                None => Shortfall::NoFinish(stop),
            };
            return Self { nodes: walk.nodes, shortfall: Some(shortfall), ..passage };
        }
        passage.finish = Some(walk.nodes.len() - 1);

        let nearest = walk.nodes.iter().map(|node| heading * node.point.scaled_load());
        let span = walk.furthest - nearest.fold(f64::INFINITY, f64::min);
        let beyond = heading * (walk.furthest + OVERSHOOT * span.max(0.1)) * problem.load_unit;
        let end = if heading < 0.0 && walk.furthest < 0.0 { 0.0 } else { until.unwrap_or(beyond) };
        let stop = walk.follow(Regime::Held(last_c), Some(end));
        Self { nodes: walk.nodes, interruption: (stop != Stop::Load).then_some(stop), ..passage }
    }
}

/// The regime in which a state keeps its ω.
fn held(point: &Point) -> Regime {
    let c = point.c();
    Regime::Held(if (c - c.round()).abs() < TIE { c.round().abs() } else { c })
}

/// A walk to the end of its transformation, or to the furthest c that it reaches.
struct Branch<'p> {
    walk: Walk<'p>,
    stop: Stop,
    length: f64,
    /// Whether the load had fallen back from its furthest when the walk stopped.
    load_retreats: bool,
}

impl<'p> Branch<'p> {
    fn walk(mut walk: Walk<'p>, force: f64, heading: f64, until: Option<f64>) -> Self {
        let start = walk.nodes.len() - 1;
        let mut stop = walk.follow(Regime::Transforming(force), until);
        let load_retreats = heading * walk.last().point.scaled_load() < walk.furthest - TIE;
        let progress = |n: usize| heading * walk.nodes[n].point.c();
        let further = |best, n| if progress(n) > progress(best) + TIE { n } else { best };
        let furthest = (start..walk.nodes.len()).fold(start, further);
        let fell_back = progress(walk.nodes.len() - 1) < progress(furthest) - 10.0 * TIE;
        if stop == Stop::Circled || (fell_back && stop != Stop::Load) {
            stop = Stop::TurnedBack;
        }
        if stop == Stop::TurnedBack {
            // Variants that exchange while the load falls back lead nowhere that a test could go.
            let leads_on = |&n: &usize| {
                let change =
                    (walk.nodes[n].point.place() - walk.nodes[n - 1].point.place()) * heading;
                change[0] > 0.0 || change.iter().skip(1).all(|growth| *growth > -TIE)
            };
            let last = (start + 1..=furthest).rev().find(leads_on).unwrap_or(start);
            walk.nodes.truncate(last + 1);
        }
        let segments = walk.nodes[start..].windows(2);
        let length = segments.map(|ends| (ends[1].point.unknowns - ends[0].point.unknowns).norm());
        Self { length: length.sum(), walk, stop, load_retreats }
    }
}

/// The pure phase at the furthest load of `nodes`, if it is in equilibrium there.
fn runaway_landing(
    problem: &Problem,
    nodes: &[Node],
    heading: f64,
    c: f64,
    force: f64,
) -> Option<Point> {
    let reach = |node: &&Node| heading * node.point.scaled_load();
    let peak = nodes.iter().max_by(|a, b| reach(a).total_cmp(&reach(b)))?.point;
    let same_load = Form::load().minus(peak.scaled_load());
    let settle = |active: Active| {
        let mut guess = peak.unknowns;
        for index in 0..3 {
            guess[7 + index] = if active.holds(index) { c / active.count() as f64 } else { 0.0 };
        }
        let mut point = problem.point(&guess);
        // The guess is far from equilibrium, so which variants are tied shows only the second time.
        for _ in 0..2 {
            let equilibrium = Equilibrium::at(problem, &point, Regime::Held(c), active)?;
            point = equilibrium.solve(problem, &same_load, &point.unknowns)?;
        }
        let settled = c == 0.0 || active.limits().iter().all(|limit| limit.at(&point) > TIE);
        let stays = heading * (point.forces.max() - force) >= 0.0;
        (settled && stays && !problem.is_overstrained(&point)).then_some(point)
    };
    if c == 0.0 { settle(Active::NONE) } else { Active::CHOICES.into_iter().rev().find_map(settle) }
}
