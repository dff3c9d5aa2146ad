//! Runs that follow a protocol, and runs that are driven by hand.

use crate::*;
use omegalab::case::from_json;
use omegalab::fem::Status;
use serde_json::json;

fn unscripted() -> Value {
    json!({"loading": {"preset": "set1"}, "simulation": {"shape": "sheet", "elements": 12}})
}

fn sheet(protocol: Value) -> Value {
    let mut json = unscripted();
    json["simulation"]["protocol"] = protocol;
    json
}

#[test]
fn a_protocol_takes_its_simulated_time_and_goes_on_past_completion() {
    let result =
        simulate(sheet(json!([{"load": 0.045}, {"hold": 1e7}, {"load": 0.03}, {"hold": 0}])));
    let (first, last) = (&result.history[0], result.history.last().unwrap());
    assert_eq!((result.status, last.state.load), (Status::Finished, 0.03));
    assert_within_percent(last.time, (0.045 - first.state.load + 0.015) / 2e-8 + 1e7, 1e-6);
    let top: Vec<_> = result.history.iter().filter(|row| row.state.load == 0.045).collect();
    assert!(top.len() >= 2 && top.iter().all(|row| row.state.c > 0.999));
}

#[test]
fn a_nucleus_dissolves_at_a_low_load_and_grows_near_the_start() {
    let nucleus = json!({"nucleus": {"center": [0.3, 0.4, 0], "radius": 0.25}});
    let held_at = |load| simulate(sheet(json!([{"load": load}, nucleus, {"hold": 1e7}]))).history;
    let [low, high] = [0.005, 0.025].map(held_at);
    assert!(low.iter().any(|row| row.state.c > 0.05));
    assert_eq!(low.last().unwrap().state.c, 0.0);
    // The most driven variant is the default.
    let [c1, c2, c3] = high.last().unwrap().state.fractions;
    assert!(c1 > 0.15 && c2 + c3 < 1e-3, "{c1} {c2} {c3}");
}

#[test]
fn a_planted_nucleus_is_no_onset() {
    let mut run =
        start(sheet(json!([{"load": 0.005}, {"nucleus": {"radius": 0.3}}, {"load": 0.01}])));
    while !run.simulation.step() {}
    assert_eq!(run.simulation.onset(), None);
}

#[test]
fn a_run_driven_by_hand_repeats_from_its_recorded_case_to_the_last_digit() {
    for seed in 0..12 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (shape, elements) = if seed % 3 == 2 { ("cube", 3) } else { ("sheet", 6) };
        let mut run = start(json!({
            "loading": {"preset": "set1", "unload": seed % 2 == 0},
            "simulation": {"shape": shape, "elements": elements},
        }));
        // It runs by itself at first, in some seeds to its end.
        (0..rng.u32(..1500)).for_each(|_| _ = run.simulation.step());
        for _ in 0..150 {
            let load = run.simulation.history().last().unwrap().state.load;
            match rng.u8(..10) {
                0 => {
                    let nucleus = json!({"center": [rng.f64(), rng.f64(), rng.f64()]});
                    run.plant(&from_json(&nucleus.to_string()).unwrap())
                }
                1 | 2 => run.drive_to(load),
                3..=5 => run.drive_to(load + 2e-4 * (rng.f64() - 0.4)),
                _ => run.drive_to(0.05 * rng.f64()),
            }
            .unwrap();
            (0..rng.u32(..30)).for_each(|_| assert!(!run.simulation.step(), "seed {seed}"));
        }
        let driven = run.result();
        assert_eq!(driven.case, run.recorded_case());
        let repeated = simulate(serde_json::to_value(&driven.case).unwrap());
        assert_eq!(repeated.status, Status::Finished);
        assert_eq!(repeated.history.len(), driven.history.len(), "seed {seed}");
        assert!(repeated.history == driven.history, "seed {seed}");
    }
}

#[test]
fn dragging_in_one_direction_is_one_stage_and_rest_is_none() {
    let mut run = start(unscripted());
    for step in 0..40 {
        run.drive_to(0.04 + 1e-4 * f64::from(step)).unwrap();
        run.simulation.step();
    }
    let stages = |run: &Run| run.recorded_case().simulation.unwrap().protocol.unwrap().len();
    assert_eq!(stages(&run), 1);
    run.drive_to(0.0).unwrap();
    while !run.simulation.is_at_rest() {
        assert!(!run.simulation.step());
    }
    let (rows, before) = (run.simulation.history().len(), stages(&run));
    run.simulation.step();
    assert_eq!((run.simulation.history().len(), stages(&run)), (rows, before));
}

#[test]
fn a_faulty_stage_is_named() {
    let mut with_until = sheet(json!([{"load": 0.01}]));
    with_until["loading"]["until"] = json!(0.02);
    for (json, field) in [
        (sheet(json!([{"load": 0.01}, {}])), "simulation.protocol[1]"),
        (sheet(json!([{"load": 0.01, "hold": 1}])), "simulation.protocol[0].hold"),
        (sheet(json!([{"hold": -1}])), "simulation.protocol[0].hold"),
        (
            sheet(json!([{"nucleus": {"center": [0, 2, 0]}}])),
            "simulation.protocol[0].nucleus.center[1]",
        ),
        (sheet(json!(vec![json!({"hold": 1}); 10_001])), "simulation.protocol"),
        (with_until, "simulation.protocol"),
    ] {
        assert_eq!(Case::from_json(&json.to_string()).unwrap_err().field, field);
    }
    assert_eq!(start(sheet(json!([]))).simulation.status(), Status::Finished);
    assert_eq!(start(unscripted()).drive_to(f64::NAN).unwrap_err().field, "load");
}
