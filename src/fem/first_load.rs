//! Where a run begins. One that begins too late would report its own first load as the onset.

use super::initial_ramp::initial_ramp;
use super::lanes::Lanes;
use super::load_motion::LoadMotion;
use super::specimen::Specimen;
use super::stepper::Stepper;
use super::termination::Termination;
use super::{Kernel, Setup, averages};
use crate::analytic::start_load_of;
use crate::model::Law;

/// The onset is where the mean fraction of ω has risen by this much.
pub const ONSET_RISE: f64 = 0.01;
/// A run begins at this share of the load at which something would start to transform.
const START_SHARE: f64 = 0.97;

/// The specimen in equilibrium at its first load.
pub struct FirstState {
    pub specimen: Specimen,
    /// Of the initial ramp.
    pub outcome: Result<(), Termination>,
    /// Whether the onset would be passed without any further load.
    pub takes_off: bool,
}

/// What becomes of a specimen under a held load.
#[derive(Clone, Copy, PartialEq)]
enum HoldOutcome {
    TakesOff,
    Rests,
    /// It rests, and no nucleus is left.
    RestsWithoutNucleus,
}

/// The default of `from_load`, which is at most that of `setup`.
pub fn default_first_load(setup: &Setup) -> f64 {
    FirstState::at_default_load(setup, Kernel::SIMD).specimen.setup.from_load
}

impl FirstState {
    pub fn at_given_load(setup: &Setup, kernel: Kernel) -> Self {
        let at = |load| Self::at(setup, kernel, load);
        let state = at(setup.from_load);
        if state.outcome.is_err() || !state.is_transforming() {
            return state;
        }
        let takes_off = state.hold() == HoldOutcome::TakesOff;
        Self { takes_off, ..at(setup.from_load) }
    }

    /// Begins just below the earliest grain's homogeneous start, and no higher than
    /// `setup.from_load`. Grain boundaries, symmetry planes, noise and a nucleus all make the
    /// specimen start earlier than that, so the load is then lowered as far as it demands.
    pub fn at_default_load(setup: &Setup, kernel: Kernel) -> Self {
        let at = |load| Self::at(setup, kernel, load);
        let laws =
            setup.grains.iter().map(|g| Law::new(&setup.material, &g.orientation, setup.model));
        let start =
            laws.filter_map(|law| start_load_of(setup.shape, &law, &setup.path)).reduce(f64::min);
        let state = at((START_SHARE * start.unwrap_or(0.0)).min(setup.from_load).max(0.0));
        if state.specimen.has_nucleus() {
            let (first, mut trials) = (state.specimen.setup.from_load, Trials::new(state.specimen));
            let (load, takes_off) = match trials.hold_at(first) {
                HoldOutcome::TakesOff => below_take_off(first, |load| trials.hold_at(load)),
                _ => (first, false),
            };
            drop(trials);
            return Self { takes_off, ..at(load) };
        }
        state.below_first_site(at)
    }

    fn at(setup: &Setup, kernel: Kernel, from_load: f64) -> Self {
        let mut specimen = Specimen::new(Setup { from_load, ..setup.clone() }, kernel);
        let outcome = initial_ramp(&mut specimen);
        Self { specimen, outcome, takes_off: false }
    }

    fn is_transforming(&self) -> bool {
        self.specimen.has_nucleus() || self.specimen.largest_excess() > 0.0
    }

    /// Lowers the load of a specimen without a nucleus until no site transforms.
    fn below_first_site(mut self, at: impl Fn(f64) -> Self) -> Self {
        if !self.is_transforming() {
            return self;
        }
        let unloaded = at(0.0);
        let at_zero = unloaded.specimen.largest_excess();
        if at_zero >= 0.0 {
            return Self { takes_off: unloaded.hold() == HoldOutcome::TakesOff, ..at(0.0) };
        }
        // Each site's driving force is nearly linear in the load, so their maximum is convex. The
        // chord from zero load then has its root below the first site's start: one pass is usual.
        while self.is_transforming() {
            let root = self.specimen.load * at_zero / (at_zero - self.specimen.largest_excess());
            self = at(START_SHARE * root);
        }
        self
    }

    fn hold(self) -> HoldOutcome {
        let load = self.specimen.load;
        Trials::new(self.specimen).hold_at(load)
    }
}

/// Holds one specimen at several loads in turn, each time from its first state.
struct Trials {
    specimen: Specimen,
    load: f64,
    fractions: Vec<Lanes>,
    unknowns: Vec<Lanes>,
}

impl Trials {
    fn new(mut specimen: Specimen) -> Self {
        // The verdict belongs to the load alone, so the case's rate and accuracy are set aside.
        // Steps twice as long would overshoot, and carry a nucleus past the state in which it rests.
        let setup = &mut specimen.setup;
        (setup.rate, setup.step_tolerance, setup.residual_tolerance) = (1e-30, 5e-3, 1e-2);
        let (fractions, unknowns) =
            (specimen.fractions.clone(), specimen.equilibrium.unknowns.clone());
        Self { load: specimen.load, specimen, fractions, unknowns }
    }

    /// Holds the load, or the highest that the initial ramp reached, until the specimen passes the
    /// onset or rests.
    fn hold_at(&mut self, load: f64) -> HoldOutcome {
        /// Both usually take under 100. A specimen that needs more is all but at rest.
        const MAX_STEPS: u32 = 400;
        let specimen = &mut self.specimen;
        specimen.fractions.copy_from_slice(&self.fractions);
        specimen.equilibrium.unknowns.copy_from_slice(&self.unknowns);
        specimen.load = load.min(self.load);
        let is_balanced = specimen.equilibrate(&specimen.imposed_at(specimen.load)).is_ok();
        let mut stepper = Stepper::new(specimen);
        let onset = averages::row(specimen, 0.0, 0.0).state.c + ONSET_RISE;
        while is_balanced
            && !stepper.is_at_rest(specimen)
            && stepper.steps < MAX_STEPS
            && stepper.step(specimen, LoadMotion::HOLD).is_ok()
        {
            if stepper.fraction() >= onset {
                return HoldOutcome::TakesOff;
            }
            if !specimen.has_nucleus() && specimen.largest_excess() <= 0.0 {
                break;
            }
        }
        if specimen.has_nucleus() { HoldOutcome::Rests } else { HoldOutcome::RestsWithoutNucleus }
    }
}

/// A load below `high`, at which the nucleus takes off, where it neither does that nor dissolves.
/// If there is none, it is the highest found at which it dissolves. Also returns whether it takes
/// off even at zero load.
fn below_take_off(mut high: f64, mut hold_at: impl FnMut(f64) -> HoldOutcome) -> (f64, bool) {
    /// The narrowest range of loads to search, as a share of the first.
    const RESOLUTION: f64 = 0.01;
    let (narrowest, mut drop) = (RESOLUTION * high, (1.0 - START_SHARE) * high);
    let mut dissolves_at = None;
    loop {
        let load = match dissolves_at {
            None if high == 0.0 => return (0.0, true),
            None => f64::max(high - drop, 0.0),
            Some(low) if high - low <= narrowest => return (low, false),
            Some(low) => 0.5 * (low + high),
        };
        match hold_at(load) {
            HoldOutcome::Rests => return (load, false),
            HoldOutcome::TakesOff => (high, drop) = (load, 1.5 * drop),
            HoldOutcome::RestsWithoutNucleus => dissolves_at = Some(load),
        }
    }
}
