//! Conversions between the ways to say a stress.

use super::options::{excludes, in_options, refused, signed, unsigned};
use crate::case::{Case, InputError, stress_tensor};
use crate::model::{
    Anvil, BungeOrientation, Components, StressForms, deviator_shape, lattice_vector,
    parse_indices, stress_from, tensor,
};
use nalgebra::Vector3;
use serde::Serialize;

/// The case's stress as a tensor, as a pressure and a deviator, and as an anvil cell's P and t.
pub fn stress_forms(case: &Case) -> Result<StressForms, InputError> {
    Ok(StressForms::new(case.stress(), case.orientation(), case.axial_ratio()))
}

options! {
    ComposeStressOptions {
        /// The pressure, in GPa. What is left out is kept from the case's stress.
        pressure: f64,
        /// The deviator, 3×3. Its trace is dropped.
        deviator: Components,
        /// Scales the present deviator to this von Mises stress instead.
        von_mises: f64,
        /// An anvil cell's differential stress t instead; positive compresses the load axis more.
        differential: f64,
        /// The crystal direction of the anvil load, such as "[11-20]". It is put along sample axis 3.
        direction: String,
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ComposedStress {
    pub stress: Components,
    /// The orientation that goes with it, if a direction was given.
    #[cfg_attr(web, tsify(type = "BungeOrientation | null"))]
    pub orientation: Option<BungeOrientation>,
    /// Present if that orientation rests on a c/a that may not be the material's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(web, tsify(optional))]
    pub note: Option<String>,
}

/// The stress tensor that a pressure and a deviator, or an anvil cell's P and t, amount to.
pub fn compose_stress(
    case: &Case,
    options: &ComposeStressOptions,
) -> Result<ComposedStress, InputError> {
    let ways = [
        ("deviator", options.deviator.is_some()),
        ("von_mises", options.von_mises.is_some()),
        ("differential", options.differential.is_some()),
        ("direction", options.direction.is_some()),
    ];
    excludes(ways[0], &ways[1..])?;
    excludes(ways[1], &ways[2..])?;
    let mut anvil = Anvil::nearest(case.stress());
    let pressure = signed("pressure", options.pressure)?.unwrap_or(anvil.pressure);
    let (mut orientation, mut note) = (None, None);
    let deviator = if let Some(deviator) = &options.deviator {
        stress_tensor("deviator", deviator).map_err(in_options)?
    } else if let Some(size) = unsigned("von_mises", options.von_mises)? {
        deviator_shape(case.stress()) * size
    } else if options.differential.is_some() || options.direction.is_some() {
        anvil.differential =
            signed("differential", options.differential)?.unwrap_or(anvil.differential);
        if let Some(text) = &options.direction {
            let indices = parse_indices(text)
                .map_err(|cause| refused("direction", format!("\"{text:.40}\": {cause}")))?;
            anvil.axis = Vector3::z();
            let direction = lattice_vector(indices, case.axial_ratio());
            orientation = Some(BungeOrientation::aligning(&direction, &anvil.axis));
            let is_oblique = direction.z != 0.0 && direction.xy().norm() != 0.0;
            note = case.axial_ratio_note().filter(|_| is_oblique);
        }
        anvil.stress()
    } else {
        *case.stress()
    };
    Ok(ComposedStress {
        stress: tensor::components(&stress_from(pressure, &deviator)),
        orientation,
        note,
    })
}
