//! The anvil cell as a loading, and polycrystals of the user's own grains.

mod common;

use common::assert_near;
use omegalab::api::{self, Run};
use omegalab::case::{Case, InputError};
use omegalab::io::{read::TextureOptions, write};
use omegalab::model::{Orientation, Variant, tensor};
use serde_json::{Value, json};

fn try_case(value: &Value) -> Result<Case, InputError> {
    Case::from_json(&value.to_string())
}

fn case(value: Value) -> Case {
    try_case(&value).unwrap()
}

/// The Calculator's stress for P = 3 and this t.
fn anvil_stress(t: f64) -> Value {
    json!([[t / 3.0 - 3.0, 0, 0], [0, t / 3.0 - 3.0, 0], [0, 0, -2.0 * t / 3.0 - 3.0]])
}

#[test]
fn an_anvil_cell_starts_at_the_pressure_of_the_criteria() {
    let sheared = json!([[-4, 0.1, 0], [0.1, -4, 0.2], [0, 0.2, -4]]);
    for (stress, turn) in
        [(anvil_stress(0.6), [0, 0, 0]), (anvil_stress(0.9), [10, 70, 25]), (sheared, [0, 0, 0])]
    {
        let mut value = json!({ "stress": stress, "orientation": { "bunge_deg": turn }, "loading": { "anvil": {} } });
        let finite = case(value.clone());
        let start = api::curve(&finite).unwrap().loading.start.unwrap();
        assert_near(start.load, api::finite_criteria(&finite).unwrap().start_pressure, 1e-6);
        assert_near(start.pressure, start.load, 1e-7);

        value["model"] = json!({ "strain": "small" });
        value["simulation"] = json!({ "elements": 2, "rate": 1e-9 });
        let small = case(value);
        let expected = api::criteria(&small).unwrap().start_pressure;
        assert_near(api::curve(&small).unwrap().loading.start.unwrap().load, expected, 1e-6);
        let mut run = Run::new(&small).unwrap().simulation;
        while run.onset().is_none() && !run.step() {}
        assert_near(run.onset().unwrap().pressure, expected, 0.01);
    }
}

#[test]
fn the_differential_stress_grows_with_the_pressure() {
    let shared = json!({
        "stress": anvil_stress(0.3),
        "sample": { "differential_slope": 0.05 },
        "loading": { "anvil": {} },
        "model": { "strain": "small" },
    });
    let own = json!({
        "loading": { "anvil": { "differential": 0.3, "slope": 0.05 } },
        "model": { "strain": "small" },
    });
    let [shared, own] = [shared, own].map(case);
    assert_eq!(shared.spec().loading, own.spec().loading);
    let curve = api::curve(&shared).unwrap();
    let start = curve.loading.start.unwrap();
    // Along c, Δψ + A = 0.0158·P + (0.022 − 0.0158/3)·t.
    let per_t = 0.022 - 0.0158 / 3.0;
    assert_near(start.pressure, (0.08 - 0.3 * per_t) / (0.0158 + 0.05 * per_t), 1e-6);
    assert_near(start.stress[0][0] - start.stress[2][2], 0.3 + 0.05 * start.load, 1e-7);
    assert_eq!((curve.driven, api::drive(&shared).unwrap().driven), ("volume", "volume"));

    let mut expanded = api::expand(&shared).unwrap().expanded;
    (expanded.stress, expanded.sample) = (None, None);
    assert!(api::is_same_run(&Case::new(expanded).unwrap(), &shared));
}

#[test]
fn no_other_loading_takes_the_stress_or_the_sample() {
    let plain = json!({ "loading": { "preset": "set5" }, "simulation": { "grains": 5 } });
    let mut with_sample = plain.clone();
    with_sample["stress"] = anvil_stress(0.6);
    with_sample["sample"] = json!({ "differential_slope": 0.05, "texture": { "spread_deg": 10 } });
    assert!(api::is_same_run(&case(plain), &case(with_sample)));
}

#[test]
fn what_contradicts_itself_is_refused_by_its_field() {
    let preload = [[-1, 0, 0], [0, -1, 0], [0, 0, -1]];
    for (value, field) in [
        (json!({ "loading": { "anvil": {}, "preset": "set1" } }), "loading.anvil"),
        (json!({ "loading": { "anvil": {}, "stress": preload } }), "loading.stress"),
        (json!({ "loading": { "anvil": {}, "preload": preload } }), "loading.preload"),
        (json!({ "loading": { "anvil": { "slope": 2 } } }), "loading.anvil.slope"),
        (json!({ "loading": { "anvil": { "differential": 6e3 } } }), "loading.anvil.differential"),
        (
            json!({ "loading": { "anvil": {} }, "sample": { "differential_slope": 2 } }),
            "sample.differential_slope",
        ),
        (json!({ "simulation": { "grains": 2001 } }), "simulation.grains"),
        (
            json!({ "simulation": { "grains_from_texture": true } }),
            "simulation.grains_from_texture",
        ),
    ] {
        assert_eq!(try_case(&value).unwrap_err().field, field);
    }
    let untextured = case(json!({ "simulation": { "grains": 9, "grains_from_texture": true } }));
    assert_eq!(untextured.simulation_refusal().unwrap().field, "sample.texture");
}

fn orientations(value: Value) -> Vec<Orientation> {
    let run = Run::new(&case(value)).unwrap();
    run.grains().unwrap().iter().map(|grain| Orientation::from_bunge_deg(grain.bunge_deg)).collect()
}

fn textured(texture: Value, grains: usize) -> Vec<Orientation> {
    orientations(json!({
        "loading": { "preset": "set6" },
        "sample": { "texture": texture },
        "simulation": { "elements": 2, "from_load": 0, "grains": grains, "grains_from_texture": true },
    }))
}

#[test]
fn grains_stand_for_the_samples_texture() {
    let kearns = |grains: &[Orientation], axis: usize| {
        grains.iter().map(|g| g.matrix()[(2, axis)].powi(2)).sum::<f64>() / grains.len() as f64
    };
    let random = textured(json!("random"), 300);
    (0..3).for_each(|axis| assert_near(kearns(&random, axis), 1.0 / 3.0, 0.01));
    // Each variant leads in a third of the grains.
    let (material, squeezed) = (*case(json!({})).material(), tensor::diagonal([0.0, 0.0, -1.0]));
    let work = |g: &Orientation| {
        Variant::ALL.map(|v| g.to_crystal(&squeezed).dot(&material.variant_strain(v)))
    };
    for variant in 0..3 {
        let led = random.iter().map(work).filter(|w| w.iter().all(|other| *other <= w[variant]));
        assert_near(led.count() as f64, 100.0, 15.0);
    }

    // The paper's two grains of Set 6 are not among them.
    for grain in textured(json!({ "tilt_deg": 30, "spread_deg": 0 }), 40) {
        assert_near(kearns(&[grain], 2), 0.75, 1e-4);
    }
    let listed = textured(json!({ "orientations": [[0, 0, 0, 3], [0, 90, 0, 1]] }), 40);
    assert_near(kearns(&listed, 2), 0.75, 1e-9);
}

#[test]
fn a_list_of_euler_angles_gives_one_grain_a_row() {
    let rows: Vec<[f64; 3]> =
        (0..2000).map(f64::from).map(|n| [n * 0.125, 1.0 + n % 170.0, 359.0 - n * 0.125]).collect();
    let mut text: String = rows.iter().map(|[a, b, c]| format!("{a} {b} {c}\n")).collect();
    let mut options = TextureOptions::default();
    options.grains = Some(true);
    let read = api::texture(text.as_bytes(), &options).unwrap().orientations;
    let listed: Vec<Value> = read.iter().map(|row| json!({ "bunge_deg": row[..3] })).collect();
    let simulation =
        json!({ "elements": 2, "from_load": 0, "grains": 2000, "grain_orientations": listed });
    let grains = Run::new(&case(json!({ "simulation": simulation }))).unwrap().grains().unwrap();
    assert_eq!(grains.iter().map(|grain| grain.bunge_deg).collect::<Vec<_>>(), rows);

    text += "1 2 3\n";
    assert!(api::texture(text.as_bytes(), &options).unwrap_err().cause.contains("2001"));
}

#[test]
fn the_history_of_many_grains_is_thinned() {
    let result = |grains: usize| {
        let simulation = json!({ "elements": 4, "grains": grains, "step_tolerance": 1e-4 });
        let case = case(json!({ "loading": { "preset": "set6" }, "simulation": simulation }));
        let history = api::simulate(&case).unwrap().history;
        let csv = write::history_csv(&case.loading().path, &history);
        let widths: Vec<usize> = csv.lines().map(|line| line.split(',').count()).collect();
        assert!(widths.iter().all(|&width| width == widths[0]));
        (history, widths[0])
    };
    let (few, few_columns) = result(200);
    assert!(few.iter().all(|row| row.grains.is_some()));
    let (many, many_columns) = result(2000);
    let kept = many.iter().filter(|row| row.grains.is_some()).count();
    assert!(kept < many.len() && (10..100).contains(&kept), "{kept} of {}", many.len());
    assert!(many[0].grains.is_some() && many.last().unwrap().grains.is_some());
    assert_eq!(few_columns - many_columns, 200 * 11);
}
