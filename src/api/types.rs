//! The types that the calls return, and those that cases and options hold.

#[doc(inline)]
pub use crate::analytic::{
    BranchLine, Calibration, ClosingShear, Criteria, Curve, CurveLeg, CurvePhase, DeviatorSweep,
    Estimate, FiniteCriteria, FitParameter, FractionCurve, Hysteresis, HysteresisLoop, Jump,
    Landscape, LinearForm, MapLine, MapReading, MapRegion, MeasuredOnset, OnsetExplanation,
    PathResponse, Pole, PoleDensity, PoleFigure, Powder, Pressures, Reorientation,
    ReorientationForm, ReorientedLoop, ResponseKind, ResponseStage, StrengthEstimate, StressAxis,
    StressMap, StressNeeded, StressPlanes, Stretch, SweepLine, VariantPlane, WorkTerm, Working,
};
#[doc(inline)]
pub use crate::fem::{
    FieldFrame, GrainState, MeshLayout, Row, RunWarning, RunWarningKind, Simulation, SolverEffort,
    Status,
};
#[doc(inline)]
pub use crate::model::{
    AnvilForm, Atom, Atoms, BungeOrientation, Components, Control, CrystalAxis, CrystalCell,
    CrystalFrame, Direction, Drive, DrivingForce, HexagonalModuli, Lattice, LoadPath, LoadingSet,
    MaterialPreset, ModuliRule, Orientation, OrientationForms, PublishedLattice, Shape, State,
    StrainMeasure, StressForms, Tensor, ValueSource, Variant,
};
#[doc(inline)]
pub use crate::paper::{Correction, FittedMaterial, InterfaceEnergy, PaperComparison, PaperResult};

#[doc(inline)]
pub use crate::analytic::{MaxwellStress, PlateNormal, Plates, PredictedNormal};
