//! The output of programs. The numbers are made up; the layouts are the programs' own.

use super::*;

#[test]
fn every_sample_holds_the_same_stress() {
    for (name, source, rows, assumed) in [
        ("vasp.txt", "vasp", 2, &[][..]),
        ("espresso.txt", "espresso", 1, &[]),
        ("lammps.txt", "lammps", 2, &[]),
        ("abaqus-mpa.txt", "abaqus", 1, &[]),
        ("ansys-mpa.txt", "ansys", 1, &[]),
        ("matlab.txt", "matrix", 1, &["unit", "sign"]),
        ("numpy.txt", "matrix", 1, &["unit", "sign"]),
        ("pdf.txt", "matrix", 1, &["unit", "sign"]),
        ("spreadsheet.csv", "matrix", 1, &["sign"]),
        ("named.txt", "named", 1, &["sign"]),
        ("voigt.txt", "vector", 1, &["order", "unit", "sign"]),
    ] {
        let unit = name.contains("mpa").then_some(Unit::Megapascal);
        let reading = read_with(sample(name), ReadOptions { unit, ..ReadOptions::default() });
        assert!(is_close(&reading.stresses[rows - 1..], &[STRESS]), "{name}: {reading:?}");
        assert_eq!((reading.source(), &assumed_about(&reading)[..]), (source, assumed), "{name}");
    }
}

#[test]
fn vasp_in_its_other_guises() {
    let texts = [
        "relax/OUTCAR:  in kB      42.00000    36.00000    51.00000    -1.50000    -3.00000 0.50000",
        "  IN KB 42.0 36.0 51.0-1.50000-3.00000 0.5",
        "<varray name=\"stress\" >\n <v> 42.0 -1.5 0.5 </v>\n <v> -1.5 36.0 -3.0 </v>\n \
         <v> 0.5 -3.0 51.0 </v>\n</varray>",
    ];
    assert_all_read(&texts, ReadOptions::default(), &[STRESS]);
    let wide =
        read("  in kB   -1234.56789-1234.56789-1000.00000     0.00000     0.00000    -0.00000");
    let normals = [[123.456789, 0.0, 0.0], [0.0, 123.456789, 0.0], [0.0, 0.0, 100.0]];
    assert!(is_close(&wide.stresses, &[normals]));
    assert!(assumes(&read(format!("{}\n  Total+kin. 1 2 3 4 5 6", texts[1])), "Total+kin"));
}

#[test]
fn espresso_skips_the_parts_of_the_stress() {
    let block = String::from_utf8(sample("espresso.txt")).unwrap();
    let parts = "\n     kinetic stress (kbar)   1200.00      0.00      0.00\n     0.00   1200.00      0.00\n";
    let older = block.replace("(Ry/", "(Ryd/");
    assert_all_read(&[&format!("{block}{parts}{older}")], ReadOptions::default(), &[STRESS; 2]);
}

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
    assert_all_read(&texts, ReadOptions::default(), &[STRESS; 2]);
}

#[test]
fn abaqus_reports() {
    let folded = "Field Output Report, written Thu Feb  6 13:02:48 2020\n\
        \x20  Frame: Increment      1: Step Time =    1.000\n\
        Element   Int  S.Max. Principal      S.S11        S.S22        S.S33        S.S12\n\
        Label     Pt        @Loc 1       @Loc 1       @Loc 1       @Loc 1       @Loc 1\n-------\n\
        \x20       S.S13        S.S23\n       @Loc 1       @Loc 1\n-------\n\
        206     1    293.921E+06  -4.2E+09  -3.6E+09 -5.1E+09 150.E+06\n -50.E+06  300.E+06\n\
        206     2    293.921E+06  -4.2E+09  -3.6E+09 -5.1E+09 150.E+06\n -50.E+06  300.E+06\n\n\
        \x20 Minimum  1. 2. 3. 4. 5.\n 6. 7.\n At Element 206 206 206 206 206\n 206 206\n\
        Field Output reported at nodes for part: PART-1-1\nNode Label U.U1 U.U2 U.U3\n1 0. 0. 0.";
    let row = "job.odb,Step-1,Increment 1: Step Time = 1.000,PART-1,206,1,-4.2E+09,-3.6E+09,\
        -5.1E+09,150.E+06,-50.E+06,300.E+06\n";
    let csv = format!(
        "ODB Name,Step,Frame,Part Instance Name,  Element Label,  IntPt,  S-S11,  S-S22,  S-S33,  \
         S-S12,  S-S13,  S-S23\n{row}{row}"
    );
    let row = "  206   1   -4.2E+09  -3.6E+09 -5.1E+09 1.5E+08 -5.0E+07  3.0E+08\n";
    let printed = format!(
        " ELEMENT  PT FOOT-  S11  S22  S33  S12  S13  S23\n   NOTE\n\n{row}{row}\n\
         \x20MAXIMUM  1. 2. 3. 4. 5. 6.\n ELEMENT  206 206 206 206 206 206"
    );
    assert_all_read(&[folded, &csv, &printed], in_unit(Unit::Pascal), &[STRESS; 2]);
    assert_eq!(read_with(folded, in_unit(Unit::Pascal)).labels, ["206 / 1", "206 / 2"]);
    assert_eq!(read_with(csv, in_unit(Unit::Pascal)).labels[0], "206 / 1");
}

#[test]
fn ansys_listing_with_pages_and_extremes() {
    let page = " ***** POST1 NODAL STRESS LISTING *****\n  LOAD STEP=     1  SUBSTEP=     1\n\
        \x20  TIME=    1.0000      LOAD CASE=   0\n\
        \x20 THE FOLLOWING X,Y,Z VALUES ARE IN GLOBAL COORDINATES\n\
        \x20   NODE    SX          SY          SZ          SXY         SYZ         SXZ\n\
        \x20   9012-0.42000E+04 -3600.0    -5100.000     150.00      300.00    -0.50000E+02\n";
    let listing = format!(
        "{page}1\n 01055371  VERSION=WINDOWS x64   13:02:48  FEB 06, 2020 CP=      0.531\n{page}\
         \x20MINIMUM VALUES\n NODE 1 2 3 4 5 6\n VALUE 1. 2. 3. 4. 5. 6.\n\
         \x20   NODE  EPELX  EPELY  EPELZ  EPELXY  EPELYZ  EPELXZ\n 1 0.1 0.1 0.1 0.1 0.1 0.1"
    );
    assert_all_read(&[&listing], in_unit(Unit::Megapascal), &[STRESS; 2]);
    let tiny = read(" NODE SX SY SZ SXY SYZ SXZ\n 1 -4.2000 -3.6000 -5.1000 0.12345-100 0.0 0.0");
    assert!(is_close(&tiny.stresses, &[NORMALS]));
}
