//! The files of a real sample, and fits to them.

use super::to_json;
use crate::api;
use crate::case::{Case, InputError, from_json};
use pyo3::prelude::*;

#[pyfunction]
pub fn texture(py: Python, bytes: &[u8], options: &str) -> Result<String, InputError> {
    py.detach(|| Ok(to_json(&api::texture(bytes, &from_json(options)?)?)))
}

#[pyfunction]
pub fn read_measurement(py: Python, bytes: &[u8], options: &str) -> Result<String, InputError> {
    py.detach(|| Ok(to_json(&api::read_measurement(bytes, &from_json(options)?)?)))
}

#[pyfunction]
pub fn fit(py: Python, run: &str, case: &str, options: &str) -> Result<String, InputError> {
    py.detach(|| {
        Ok(to_json(&api::fit(&Case::from_json(case)?, &from_json(run)?, &from_json(options)?)?))
    })
}
