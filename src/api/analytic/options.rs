//! Declarations and checks of options. A field's name in an error begins with `options`.

use crate::analytic::StressAxis;
use crate::api::OptionKind;
use crate::case::{InputError, MAX_STRESS, within};
use crate::model::{CrystalFrame, StrainMeasure, Variant};
use std::ops::RangeInclusive;

/// Declares a call's options: every field is optional, and no other is allowed.
macro_rules! options {
    ($name:ident { $($(#[doc = $about:literal])+ $field:ident: $kind:ty,)* }) => {
        /// The options of the call of the same name.
        #[derive(Clone, Debug, Default, serde::Deserialize)]
        #[cfg_attr(web, derive(tsify::Tsify))]
        #[serde(deny_unknown_fields)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[doc = $about])+ #[serde(default)] pub $field: Option<$kind>,)*
        }

        impl $crate::api::calls::Options for $name {
            const FIELDS: &[(&str, &str)] =
                &[$((stringify!($field), concat!($($about),+).trim_ascii()),)*];
            const KINDS: &[$crate::api::OptionKind] =
                &[$(<$kind as $crate::api::analytic::options::OptionValue>::KIND,)*];
        }
    };
}

/// A type that an option can have.
pub trait OptionValue {
    const KIND: OptionKind;
}

macro_rules! option_values {
    ($($kind:ident: $($type:ty),+;)*) => {
        $($(impl OptionValue for $type { const KIND: OptionKind = OptionKind::$kind; })+)*
    };
}

option_values! {
    Number: f64;
    Integer: u8, u16;
    Boolean: bool;
    Text: String, StressAxis, CrystalFrame, StrainMeasure;
}

impl<T, const N: usize> OptionValue for [T; N] {
    const KIND: OptionKind = OptionKind::Array;
}

/// The same error, for a field of a call's options.
pub fn in_options(error: InputError) -> InputError {
    let dot = if error.field.is_empty() { "" } else { "." };
    InputError::new(format!("options{dot}{}", error.field), error.cause)
}

pub fn refused(field: &str, cause: impl Into<String>) -> InputError {
    in_options(InputError::new(field, cause))
}

pub fn required<T>(field: &str, value: Option<T>) -> Result<T, InputError> {
    value.ok_or_else(|| refused(field, "missing; this call needs it"))
}

pub fn bounded(
    field: &str,
    value: Option<f64>,
    range: RangeInclusive<f64>,
    unit: &str,
) -> Result<Option<f64>, InputError> {
    value.map(|value| within(field, value, range, unit).map_err(in_options)).transpose()
}

/// A stress or pressure of either sign.
pub fn signed(field: &str, value: Option<f64>) -> Result<Option<f64>, InputError> {
    bounded(field, value, -MAX_STRESS..=MAX_STRESS, "GPa")
}

/// The size of a stress.
pub fn unsigned(field: &str, value: Option<f64>) -> Result<Option<f64>, InputError> {
    bounded(field, value, 0.0..=MAX_STRESS, "GPa")
}

pub fn variant(number: Option<u8>) -> Result<Option<Variant>, InputError> {
    let unknown =
        |number| refused("variant", format!("{number} is not a variant; they are 1 to 3"));
    number.map(|number| Variant::from_number(number).ok_or_else(|| unknown(number))).transpose()
}

/// Two coordinates on a map, which may reach well past the largest stress of a case.
pub fn coordinates(field: &str, values: [f64; 2]) -> Result<[f64; 2], InputError> {
    for value in values {
        bounded(field, Some(value), -1e9..=1e9, "")?;
    }
    Ok(values)
}

pub fn range(field: &str, ends: Option<[f64; 2]>) -> Result<Option<[f64; 2]>, InputError> {
    let Some([low, high]) = ends.map(|ends| coordinates(field, ends)).transpose()? else {
        return Ok(None);
    };
    if high - low < 1e-6 {
        return Err(refused(field, format!("{low} to {high} is empty; the lower end comes first")));
    }
    Ok(ends)
}

/// Refuses the first of `others` that is given, if `field` is.
pub fn excludes(field: (&str, bool), others: &[(&str, bool)]) -> Result<(), InputError> {
    match others.iter().find(|(_, given)| field.1 && *given) {
        Some((other, _)) => {
            Err(refused(other, format!("`{}` and `{other}` exclude each other", field.0)))
        }
        None => Ok(()),
    }
}
