//! The pressures at which the transformation starts and finishes under a fixed stress deviator.
//!
//! At small strain (§4), variant i is at its threshold where p = (Δψ + A(1 − 2c) ± k − S:eᵢ)/v.
//! Here eᵢ is the deviator of εᵢ, and v = −tr εᵢ is the paper's |ε_tv|.

mod calibration;
mod extremes;
mod finite;
mod hysteresis;
mod landscape;
mod onset;
mod working;

pub use calibration::Calibration;
pub use finite::FiniteCriteria;
pub(crate) use finite::FiniteCriterion;
pub use hysteresis::{ClosingShear, Hysteresis, HysteresisLoop, ReorientedLoop};
pub use landscape::Landscape;
pub use onset::{ObservedOnset, OnsetExplanation, StressNeeded};
pub use working::{LinearForm, ReorientationForm, WorkTerm, Working};

use crate::model::{Components, Material, Orientation, Tensor, Variant, tensor};
use serde::Serialize;

/// Works that differ by no more than this, in GPa, are tied.
pub const TIE: f64 = 1e-9;

/// The small-strain criterion of one crystal. Build it once and ask it about many stresses.
#[derive(Clone, Debug)]
pub struct Criterion {
    pub(super) material: Material,
    /// εᵢ in sample axes.
    pub(super) strains: [Tensor; 3],
}

/// The four pressures of one variant.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Pressures {
    pub start_pressure: f64,
    pub finish_pressure: f64,
    pub reverse_start_pressure: f64,
    pub reverse_finish_pressure: f64,
}

/// The condition for one variant to turn into another.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reorientation {
    pub from: Variant,
    pub to: Variant,
    /// σ:(ε_to − ε_from)
    pub work: f64,
    /// Whether the work reaches k_MM. Tied variants never exchange.
    pub met: bool,
}

/// All that the criterion says about one stress. The four pressures are those of the leading
/// variant, the lowest-numbered on a tie.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Criteria {
    pub pressure: f64,
    pub von_mises: f64,
    pub deviator: Components,
    /// Wᵢ = σ:εᵢ
    pub work: [f64; 3],
    /// Xᵢ in pure α.
    pub driving_force: [f64; 3],
    pub leading_variants: Vec<Variant>,
    pub start_pressure: f64,
    pub finish_pressure: f64,
    pub reverse_start_pressure: f64,
    pub reverse_finish_pressure: f64,
    pub variants: [Pressures; 3],
    pub hydrostatic: Pressures,
    /// The start pressure less the hydrostatic one.
    pub shift: f64,
    /// The pressure less the start pressure.
    pub margin: f64,
    /// Whether α transforms at this stress.
    pub transforms: bool,
    /// Whether the leading variant turns back into α at the reverse stress.
    pub reverts: bool,
    pub reorientations: [Reorientation; 6],
    /// k_MM
    pub variant_threshold: f64,
}

/// The six ordered pairs of variants, each followed by its opposite.
fn variant_pairs() -> [(Variant, Variant); 6] {
    [(0, 1), (1, 0), (0, 2), (2, 0), (1, 2), (2, 1)]
        .map(|(from, to)| (Variant::ALL[from], Variant::ALL[to]))
}

/// The variants whose value is the largest or tied with it, in order.
pub(super) fn leaders(values: [f64; 3]) -> impl Iterator<Item = Variant> {
    let most = largest(values);
    Variant::ALL.into_iter().filter(move |variant| values[variant.index()] >= most - TIE)
}

pub(super) fn largest([first, second, third]: [f64; 3]) -> f64 {
    first.max(second).max(third)
}

impl Criterion {
    /// Pressures have a meaning only if the material's volume shrinks.
    pub fn new(material: &Material, orientation: &Orientation) -> Self {
        let strains = Variant::ALL.map(|v| orientation.to_sample(&material.variant_strain(v)));
        Self { material: *material, strains }
    }

    /// Wᵢ = σ:εᵢ
    pub fn work(&self, stress: &Tensor) -> [f64; 3] {
        self.strains.each_ref().map(|strain| stress.dot(strain) + 0.0)
    }

    /// S:eᵢ
    pub fn deviatoric_work(&self, stress: &Tensor) -> [f64; 3] {
        self.work(&tensor::deviator(stress))
    }

    /// The variants with the largest work, in order.
    pub fn leading_variants(&self, stress: &Tensor) -> impl Iterator<Item = Variant> + use<> {
        leaders(self.deviatoric_work(stress))
    }

    /// The lowest-numbered of the leading variants.
    pub fn leading_variant(&self, stress: &Tensor) -> Variant {
        self.leading_variants(stress).next().unwrap_or(Variant::ALL[0])
    }

    /// The pressure at which the leading variant starts under this stress's deviator.
    pub fn start_pressure(&self, stress: &Tensor) -> f64 {
        self.pressures(self.leading_variant(stress), stress, stress).start_pressure
    }

    /// Whether the leading variant's driving force reaches k in pure α.
    pub fn transforms(&self, stress: &Tensor) -> bool {
        largest(self.work(stress)) >= self.material.start_work() - TIE
    }

    pub fn pressures(
        &self,
        variant: Variant,
        stress: &Tensor,
        reverse_stress: &Tensor,
    ) -> Pressures {
        let [direct, reverse] =
            [stress, reverse_stress].map(|stress| self.deviatoric_work(stress)[variant.index()]);
        let material = &self.material;
        let pressure = |c, threshold: f64, work: f64| {
            (material.equilibrium_work(c) + threshold - work) / material.contraction()
        };
        Pressures {
            start_pressure: pressure(0.0, material.threshold, direct),
            finish_pressure: pressure(1.0, material.threshold, direct),
            reverse_start_pressure: pressure(1.0, -material.reverse_threshold, reverse),
            reverse_finish_pressure: pressure(0.0, -material.reverse_threshold, reverse),
        }
    }

    pub fn hydrostatic(&self) -> Pressures {
        self.pressures(Variant::ALL[0], &Tensor::zeros(), &Tensor::zeros())
    }

    /// Variant j turns into i where S:(eᵢ − eⱼ) ≥ k_MM (§4).
    pub fn reorientation(&self, from: Variant, to: Variant, stress: &Tensor) -> Reorientation {
        let works = self.deviatoric_work(stress);
        let gain = works[to.index()] - works[from.index()];
        let work = if gain.abs() <= TIE { 0.0 } else { gain };
        let met = work > 0.0 && work >= self.material.variant_threshold - TIE;
        Reorientation { from, to, work, met }
    }

    pub fn criteria(&self, stress: &Tensor, reverse_stress: &Tensor) -> Criteria {
        let work = self.work(stress);
        let variants = Variant::ALL.map(|v| self.pressures(v, stress, reverse_stress));
        let leader = self.leading_variant(stress).index();
        let (leading, hydrostatic) = (variants[leader], self.hydrostatic());
        let pressure = tensor::pressure(stress);
        Criteria {
            pressure,
            von_mises: tensor::von_mises(stress),
            deviator: tensor::components(&tensor::deviator(stress)),
            work,
            driving_force: work.map(|work| work - self.material.equilibrium_work(0.0)),
            leading_variants: self.leading_variants(stress).collect(),
            start_pressure: leading.start_pressure,
            finish_pressure: leading.finish_pressure,
            reverse_start_pressure: leading.reverse_start_pressure,
            reverse_finish_pressure: leading.reverse_finish_pressure,
            variants,
            hydrostatic,
            shift: leading.start_pressure - hydrostatic.start_pressure,
            margin: pressure - leading.start_pressure,
            transforms: self.transforms(stress),
            reverts: self.work(reverse_stress)[leader] <= self.reverse_start_work() + TIE,
            reorientations: variant_pairs().map(|(from, to)| self.reorientation(from, to, stress)),
            variant_threshold: self.material.variant_threshold,
        }
    }

    /// Δψ − A − k, the work at which ω → α starts (§4).
    pub(super) fn reverse_start_work(&self) -> f64 {
        self.material.equilibrium_work(1.0) - self.material.reverse_threshold
    }

    /// The start pressure at which the deviator does this work.
    pub(super) fn start_pressure_at(&self, deviatoric_work: f64) -> f64 {
        (self.material.start_work() - deviatoric_work) / self.material.contraction()
    }
}
