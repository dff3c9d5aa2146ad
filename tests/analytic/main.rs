//! The homogeneous crystal: published values, closed forms, and properties of random cases.

mod closed_forms;
#[path = "../common/mod.rs"]
mod common;
mod conversions;
mod corrections;
mod criteria;
mod curve_properties;
mod curve_values;
mod finite;
mod fit;
mod inverse;
mod maps;
mod mechanism;
mod options;
mod plates;
mod sample;
mod support;
