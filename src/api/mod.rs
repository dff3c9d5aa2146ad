//! The calls that the CLI and the JavaScript package share.

mod analytic;
mod calls;
mod read;
#[cfg(native)]
mod schema;
mod simulate;

pub use analytic::*;
#[cfg(web)]
pub(crate) use calls::with_calls;
pub use calls::{CALLS, Call, OptionKind};
pub use read::*;
#[cfg(native)]
pub use schema::case_schema;
pub use simulate::{GrainReport, Run, SimulationResult, simulate};
