//! Writers of a simulation's results: its history as CSV, and its fields for VTK and ParaView.

mod csv;
pub(crate) mod fields;
mod history;
mod vtk;

pub(crate) use csv::CsvWriter;
pub use fields::DerivedFields;
pub use history::history_csv;
pub use vtk::{Moment, frame_vti, present_vti, series_pvd};
