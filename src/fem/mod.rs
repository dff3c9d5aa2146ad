//! The phase-field finite-element model of a unit cube or a thin sheet.
//! docs/solver.md describes the scheme.
//!
//! Inside this module an element's edge is the unit of length. A § is a section of the paper
//! (arXiv:2505.09570), whose ε_ti, X_i0, W_i0 and C₀ are written εᵢ, Xᵢ, Wᵢ and C_α.

mod averages;
mod boundary;
mod equilibrium;
mod first_load;
mod initial_ramp;
pub(crate) mod interfaces;
mod kinetics;
mod lanes;
mod load_motion;
mod mesh;
mod microstructure;
mod output;
mod parallel;
mod protocol;
#[cfg(test)]
mod reference;
mod setup;
mod simulation;
mod specimen;
mod step_size;
mod stepper;
mod sweep;
mod termination;
mod warnings;

pub use crate::compat::fem::*;
pub(crate) use boundary::Faces;
pub(crate) use first_load::default_first_load;
pub use microstructure::{Grain, Nucleus};
pub use output::{FieldFrame, GrainState, MeshLayout, Row, SolverEffort, Status};
pub(crate) use protocol::{MAX_STAGES, PlantedNucleus, Stage};
pub use setup::Setup;
pub use simulation::Simulation;
pub use sweep::{FLOPS_PER_ELEMENT, Kernel};
pub use warnings::{RunWarning, RunWarningKind};
