//! The criteria and the calibration at finite strain, against reference values and the curves.

use crate::support::{
    assert_near, assert_rounds_to, between, call, case, number, orientation_json, random_material,
    random_orientation, random_stress, rows, try_call,
};
use fastrand::Rng;
use omegalab::api;
use omegalab::model::{LoadPath, LoadingSet, tensor};
use serde_json::{Value, json};

#[test]
fn the_finite_pressures_are_the_reference_ones() {
    let criteria = |a_case| api::finite_criteria(&case(a_case)).unwrap();
    let plain = criteria(json!({}));
    assert_rounds_to(plain.start_pressure, "5.34997");
    assert_rounds_to(plain.finish_pressure, "1.51841");
    assert_eq!(plain.leading_variants.len(), 3);
    for (moduli, start) in [("mixture", "5.2433"), ("alpha", "5.2000")] {
        let model = json!({ "strain": "small", "driving_force": "full", "moduli": moduli });
        assert_rounds_to(criteria(json!({ "model": model })).start_pressure, start);
    }
    // Set 1 starts at σ11 = −2.5425.
    for (stress, transforms) in [(-2.5424, false), (-2.5426, true)] {
        let answer = criteria(json!({ "stress": rows(&tensor::diagonal([stress, 0.0, 0.0])) }));
        assert_eq!(answer.transforms, transforms);
        assert_rounds_to(answer.hydrostatic.start_pressure, "5.34997");
    }
}

#[test]
fn they_are_the_events_of_a_curve_that_adds_pressure_to_the_deviator() {
    let rng = &mut Rng::with_seed(21);
    let mut finishes = 0;
    for _ in 0..60 {
        let deviator = rows(&tensor::deviator(&random_stress(rng, 0.25)));
        let a_case = case(json!({
            "material": random_material(rng),
            "orientation": orientation_json(&random_orientation(rng)),
            "stress": deviator,
            "loading": { "preset": "set5", "preload": deviator },
            "model": { "driving_force": if rng.bool() { "full" } else { "simplified" } },
        }));
        let curve = api::curve(&a_case).unwrap();
        let Ok(answer) = api::finite_criteria(&a_case) else {
            // With the full force, a stiff ω can cost more energy than any pressure supplies.
            let plain =
                omegalab::analytic::curve(&a_case.law(), &LoadPath::of_set(LoadingSet::Set5), None);
            assert!(curve.loading.finish.is_none() || plain.loading.finish.is_none());
            continue;
        };
        assert_near(answer.start_pressure, curve.loading.start.unwrap().pressure, 1e-7);
        // On a curve the variants may exchange, and the criteria keep the one that started.
        let leader = answer.leading_variants[0].index();
        let states = || curve.loading.points.iter().chain(&curve.reverse.points);
        if states().all(|state| state.c - state.fractions[leader] < 1e-9) {
            assert_near(answer.finish_pressure, curve.loading.finish.unwrap().pressure, 1e-7);
            assert_near(answer.reverse_start_pressure, curve.reverse.start.unwrap().pressure, 1e-7);
            assert_near(
                answer.reverse_finish_pressure,
                curve.reverse.finish.unwrap().pressure,
                1e-7,
            );
            finishes += 1;
        }
    }
    assert!(finishes > 30, "{finishes}");
}

#[test]
fn a_material_calibrated_at_finite_strain_has_its_onsets_at_finite_strain() {
    let rng = &mut Rng::with_seed(22);
    for use_deviator in [false, true].repeat(10) {
        let [stress, reverse_stress] = [(); 2].map(|()| rows(&random_stress(rng, 0.1)));
        let mut a_case = json!({ "material": random_material(rng), "stress": stress, "reverse_stress": reverse_stress });
        let (direct, reverse) = (between(rng, 6.0, 15.0), between(rng, 0.0, 2.0));
        let options = json!({ "direct_onset": direct, "reverse_onset": reverse, "use_deviator": use_deviator, "strain": "finite" });
        let fit = call("calibrate", a_case.clone(), options);
        for field in ["thermal_jump", "interaction"] {
            a_case["material"][field] = fit[field].clone();
        }
        let criteria = call("finite-criteria", a_case.clone(), Value::Null);
        let pressures = if use_deviator { &criteria } else { &criteria["hydrostatic"] };
        assert_near(number(&pressures["start_pressure"]), direct, 1e-7);
        assert_near(number(&pressures["reverse_start_pressure"]), reverse, 1e-7);

        let options =
            json!({ "equilibrium_pressure": fit["equilibrium_pressure"], "strain": "finite" });
        a_case["material"]["thermal_jump"] = json!(0.01);
        let again = call("calibrate", a_case, options);
        assert_near(number(&again["thermal_jump"]), number(&fit["thermal_jump"]), 1e-9);
    }
}

#[test]
fn the_finite_equilibrium_pressure_lies_halfway_along_the_curve_under_pressure() {
    let fit =
        call("calibrate", json!({}), json!({ "equilibrium_pressure": 6, "strain": "finite" }));
    let material = json!({ "thermal_jump": fit["thermal_jump"] });
    let curve = api::curve(&case(json!({ "material": material, "loading": { "preset": "set5" } })));
    let points = curve.unwrap().loading.points;
    let ends = points.windows(2).find(|ends| ends[1].c >= 0.5).unwrap();
    let share = (0.5 - ends[0].c) / (ends[1].c - ends[0].c);
    assert_near(ends[0].pressure + share * (ends[1].pressure - ends[0].pressure), 6.0, 1e-3);
}

#[test]
fn what_the_elastic_law_cannot_reach_is_refused_by_its_field() {
    let huge = rows(&tensor::diagonal([700.0, 0.0, -700.0]));
    for (a_case, field) in [
        (json!({ "stress": huge }), "stress"),
        (json!({ "reverse_stress": huge }), "reverse_stress"),
        (json!({ "material": { "thermal_jump": 5 } }), "material"),
    ] {
        assert_eq!(try_call("finite-criteria", a_case, Value::Null).unwrap_err().field, field);
    }
    let calibrate = |direct: f64, reverse: f64| {
        let options =
            json!({ "direct_onset": direct, "reverse_onset": reverse, "strain": "finite" });
        try_call("calibrate", json!({}), options)
    };
    assert_eq!(calibrate(500.0, 1.0).unwrap_err().field, "options.direct_onset");
    let cause = calibrate(5.0, 6.0).unwrap_err().cause;
    let highest: f64 = cause.rsplit(' ').nth(1).unwrap().parse().unwrap();
    assert!(calibrate(5.0, highest - 0.001).is_ok() && calibrate(5.0, highest + 0.001).is_err());
}
