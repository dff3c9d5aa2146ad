//! Checks that several parts of a case share.

use super::InputError;
use crate::model::tensor::{self, Components, Tensor};
use std::ops::RangeInclusive;

/// The largest stress component that is accepted, in GPa.
pub const MAX_STRESS: f64 = 1000.0;

/// A number as people would write it, with an exponent only where that is shorter.
pub(super) fn shown(value: f64) -> String {
    let plain = value == 0.0 || (1e-4..1e16).contains(&value.abs());
    let (digits, power) = (format!("{value}"), format!("{value:e}"));
    let is_round = value.abs() >= 1e7 && power.len() + 3 < digits.len();
    if plain && !is_round { digits } else { power }
}

/// Passes a finite `value` that lies in `range`. `unit` follows the numbers in the message.
pub fn within(
    field: &str,
    value: f64,
    range: RangeInclusive<f64>,
    unit: &str,
) -> Result<f64, InputError> {
    if range.contains(&value) {
        return Ok(value);
    }
    let [given, low, high] = [value, *range.start(), *range.end()].map(shown);
    let cause = match value.is_finite() {
        true => format!("{given} is out of range; it must be from {low} to {high} {unit}"),
        false => format!("{given} is not a finite number"),
    };
    Err(InputError::new(field, cause.trim_end()))
}

/// Passes a stress that is finite, plausible in GPa and symmetric to rounding.
pub fn stress_tensor(field: &str, rows: &Components) -> Result<Tensor, InputError> {
    let cell = |i: usize, j: usize| format!("{field}[{i}][{j}]");
    for (i, row) in rows.iter().enumerate() {
        for (j, &value) in row.iter().enumerate() {
            if !(-MAX_STRESS..=MAX_STRESS).contains(&value) {
                within(&cell(i, j), value, -MAX_STRESS..=MAX_STRESS, "GPa. Is it in MPa?")?;
            }
        }
    }
    let stress = tensor::from_components(rows);
    let rounding = 1e-6 * stress.amax();
    for &(i, j) in &tensor::VOIGT[3..] {
        if (rows[i][j] - rows[j][i]).abs() > rounding {
            return Err(unsymmetric(field, (i, j), &shown(rows[i][j]), &shown(rows[j][i])));
        }
    }
    Ok(tensor::symmetric(&stress))
}

pub(super) fn unsymmetric(
    field: &str,
    (i, j): (usize, usize),
    upper: &str,
    lower: &str,
) -> InputError {
    let (row, column) = (i + 1, j + 1);
    let cause = format!(
        "component {row}{column} is {upper} but {column}{row} is {lower}; the tensor must be \
         symmetric"
    );
    InputError::new(format!("{field}[{i}][{j}]"), cause)
}

/// Refuses more than one of the fields under `parent` that are marked as given.
pub(super) fn at_most_one(parent: &str, fields: &[(&str, bool)]) -> Result<(), InputError> {
    let mut given = fields.iter().filter(|(_, given)| *given).map(|(name, _)| name);
    match (given.next(), given.next()) {
        (Some(first), Some(second)) => Err(InputError::new(
            format!("{parent}.{second}"),
            format!("`{first}` and `{second}` exclude each other; give one of them"),
        )),
        _ => Ok(()),
    }
}
