//! Each correction to the paper, worked out from what the paper prints.

use crate::support::{assert_near, assert_rounds_to, call, case, number};
use nalgebra::Vector3;
use omegalab::api;
use omegalab::model::{Material, Tensor, Variant, tensor};
use serde_json::{Value, json};

#[test]
fn the_published_corrections_hold_the_right_numbers() {
    let corrections = api::paper_comparison(&case(json!({}))).unwrap().corrections;
    let texts: Vec<&str> = corrections.iter().map(|entry| entry.corrected.as_str()).collect();
    for expected in [
        "det(I + ε1) = 0.9829, and Δψ/v = 3.29 GPa",
        "diag(−0.0265, 0.0433, −0.0167)",
        "0.02055 σ11",
        "0.6203 S11; 1.2468 S22",
        "A/0.06045 = 0.463 GPa",
        "a slope of 80.47 GPa",
        "the slope is −171.5 GPa and the limit 0.01213 GPa",
    ] {
        assert!(texts.iter().any(|text| text.contains(expected)), "{expected} in {texts:?}");
    }
}

#[test]
fn the_printed_omega_is_no_rotation_and_the_corrected_one_gives_the_printed_strains() {
    let root = 0.75_f64.sqrt();
    assert_near(
        Tensor::new(0.5, root, 0.0, root, 0.5, 0.0, 0.0, 0.0, 1.0).determinant(),
        -0.5,
        1e-12,
    );
    for (variant, shear) in [(Variant::ALL[1], "0.03022"), (Variant::ALL[2], "-0.03022")] {
        let strain = Material::default().variant_strain(variant);
        assert_rounds_to(strain.m11, "0.02055");
        assert_rounds_to(strain.m22, "-0.01435");
        assert_rounds_to(strain.m12, shear);
    }
}

#[test]
fn the_printed_axes_are_left_handed() {
    let basal =
        |degrees: f64| Vector3::new(degrees.to_radians().cos(), degrees.to_radians().sin(), 0.0);
    let [a1, a2, a3] = [0.0, 120.0, 240.0].map(basal);
    assert!((a1 + a2 - 2.0 * a3).cross(&(a1 - a2)).z < 0.0);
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
fn the_printed_stiffness_formula_does_not_give_back_c33_or_c44() {
    let (c11, c12, c13, c33, c44) = (146.7, 68.5, 71.0, 163.3, 26.0);
    let lambda_3 = c11 + c33 - 2.0 * (c13 + c44);
    let mu_3 = (2.0 * c13 - c12) / 2.0;
    let (nu_2, nu_3) = ((c11 - c12) / 4.0, (4.0 * c44 - c12 - c11) / 4.0);
    assert!(f64::abs(lambda_3 + 2.0 * mu_3 + 4.0 * nu_3 - c33) > 50.0);
    assert!(f64::abs(nu_2 + nu_3 - c44) > 30.0);
    let stiffness = Material::default().alpha.stiffness();
    assert_near(stiffness.stress(&tensor::diagonal([0.0, 0.0, 1.0])).m33, c33, 1e-12);
    assert_near(
        stiffness.stress(&tensor::from_voigt([0.0, 0.0, 0.0, 0.5, 0.0, 0.0])).m23,
        c44,
        1e-12,
    );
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
