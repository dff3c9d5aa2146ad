//! Which stretches of a curve a test can follow, and the jumps that it makes instead.

use super::continuation::Node;
use super::equilibrium::Regime;
use super::load_leg::LoadLeg;
use crate::model::{State, Variant};
use serde::Serialize;

/// Scaled loads that differ by less than this are the same.
const SAME_LOAD: f64 = 1e-9;
/// A segment shorter than this is too short to tell which way its load goes.
const SHORT_SEGMENT: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CurvePhase {
    Alpha,
    Transforming,
    /// Both phases, at a fixed c: unloading from part of the way.
    Mixture,
    Omega,
}

/// A run of points with the same phase, variants and stability.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stretch {
    pub phase: CurvePhase,
    /// The index of its first point, which is the last of the stretch before.
    pub first: usize,
    pub last: usize,
    /// Whether the load moves on along it, so that a test that controls the load can follow it.
    pub stable: bool,
    pub variants: Vec<Variant>,
}

/// What a test does where it cannot follow the curve: it keeps its load and changes its state.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Jump {
    pub from: State,
    /// Absent where the curve ends before it regains this load.
    #[cfg_attr(web, tsify(type = "State | null"))]
    pub to: Option<State>,
}

fn phase(node: &Node) -> CurvePhase {
    match node.regime {
        Regime::Transforming(_) => CurvePhase::Transforming,
        Regime::Held(c) if c <= 0.0 => CurvePhase::Alpha,
        Regime::Held(c) if c >= 1.0 => CurvePhase::Omega,
        Regime::Held(_) => CurvePhase::Mixture,
    }
}

pub fn stretches(leg: &LoadLeg) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    for (first, ends) in leg.nodes.windows(2).enumerate() {
        let (from, to) = (&ends[0].point, &ends[1].point);
        let stable = match (to.unknowns - from.unknowns).norm() < SHORT_SEGMENT {
            true => stretches.last().is_none_or(|before| before.stable),
            false => leg.sense * (to.scaled_load() - from.scaled_load()) > SAME_LOAD,
        };
        let (phase, variants) = (phase(&ends[1]), ends[1].active.variants());
        match stretches.last_mut() {
            Some(run) if (run.phase, run.stable, &run.variants) == (phase, stable, &variants) => {
                run.last += 1;
            }
            _ => stretches.push(Stretch { phase, first, last: first + 1, stable, variants }),
        }
    }
    stretches
}

/// `states` are those of the leg's nodes, and `runaway` that of its jump target.
pub fn jumps(
    leg: &LoadLeg,
    stretches: &[Stretch],
    states: &[State],
    runaway: Option<State>,
) -> Vec<Jump> {
    let advance = |n: usize| leg.sense * leg.nodes[n].point.scaled_load();
    let leaves_stably =
        |n| !stretches.iter().any(|run| !run.stable && (run.first..run.last).contains(&n));
    let mut jumps = Vec::new();
    let mut from = 0;
    while from < states.len() {
        let at_runaway = from + 1 == states.len() && runaway.is_some();
        if at_runaway || !leaves_stably(from) {
            let regained = |&n: &usize| advance(n) >= advance(from) - SAME_LOAD && leaves_stably(n);
            let to = (from + 1..states.len()).find(regained);
            jumps.push(Jump { from: states[from], to: to.map(|n| states[n]).or(runaway) });
            from = to.unwrap_or(states.len());
        }
        from += 1;
    }
    jumps
}
