//! The loop of the ω fraction against pressure, and the shear reversal that closes it (§4).

use super::{Criterion, Pressures, largest};
use crate::model::{Components, Tensor, Variant, tensor};
use serde::Serialize;

/// A closing shear beyond this, in GPa, is far past any crystal's strength and is not offered.
const LARGEST_CLOSING_SHEAR: f64 = 100.0;

/// One loop. Its lines are lists of [pressure, c].
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HysteresisLoop {
    pub start_pressure: f64,
    pub finish_pressure: f64,
    pub reverse_start_pressure: f64,
    pub reverse_finish_pressure: f64,
    /// The start pressure less the reverse start pressure.
    pub width: f64,
    /// What a test at held pressure follows: it jumps at the start.
    pub loading: [[f64; 2]; 4],
    pub unloading: [[f64; 2]; 4],
    /// The unstable branch X = k.
    pub equilibrium: [[f64; 2]; 2],
    /// The unstable branch X = −k.
    pub reverse_equilibrium: [[f64; 2]; 2],
}

/// The loop where the reverse stress turns the leading variant into another.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReorientedLoop {
    pub to: Variant,
    /// The work that drives the change; a larger k_MM prevents it.
    pub work: f64,
    /// The loop that then results.
    #[serde(rename = "loop")]
    pub outcome: HysteresisLoop,
}

/// σ12 = `shear` on loading and −`shear` on unloading make the loop's width zero.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClosingShear {
    pub variant: Variant,
    pub shear: f64,
    pub stress: Components,
    pub reverse_stress: Components,
    /// The variant persists, and the loop closes, only if k_MM exceeds this.
    pub variant_threshold: f64,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hysteresis {
    pub variant: Variant,
    /// The loop of the leading variant, if it persists.
    pub present: HysteresisLoop,
    pub hydrostatic: HysteresisLoop,
    #[cfg_attr(web, tsify(type = "ReorientedLoop | null"))]
    pub reorientation: Option<ReorientedLoop>,
    /// Absent where σ12 does no work on the variant that would lead.
    #[cfg_attr(web, tsify(type = "ClosingShear | null"))]
    pub closing: Option<ClosingShear>,
}

impl HysteresisLoop {
    fn new(direct: Pressures, reverse: Pressures, [low, high]: [f64; 2]) -> Self {
        let Pressures { start_pressure: start, finish_pressure: finish, .. } = direct;
        let back = reverse.reverse_start_pressure;
        Self {
            start_pressure: start,
            finish_pressure: finish,
            reverse_start_pressure: back,
            reverse_finish_pressure: reverse.reverse_finish_pressure,
            width: start - back,
            loading: [[low, 0.0], [start, 0.0], [start, 1.0], [high, 1.0]],
            unloading: [[high, 1.0], [back, 1.0], [back, 0.0], [low, 0.0]],
            equilibrium: [[start, 0.0], [finish, 1.0]],
            reverse_equilibrium: [[back, 1.0], [reverse.reverse_finish_pressure, 0.0]],
        }
    }
}

impl Criterion {
    pub fn hysteresis(&self, stress: &Tensor, reverse_stress: &Tensor) -> Hysteresis {
        let variant = self.leading_variant(stress);
        let change =
            self.reorientation(variant, self.leading_variant(reverse_stress), reverse_stress);
        let survivor = if change.met { change.to } else { variant };
        let [own, last] = [variant, survivor].map(|v| self.pressures(v, stress, reverse_stress));
        let hydrostatic = self.hydrostatic();
        let span = pressure_span(&[own, last, hydrostatic]);
        Hysteresis {
            variant,
            present: HysteresisLoop::new(own, own, span),
            hydrostatic: HysteresisLoop::new(hydrostatic, hydrostatic, span),
            reorientation: change.met.then(|| ReorientedLoop {
                to: change.to,
                work: change.work,
                outcome: HysteresisLoop::new(own, last, span),
            }),
            closing: Variant::ALL.into_iter().find_map(|v| self.closing_shear(v, stress)),
        }
    }

    /// The reversal of σ12, other components kept, that closes `variant`'s loop while it leads.
    fn closing_shear(&self, variant: Variant, stress: &Tensor) -> Option<ClosingShear> {
        let opening = self.material.start_work() - self.reverse_start_work();
        // σ12 changes by twice the shear, and occurs twice in the work.
        let shear = opening / (4.0 * self.strains[variant.index()][(0, 1)]);
        let [loading, unloading] = [shear, -shear].map(|shear| {
            let mut sheared = *stress;
            (sheared[(0, 1)], sheared[(1, 0)]) = (shear, shear);
            sheared
        });
        let works = self.deviatoric_work(&unloading);
        (shear.abs() <= LARGEST_CLOSING_SHEAR && self.leading_variant(&loading) == variant).then(
            || ClosingShear {
                variant,
                shear,
                stress: tensor::components(&loading),
                reverse_stress: tensor::components(&unloading),
                variant_threshold: largest(works) - works[variant.index()],
            },
        )
    }
}

/// A range of pressure that shows all of these loops whole.
fn pressure_span(loops: &[Pressures]) -> [f64; 2] {
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    for pressures in loops {
        low = low.min(pressures.finish_pressure).min(pressures.reverse_start_pressure);
        high = high.max(pressures.start_pressure).max(pressures.reverse_finish_pressure);
    }
    let room = (0.2 * (high - low)).max(0.5);
    [low - room, high + room]
}
