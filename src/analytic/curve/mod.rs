//! The equilibrium curve of a homogeneous crystal under any mix of stress and strain control.
//!
//! The paper solves five loadings in closed form (§5). This solves any path numerically.

mod active_set;
mod continuation;
mod equilibrium;
mod load_leg;
mod notes;
mod problem;
mod response;
mod stability;
mod tangent;

pub(super) use problem::ELASTIC_LIMIT;
pub use response::{BranchLine, PathResponse, ResponseKind, ResponseStage};
pub use stability::{CurvePhase, Jump, Stretch};

use crate::model::{DrivenPair, Law, LoadPath, ModuliRule, Shape, State, StrainMeasure};
use continuation::{Continuation, Termination};
use equilibrium::Regime;
use load_leg::{LoadLeg, MissingEvent, preloaded};
use problem::Problem;
use serde::Serialize;

/// Loading or unloading.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CurveLeg {
    #[cfg_attr(web, tsify(type = "State | null"))]
    pub start: Option<State>,
    #[cfg_attr(web, tsify(type = "State | null"))]
    pub finish: Option<State>,
    /// Why there is no start or no finish.
    #[cfg_attr(web, tsify(type = "string | null"))]
    pub note: Option<String>,
    /// Equilibrium states, each connected to the one before.
    pub points: Vec<State>,
    pub stretches: Vec<Stretch>,
    pub jumps: Vec<Jump>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Curve {
    #[serde(flatten)]
    pub loading: CurveLeg,
    /// Unloading from the last point.
    pub reverse: CurveLeg,
    /// What the load is.
    #[cfg_attr(web, tsify(type = "\"strain\" | \"stress\""))]
    pub control: &'static str,
    /// The driven stress and strain: a component such as "11"; "volume" for the pressure and the
    /// volume strain; or "path" for the projections on the unit tensor that the path imposes.
    pub driven: &'static str,
    #[cfg_attr(web, tsify(type = "PathResponse | null"))]
    pub response: Option<PathResponse>,
    /// The loading branch as straight lines: only at small strain with the moduli of α.
    pub closed_form: Vec<BranchLine>,
    pub remarks: Vec<String>,
}

/// The load at which a homogeneous crystal starts to transform; 0 if the preload alone does it.
pub fn start_load(law: &Law, path: &LoadPath) -> Option<f64> {
    start_load_of(Shape::Cube, law, path)
}

pub(crate) fn start_load_of(shape: Shape, law: &Law, path: &LoadPath) -> Option<f64> {
    match start(shape, law, path) {
        Ok(state) => Some(state.load),
        Err(by_preload) => by_preload.then_some(0.0),
    }
}

/// The state of α in which it starts. The error says whether the preload alone starts it.
pub(super) fn start(shape: Shape, law: &Law, path: &LoadPath) -> Result<State, bool> {
    let (problem, origin) =
        preloaded(law, shape, path).map_err(|stop| stop == Termination::Onset)?;
    let mut continuation = Continuation::new(&problem, origin, 1.0);
    match continuation.follow(Regime::Held(0.0), None) {
        Termination::Onset => Ok(problem.state(&continuation.last().point)),
        _ => Err(false),
    }
}

/// Loads to `until`, or a little into elastic ω, and unloads.
pub fn curve(law: &Law, path: &LoadPath, until: Option<f64>) -> Curve {
    curve_of(Shape::Cube, law, path, DrivenPair::of(path), until)
}

/// The path is said to harden or soften in the stress and the strain of `pair`.
pub(crate) fn curve_of(
    shape: Shape,
    law: &Law,
    path: &LoadPath,
    pair: DrivenPair,
    until: Option<f64>,
) -> Curve {
    let mut curve = Curve {
        loading: CurveLeg::default(),
        reverse: CurveLeg::default(),
        control: pair.control,
        driven: pair.name,
        response: None,
        closed_form: Vec::new(),
        remarks: Vec::new(),
    };
    if law.material.variant_threshold > 0.0 {
        curve.remarks.push(notes::VARIANT_THRESHOLD_IGNORED.into());
    }
    let (problem, origin) = match preloaded(law, shape, path) {
        Ok(preloaded) => preloaded,
        Err(stop) => {
            curve.loading.note = Some(notes::preload_failure(stop));
            curve.reverse.note.clone_from(&curve.loading.note);
            return curve;
        }
    };

    let loading = LoadLeg::loading(&problem, origin, until);
    curve.loading = CurveLeg::of(&problem, &loading);
    curve.remarks.extend(notes::remarks(&problem, &loading));
    let CurveLeg { points, stretches, .. } = &curve.loading;
    curve.response = response::response(&problem, &loading, points, &pair);
    if (law.options.strain, law.options.moduli) == (StrainMeasure::Small, ModuliRule::Alpha) {
        curve.closed_form = response::lines(stretches, points, &pair);
    }

    let end = loading.nodes[loading.nodes.len() - 1].point;
    curve.reverse = match loading.missing_event {
        Some(MissingEvent::NoStart(..)) => {
            let nodes = loading.nodes.into_iter().rev().collect();
            let retraced = CurveLeg::of(&problem, &LoadLeg { sense: -1.0, nodes, ..loading });
            CurveLeg { note: Some(notes::NOTHING_TO_REVERSE.into()), ..retraced }
        }
        None | Some(MissingEvent::NoFinish(Termination::Load)) => {
            let unloading = LoadLeg::unloading(&problem, end);
            curve.remarks.extend(notes::remarks(&problem, &unloading));
            CurveLeg::of(&problem, &unloading)
        }
        Some(_) => CurveLeg { note: Some(notes::NO_FINISH_TO_REVERSE.into()), ..curve.reverse },
    };
    curve
}

impl CurveLeg {
    fn of(problem: &Problem, leg: &LoadLeg) -> Self {
        let points: Vec<State> = leg.nodes.iter().map(|n| problem.state(&n.point)).collect();
        let stretches = stability::stretches(leg);
        let runaway = leg.jump_target.map(|point| problem.state(&point));
        Self {
            start: leg.start.map(|node| points[node]),
            finish: leg.finish.map(|node| points[node]),
            note: notes::missing_event(problem, leg),
            jumps: stability::jumps(leg, &stretches, &points, runaway),
            stretches,
            points,
        }
    }
}
