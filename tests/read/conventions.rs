//! Units, signs, orders and decimal marks: stated, chosen or assumed.

use super::*;
use omegalab::io::read::{Decimal, Order, Sign, Source};

#[test]
fn units_have_their_defined_sizes() {
    const ELECTRONVOLT: f64 = 1.602_176_634e-19;
    const HARTREE_PER_BOHR3: f64 = 4.359_744_722e-18 / 1.481_847_115e-31;
    const PSI: f64 = 0.453_592_37 * 9.806_65 / (0.0254 * 0.0254);
    for (spelling, pascal) in [
        ("gpa", 1e9),
        ("N/mm²", 1e6),
        ("kPa", 1e3),
        ("Pa", 1.0),
        ("Mbar", 1e11),
        ("KBAR", 1e8),
        ("bar", 1e5),
        ("atm", 101_325.0),
        ("eV/Å³", ELECTRONVOLT / 1e-30),
        ("Ry/bohr**3", HARTREE_PER_BOHR3 / 2.0),
        ("Ha/Bohr^3", HARTREE_PER_BOHR3),
        ("dyn/cm2", 0.1),
        ("psi", PSI),
        ("ksi", 1000.0 * PSI),
    ] {
        let found = read(format!("s11 = 0.01 {spelling}")).stresses[0][0][0];
        assert!((found / (0.01e-9 * pascal) - 1.0).abs() < 1e-8, "{spelling}: {found}");
    }
}

#[test]
fn options_settle_what_bare_numbers_leave_open() {
    let options = options(|o| {
        (o.order, o.unit) = (Some(Order::Abaqus), Some(Unit::Kilobar));
        o.sign = Some(Sign::CompressionPositive);
    });
    let reading = read_with("42 36 51 -1.5 0.5 -3", options);
    assert!(is_close(&reading.stresses, &[STRESS]) && reading.assumed.is_empty());

    let from = |source| super::options(|o| o.source = Some(source));
    assert_all_read(&["42 36 51 -1.5 -3 0.5"], from(Source::Vasp), &[STRESS]);
    let ase = [-4.2, -3.6, -5.1, 0.3, -0.05, 0.15].map(|gigapascal| gigapascal / 160.217_663_4);
    assert_all_read(&[&format!("array({ase:?})")], from(Source::Ase), &[STRESS]);
}

#[test]
fn other_defaults_are_still_assumptions_and_yield_to_the_text() {
    let options = options(|o| {
        (o.default_unit, o.default_sign) =
            (Some(Unit::Megapascal), Some(Sign::CompressionPositive));
    });
    let reading = read_with("4200 3600 5100", options);
    assert!(is_close(&reading.stresses, &[NORMALS]));
    assert!(assumes(&reading, "as MPa") && assumes(&reading, "is compression"));
    assert_all_read(&["in GPa, tension positive\n-4.2 -3.6 -5.1"], options, &[NORMALS]);
}

#[test]
fn an_option_that_agrees_with_the_text_is_not_applied_twice() {
    let options =
        options(|o| (o.sign, o.unit) = (Some(Sign::CompressionPositive), Some(Unit::Kilobar)));
    assert_eq!(read_with(sample("vasp.txt"), options), read(sample("vasp.txt")));
    assert!(is_close(
        &read_with(sample("named.txt"), in_unit(Unit::Megapascal)).stresses,
        &[STRESS]
    ));
}

#[test]
fn an_option_that_contradicts_the_text_needs_force() {
    let only_sign = options(|o| o.sign = Some(Sign::TensionPositive));
    let mut options = only_sign;
    options.unit = Some(Unit::Gigapascal);
    assert_eq!(try_read(&sample("vasp.txt"), &options).unwrap_err().about, "unit");
    assert_eq!(try_read(&sample("vasp.txt"), &only_sign).unwrap_err().about, "sign");
    options.force = true;
    let forced = read_with(sample("vasp.txt"), options);
    assert_eq!(forced.stresses[1][0], [42.0, -1.5, 0.5]);
}

#[test]
fn a_title_gives_a_unit_only_where_it_states_one() {
    for title in ["Zr bar, sample 3", "Loaded to 500 MPa", "job_MPa.odb"] {
        let reading = read(format!("{title}\n-4.2 -3.6 -5.1"));
        assert!(is_close(&reading.stresses, &[NORMALS]) && assumes(&reading, "no unit"), "{title}");
    }
    let titled = ["At 5 GPa, stress in bar", "# units: bar", "Spannung [bar]"]
        .map(|title| format!("{title}\n-42000 -36000 -51000"));
    assert_all_read(&titled.each_ref().map(String::as_str), Options::default(), &[NORMALS]);
}

#[test]
fn three_digits_after_a_mark_are_settled_by_the_other_values_or_the_user() {
    let megapascal = in_unit(Unit::Megapascal);
    let doubtful = "-4,200 -3,600 -5,100";
    assert_eq!(try_read(doubtful.as_bytes(), &megapascal).unwrap_err().about, "decimal");
    let point = options(|o| (o.decimal, o.unit) = (Some(Decimal::Point), megapascal.unit));
    assert_all_read(&[doubtful], point, &[NORMALS]);
    let comma = options(|o| o.decimal = Some(Decimal::Comma));
    assert_all_read(&[doubtful], comma, &[NORMALS]);
    assert_all_read(&["-4,200;-3,600;-5,100;0,300;-0,050;0,150"], Options::default(), &[STRESS]);
    assert!(assumes(&read_with("-4.200;-3.600;-5.100", megapascal), "not -4200"));
    assert!(assumes(&read_with("-4.200;-3.600;-5.100,5", megapascal), "thousands"));
}

#[test]
fn rounding_may_unbalance_a_matrix() {
    let reading = read("-4.2 0.151 0\n0.149 -3.6 0\n0 0 -5.1");
    assert!((reading.stresses[0][0][1] - 0.15).abs() < 1e-15 && assumes(&reading, "mean"));
    assert_eq!(reading.stresses[0][0][1], reading.stresses[0][1][0]);
}
