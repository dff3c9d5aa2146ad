//! The tolerant reader reads a number, says that it left it out, or refuses the text.

use super::*;
use omegalab::io::read::Order;

const MATRIX: &str = "-4.2 0.15 -0.05\n0.15 -3.6 0.3\n-0.05 0.3 -5.1\n";
const SMALL: &str = "0.01 0 0\n0 0.02 0\n0 0 0.03\n";
const TABLE: &str = "id,s11,s22,s33,s23,s13,s12\na,-4.2,-3.6,-5.1,0.3,-0.05,0.15\n";

#[test]
fn columns_may_count_from_zero_or_to_nine() {
    let nine = MATRIX.replace('\n', " ");
    let texts = [
        format!("s0 s1 s2 s3 s4 s5 s6 s7 s8\n{nine}"),
        format!(
            "stress_1 stress_2 stress_3 stress_4 stress_5 stress_6 stress_7 stress_8 stress_9\n{nine}"
        ),
        "s00 s11 s22 s01 s02 s12\n-4.2 -3.6 -5.1 0.15 -0.05 0.3".into(),
    ];
    assert_all_read(&texts.each_ref().map(String::as_str), Options::default(), &[STRESS]);

    let six =
        "sigma[0] sigma[1] sigma[2] sigma[3] sigma[4] sigma[5]\n-4.2 -3.6 -5.1 0.15 -0.05 0.3";
    assert_eq!(try_read(six.as_bytes(), &Options::default()).unwrap_err().about, "order");
    assert_all_read(&[six], options(|o| o.order = Some(Order::Abaqus)), &[STRESS]);
    assert_all_refused(&[
        ("s0,s1,s2,s3\n1,2,3,4", "fit no tensor"),
        ("s00 = 1, s11 = 2, s22 = 3", "“s00”"),
        ("stress_0 = 1\nstress_1 = 2\nstress_2 = 3", "“stress_0”"),
    ]);
}

#[test]
fn a_column_that_looks_like_a_stress_is_listed_or_refused() {
    let reading = read("sx,sy,sz,S1,yield stress,T\n-4.2,-3.6,-5.1,-3.6,1.2,300");
    assert!(is_close(&reading.stresses, &[NORMALS]));
    assert!(assumes(&reading, "left out: “S1”, “yield stress”."), "{reading:?}");
    assert_all_refused(&[
        ("s11,s22,s33,xy\n1,2,3,4", "the column “xy”"),
        ("s11,s22,s33,shear stress 12\n1,2,3,4", "the column “shear stress 12”"),
        ("s11 s22 ... s13\n1 2 ... 4", "hides"),
        ("s11,s22,s33\n1,2,3\n\ns12,s13,s23\n1,2,3", "other components"),
    ]);
}

#[test]
fn rows_under_another_heading_are_left_out_and_listed() {
    let row = "b,0.1,0.2,0.3,0,0,0\n";
    for heading in
        ["point,e11,e22,e33,e23,e13,e12", "Strain", "# strains", "Strain\nid,xx,yy,zz,yz,xz,xy"]
    {
        let reading = read(format!("{TABLE}{heading}\n{row}{TABLE}"));
        assert!(is_close(&reading.stresses, &[STRESS; 2]), "{heading}: {reading:?}");
        assert!(assumes(&reading, "on line 3 were left out"), "{heading}: {reading:?}");
    }
    let reading = read(format!("{TABLE}id,S1,S2,S3\na,-3.5,-4.2,-5.2"));
    assert!(is_close(&reading.stresses, &[STRESS]) && assumes(&reading, "principal"));
}

#[test]
fn bare_numbers_of_another_quantity_are_refused() {
    assert_all_refused(&[
        (&format!("Stress\n{MATRIX}Strain\n{SMALL}"), "line 5: “Strain”"),
        (&format!("Elastic strain\n{SMALL}Stress\n{MATRIX}"), "line 1: “Elastic strain”"),
        (&format!("Stress\n{MATRIX}Whatever\n{SMALL}"), "“Whatever” does not say"),
        (&format!("# lattice vectors\n{SMALL}"), "not a stress"),
        (&format!("{MATRIX}Eigenvectors of the stress\n{SMALL}"), "Eigenvectors"),
        ("{\"stress\": [1, 2, 3, 0, 0, 0], \"strain\": [1, 2, 3, 0, 0, 0]}", "“strain”"),
        ("Strain\nxx yy zz\n1 2 3", "“Strain”"),
        ("Strain\nxx = 1\nyy = 2", "“Strain”"),
        ("1 2 3 4 5 6\n...\n1 2 3 4 5 6", "hides"),
    ]);
    let samples = read(format!("Annealed\n{MATRIX}Rolled\n{MATRIX}"));
    assert!(
        is_close(&samples.stresses, &[STRESS; 2]) && assumes(&samples, "“Annealed” and “Rolled”")
    );
    for title in ["Zr at 2% strain", "Strain 2%", "Lattice a = 3.23", "Zr foil"] {
        let text = format!("{title}\n{MATRIX}Temperature 300 K");
        assert_all_read(&[&text], Options::default(), &[STRESS]);
    }
}

#[test]
fn one_unit_or_sign_is_not_put_on_blocks_that_differ() {
    let text = format!("Stress (GPa)\n{MATRIX}Stress (kbar)\n{MATRIX}");
    let error = try_read(text.as_bytes(), &in_unit(Unit::Gigapascal)).unwrap_err();
    assert!(error.cause.contains("changes from GPa to kbar"), "{error}");
    let signs = format!("# tension positive\n{MATRIX}# compression positive\n{MATRIX}");
    assert_all_refused(&[(&signs, "both signs"), (&format!("Stress [H/b^3]\n{SMALL}"), "“H/b^3”")]);
}

#[test]
fn an_unknown_program_gives_no_numbers() {
    let words = "grid basis spin smearing mixer solver kpoints cutoff symmetry charge memory";
    let prose: String = words.split(' ').map(|word| format!("the {word} is set\n")).collect();
    let rows = sample_text("espresso.txt").split_once('\n').unwrap().1.to_owned();
    assert_all_refused(&[
        (&format!("Welcome to Zorp\nrunning on 4 cores\nStress\n{MATRIX}"), "not a kind of file"),
        (&format!("{prose}Stress\n{MATRIX}"), "not a kind of file"),
        (&format!("{prose}sxx syy szz\n1 2 3"), "not a kind of file"),
        (&format!("<result>\n{MATRIX}</result>"), "not a kind of file"),
        (
            "Zr\n1.0\n3.2 0 0\n-1.6 2.8 0\n0 0 5.1\nZr\n2\nDirect\n0 0 0\n0.33 0.67 0.5",
            "not a kind",
        ),
        (&rows, "Quantum ESPRESSO"),
    ]);
    // An instrument's notes above a spreadsheet do not make it a program's output.
    assert_all_read(&[&format!("{prose}{TABLE}")], Options::default(), &[STRESS]);
}

#[test]
fn columns_between_spaces_do_not_shift() {
    let row = "-4.2 -3.6 -5.1 0.3 -0.05 0.15";
    let header = "sxx syy szz syz sxz sxy";
    assert_all_refused(&[
        (&format!("Load step {header}\n1 {row} 1.4"), "8 cells"),
        (&format!("sample {header} von Mises\nZr 1 {row} 1.4"), "9 cells"),
        (&format!("  ipt  state  {header}\n    1  elastic  {row} 1.4"), "9 cells"),
    ]);
    let texts =
        [format!("Load step {header}\n1 {row}"), format!("   step {header}\n0     5 {row}")];
    assert_all_read(&texts.each_ref().map(String::as_str), Options::default(), &[STRESS]);
}

#[test]
fn what_the_text_states_is_heeded_or_refused() {
    let in_kilobar = "s11,s22,s33\n42,36,51\n";
    let texts = [
        format!("{in_kilobar}\nNote: all values in kbar; compression positive"),
        format!("Pressure tensor (kbar), compression positive\n{in_kilobar}"),
        "s11,s22,s33,unit\n-42,-36,-51,kbar".into(),
        "Pressure 5 GPa\n-4.2 -3.6 -5.1".into(),
        "id,s11,s22,s33\na,-4.2,-3.6,-5.1\nstdev,1,1,1".into(),
    ];
    assert_all_read(&texts.each_ref().map(String::as_str), Options::default(), &[NORMALS]);
    assert_all_refused(&[
        (&format!("Stress (x100 MPa)\n{MATRIX}"), "scale"),
        (&format!("Stress (MPa x 100)\n{MATRIX}"), "scale"),
        ("Stress, Mandel notation\n1 2 3 4 5 6", "√2"),
        (&format!("STRESS TENSOR, IN A.U.\n{SMALL}"), "“A.U.”"),
        (&format!("Pressure (bar)\n{MATRIX}"), "Give the sign"),
        ("s11,s22,s33,unit\n1,2,3,torr", "“torr”"),
    ]);
    assert!(assumes(&read(format!("Deviatoric stress\n{SMALL}")), "whole Cauchy stress"));
}
