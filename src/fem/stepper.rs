//! One time step: advance the fractions and the load, then find equilibrium again.

use super::cube::Cube;
use super::equilibrium::Failure;
use super::kinetics::{Kinetics, Outcome, Sites};
use super::lanes::{self, Lanes};
use super::step_size::StepSize;
use super::termination::MAX_REDUCTIONS;
use std::mem::swap;

/// Below this net driving force, as a root mean square in GPa, a step under a held load is at rest.
const REST_FORCE: f64 = 5e-6;
/// The fractions also pause when they reverse, so rest takes this many such steps in a row.
const REST_STEPS: u32 = 8;

/// What the load does in a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LoadMotion {
    Hold,
    /// Moves at the case's rate, and stops at this load.
    Towards(f64),
}

/// A step that was taken.
struct Step {
    seconds: f64,
    load_change: f64,
    outcome: Outcome,
    fraction_change: Vec<Lanes>,
    /// The change of the equilibrium's unknowns.
    movement: Vec<Lanes>,
}

pub struct Stepper {
    pub time: f64,
    pub dissipation: f64,
    pub steps: u32,
    pub rejected_steps: u32,
    kinetics: Kinetics,
    size: StepSize,
    last: Step,
    steps_at_rest: u32,
    /// How many recent step reductions have not been recovered. If this were reset after each
    /// step, a run could creep for ever towards a load that it cannot pass.
    recent_reductions: f64,
    /// A second buffer of fractions: it holds the trial step's, or after a swap the previous ones.
    other_fractions: Vec<Lanes>,
    unknowns_before: Vec<Lanes>,
}

impl Stepper {
    pub fn new(cube: &Cube) -> Self {
        let law = &cube.equilibrium.sweep.laws[0];
        let zeros = |like: &[Lanes]| vec![lanes::ZERO; like.len()];
        let size = StepSize::new(&cube.setup, &law.crystal);
        Self {
            time: 0.0,
            dissipation: 0.0,
            steps: 0,
            rejected_steps: 0,
            kinetics: Kinetics::new(law, &cube.mesh),
            last: Step {
                seconds: size.proposal(),
                load_change: 0.0,
                outcome: Outcome::default(),
                fraction_change: zeros(&cube.fractions),
                movement: zeros(&cube.equilibrium.unknowns),
            },
            size,
            steps_at_rest: 0,
            recent_reductions: 0.0,
            other_fractions: zeros(&cube.fractions),
            unknowns_before: zeros(&cube.equilibrium.unknowns),
        }
    }

    /// Whether the load has been held, and nothing changes any more.
    pub fn is_at_rest(&self) -> bool {
        self.steps_at_rest >= REST_STEPS
    }

    /// On failure the cube is as it was.
    pub fn step(&mut self, cube: &mut Cube, motion: LoadMotion) -> Result<(), Failure> {
        self.unknowns_before.copy_from_slice(&cube.equilibrium.unknowns);
        let (mut seconds, mut is_reduced) = (self.first_try(cube, motion), false);
        loop {
            let (load, outcome);
            (seconds, load, outcome) = self.advance_fractions(cube, motion, seconds);
            swap(&mut cube.fractions, &mut self.other_fractions);
            if !is_reduced {
                self.extrapolate(cube, seconds, load);
            }
            let Err(failure) = cube.equilibrate(&cube.imposed_at(load)) else {
                self.accept(cube, seconds, load, outcome);
                return Ok(());
            };
            swap(&mut cube.fractions, &mut self.other_fractions);
            cube.restore(&self.unknowns_before, &cube.imposed_at(cube.load));
            if self.recent_reductions >= f64::from(MAX_REDUCTIONS) {
                return Err(failure);
            }
            (seconds, is_reduced) = (0.25 * seconds, true);
            self.recent_reductions += 1.0;
            self.rejected_steps += 1;
        }
    }

    /// The step length to try first. While nothing transforms the error estimate is zero, so the
    /// length follows from how far the driving forces are from their thresholds.
    fn first_try(&self, cube: &Cube, motion: LoadMotion) -> f64 {
        const ROUNDING: f64 = 1e-6;
        let proposal = self.size.proposal();
        if motion == LoadMotion::Hold || self.last.outcome.growth.abs() > ROUNDING {
            return proposal;
        }
        let allowed = |margin| if margin > 0.0 { self.size.elastic_step(margin) } else { proposal };
        let [alpha, variants] = self.kinetics.margins(&self.last.sites(cube)).map(allowed);
        alpha.min(variants)
    }

    /// Shortens the step until its error is within tolerance, which takes no sweep. Returns its
    /// length, its load and its outcome, and leaves its fractions in `other_fractions`.
    fn advance_fractions(
        &mut self,
        cube: &Cube,
        motion: LoadMotion,
        longest: f64,
    ) -> (f64, f64, Outcome) {
        let (sites, rate) = (self.last.sites(cube), cube.setup.rate);
        let mut seconds = longest;
        loop {
            let load = match motion {
                LoadMotion::Hold => cube.load,
                LoadMotion::Towards(target) if (target - cube.load).abs() <= seconds * rate => {
                    seconds = (target - cube.load).abs() / rate;
                    target
                }
                LoadMotion::Towards(target) => {
                    cube.load + (seconds * rate).copysign(target - cube.load)
                }
            };
            let ratio = self.kinetics.predictor_ratio(seconds, self.last.seconds);
            let outcome = self.kinetics.advance(&sites, seconds, ratio, &mut self.other_fractions);
            match self.size.shortened(seconds, &outcome) {
                Some(shorter) => seconds = shorter,
                None => return (seconds, load, outcome),
            }
            self.rejected_steps += 1;
        }
    }

    /// Extrapolates the displacements from the last step as a first guess, unless the load has
    /// reversed, stopped or started.
    fn extrapolate(&self, cube: &mut Cube, seconds: f64, load: f64) {
        const LONGEST: f64 = 4.0;
        if load.partial_cmp(&cube.load) == self.last.load_change.partial_cmp(&0.0) {
            let ratio = self.kinetics.predictor_ratio(seconds, self.last.seconds).min(LONGEST);
            lanes::add_scaled(&mut cube.equilibrium.unknowns, ratio, &self.last.movement);
        }
    }

    fn accept(&mut self, cube: &mut Cube, seconds: f64, load: f64, outcome: Outcome) {
        let last = &mut self.last;
        self.kinetics.adapt_stiffness(&last.outcome, &outcome);
        lanes::subtract(&mut last.fraction_change, &cube.fractions, &self.other_fractions);
        lanes::subtract(&mut last.movement, &cube.equilibrium.unknowns, &self.unknowns_before);
        (last.seconds, last.load_change, last.outcome) = (seconds, load - cube.load, outcome);
        cube.load = load;

        let force = outcome.change_squared.sqrt() / (seconds * cube.setup.material.mobility);
        let is_resting = last.load_change == 0.0 && force <= REST_FORCE;
        self.steps_at_rest = if is_resting { self.steps_at_rest + 1 } else { 0 };
        self.time += seconds;
        self.dissipation += outcome.dissipation;
        self.steps += 1;
        self.recent_reductions = f64::max(self.recent_reductions - 0.125, 0.0);
        self.size.accept(seconds, &outcome);
    }
}

impl Step {
    fn sites<'s>(&'s self, cube: &'s Cube) -> Sites<'s> {
        let Cube { fractions, driving_forces, .. } = cube;
        Sites { fractions, driving_forces, last_change: &self.fraction_change }
    }
}
