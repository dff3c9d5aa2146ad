//! The calls about a real sample: a textured polycrystal, and the runs measured on it.

mod fit;
mod material;
mod method;
mod read;
mod simulator_check;

pub use fit::{Fit, FitOptions, StressVerdict, fit};
pub use material::{MaterialSources, Retention, material_sources, retention};
pub use method::{Method, method};
pub use read::{MeasurementReport, TextureReport, read_measurement, texture};
pub use simulator_check::{SimulatorCheck, SimulatorCheckOptions, simulator_check};

use super::analytic::options::bounded;
use crate::analytic::{FractionCurve, PoleDensity};
use crate::case::{Case, InputError};
use crate::model::tensor;

/// The ω fraction of the case's sample against pressure.
pub fn fraction_curve(case: &Case) -> Result<FractionCurve, InputError> {
    Ok(case.sample()?.fraction_curve(tensor::pressure(case.stress())))
}

options! {
    PoleDensityOptions {
        /// Cells across the figure, 2 to 256. Default: 48.
        resolution: u16,
    }
}

/// The (0001) pole figure of the sample's texture, and its Kearns factors.
pub fn pole_density(case: &Case, options: &PoleDensityOptions) -> Result<PoleDensity, InputError> {
    let columns = options.resolution.unwrap_or(48);
    bounded("resolution", Some(columns.into()), 2.0..=256.0, "cells")?;
    Ok(case.texture().pole_density(columns.into()))
}
