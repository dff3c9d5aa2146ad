//! The calls that the CLI and the JavaScript package share.

mod analytic;
mod read;
mod simulate;

#[allow(unused_imports)]
pub use analytic::*;
#[allow(unused_imports)]
pub use read::*;
pub use simulate::{GrainReport, Run, SimulationResult, simulate};
