//! Bad options are refused by name, and no valid input gives a number that is not finite.

use crate::support::{between, case, parsed, rows, try_call};
use fastrand::Rng;
use omegalab::api::{self, CALLS};
use omegalab::case::Case;
use omegalab::model::tensor;
use serde_json::{Value, json};

#[test]
fn a_bad_option_is_named_with_its_cause() {
    let unsymmetric = [[0, 1, 0], [0, 0, 0], [0, 0, 0]];
    #[rustfmt::skip]
    let table = [
        ("criteria", json!({ "x": 1 }), "options", "takes none"),
        ("explain-onset", json!({}), "options.onset", "missing"),
        ("explain-onset", json!({ "onste": 2 }), "options.onste", "did you mean `onset`"),
        ("explain-onset", json!({ "onset": "NaN" }), "options.onset", "not a finite number"),
        ("explain-onset", json!({ "onset": 2, "strength": -1 }), "options.strength", "out of range"),
        ("calibrate", json!({ "direct_onset": 5 }), "options.reverse_onset", "missing"),
        ("calibrate", json!({ "direct_onset": 5, "equilibrium_pressure": 3 }), "options.direct_onset", "exclude"),
        ("calibrate", json!({ "equilibrium_pressure": 900 }), "options.equilibrium_pressure", "no usable"),
        ("stress-map", json!({ "x": "sigma21" }), "options.x", "did you mean"),
        ("stress-map", json!({ "y_range": [2, 1] }), "options.y_range", "empty"),
        ("pole-figure", json!({ "resolution": 5000 }), "options.resolution", "out of range"),
        ("atoms", json!({ "shuffle": 50 }), "options.shuffle", "out of range"),
        ("landscape", json!({ "fraction": -0.1 }), "options.fraction", "out of range"),
        ("crystal-cell", json!({ "variant": 4 }), "options.variant", "1 to 3"),
        ("crystal-cell", json!({ "variant": 1, "amount": 40 }), "options.amount", "collapses"),
        ("compose-stress", json!({ "deviator": unsymmetric }), "options.deviator[0][1]", "symmetric"),
        ("compose-stress", json!({ "von_mises": 1, "differential": 1 }), "options.differential", "exclude"),
        ("compose-stress", json!({ "direction": "[1120]" }), "options.direction", "the third is -2"),
        ("compose-stress", json!({ "direction": "(0001)" }), "options.direction", "a plane"),
        ("compose-stress", json!({ "direction": "[0000]" }), "options.direction", "zero"),
        ("compose-stress", json!({ "direction": "[11]" }), "options.direction", "2 indices"),
        ("compose-stress", json!({ "direction": "1 -01 0" }), "options.direction", "whole numbers"),
        ("compose-stress", json!({ "direction": "1.5 0 0" }), "options.direction", "whole numbers"),
        ("compose-stress", json!({ "direction": "99999999999 0 0" }), "options.direction", "below 1000"),
    ];
    for (name, options, field, cause) in table {
        let error = try_call(name, json!({}), options).unwrap_err();
        assert!(error.field == field && error.cause.contains(cause), "{name}: {error}");
    }
}

#[test]
fn a_material_that_swells_is_refused_only_where_a_pressure_is_asked_for() {
    let swelling = json!({ "transformation_strain": [-0.01, 0.04, -0.01] });
    let attempt = |name, set: &str| {
        try_call(name, json!({ "material": swelling, "loading": { "preset": set } }), Value::Null)
    };
    for name in ["criteria", "hysteresis", "stress-map", "pole-figure", "powder", "curve"] {
        assert_eq!(attempt(name, "set5").unwrap_err().field, "material.transformation_strain");
    }
    assert!(attempt("curve", "set1").unwrap()["start"].is_object());
    let summary = attempt("material-summary", "set5").unwrap();
    assert_eq!(summary.get("equilibrium_pressure"), Some(&Value::Null));
}

/// JSON has `null` for a number that is not finite, and also for what is absent. These are the
/// fields of each call that may be absent, by the end of their path.
const MAY_BE_ABSENT: [(&str, &[&str]); 11] = [
    ("curve", &["/start", "/finish", "/note", "/to", "/response", "_below", "_above"]),
    ("expand", &["/loading/strain/*/*", "/loading/stress/*/*", "/nucleus"]),
    ("fraction-curve", &["0", "/shift", "/shift_error", "/published_shifts", "/strength"]),
    ("retention", &["/reverting_threshold"]),
    ("hysteresis", &["/closing", "/reorientation"]),
    ("landscape", &["/hilltop"]),
    ("compose-stress", &["/orientation"]),
    ("explain-onset", &["/von_mises", "/stress", "/note"]),
    ("material-summary", &["/equilibrium_pressure"]),
    ("orientation-forms", &["/rodrigues"]),
    ("paper-comparison", &["/ours", "/ours_finite", "/printed_fem"]),
];

fn null_paths(value: &Value, path: &str) -> Vec<String> {
    match value {
        Value::Null => vec![path.into()],
        Value::Array(items) => {
            items.iter().flat_map(|item| null_paths(item, &format!("{path}/*"))).collect()
        }
        Value::Object(fields) => (fields.iter().filter(|(name, _)| *name != "case"))
            .flat_map(|(name, value)| null_paths(value, &format!("{path}/{name}")))
            .collect(),
        _ => vec![],
    }
}

/// The answer as Rust prints it, where an absent number and a NaN differ. Only the calls that may
/// leave out a number need it.
fn debug_text(name: &str, case: &Case, options: &Value) -> String {
    match name {
        "curve" => format!("{:?}", api::curve(case).map(|curve| curve.response)),
        "explain-onset" => format!("{:?}", api::explain_onset(case, &parsed(options))),
        "fraction-curve" => format!("{:?}", api::fraction_curve(case)),
        "retention" => format!("{:?}", api::retention(case)),
        "expand" => format!("{:?}", api::expand(case)),
        "material-summary" => format!("{:?}", api::material_summary(case)),
        "paper-comparison" => format!("{:?}", api::paper_comparison(case)),
        _ => String::new(),
    }
}

fn extreme_case(rng: &mut Rng, set: usize) -> Value {
    let mut extreme = |limit: f64| match rng.u8(..4) {
        0 => 0.0,
        1 => limit,
        _ => limit * 10.0_f64.powf(between(rng, -9.0, 0.0)),
    };
    json!({
        "material": {
            "transformation_strain": [-extreme(0.25), extreme(0.2), -extreme(0.25)],
            "thermal_jump": extreme(10.0) - extreme(0.1),
            "interaction": extreme(10.0),
            "threshold": extreme(10.0),
            "alpha": { "c44": extreme(4000.0) + 1e-6 },
        },
        "stress": rows(&tensor::from_voigt([(); 6].map(|()| extreme(500.0) - extreme(500.0)))),
        "sample": {
            "texture": match set {
                1 => json!({ "tilt_deg": extreme(90.0), "spread_deg": extreme(360.0) }),
                2 => json!({ "orientations": [[extreme(90.0), 20, 0, 1], [0, 90, 9, extreme(1e15)]] }),
                _ => json!("crystal"),
            },
            "differential_slope": extreme(1.5) - extreme(1.5),
            "scatter": extreme(100.0),
        },
        "orientation": { "bunge_deg": [extreme(90.0), extreme(90.0), extreme(90.0)] },
        "loading": { "preset": format!("set{set}"), "until": extreme(1e6) },
        "model": { "driving_force": if extreme(1.0) > 1e-3 { "full" } else { "simplified" } },
    })
}

#[test]
fn extreme_valid_cases_give_finite_answers_unless_the_material_swells() {
    let rng = &mut Rng::with_seed(15);
    let cases: Vec<Value> = (0..150).map(|index| extreme_case(rng, 1 + index % 5)).collect();
    // The check runs two simulations, whose own extreme cases are in tests/simulation.
    for call in CALLS.iter().filter(|call| call.name != "simulator-check") {
        let options = match call.name {
            "explain-onset" => json!({ "onset": 2.7 }),
            "pole-figure" | "pole-density" => json!({ "resolution": 4 }),
            "pole-figure-at" | "stress-map-at" => json!({ "at": [0.3, 0.1] }),
            "calibrate" => json!({ "equilibrium_pressure": 2.2 }),
            _ => Value::Null,
        };
        let may_be_absent = MAY_BE_ABSENT.iter().find(|(name, _)| *name == call.name);
        let may_be_absent = may_be_absent.map_or(&[][..], |(_, endings)| endings);
        // The comparison follows a dozen curves, so it gets fewer cases.
        let cases = if call.name == "paper-comparison" { &cases[..15] } else { &cases };
        let (mut answers, mut unreachable) = (0, 0);
        for given in cases {
            let (case, context) = (case(given.clone()), format!("{} of {given}", call.name));
            let answer = match (call.run)(&case, &options) {
                Ok(answer) => answer,
                // Most of these cases lie beyond the range of the finite-strain law.
                Err(error)
                    if call.name == "finite-criteria" && error.cause.contains("elastic law") =>
                {
                    unreachable += 1;
                    continue;
                }
                Err(error) => {
                    let strains: [f64; 3] = parsed(&given["material"]["transformation_strain"]);
                    assert!(strains.iter().sum::<f64>() > -1e-6, "{error}: {context}");
                    assert_eq!(error.field, "material.transformation_strain", "{context}");
                    continue;
                }
            };
            answers += 1;
            for path in null_paths(&answer, "") {
                assert!(may_be_absent.iter().any(|end| path.ends_with(end)), "{path}: {context}");
            }
            let text = debug_text(call.name, &case, &options);
            let mut words = text.split(|letter: char| !letter.is_alphabetic());
            assert!(!words.any(|word| word == "NaN" || word == "inf"), "{text}: {context}");
        }
        assert!(
            answers > 0 && 2 * (answers + unreachable) > cases.len(),
            "{} answered only {answers} cases",
            call.name
        );
    }
}
