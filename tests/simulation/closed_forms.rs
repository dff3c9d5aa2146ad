//! Cases whose answer is known without a simulation.

use crate::*;
use omegalab::fem::Status;
use omegalab::model::tensor;
use serde_json::json;
use std::ops::Range;

/// Compares the stress along the transformation with the homogeneous curve's.
fn assert_follows_curve(json: Value, stretch: Range<f64>, tolerance: f64) {
    let result = simulate(json.clone());
    assert_eq!(result.status, Status::Complete, "{json}");
    assert!(largest_spread(&result.history) < 1e-3, "{json}");
    let curve = serde_json::to_value(api::curve(&case(&json)).unwrap()).unwrap();
    let points = curve["points"].as_array().unwrap().iter();
    let inside: Vec<_> = points.filter(|p| stretch.contains(&p["c"].as_f64().unwrap())).collect();
    assert!(inside.len() as f64 >= 30.0 * (stretch.end - stretch.start));
    for point in inside {
        let c = point["c"].as_f64().unwrap();
        for (i, j) in tensor::VOIGT {
            let stress = at_fraction(&result.history, c, |row| row.state.stress[i][j]);
            assert_near(stress, point["stress"][i][j].as_f64().unwrap(), tolerance);
            let strain = at_fraction(&result.history, c, |row| row.state.strain[i][j]);
            assert_near(strain, point["strain"][i][j].as_f64().unwrap(), tolerance / 50.0);
        }
    }
}

#[test]
fn without_noise_set_1_follows_the_homogeneous_curve() {
    // At the default rate the kinetics lag by X/|ε₁| = 0.02 GPa; a tenth of that rate, by a tenth.
    assert_follows_curve(
        json!({"loading": {"preset": "set1"}, "simulation": {"noise": 0}}),
        0.05..0.95,
        0.04,
    );
    let slow = json!({"noise": 0, "rate": 2e-9, "elements": 5});
    assert_follows_curve(
        json!({"loading": {"preset": "set1"}, "simulation": slow}),
        0.05..0.95,
        0.01,
    );
}

#[test]
fn without_noise_every_model_follows_its_curve_on_a_mixed_preloaded_path() {
    for (strain, moduli, driving_force) in [
        ("finite", "mixture", "simplified"),
        ("small", "mixture", "full"),
        ("finite", "alpha", "full"),
    ] {
        let json = json!({
            "material": {"preset": "zr-aligned", "threshold": 0.004},
            "orientation": {"bunge_deg": [10, 15, 0]},
            "loading": {
                "strain": [[-1, 0.1, null], [0.1, 0.3, null], [null, null, null]],
                "stress": [[null, null, 0], [null, null, 2], [0, 2, -5]],
                "preload": [[-1, 0.1, 0], [0.1, -1, 0], [0, 0, -1.2]],
            },
            "model": {"strain": strain, "moduli": moduli, "driving_force": driving_force},
            "simulation": {"noise": 0, "rate": 1e-9, "elements": 3, "step_tolerance": 3e-4},
        });
        // Before and after this stretch the branch snaps back, and a test jumps across it.
        assert_follows_curve(json, 0.3..0.5, 0.003);
    }
}

#[test]
fn free_faces_carry_the_true_pressure_and_the_preload() {
    let preload = [[-1.0, 0.0, 0.0], [0.0, -1.5, 0.0], [0.0, 0.0, -0.5]];
    for set in ["set1", "set3", "set5"] {
        let until = if set == "set5" { 1.0 } else { 0.005 };
        let result = simulate(json!({
            "loading": {"preset": set, "preload": preload, "until": until},
            "simulation": {"elements": 3, "from_load": 0, "nucleus": null, "residual_tolerance": 1e-5},
        }));
        let (first, last) = (result.history[0].state, result.history.last().unwrap().state);
        (0..3).for_each(|i| assert_near(first.stress[i][i], preload[i][i], 1e-4));
        let pressure = if set == "set5" { until } else { 0.0 };
        (1..3).for_each(|i| assert_near(last.stress[i][i], preload[i][i] - pressure, 1e-4));
        if set != "set5" {
            assert_near(last.strain[0][0], first.strain[0][0] - until, 1e-7);
        }
    }
}

#[test]
fn grains_of_one_orientation_are_the_single_crystal() {
    let orientation = json!({"bunge_deg": [20, 30, 40]});
    let centers = [[0.1, 0.2, 0.3], [0.7, 0.3, 0.9], [0.4, 0.8, 0.5], [0.9, 0.9, 0.1]];
    let grains = centers.map(|center| json!({"center": center, "orientation": orientation}));
    let run = |grains: Value| {
        let simulation = json!({"elements": 5, "noise": 0, "grains": grains});
        simulate(
            json!({"orientation": orientation, "loading": {"preset": "set2"}, "simulation": simulation}),
        )
    };
    let (single, many) = (run(Value::Null), run(json!(grains)));
    assert_eq!(many.grains.unwrap().iter().filter(|grain| grain.volume > 0.0).count(), 4);
    for c in [0.1, 0.3, 0.5, 0.7, 0.9] {
        for (i, j) in tensor::VOIGT {
            let stress = |run: &[Row]| at_fraction(run, c, |row| row.state.stress[i][j]);
            assert_near(stress(&many.history), stress(&single.history), 2e-3);
        }
    }
}

#[test]
fn an_elastic_laminate_has_its_closed_form() {
    // Layers across axis 1: 3/8 with c along 3, and 5/8 with c along 1.
    let grain = |x: f64, angles: [f64; 3]| json!({"center": [x, 0.5, 0.5], "orientation": {"bunge_deg": angles}});
    let grains = [
        grain(0.1875, [0.0; 3]),
        grain(0.5625, [90.0, 90.0, 0.0]),
        grain(0.8125, [90.0, 90.0, 0.0]),
    ];
    let (normal, shear) = (-0.01, 0.004);
    let run = start(json!({
        "loading": {"strain": [[normal, shear, 0], [shear, 0, 0], [0, 0, 0]], "until": 1},
        "model": {"strain": "small"},
        "simulation": {"grains": grains, "from_load": 1, "residual_tolerance": 1e-5},
    }));
    let result = run.result();
    let share = result.grains.unwrap()[0].volume;
    assert_eq!(share, 0.375);

    // The tractions σ11 and σ12 are the same in both layers, and their strains add up.
    let (c11, c12, c13, c33, c44, c66) = (146.7, 68.5, 71.0, 163.3, 26.0, 39.1);
    let in_series = |first: f64, second: f64| 1.0 / (share / first + (1.0 - share) / second);
    let s11 = in_series(c11, c33) * normal;
    let row = &result.history[0];
    assert_near(row.state.stress[0][0], s11, 2e-5);
    assert_near(row.state.stress[0][1], 2.0 * in_series(c66, c44) * shear, 2e-5);
    let layers = row.grains.as_ref().unwrap();
    assert_near(layers[0].stress[1][1], s11 * c12 / c11, 2e-5);
    assert_near(layers[0].stress[2][2], s11 * c13 / c11, 2e-5);
    assert_near(layers[1].stress[1][1], s11 * c13 / c33, 2e-5);
}

#[test]
fn a_closed_cycle_dissipates_its_work_and_at_least_both_thresholds() {
    let (k, reverse_k) = (0.004, 0.002);
    let result = simulate(json!({
        "material": {"threshold": k, "reverse_threshold": reverse_k},
        "loading": {"preset": "set3", "unload": true},
        "model": {"strain": "small", "driving_force": "full"},
        "simulation": {"elements": 4, "from_load": 0, "step_tolerance": 1e-4},
    }));
    let (history, end) = (&result.history, result.history.last().unwrap());
    assert_eq!((result.status, end.state.load, end.state.c), (Status::Unloaded, 0.0, 0.0));
    let work = |pair: &[Row]| {
        let [before, after] = [&pair[0].state, &pair[1].state];
        0.5 * (before.stress[0][0] + after.stress[0][0])
            * (after.strain[0][0] - before.strain[0][0])
    };
    let loop_area: f64 = history.windows(2).map(work).sum();
    assert!(loop_area > k + reverse_k);
    assert_within_percent(end.dissipation, loop_area, 2.0);
    assert!(history.windows(2).all(|pair| pair[1].dissipation >= pair[0].dissipation));
}
