//! The files of `omegalab simulate`.

use super::*;
use std::process::Output;

const POLYCRYSTAL: &str = r#"{
    "loading": {"preset": "set6", "until": 0.04, "unload": true},
    "simulation": {"elements": 3, "grains": 4}
}"#;

fn simulate(folder: &Path, flags: &str) -> Output {
    fs::write(folder.join("case.json"), POLYCRYSTAL).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_omegalab"));
    command.current_dir(folder).args(["simulate", "case.json"]).args(flags.split(' '));
    command.output().unwrap()
}

fn mean(values: Vec<f64>) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn the_files_agree_with_the_printed_history() {
    let folder = scratch("run");
    fs::create_dir(folder.join("out")).unwrap();
    let output = simulate(&folder, "--csv run.csv --vti end.vti --pvd out/run.pvd --frames 6");
    assert!(output.status.success());
    let result: Value = serde_json::from_slice(&output.stdout).unwrap();
    let history = result["history"].as_array().unwrap();
    let printed = |pointer| -> Vec<f64> {
        history.iter().map(|row| row.pointer(pointer).unwrap().as_f64().unwrap()).collect()
    };

    let columns = read_csv(&fs::read_to_string(folder.join("run.csv")).unwrap());
    assert_eq!(columns["load (1)"], printed("/load"));
    assert_eq!(columns["stress_13 (GPa)"], printed("/stress/0/2"));
    assert_eq!(columns["grain4_c2 (1)"], printed("/grains/3/fractions/1"));

    let series = read_with_vtk(&folder.join("out/run.pvd"));
    let frames = series.as_array().unwrap();
    let row_of = |frame: &Value| history.iter().position(|row| frame["timestep"] == row["time"]);
    let rows: Vec<usize> = frames.iter().map(|frame| row_of(frame).unwrap()).collect();
    assert_eq!((rows.len(), rows[0], rows[6]), (7, 0, history.len() - 1));
    assert!(rows.is_sorted_by(|earlier, later| earlier < later));
    for (frame, row) in frames.iter().zip(rows) {
        assert_eq!(scalars(&frame["field"]["load"]), [printed("/load")[row]]);
        assert_near(mean(scalars(&frame["cells"]["c"])), printed("/c")[row], 1e-5);
        assert_near(mean(scalars(&frame["cells"]["c3"])), printed("/fractions/2")[row], 1e-5);
    }
    assert_eq!(read_with_vtk(&folder.join("end.vti"))["cells"], frames[6]["cells"]);
}

#[test]
fn outputs_that_cannot_be_written_are_refused_and_nothing_is_touched() {
    let folder = scratch("refused");
    fs::write(folder.join("old.csv"), "earlier results").unwrap();
    for (flags, named) in [
        ("--csv old.csv --vti new.vti --pvd missing/run.pvd", "missing/run.pvd"),
        ("--csv old.csv --vti old.csv", "old.csv"),
        ("--frames 5", "--pvd"),
        ("--pvd run.pvd --frames 0", "--frames"),
    ] {
        let output = simulate(&folder, flags);
        assert_eq!(output.status.code(), Some(2), "{flags}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(named), "{flags}");
        assert!(output.stdout.is_empty(), "{flags}");
    }
    assert_eq!(fs::read_to_string(folder.join("old.csv")).unwrap(), "earlier results");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}
