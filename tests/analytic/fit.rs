//! Fits to runs that were made from known parameters.

use crate::sample::anvil;
use crate::support::*;
use fastrand::Rng;
use omegalab::api::{self, Fit};
use omegalab::case::InputError;
use serde_json::{Value, json};

fn fit(a_case: Value, points: &[Vec<f64>], options: Value) -> Result<Fit, InputError> {
    api::fit(&case(a_case), &parsed(&json!({ "loading": points })), &parsed(&options))
}

/// Simpson's rule on the normal density.
fn normal_share(z: f64) -> f64 {
    let density =
        |step: f64| (-0.5 * (z * step / 200.0).powi(2)).exp() / std::f64::consts::TAU.sqrt();
    let panel =
        |n: u8| [(0.0, 1.0), (0.5, 4.0), (1.0, 1.0)].map(|(at, w)| w * density(f64::from(n) + at));
    0.5 + (0..200).flat_map(panel).sum::<f64>() * z / 1200.0
}

fn gaussian(rng: &mut Rng) -> f64 {
    (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (std::f64::consts::TAU * rng.f64()).cos()
}

/// One crystal along c, whose start falls by 0.0167333/0.0158 for each GPa of t.
fn crystal_run(start: f64, scatter: f64, t: f64, last: f64) -> Vec<Vec<f64>> {
    let middle = start - t * (0.022 - 0.0158 / 3.0) / 0.0158;
    let point = |n: u8| f64::from(n) / 3.0 - 3.0;
    (0..22).map(point).map(|z| vec![middle + z * scatter, last * normal_share(z)]).collect()
}

fn noisy(rng: &mut Rng, points: &[Vec<f64>], with_errors: bool) -> Vec<Vec<f64>> {
    let point = |point: &Vec<f64>| {
        let error = if with_errors { between(rng, 0.01, 0.04) } else { 0.02 };
        [point[0], point[1] + error * gaussian(rng), error][..if with_errors { 3 } else { 2 }]
            .to_vec()
    };
    points.iter().map(point).collect()
}

#[test]
fn exact_points_give_back_their_parameters_and_a_case_that_passes_through_them() {
    let found = fit(json!({}), &crystal_run(10.0, 0.8, 0.0, 0.7), json!({})).unwrap();
    for (estimate, value) in
        [(found.start, 10.0), (found.scatter, 0.8), (found.final_fraction, 0.7)]
    {
        assert_near(estimate.unwrap().value, value, 1e-4);
    }
    let curve = call("fraction-curve", json!(found.case), Value::Null);
    assert_near(number(&curve["pressure_50"]), 10.0 + 0.8 * 0.565_949, 1e-3);

    // The next run has a final fraction of its own, and the slope is held.
    let mut next = json!(found.case);
    next["sample"]["differential_slope"] = json!(0.05);
    let t_at_half = 0.9;
    let run = crystal_run(10.0, 0.8, t_at_half, 1.0);
    let second = fit(next, &run, json!({ "vary": ["differential"] })).unwrap();
    let verdict = second.verdict.unwrap();
    assert_near(verdict.needed_differential, t_at_half, 1e-3);
    assert_near(second.differential.unwrap().value, t_at_half - 0.05 * verdict.half_pressure, 1e-3);
    assert!(
        second.rms_residual < 1e-4
            && verdict.beyond_strength
            && verdict.sentence.contains("plastic")
    );
}

/// Two in three should lie within one standard error, and nineteen in twenty within two.
#[test]
fn standard_errors_cover_the_truth_as_often_as_they_should() {
    let rng = &mut Rng::with_seed(31);
    let truth = [6.0, 0.5, 0.8];
    for with_errors in [false, true] {
        let mut deviations = Vec::new();
        for _ in 0..300 {
            let run = noisy(rng, &crystal_run(truth[0], truth[1], 0.0, truth[2]), with_errors);
            let found =
                fit(json!({}), &run, json!({ "vary": ["start", "scatter", "final"] })).unwrap();
            let estimates = [found.start, found.scatter, found.final_fraction].map(Option::unwrap);
            deviations.extend(
                estimates.iter().zip(truth).map(|(e, value)| (e.value - value).abs() / e.error),
            );
        }
        let within = |limit| {
            deviations.iter().filter(|&&deviation| deviation < limit).count() as f64 / 900.0
        };
        assert_near(within(1.0), 0.683, 0.06);
        assert_near(within(2.0), 0.954, 0.03);
    }
}

#[test]
fn a_powders_t_is_recovered_from_its_reference_pressures_and_from_noisy_runs() {
    let powder = |scatter| json!({ "sample": { "texture": "random", "scatter": scatter } });
    let vary = json!({ "vary": ["differential"] });
    for (scatter, pressures) in [(0.0, [4.120, 4.340, 4.535]), (0.5, [3.663, 4.332, 5.003])] {
        let run: Vec<Vec<f64>> =
            pressures.iter().zip([0.1, 0.5, 0.9]).map(|(&p, c)| vec![p, c]).collect();
        let found = fit(powder(scatter), &run, vary.clone()).unwrap();
        assert_near(found.differential.unwrap().value, 0.6, 0.003);
        assert!(found.verdict.unwrap().sentence.contains("within the strength of 1.2 GPa"));
    }
    let mut loaded = powder(0.3);
    loaded["stress"] = anvil(2.0);
    let points: Vec<Vec<f64>> = parsed(&call("fraction-curve", loaded, Value::Null)["points"]);
    let points: Vec<Vec<f64>> = points.into_iter().step_by(8).collect();
    let rng = &mut Rng::with_seed(32);
    let is_covered = |_: &u8| {
        let estimate = fit(powder(0.3), &noisy(rng, &points, true), vary.clone())
            .unwrap()
            .differential
            .unwrap();
        (estimate.value - 2.0).abs() < estimate.error
    };
    assert!((22..=34).contains(&(0..40).filter(is_covered).count()));
}

#[test]
fn the_error_of_a_held_start_passes_into_t() {
    let given = json!({ "material": { "hydrostatic_start": 6 }, "sample": { "scatter": 0.5 } });
    let options = json!({ "vary": ["differential"], "start_error": 0.1 });
    let found =
        fit(given, &crystal_run(6.0, 0.5, 0.6, 1.0), options).unwrap().differential.unwrap();
    assert_near(found.value, 0.6, 1e-4);
    assert_near(found.error, 0.1 / 1.059, 1e-4);
}

#[test]
fn a_run_that_is_late_needs_no_stress_and_one_that_levels_off_is_flagged() {
    let sample = json!({ "sample": { "scatter": 0.5 } });
    let late =
        fit(sample, &crystal_run(5.3, 0.5, 0.0, 1.0), json!({ "vary": ["differential"] })).unwrap();
    assert!(
        late.differential.unwrap().value == 0.0
            && late.verdict.unwrap().sentence.contains("no earlier")
    );
    let vary = json!({ "vary": ["start", "scatter"] });
    let held = fit(json!({}), &crystal_run(6.0, 0.5, 0.0, 0.7), vary.clone()).unwrap();
    assert!(held.final_fraction.is_none() && held.notes[0].contains("levels off"));
    let whole = fit(json!({}), &crystal_run(6.0, 0.5, 0.0, 1.0), json!({})).unwrap();
    assert!(whole.final_fraction.is_none() && whole.notes.is_empty());
}

#[test]
fn what_the_data_cannot_fix_gets_a_message_and_no_number() {
    let run = noisy(&mut Rng::with_seed(33), &crystal_run(6.0, 0.5, 0.0, 1.0), false);
    let step: Vec<Vec<f64>> = (0..8).map(|n| vec![f64::from(n), f64::from(n > 4)]).collect();
    let flat: Vec<Vec<f64>> = (0..8).map(|n| vec![f64::from(n), 0.0]).collect();
    let foot = noisy(&mut Rng::with_seed(34), &crystal_run(6.0, 0.5, 0.0, 1.0)[..8], false);
    let (crystal, powder) =
        (json!({ "sample": { "scatter": 0.5 } }), json!({ "sample": { "texture": "random" } }));
    for (a_case, points, vary, cause) in [
        (&crystal, &run[8..11], json!(["start", "scatter"]), "too few points: fitting"),
        (&crystal, &step, json!(["start", "scatter"]), "too few points while ω grows"),
        (&crystal, &flat, json!(["start"]), "too few points while ω grows"),
        (
            &crystal,
            &run,
            json!(["start", "differential"]),
            "cannot tell the hydrostatic start from the differential",
        ),
        (&powder, &run, json!(["start", "scatter", "differential"]), "these data"),
        (&crystal, &foot, json!(["start", "scatter", "final"]), "these data"),
        (&json!({}), &run, json!(["differential"]), "do not fix the differential stress"),
        (&crystal, &run, json!([]), "empty"),
    ] {
        let outcome = fit(a_case.clone(), points, json!({ "vary": vary }));
        assert!(
            outcome.as_ref().is_err_and(|error| error.cause.contains(cause)),
            "{vary}: {:?}",
            outcome.map(|f| (f.start, f.scatter, f.differential))
        );
    }
}
