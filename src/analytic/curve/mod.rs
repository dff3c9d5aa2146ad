//! The equilibrium curve of a homogeneous crystal under any mix of stress and strain control.

mod equilibrium;
mod foothold;
mod notes;
mod passage;
mod problem;
mod response;
mod stability;
mod walk;

pub use response::{BranchLine, PathResponse, ResponseKind, ResponseStage};
pub use stability::{CurvePhase, Jump, Stretch};

use crate::model::{Law, LoadPath, Moduli, State, StrainMeasure};
use equilibrium::Regime;
use passage::{Passage, Shortfall, preloaded};
use problem::Problem;
use response::DrivenPair;
use serde::Serialize;
use walk::{Stop, Walk};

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
    let (problem, origin) = match preloaded(law, path) {
        Ok(preloaded) => preloaded,
        Err(stop) => return (stop == Stop::Onset).then_some(0.0),
    };
    let mut walk = Walk::new(&problem, origin, 1.0);
    (walk.follow(Regime::Held(0.0), None) == Stop::Onset).then(|| problem.load(&walk.last().point))
}

/// Loads to `until`, or a little into elastic ω, and unloads.
pub fn curve(law: &Law, path: &LoadPath, until: Option<f64>) -> Curve {
    let pair = DrivenPair::of(path);
    let mut curve = Curve {
        loading: CurveLeg::default(),
        reverse: CurveLeg::default(),
        control: if path.is_strain_driven() { "strain" } else { "stress" },
        driven: pair.name,
        response: None,
        closed_form: Vec::new(),
        remarks: Vec::new(),
    };
    if law.material.variant_threshold > 0.0 {
        curve.remarks.push(notes::VARIANT_THRESHOLD_IGNORED.into());
    }
    let (problem, origin) = match preloaded(law, path) {
        Ok(preloaded) => preloaded,
        Err(stop) => {
            curve.loading.note = Some(notes::preload_failure(stop));
            curve.reverse.note.clone_from(&curve.loading.note);
            return curve;
        }
    };

    let loading = Passage::loading(&problem, origin, until);
    curve.loading = CurveLeg::of(&problem, &loading);
    curve.remarks.extend(notes::remarks(&problem, &loading));
    let CurveLeg { points, stretches, .. } = &curve.loading;
    curve.response = response::response(&problem, &loading, points, &pair);
    if (law.options.strain, law.options.moduli) == (StrainMeasure::Small, Moduli::Alpha) {
        curve.closed_form = response::lines(stretches, points, &pair);
    }

    let end = loading.nodes[loading.nodes.len() - 1].point;
    curve.reverse = match loading.shortfall {
        Some(Shortfall::NoStart(..)) => {
            let nodes = loading.nodes.into_iter().rev().collect();
            let retraced = CurveLeg::of(&problem, &Passage { heading: -1.0, nodes, ..loading });
            CurveLeg { note: Some(notes::NOTHING_TO_REVERSE.into()), ..retraced }
        }
        None | Some(Shortfall::NoFinish(Stop::Load)) => {
            let unloading = Passage::unloading(&problem, end);
            curve.remarks.extend(notes::remarks(&problem, &unloading));
            CurveLeg::of(&problem, &unloading)
        }
        Some(_) => CurveLeg { note: Some(notes::NO_FINISH_TO_REVERSE.into()), ..curve.reverse },
    };
    curve
}

impl CurveLeg {
    fn of(problem: &Problem, passage: &Passage) -> Self {
        let points: Vec<State> = passage.nodes.iter().map(|n| problem.state(&n.point)).collect();
        let stretches = stability::stretches(passage);
        let runaway = passage.landing.map(|point| problem.state(&point));
        Self {
            start: passage.start.map(|node| points[node]),
            finish: passage.finish.map(|node| points[node]),
            note: notes::shortfall(problem, passage),
            jumps: stability::jumps(passage, &stretches, &points, runaway),
            stretches,
            points,
        }
    }
}
