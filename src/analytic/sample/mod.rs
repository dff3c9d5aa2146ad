//! Samples of many grains, each of which is a homogeneous crystal. This goes beyond the paper.

mod fit;
mod fraction;
mod pole_density;
mod powder;
mod starts;
mod texture;

pub use fit::{Estimate, FitParameter};
pub(crate) use fit::{Fitted, MeasuredPoint, fit, fit_with_plateau};
pub use fraction::FractionCurve;
pub(crate) use fraction::Sample;
pub use pole_density::PoleDensity;
pub use powder::Powder;
pub(crate) use starts::anvil_deviator;
pub(crate) use texture::{Texture, kearns_factors};
