//! The criteria at a fixed stress: reference values, and the symmetries they must have.

use crate::support::{
    assert_near, assert_rounds_to, call, case, number, orientation_json, random_material,
    random_orientation, random_stress, rows,
};
use fastrand::Rng;
use omegalab::analytic::{Criteria, LinearForm};
use omegalab::api;
use omegalab::model::{Orientation, Tensor, Variant, tensor};
use serde_json::{Value, json};

fn criteria(a_case: Value) -> Criteria {
    api::criteria(&case(a_case)).unwrap()
}

fn sheared(pressure: f64, shear: f64) -> Value {
    rows(&tensor::from_voigt([-pressure, -pressure, -pressure, 0.0, 0.0, shear]))
}

fn numbers(variants: &[Variant]) -> Vec<u8> {
    variants.iter().map(|variant| variant.number()).collect()
}

#[test]
fn the_hydrostatic_pressures_are_the_reference_ones() {
    let report = call("criteria", json!({}), Value::Null);
    assert_rounds_to(number(&report["start_pressure"]), "5.06329");
    assert_rounds_to(number(&report["finish_pressure"]), "1.51899");
    assert_rounds_to(number(&report["reverse_start_pressure"]), "1.51899");
    assert_rounds_to(number(&report["reverse_finish_pressure"]), "5.06329");
    assert_eq!(report["leading_variants"], json!([1, 2, 3]));
    assert_eq!(report["format"], 1);
    assert_eq!(call("criteria", report["case"].clone(), Value::Null), report);
    assert_rounds_to(criteria(json!({ "material": { "lattice": {} } })).start_pressure, "5.088");
}

#[test]
fn deviators_lower_the_start_by_the_published_amounts() {
    for (shear, drop) in [(0.10, "0.38"), (0.23, "0.88")] {
        for (sign, leader) in [(1.0, 2), (-1.0, 3)] {
            let answer = criteria(json!({ "stress": sheared(4.0, sign * shear) }));
            assert_rounds_to(-answer.shift, drop);
            assert_eq!(numbers(&answer.leading_variants), [leader]);
        }
    }
    for (normal, drop) in [(0.17, "0.65"), (0.40, "1.52")] {
        let answer = criteria(json!({ "stress": rows(&tensor::diagonal([0.0, normal, -normal])) }));
        assert_rounds_to(-answer.shift, drop);
        assert_eq!(numbers(&answer.leading_variants), [1]);
    }
}

#[test]
fn tension_along_c_delays_all_three_variants() {
    let answer = criteria(json!({ "stress": rows(&tensor::diagonal([-0.5, -0.5, 1.0])) }));
    assert_near(answer.shift, (0.5 * 0.0062 + 0.022) / 0.0158, 1e-12);
}

#[test]
fn each_threshold_and_each_stress_moves_its_own_pressures() {
    let answer = criteria(json!({
        "material": { "threshold": 0.01, "reverse_threshold": 0.02 },
        "stress": rows(&tensor::diagonal([-5.0, -3.0, -4.0])),
        "reverse_stress": rows(&tensor::diagonal([-1.0, -1.5, -0.5])),
    }));
    let (direct, reverse) = (0.0318 + 0.038, -0.5 * (0.038 + 0.022));
    assert_near(answer.start_pressure, (0.090 - direct) / 0.0158, 1e-12);
    assert_near(answer.finish_pressure, (0.034 - direct) / 0.0158, 1e-12);
    assert_near(answer.reverse_start_pressure, (0.004 - reverse) / 0.0158, 1e-12);
    assert_near(answer.reverse_finish_pressure, (0.060 - reverse) / 0.0158, 1e-12);
    assert_near(answer.driving_force[0], 4.0 * 0.0158 + direct - 0.080, 1e-12);
    assert_near(answer.von_mises, 3.0_f64.sqrt(), 1e-12);
    assert!(answer.transforms && answer.reverts);
}

#[test]
fn the_verdict_changes_at_the_start_pressure() {
    let start = criteria(json!({ "stress": sheared(0.0, 0.2) })).start_pressure;
    assert!(!criteria(json!({ "stress": sheared(start - 1e-5, 0.2) })).transforms);
    assert!(criteria(json!({ "stress": sheared(start, 0.2) })).transforms);
}

#[test]
fn works_within_a_billionth_of_a_gigapascal_are_tied() {
    let leaders = |shear| {
        let stress = tensor::from_voigt([1.0, 0.0, 0.0, 0.0, 0.0, shear]);
        numbers(&criteria(json!({ "stress": rows(&stress) })).leading_variants)
    };
    assert_eq!(leaders(-8e-9), [2, 3]);
    assert_eq!(leaders(-9e-9), [3]);
}

#[test]
fn a_variant_reorients_only_past_its_threshold() {
    let met = |shear, threshold| {
        let material = json!({ "variant_threshold": threshold });
        let answer = criteria(json!({ "material": material, "stress": sheared(3.0, shear) }));
        let met = answer.reorientations.into_iter().filter(|change| change.met);
        met.map(|change| (change.from.number(), change.to.number())).collect::<Vec<_>>()
    };
    assert_eq!(met(0.0, 0.0), []);
    assert_eq!(met(0.1, 0.0), [(1, 2), (3, 1), (3, 2)]);
    assert_eq!(met(0.1, 0.01), [(3, 2)]);
}

#[test]
fn rotating_the_crystal_and_the_stress_together_changes_nothing() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..200 {
        let (material, stress) = (random_material(rng), random_stress(rng, 3.0));
        let turn = random_orientation(rng);
        let upright = criteria(json!({ "material": material, "stress": rows(&stress) }));
        let turned = criteria(json!({
            "material": material,
            "stress": rows(&(turn.matrix().transpose() * stress * turn.matrix())),
            "orientation": orientation_json(&turn),
        }));
        (0..3).for_each(|n| assert_near(turned.work[n], upright.work[n], 1e-12));
        assert_near(turned.start_pressure, upright.start_pressure, 1e-10);
        assert_eq!(turned.leading_variants, upright.leading_variants);
    }
}

#[test]
fn the_symmetries_of_the_crystal_only_permute_the_variants() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..20 {
        let (stress, orientation) = (rows(&random_stress(rng, 3.0)), random_orientation(rng));
        let sorted_works = |symmetry: Orientation| {
            let turned = Orientation::from_matrix(symmetry.matrix() * orientation.matrix());
            let mut work =
                criteria(json!({ "stress": stress, "orientation": orientation_json(&turned) }))
                    .work;
            work.sort_by(f64::total_cmp);
            work
        };
        let expected = sorted_works(Orientation::default());
        for n in 0..12 {
            let angles = [60.0 * f64::from(n), if n < 6 { 0.0 } else { 180.0 }, 0.0];
            let works = sorted_works(Orientation::from_bunge_deg(angles));
            (0..3).for_each(|n| assert_near(works[n], expected[n], 1e-12));
        }
    }
}

#[test]
fn the_linear_forms_have_the_published_coefficients() {
    let working = api::working(&case(json!({}))).unwrap();
    let first = working.start_forms[0];
    assert_rounds_to(first.constant, "5.0633");
    assert_rounds_to(first.s11, "0.6203");
    assert_rounds_to(first.s22, "-3.7975");
    assert_eq!([first.s23, first.s13, first.s12], [0.0; 3]);
    let form = |from, to| {
        let forms = working.reorientation_forms.iter();
        forms.clone().find(|f| (f.from.number(), f.to.number()) == (from, to)).unwrap().form
    };
    for (to, shear) in [(2, "0.0604"), (3, "-0.0604")] {
        assert_rounds_to(form(1, to).s11, "0.0524");
        assert_rounds_to(form(1, to).s22, "-0.0524");
        assert_rounds_to(form(1, to).s12, shear);
    }
    assert_rounds_to(form(3, 2).s12, "0.1209");
}

#[test]
fn the_working_adds_up_to_the_answer() {
    let value = |form: &LinearForm, s: &Tensor| {
        form.constant
            + form.s11 * s.m11
            + form.s22 * s.m22
            + form.s23 * s.m23
            + form.s13 * s.m13
            + form.s12 * s.m12
    };
    let rng = &mut Rng::with_seed(3);
    for _ in 0..100 {
        let stress = random_stress(rng, 2.0);
        let a_case = case(json!({
            "material": random_material(rng),
            "stress": rows(&stress),
            "orientation": orientation_json(&random_orientation(rng)),
        }));
        let (working, answer) = (api::working(&a_case).unwrap(), api::criteria(&a_case).unwrap());
        let deviator = tensor::deviator(&stress);
        for (n, own) in answer.variants.iter().enumerate() {
            assert_near(value(&working.start_forms[n], &deviator), own.start_pressure, 1e-10);
            assert_near(
                value(&working.reverse_forms[n], &deviator),
                own.reverse_start_pressure,
                1e-10,
            );
        }
        for (form, change) in working.reorientation_forms.iter().zip(answer.reorientations) {
            assert_near(value(&form.form, &deviator), change.work, 1e-12);
        }
        let work: f64 = working.terms.iter().map(|term| term.work).sum();
        let barrier = working.thermal_jump + working.interaction + working.threshold;
        assert_near((barrier - work) / working.contraction, answer.start_pressure, 1e-10);
    }
}

#[test]
fn reversing_the_shear_closes_the_loop_only_if_the_variant_persists() {
    let hysteresis = |a_case| api::hysteresis(&case(a_case)).unwrap();
    let plain = hysteresis(json!({ "stress": sheared(3.0, 0.0) }));
    assert_near(plain.hydrostatic.width, 2.0 * 0.028 / 0.0158, 1e-12);
    assert!(plain.reorientation.is_none());
    let closing = plain.closing.unwrap();
    assert_eq!(closing.variant.number(), 2);
    assert_rounds_to(closing.shear, "0.463");
    assert_near(closing.variant_threshold, 0.056, 1e-12);

    let reversed = |threshold: f64| {
        hysteresis(json!({
            "material": { "variant_threshold": threshold },
            "stress": closing.stress,
            "reverse_stress": closing.reverse_stress,
        }))
    };
    assert_near(reversed(0.057).present.width, 0.0, 1e-12);
    assert!(reversed(0.057).reorientation.is_none());
    let change = reversed(0.055).reorientation.unwrap();
    assert_eq!(change.to.number(), 3);
    assert_near(change.outcome.width, plain.hydrostatic.width, 1e-12);
}

#[test]
fn no_shear_closes_the_loop_where_it_does_no_work() {
    let c_along_2 = json!({ "orientation": { "bunge_deg": [0, 90, 0] } });
    assert!(api::hysteresis(&case(c_along_2)).unwrap().closing.is_none());
}
