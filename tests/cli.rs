//! The command line as scripts rely on it: output, messages and exit status.

mod common;

use common::assert_near;
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Child, Command, Stdio};

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

fn start(arguments: &str, input: &[u8]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_omegalab"));
    command.args(arguments.split_whitespace());
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // A command that refuses its arguments or its input need not read all of it.
    let _ = child.stdin.take().unwrap().write_all(input);
    child
}

fn finish(child: Child) -> Outcome {
    let output = child.wait_with_output().unwrap();
    Outcome {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

fn result(arguments: &str, input: impl AsRef<[u8]>) -> Value {
    let outcome = finish(start(arguments, input.as_ref()));
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""), "{arguments}");
    serde_json::from_str(&outcome.stdout).unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[track_caller]
fn assert_refused(arguments: &str, input: &str, words: &[&str]) {
    let Outcome { status, stdout, stderr } = finish(start(arguments, input.as_bytes()));
    assert_eq!((status, stdout.as_str()), (2, ""), "{arguments}: {stderr}");
    for word in words {
        assert!(stderr.contains(word), "{word:?} is not in {stderr:?}");
    }
}

const SMALL_RUN: &str = r#"{"simulation": {"elements": 3}}"#;

#[test]
fn criteria_read_a_file_or_standard_input() {
    let from_file = result("criteria examples/cases/shear.json", "");
    assert_near(number(&from_file["start_pressure"]), (0.08 - 2.0 * 0.030224 * 0.1) / 0.0158, 1e-4);
    assert_eq!(from_file["leading_variants"], json!([2]));
    assert_eq!(from_file, result("criteria -", include_str!("../examples/cases/shear.json")));
}

#[test]
fn a_result_holds_the_case_that_repeats_it() {
    for command in ["criteria -", "curve -", "simulate -"] {
        let first = result(command, SMALL_RUN);
        assert_eq!(first["format"], 1);
        assert_eq!(first, result(command, first["case"].to_string()), "{command}");
    }
}

#[test]
fn the_example_of_each_set_runs_to_its_end() {
    for set in 1..=6 {
        let run = result(&format!("simulate examples/cases/set{set}.json"), "");
        assert_eq!(run["case"]["loading"]["preset"], format!("set{set}"));
        assert_eq!(run["status"], "complete", "Set {set}");
    }
}

#[test]
fn options_are_flags() {
    let fitted = result("calibrate - --direct-onset 5 --reverse-onset -.5", "{}");
    assert_near(number(&fitted["thermal_jump"]), 0.0158 * (5.0 - 0.5) / 2.0, 1e-12);
    let map = result("stress-map - --x sigma12 --y pressure --x-range [-1,2]", "{}");
    assert_eq!((&map["x"], &map["x_range"]), (&json!("sigma12"), &json!([-1.0, 2.0])));
    let anvil = result("compose-stress - --pressure +3 --differential .6", "{}");
    assert_near(number(&anvil["stress"][2][2]), -3.4, 1e-12);
}

#[test]
fn a_flag_is_read_as_what_its_option_holds() {
    // Bunge's Φ is the angle between the c axis and sample axis 3, where the direction is put.
    for (directions, angle_to_c) in [
        (&["0001", "001", "[0001]", "[0,0,0,1]", "\"0001\""][..], 0.0),
        (&["110", "100", "-110", "11-20", "[110]", "[1,1,-2,0]", "-1010"], 90.0),
    ] {
        for direction in directions {
            let composed = result(&format!("compose-stress - --direction {direction}"), "{}");
            assert_near(number(&composed["orientation"]["bunge_deg"][1]), angle_to_c, 1e-9);
        }
    }
    assert_refused("compose-stress - --direction 1e10", "{}", &["--direction", "\"1e10\""]);
    assert_refused("compose-stress - --direction null", "{}", &["\"null\"", "whole numbers"]);
    assert_refused("stress-map - --x 12", "{}", &["--x", "\"12\" is not known"]);
    assert_refused("stress-map - --x-range [1]", "{}", &["--x-range", "a list of 1"]);
    assert_refused("explain-onset - --onset 1e999", "{}", &["--onset", "not a finite number"]);
    assert_refused("crystal-cell - --variant 1.5", "{}", &["--variant", "whole number"]);
}

#[test]
fn every_call_has_a_command_with_help() {
    for call in omegalab::api::CALLS {
        let help = finish(start(&format!("{} --help", call.name), b""));
        assert_eq!(help.status, 0);
        assert!(help.stdout.contains(call.about));
    }
}

#[test]
fn the_help_lists_each_command_once_under_a_heading() {
    let help = finish(start("--help", b"")).stdout;
    let own = ["simulate", "read", "texture", "fit", "read-measurement", "check", "schema"];
    for name in omegalab::api::CALLS.iter().map(|call| call.name).chain(own) {
        assert_eq!(help.matches(&format!("\n  {name} ")).count(), 1, "{name}");
    }
    assert!(help.contains("Start here:\n  criteria "), "{help}");
}

#[test]
fn the_example_in_the_help_of_simulate_is_a_valid_case() {
    let help = finish(start("simulate --help", b"")).stdout;
    let case = help.split("echo '").nth(1).and_then(|rest| rest.split('\'').next()).unwrap();
    let checked = finish(start("check -", case.as_bytes()));
    assert_eq!((checked.status, checked.stderr.as_str()), (0, ""));
}

#[test]
fn a_large_round_limit_is_written_as_a_power() {
    assert_refused("simulate -", r#"{"simulation": {"rate": 0}}"#, &["1e-15 to 1e9 "]);
}

#[test]
fn bad_input_exits_with_2_and_names_the_field_and_the_cause() {
    for command in ["criteria -", "curve -", "simulate -", "check -"] {
        let unsymmetric = r#"{"stress": [[0, 1, 0], [0, 0, 0], [0, 0, 0]]}"#;
        assert_refused(command, unsymmetric, &["stress", "symmetric"]);
        let unstable = r#"{"material": {"alpha": {"c12": 200}}}"#;
        assert_refused(command, unstable, &["material.alpha", "positive definite"]);
        assert_refused(command, r#"{"stres": 1}"#, &["stres", "did you mean `stress`"]);
        let not_finite = r#"{"material": {"interaction": NaN}}"#;
        assert_refused(command, not_finite, &["material.interaction", "finite"]);
        let too_fine = r#"{"simulation": {"elements": 65}}"#;
        assert_refused(command, too_fine, &["simulation.elements", "65", "64"]);
        assert_refused(command, "{", &["JSON"]);
    }
    let swelling = r#"{"material": {"transformation_strain": [0.01, 0, 0]}}"#;
    assert_refused("criteria -", swelling, &["material.transformation_strain", "shrink"]);
    assert_refused("criteria -", &" ".repeat(1_000_001), &["standard input", "limit of 1 MB"]);
    let vti = format!("<?xml version=\"1.0\"?>\n<VTKFile>{}", " ".repeat(1_000_001));
    for command in ["simulate -", "read -", "texture -"] {
        assert_refused(command, &vti[..100], &["ParaView"]);
    }
    assert_refused("simulate -", &vti[..1_000_001], &["ParaView"]);
    assert_refused("simulate tests/fixtures/format-1/work.omegalab", "", &["saved from the page"]);
    assert_refused("criteria no-such-case.json", "", &["no-such-case.json"]);
    assert_refused("explain-onset - --onset soon", "{}", &["--onset", "soon"]);
    assert_refused("criterion -", "{}", &["criteria"]);
    assert_refused("", "", &["Usage"]);
}

#[test]
fn check_mentions_what_simulate_would_refuse_and_simulate_prints_its_warnings() {
    let sheared = r#"{"loading": {"preload": [[0, 0.1, 0], [0.1, 0, 0], [0, 0, 0]]}}"#;
    let checked = finish(start("check -", sheared.as_bytes()));
    assert!(checked.status == 0 && checked.stdout.contains("preload"));
    assert!(checked.stderr.contains("`simulate` would refuse it: loading.preload[0][1]"));
    assert_refused("simulate -", sheared, &["loading.preload[0][1]"]);

    let late =
        finish(start("simulate -", br#"{"simulation": {"elements": 2, "from_load": 0.03}}"#));
    let run: Value = serde_json::from_str(&late.stdout).unwrap();
    assert_eq!(run["warnings"][0]["kind"], "takes_off_at_once");
    assert_eq!(
        late.stderr,
        format!("warning: {}\n", run["warnings"][0]["message"].as_str().unwrap())
    );
}

#[test]
fn a_reader_that_stops_early_is_no_failure() {
    let mut child = start("simulate -", SMALL_RUN.as_bytes());
    drop(child.stdout.take());
    let outcome = finish(child);
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
}

#[test]
fn a_failed_run_exits_with_1_and_still_prints_its_history() {
    // The solver finds no equilibrium for a nucleus this dense and this stiff in shear.
    let case = json!({
        "material": {"transformation_strain": [-0.25, -0.25, -0.25], "omega": {"c44": 1000}},
        "loading": {"preset": "set1"},
        "simulation": {"elements": 3, "nucleus": {"radius": 0.5}, "residual_tolerance": 1e-5},
    });
    let outcome = finish(start("simulate -", case.to_string().as_bytes()));
    let run: Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!((outcome.status, &run["status"]), (1, &json!("failed")));
    assert!(!run["history"].as_array().unwrap().is_empty());
    assert_eq!(outcome.stderr, format!("error: {}\n", run["note"].as_str().unwrap()));
}
