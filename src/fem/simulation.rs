//! A run from its first equilibrium to its end: its load legs and its history.

use super::cube::Cube;
use super::first_load::{FirstState, ONSET_RISE};
use super::stepper::{LoadMotion, Stepper};
use super::termination::{self, Termination};
use super::warnings::{RunWarning, RunWarningKind, force_scale};
use super::{FieldFrame, Kernel, MeshLayout, Row, Setup, SolverEffort, Status, averages, parallel};
use crate::model::{State, tensor};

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
    warnings: Vec<RunWarning>,
    /// The warning about the rate, for as long as nothing has been driven to transform.
    rate_warning: Option<RunWarning>,
    /// Whether a nucleus is there that has neither dissolved nor led to the onset.
    watches_nucleus: bool,
    /// The load at which unloading began.
    turned_at: Option<f64>,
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

    fn begin(FirstState { cube, outcome, takes_off }: FirstState) -> Self {
        let mut run = Self {
            warnings: RunWarning::of_first_state(&cube, takes_off),
            rate_warning: RunWarning::of_rate(&cube),
            watches_nucleus: cube.has_nucleus(),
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
            let motion = match (self.held, self.turned_at) {
                (true, _) => LoadMotion::Hold,
                (false, Some(_)) => LoadMotion::Towards(0.0),
                (false, None) => LoadMotion::Towards(self.setup().until.unwrap_or(f64::INFINITY)),
            };
            let outcome = self.stepper.step(&mut self.cube, motion);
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

    /// What makes the numbers so far mean less than they seem to. The list only grows.
    pub fn warnings(&self) -> &[RunWarning] {
        &self.warnings
    }

    /// The state at which the mean fraction of ω has risen by 0.01, interpolated between rows.
    pub fn onset(&self) -> Option<State> {
        let c = self.history[0].state.c + ONSET_RISE;
        let pair = self.history.windows(2).find(|pair| pair[1].state.c >= c)?;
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
        &self.cube.setup
    }

    pub fn history(&self) -> &[Row] {
        &self.history
    }

    pub fn work(&self) -> SolverEffort {
        let Stepper { steps, rejected_steps, .. } = self.stepper;
        SolverEffort { steps, sweeps: self.cube.equilibrium.sweeps, rejected_steps }
    }

    pub fn layout(&self) -> &MeshLayout {
        &self.cube.mesh.layout
    }

    /// Each grain's share of the cube.
    pub fn grain_volumes(&self) -> Vec<f64> {
        let mesh = &self.cube.mesh;
        mesh.grain_sizes.iter().map(|&size| size as f64 / mesh.element_count() as f64).collect()
    }

    /// The fields of the latest row.
    pub fn frame(&self) -> FieldFrame {
        averages::frame(&self.cube, self.history.len() - 1)
    }

    /// Averages the present state, and decides how the run goes on from it.
    fn review(&mut self, outcome: Result<(), Termination>) -> Row {
        let row = averages::row(&self.cube, self.stepper.time, self.stepper.dissipation);
        let state = &row.state;
        self.update_warnings(state);
        if outcome.is_ok() {
            self.update_leg(state);
        }
        if !self.has_ended()
            && let Err(termination) = outcome.and_then(|()| self.check_limits(state))
        {
            self.status = termination.status();
            let cause = match self.is_outrun() {
                true => " The cause is the rate, which is too fast for the mobility.",
                false => "",
            };
            self.note = Some(termination.note(state) + cause);
        }
        self.progress = self.progress.max(self.estimate_progress(state));
        row
    }

    fn update_warnings(&mut self, state: &State) {
        let first = self.history.first().map_or(state, |row| &row.state);
        self.watches_nucleus &= state.c < first.c + ONSET_RISE && self.turned_at.is_none();
        if self.watches_nucleus && !self.cube.has_nucleus() {
            self.watches_nucleus = false;
            self.warnings.push(RunWarning::nucleus_dissolved(state.load));
        }
        self.warnings.extend(self.rate_warning.take_if(|_| self.cube.largest_excess() > 0.0));
    }

    /// Whether the load has left the transformation far behind.
    fn is_outrun(&self) -> bool {
        self.warnings.iter().any(|warning| warning.kind == RunWarningKind::RateTooFast)
            && self.cube.largest_excess() > force_scale(&self.setup().material)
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
