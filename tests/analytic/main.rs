//! The homogeneous crystal: published values, closed forms, and properties of random cases.

mod closed_forms;
mod conversions;
mod corrections;
mod criteria;
mod curve_properties;
mod curve_values;
mod inverse;
mod maps;
mod options;
mod support;
