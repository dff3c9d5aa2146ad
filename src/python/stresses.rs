//! Many stresses at once: reading them from a file, and the criteria for each.

use super::array::array;
use super::to_json;
use crate::api::{ReadReport, RowCriteria, SeriesCriteria};
use crate::case::{self, Case, InputError, stress_tensor};
use crate::model::{Components, Variant, tensor};
use pyo3::prelude::*;
use pyo3::types::PyDict;

/// Ctrl-C is looked for after this many stresses.
const ROWS_BETWEEN_SIGNALS: usize = 10_000;

/// How the file was read, as JSON; its stresses; and their labels.
#[pyfunction]
pub fn read<'py>(
    py: Python<'py>,
    bytes: &[u8],
    options: &str,
) -> PyResult<(String, Bound<'py, PyAny>, Vec<String>)> {
    let options = case::from_json(options)?;
    let stresses = py.detach(|| crate::io::read::read(bytes, &options));
    let report = ReadReport::from(stresses.map_err(InputError::from)?);
    let values = report.stresses.as_flattened().as_flattened().iter().copied();
    let stresses = array(py, &[&[report.stresses.len(), 3, 3]], values)?;
    Ok((to_json(&report.summary), stresses, report.labels))
}

/// The criteria as arrays. `bytes` holds an array of float64 in C order, whose shape is `shape`
/// and then 3 × 3.
#[pyfunction]
pub fn criteria_many<'py>(
    py: Python<'py>,
    bytes: &[u8],
    shape: Vec<usize>,
    case: &str,
) -> PyResult<Bound<'py, PyDict>> {
    let case = Case::from_json(case)?;
    let series = SeriesCriteria::new(&case)?;
    let stresses = bytes.as_chunks().0.as_chunks().0.as_chunks().0;
    let mut rows = Vec::with_capacity(stresses.len());
    for batch in stresses.chunks(ROWS_BETWEEN_SIGNALS) {
        py.check_signals()?;
        py.detach(|| {
            batch.iter().try_for_each(|stress: &[[_; 3]; 3]| {
                let given: Components = stress.map(|row| row.map(f64::from_ne_bytes));
                let stress = stress_tensor("", &given).map_err(|error| {
                    let index = index_text(rows.len(), &shape);
                    InputError::new(format!("stresses{index}{}", error.field), error.cause)
                })?;
                rows.push(series.row(&tensor::components(&stress)));
                Ok::<_, InputError>(())
            })
        })?;
    }
    columns(py, &rows, &shape)
}

/// Where an item lies in an array of this shape, such as `[4][0]`.
fn index_text(mut position: usize, shape: &[usize]) -> String {
    let mut text = String::new();
    for &length in shape.iter().rev() {
        text.insert_str(0, &format!("[{}]", position % length));
        position /= length;
    }
    text
}

fn columns<'py>(
    py: Python<'py>,
    rows: &[RowCriteria],
    shape: &[usize],
) -> PyResult<Bound<'py, PyDict>> {
    let columns = PyDict::new(py);
    macro_rules! insert {
        ($($field:ident),*) => {$(
            let values = rows.iter().map(|row| row.$field);
            columns.set_item(stringify!($field), array(py, &[shape], values)?)?;
        )*};
    }
    insert!(pressure, von_mises, start_pressure, finish_pressure);
    insert!(reverse_start_pressure, reverse_finish_pressure, margin, transforms);
    columns.set_item("work", array(py, &[shape, &[3]], rows.iter().flat_map(|row| row.work))?)?;
    let leads = |row: &RowCriteria| Variant::ALL.map(|v| row.leading_variants.contains(&v));
    columns.set_item("is_leading", array(py, &[shape, &[3]], rows.iter().flat_map(leads))?)?;
    Ok(columns)
}
