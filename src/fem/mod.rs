//! The phase-field finite-element model of a unit cube. docs/solver.md describes the scheme.
//!
//! Inside this module an element's edge is the unit of length.

mod approach;
mod averages;
mod boundary;
mod cube;
mod ending;
mod equilibrium;
mod kinetics;
mod lanes;
mod mesh;
mod microstructure;
mod output;
mod parallel;
mod setup;
mod simulation;
mod step_size;
mod stepper;
mod sweep;

pub use boundary::Boundary;
pub use microstructure::{Grain, Nucleus};
pub use output::{Frame, GrainState, Layout, Row, Status, Work};
pub use setup::Setup;
pub use simulation::Simulation;
pub use sweep::{FLOPS_PER_ELEMENT, Kernel};
