//! Writers of a simulation's results: its history as CSV, and its fields for VTK and ParaView.

mod csv;
mod fields;
mod vtk;

pub use csv::history_csv;
pub use fields::DerivedFields;
pub use vtk::{Moment, frame_vti, series_pvd};
