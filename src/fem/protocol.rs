//! A loading protocol: load targets, holds and nuclei, in order. Every run records the one that
//! would repeat it.

use super::load_motion::{LoadMotion, Taken};
use crate::model::Variant;

/// The most stages in a protocol.
pub const MAX_STAGES: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stage {
    /// The load moves to this value at the case's rate.
    Load(f64),
    /// The load stays for this many seconds.
    Hold(f64),
    Plant(PlantedNucleus),
}

/// A nucleus that is planted during a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PlantedNucleus {
    pub center: [f64; 3],
    pub radius: f64,
    /// By default, the one with the largest driving force at the centre.
    pub variant: Option<Variant>,
}

/// The simulated time that the stages take, from the load `from`.
pub(super) fn duration(stages: &[Stage], mut from: f64, rate: f64) -> f64 {
    let seconds = |stage: &Stage| match *stage {
        Stage::Load(to) => (to - std::mem::replace(&mut from, to)).abs() / rate,
        Stage::Hold(seconds) => seconds,
        Stage::Plant(_) => 0.0,
    };
    stages.iter().map(seconds).sum()
}

/// The stages that a run has been through.
///
/// A step's length does not depend on the target unless it would pass it. So steps in one
/// direction merge into one stage, up to a step that was cut short, and the stages give the same
/// steps again.
#[derive(Default)]
pub(super) struct Record {
    pub stages: Vec<Stage>,
    /// The sign of the load's change in the last stage, if a further step can extend that stage.
    open: Option<i8>,
}

impl Record {
    pub fn add_step(&mut self, motion: LoadMotion, taken: &Taken) {
        let sense = i8::from(taken.load_change > 0.0) - i8::from(taken.load_change < 0.0);
        if self.open == Some(sense) {
            self.stages.pop();
        }
        self.stages.push(match motion {
            LoadMotion::Towards(_) => Stage::Load(taken.load),
            LoadMotion::Hold { .. } => Stage::Hold(taken.held_seconds),
        });
        self.open = (!taken.is_cut_short).then_some(sense);
    }

    pub fn add_nucleus(&mut self, nucleus: PlantedNucleus) {
        self.stages.push(Stage::Plant(nucleus));
        self.close();
    }

    /// How long the present hold has lasted.
    pub fn held_seconds(&self) -> f64 {
        match (self.open, self.stages.last()) {
            (Some(0), Some(&Stage::Hold(seconds))) => seconds,
            _ => 0.0,
        }
    }

    /// Makes the next step begin a new stage.
    pub fn close(&mut self) {
        self.open = None;
    }
}
