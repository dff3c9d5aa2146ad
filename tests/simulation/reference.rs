//! Against an independent f64 implementation of the same discretisation, with small fixed steps.
//! Its runs began at 0.97 of the homogeneous start. src/fem/reference.rs has a reference that is
//! computed afresh, on a smaller mesh.

use crate::*;
use omegalab::fem::Status;
use serde_json::json;

struct Reference {
    first_peak: Option<f64>,
    at_quarters: [f64; 3],
    end_stress: f64,
    end_load: f64,
    spread: f64,
}

/// The largest relative gap from the reference among the stresses and the final load.
fn largest_gap(set: &str, history: &[Row], reference: &Reference) -> f64 {
    let axis = if set == "set4" { 2 } else { 0 };
    let stress = |row: &Row| row.state.stress[axis][axis];
    let end = history.last().unwrap();
    let mut pairs = vec![(stress(end), reference.end_stress), (end.state.load, reference.end_load)];
    pairs.extend(
        [0.25, 0.5, 0.75]
            .map(|c| at_fraction(history, c, stress))
            .into_iter()
            .zip(reference.at_quarters),
    );
    if let Some(peak) = reference.first_peak {
        let turn = history.windows(2).find(|pair| stress(&pair[1]) > stress(&pair[0])).unwrap();
        pairs.push((stress(&turn[0]), peak));
    }
    pairs
        .iter()
        .map(|(found, expected)| (found / expected - 1.0).abs())
        .max_by(f64::total_cmp)
        .unwrap()
}

/// Returns the final fractions.
fn check(set: &str, simulation: Value, reference: Reference) -> [f64; 3] {
    const TOLERANCE: f64 = 0.01;
    let mut json = json!({"loading": {"preset": set}, "simulation": simulation});
    let result = simulate(json.clone());
    assert_eq!(result.status, Status::Complete);
    let gap = largest_gap(set, &result.history, &reference);
    assert!(gap <= TOLERANCE, "{gap}");
    assert_near(largest_spread(&result.history), reference.spread, 0.05);

    // The tolerance has to tell the wrong strain measure from the right one.
    if json["simulation"]["elements"].is_null() {
        json["model"] = json!({"strain": "small"});
        let gap = largest_gap(set, &simulate(json).history, &reference);
        assert!(gap > TOLERANCE, "{gap}");
    }
    result.history.last().unwrap().state.fractions
}

fn row(first_peak: Option<f64>, at_quarters: [f64; 3], end: [f64; 2], spread: f64) -> Reference {
    Reference { first_peak, at_quarters, end_stress: end[0], end_load: end[1], spread }
}

#[test]
fn set_1() {
    check("set1", json!({}), row(Some(-2.546), [-2.09, -1.64, -1.25], [-0.77, 0.0371], 0.30));
}

#[test]
fn set_2() {
    check("set2", json!({}), row(None, [-4.66, -6.20, -8.02], [-10.14, 0.0848], 0.07));
}

#[test]
fn set_3_forms_variant_1_only() {
    let expected = row(Some(-2.546), [-2.05, -1.64, -1.29], [-0.81, 0.0374], 0.34);
    let fractions = check("set3", json!({}), expected);
    assert!(fractions[1] + fractions[2] < 1e-6);
}

#[test]
fn set_3_on_the_suggested_mesh() {
    let expected = row(Some(-2.546), [-2.04, -1.64, -1.31], [-0.89, 0.0380], 0.36);
    check("set3", json!({"elements": 16}), expected);
}

#[test]
fn set_3_at_the_papers_rate() {
    let expected = row(Some(-2.542), [-1.98, -1.63, -1.28], [-0.75, 0.0370], 0.34);
    check("set3", json!({"rate": 1e-9}), expected);
}

#[test]
fn set_4_forms_a_third_of_each_variant() {
    let expected = row(Some(-4.180), [-3.64, -3.27, -3.25], [-2.49, 0.0324], 0.48);
    for fraction in check("set4", json!({}), expected) {
        assert_near(fraction, 1.0 / 3.0, 0.03);
    }
}

#[test]
fn set_5_forms_about_a_third_of_each_variant_at_one_pressure() {
    for fraction in check("set5", json!({}), row(None, [-5.245; 3], [-5.25, 5.25], 0.36)) {
        assert_near(fraction, 1.0 / 3.0, 0.03);
    }
}

#[test]
fn set_6_has_thirty_grains_that_add_up_to_the_cube() {
    let result = simulate(json!({"loading": {"preset": "set6"}}));
    let grains = result.grains.unwrap();
    assert_eq!((result.status, grains.len()), (Status::Complete, 30));
    for (grain, rodrigues) in
        grains.iter().zip([[-0.5063, -3.372, -0.1526], [0.5435, -0.2078, -0.7922]])
    {
        let quaternion = grain.orientation.quaternion.unwrap();
        (0..3).for_each(|i| assert_near(quaternion[i + 1] / quaternion[0], rodrigues[i], 1e-9));
    }
    for row in &result.history {
        let states = || row.grains.as_ref().unwrap().iter().zip(&grains);
        let mean = |of: &dyn Fn(&omegalab::fem::GrainState) -> f64| -> f64 {
            states().map(|(state, grain)| of(state) * grain.volume).sum()
        };
        (0..3).for_each(|i| assert_near(mean(&|s| s.fractions[i]), row.state.fractions[i], 1e-6));
        // Cauchy stresses average over the deformed volume, so only nearly by these weights.
        assert_within_percent(mean(&|s| s.stress[0][0]), row.state.stress[0][0], 1.0);
    }
}

#[test]
fn the_default_step_is_within_its_promise_of_a_tenfold_smaller_one() {
    let cubes = (1..=6).map(|set| (set, json!({"elements": 8})));
    for (set, settings) in cubes.chain([(1, json!({"shape": "sheet", "elements": 32}))]) {
        let default =
            simulate(json!({"loading": {"preset": format!("set{set}")}, "simulation": settings}));
        let mut refined = serde_json::to_value(&default.case).unwrap();
        for name in ["step_tolerance", "residual_tolerance"] {
            refined["simulation"][name] =
                json!(refined["simulation"][name].as_f64().unwrap() / 10.0);
        }
        let fine = simulate(refined);
        assert!(fine.work.steps > 4 * default.work.steps);
        let axis = if set == 4 { 2 } else { 0 };
        for c in [Some(0.25), Some(0.5), Some(0.75), None] {
            let both = |of: &dyn Fn(&Row) -> f64| {
                [&default.history, &fine.history].map(|rows| match c {
                    Some(c) => at_fraction(rows, c, of),
                    None => of(rows.last().unwrap()),
                })
            };
            let [found, expected] = both(&|row| row.state.stress[axis][axis]);
            assert_within_percent(found, expected, 1.5);
            for variant in 0..3 {
                let [found, expected] = both(&|row| row.state.fractions[variant]);
                assert_near(found, expected, 0.02);
            }
        }
        assert_near(largest_spread(&default.history), largest_spread(&fine.history), 0.05);
    }
}
