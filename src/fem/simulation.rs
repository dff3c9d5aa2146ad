//! A run from its first equilibrium to its end: its load legs and its history.

use super::first_load::{FirstState, ONSET_RISE};
use super::protocol::{self, MAX_STAGES, PlantedNucleus, Record, Stage};
use super::specimen::Specimen;
use super::step_size::COMPLETE;
use super::stepper::{LoadMotion, Stepper};
use super::termination::{self, Termination};
use super::warnings::{RunWarning, RunWarningKind, force_scale};
use super::{FieldFrame, Kernel, MeshLayout, Row, Setup, SolverEffort, Status, averages, parallel};
use crate::model::{State, tensor};

/// The number of steps per row doubles after every so many rows, which keeps a history under
/// 6,000 rows, and one more for each stage of a protocol.
const ROWS_PER_THINNING: usize = 1000;

/// What decides where the load goes.
#[derive(Clone, Copy, PartialEq)]
enum Driver {
    /// Up to `until`, or to completion.
    Loading,
    /// Back to zero from this load.
    Unloading(f64),
    /// This stage of the case's protocol.
    Protocol(usize),
    /// To this load, and then it stays.
    Hand(f64),
}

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

    fn add_row(&mut self) {
        let (mut row, driver) = (None, self.driver);
        for _ in 0..1 << (self.history.len() / ROWS_PER_THINNING).min(16) {
            if self.has_ended() || self.is_at_rest() {
                break;
            }
            let (steps, time) = (self.stepper.steps, self.stepper.time);
            let outcome = match self.next_stage() {
                Stage::Load(target) => self.take_step(LoadMotion::Towards(target)),
                Stage::Hold(total) => {
                    self.take_step(LoadMotion::Hold { elapsed: self.record.held_seconds(), total })
                }
                Stage::Plant(nucleus) if row.is_none() => return self.add_nucleus(nucleus),
                Stage::Plant(_) => break,
            };
            let has_moved = self.stepper.steps > steps || self.stepper.time > time;
            let reviewed = self.review(outcome.map(drop));
            row = has_moved.then_some(reviewed).or(row);
            // A row ends with its stage, in a recorded run as in its repetition.
            if outcome == Ok(true) || self.driver != driver {
                break;
            }
        }
        if let Some(row) = row {
            self.keep(row);
        }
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

    fn next_stage(&self) -> Stage {
        match self.driver {
            _ if self.is_held() => Stage::Hold(f64::INFINITY),
            Driver::Loading => Stage::Load(self.setup().until.unwrap_or(f64::INFINITY)),
            Driver::Unloading(_) => Stage::Load(0.0),
            Driver::Protocol(index) => self.protocol()[index],
            Driver::Hand(target) => Stage::Load(target),
        }
    }

    /// Returns whether the motion is over.
    fn take_step(&mut self, motion: LoadMotion) -> Result<bool, Termination> {
        let Self { stepper, specimen, .. } = self;
        let taken = match motion {
            LoadMotion::Towards(target) if target == specimen.load => None,
            LoadMotion::Hold { elapsed, total } if elapsed >= total => None,
            LoadMotion::Hold { elapsed, total } if stepper.is_at_rest(specimen) => {
                Some(stepper.wait(specimen, elapsed, total))
            }
            _ => Some(stepper.step(specimen, motion).map_err(Termination::Failed)?),
        };
        if let Some(taken) = taken {
            self.record.add_step(motion, &taken, specimen.load);
        }
        let is_over = match motion {
            LoadMotion::Towards(target) => specimen.load == target,
            LoadMotion::Hold { total, .. } => taken.is_none_or(|it| it.held_seconds >= total),
        };
        if is_over {
            self.end_stage();
        }
        Ok(is_over)
    }

    fn end_stage(&mut self) {
        self.record.close();
        if let Driver::Protocol(index) = &mut self.driver {
            *index += 1;
        }
    }

    fn add_nucleus(&mut self, nucleus: PlantedNucleus) {
        let outcome = self.specimen.plant(&nucleus).map_err(Termination::Failed);
        if outcome == Ok(false) && !self.has_warned(RunWarningKind::EmptyNucleus) {
            self.warnings.push(RunWarning::empty_nucleus(nucleus.radius));
        }
        if self.onset().is_none() {
            self.onset_from = self.history.len();
        }
        self.stepper.restart(&self.specimen);
        self.record.add_nucleus(nucleus);
        self.end_stage();
        let row = self.review(outcome.map(drop));
        self.keep(row);
    }

    /// From now on the load moves to `target`, and stays there.
    pub(crate) fn drive_to(&mut self, target: f64) {
        if !matches!(self.status, Status::Limit | Status::Failed) {
            (self.driver, self.held, self.status) = (Driver::Hand(target), false, Status::Running);
        }
    }

    pub(crate) fn plant(&mut self, nucleus: PlantedNucleus) {
        if !self.is_driven_by_hand() {
            self.drive_to(self.specimen.load);
        }
        if !self.has_ended() {
            self.add_nucleus(nucleus);
        }
    }

    pub(crate) fn is_driven_by_hand(&self) -> bool {
        matches!(self.driver, Driver::Hand(_))
    }

    /// The protocol that repeats the run so far.
    pub(crate) fn stages(&self) -> &[Stage] {
        &self.record.stages
    }

    fn protocol(&self) -> &[Stage] {
        self.setup().protocol.as_deref().unwrap_or_default()
    }

    fn is_held(&self) -> bool {
        self.held || self.driver == Driver::Hand(self.specimen.load)
    }

    /// Keeps the load where it is while the transformation goes on, or lets it move again.
    pub fn hold(&mut self, held: bool) {
        self.held = held;
    }

    /// Whether the load is held and nothing changes any more.
    pub fn is_at_rest(&self) -> bool {
        self.is_held() && self.stepper.is_at_rest(&self.specimen)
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

    /// Each grain's share of the cube.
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

    /// Averages the present state, and decides how the run goes on from it.
    fn review(&mut self, outcome: Result<(), Termination>) -> Row {
        let row = averages::row(&self.specimen, self.stepper.time, self.stepper.dissipation);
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
        self.watches_nucleus &=
            state.c < first.c + ONSET_RISE && !matches!(self.driver, Driver::Unloading(_));
        if self.watches_nucleus && !self.specimen.has_nucleus() {
            self.watches_nucleus = false;
            self.warnings.push(RunWarning::nucleus_dissolved(state.load));
        }
        self.warnings.extend(self.rate_warning.take_if(|_| self.specimen.largest_excess() > 0.0));
    }

    /// Whether the load has left the transformation far behind.
    fn is_outrun(&self) -> bool {
        self.has_warned(RunWarningKind::RateTooFast)
            && self.specimen.largest_excess() > force_scale(&self.setup().material)
    }

    fn has_warned(&self, kind: RunWarningKind) -> bool {
        self.warnings.iter().any(|warning| warning.kind == kind)
    }

    fn update_leg(&mut self, state: &State) {
        let reached = match self.setup().until {
            Some(until) => (state.load >= until).then_some(Status::Until),
            None => (state.c > COMPLETE).then_some(Status::Complete),
        };
        if self.driver == Driver::Loading && reached.is_some() && self.setup().unload {
            self.driver = Driver::Unloading(state.load);
            self.record.close();
        }
        let ending = match self.driver {
            Driver::Loading => reached,
            Driver::Unloading(_) => (state.load <= 0.0).then_some(Status::Unloaded),
            Driver::Protocol(index) => (index == self.protocol().len()).then_some(Status::Finished),
            Driver::Hand(_) => None,
        };
        self.status = ending.unwrap_or(self.status);
    }

    fn check_limits(&self, state: &State) -> Result<(), Termination> {
        if self.stepper.steps >= termination::MAX_STEPS {
            return Err(Termination::Steps);
        }
        if self.record.stages.len() >= MAX_STAGES {
            return Err(Termination::Stages);
        }
        termination::check_limits(self.setup(), state)
    }

    fn estimate_progress(&self, state: &State) -> f64 {
        let Setup { from_load, until, unload, rate, .. } = *self.setup();
        let legs = if unload { 2.0 } else { 1.0 };
        match (self.driver, until) {
            _ if self.has_ended() => 1.0,
            (Driver::Loading, Some(until)) => (state.load - from_load) / (until - from_load) / legs,
            (Driver::Loading, None) => state.c / legs,
            (Driver::Unloading(turned_at), _) => 1.0 - 0.5 * state.load / turned_at,
            (Driver::Protocol(_), _) => {
                let duration = protocol::duration(self.protocol(), from_load, rate);
                if duration > 0.0 { (self.stepper.time / duration).min(1.0) } else { 0.0 }
            }
            (Driver::Hand(_), _) => 0.0,
        }
    }
}
