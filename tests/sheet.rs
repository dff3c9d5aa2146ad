//! The sheet's bands, against closed forms and a plain f64 implementation with small fixed steps.

mod common;

use common::assert_near;
use omegalab::api::{self, SimulationResult};
use omegalab::case::Case;
use serde_json::json;

fn run(set: &str, elements: u32, rate: f64) -> SimulationResult {
    let case = json!({
        "loading": { "preset": set },
        "simulation": { "shape": "sheet", "elements": elements, "rate": rate },
    });
    api::simulate(&Case::from_json(&case.to_string()).unwrap()).unwrap()
}

/// σ11 where the mean fraction of ω first reaches `c`.
fn stress_at(result: &SimulationResult, c: f64) -> f64 {
    let pair = result.history.windows(2).find(|pair| pair[1].state.c >= c).unwrap();
    let [before, after] = [&pair[0].state, &pair[1].state];
    let share = (c - before.c) / (after.c - before.c);
    before.stress[0][0] + share * (after.stress[0][0] - before.stress[0][0])
}

#[track_caller]
fn assert_row(
    result: &SimulationResult,
    peak: Option<f64>,
    stresses: [f64; 3],
    spread: f64,
    angle: f64,
) {
    let rows = || result.history.iter();
    let own_peak = rows().map(|row| row.state.stress[0][0]).fold(0.0, f64::min);
    let own = [0.25, 0.5, 0.75].map(|c| stress_at(result, c));
    let own_spread = rows().map(|row| row.spread).fold(0.0, f64::max);
    let measured = &result.plates.measured;
    println!("peak {own_peak:.3}, stresses {own:.3?}, spread {own_spread:.3}, {measured:?}");
    for (own, expected) in own.into_iter().zip(stresses).chain(peak.map(|peak| (own_peak, peak))) {
        assert_near(own, expected, 0.03 * expected.abs());
    }
    assert_near(own_spread, spread, 0.01);
    assert_eq!(result.history[measured.row].spread, own_spread);
    assert_near(measured.normals[0].normal.angle_deg.unwrap().abs(), angle, 1.5);
}

#[test]
fn free_sides_give_one_band() {
    assert_row(&run("set1", 32, 2e-8), Some(-2.546), [-1.98, -1.69, -1.70], 0.49, 47.3);
}

#[test]
fn a_slow_band_widens_at_the_maxwell_stress() {
    let result = run("set1", 32, 4e-9);
    assert_row(&result, Some(-2.543), [-1.91, -1.636, -1.645], 0.49, 47.3);
    let predicted = result.plates.predicted.maxwell.unwrap().loading;
    for maxwell in [-0.052 / 0.0318, predicted] {
        for c in [0.5, 0.75] {
            assert_near(stress_at(&result, c), maxwell, 0.01 * maxwell.abs());
        }
    }
}

#[test]
fn a_finer_mesh_raises_the_plateau() {
    assert_row(&run("set1", 64, 2e-8), Some(-2.546), [-1.98, -1.75, -1.76], 0.49, 48.2);
}

#[test]
fn a_periodic_cell_turns_the_band_to_its_diagonal() {
    assert_row(&run("set2", 32, 2e-8), None, [-5.09, -7.78, -11.16], 0.50, 45.0);
}
