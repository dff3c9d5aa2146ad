//! The case format as a JSON Schema.

use crate::case::CaseSpec;
use schemars::generate::SchemaSettings;

/// The JSON Schema of a case, which `omegalab schema` prints.
pub fn case_schema() -> impl serde::Serialize {
    // Draft 7 is the one that every editor understands.
    SchemaSettings::draft07().into_generator().into_root_schema_for::<CaseSpec>()
}
