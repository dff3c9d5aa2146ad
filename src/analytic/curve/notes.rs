//! What a curve says in words: why it has no start or finish, and what else a reader should know.

use super::continuation::Termination;
use super::load_leg::{LoadLeg, MissingEvent};
use super::problem::{ELASTIC_LIMIT, Problem};

pub const NOTHING_TO_REVERSE: &str = "No ω has formed, so unloading retraces the elastic line.";
pub const NO_FINISH_TO_REVERSE: &str =
    "Loading has no equilibrium path to full ω, so no unloading is drawn.";
pub const VARIANT_THRESHOLD_IGNORED: &str = "A curve keeps the variants in equilibrium, so it takes the \
    threshold between them, k_MM, as 0. The simulator uses the threshold that is set.";

/// Four significant digits.
fn short(value: f64) -> String {
    if value.abs() < 1e-10 {
        return "0".into();
    }
    let decimals = 3.0 - value.abs().log10().floor();
    format!("{value:.0$}", decimals.clamp(0.0, 12.0) as usize).replace('-', "−")
}

/// Why a continuation could go no further.
fn obstacle(stop: Termination) -> String {
    match stop {
        Termination::Overstrained => format!(
            "the elastic strain passes {:.0}%, beyond the reach of a linear elastic law",
            100.0 * ELASTIC_LIMIT
        ),
        Termination::Onset => "the driving force rises to its threshold".into(),
        Termination::Reversal => {
            "the driving force falls to the reverse threshold, and ω would turn back into α".into()
        }
        _ => "no neighbouring equilibrium is found".into(),
    }
}

pub fn preload_failure(stop: Termination) -> String {
    match stop {
        Termination::Onset => {
            "No start on this path: α already transforms before any load is applied. \
            Lower the preload, or raise the hydrostatic onset."
                .into()
        }
        stop => format!("No curve: while the preload is applied, {}.", obstacle(stop)),
    }
}

/// Why the leg has no start or no finish.
pub fn missing_event(problem: &Problem, leg: &LoadLeg) -> Option<String> {
    let last = leg.nodes.last()?.point;
    let (load, c) = (short(problem.load(&last)), last.c());
    Some(match leg.missing_event? {
        MissingEvent::NoStart(Termination::Load, _) => {
            format!(
                "No start: the curve is cut at the last load of {load}, where α is still elastic."
            )
        }
        MissingEvent::NoStart(stop, last_load) if leg.sense > 0.0 => format!(
            "No start: this path brings no variant's driving force up to its threshold. It \
             was followed to a load of {}, where {}.",
            short(last_load),
            obstacle(stop)
        ),
        MissingEvent::NoStart(..) => {
            "No reverse start: ω stays on unloading, and under a reversed \
            load too, because the leading variant's driving force never falls to the reverse \
            threshold."
                .into()
        }
        MissingEvent::NoFinish(Termination::Load) => {
            format!(
                "No finish: the curve is cut at the last load of {load}, where the ω fraction is {c:.3}."
            )
        }
        MissingEvent::NoFinish(Termination::TurnedBack) => format!(
            "No finish: the branch turns back near c = {c:.2}, at a load of {load}. Beyond it the \
             load no longer drives the transformation on."
        ),
        MissingEvent::NoFinish(stop) => {
            format!(
                "No finish: at an ω fraction of {c:.2} and a load of {load}, {}.",
                obstacle(stop)
            )
        }
        MissingEvent::Runaway => format!(
            "No finish in equilibrium: the branch turns back near c = {c:.2}. Beyond it no load on \
             this path holds the transformation, so a real test jumps to pure {}.",
            if leg.sense > 0.0 { "ω" } else { "α" }
        ),
    })
}

pub fn remarks(problem: &Problem, leg: &LoadLeg) -> Vec<String> {
    let load = |node: usize| problem.load(&leg.nodes[node].point);
    let what = if leg.sense > 0.0 { "Loading" } else { "Unloading" };
    let interruption = leg.interruption.map(|stop| {
        let end = short(load(leg.nodes.len() - 1));
        format!("{what} is drawn only to a load of {end}: there {}.", obstacle(stop))
    });
    let reversed = leg.start.map(load).filter(|load| *load < 0.0).map(|load| {
        format!(
            "ω survives unloading. It turns back only under a reversed load of {}.",
            short(load)
        )
    });
    interruption.into_iter().chain(reversed).collect()
}
