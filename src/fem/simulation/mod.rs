//! A run from its first equilibrium to its end, with its history.

mod driving;
mod review;

use super::first_load::{FirstState, ONSET_RISE};
use super::protocol::Record;
use super::specimen::Specimen;
use super::stepper::Stepper;
use super::{
    FieldFrame, Kernel, MeshLayout, Row, RunWarning, Setup, SolverEffort, Status, averages,
    parallel,
};
use crate::model::{State, tensor};
use driving::Driver;

pub struct Simulation {
    specimen: Specimen,
    stepper: Stepper,
    history: Vec<Row>,
    /// The row with the largest spread, and its fractions at the sites.
    least_uniform: (usize, Vec<[f32; 3]>),
    status: Status,
    note: Option<String>,
    warnings: Vec<RunWarning>,
    /// The warning about the rate, for as long as nothing has been driven to transform.
    rate_warning: Option<RunWarning>,
    /// Whether a nucleus is there that has neither dissolved nor led to the onset.
    watches_nucleus: bool,
    /// The row from which the onset is counted: the first, or the last with a planted nucleus.
    onset_from: usize,
    driver: Driver,
    record: Record,
    held: bool,
    progress: f64,
}

impl Simulation {
    /// Finds the first equilibrium, which is row 0 of the history.
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn new(setup: Setup, kernel: Kernel) -> Self {
        Self::begin(FirstState::at_given_load(&setup, kernel))
    }

    /// The same, at the default first load, which is at most that of `setup`.
    pub(crate) fn with_default_first_load(setup: &Setup, kernel: Kernel) -> Self {
        Self::begin(FirstState::at_default_load(setup, kernel))
    }

    fn begin(FirstState { specimen, outcome, takes_off }: FirstState) -> Self {
        let mut run = Self {
            warnings: RunWarning::of_first_state(&specimen, takes_off),
            rate_warning: RunWarning::of_rate(&specimen),
            watches_nucleus: specimen.has_nucleus(),
            stepper: Stepper::new(&specimen),
            driver: match specimen.setup.protocol {
                Some(_) => Driver::Protocol(0),
                None => Driver::Loading,
            },
            specimen,
            history: Vec::new(),
            least_uniform: Default::default(),
            status: Status::Running,
            note: None,
            onset_from: 0,
            record: Record::default(),
            held: false,
            progress: 0.0,
        };
        let row = run.review(outcome);
        run.keep(row);
        run
    }

    /// Adds a row to the history, unless the run has ended or is at rest. Returns whether it has
    /// ended.
    pub fn step(&mut self) -> bool {
        parallel::among_threads(self.specimen.mesh.node_count(), || self.add_row());
        self.has_ended()
    }

    /// Adds the row of the present state to the history.
    fn keep(&mut self, mut row: Row) {
        let index = self.history.len();
        if !self.has_ended() && !averages::keeps_grains(index, self.setup().grains.len()) {
            row.grains = None;
        }
        if self.history.get(self.least_uniform.0).is_none_or(|most| row.spread > most.spread) {
            self.least_uniform = (index, averages::site_fractions(&self.specimen));
        }
        self.history.push(row);
    }

    pub fn has_ended(&self) -> bool {
        self.status != Status::Running
    }

    pub fn status(&self) -> Status {
        self.status
    }

    /// Where and why a run ended at a limit, or failed.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// What makes the numbers so far mean less than they seem to. The list only grows.
    pub fn warnings(&self) -> &[RunWarning] {
        &self.warnings
    }

    /// The state at which the mean fraction of ω has risen by 0.01, interpolated between rows.
    /// The ω of a nucleus does not count.
    pub fn onset(&self) -> Option<State> {
        let rows = &self.history[self.onset_from..];
        let c = rows[0].state.c + ONSET_RISE;
        let pair = rows.windows(2).find(|pair| pair[1].state.c >= c)?;
        let (before, after) = (&pair[0].state, &pair[1].state);
        let share = (c - before.c) / (after.c - before.c);
        let mix = |a: f64, b: f64| a + share * (b - a);
        let tensor = |a, b| tensor::from_components(a).zip_map(&tensor::from_components(b), mix);
        Some(State::new(
            mix(before.load, after.load),
            [0, 1, 2].map(|i| mix(before.fractions[i], after.fractions[i])),
            &tensor(&before.stress, &after.stress),
            &tensor(&before.strain, &after.strain),
            self.setup().model.strain,
        ))
    }

    /// An estimate from 0 to 1 that never falls.
    pub fn progress(&self) -> f64 {
        self.progress
    }

    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn setup(&self) -> &Setup {
        &self.specimen.setup
    }

    pub fn history(&self) -> &[Row] {
        &self.history
    }

    pub fn work(&self) -> SolverEffort {
        let Stepper { steps, rejected_steps, .. } = self.stepper;
        SolverEffort { steps, sweeps: self.specimen.equilibrium.sweeps, rejected_steps }
    }

    pub fn layout(&self) -> &MeshLayout {
        &self.specimen.mesh.layout
    }

    /// Each grain's share of the specimen.
    pub fn grain_volumes(&self) -> Vec<f64> {
        let mesh = &self.specimen.mesh;
        mesh.grain_sizes.iter().map(|&size| size as f64 / mesh.element_count() as f64).collect()
    }

    /// The fields of the latest row.
    pub fn frame(&self) -> FieldFrame {
        averages::frame(&self.specimen, self.history.len() - 1)
    }

    pub(crate) fn least_uniform(&self) -> (usize, &[[f32; 3]]) {
        (self.least_uniform.0, &self.least_uniform.1)
    }

    /// The displacement at each point of the grid in the latest row, x fastest, as a share of the
    /// edge. Both ends of a periodic axis are there, and a sheet has its middle plane only.
    pub fn displacements(&self) -> Vec<[f32; 3]> {
        averages::displacements(&self.specimen)
    }
}
