//! `simulate`: a run of a case, and its report.

use super::plates::{MeasuredPlates, PlateSurvey, RunPlates};
use crate::case::{
    self, Case, CaseSpec, FORMAT, InputError, NucleusSpec, OrientationSpec, StageSpec,
};
use crate::fem::{Kernel, Row, RunWarning, Simulation, SolverEffort, Status};
use serde::Serialize;

/// A simulation, with the case that it runs.
pub struct Run {
    pub simulation: Simulation,
    case: CaseSpec,
    survey: PlateSurvey,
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
    /// What makes the numbers mean less than they seem to. Absent if there is nothing.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(web, tsify(optional))]
    pub warnings: Vec<RunWarning>,
    #[cfg_attr(web, tsify(type = "HistoryRow[]"))]
    pub history: Vec<Row>,
    /// Absent for a single crystal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grains: Option<Vec<GrainReport>>,
    /// The plane of the plates, as predicted and as measured.
    pub plates: RunPlates,
    #[cfg_attr(web, tsify(type = "Work"))]
    pub work: SolverEffort,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GrainReport {
    pub center: [f64; 3],
    pub orientation: OrientationSpec,
    /// The same as Bunge's φ1, Φ and φ2, with x along a, to a thousandth of a degree.
    pub bunge_deg: [f64; 3],
    /// Its share of the cube; zero if it is too small to hold an element.
    pub volume: f64,
}

impl Run {
    pub fn new(case: &Case) -> Result<Self, InputError> {
        Self::with_kernel(case, Kernel::SIMD)
    }

    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn with_kernel(case: &Case, kernel: Kernel) -> Result<Self, InputError> {
        let setup = case.setup()?;
        let survey = PlateSurvey::new(case, &setup);
        let simulation = match case.first_load() {
            Some(_) => Simulation::new(setup, kernel),
            None => Simulation::with_default_first_load(&setup, kernel),
        };
        Ok(Self {
            case: case.spec_with_first_load(simulation.setup().from_load),
            simulation,
            survey,
        })
    }

    /// Takes the run over by hand: the load moves to `load` at the case's rate, and stays there.
    /// The run then ends only at a limit. One that has ended well goes on.
    pub fn drive_to(&mut self, load: f64) -> Result<(), InputError> {
        self.simulation.drive_to(case::load_target(load)?);
        Ok(())
    }

    /// Plants a nucleus at the present load, which adds a row. It takes the run over too.
    pub fn plant(&mut self, nucleus: &NucleusSpec) -> Result<(), InputError> {
        self.simulation.plant(nucleus.planted(self.simulation.setup().elements)?);
        Ok(())
    }

    /// The case whose `simulation.protocol` repeats the run so far, step for step.
    pub fn recorded_case(&self) -> CaseSpec {
        let mut case = self.case.clone();
        let loading = case.loading.get_or_insert_default();
        (loading.until, loading.unload) = (None, Some(false));
        let stages = self.simulation.stages().iter().map(StageSpec::of);
        case.simulation.get_or_insert_default().protocol = Some(stages.collect());
        case
    }

    /// The grains of a polycrystal.
    pub fn grains(&self) -> Option<Vec<GrainReport>> {
        let run = &self.simulation;
        let grains = run.setup().grains.iter().zip(run.grain_volumes()).map(|(grain, volume)| {
            let orientation = OrientationSpec::of(&grain.orientation);
            let bunge_deg = grain.orientation.rounded_bunge_deg();
            GrainReport { center: grain.center, orientation, bunge_deg, volume }
        });
        (grains.len() > 1).then(|| grains.collect())
    }

    /// The dominant normals of the plates in the latest row.
    pub fn measure_plates(&self) -> MeasuredPlates {
        let frame = self.simulation.frame();
        self.survey.measure(self.simulation.layout(), frame.row, &frame.fractions)
    }

    /// All that is known so far.
    pub fn result(&self) -> SimulationResult {
        let run = &self.simulation;
        let (row, fractions) = run.least_uniform();
        let measured = self.survey.measure(run.layout(), row, fractions);
        SimulationResult {
            format: FORMAT,
            case: if run.is_driven_by_hand() { self.recorded_case() } else { self.case.clone() },
            status: run.status(),
            note: run.note().map(String::from),
            warnings: run.warnings().to_vec(),
            history: run.history().to_vec(),
            grains: self.grains(),
            plates: RunPlates { predicted: self.survey.predicted.clone(), measured },
            work: run.work(),
        }
    }
}

/// A case with its set written out.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Expansion {
    /// It has no `loading.preset`, and gives the same run.
    pub expanded: CaseSpec,
    /// Why `simulate` would refuse the case. Absent if it would not.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refusal: Option<Refusal>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Refusal {
    pub field: String,
    pub reason: String,
}

/// The case with its set written out as a custom path, a boundary and a microstructure.
pub fn expand(case: &Case) -> Result<Expansion, InputError> {
    let refusal = |error: InputError| Refusal { field: error.field, reason: error.cause };
    Ok(Expansion { expanded: case.expanded(), refusal: case.simulation_refusal().map(refusal) })
}

/// Whether two cases differ only in what has no effect on a run, such as `stress`, or the
/// `orientation` of a polycrystal. A case that cannot be simulated is like no other.
pub fn is_same_run(first: &Case, second: &Case) -> bool {
    let inputs = |case: &Case| Some((case.setup().ok()?.canonical(), case.first_load()));
    inputs(first).is_some_and(|first| Some(first) == inputs(second))
}

/// Runs a case to its end.
pub fn simulate(case: &Case) -> Result<SimulationResult, InputError> {
    let mut run = Run::new(case)?;
    while !run.simulation.step() {}
    Ok(run.result())
}
