//! `omegalab._core`, the compiled part of the Python package. python/omegalab wraps it.
//!
//! Cases and results cross as JSON text, so Python gets the checks and the digits of the command.

mod array;
mod sample;
mod simulation;
mod stresses;
mod threads;

use crate::api::{self, CALLS};
use crate::case::{Case, InputError};
use pyo3::prelude::*;
use serde::Serialize;
use serde_json::json;

mod exception {
    pyo3::import_exception!(omegalab._errors, InputError);
}

impl From<InputError> for PyErr {
    fn from(error: InputError) -> Self {
        // An option is a keyword argument, so it goes by its bare name.
        let field = error.field.strip_prefix("options.").unwrap_or(&error.field);
        exception::InputError::new_err((field.to_owned(), error.cause))
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("a result has only text as its keys")
}

/// The table of calls.
#[pyfunction]
fn calls() -> String {
    let rows = CALLS.iter().map(|call| {
        let options: Vec<_> = (call.options.iter().zip(call.option_kinds()))
            .map(|((name, about), kind)| json!({ "name": name, "about": about, "kind": kind }))
            .collect();
        json!({ "name": call.name, "about": call.about, "options": options })
    });
    to_json(&rows.collect::<Vec<_>>())
}

/// Runs the call of that name in the table.
#[pyfunction]
fn call(py: Python, name: &str, case: &str, options: &str) -> Result<String, InputError> {
    let call = CALLS.iter().find(|call| call.name == name);
    let call = call.ok_or_else(|| InputError::new("name", format!("there is no call {name}")))?;
    py.detach(|| {
        let options = crate::case::from_json(options)?;
        Ok(to_json(&(call.run)(&Case::from_json(case)?, &options)?))
    })
}

#[pyfunction]
fn check(case: &str) -> Result<String, InputError> {
    Ok(to_json(Case::from_json(case)?.spec()))
}

#[pyfunction]
fn schema() -> String {
    to_json(&api::case_schema())
}

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{
        call, calls, check,
        sample::{fit, read_measurement, texture},
        schema,
        simulation::Simulation,
        stresses::{criteria_many, read},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const MAX_TEXTURE_BYTES: usize = crate::io::read::MAX_TEXTURE_BYTES;
    #[pymodule_export]
    const MAX_READ_BYTES: usize = crate::io::read::MAX_BYTES;
}
