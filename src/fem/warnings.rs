//! What can make a run's numbers mean less than they seem to, although it ends well.

use super::first_load::ONSET_RISE;
use super::specimen::Specimen;
use crate::model::{Control, Crystal, LoadPath, Material, tensor};
use nalgebra::{Matrix6, Vector6};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunWarning {
    pub kind: RunWarningKind,
    /// What happened, and what to change.
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RunWarningKind {
    /// The first load is already past the onset.
    TakesOffAtOnce,
    /// The nucleus turned back into α before the onset.
    NucleusDissolved,
    /// The nucleus holds no node of the mesh.
    EmptyNucleus,
    /// Some grains hold no element.
    EmptyGrains,
    /// The transformation cannot keep up with the load.
    RateTooFast,
}

impl RunWarning {
    /// Those that are known before the first step.
    pub(super) fn of_first_state(specimen: &Specimen, takes_off: bool) -> Vec<Self> {
        let mut warnings = Vec::new();
        if takes_off {
            let advice = match specimen.load > 0.0 {
                true => "Begin at a lower load (`from_load`).",
                false => "The preload, the nucleus or the material drives it without any load.",
            };
            let message = format!(
                "The transformation takes off at once at the first load, {:.5}, so that load is \
                 not its onset. {advice}",
                specimen.load
            );
            warnings.push(Self { kind: RunWarningKind::TakesOffAtOnce, message });
        }
        let missed = specimen.setup.nucleus.filter(|_| specimen.misses_nucleus());
        warnings.extend(missed.map(|nucleus| Self::empty_nucleus(nucleus.radius)));
        let sizes = &specimen.mesh.grain_sizes;
        let (count, empty) = (sizes.len(), sizes.iter().filter(|&&size| size == 0).count());
        if empty > 0 {
            let message = format!(
                "{empty} of the {count} grains {} too small to hold an element, so the sample has \
                 only {}. Use more elements or fewer grains.",
                if empty == 1 { "is" } else { "are" },
                count - empty
            );
            warnings.push(Self { kind: RunWarningKind::EmptyGrains, message });
        }
        warnings
    }

    pub(super) fn empty_nucleus(radius: f64) -> Self {
        let message = format!(
            "The nucleus, of radius {radius:.3}, holds no node of this mesh, so the run goes \
             without it. Use a larger radius, or put its centre on a node, as an even number of \
             elements does with the middle."
        );
        Self { kind: RunWarningKind::EmptyNucleus, message }
    }

    pub(super) fn nucleus_dissolved(load: f64) -> Self {
        let message = format!(
            "The nucleus had dissolved by the load {load:.5}, so the run goes on as if it had \
             none. Use a larger nucleus, or begin at a higher load (`from_load`)."
        );
        Self { kind: RunWarningKind::NucleusDissolved, message }
    }

    /// The warning that is due once the load drives the transformation, if the rate is too fast.
    ///
    /// A driving force that rises at Ẋ past its threshold gives c = λ·Ẋ·t²/2 (§2.4). So at the
    /// onset it is too high by √(2·c·Ẋ/λ), which is compared with the work that starts ω.
    pub(super) fn of_rate(specimen: &Specimen) -> Option<Self> {
        /// The default rates of the six sets give up to 1.1%.
        const LARGEST_LAG: f64 = 0.02;
        let (setup, laws) = (&specimen.setup, &specimen.equilibrium.sweep.laws);
        let Material { mobility, .. } = setup.material;
        let per_load = laws.iter().map(|law| work_per_load(&law.crystal, &setup.path));
        let force_rate = setup.rate * per_load.fold(0.0, f64::max);
        let lag = (2.0 * ONSET_RISE * force_rate / mobility).sqrt() / force_scale(&setup.material);
        let message = format!(
            "The rate, {:e} per second, is too fast for the mobility, {mobility:e} per GPa·s. The \
             transformation cannot keep up, so the stresses overshoot. Use a rate of {:.0e} or \
             less, or raise the mobility by the same factor.",
            setup.rate,
            setup.rate * (0.5 * LARGEST_LAG / lag).powi(2)
        );
        (lag > LARGEST_LAG).then_some(Self { kind: RunWarningKind::RateTooFast, message })
    }
}

/// |Δψ| + A + k in GPa, the scale of the driving forces; it is never zero.
pub fn force_scale(material: &Material) -> f64 {
    (material.thermal_jump.abs() + material.interaction + material.threshold).max(0.01)
}

/// The largest dWᵢ/d(load) = dσ/d(load):εᵢ (§2.3) in elastic α at small strain.
fn work_per_load(crystal: &Crystal, path: &LoadPath) -> f64 {
    let imposed = Matrix6::from_fn(|i, j| match path.controls[i] {
        Control::Strain(_) => f64::from(i == j),
        Control::Stress(_) => crystal.alpha.matrix()[(i, j)],
    });
    let values = Vector6::from(path.controls.map(Control::per_load));
    let strain = imposed.try_inverse().unwrap_or_default() * values;
    let stress = crystal.alpha.stress(&tensor::from_voigt(strain.into()));
    crystal.strains.iter().map(|strain| stress.dot(strain)).fold(0.0, f64::max)
}
