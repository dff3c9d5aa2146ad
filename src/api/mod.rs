//! The calls that the CLI and the JavaScript package share.

mod analytic;
mod read;
mod simulate;

pub use analytic::*;
pub use read::*;
pub use simulate::{GrainReport, Run, SimulationResult, simulate};
