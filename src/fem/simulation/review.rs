//! What each new state means for the run: its warnings, its limits and its end.

use super::{Driver, Simulation};
use crate::fem::first_load::ONSET_RISE;
use crate::fem::termination::{self, Termination};
use crate::fem::warnings::force_scale;
use crate::fem::{MAX_STAGES, Row, RunWarning, RunWarningKind, averages};
use crate::model::State;

impl Simulation {
    /// Averages the present state, and decides how the run goes on from it.
    pub(super) fn review(&mut self, outcome: Result<(), Termination>) -> Row {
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

    pub(super) fn has_warned(&self, kind: RunWarningKind) -> bool {
        self.warnings.iter().any(|warning| warning.kind == kind)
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
}
