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
        let reading = read_with(sample(name), options(|o| o.unit = unit));
        assert!(is_close(&reading.stresses[rows - 1..], &[STRESS]), "{name}: {reading:?}");
        assert_eq!(
            (reading.source_name(), &assumed_about(&reading)[..]),
            (source, assumed),
            "{name}"
        );
    }
}

#[test]
fn each_program_is_read_in_its_own_unit_sign_and_order() {
    let (megapascal, bar) = (Some(Unit::Megapascal), Some(Unit::Bar));
    for (name, unit, source, rows, note) in [
        ("abacus-block.txt", None, "abacus", 1, ""),
        ("abaqus-footnote.dat", megapascal, "abaqus", 2, "local axes, as “OR” on line 4"),
        ("abinit-block.txt", None, "abinit", 1, ""),
        ("ansys-principal-after.txt", megapascal, "ansys", 1, "S1, S2 and S3"),
        ("ase.extxyz", None, "ase", 2, ""),
        ("calculix-strains-after.dat", megapascal, "calculix", 2, ""),
        ("castep-block.txt", None, "castep", 1, ""),
        ("cp2k-block.txt", None, "cp2k", 1, "positive was read as compression"),
        ("espresso-xml-block.xml", None, "espresso", 1, ""),
        ("gpumd-thermo.out", None, "gpumd", 2, ""),
        ("lammps-ave-time.txt", bar, "lammps", 3, ""),
        ("lammps-cut-in-last-number.log", None, "lammps", 2, "cut short on line 6"),
        ("lammps-fix-print-between.log", None, "lammps", 2, "on line 6 and 1 more were left out"),
        ("paraview-symmetric.csv", None, "paraview", 4, "no unit"),
        ("siesta-voigt.txt", None, "siesta", 5, ""),
        ("vasp-mlff-two-per-step.txt", None, "vasp", 1, "the force field's was left out"),
    ] {
        let reading = read_with(sample(name), options(|o| o.unit = unit));
        assert_last_is_stress(&reading, rows);
        assert_eq!(reading.source_name(), source);
        let is_noted =
            if note.is_empty() { reading.assumed.is_empty() } else { assumes(&reading, note) };
        assert!(is_noted, "{name}: {:?}", reading.assumed);
    }
}

#[test]
fn an_output_without_a_stress_says_how_to_print_one() {
    assert_all_refused(&[
        (&sample_text("vasp-no-stress.txt"), "VASP output has no stress. Set ISIF"),
        (&sample_text("espresso-no-stress.out"), "has no stress. Run pw.x with tstress"),
        (" CP2K| version string: CP2K version 2024.1\n 1.0 2.0 3.0", "STRESS_TENSOR ANALYTICAL"),
        (" | Welcome to Academic Release CASTEP version 22.11 |\n 1 2 3", "calculate_stress"),
        (".Version 9.10.1 of ABINIT\n acell 6.1 6.1 9.7", "optstress"),
        ("Siesta Version  : 5.0\n 1 2 3", "SIESTA output has no stress"),
        ("   WELCOME TO ABACUS v3.2\n 1 2 3", "cal_stress"),
        ("  Invoking FHI-aims ...\n 1 2 3", "compute_analytical_stress"),
        ("1\nLattice=\"3 0 0 0 3 0 0 0 3\" virial=\"1 0 0 0 1 0 0 0 1\"\nZr 0 0 0", "key stress"),
        (" forces (fx,fy,fz) for set A and time  0.1E+01\n 1 0.1 0.2 0.3", "*EL PRINT"),
        ("Field Output Report\nNode Label U.U1 U.U2 U.U3\n1 0. 0. 0.", "Abaqus output has no"),
        (" PRINT U    NODAL SOLUTION PER NODE\n NODE UX UY UZ\n 1 0. 0. 0.", "PRNSOL,S,COMP"),
        ("\"U:0\",\"U:1\",\"U:2\"\n1,2,3", "ParaView output has no stress"),
        (" STRESS|      x   4.2 0.0 0.0\n STRESS|      y   0.0 3.6 0.0", "piece of CP2K"),
        (" NODE S1 S2 S3 SINT SEQV\n 7 -3.5 -4.2 -5.1 1.6 1.4", "without directions"),
        (&(sample_text("vasp.txt") + &sample_text("espresso.txt")), "one at a time"),
    ]);
}

#[test]
fn calculix_asks_for_its_unit_and_tells_of_local_axes() {
    let text = sample_text("calculix-strains-after.dat");
    assert_eq!(try_read(text.as_bytes(), &Options::default()).unwrap_err().about, "unit");
    let whole = format!("   S T E P       1\n{}", text.replace("E+02\n", "E+02 OR1\n"));
    let reading = read_with(whole, in_unit(Unit::Megapascal));
    assert_last_is_stress(&reading, 2);
    assert!(assumes(&reading, "local axes, as “OR1”") && reading.labels == ["1 / 1", "1 / 2"]);
}

#[test]
fn paraview_finds_the_stress_among_its_arrays() {
    let named = |array: &str, count: usize, mark: char| {
        (0..count).map(|i| format!("{array}{mark}{i}")).collect::<Vec<_>>().join(",")
    };
    let (six, nine) =
        ("-4.2,-3.6,-5.1,0.15,0.3,-0.05", "-4.2,0.15,-0.05,0.15,-3.6,0.3,-0.05,0.3,-5.1");
    let texts = [
        format!("{},{}\n1,2,3,4,5,6,{six}", named("strain", 6, ':'), named("stress", 6, ':')),
        format!("Time,{}\n0,{nine}", named("Cauchy stress", 9, ':')),
        format!("Point ID,{},stress_Magnitude\n0,{six},7.5", named("stress", 6, '_')),
        format!(
            "stress:XX,stress:YY,stress:ZZ,stress:XY,stress:YZ,stress:XZ,{}\n{six},0,0,0",
            named("Points", 3, ':')
        ),
    ];
    assert_all_read(&texts.each_ref().map(String::as_str), Options::default(), &[STRESS]);
    let two = format!("{},{}\n{six},{six}", named("stress_a", 6, ':'), named("stress_b", 6, ':'));
    assert_all_refused(&[(&two, "both “stress_a” and “stress_b”")]);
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
