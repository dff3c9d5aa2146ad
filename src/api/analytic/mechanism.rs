//! How the crystal transforms: its atoms, its elastic strain, and its energy on the way.

use super::criterion;
use super::options::{bounded, signed, variant};
use crate::analytic::Landscape;
use crate::case::{Case, InputError};
use crate::model::{Atoms, Components, Variant, stress_from, tensor};
use nalgebra::Vector6;
use serde::Serialize;

options! {
    AtomsOptions {
        /// How much of the transformation strain has happened, from 0 to 1. Default: 1.
        strain: f64,
        /// How much of the shuffle has happened, from 0 to 1. Default: 1.
        shuffle: f64,
        /// The variant, 1 to 3. Default: 1.
        variant: u8,
    }
}

/// A block of atoms on Silcock's path between the case's two lattices, with both unit cells.
pub fn atoms(case: &Case, options: &AtomsOptions) -> Result<Atoms, InputError> {
    let share = |field, value| bounded(field, value, 0.0..=1.0, "").map(|v| v.unwrap_or(1.0));
    let (strain, shuffle) = (share("strain", options.strain)?, share("shuffle", options.shuffle)?);
    let variant = variant(options.variant)?.unwrap_or(Variant::ALL[0]);
    Ok(Atoms::new(&case.lattice(), variant, strain, shuffle))
}

options! {
    LandscapeOptions {
        /// The pressure, in GPa, that goes with the case's deviator. Default: the case's own.
        pressure: f64,
        /// The fraction of ω from which the crystal sets out, from 0 to 1. Default: 0.
        fraction: f64,
        /// The variant, 1 to 3. Default: the leading one.
        variant: u8,
    }
}

/// The energy against the fraction of ω under a held stress, and where the crystal comes to rest.
pub fn landscape(case: &Case, options: &LandscapeOptions) -> Result<Landscape, InputError> {
    let criterion = criterion(case)?;
    let stress = signed("pressure", options.pressure)?
        .map_or(*case.stress(), |pressure| stress_from(pressure, &tensor::deviator(case.stress())));
    let fraction = bounded("fraction", options.fraction, 0.0..=1.0, "")?.unwrap_or(0.0);
    let variant = variant(options.variant)?.unwrap_or_else(|| criterion.leading_variant(&stress));
    Ok(criterion.landscape(&stress, variant, fraction))
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ElasticStrain {
    /// In sample axes. Shear strains are tensor components.
    pub strain: Components,
}

/// The strain of α under the case's stress, by Hooke's law.
pub fn elastic_strain(case: &Case) -> Result<ElasticStrain, InputError> {
    let to_sample = case.orientation().matrix().transpose();
    let stiffness = case.material().alpha.stiffness().rotated(&to_sample);
    let strain = stiffness.matrix().lu().solve(&Vector6::from(tensor::voigt(case.stress())));
    let strain = strain.ok_or_else(|| InputError::new("material.alpha", "it has no inverse"))?;
    Ok(ElasticStrain { strain: tensor::components(&tensor::from_voigt(strain.into())) })
}
