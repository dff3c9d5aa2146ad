//! Each correction to the paper, worked out from what the paper prints.

use crate::support::{assert_near, assert_rounds_to, call, case, number, parsed};
use nalgebra::Vector3;
use omegalab::api;
use omegalab::model::{HexagonalModuli, Material, Tensor, Variant, tensor};
use serde_json::{Value, json};

#[test]
fn the_published_corrections_hold_the_right_numbers() {
    let corrections = api::paper_comparison(&case(json!({}))).unwrap().corrections;
    let texts: Vec<&str> = corrections.iter().map(|entry| entry.corrected.as_str()).collect();
    for expected in [
        "det(I + ε1) = 0.9829, and Δψ/v = 3.29 GPa",
        "diag(−0.0265, 0.0433, −0.0167)",
        "0.02055 σ11",
        "0.6203 S11",
        "A/0.06045 = 0.463 GPa",
        "a slope of 80.47 GPa",
        "the slope is −171.5 GPa and the limit 0.01213 GPa",
    ] {
        assert!(texts.iter().any(|text| text.contains(expected)), "{expected} in {texts:?}");
    }
}

/// The paper prints the criterion twice. With S33 eliminated, S22 has the coefficient −0.4810,
/// which is its earlier one less the 1.7278 of S33.
#[test]
fn the_corrected_coefficient_of_s22_fits_the_paper_s_other_form_of_the_criterion() {
    let corrections = api::paper_comparison(&case(json!({}))).unwrap().corrections;
    let text = corrections.iter().find_map(|entry| entry.corrected.split_once(" S22")).unwrap().0;
    let corrected: f64 = text.rsplit(' ').next().unwrap().parse().unwrap();
    assert_rounds_to(corrected - 1.7278, "-0.4810");
    // The paper rounds its strains to 1e-4, which the division by v magnifies.
    let ours = api::working(&case(json!({}))).unwrap().start_forms[1].s22;
    assert_near(ours, corrected - 1.7278, 1e-4 / 0.0158);
}

#[test]
fn our_omega_is_a_rotation_one_sign_from_the_printed_one_and_gives_the_printed_strains() {
    let root = 0.75_f64.sqrt();
    let printed = Tensor::new(0.5, root, 0.0, root, 0.5, 0.0, 0.0, 0.0, 1.0);
    let mut ours = Variant::ALL[1].rotation();
    assert!((ours * ours.transpose() - Tensor::identity()).amax() < 1e-15);
    ours.m21 = -ours.m21;
    assert_eq!(ours, printed);
    for (variant, shear) in [(Variant::ALL[1], "0.03022"), (Variant::ALL[2], "-0.03022")] {
        let strain = Material::default().variant_strain(variant);
        assert_rounds_to(strain.m11, "0.02055");
        assert_rounds_to(strain.m22, "-0.01435");
        assert_rounds_to(strain.m12, shear);
    }
}

#[test]
fn the_printed_axes_are_left_handed() {
    let vector = |direction: &str| {
        let options = json!({ "differential": 1, "direction": direction });
        let load = call("compose-stress", json!({}), options);
        let a_case = json!({ "stress": load["stress"], "orientation": load["orientation"] });
        let forms = call("stress-forms", a_case, Value::Null);
        Vector3::from(parsed::<[f64; 3]>(&forms["anvil"]["direction"]["vector"]))
    };
    let handedness = |second| vector("[11-20]").cross(&vector(second)).dot(&vector("[0001]"));
    assert_near(handedness("[1-100]"), -1.0, 1e-9);
    assert_near(handedness("[-1100]"), 1.0, 1e-9);
    let axes = &call("orientation-forms", json!({}), Value::Null)["sample_axes"];
    assert_eq!([0, 1, 2].map(|n| &axes[n]["label"]), ["[11-20]", "[-1100]", "[0001]"]);
}

#[test]
fn the_printed_deviator_has_the_mean_added_and_does_the_same_work() {
    let strain = Material::default().variant_strain(Variant::ALL[0]);
    let printed = tensor::diagonal([-0.0371, 0.0327, -0.0273]);
    assert!((strain + Tensor::identity() * strain.trace() / 3.0 - printed).amax() < 5e-5);
    let deviator = tensor::diagonal([0.3, 0.5, -0.8]);
    assert_near(deviator.dot(&printed), deviator.dot(&tensor::deviator(&strain)), 1e-12);
}

#[test]
fn the_printed_stiffness_formula_is_ours_but_for_c33_and_c44() {
    let alpha = Material::default().alpha;
    let HexagonalModuli { c11, c12, c13, c33, c44 } = alpha;
    // The Voigt entries at which the paper's formula, with this λ³ and ν³, is not our stiffness.
    let differences = |lambda_3: f64, nu_3: f64| {
        let lambda = tensor::diagonal([0.0, 0.0, lambda_3]);
        let mu = tensor::diagonal([c12 / 2.0, c12 / 2.0, c13 - c12 / 2.0]);
        let nu = tensor::diagonal([(c11 - c12) / 4.0, (c11 - c12) / 4.0, nu_3]);
        let mut differing = Vec::new();
        for column in 0..6 {
            let strain = tensor::from_voigt(std::array::from_fn(|n| f64::from(n == column)));
            let printed = lambda.component_mul(&strain)
                + mu * strain.trace()
                + Tensor::identity() * mu.dot(&strain)
                + 2.0 * (nu * strain + strain * nu);
            let gap = tensor::voigt(&(printed - alpha.stiffness().stress(&strain)));
            differing.extend(
                (0..6).filter(|&row| gap[row].abs() > 1e-9).map(|row| (row + 1, column + 1)),
            );
        }
        differing
    };
    let printed = differences(c11 + c33 - 2.0 * (c13 + c44), c44 - (c11 + c12) / 4.0);
    assert_eq!(printed, [(3, 3), (4, 4), (5, 5)]);
    assert_eq!(differences(c11 + c33 - 2.0 * c13 - 4.0 * c44, c44 - (c11 - c12) / 4.0), []);
}

#[test]
fn the_printed_analytical_results_follow_from_the_fitted_material_and_not_from_the_table() {
    let worst_stress_error = |material: Value| {
        let results =
            api::paper_comparison(&case(json!({ "material": material }))).unwrap().results;
        let stresses = results.into_iter().filter(|row| row.unit == "GPa");
        stresses.map(|row| (row.ours.unwrap() / row.printed - 1.0).abs()).fold(0.0, f64::max)
    };
    let report = call("paper-comparison", json!({}), Value::Null);
    assert_eq!(report["results"][0]["printed"], -2.650);
    assert_rounds_to(number(&report["results"][0]["ours"]), "-2.516");
    assert_rounds_to(number(&report["results"][0]["ours_finite"]), "-2.5425");
    assert!(worst_stress_error(json!({})) > 0.05);
    let fitted = worst_stress_error(report["fitted_material"].clone());
    assert!(fitted < 0.015, "{fitted}");
}

#[test]
fn the_interface_energy_is_the_published_estimate() {
    let estimate = |options| call("interface-energy", json!({}), options);
    assert_rounds_to(number(&estimate(Value::Null)["atomic_volume"]), "23.27");
    assert_rounds_to(number(&estimate(Value::Null)["energy"]), "0.138");
    assert_rounds_to(number(&estimate(json!({ "width": 1 }))["energy"]), "0.275");
}
