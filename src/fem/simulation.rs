//! A run from its first equilibrium to its end: its load legs and its history.

use super::cube::Cube;
use super::initial_ramp::initial_ramp;
use super::stepper::{Drive, Stepper};
use super::termination::{self, Termination};
use super::{Frame, Kernel, Layout, Row, Setup, Status, Work, averages, parallel};
use crate::model::State;

/// The mean fraction of ω at which the transformation counts as complete.
const COMPLETE: f64 = 0.999;
/// The number of steps per row doubles after every so many rows, which keeps any history under
/// 6,000 rows.
const ROWS_PER_THINNING: usize = 1000;

pub struct Simulation {
    cube: Cube,
    stepper: Stepper,
    history: Vec<Row>,
    status: Status,
    note: Option<String>,
    /// The load at which unloading began.
    turned_at: Option<f64>,
    held: bool,
    progress: f64,
}

impl Simulation {
    /// Finds the first equilibrium, which is row 0 of the history.
    pub fn new(setup: Setup, kernel: Kernel) -> Self {
        let mut cube = Cube::new(setup, kernel);
        let outcome = initial_ramp(&mut cube);
        let mut run = Self {
            stepper: Stepper::new(&cube),
            cube,
            history: Vec::new(),
            status: Status::Running,
            note: None,
            turned_at: None,
            held: false,
            progress: 0.0,
        };
        let row = run.review(outcome);
        run.history.push(row);
        run
    }

    /// Adds a row to the history, unless the run has ended or is at rest. Returns whether it has
    /// ended.
    pub fn step(&mut self) -> bool {
        parallel::among_threads(self.cube.mesh.node_count(), || self.add_row());
        self.has_ended()
    }

    fn add_row(&mut self) {
        let (turned_at, steps_before) = (self.turned_at, self.stepper.steps);
        let mut row = None;
        for _ in 0..1 << (self.history.len() / ROWS_PER_THINNING).min(16) {
            if self.has_ended() || self.is_at_rest() || self.turned_at != turned_at {
                break;
            }
            let drive = match (self.held, self.turned_at) {
                (true, _) => Drive::Hold,
                (false, Some(_)) => Drive::Towards(0.0),
                (false, None) => Drive::Towards(self.setup().until.unwrap_or(f64::INFINITY)),
            };
            let outcome = self.stepper.step(&mut self.cube, drive);
            row = Some(self.review(outcome.map_err(Termination::Failed)));
        }
        self.history.extend(row.filter(|_| self.stepper.steps > steps_before));
    }

    /// Keeps the load where it is while the transformation goes on, or lets it move again.
    pub fn hold(&mut self, held: bool) {
        self.held = held;
    }

    /// Whether the load is held and nothing changes any more.
    pub fn is_at_rest(&self) -> bool {
        self.held && self.stepper.is_at_rest()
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

    /// An estimate from 0 to 1 that never falls.
    pub fn progress(&self) -> f64 {
        self.progress
    }

    pub fn setup(&self) -> &Setup {
        &self.cube.setup
    }

    pub fn history(&self) -> &[Row] {
        &self.history
    }

    pub fn work(&self) -> Work {
        let Stepper { steps, rejected_steps, .. } = self.stepper;
        Work { steps, sweeps: self.cube.equilibrium.sweeps, rejected_steps }
    }

    pub fn layout(&self) -> &Layout {
        &self.cube.mesh.layout
    }

    /// Each grain's share of the cube.
    pub fn grain_volumes(&self) -> Vec<f64> {
        let mesh = &self.cube.mesh;
        mesh.grain_sizes.iter().map(|&size| size as f64 / mesh.element_count() as f64).collect()
    }

    /// The fields of the latest row.
    pub fn frame(&self) -> Frame {
        averages::frame(&self.cube, self.history.len() - 1)
    }

    /// Averages the present state, and decides how the run goes on from it.
    fn review(&mut self, outcome: Result<(), Termination>) -> Row {
        let row = averages::row(&self.cube, self.stepper.time, self.stepper.dissipation);
        let state = &row.state;
        if outcome.is_ok() {
            self.update_leg(state);
        }
        if !self.has_ended()
            && let Err(termination) = outcome.and_then(|()| self.check_limits(state))
        {
            self.status = termination.status();
            self.note = Some(termination.note(state));
        }
        self.progress = self.progress.max(self.estimate_progress(state));
        row
    }

    fn update_leg(&mut self, state: &State) {
        let reached = match self.setup().until {
            _ if self.turned_at.is_some() => None,
            Some(until) => (state.load >= until).then_some(Status::Until),
            None => (state.c > COMPLETE).then_some(Status::Complete),
        };
        match reached {
            Some(_) if self.setup().unload => self.turned_at = Some(state.load),
            Some(status) => self.status = status,
            None => {}
        }
        if self.turned_at.is_some() && state.load <= 0.0 {
            self.status = Status::Unloaded;
        }
    }

    fn check_limits(&self, state: &State) -> Result<(), Termination> {
        if self.stepper.steps >= termination::MAX_STEPS {
            return Err(Termination::Steps);
        }
        termination::check_limits(self.setup(), state)
    }

    fn estimate_progress(&self, state: &State) -> f64 {
        let Setup { from_load, until, unload, .. } = *self.setup();
        let share = match (self.turned_at, until) {
            _ if self.has_ended() => return 1.0,
            (Some(turned_at), _) => 2.0 - state.load / turned_at,
            (None, Some(until)) => (state.load - from_load) / (until - from_load),
            (None, None) => state.c,
        };
        share / if unload { 2.0 } else { 1.0 }
    }
}
