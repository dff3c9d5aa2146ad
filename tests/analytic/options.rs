//! Bad options are refused by name, and no valid input gives a number that is not finite.

use crate::support::{between, rows, try_call};
use fastrand::Rng;
use omegalab::api::CALLS;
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
    assert!(attempt("material-summary", "set5").unwrap()["equilibrium_pressure"].is_null());
}

/// serde_json writes null for a number that is not finite, so only these fields may hold one.
const OPTIONAL: [&str; 17] = [
    "start",
    "finish",
    "note",
    "to",
    "response",
    "hardens_below",
    "snaps_back_above",
    "closing",
    "reorientation",
    "orientation",
    "von_mises",
    "stress",
    "rodrigues",
    "equilibrium_pressure",
    "ours",
    "ours_finite",
    "printed_fem",
];

fn has_stray_null(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::Array(items) => items.iter().any(has_stray_null),
        Value::Object(fields) => fields.iter().any(|(name, value)| {
            let excused = name == "case" || value.is_null() && OPTIONAL.contains(&name.as_str());
            !excused && has_stray_null(value)
        }),
        _ => false,
    }
}

#[test]
fn extreme_valid_cases_give_finite_answers_or_a_refusal() {
    let rng = &mut Rng::with_seed(15);
    let mut answers = 0;
    for _ in 0..150 {
        let mut extreme = |limit: f64| match rng.u8(..4) {
            0 => 0.0,
            1 => limit,
            _ => limit * 10.0_f64.powf(between(rng, -9.0, 0.0)),
        };
        let a_case = json!({
            "material": {
                "transformation_strain": [-extreme(0.25), extreme(0.2), -extreme(0.25)],
                "thermal_jump": extreme(10.0) - extreme(0.1),
                "interaction": extreme(10.0),
                "threshold": extreme(10.0),
                "alpha": { "c44": extreme(4000.0) + 1e-6 },
            },
            "stress": rows(&tensor::from_voigt([(); 6].map(|()| extreme(500.0) - extreme(500.0)))),
            "orientation": { "bunge_deg": [extreme(90.0), extreme(90.0), extreme(90.0)] },
            "loading": { "preset": format!("set{}", 1 + answers % 5), "until": extreme(1e6) },
            "model": { "driving_force": if extreme(1.0) > 1e-3 { "full" } else { "simplified" } },
        });
        for call in CALLS.iter().filter(|call| call.name != "paper-comparison") {
            let options = match call.name {
                "explain-onset" => json!({ "onset": 2.7 }),
                "pole-figure" => json!({ "resolution": 4 }),
                _ => Value::Null,
            };
            if let Ok(answer) = try_call(call.name, a_case.clone(), options) {
                assert!(!has_stray_null(&answer), "{} of {a_case}", call.name);
                answers += 1;
            }
        }
    }
    assert!(answers > 1500);
}
