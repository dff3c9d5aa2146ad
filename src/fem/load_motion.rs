//! What the load does in one step, and how far the step gets.

use super::specimen::Specimen;

/// What the load does in a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LoadMotion {
    /// It has stayed for `elapsed` seconds, and stays until that is `total`.
    Hold { elapsed: f64, total: f64 },
    /// Moves at the case's rate, and stops at this load.
    Towards(f64),
}

impl LoadMotion {
    pub const HOLD: Self = Self::Hold { elapsed: 0.0, total: f64::INFINITY };
}

/// How far a step goes.
#[derive(Clone, Copy)]
pub struct Taken {
    pub seconds: f64,
    pub load: f64,
    pub load_change: f64,
    /// The length of the hold after it.
    pub held_seconds: f64,
    /// Whether it would have gone further but for the end of the motion.
    pub is_cut_short: bool,
}

impl Taken {
    /// A step of `seconds`, whatever the end of the motion.
    pub fn whole(specimen: &Specimen, motion: LoadMotion, seconds: f64) -> Self {
        let (load_change, held_seconds) = match motion {
            LoadMotion::Hold { elapsed, .. } => (0.0, elapsed + seconds),
            LoadMotion::Towards(target) => {
                ((seconds * specimen.setup.rate).copysign(target - specimen.load), 0.0)
            }
        };
        let load = specimen.load + load_change;
        Self { seconds, load, load_change, held_seconds, is_cut_short: false }
    }

    /// The part of it up to the end of the motion, if it passes that.
    pub fn cut_short(self, specimen: &Specimen, motion: LoadMotion) -> Option<Self> {
        let cut = Self { is_cut_short: true, ..self };
        match motion {
            LoadMotion::Hold { elapsed, total } => (self.held_seconds > total).then_some(Self {
                seconds: total - elapsed,
                held_seconds: total,
                ..cut
            }),
            LoadMotion::Towards(load) => {
                let load_change = load - specimen.load;
                let seconds = load_change.abs() / specimen.setup.rate;
                ((self.load - load) * self.load_change.signum() > 0.0).then_some(Self {
                    seconds,
                    load,
                    load_change,
                    ..cut
                })
            }
        }
    }
}
