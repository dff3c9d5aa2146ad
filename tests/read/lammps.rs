//! The logs of LAMMPS.

use super::*;

const THERMO: &str = "Step Xy Pxx Pyy Pzz Pxy Pxz Pyz\n10 0.5 42000 36000 51000 -1500 500 -3000\n";

#[test]
fn lammps_follows_its_unit_style() {
    for (style, gigapascal) in [
        ("units metal", 4.2),
        ("units\t\treal # comment", 42000.0 * 101_325e-9),
        ("units ${u}\nunits si", 42000e-9),
        ("units cgs", 4200e-9),
        ("units micro", 0.042),
        ("  Unit style    : nano", 42.0),
    ] {
        let reading = read(format!("{style}\n{THERMO}"));
        assert!((reading.stresses[0][0][0] / gigapascal + 1.0).abs() < 1e-12, "{style}");
    }
}

#[test]
fn lammps_log_with_several_runs() {
    let log = format!(
        "LAMMPS (2 Aug 2023)\nunits metal\nvariable s equal -pxx/1e4 # GPa, tension positive\n\
         # pxx pyy pzz in 1e4 bar\n  4000 atoms\nvariable unit string GPa\n\
         thermo_style custom step pxx pyy pzz\nrun 10\n{THERMO}\
         WARNING: Bond atom missing on proc 0 at step 12 (src/ntopo.cpp:87)\n\
         20 0.5 42000 36000 51000 -1500 500 -3000\n\
         Loop time of 2.31 on 1 procs for 20 steps with 4000 atoms\n\
         Pair    | 0.1 | 0.1 | 0.1 |   0.0 | 85.2\nHistogram: 1 0 0 0 0 0 0 0 0 0\n\
         Step Temp E_pair E_mol TotEng Press Volume Lx\n20 300 -1 0 -1 5 9 9\n\
         Loop time of 1 on 1 procs\n\
         Step Pyz Pxz Pxy Pzz Pyy Pxx\n30 -3000 500 -1500 51000 36000 42000\n40 -3000 500 -15"
    );
    let reading = read(log);
    assert!(is_close(&reading.stresses, &[STRESS; 3]), "{reading:?}");
    assert_eq!((&reading.label_name[..], reading.labels.join(" ")), ("Step", "10 20 30".into()));
    assert!(assumes(&reading, "cut short on line 21"), "{reading:?}");
    assert!(assumes(&reading, "without pressure columns were left out: 1"), "{reading:?}");
}

#[test]
fn lammps_multi_line_and_yaml_styles() {
    let step = "------------ Step 0 ----- CPU = 0 (sec) -------------\n\
        Temp = 300.0000 Xy = 0.5000 Pxx = 42000.0000\nPyy = 36000.0000 Pzz = 51000.0000 \
        Pxy = -1500.0000\nPxz = 500.0000 Pyz = -3000.0000\n";
    let row = "  - [0, 42000, 36000, 51000, -1500, 500, -3000, ]\n";
    let yaml = format!(
        "units metal\n---\nkeywords: ['Step', 'Pxx', 'Pyy', 'Pzz', 'Pxy', 'Pxz', 'Pyz', ]\n\
         data:\n{row}{row}..."
    );
    let texts = [&format!("units metal\n{step}{step}")[..], &yaml];
    assert_all_read(&texts, Options::default(), &[STRESS; 2]);
}

#[test]
fn a_log_without_a_unit_is_refused_until_one_is_given() {
    let log = sample("lammps-default-units.log");
    let with_habit = options(|o| o.default_unit = Some(Unit::Gigapascal));
    assert_eq!(try_read(&log, &with_habit).unwrap_err().about, "unit");
    assert_last_is_stress(&read_with(log, in_unit(Unit::Gigapascal)), 1);
}

#[test]
fn each_run_has_the_unit_in_force() {
    let nano = "Step Pxx Pyy Pzz Pxy Pxz Pyz\n0 4200 3600 5100 -150 50 -300\n";
    let log = format!("units metal\n{THERMO}Loop time of 1\nclear\nunits nano\n{nano}");
    assert_all_read(&[&log], Options::default(), &[STRESS; 2]);
}

#[test]
fn the_compute_of_the_pressure_is_read_in_a_log() {
    let names: String = (1..=6).map(|i| format!(" c_thermo_press[{i}]")).collect();
    let log = format!("units metal\nStep{names}\n0 42000 36000 51000 -1500 500 -3000\n");
    assert_all_read(&[&log], Options::default(), &[STRESS]);
}

#[test]
fn a_last_run_without_pressures_is_named() {
    let reading = read(sample("lammps-later-run-variables.log"));
    assert!(assumes(&reading, "The last run, at line 10, has no pressure columns"));
    assert_eq!(reading.labels, ["0", "100"]);
}

#[test]
fn a_pasted_table_that_stops_in_a_number_says_so() {
    let text = format!("units metal\n{THERMO}20 0.5 42000 36000 51000 -1500 500 -30");
    assert!(assumes(&read(&text), "stops in its last number"));
    assert!(read(text + "00\n").assumed.is_empty());
}

#[test]
fn printed_lines_that_look_like_rows_are_refused() {
    let log = sample_text("lammps-fix-print-between.log");
    let unaligned: Vec<&str> = log.lines().map(str::trim).collect();
    assert_all_refused(&[(&unaligned.join("\n"), "fix print")]);
}
