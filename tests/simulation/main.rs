//! The finite-element simulation, as its users see it.

mod boundary;
mod closed_forms;
#[path = "../common/mod.rs"]
mod common;
mod first_load;
mod protocol;
mod random_cases;
mod reference;
mod sheet;
mod stepping;

use common::assert_near;
use omegalab::api::{self, Run, SimulationResult};
use omegalab::case::Case;
use omegalab::fem::Row;
use serde_json::Value;

fn case(json: &Value) -> Case {
    Case::from_json(&json.to_string()).unwrap_or_else(|error| panic!("{error} in {json}"))
}

fn start(json: Value) -> Run {
    Run::new(&case(&json)).unwrap()
}

fn simulate(json: Value) -> SimulationResult {
    api::simulate(&case(&json)).unwrap()
}

/// A quantity where the fraction of ω first passes `c`.
fn at_fraction(history: &[Row], c: f64, quantity: impl Fn(&Row) -> f64) -> f64 {
    let pair = history.windows(2).find(|pair| pair[1].state.c >= c).expect("c is never reached");
    let weight = (c - pair[0].state.c) / (pair[1].state.c - pair[0].state.c);
    quantity(&pair[0]) * (1.0 - weight) + quantity(&pair[1]) * weight
}

fn largest_spread(history: &[Row]) -> f64 {
    history.iter().map(|row| row.spread).fold(0.0, f64::max)
}

#[track_caller]
fn assert_within_percent(found: f64, expected: f64, percent: f64) {
    assert_near(found, expected, 0.01 * percent * expected.abs());
}
