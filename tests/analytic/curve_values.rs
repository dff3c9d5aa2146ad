//! Curves against the values on which two independent implementations agree.

use crate::support::{assert_near, assert_rounds_to, case};
use omegalab::analytic::{Curve, CurvePhase, ResponseKind, start_load};
use omegalab::api;
use omegalab::model::State;
use serde_json::{Value, json};

fn curve(a_case: Value) -> Curve {
    api::curve(&case(a_case)).unwrap()
}

fn of_set(set: u8, model: Value) -> Curve {
    curve(json!({ "loading": { "preset": format!("set{set}") }, "model": model }))
}

/// `expected` is the three normal stresses and the load, with `_` for one that is not published.
#[track_caller]
fn assert_state(state: Option<State>, expected: &str) {
    let state = state.expect("a state");
    let actual = [state.stress[0][0], state.stress[1][1], state.stress[2][2], state.load];
    for (actual, printed) in actual.into_iter().zip(expected.split(' ')).filter(|(_, p)| *p != "_")
    {
        assert_rounds_to(actual, printed);
    }
}

#[test]
fn the_sets_start_and_finish_at_the_reference_values() {
    let small = json!({ "strain": "small" });
    let linear = json!({ "strain": "small", "moduli": "alpha" });
    let finite = json!({});
    #[rustfmt::skip]
    let table = [
        (&[1, 3][..], &small, "-2.5157 0.0000 0.0000 0.02428", "-0.7547 0.0000 0.0000 0.03788"),
        (&[1, 3], &linear, "-2.5157 _ _ 0.02428", "-0.7547 _ _ 0.0391"),
        (&[1, 3], &finite, "-2.5425 0.0000 0.0000 0.02559", "-0.7455 0.0000 0.0000 0.03697"),
        (&[2, 6], &small, "-3.2384 -1.5121 -1.5673 0.02207", "-11.2291 -9.2991 -0.9217 0.09146"),
        (&[2], &linear, "-3.2384 -1.5121 -1.5673 0.02207", "-7.6414 -7.0946 -2.2999 0.0768"),
        (&[2], &finite, "-3.3649 -1.6487 -1.7088 0.0235", "-10.1429 -8.7442 -0.5918 0.08476"),
        (&[4], &small, "-1.8018 -1.8018 -4.1441 0.02538", "-1.012 -1.012 -1.3761 0.02734"),
        (&[4], &finite, "-1.9743 -1.9743 -4.2953 0.02704", "-1.014 -1.014 -1.3754 0.02686"),
        (&[5], &small, "-5.06329 _ _ 5.06329", "-1.51899 _ _ 1.51899"),
        (&[5], &finite, "-5.34997 _ _ 5.34997", "-1.51841 _ _ 1.51841"),
    ];
    for (sets, model, start, finish) in table {
        for &set in sets {
            let leg = of_set(set, model.clone()).loading;
            assert_state(leg.start, start);
            assert_state(leg.finish, finish);
            assert_eq!(leg.note, None);
        }
    }
}

#[test]
fn the_aligned_stiffness_moves_the_finish_of_set_2_but_not_its_start() {
    let aligned = |strain| {
        let loading = json!({ "preset": "set2" });
        let material = json!({ "preset": "zr-aligned" });
        curve(json!({ "material": material, "loading": loading, "model": { "strain": strain } }))
    };
    assert_state(aligned("small").loading.start, "-3.2384 -1.5121 -1.5673 0.02207");
    assert_state(aligned("small").loading.finish, "-7.6804 -6.414 -1.068 0.0667");
    assert_state(aligned("finite").loading.finish, "-6.6");
}

#[test]
fn the_full_driving_force_gives_the_reference_starts() {
    let starts = [
        (1, "-2.8337", "-2.5255"),
        (2, "-3.5351", "-3.3373"),
        (4, "_ _ -5.2061", "_ _ -4.2439"),
        (5, "_ _ _ 5.2433", "_ _ _ 5.2000"),
    ];
    let full = |set, moduli| of_set(set, json!({ "driving_force": "full", "moduli": moduli }));
    for (set, mixture, alpha) in starts {
        assert_state(full(set, "mixture").loading.start, mixture);
        assert_state(full(set, "alpha").loading.start, alpha);
    }
    assert_state(full(2, "alpha").loading.finish, "-6.3474");
}

#[test]
fn a_branch_that_turns_back_has_no_finish_and_no_false_root() {
    let leg = of_set(2, json!({ "driving_force": "full" })).loading;
    assert_eq!(leg.finish, None);
    assert!(leg.note.unwrap().contains("turns back"));
    assert_rounds_to(leg.points.last().unwrap().c, "0.8");
    assert!(leg.points.iter().all(|state| state.stress[0][0] <= 0.0));
    assert!(leg.jumps.is_empty());
}

#[test]
fn tied_variants_share_equally() {
    for strain in ["small", "finite"] {
        for set in [4, 5] {
            let curve = of_set(set, json!({ "strain": strain }));
            assert!(curve.loading.finish.is_some() && curve.reverse.finish.is_some());
            for state in curve.loading.points.iter().chain(&curve.reverse.points) {
                state.fractions.into_iter().for_each(|c| assert_near(c, state.c / 3.0, 1e-7));
            }
        }
    }
}

#[test]
fn a_second_variant_joins_where_it_catches_up_and_takes_an_unequal_share() {
    let a_case =
        json!({ "orientation": { "bunge_deg": [25, 0, 0] }, "loading": { "preset": "set2" } });
    let leg = curve(a_case).loading;
    let branch = leg.stretches.iter().filter(|stretch| stretch.phase == CurvePhase::Transforming);
    assert_eq!(branch.map(|stretch| stretch.variants.len()).collect::<Vec<_>>()[..2], [1, 2]);
    let [first, second, third] = leg.finish.unwrap().fractions;
    assert!(first > second + third && second + third > 0.01, "{first}, {second}, {third}");
}

#[test]
fn under_pressure_a_test_jumps_at_each_start() {
    let material = json!({ "threshold": 0.004, "reverse_threshold": 0.01 });
    let model = json!({ "strain": "small" });
    let curve =
        curve(json!({ "material": material, "loading": { "preset": "set5" }, "model": model }));
    let legs = [(curve.loading, [0.084, 0.028], 1.0), (curve.reverse, [0.014, 0.070], 0.0)];
    for (leg, [start, finish], last_c) in legs {
        assert_near(leg.start.unwrap().load, start / 0.0158, 1e-8);
        assert_near(leg.finish.unwrap().load, finish / 0.0158, 1e-8);
        let stable: Vec<bool> = leg.stretches.iter().map(|stretch| stretch.stable).collect();
        assert_eq!(stable, [true, false, true]);
        let [jump] = &leg.jumps[..] else { panic!("one jump") };
        assert_eq!(Some(jump.from), leg.start);
        assert_near(jump.to.unwrap().load, start / 0.0158, 1e-8);
        assert_eq!(jump.to.unwrap().c, last_c);
    }
}

#[test]
fn each_set_responds_in_its_own_way() {
    use ResponseKind::{Hardens, SnapsBack, Softens};
    let linear = json!({ "strain": "small", "moduli": "alpha" });
    for (set, kind) in [(1, Softens), (2, Hardens), (4, Softens), (5, SnapsBack)] {
        assert_eq!(of_set(set, linear.clone()).response.unwrap().kind, kind, "set {set}");
    }
    let finite_set_4 = of_set(4, json!({}));
    assert_eq!(finite_set_4.response.unwrap().kind, SnapsBack);
    assert_eq!(finite_set_4.loading.jumps.len(), 1);
    assert!(of_set(1, json!({})).loading.jumps.is_empty());
}

#[test]
fn the_response_changes_at_the_stated_limits_on_a() {
    use ResponseKind::{Flat, Hardens, SnapsBack, Softens};
    let response = |set: u8, interaction: f64| {
        let a_case = json!({
            "material": { "interaction": interaction },
            "loading": { "preset": format!("set{set}") },
            "model": { "strain": "small", "moduli": "alpha" },
        });
        curve(a_case).response.unwrap()
    };
    for set in [1, 2, 4, 5] {
        let snaps = response(set, 0.028).snaps_back_above.unwrap();
        assert_eq!(response(set, 0.99 * snaps).kind, Softens);
        assert_eq!(response(set, 1.01 * snaps).kind, SnapsBack);
    }
    for set in [2, 4] {
        let hardens = response(set, 0.028).hardens_below.unwrap();
        assert_eq!(response(set, 0.99 * hardens).kind, Hardens);
        assert_eq!(response(set, 1.01 * hardens).kind, Softens);
    }
    assert_eq!(response(1, 0.028).hardens_below, Some(0.0));
    assert_eq!(response(1, 0.0).kind, Flat);
}

#[test]
fn a_curve_is_cut_where_it_first_passes_until() {
    let until =
        |set: &str, load: f64| curve(json!({ "loading": { "preset": set, "until": load } }));
    for (load, starts, finishes) in
        [(0.0, false, false), (0.01, false, false), (0.026, true, false), (0.06, true, true)]
    {
        let leg = until("set1", load).loading;
        assert_near(leg.points.last().unwrap().load, load, 1e-12);
        assert_eq!((leg.start.is_some(), leg.finish.is_some()), (starts, finishes));
        assert_eq!(leg.note.is_some_and(|note| note.contains("last load")), !finishes);
    }
    // Set 5 passes 3 GPa three times.
    let last = *until("set5", 3.0).loading.points.last().unwrap();
    assert_near(last.load, 3.0, 1e-9);
    assert_eq!(last.c, 0.0);
}

#[test]
fn a_partly_transformed_crystal_unloads_elastically_and_then_reverts() {
    let loading = json!({ "preset": "set1", "until": 0.034 });
    let model = json!({ "strain": "small" });
    let curve =
        curve(json!({ "material": { "threshold": 0.005 }, "loading": loading, "model": model }));
    let (end, start) = (curve.loading.points.last().unwrap(), curve.reverse.start.unwrap());
    assert_near(start.c, end.c, 1e-9);
    assert_near(start.stress[0][0] - end.stress[0][0], 2.0 * 0.005 / 0.0318, 1e-8);
    let phases: Vec<_> = curve.reverse.stretches.iter().map(|stretch| stretch.phase).collect();
    assert_eq!(phases, [CurvePhase::Mixture, CurvePhase::Transforming, CurvePhase::Alpha]);
    assert_near(curve.reverse.points.last().unwrap().load, 0.0, 1e-12);
}

#[test]
fn with_a_high_threshold_a_bar_keeps_its_omega() {
    let leg = curve(json!({ "material": { "threshold": 0.03 } })).reverse;
    assert!(leg.start.is_none() && leg.note.unwrap().starts_with("No reverse start"));
    assert!(leg.points.iter().all(|state| state.c == 1.0));
    assert_near(leg.points.last().unwrap().load, 0.0, 1e-12);
}

#[test]
fn tension_along_c_never_starts() {
    let a_case = json!({ "loading": { "stress": [[0, 0, 0], [0, 0, 0], [0, 0, 1]] } });
    let (curve, a_case) = (curve(a_case.clone()), case(a_case));
    assert_eq!((curve.loading.start, curve.loading.finish), (None, None));
    assert!(curve.loading.note.unwrap().starts_with("No start"));
    assert!(curve.loading.points.len() > 2 && curve.loading.points.iter().all(|s| s.c == 0.0));
    assert_eq!(start_load(&a_case.law(), &a_case.loading().path), None);
}

fn confined_set_1(pressure: f64) -> Curve {
    let preload = [[-pressure, 0.0, 0.0], [0.0, -pressure, 0.0], [0.0, 0.0, -pressure]];
    curve(
        json!({ "loading": { "preset": "set1", "preload": preload }, "model": { "strain": "small" } }),
    )
}

#[test]
fn a_confining_pressure_does_part_of_the_work() {
    let leg = confined_set_1(1.0).loading;
    assert_near(leg.start.unwrap().stress[0][0], -1.0 - (0.080 - 0.0158) / 0.0318, 1e-8);
    assert_near(leg.finish.unwrap().stress[0][0], -1.0 - (0.024 - 0.0158) / 0.0318, 1e-8);
}

#[test]
fn above_the_finish_pressure_a_confined_crystal_runs_away() {
    let leg = confined_set_1(3.0).loading;
    assert_eq!(leg.finish, None);
    // From this c on, the pressure alone outweighs the barrier.
    assert_near(leg.points.last().unwrap().c, (0.080 - 3.0 * 0.0158) / 0.056, 1e-8);
    let jump = leg.jumps.last().unwrap();
    assert_eq!(jump.to.unwrap().c, 1.0);
    assert_near(jump.to.unwrap().load, jump.from.load, 1e-10);
}

#[test]
fn a_preload_past_the_start_leaves_no_curve() {
    let leg = confined_set_1(6.0).loading;
    assert!(leg.points.is_empty() && leg.start.is_none());
    assert!(leg.note.unwrap().contains("preload"));
}

#[test]
fn a_curve_remarks_on_what_it_leaves_out() {
    let remarks = |a_case| curve(a_case).remarks.join(" ");
    assert_eq!(remarks(json!({})), "");
    assert!(remarks(json!({ "material": { "variant_threshold": 0.01 } })).contains("k_MM"));
    assert!(remarks(json!({ "loading": { "preset": "set6" } })).contains("Set 2"));
    let retained = json!({ "material": { "threshold": 0.03 }, "loading": { "preset": "set5" } });
    assert!(remarks(retained).contains("survives unloading"));
}
