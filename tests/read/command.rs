//! `omegalab read`.

use super::*;
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Output, Stdio};

fn omegalab(arguments: &str, input: &[u8]) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_omegalab"))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/stresses"))
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

fn printed(arguments: &str, input: &str) -> Value {
    let output = omegalab(arguments, input.as_bytes());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn prints_stresses_source_and_assumptions() {
    let report = printed("read ansys-mpa.txt --unit mpa", "");
    let found = json!([report["stresses"], report["source"], report["assumed"]]);
    assert_eq!(found, json!([[STRESS], "ansys", []]));
    let flags = "read - --unit kbar --order vasp --compression-positive";
    let report = printed(flags, "42 36 51 -1.5 -3 0.5");
    assert_eq!(json!([report["stresses"], report["assumed"]]), json!([[STRESS], []]));
    assert!(printed("read voigt.txt", "")["assumed"][0].as_str().unwrap().contains("Voigt"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_flag() {
    let output = omegalab("read abaqus-mpa.txt", b"");
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(message.contains("MPa") && message.contains("--unit"), "{message}");
}

/// The start is at 0.080/0.0158 GPa without shear, and 0.38 GPa lower with σ12 = 0.1 GPa.
const RAMP: &str = "name,s11,s22,s33,s12\n=A1,-4,-4,-4,0\n\"b, c\",-4.8,-4.8,-4.8,0\n\
    d,-4.8,-4.8,-4.8,0.1\ne,-6,-6,-6,0\nf,-1,-1,-1,0\n";

#[test]
fn criteria_for_each_row() {
    let report = printed("read - --criteria", RAMP);
    let overview = ["first_transforming_row", "transforming_rows", "largest_margin_row"];
    assert_eq!(overview.map(|name| report[name].as_u64()), [Some(3), Some(2), Some(4)]);
    let margin = |row: usize| report["criteria"][row]["margin"].as_f64().unwrap();
    assert!((margin(0) - (4.0 - 0.08 / 0.0158)).abs() < 1e-9);
    assert!((margin(2) - margin(1) - 0.38).abs() < 0.005);
    assert_eq!(report["criteria"][2]["leading_variants"], json!([2]));
}

#[test]
fn a_case_in_utf16_gives_the_material() {
    let case = "\u{FEFF}{\"material\": {\"thermal_jump\": 0.13}}".encode_utf16();
    let output =
        omegalab("read vasp.txt --case -", &case.flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    // Row 1 has S11 = S22 = 1/30, where the three variants tie.
    let start = (0.13 + 0.028 - (-0.0318 + 0.038 + 2.0 * 0.022) / 30.0) / 0.0158;
    assert!((report["criteria"][0]["start_pressure"].as_f64().unwrap() - start).abs() < 1e-9);
    assert_eq!(report["first_transforming_row"], Value::Null);
}

#[test]
fn csv_is_safe_in_a_spreadsheet_and_reads_back() {
    let output = omegalab("read - --csv", RAMP.as_bytes());
    assert!(String::from_utf8(output.stderr).unwrap().contains("transforms is 3"));
    let csv = String::from_utf8(output.stdout).unwrap();
    let first = "1,\"'=A1\",-4,-4,-4,0,0,0,4,0,5.063291139,1.518987342,1.518987342,5.063291139,\
        -1.063291139,1 2 3,false";
    assert_eq!(csv.lines().nth(1), Some(first));
    assert_eq!(read(&csv).stresses, read(RAMP).stresses);
}

#[test]
fn texture_and_fit_are_commands() {
    let report = printed("texture - --load-axis X --frame x||a", "phi1 Phi phi2\n90 90 0");
    assert_eq!(json!([report["source"], report["kearns"][2]]), json!(["table", 1.0]));
    // One, zero and minus one standard deviations, and two either way.
    let table = "P,omega\n5,2.275\n5.5,15.866\n6,50\n6.5,84.134\n7,97.725\n1,97\n";
    let fit = printed("fit - --vary start,scatter", table);
    assert!((fit["start"]["value"].as_f64().unwrap() - 6.0).abs() < 1e-4, "{fit}");
    assert!((fit["case"]["sample"]["scatter"].as_f64().unwrap() - 0.5).abs() < 1e-4, "{fit}");
    assert_eq!(fit["residuals"].as_array().unwrap().len(), 5);
    assert!(fit["assumed"].to_string().contains("percent"));
    let refused = omegalab("fit - --vary start,scatter", b"5,0.2\n6,0.8");
    assert_eq!((refused.status.code(), refused.stdout.len()), (Some(2), 0));
}
