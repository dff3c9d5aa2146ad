//! The error for all bad input.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError {
    /// Where the fault is, such as `material.alpha.c11` or `stress[0][1]`; empty for the whole
    /// document.
    pub field: String,
    /// The value, and what is wrong with it.
    pub cause: String,
}

impl InputError {
    pub fn new(field: impl Into<String>, cause: impl Into<String>) -> Self {
        Self { field: field.into(), cause: cause.into() }
    }

    /// The same error, as seen from the field or `[index]` that holds this one's.
    pub(super) fn under(self, parent: &str) -> Self {
        let dot = if self.field.is_empty() || self.field.starts_with('[') { "" } else { "." };
        Self { field: format!("{parent}{dot}{}", self.field), ..self }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.field.as_str() {
            "" => write!(out, "{}", self.cause),
            field => write!(out, "{field}: {}", self.cause),
        }
    }
}

impl std::error::Error for InputError {}
