//! The case format: defaults, and what bad input is told.

use omegalab::case::{Case, InputError};
use omegalab::model::{Control, OmegaAxis};
use serde_json::{Value, json};

fn filled(text: &str) -> Value {
    serde_json::to_value(Case::from_json(text).unwrap().spec()).unwrap()
}

#[track_caller]
fn assert_names(error: InputError, field: &str, words: &[&str]) {
    assert_eq!(error.field, field, "{error}");
    assert!(words.iter().all(|word| error.cause.contains(word)), "{error} lacks one of {words:?}");
}

#[test]
fn an_empty_case_has_every_default_and_its_filled_form_is_a_fixed_point() {
    let case = filled("{}");
    assert_eq!((&case["format"], &case["material"]["preset"]), (&json!(1), &json!("zr")));
    assert_eq!(case["loading"]["preset"], "set3");
    assert_eq!(
        case["model"],
        json!({"strain": "finite", "moduli": "mixture", "driving_force": "simplified"})
    );
    assert_eq!(case["orientation"], json!({"bunge_deg": [0.0, 0.0, 0.0], "frame": "x||a"}));
    for text in [
        "{}",
        r#"{"material": {"lattice": {}}, "loading": {"preset": "set4"}, "simulation": {"nucleus": null}}"#,
        r#"{"loading": {"strain": [[-1,0,0],[0,0,0],[0,0,0]]}, "simulation": {"grains": [{"center": [0,0,0]}]}}"#,
    ] {
        assert_eq!(filled(&filled(text).to_string()), filled(text));
    }
}

#[test]
fn defaults_follow_the_fields_they_depend_on() {
    let case = Case::from_json(r#"{"material": {"preset": "zr-aligned", "threshold": 0.01, "mobility": 2, "omega": {"c44": 30}}}"#).unwrap();
    let material = case.material();
    assert_eq!((material.reverse_threshold, material.variant_mobility), (0.01, 2.0));
    assert_eq!(
        (material.omega.c44, material.omega.c33, material.omega_axis),
        (30.0, 195.6, OmegaAxis::One)
    );

    let simulation = |set: &str, elements: u8| {
        let case = json!({"loading": {"preset": set}, "simulation": {"elements": elements}});
        filled(&case.to_string())["simulation"].clone()
    };
    assert_eq!(
        ["set1", "set5", "set6"].map(|set| simulation(set, 8)["rate"].clone()),
        [2e-8, 2e-6, 5e-8]
    );
    assert_eq!(simulation("set4", 4)["nucleus"], json!({"variant": 1, "radius": 0.25}));
    assert_eq!(simulation("set5", 16)["nucleus"]["radius"], 0.125);
    assert_eq!(simulation("set3", 8)["nucleus"], Value::Null);
    assert_eq!(simulation("set6", 8)["grains"], 30);
}

#[test]
fn a_custom_path_takes_each_component_from_one_tensor() {
    let case = Case::from_json(
        r#"{"loading": {"strain": [[-1,0.5,null],[0.5,null,null],[null,null,null]],
                        "stress": [[null,null,3],[null,0,2],[3,2,-1]]}}"#,
    );
    let (strain, stress) = (Control::Strain, Control::Stress);
    let expected = [strain(-1.0), stress(0.0), stress(-1.0), stress(2.0), stress(3.0), strain(0.5)];
    assert_eq!(case.unwrap().loading().path.controls, expected);
}

#[rustfmt::skip]
const BAD_INPUT: &[(&str, &str, &[&str])] = &[
    (r#"{"stress": [[0,1,0],[2,0,0],[0,0,0]]}"#, "stress[0][1]", &["12 is 1", "21 is 2", "symmetric"]),
    (r#"{"stress": [[-4200,0,0],[0,0,0],[0,0,0]]}"#, "stress[0][0]", &["-4200", "MPa"]),
    (r#"{"stress": [[0,0,0],[0,0],[0,0,0]]}"#, "stress[1]", &["list of 3", "list of 2"]),
    (r#"{"stress": [[0,0,0],[0,null,0],[0,0,0]]}"#, "stress[1][1]", &["finite number", "null"]),
    (r#"{"stress": [[0,0,0],[0,0,NaN],[0,0,0]]}"#, "stress[1][2]", &["NaN is not a finite"]),
    (r#"{"material": {"interaction": -Infinity}}"#, "material.interaction", &["-Infinity is not a finite"]),
    (r#"{"material": {"interaction": 1e999}}"#, "material.interaction", &["1e999 is not a finite"]),
    (r#"{"material": {"interaction": "inf"}}"#, "material.interaction", &["inf is not a finite"]),
    (r#"{"material": {"interaction": "0,02"}}"#, "material.interaction", &["number", "\"0,02\""]),
    (r#"{"material": {"interaction": null}}"#, "material.interaction", &["null", "leave"]),
    (r#"{"material": {"threshold": -0.1}}"#, "material.threshold", &["-0.1", "from 0"]),
    (r#"{"material": {"interacton": 0.02}}"#, "material.interacton", &["unknown", "`interaction`?"]),
    (r#"{"material": {"alpha": {"C11": 150}}}"#, "material.alpha.C11", &["`c11`?"]),
    (r#"{"xyz": 1}"#, "xyz", &["unknown", "`material`"]),
    (r#"{"material": {"preset": "Zr"}}"#, "material.preset", &["\"Zr\"", "`zr`?"]),
    (r#"{"material": ["zr"]}"#, "material", &["an object", "a list"]),
    (r#"{"material": {"alpha": {"c12": 150}}}"#, "material.alpha.c12", &["positive definite", "150"]),
    (r#"{"material": {"omega": {"c13": 160}}}"#, "material.omega.c13", &["positive definite", "160"]),
    (r#"{"material": {"omega": {"c33": 5}}}"#, "material.omega.c33", &["positive definite", "5"]),
    (r#"{"material": {"alpha": {"c44": 0}}}"#, "material.alpha.c44", &["positive definite"]),
    (r#"{"material": {"omega_axis": 2}}"#, "material.omega_axis", &["2", "1 or 3"]),
    (r#"{"material": {"transformation_strain": [-3.18, 3.8, -2.2]}}"#, "material.transformation_strain[0]", &["-3.18", "percentage"]),
    (r#"{"material": {"lattice": {"a_omega": 3.1289}}}"#, "material.lattice", &["swapped"]),
    (r#"{"material": {"lattice": {}, "transformation_strain": [0,0,0]}}"#, "material.lattice", &["exclude"]),
    (r#"{"orientation": {"bunge_deg": [0,0,0], "rodrigues": [0,0,0]}}"#, "orientation.rodrigues", &["`bunge_deg`", "exclude"]),
    (r#"{"orientation": {"quaternion": [0,0,0,0]}}"#, "orientation.quaternion", &["length"]),
    (r#"{"loading": {"preset": "set2", "strain": [[-1,0,0],[0,0,0],[0,0,0]]}}"#, "loading.strain", &["`preset`", "exclude"]),
    (r#"{"loading": {"strain": [[-1,0,0],[0,null,0],[0,0,0]]}}"#, "loading.strain[1][1]", &["22", "neither"]),
    (r#"{"loading": {"strain": [[-1,0,0],[0,0,0],[0,0,0]], "stress": [[0,null,null],[null,null,null],[null,null,null]]}}"#, "loading.strain[0][0]", &["both"]),
    (r#"{"loading": {"strain": [[-1,null,0],[0,0,0],[0,0,0]]}}"#, "loading.strain[0][1]", &["null", "symmetric"]),
    (r#"{"loading": {"stress": [[0,0,0],[0,0,0],[0,0,0]]}}"#, "loading", &["nothing"]),
    (r#"{"loading": {"until": -0.03}}"#, "loading.until", &["-0.03", "positive in compression"]),
    (r#"{"loading": {"until": 0.01}, "simulation": {"from_load": 0.02}}"#, "simulation.from_load", &["0.02", "loading.until"]),
    (r#"{"simulation": {"elements": 65}}"#, "simulation.elements", &["65", "2 to 64"]),
    (r#"{"simulation": {"elements": 8.5}}"#, "simulation.elements", &["8.5", "whole"]),
    (r#"{"simulation": {"rate": 0}}"#, "simulation.rate", &["0 is out of range"]),
    (r#"{"simulation": {"seed": 9007199254740993}}"#, "simulation.seed", &["too large"]),
    (r#"{"simulation": {"seed": 1, "seed": 2}}"#, "simulation.seed", &["twice"]),
    (r#"{"simulation": {"nucleus": {"variant": 4}}}"#, "simulation.nucleus.variant", &["4", "1, 2 and 3"]),
    (r#"{"simulation": {"grains": 3000}}"#, "simulation.grains", &["3000", "2000"]),
    (r#"{"simulation": {"grains": [{"centre": [0,0,0]}]}}"#, "simulation.grains[0].centre", &["`center`?"]),
    (r#"{"simulation": {"grains": [{"center": [0,2,0]}]}}"#, "simulation.grains[0].center[1]", &["2", "unit cube"]),
    (r#"{"simulation": {"boundary": {"free_faces": [0]}}}"#, "simulation.boundary.free_faces[0]", &["0", "1, 2 and 3"]),
    (r#"{"simulation": {"boundary": {"free_faces": [2, 2]}}}"#, "simulation.boundary.free_faces[1]", &["2", "twice"]),
    (r#"{"simulation": {"grains": 1, "grain_orientations": [{}, {}]}}"#, "simulation.grain_orientations", &["`grains`", "2 or more"]),
    (r#"{"simulation": {"grains": 1, "grain_orientations": [{"quaternion": [0,0,0,0]}]}}"#, "simulation.grain_orientations[0].quaternion", &["length"]),
    (r#"{"format": 2}"#, "format", &["2", "reads 1"]),
    (r#"{"model": {"strain": "small",}}"#, "model", &["not valid JSON", "line 1"]),
    ("", "", &["not valid JSON"]),
];

#[test]
fn bad_input_is_told_its_field_its_value_and_its_cause() {
    for (text, field, words) in BAD_INPUT {
        assert_names(Case::from_json(text).expect_err(text), field, words);
    }
    assert_names(Case::from_json(&" ".repeat(1_000_001)).unwrap_err(), "", &["limit"]);
    assert!(Case::from_json(&"[".repeat(100_000)).unwrap_err().to_string().len() < 1000);
}

#[test]
fn a_pressure_needs_a_transformation_that_shrinks() {
    let case =
        Case::from_json(r#"{"material": {"transformation_strain": [0.01, 0.02, -0.02]}}"#).unwrap();
    assert_names(
        case.shrinking_material().unwrap_err(),
        "material.transformation_strain",
        &["0.01", "shrink"],
    );
}

#[test]
fn no_damage_to_a_case_makes_the_reader_panic() {
    let whole: Vec<char> =
        filled(r#"{"loading": {"preset": "set4"}}"#).to_string().chars().collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut refused = 0;
    for _ in 0..3000 {
        let mut damaged = whole.clone();
        for _ in 0..rng.usize(1..4) {
            damaged[rng.usize(..whole.len())] =
                rng.choice("-9e.,:\"[]{}\nNσ−".chars().collect::<Vec<_>>()).unwrap();
        }
        refused += usize::from(Case::from_json(&damaged.into_iter().collect::<String>()).is_err());
    }
    assert!(refused > 2500);
}
