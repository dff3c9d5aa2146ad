//! One time step: advance the fractions and the load, then find equilibrium again.

use super::equilibrium::Failure;
use super::kinetics::{Kinetics, Outcome, Sites};
use super::lanes::{self, Lanes};
use super::load_motion::{LoadMotion, Taken};
use super::parallel;
use super::specimen::Specimen;
use super::step_size::{self, StepSize};
use super::termination::MAX_REDUCTIONS;
use std::mem::swap;

/// Below this net driving force, as a root mean square in GPa, a step under a held load is at rest.
const REST_FORCE: f64 = 5e-6;
/// The fractions also pause when they reverse, so rest takes this many such steps in a row.
const REST_STEPS: u32 = 8;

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
    /// Whether any of those reductions was for a negative stiffness.
    met_instability: bool,
    /// A second buffer of fractions: it holds the trial step's, or after a swap the previous ones.
    other_fractions: Vec<Lanes>,
    unknowns_before: Vec<Lanes>,
}

impl Stepper {
    pub fn new(specimen: &Specimen) -> Self {
        let law = &specimen.equilibrium.sweep.laws[0];
        let zeros = |like: &[Lanes]| vec![lanes::ZERO; like.len()];
        let size = StepSize::new(&specimen.setup, &law.crystal);
        Self {
            time: 0.0,
            dissipation: 0.0,
            steps: 0,
            rejected_steps: 0,
            kinetics: Kinetics::new(law, &specimen.mesh),
            last: Step {
                seconds: size.proposal(),
                load_change: 0.0,
                outcome: Outcome::default(),
                fraction_change: zeros(&specimen.fractions),
                movement: zeros(&specimen.equilibrium.unknowns),
            },
            size,
            steps_at_rest: 0,
            recent_reductions: 0.0,
            met_instability: false,
            other_fractions: zeros(&specimen.fractions),
            unknowns_before: zeros(&specimen.equilibrium.unknowns),
        }
    }

    /// Whether nothing changes any more under a held load.
    pub fn is_at_rest(&self, specimen: &Specimen) -> bool {
        self.steps_at_rest >= REST_STEPS
            || (self.has_stalled() && is_undriven(self.margins(specimen)))
    }

    /// The mean fraction of ω after the last whole step.
    pub fn fraction(&self) -> f64 {
        self.last.outcome.fraction
    }

    /// Lets the rest of a hold pass, once nothing changes.
    pub fn wait(&mut self, specimen: &Specimen, elapsed: f64, total: f64) -> Taken {
        let (seconds, load) = (total - elapsed, specimen.load);
        self.time += seconds;
        Taken { seconds, load, load_change: 0.0, held_seconds: total, is_cut_short: true }
    }

    /// Starts afresh, after the fractions were changed from outside.
    pub fn restart(&mut self, specimen: &Specimen) {
        let Self { time, dissipation, steps, rejected_steps, .. } = *self;
        *self = Self { time, dissipation, steps, rejected_steps, ..Self::new(specimen) };
    }

    /// On failure the specimen is as it was.
    pub fn step(&mut self, specimen: &mut Specimen, motion: LoadMotion) -> Result<Taken, Failure> {
        self.unknowns_before.copy_from_slice(&specimen.equilibrium.unknowns);
        let stress_before = specimen.equilibrium.mean.stress.norm();
        let (mut seconds, mut is_reduced) = (self.first_try(specimen, motion), false);
        loop {
            let (taken, outcome) = self.advance_fractions(specimen, motion, seconds);
            swap(&mut specimen.fractions, &mut self.other_fractions);
            if !is_reduced {
                self.extrapolate(specimen, &taken);
            }
            let tolerance = step_size::residual_tolerance(&specimen.setup, &outcome);
            let imposed = specimen.imposed_at(taken.load);
            let Err(failure) = specimen.equilibrate_within(&imposed, tolerance) else {
                if !taken.is_cut_short {
                    let stresses = [stress_before, specimen.equilibrium.mean.stress.norm()];
                    self.size.accept(
                        &taken,
                        self.kinetics.longness(taken.seconds),
                        &outcome,
                        stresses,
                    );
                }
                self.accept(specimen, &taken, outcome);
                return Ok(taken);
            };
            self.met_instability |= failure == Failure::Unstable;
            swap(&mut specimen.fractions, &mut self.other_fractions);
            specimen.restore(&self.unknowns_before, &specimen.imposed_at(specimen.load));
            if self.recent_reductions >= f64::from(MAX_REDUCTIONS) {
                return Err(if self.met_instability { Failure::Unstable } else { failure });
            }
            (seconds, is_reduced) = (0.25 * taken.seconds, true);
            self.recent_reductions += 1.0;
            self.rejected_steps += 1;
        }
    }

    /// Whether the mean fraction of ω stood still in the last step.
    fn has_stalled(&self) -> bool {
        const ROUNDING: f64 = 1e-6;
        self.last.outcome.growth.abs() <= ROUNDING
    }

    fn margins(&self, specimen: &Specimen) -> [f64; 2] {
        self.kinetics.margins(&self.last.sites(specimen))
    }

    /// The step length to try first. While nothing transforms the error estimate is zero, so the
    /// length follows from how far the driving forces are from their thresholds.
    fn first_try(&mut self, specimen: &Specimen, motion: LoadMotion) -> f64 {
        let proposal = self.size.proposal();
        if matches!(motion, LoadMotion::Hold { .. }) || !self.has_stalled() {
            return proposal;
        }
        let margins = self.margins(specimen);
        if is_undriven(margins) {
            // The step may now be far longer than the last, whose velocity must not carry over.
            self.last.fraction_change.fill(lanes::ZERO);
        }
        let allowed = |margin| if margin > 0.0 { self.size.elastic_step(margin) } else { proposal };
        let [alpha, variants] = margins.map(allowed);
        alpha.min(variants)
    }

    /// Shortens the step until its error is within tolerance, which takes no sweep, and only then
    /// to the end of the motion. Leaves its fractions in `other_fractions`.
    fn advance_fractions(
        &mut self,
        specimen: &Specimen,
        motion: LoadMotion,
        mut seconds: f64,
    ) -> (Taken, Outcome) {
        let sites = self.last.sites(specimen);
        let mut advance = |seconds| {
            let ratio = self.kinetics.predictor_ratio(seconds, self.last.seconds);
            self.kinetics.advance(&sites, seconds, ratio, &mut self.other_fractions)
        };
        let mut outcome = advance(seconds);
        while let Some(shorter) = self.size.shortened(seconds, &outcome) {
            (seconds, outcome) = (shorter, advance(shorter));
            self.rejected_steps += 1;
        }
        let whole = Taken::whole(specimen, motion, seconds);
        match whole.cut_short(specimen, motion) {
            Some(part) => (part, advance(part.seconds)),
            None => (whole, outcome),
        }
    }

    /// Extrapolates the displacements from the last step as a first guess, unless the load has
    /// reversed, stopped or started.
    fn extrapolate(&self, specimen: &mut Specimen, taken: &Taken) {
        const LONGEST: f64 = 4.0;
        if taken.load_change.partial_cmp(&0.0) == self.last.load_change.partial_cmp(&0.0) {
            let ratio = self.kinetics.predictor_ratio(taken.seconds, self.last.seconds);
            parallel::for_chunks(&mut specimen.equilibrium.unknowns, |first, unknowns| {
                lanes::add_scaled(unknowns, ratio.min(LONGEST), &self.last.movement[first..]);
            });
        }
    }

    fn accept(&mut self, specimen: &mut Specimen, taken: &Taken, outcome: Outcome) {
        /// A step cut to less than this share of the last is too short to give a velocity.
        const SLIVER: f64 = 0.1;
        let Taken { seconds, load, load_change, is_cut_short, .. } = *taken;
        let last = &mut self.last;
        if !is_cut_short || seconds >= SLIVER * last.seconds {
            self.kinetics.adapt_stiffness(&last.outcome, &outcome);
            lanes::subtract(&mut last.fraction_change, &specimen.fractions, &self.other_fractions);
            lanes::subtract(
                &mut last.movement,
                &specimen.equilibrium.unknowns,
                &self.unknowns_before,
            );
            (last.seconds, last.load_change, last.outcome) = (seconds, load_change, outcome);
        }
        specimen.load = load;

        let force = outcome.change_squared.sqrt() / (seconds * specimen.setup.material.mobility);
        let is_resting = load_change == 0.0 && force <= REST_FORCE;
        self.steps_at_rest = if is_resting { self.steps_at_rest + 1 } else { 0 };
        self.time += seconds;
        self.dissipation += outcome.dissipation;
        self.steps += 1;
        self.recent_reductions = f64::max(self.recent_reductions - 0.125, 0.0);
        self.met_instability &= self.recent_reductions > 0.0;
    }
}

/// Whether no driving force passes its threshold.
fn is_undriven(margins: [f64; 2]) -> bool {
    margins.iter().all(|&margin| margin > 0.0)
}

impl Step {
    fn sites<'s>(&'s self, specimen: &'s Specimen) -> Sites<'s> {
        let Specimen { fractions, driving_forces, .. } = specimen;
        Sites { fractions, driving_forces, last_change: &self.fraction_change }
    }
}
