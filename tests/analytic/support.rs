//! Shared by the tests of the homogeneous crystal.

pub use crate::common::assert_near;
use fastrand::Rng;
use omegalab::case::{Case, InputError};
use omegalab::model::{Orientation, Tensor, tensor};
use serde_json::{Value, json};

pub fn case(value: Value) -> Case {
    Case::from_json(&value.to_string()).unwrap_or_else(|error| panic!("{error} in {value}"))
}

/// Runs a call by its name, as the CLI does.
pub fn try_call(name: &str, a_case: Value, options: Value) -> Result<Value, InputError> {
    let call = omegalab::api::CALLS.iter().find(|call| call.name == name).expect("a known call");
    (call.run)(&case(a_case), &options)
}

pub fn call(name: &str, a_case: Value, options: Value) -> Value {
    try_call(name, a_case, options).unwrap_or_else(|error| panic!("{name}: {error}"))
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

pub fn parsed<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

pub fn tensor_of(value: &Value) -> Tensor {
    tensor::from_components(&parsed(value))
}

pub fn rows(tensor: &Tensor) -> Value {
    json!(tensor::components(tensor))
}

/// Asserts that `actual` rounds to the published figure.
#[track_caller]
pub fn assert_rounds_to(actual: f64, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_near(actual, printed.parse().unwrap(), 0.500_001 * 0.1_f64.powi(decimals as i32));
}

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

pub fn random_stress(rng: &mut Rng, size: f64) -> Tensor {
    tensor::from_voigt(std::array::from_fn(|_| between(rng, -size, size)))
}

pub fn random_orientation(rng: &mut Rng) -> Orientation {
    Orientation::from_uniform([rng.f64(), rng.f64(), rng.f64()])
}

pub fn orientation_json(orientation: &Orientation) -> Value {
    json!({ "quaternion": orientation.quaternion() })
}

/// A material whose parameters lie within about a third of zirconium's, and whose volume shrinks.
pub fn random_material(rng: &mut Rng) -> Value {
    let preset = if rng.bool() { "zr" } else { "zr-aligned" };
    let mut near = |value: f64| value * between(rng, 0.7, 1.3);
    let (e11, e22) = (near(-0.0318), near(0.038));
    json!({
        "preset": preset,
        "transformation_strain": [e11, e22, near(-0.0158) - e11 - e22],
        "thermal_jump": near(0.052),
        "interaction": near(0.028),
        "threshold": near(0.01) - 0.007,
        "reverse_threshold": near(0.01) - 0.007,
        "alpha": { "c11": near(160.0), "c33": near(163.3), "c44": near(26.0) },
        "omega": { "c11": near(161.7), "c13": near(53.5), "c44": near(33.7) },
    })
}
