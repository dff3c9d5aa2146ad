//! `simulate`: a run of a case, and its report.

use crate::case::{Case, CaseSpec, FORMAT, InputError, OrientationSpec};
use crate::fem::{Kernel, Row, Simulation, Status, Work};
use serde::Serialize;

/// A simulation, with the case that it runs.
pub struct Run {
    pub simulation: Simulation,
    case: CaseSpec,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SimulationResult {
    pub format: u32,
    pub case: CaseSpec,
    pub status: Status,
    /// Where and why the run ended at a limit, or failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    #[cfg_attr(web, tsify(type = "HistoryRow[]"))]
    pub history: Vec<Row>,
    /// Absent for a single crystal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grains: Option<Vec<GrainReport>>,
    pub work: Work,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GrainReport {
    pub center: [f64; 3],
    pub orientation: OrientationSpec,
    /// Its share of the cube; zero if it is too small to hold an element.
    pub volume: f64,
}

impl Run {
    pub fn new(case: &Case) -> Result<Self, InputError> {
        Self::with_kernel(case, Kernel::SIMD)
    }

    pub fn with_kernel(case: &Case, kernel: Kernel) -> Result<Self, InputError> {
        let (setup, case) = case.simulation()?;
        Ok(Self { simulation: Simulation::new(setup, kernel), case })
    }

    /// All that is known so far.
    pub fn result(&self) -> SimulationResult {
        let run = &self.simulation;
        let grains = run.setup().grains.iter().zip(run.grain_volumes()).map(|(grain, volume)| {
            let orientation = OrientationSpec::of(&grain.orientation);
            GrainReport { center: grain.center, orientation, volume }
        });
        SimulationResult {
            format: FORMAT,
            case: self.case.clone(),
            status: run.status(),
            note: run.note().map(String::from),
            history: run.history().to_vec(),
            grains: (grains.len() > 1).then(|| grains.collect()),
            work: run.work(),
        }
    }
}

/// Runs a case to its end.
pub fn simulate(case: &Case) -> Result<SimulationResult, InputError> {
    let mut run = Run::new(case)?;
    while !run.simulation.step() {}
    Ok(run.result())
}
