//! Where a run begins, and the warnings about its start, its microstructure and its rate.

use crate::*;
use omegalab::fem::{RunWarningKind as Kind, Status};
use serde_json::json;

fn kinds(result: &SimulationResult) -> Vec<Kind> {
    result.warnings.iter().map(|warning| warning.kind).collect()
}

/// The run up to the point where the mean fraction of ω has risen by 0.01, and the load there.
fn run_to_onset(json: &Value) -> (SimulationResult, f64) {
    let mut run = start(json.clone());
    while run.simulation.onset().is_none() {
        assert!(!run.simulation.step(), "{json}");
    }
    let result = run.result();
    let load = at_fraction(&result.history, result.history[0].state.c + 0.01, |row| row.state.load);
    assert_near(run.simulation.onset().unwrap().load, load, 1e-12);
    (result, load)
}

fn begun_at(json: &Value, load: f64) -> Value {
    let mut json = json.clone();
    json["simulation"]["from_load"] = json!(load);
    json
}

fn pressure() -> Value {
    json!({"stress": [[-1, 0, 0], [0, -1, 0], [0, 0, -1]]})
}

#[test]
fn without_a_nucleus_the_default_start_gives_the_onset_of_a_run_begun_far_lower() {
    let turned = json!({"bunge_deg": [20, 50, 40]});
    let anvil = json!({"stress": pressure()["stress"], "preload": [[0.2, 0, 0], [0, 0.2, 0], [0, 0, -0.4]]});
    let mut cases = vec![
        json!({"loading": pressure(), "simulation": {"grains": 30, "rate": 2e-7}}),
        json!({"loading": anvil, "simulation": {"grains": 30}}),
        json!({"loading": {"preset": "set5"}, "simulation": {"grains": 12, "nucleus": null}}),
        json!({"loading": {"preset": "set6"}}),
        json!({"loading": {"preset": "set3"}, "simulation": {"grains": 12}}),
        json!({"loading": {"preset": "set1"}, "simulation": {"grains": 12, "rate": 1e-9}}),
        json!({"loading": {"preset": "set3"}, "orientation": turned}),
        json!({"loading": {"preset": "set1"}, "simulation": {"noise": 0.5}}),
        json!({"loading": pressure(), "simulation": {"noise": 1}}),
        json!({"loading": {"preset": "set4"}, "simulation": {"nucleus": null}}),
    ];
    for (json, strain) in cases.iter_mut().zip(["small", "finite"].into_iter().cycle()) {
        json["model"] = json!({"strain": strain});
        json["simulation"]["elements"] = json!(6);
        let (result, onset) = run_to_onset(json);
        assert_eq!((result.history[1].state.c, kinds(&result)), (0.0, vec![]), "{json}");
        let (_, from_far_lower) = run_to_onset(&begun_at(json, 0.3 * onset));
        assert_within_percent(onset, from_far_lower, 0.5);
    }
}

#[test]
fn a_uniform_crystal_begins_just_below_its_homogeneous_start() {
    for (set, start_load) in [("set1", 0.02559), ("set2", 0.0235), ("set3", 0.02559)] {
        let first = start(json!({"loading": {"preset": set}})).result().history[0].state.load;
        assert_within_percent(first, 0.97 * start_load, 0.05);
    }
}

#[test]
fn a_hundred_grains_under_pressure_start_where_an_independent_run_does() {
    let json = json!({
        "loading": pressure(),
        "model": {"strain": "small"},
        "simulation": {"elements": 12, "grains": 100, "rate": 2e-7},
    });
    assert_within_percent(run_to_onset(&json).1, 4.613, 0.5);
    // 0.97 of the homogeneous start, 5.063.
    let (late, onset) = run_to_onset(&begun_at(&json, 4.911));
    assert_within_percent(onset, 4.911, 0.1);
    assert_eq!(kinds(&late), [Kind::TakesOffAtOnce]);
}

#[test]
fn a_nucleus_is_placed_where_it_neither_takes_off_nor_dissolves() {
    let json = json!({
        "material": {"thermal_jump": 0.09006, "interaction": 0.06794},
        "loading": {"preset": "set5"},
    });
    let (result, onset) = run_to_onset(&json);
    assert_eq!(kinds(&result), []);
    assert_within_percent(onset, run_to_onset(&begun_at(&json, 9.0)).1, 0.2);
    assert_within_percent(onset, 10.6, 0.5);
    assert_eq!(kinds(&run_to_onset(&begun_at(&json, 10.89)).0), [Kind::TakesOffAtOnce]);

    // Without its nucleus the crystal starts above its homogeneous start, 11.23.
    let (early, onset) = run_to_onset(&begun_at(&json, 7.0));
    assert_eq!(kinds(&early), [Kind::NucleusDissolved]);
    assert!(onset > 11.2);
}

#[test]
fn the_default_start_of_any_nucleus_is_below_its_take_off() {
    for (set, settings) in [
        ("set4", json!({"elements": 12})),
        ("set5", json!({"elements": 12})),
        ("set5", json!({"nucleus": {"radius": 0.4}})),
        ("set5", json!({"elements": 6, "grains": 8, "rate": 2e-5})),
    ] {
        let json = json!({"loading": {"preset": set}, "simulation": settings});
        let first = start(json.clone()).result().history[0].state;
        // A hold for good, with the case's own step tolerance.
        let mut run = start(begun_at(&json, first.load)).simulation;
        run.hold(true);
        while !run.is_at_rest() {
            assert!(!run.step(), "{json}");
        }
        assert!(run.onset().is_none() && run.warnings().is_empty(), "{json}: {:?}", run.warnings());
    }
}

#[test]
fn a_preload_that_transforms_by_itself_is_named() {
    let preload = json!([[-6, 0, 0], [0, -6, 0], [0, 0, -6]]);
    let result =
        start(json!({"loading": {"preload": preload}, "simulation": {"elements": 3}})).result();
    assert_eq!((result.history[0].state.load, kinds(&result)), (0.0, vec![Kind::TakesOffAtOnce]));
    assert!(result.warnings[0].message.contains("preload"));
}

#[test]
fn grains_and_a_nucleus_that_the_mesh_misses_are_named() {
    let result = start(json!({"simulation": {"elements": 2, "grains": 30}})).result();
    let held = result.grains.as_ref().unwrap().iter().filter(|grain| grain.volume > 0.0).count();
    assert!(held <= 8 && kinds(&result) == [Kind::EmptyGrains]);
    assert!(result.warnings[0].message.starts_with(&format!("{} of the 30 grains", 30 - held)));

    let result = simulate(json!({"simulation": {"elements": 3, "nucleus": {"radius": 0.2}}}));
    assert_eq!((result.history[0].state.c, kinds(&result)), (0.0, vec![Kind::EmptyNucleus]));
}

#[test]
fn a_rate_too_fast_for_the_mobility_is_named_as_the_cause() {
    let run = |loading: Value, rate: f64, mobility: f64| {
        let simulation = json!({"elements": 2, "rate": rate});
        simulate(
            json!({"material": {"mobility": mobility}, "loading": loading, "simulation": simulation}),
        )
    };
    let set_3 = || json!({"preset": "set3"});
    let laboratory = run(set_3(), 1e-3, 5e-3);
    assert_eq!((laboratory.status, kinds(&laboratory)), (Status::Limit, vec![Kind::RateTooFast]));
    assert!(laboratory.note.unwrap().contains("The cause is the rate"));
    assert_eq!(kinds(&run(pressure(), 0.01, 5e-3)), [Kind::RateTooFast]);

    // Both remedies that the message gives work.
    assert!(laboratory.warnings[0].message.contains("a rate of 5e-8 or less"));
    for mended in [run(set_3(), 5e-8, 5e-3), run(set_3(), 1e-3, 100.0)] {
        assert_eq!((mended.status, kinds(&mended)), (Status::Complete, vec![]));
    }
    // The rate is not to blame where nothing would transform anyway.
    assert_eq!(kinds(&run(json!({"until": 0.01}), 1e-3, 5e-3)), []);
    let tension = run(json!({"stress": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}), 1.0, 5e-3);
    assert!(kinds(&tension).is_empty() && !tension.note.unwrap().contains("rate"));
}
