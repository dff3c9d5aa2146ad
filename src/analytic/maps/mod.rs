//! The start criterion drawn over stress, over the deviator's size and over the load direction.

mod clip;
mod deviator_sweep;
mod pole_figure;
mod stress_map;
mod stress_planes;

pub use deviator_sweep::{DeviatorSweep, MeasuredOnset, StrengthEstimate, SweepLine};
pub use pole_figure::{Pole, PoleFigure, PoleSurvey};
pub use stress_map::{MapLine, MapReading, MapRegion, StressAxis, StressMap, StressPlane};
pub use stress_planes::{StressPlanes, VariantPlane};
