//! The criterion written out: with the user's numbers, and as linear forms in the deviator.

use super::{Criterion, variant_pairs};
use crate::model::{Components, Tensor, Variant, tensor};
use serde::Serialize;

/// constant + s11·S11 + s22·S22 + s23·S23 + s13·S13 + s12·S12, with S33 = −S11 − S22 eliminated.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LinearForm {
    pub constant: f64,
    pub s11: f64,
    pub s22: f64,
    pub s23: f64,
    pub s13: f64,
    pub s12: f64,
}

impl LinearForm {
    /// constant + S:T
    fn new(constant: f64, factor: &Tensor) -> Self {
        let [xx, yy, zz, yz, xz, xy] = tensor::voigt(factor);
        let [s11, s22, s23, s13, s12] = [xx - zz, yy - zz, 2.0 * yz, 2.0 * xz, 2.0 * xy]
            .map(|value| if value.abs() <= 1e-12 * factor.amax() { 0.0 } else { value });
        Self { constant, s11, s22, s23, s13, s12 }
    }
}

/// One component's part of S:e.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WorkTerm {
    pub component: &'static str,
    /// How often the component occurs in the tensor: twice for a shear.
    pub count: u8,
    pub deviator: f64,
    pub strain: f64,
    pub work: f64,
}

/// `from` turns into `to` where the form reaches k_MM.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReorientationForm {
    pub from: Variant,
    pub to: Variant,
    pub form: LinearForm,
}

/// p = (Δψ + A + k − S:e)/v for the leading variant, term by term, in sample axes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Working {
    pub variant: Variant,
    pub thermal_jump: f64,
    pub interaction: f64,
    pub threshold: f64,
    /// v = −tr ε
    pub contraction: f64,
    pub transformation_strain: Components,
    pub deviatoric_strain: Components,
    pub terms: [WorkTerm; 6],
    /// S:e
    pub deviatoric_work: f64,
    pub start_pressure: f64,
    /// Each variant's start pressure.
    pub start_forms: [LinearForm; 3],
    /// Each variant's reverse start pressure.
    pub reverse_forms: [LinearForm; 3],
    pub reorientation_forms: [ReorientationForm; 6],
}

impl Criterion {
    pub fn working(&self, stress: &Tensor) -> Working {
        let variant = self.leading_variant(stress);
        let strain = self.strains[variant.index()];
        let contraction = self.material.contraction();
        let [deviator, deviatoric_strain] = [stress, &strain].map(tensor::deviator);
        let pressure_forms = |constant| {
            self.strains.map(|strain| LinearForm::new(constant, &(strain / -contraction)))
        };
        let hydrostatic = self.hydrostatic();
        Working {
            variant,
            thermal_jump: self.material.thermal_jump,
            interaction: self.material.interaction,
            threshold: self.material.threshold,
            contraction,
            transformation_strain: tensor::components(&strain),
            deviatoric_strain: tensor::components(&deviatoric_strain),
            terms: std::array::from_fn(|n| {
                let (place, count) = (tensor::VOIGT[n], if n < 3 { 1 } else { 2 });
                let (deviator, strain) = (deviator[place], deviatoric_strain[place]);
                let work = f64::from(count) * deviator * strain + 0.0;
                WorkTerm { component: tensor::VOIGT_NAMES[n], count, deviator, strain, work }
            }),
            deviatoric_work: self.deviatoric_work(stress)[variant.index()],
            start_pressure: self.start_pressure(stress),
            start_forms: pressure_forms(hydrostatic.start_pressure),
            reverse_forms: pressure_forms(hydrostatic.reverse_start_pressure),
            reorientation_forms: variant_pairs().map(|(from, to)| {
                let gain = self.strains[to.index()] - self.strains[from.index()];
                ReorientationForm { from, to, form: LinearForm::new(0.0, &gain) }
            }),
        }
    }
}
