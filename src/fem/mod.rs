//! The phase-field finite-element model of a unit cube.

mod output;
mod setup;

pub use output::{Frame, GrainState, Layout, Row, Status, Work};
pub use setup::{Boundary, Grain, Nucleus, Setup};
