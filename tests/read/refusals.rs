//! Texts that could be misread, and so must be refused with their cause.

use super::*;
use omegalab::io::read::{MAX_BYTES, MAX_ROWS};

#[test]
fn mistaken_units_and_unsymmetric_matrices() {
    assert_all_refused(&[
        (&String::from_utf8(sample("abaqus-mpa.txt")).unwrap(), "line 6: σ11 = -4200 GPa"),
        ("-4200 -3600 -5100", "probably in MPa"),
        ("-4.2e9 -3.6e9 -5.1e9", "probably in Pa"),
        ("1e999 0 0", "in any unit"),
        ("Step Pxx Pyy Pzz\n0 42000 36000 51000", "units metal"),
        ("units lj\nStep Pxx Pyy Pzz\n0 1 1 1", "lj"),
        ("s11 = 1 GPa, s22 = 5 MPa, s33 = 2", "both GPa and MPa"),
        ("Stress ×10³ (MPa)\n1 2 3", "scale"),
        ("-4.2 0.15 0\n-0.15 -3.6 0\n0 0 -5.1", "σ12 = 0.15 but σ21 = -0.15"),
        ("s12 = 0.1, s21 = 0.2", "not symmetric"),
    ]);
}

#[test]
fn damaged_numbers() {
    assert_all_refused(&[
        ("-4.2 -3.6 -5.1 nan nan nan", "“nan” is not a number"),
        ("1 2 3 4 5 6\nNaN NaN NaN NaN NaN NaN", "line 2"),
        ("?4.2 ?3.6 ?5.1 0.3 0.05 0.15", "“?4.2” is not a number"),
        ("4.2- 3.6- 5.1- 0.3 0.05 0.15", "“4.2-” is not a number"),
        ("(4.2) (3.6) (5.1)", "parentheses"),
        ("s11 = (4.2)", "parentheses"),
        ("- 4.2 - 3.6 - 5.1", "own sign"),
        ("-diag(4.2, 3.6, 5.1)", "own sign"),
        ("-[4.2 0 0; 0 3.6 0; 0 0 5.1]", "own sign"),
        ("s = -np.array([\n[1, 0, 0],\n[0, 1, 0],\n[0, 0, 1]])", "own sign"),
        ("[1 0 0; 0 1 0; 0 0 1] * 1e-3", "own sign"),
        ("1 2 3 oops 5 6", "“oops”"),
        ("s11 = -4 200 MPa", "without spaces"),
        ("s11 = 1/3", "“1/3”"),
        ("s11 = 2 * 3", "worked out"),
        ("s22 = -s33 = 0.17", "“-s33”"),
        ("s11;-4.2\ns22;\ns33;-5.1", "s22 has no value"),
        ("s11,s22,s33\n1,,3", "under s22 is empty"),
        ("s11,s22,s33\n1,2,3\n#DIV/0!,#DIV/0!,#DIV/0!", "line 3: “#DIV/0!” under s11"),
        ("s11,s22,s33\n1,(2),3", "“(2)”"),
        ("  in kB  ************ 1.0 1.0 0.0 0.0 0.0", "overflowed"),
    ]);
}

#[test]
fn shapes_that_are_not_a_stress() {
    assert_all_refused(&[
        (" \n", "empty"),
        ("no numbers here", "no stress was found"),
        ("-4.2", "1 × 1"),
        ("1 0 0\n0 1 0", "2 × 3"),
        ("1 0 0\n0 1\n0 0 1", "line 2: rows differ in length: 2 here"),
        ("0 1 2 3 4 5 6\n1 1 2 3 4 5 6", "Add a header"),
        ("1;;3;;5;", "empty"),
        ("e11 = 1\ne22 = 2\ne33 = 3", "no stress was found"),
        ("Step Temp E_pair E_mol TotEng Press\n0 300 -1 0 -1 5", "thermo_style"),
        ("Step Xy Xz Yz\n0 1 2 3\nLoop time of 1", "has no stress"),
        ("Pxx Pyy Pzz\n1 2 3\nSxx Syy Szz\n1 2 3", "opposite signs"),
        ("Step Temp Pxx\n0 300 5", "all of Pxx, Pyy and Pzz"),
        ("e11,e22,e33,e23,e13,e12\n1,2,3,4,5,6", "not stress components"),
        ("s11,s22,s33", "no rows"),
        ("s11,s22,s33\n-4,2,-3,6,-5,1", "6 cells"),
        ("step s11 s22 s33\n1 2 3 4\n2 3 4", "line 3"),
        ("Element S.S11 S.S11 S.S22 S.S22\n1 1. 2. 3. 4.", "two columns"),
        ("s11 = 1, s22 = 2, s11 = 3", "second time"),
        ("s33 = -5 test\n1 0 0\n0 1 0\n0 0 1", "no names"),
        ("FORCE on cell =-STRESS\nDirection XX YY ZZ XY YZ ZX\nTotal 1 1 1 0 0 0", "in eV"),
        ("total   stress  (Ry/bohr**3)\n0.1 0 0 1 0 0", "three rows"),
        ("PK\u{3}\u{4}", "workbook"),
        ("%PDF-1.7", "PDF"),
    ]);
}

/// Each takes minutes if a line or a header is scanned again for every piece of it.
#[test]
fn endless_repetition_ends() {
    let folds = format!("S.S11 a\n{}", "S.S22 b\n".repeat(50_000));
    assert_all_refused(&[(&"-1.1".repeat(500_000), "not a stress"), (&folds, "no stress")]);
}

#[test]
fn limits() {
    let rows = |count| format!("s11\n{}", "1\n".repeat(count));
    assert_eq!(read(rows(MAX_ROWS)).stresses.len(), 500_000);
    assert_all_refused(&[(&rows(MAX_ROWS + 1), "500,000"), (&" ".repeat(MAX_BYTES + 1), "50 MB")]);
}
