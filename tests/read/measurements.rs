//! Tables of the ω fraction against pressure.

use omegalab::api::{self, MeasurementReport};
use omegalab::case::InputError;

fn try_run(text: &str) -> Result<MeasurementReport, InputError> {
    api::read_measurement(text.as_bytes(), &Default::default())
}

fn run(text: &str) -> MeasurementReport {
    try_run(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

#[track_caller]
fn assert_all_load(texts: &[&str], expected: &[&[f64]]) {
    for text in texts {
        assert_eq!(run(text).run.loading.unwrap(), expected, "{text}");
    }
}

#[test]
fn any_separator_decimal_mark_and_scale() {
    let texts = [
        "2,0\n4.5,0.25\n6,1",
        "2,0\n4.5,25\n6,100",
        "2 0\n4,5 0,25\n6 1",
        "2;0\r\n4,5;0,25\r\n6;1\r\n;",
        "2\t0%\n4,5\t25 %\n6\t100%",
        "\"2,0\",\"0\"\n\"4,5\",\"0,25\"\n\"6\",\"1\"",
        "Foil in helium, run 2\n\nP (GPa), ω fraction\n2, 0\n4.5, 0.25\n6, 1",
        "# P (kbar)  omega (%)\n20 0\n45 25\n60 100",
        "# pressures in kbar\nP,c\n20,0\n45,0.25\n60,1",
        "He, up to 60 kbar\nP,c\n2,0\n4.5,0.25\n6,1",
        "Pressure,Omega\nMPa,%\n2000,0\n4500,25\n6000,100",
        "ω;T (K);p/GPa\n0;300;2\n0,25;300;4,5\n1;300;6",
        "P,alpha fraction\n2,1\n4.5,0.75\n6,0",
        "P_GPa,a_omega (Å),f_alpha,f_omega\n2,5.0,1,0\n4.5,5.0,0.75,0.25\n6,5.0,0,1",
        "| P | c |\n|---|---|\n| 2 GPa | 0 |\n| 4.5 GPa | 0.25 |\n| 6 GPa | 1 |",
        "P,dP,fraction\n2,0.1,0\n4.5,0.1,0.25\n6,0.1,1",
    ];
    assert_all_load(&texts, &[&[2.0, 0.0], &[4.5, 0.25], &[6.0, 1.0]]);
    assert_eq!(run(texts[6]).run.name.as_deref(), Some("Foil in helium, run 2"));
    assert_all_load(
        &["2,0\n5,40\n6,100", "P,omega\n2,0\n5,40\n6,100"],
        &[&[2.0, 0.0], &[5.0, 0.4], &[6.0, 1.0]],
    );
}

#[test]
fn errors_in_a_column_or_beside_their_values() {
    let texts = [
        "4.5,0.25,0.02\n6,0.9,0.03",
        "P\t±\tω (%)\t±\n4.5\t0.1\t25\t2\n6\t0.1\t90\t3",
        "P,P_err,omega,omega_err\n4.5,0.1,0.25,0.02\n6,0.1,0.9,0.03",
        "error,omega,P\n0.02,0.25,4.5\n0.03,0.9,6",
        "4.5(1) 0.25(2)\n6.0(1) 0.90(3)",
        "4.5 25 ± 2\n6 90 +/- 3",
    ];
    assert_all_load(&texts, &[&[4.5, 0.25, 0.02], &[6.0, 0.9, 0.03]]);
    assert_all_load(&["2,0,0\n6,0.9,0.03"], &[&[2.0, 0.0, 0.03], &[6.0, 0.9, 0.03]]);
}

#[test]
fn unloading_is_told_from_loading() {
    for text in [
        "4,0.1\n6,1\n3,1\n0,0.9",
        "P,c\n4,0.1\n6,1\nDecompression\n3,1\n0,0.9",
        "P,c,branch\n3,1,unloading\n4,0.1,loading\n6,1,loading\n0,0.9,unloading",
    ] {
        let found = run(text).run;
        assert_eq!(found.loading.unwrap(), [[4.0, 0.1], [6.0, 1.0]], "{text}");
        assert_eq!(found.unloading.unwrap(), [[3.0, 1.0], [0.0, 0.9]], "{text}");
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    for (text, cause) in [
        ("2,5,0,1\n3,5,0,2", "nothing says what the 4 columns hold"),
        ("P,c\n2,5,0,1", "the row has 4 cells"),
        ("P,omega He,omega none\n2,0,0", "column 2, “omega He”, and column 3, “omega none”"),
        ("P,c\n2,0\n3,1\nP,c\n2,0", "a second table"),
        ("P,c\n2,0\n3,", "line 3: the fraction is missing"),
        ("P,c\n2,0\n3,n/a", "“n/a” is not a number"),
        ("NaN 0\n3 1", "line 1: the pressure “NaN”"),
        ("P,c\n#DIV/0!,0\n3,1", "line 2: the pressure “#DIV/0!”"),
        ("2,0\n3,250", "250 is not a share"),
        ("2000,0\n3000,1", "must be from 0 to 1,000 GPa"),
        ("-2,0\n-3,1", "positive in compression"),
        ("words", "no rows"),
        (&"2,0\n".repeat(1001), "1,000 points"),
    ] {
        let outcome = try_run(text);
        assert!(
            outcome.as_ref().is_err_and(|error| error.cause.contains(cause)),
            "{text:.60}: {outcome:?}"
        );
    }
}
