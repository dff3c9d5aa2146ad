//! The sheet's plane-stress element. Its plates are tested against closed forms in tests/sheet.rs.

use crate::*;
use omegalab::fem::Status;
use omegalab::model::{Shape, State};
use serde_json::json;

/// Loads a sheet without noise, and compares each row with the curve at the same fraction.
/// Returns whether there was a curve that a rising load can follow to its finish.
fn follows_its_curve(mut json: Value) -> bool {
    json["simulation"] =
        json!({"shape": "sheet", "elements": 3, "noise": 0, "rate": 1e-11, "step_tolerance": 2e-4});
    let curve = api::curve(&case(&json)).unwrap().loading;
    if curve.finish.is_none() || !curve.jumps.is_empty() {
        return false;
    }
    let points = curve.points;
    let SimulationResult { history, status, .. } = simulate(json.clone());
    // A curve goes on to stresses at which a simulation stops.
    if status == Status::Limit {
        return false;
    }
    assert!(largest_spread(&history) < 1e-3, "{json}");
    // A second variant can come in at an almost constant load, which any finite rate then outruns.
    let points: Vec<_> = points.into_iter().take_while(|it| it.fractions.contains(&it.c)).collect();
    let inner = |point: &&State| (0.05..0.95).contains(&point.c);
    for point in points.iter().filter(inner) {
        let found =
            |of: &dyn Fn(&State) -> f64| at_fraction(&history, point.c, |row| of(&row.state));
        let largest = point.stress.as_flattened().iter().fold(0.0, |most, x| x.abs().max(most));
        assert!(
            (found(&|state| state.load) / point.load - 1.0).abs() < 2e-3,
            "{point:?} in {json}"
        );
        for (i, j) in omegalab::model::tensor::VOIGT {
            assert_near(found(&|state| state.stress[i][j]), point.stress[i][j], 2e-3 * largest);
            assert_near(found(&|state| state.strain[i][j]), point.strain[i][j], 2e-4);
        }
    }
    points.iter().filter(inner).count() > 5
}

#[test]
fn a_uniform_periodic_sheet_follows_its_homogeneous_curve_in_any_orientation() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut compared = 0;
    for trial in 0..80 {
        let angles = [360.0, 180.0, 360.0].map(|most| most * rng.f64());
        let free = json!([[null, null, 0], [null, null, 0], [0, 0, 0]]);
        let squeeze = json!([[-1, 0.1, null], [0.1, 0.3, null], [null, null, null]]);
        let pressure = -f64::from(trial % 3);
        compared += u32::from(follows_its_curve(json!({
            "orientation": {"bunge_deg": angles},
            "model": {"strain": if trial % 4 == 3 { "small" } else { "finite" }},
            "loading": {
                "strain": squeeze, "stress": free,
                "preload": [[pressure, 0, 0], [0, pressure, 0], [0, 0, pressure]],
            },
        })));
    }
    assert!(compared >= 12, "{compared}");
    assert!(follows_its_curve(json!({"loading": {"preset": "set2"}})));
}

#[test]
fn a_set_frees_the_thickness_so_that_set_2_starts_later_than_in_the_cube() {
    for (shape, start) in [("cube", 0.0235), ("sheet", 0.0410)] {
        let json = json!({"loading": {"preset": "set2"}, "simulation": {"shape": shape}});
        let curve = api::curve(&case(&json)).unwrap();
        assert_near(curve.loading.start.unwrap().load, start, 5e-5);
        assert_within_percent(simulate(json).history[0].state.load, 0.97 * start, 0.5);
    }
}

#[test]
fn the_faces_and_free_edges_carry_a_pressure() {
    let json = json!({
        "loading": {"preset": "set5", "until": 4},
        "orientation": {"bunge_deg": [20, 0, 0]},
        "simulation": {"shape": "sheet", "elements": 5, "nucleus": null},
    });
    let mut run = start(json);
    while !run.simulation.step() {}
    for stress in run.simulation.frame().stress {
        for (found, expected) in stress.into_iter().zip([-4.0, -4.0, -4.0, 0.0, 0.0, 0.0]) {
            assert_near(found.into(), expected, 2e-3);
        }
    }
}

#[test]
fn a_strain_across_the_thickness_is_refused() {
    let sheared = json!([[null, null, 1], [null, null, null], [1, null, null]]);
    let rest = json!([[0, 0, null], [0, 0, 0], [null, 0, 0]]);
    for (loading, name) in
        [(json!({"preset": "set4"}), "33"), (json!({"strain": sheared, "stress": rest}), "13")]
    {
        let case = case(&json!({"loading": loading, "simulation": {"shape": "sheet"}}));
        for error in [api::simulate(&case).unwrap_err(), api::curve(&case).unwrap_err()] {
            assert_eq!(error.field, "simulation.shape");
            assert!(error.cause.contains(&format!("strain {name}")), "{error}");
        }
    }
    let too_fine = r#"{"simulation": {"shape": "sheet", "elements": 257}}"#;
    assert!(Case::from_json(too_fine).unwrap_err().cause.contains("2 to 256"));
}

#[test]
fn grains_and_the_nucleus_go_through_the_thickness() {
    let grains = json!([{"center": [0.25, 0.5, 0]}, {"center": [0.75, 0.5, 1]}]);
    let run = start(json!({
        "loading": {"preset": "set2"},
        "simulation": {
            "shape": "sheet", "elements": 40, "from_load": 0, "grains": grains,
            "nucleus": {"radius": 0.2, "center": [0.05, 0.5, 0.9]},
        },
    }));
    assert_eq!(run.simulation.layout().shape(), Shape::Sheet);
    assert_eq!(run.simulation.grain_volumes(), [0.5, 0.5]);
    // A cone that is cut off at half its radius, which wraps round the periodic edge.
    let volume = 7.0 / 12.0 * std::f64::consts::PI * 0.2 * 0.2;
    assert_within_percent(run.simulation.history()[0].state.c, volume, 1.0);
}

#[test]
fn the_displacements_of_an_elastic_sheet_are_those_of_its_mean_strain() {
    let mut run = start(json!({
        "loading": {"preset": "set1", "until": 0.01},
        "model": {"strain": "small"},
        "simulation": {"shape": "sheet", "elements": 4},
    }));
    while !run.simulation.step() {}
    let u = run.simulation.displacements();
    let strain = run.simulation.history().last().unwrap().state.strain;
    assert!(strain[1][1] > 0.003);
    assert_near((u[24][0] - u[0][0]).into(), -0.01, 1e-6);
    assert_near((u[24][1] - u[0][1]).into(), strain[1][1], 1e-5);
}
