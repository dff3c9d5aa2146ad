//! What a homogeneous crystal does: the criteria at a fixed stress, maps of them, and its curves.
//!
//! A [`Criterion`] answers the questions about a fixed stress, always at small strain. [`curve`]
//! follows a load path under any [`crate::model::Law`].

mod calibration;
mod cell;
mod clip;
mod criteria;
mod curve;
mod direction;
mod extremes;
mod hysteresis;
mod interface_energy;
mod onset;
mod orientation_forms;
mod paper_corrections;
mod paper_results;
mod pole_figure;
mod powder;
mod principal;
mod stress_forms;
mod stress_map;
mod stress_planes;
mod sweep;
mod working;

pub use calibration::Calibration;
pub use cell::{CrystalAxis, CrystalCell};
pub use criteria::{Criteria, Criterion, Pressures, Reorientation, TIE};
pub use curve::{
    BranchLine, Curve, CurveLeg, CurvePhase, Jump, PathResponse, ResponseKind, ResponseStage,
    Stretch, curve, start_load,
};
pub use direction::Direction;
pub use hysteresis::{ClosingShear, Hysteresis, HysteresisLoop, ReorientedLoop};
pub use interface_energy::InterfaceEnergy;
pub use onset::{ObservedOnset, OnsetExplanation, StressNeeded};
pub use orientation_forms::{BungeOrientation, OrientationForms};
pub use paper_corrections::Correction;
pub use paper_results::{FittedMaterial, PaperComparison, PaperResult};
pub use pole_figure::{Pole, PoleFigure};
pub use powder::Powder;
pub use stress_forms::{AnvilForm, StressForms};
pub use stress_map::{MapLine, MapReading, MapRegion, StressAxis, StressMap, StressPlane};
pub use stress_planes::{StressPlanes, VariantPlane};
pub use sweep::{DeviatorSweep, MeasuredOnset, StrengthEstimate, SweepLine};
pub use working::{LinearForm, ReorientationForm, WorkTerm, Working};

pub(crate) use direction::{lattice_vector, parse_indices};
pub(crate) use interface_energy::atomic_volume;
pub(crate) use pole_figure::PoleSurvey;
pub(crate) use stress_forms::{Anvil, deviator_shape, stress_from};
pub(crate) use sweep::grain_strength;
