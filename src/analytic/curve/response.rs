//! Whether a path hardens, softens or snaps back, and the branch's line where it is straight.

use super::equilibrium::{AffineForm, Equilibrium};
use super::load_leg::LoadLeg;
use super::problem::{Problem, Reduced, Unknowns};
use super::stability::{CurvePhase, Stretch};
use crate::model::{Components, DrivenPair, State, Variant, tensor};
use serde::Serialize;

/// Changes of stress (GPa) or strain below this are rounding.
const UNCHANGED: f64 = 1e-10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ResponseKind {
    /// The driven stress and strain both grow.
    Hardens,
    /// The strain grows at a constant stress.
    Flat,
    /// The strain grows while the stress falls.
    Softens,
    /// The strain falls.
    SnapsBack,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ResponseStage {
    pub kind: ResponseKind,
    pub from_c: f64,
    pub to_c: f64,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PathResponse {
    /// At the start.
    pub kind: ResponseKind,
    /// Along the whole branch.
    pub stages: Vec<ResponseStage>,
    /// A
    pub interaction: f64,
    /// At the start's state, the path hardens for A below this.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub hardens_below: Option<f64>,
    /// At the start's state, the path snaps back for A above this.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub snaps_back_above: Option<f64>,
}

/// A straight stretch of the branch: stress = intercept + slope × the driven strain.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BranchLine {
    pub variants: Vec<Variant>,
    pub from_c: f64,
    pub to_c: f64,
    /// Of the driven stress.
    pub slope: f64,
    pub intercept: f64,
    /// Of every stress component.
    pub stress_slope: Components,
    pub stress_intercept: Components,
}

/// `states` are those of the leg's nodes.
pub fn response(
    problem: &Problem,
    leg: &LoadLeg,
    states: &[State],
    pair: &DrivenPair,
) -> Option<PathResponse> {
    let start = leg.start?;
    let mut stages: Vec<ResponseStage> = Vec::new();
    for ends in states[start..=leg.finish.unwrap_or(states.len() - 1)].windows(2) {
        let kind = match pair.change(&ends[0], &ends[1]) {
            [stress, strain] if stress.abs() + strain.abs() < 100.0 * UNCHANGED => continue,
            [_, strain] if strain < -UNCHANGED => ResponseKind::SnapsBack,
            [stress, _] if stress > UNCHANGED => ResponseKind::Hardens,
            [stress, _] if stress < -UNCHANGED => ResponseKind::Softens,
            _ => ResponseKind::Flat,
        };
        match stages.last_mut() {
            Some(stage) if stage.kind == kind => stage.to_c = ends[1].c,
            _ => stages.push(ResponseStage { kind, from_c: ends[0].c, to_c: ends[1].c }),
        }
    }
    let kind = stages.first()?.kind;
    let [hardens_below, snaps_back_above] = limits(problem, leg, pair).unwrap_or_default();
    let interaction = problem.law.material.interaction;
    Some(PathResponse { kind, stages, interaction, hardens_below, snaps_back_above })
}

/// The values of A at which the driven stress, and the driven strain, stop growing with c.
///
/// A enters the branch's rates only through ∂X/∂c = 2A, so they are linear in it.
fn limits(problem: &Problem, leg: &LoadLeg, pair: &DrivenPair) -> Option<[Option<f64>; 2]> {
    const STEP: f64 = 1e-5;
    let start = leg.start?;
    let (point, next) = (leg.nodes[start].point, leg.nodes.get(start + 1)?);
    let equilibrium = Equilibrium::at(problem, &point, next.regime, next.active)?;
    let derivatives = equilibrium.derivatives;
    let inverse = equilibrium.inverse(&AffineForm::total_fraction(), &derivatives)?;
    let [per_c, per_interaction] = [Reduced::w(), Reduced::x() * -2.0].map(|change| {
        let step: Unknowns = derivatives.along(&(inverse * change)) * STEP;
        let [from, to] =
            [-step, step].map(|step| problem.state(&problem.point(&(point.unknowns + step))));
        pair.change(&from, &to)
    });
    Some([0, 1].map(|n| {
        let limit = problem.law.material.interaction - per_c[n] / per_interaction[n];
        // The finite differences give seven decimals.
        (per_interaction[n] < 0.0).then(|| (limit * 1e7).round() / 1e7 + 0.0)
    }))
}

/// The branch's stretches as lines, which they are at small strain with the moduli of α. One along
/// which the driven strain is constant has no slope and is left out.
pub fn lines(stretches: &[Stretch], states: &[State], pair: &DrivenPair) -> Vec<BranchLine> {
    let line = |stretch: &Stretch| {
        let (from, to) = (&states[stretch.first], &states[stretch.last]);
        let ([stress, strain], [last_stress, last_strain]) = (pair.values(from), pair.values(to));
        let run = last_strain - strain;
        let slope = (last_stress - stress) / run;
        let [first, last] = [from, to].map(|state| tensor::from_components(&state.stress));
        let stress_slope = (last - first) / run;
        (stretch.phase == CurvePhase::Transforming && run.abs() > UNCHANGED).then(|| BranchLine {
            variants: stretch.variants.clone(),
            from_c: from.c,
            to_c: to.c,
            slope,
            intercept: stress - slope * strain,
            stress_slope: tensor::components(&stress_slope),
            stress_intercept: tensor::components(&(first - stress_slope * strain)),
        })
    };
    stretches.iter().filter_map(line).collect()
}
