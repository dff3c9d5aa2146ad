//! The calls that the command, the JavaScript package and the Python package share.
//!
//! Each takes a checked [`Case`](crate::case::Case) and, if it has any, its options. It returns one
//! of [`types`], or an [`InputError`](crate::case::InputError) that names the field at fault.
//!
//! # Cases and options
//!
//! A case is read from JSON, or built from a [`CaseSpec`](crate::case::CaseSpec). Specs and options
//! may gain fields, so begin with their default and set what you need.
//!
//! ```
//! use omegalab::api::{self, CalibrateOptions};
//! use omegalab::case::{Case, CaseSpec};
//!
//! // Fit the material to measured onsets.
//! let mut spec = CaseSpec::default();
//! let mut onsets = CalibrateOptions::default();
//! (onsets.direct_onset, onsets.reverse_onset) = (Some(6.0), Some(2.0));
//! let fitted = api::calibrate(&Case::new(spec.clone())?, &onsets)?;
//!
//! let material = spec.material.get_or_insert_default();
//! material.thermal_jump = Some(fitted.thermal_jump);
//! material.interaction = Some(fitted.interaction);
//! let criteria = api::criteria(&Case::new(spec)?)?;
//! assert!((criteria.start_pressure - 6.0).abs() < 1e-9);
//! # Ok::<(), omegalab::case::InputError>(())
//! ```
//!
//! # Curves and simulations
//!
//! [`curve`] follows a uniform crystal, and [`simulate`] a cube of finite elements. A [`Run`] takes
//! a simulation one step at a time, and gives its fields.
//!
//! ```
//! use omegalab::api::{self, Run, types::Status};
//! use omegalab::{case::Case, io::write};
//!
//! let case = r#"{"loading": {"preset": "set3"}, "simulation": {"elements": 2}}"#;
//! let case = Case::from_json(case)?;
//! let start = api::curve(&case)?.loading.start.expect("compression along a transforms it");
//! assert_eq!(format!("{:.2}", start.stress[0][0]), "-2.54");
//!
//! let mut run = Run::new(&case)?;
//! while !run.simulation.step() {}
//! assert_eq!(run.result().status, Status::Complete);
//! let for_paraview = write::present_vti(&run.simulation);
//! # assert!(for_paraview.contains("ImageData"));
//! # Ok::<(), omegalab::case::InputError>(())
//! ```
//!
//! # Many stresses
//!
//! ```
//! use omegalab::{api::SeriesCriteria, case::Case, io::read};
//!
//! let table = "S11 (GPa), S22 (GPa), S33 (GPa), S12 (GPa), S13 (GPa), S23 (GPa)
//!              -4.5, -4.5, -4.5, 0.10, 0, 0
//!              -4.5, -4.5, -4.5, 0.23, 0, 0";
//! let found = read::read(table.as_bytes(), &read::Options::default())?;
//! let report = SeriesCriteria::new(&Case::from_json("{}")?)?.judge(found);
//! assert_eq!(report.overview.first_transforming_row, Some(2));
//! # Ok::<(), omegalab::case::InputError>(())
//! ```
//!
//! # Calls by name
//!
//! [`CALLS`] runs a call from JSON to JSON, as the command does.
//!
//! ```
//! use omegalab::{api::CALLS, case::Case};
//! use serde_json::json;
//!
//! let call = CALLS.iter().find(|call| call.name == "explain-onset").unwrap();
//! let error = (call.run)(&Case::from_json("{}")?, &json!({ "onste": 2.7 })).unwrap_err();
//! assert_eq!(error.to_string(), "options.onste: unknown field; did you mean `onset`?");
//! # Ok::<(), omegalab::case::InputError>(())
//! ```

#[macro_use]
mod analytic;
mod calls;
mod plates;
mod read;
mod sample;
#[cfg(native)]
mod schema;
mod simulate;
pub mod types;

pub use analytic::*;
#[cfg(web)]
pub(crate) use calls::with_calls;
pub use calls::{CALLS, Call, OptionKind};
pub use plates::*;
pub use read::*;
pub use sample::*;
#[cfg(native)]
pub use schema::case_schema;
pub use simulate::{
    Expansion, GrainReport, Refusal, Run, SimulationResult, expand, is_same_run, simulate,
};
