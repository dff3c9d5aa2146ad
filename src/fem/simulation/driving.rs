//! Where the load goes: by the case's loading, by its protocol, or by hand.

use super::Simulation;
use crate::fem::load_motion::LoadMotion;
use crate::fem::protocol::{self, PlantedNucleus, Stage};
use crate::fem::step_size::COMPLETE;
use crate::fem::termination::Termination;
use crate::fem::{RunWarning, RunWarningKind, Setup, Status};
use crate::model::State;

/// The number of steps per row doubles after every so many rows, which keeps a history under
/// 6,000 rows, and one more for each stage of a protocol.
const ROWS_PER_THINNING: usize = 1000;

/// What decides where the load goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Driver {
    /// Up to `until`, or to completion.
    Loading,
    /// Back to zero from this load.
    Unloading(f64),
    /// This stage of the case's protocol.
    Protocol(usize),
    /// To this load, and then it stays.
    Hand(f64),
}

impl Simulation {
    pub(super) fn add_row(&mut self) {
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
            self.record.add_step(motion, &taken);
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

    pub(super) fn update_leg(&mut self, state: &State) {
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

    pub(super) fn estimate_progress(&self, state: &State) -> f64 {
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
