//! How a run starts, goes on and ends.

use crate::*;
use omegalab::fem::{Kernel, Status};
use serde_json::json;

#[test]
fn the_first_row_is_the_equilibrium_at_from_load_with_the_nucleus_placed() {
    let result =
        start(json!({"loading": {"preset": "set4"}, "simulation": {"from_load": 0.026}})).result();
    let [row] = &result.history[..] else { panic!("expected one row") };
    assert_eq!(row.state.load, 0.026);
    assert_near(row.state.strain[2][2], -row.state.load, 1e-7);
    // With a radius of one element, only the middle node is inside.
    assert_eq!(row.state.fractions, [1.0 / 512.0, 0.0, 0.0]);
    assert_near(row.spread, (511.0_f64).sqrt() / 512.0, 1e-9);
    assert_near(row.transformation_strain[1][1], 0.038 / 512.0, 1e-12);
    assert_eq!(result.status, Status::Running);
}

#[test]
fn the_reported_case_repeats_the_run_and_another_seed_does_not() {
    let json = json!({"loading": {"preset": "set6"}, "simulation": {"elements": 3}});
    let first = simulate(json);
    let mut again = serde_json::to_value(&first.case).unwrap();
    assert_eq!(simulate(again.clone()).history, first.history);
    again["simulation"]["seed"] = json!(2);
    assert_ne!(simulate(again).history, first.history);
}

#[test]
fn the_number_of_threads_does_not_change_the_result() {
    for (set, settings) in [
        ("set4", json!({"elements": 21, "grains": 5, "nucleus": null})),
        ("set5", json!({"elements": 24, "from_load": 4.5})),
        ("set1", json!({"shape": "sheet", "elements": 96, "grains": 5})),
    ] {
        let run = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| {
                let mut run = start(json!({"loading": {"preset": set}, "simulation": settings}));
                (0..10).for_each(|_| assert!(!run.simulation.step()));
                (run.simulation.frame(), run.result().history)
            })
        };
        assert!(run(1) == run(3), "{set}");
    }
}

/// The count is the same on every machine. The bounds are a tenth above what the solver needs.
#[test]
fn a_run_takes_no_more_sweeps_than_a_good_preconditioner_needs() {
    let mut counts = Vec::new();
    for (set, shape, elements, most) in [
        ("set1", "cube", 8, 690),
        ("set2", "cube", 12, 300),
        ("set3", "cube", 12, 770),
        ("set1", "sheet", 32, 1320),
    ] {
        // A tight equilibrium makes the count depend on the iteration, more than on the steps.
        let settings = json!({
            "shape": shape, "elements": elements, "step_tolerance": 4e-3, "residual_tolerance": 1e-4,
        });
        let result = simulate(json!({"loading": {"preset": set}, "simulation": settings}));
        assert_eq!(result.status, Status::Complete);
        counts.push((result.work.sweeps, most));
    }
    assert!(counts.iter().all(|(sweeps, most)| sweeps <= most), "{counts:?}");
}

#[test]
fn a_case_that_gives_one_tolerance_keeps_the_tight_value_of_the_other() {
    for (given, other) in
        [("step_tolerance", "residual_tolerance"), ("residual_tolerance", "step_tolerance")]
    {
        let filled = serde_json::to_value(case(&json!({"simulation": {given: 1e-4}})).spec());
        assert_eq!(filled.unwrap()["simulation"][other], 5e-4);
    }
}

#[test]
fn the_plain_kernel_gives_the_same_run() {
    let case = case(&json!({"simulation": {"elements": 3}}));
    let [fast, plain] = [Kernel::SIMD, Kernel::PLAIN].map(|kernel| {
        let mut run = Run::with_kernel(&case, kernel).unwrap();
        while !run.simulation.step() {}
        at_fraction(run.simulation.history(), 0.5, |row| row.state.stress[0][0])
    });
    assert_within_percent(fast, plain, 0.1);
}

#[test]
fn every_mesh_completes_every_set() {
    for (set, elements) in (1..=6).flat_map(|set| [2, 3, 5, 7].map(|elements| (set, elements))) {
        let json = json!({"loading": {"preset": format!("set{set}")}, "simulation": {"elements": elements}});
        let result = simulate(json);
        assert_eq!(result.status, Status::Complete, "set {set} at {elements}: {:?}", result.note);
    }
}

#[test]
fn until_is_met_exactly_before_or_after_the_transformation() {
    for (until, complete) in [(0.01, false), (0.03, false), (0.05, true)] {
        let result = simulate(json!({"loading": {"until": until}, "simulation": {"elements": 3}}));
        let end = result.history.last().unwrap().state;
        assert_eq!((result.status, end.load, end.c > 0.999), (Status::Until, until, complete));
    }
}

#[test]
fn unloading_reverses_the_transformation_at_the_reverse_pressure() {
    let result = simulate(json!({
        "loading": {"preset": "set5", "unload": true},
        "model": {"strain": "small"},
        "simulation": {"elements": 2, "nucleus": null, "rate": 2e-7},
    }));
    assert_eq!(result.status, Status::Unloaded);
    let mut half =
        result.history.iter().filter(|row| row.state.c > 0.5).map(|row| row.state.pressure);
    assert_within_percent(half.next().unwrap(), 5.06329, 0.5);
    assert_within_percent(half.next_back().unwrap(), 1.51899, 1.0);
    assert_eq!(result.history.last().unwrap().state.c, 0.0);
}

#[test]
fn under_a_held_pressure_the_transformation_runs_to_its_end_and_rests() {
    let mut run =
        start(json!({"loading": {"preset": "set5", "until": 6}, "simulation": {"elements": 4}}))
            .simulation;
    while run.history().last().unwrap().state.c < 0.2 {
        run.step();
    }
    let load = run.history().last().unwrap().state.load;
    run.hold(true);
    while !run.is_at_rest() {
        assert!(!run.step(), "{:?}", run.note());
    }
    let (rows, end) = (run.history().len(), run.history().last().unwrap().state);
    assert!(end.load == load && end.c > 0.999);
    run.step();
    assert_eq!(run.history().len(), rows);
    run.hold(false);
    while !run.step() {}
    assert_eq!(run.status(), Status::Until);
}

#[test]
fn a_load_that_never_transforms_stops_at_a_stated_limit() {
    let tension = json!({"stress": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]});
    for (strain, from_load, limit) in
        [("finite", 0.0, "18.2 GPa"), ("small", 0.0, "strain"), ("finite", 1e6, "18.2 GPa")]
    {
        let simulation = json!({"elements": 2, "from_load": from_load});
        let result = simulate(
            json!({"loading": tension, "model": {"strain": strain}, "simulation": simulation}),
        );
        assert_eq!(result.status, Status::Limit);
        assert!(result.note.as_ref().unwrap().contains(limit), "{:?}", result.note);
        assert_eq!(result.history.last().unwrap().state.c, 0.0);
    }
}

#[test]
fn the_papers_slowest_rate_takes_few_more_steps_than_the_default() {
    for set in ["set3", "set4", "set6"] {
        let [default, slow] = [json!({"elements": 6}), json!({"elements": 6, "rate": 1e-11})]
            .map(|settings| simulate(json!({"loading": {"preset": set}, "simulation": settings})));
        assert_eq!(slow.status, Status::Complete);
        assert!(slow.work.steps < 5 * default.work.steps, "{set}: {:?}", slow.work);
    }
}

#[test]
fn a_crystal_that_loses_its_elastic_stability_ends_at_a_limit_and_says_so() {
    let stress = json!([[-0.85, 0.14, 0.1], [0.14, -0.6, 0.16], [0.1, 0.16, -0.85]]);
    let run = |strain| {
        simulate(json!({
            "material": {"thermal_jump": 1}, "model": {"strain": strain},
            "loading": {"stress": stress, "until": 20},
            "simulation": {"elements": 2, "from_load": 0, "boundary": {"free_faces": [3]}},
        }))
    };
    let finite = run("finite");
    assert_eq!(finite.status, Status::Limit);
    assert!(finite.note.as_ref().unwrap().contains("negative stiffness"), "{:?}", finite.note);
    assert_eq!(run("small").status, Status::Until);
}

#[test]
fn very_long_steps_do_not_pump_up_an_oscillation_between_variants() {
    let result = simulate(json!({
        "material": {"preset": "zr-aligned", "thermal_jump": -0.0008, "threshold": 0.0128},
        "orientation": {"bunge_deg": [106.25, 132.68, 317.7]},
        "loading": {
            "strain": [[-0.363, null, null], [null, null, -0.27], [null, -0.27, -0.877]],
            "stress": [[null, 0.178, 0.074], [0.178, -0.504, null], [0.074, null, null]],
        },
        "simulation": {"elements": 2, "rate": 6e-11, "protocol": [{"load": 0.04}, {"load": 0.01}]},
    }));
    assert!(result.status == Status::Finished && result.work.steps < 2000, "{:?}", result.work);
}
