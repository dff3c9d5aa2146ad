//! What a homogeneous crystal does: the criteria at a fixed stress, maps of them, its curves, and
//! samples of many such crystals.
//!
//! A [`Criterion`] answers the questions about a fixed stress, always at small strain. [`curve()`]
//! follows a load path under any [`crate::model::Law`].

mod criteria;
mod curve;
mod maps;
mod plates;
mod sample;

pub use crate::compat::analytic::*;
pub use criteria::{
    Calibration, ClosingShear, Criteria, Criterion, FiniteCriteria, Hysteresis, HysteresisLoop,
    Landscape, LinearForm, ObservedOnset, OnsetExplanation, Pressures, Reorientation,
    ReorientationForm, ReorientedLoop, StressNeeded, TIE, WorkTerm, Working,
};
pub use curve::{
    BranchLine, Curve, CurveLeg, CurvePhase, Jump, PathResponse, ResponseKind, ResponseStage,
    Stretch, curve, start_load,
};
pub use maps::{
    DeviatorSweep, MapLine, MapReading, MapRegion, MeasuredOnset, Pole, PoleFigure,
    StrengthEstimate, StressAxis, StressMap, StressPlane, StressPlanes, SweepLine, VariantPlane,
};
pub use plates::{MaxwellStress, PlateNormal, Plates, PredictedNormal};
pub use sample::{Estimate, FitParameter, FractionCurve, PoleDensity, Powder};

pub(crate) use criteria::FiniteCriterion;
pub(crate) use curve::{curve_of, start_load_of};
pub(crate) use maps::PoleSurvey;
pub(crate) use plates::Body;
pub(crate) use sample::{
    Fitted, MeasuredPoint, Sample, Texture, anvil_deviator, fit, fit_with_plateau, kearns_factors,
};
