//! An explanation or a calibration, put back into the criteria, gives the observed onsets.

use crate::support::{
    assert_near, assert_rounds_to, between, call, number, orientation_json, random_material,
    random_orientation, random_stress, rows, tensor_of, try_call,
};
use fastrand::Rng;
use omegalab::model::tensor;
use serde_json::{Value, json};

#[test]
fn the_stress_that_explains_an_onset_starts_there() {
    let rng = &mut Rng::with_seed(13);
    let mut explained = 0;
    for _ in 0..200 {
        let (material, onset) = (random_material(rng), between(rng, 0.5, 7.0));
        let orientation = orientation_json(&random_orientation(rng));
        let a_case = json!({ "material": material, "orientation": orientation, "stress": rows(&random_stress(rng, 1.0)) });
        let answer = call("explain-onset", a_case, json!({ "onset": onset }));
        let mut least = f64::INFINITY;
        for (way, orientation) in [
            ("present", &orientation),
            ("best_orientation", &answer["orientation"]),
            ("best_stress", &orientation),
        ] {
            let size = answer[way]["von_mises"].as_f64().unwrap_or(f64::INFINITY);
            assert!(size <= least + 1e-9, "{way} needs more than the way before");
            least = size;
            let range =
                number(&answer[way]["lowest_onset"])..=number(&answer[way]["highest_onset"]);
            assert_eq!(answer[way]["within_strength"], range.contains(&onset), "{way}");
            if size < 100.0 {
                let stress = &answer[way]["stress"];
                let again =
                    json!({ "material": material, "orientation": orientation, "stress": stress });
                let criteria = call("criteria", again, Value::Null);
                assert_near(number(&criteria["start_pressure"]), onset, 1e-8);
                assert_near(number(&criteria["pressure"]), onset, 1e-10);
                assert_near(tensor::von_mises(&tensor_of(stress)), size, 1e-10);
                explained += 1;
            }
        }
    }
    assert!(explained > 450);
}

#[test]
fn no_deviator_within_a_grain_s_strength_explains_the_onsets_under_plastic_flow() {
    for (hydrostatic, onset) in [(5.4, 2.7), (6.0, 0.67)] {
        let answer = call(
            "explain-onset",
            json!({}),
            json!({ "onset": onset, "hydrostatic_onset": hydrostatic }),
        );
        assert_rounds_to(
            (hydrostatic - onset) / number(&answer["best_stress"]["von_mises"]),
            "2.762",
        );
        assert_rounds_to(number(&answer["strength"]), "0.69");
        assert_eq!(answer["best_stress"]["within_strength"], false);
    }
    let strong = call("explain-onset", json!({}), json!({ "onset": 2.7, "strength": 1 }));
    assert_eq!(strong["best_stress"]["within_strength"], true);
    assert_rounds_to(number(&strong["best_stress"]["lowest_onset"]), "2.30");
}

#[test]
fn the_range_of_onsets_within_the_strength_does_not_depend_on_the_observed_one() {
    // Compression along c. Per GPa of t, the work is −ε − v/3 for the strain ε along the load.
    let shift = |strain: f64| (strain + 0.0158 / 3.0) / 0.0158;
    let steepest = (2.0 / 3.0
        * (0.0318_f64.powi(2) + 0.038_f64.powi(2) + 0.022_f64.powi(2) - 0.0158_f64.powi(2) / 3.0))
        .sqrt()
        / 0.0158;
    let a_case = json!({ "stress": [[-3, 0, 0], [0, -3, 0], [0, 0, -3.6]] });
    for onset in [3.85, 5.5] {
        let options = json!({ "onset": onset, "hydrostatic_onset": 5, "strength": 1 });
        let answer = call("explain-onset", a_case.clone(), options);
        for (way, lowest, highest) in [
            ("present", shift(-0.022), 0.0),
            ("best_orientation", shift(-0.0318), 0.0),
            // Tension along c works against all three variants.
            ("best_stress", -steepest, -shift(-0.022)),
        ] {
            assert_near(number(&answer[way]["lowest_onset"]), 5.0 + lowest, 1e-9);
            assert_near(number(&answer[way]["highest_onset"]), 5.0 + highest, 1e-9);
        }
    }
}

#[test]
fn a_deviator_that_does_no_work_explains_nothing() {
    let basal_shear = json!({ "stress": [[0, 0, 1], [0, 0, 0], [1, 0, 0]] });
    let answer = call("explain-onset", basal_shear, json!({ "onset": 3 }));
    assert_eq!(answer["present"]["von_mises"], Value::Null);
    assert!(answer["best_orientation"]["von_mises"].is_number());
}

#[test]
fn a_calibrated_material_starts_at_the_measured_onsets() {
    let rng = &mut Rng::with_seed(14);
    for use_deviator in [false, true].repeat(20) {
        let [stress, reverse_stress] = [(); 2].map(|()| rows(&random_stress(rng, 0.1)));
        let mut a_case = json!({ "material": random_material(rng), "stress": stress, "reverse_stress": reverse_stress });
        let (direct, reverse) = (between(rng, 5.0, 8.0), between(rng, 0.0, 2.0));
        let options = json!({ "direct_onset": direct, "reverse_onset": reverse, "use_deviator": use_deviator });
        let fit = call("calibrate", a_case.clone(), options);
        for field in ["thermal_jump", "interaction"] {
            a_case["material"][field] = fit[field].clone();
        }
        let criteria = call("criteria", a_case, Value::Null);
        let pressures = if use_deviator { &criteria } else { &criteria["hydrostatic"] };
        assert_near(number(&pressures["start_pressure"]), direct, 1e-10);
        assert_near(number(&pressures["reverse_start_pressure"]), reverse, 1e-10);
    }
}

#[test]
fn an_equilibrium_pressure_gives_the_thermal_jump_alone() {
    let fit = call("calibrate", json!({}), json!({ "equilibrium_pressure": 3.4 }));
    assert_near(number(&fit["thermal_jump"]), 3.4 * 0.0158, 1e-15);
    assert_eq!(fit["interaction"], 0.028);
}

#[test]
fn onsets_closer_than_the_thresholds_allow_are_refused() {
    let a_case = json!({ "material": { "threshold": 0.0079 } });
    let error = try_call("calibrate", a_case, json!({ "direct_onset": 4, "reverse_onset": 3.5 }))
        .unwrap_err();
    assert_eq!(error.field, "options.reverse_onset");
    assert!(error.cause.contains("at most 3.000 GPa"), "{error}");
    let equal = call("calibrate", json!({}), json!({ "direct_onset": 2.2, "reverse_onset": 2.2 }));
    assert_eq!(equal["interaction"], 0.0);
}
