//! The ways to say a stress, a direction and an orientation agree with each other.

use crate::support::{
    assert_near, between, call, case, number, orientation_json, parsed, random_orientation,
    random_stress, rows, tensor_of,
};
use fastrand::Rng;
use nalgebra::Vector3;
use omegalab::case::Case;
use omegalab::model::{Orientation, Tensor, tensor};
use serde_json::{Value, json};

fn anvil(direction: &str, differential: f64) -> Value {
    let options = json!({ "pressure": 4, "differential": differential, "direction": direction });
    let composed = call("compose-stress", json!({}), options);
    json!({ "stress": composed["stress"], "orientation": composed["orientation"] })
}

#[test]
fn an_anvil_stress_is_the_textbook_one() {
    let expected = -tensor::diagonal([4.0 - 0.3, 4.0 - 0.3, 4.0 + 0.6]);
    assert!((tensor_of(&anvil("[0001]", 0.9)["stress"]) - expected).amax() < 1e-14);
}

#[test]
fn an_anvil_load_does_the_work_of_the_strain_along_it() {
    let mean = -0.0158 / 3.0;
    for (direction, differential, strain) in [
        ("[0001]", 0.4, -0.022),
        ("[11-20]", 0.4, -0.0318),
        ("[2-1-10]", 0.4, -0.0318),
        ("[10-10]", -0.4, 0.038),
    ] {
        let answer = call("criteria", anvil(direction, differential), Value::Null);
        assert_near(number(&answer["shift"]), differential * (strain - mean) / 0.0158, 1e-10);
    }
}

#[test]
fn an_anvil_stress_reads_back_as_it_was_written() {
    for direction in ["[0001]", "[11-20]", "[-1100]", "[11-23]", "[10-11]", "[-4-592]", "[000-1]"] {
        for differential in [0.4, -0.4] {
            let form = &call("stress-forms", anvil(direction, differential), Value::Null)["anvil"];
            assert_eq!(form["direction"]["label"], direction);
            assert_eq!(form["direction"]["off_deg"], 0.0);
            assert_near(number(&form["differential"]), differential, 1e-12);
            assert_near(number(&form["pressure"]), 4.0, 1e-12);
            assert_eq!(form["exact"], true);
        }
    }
}

#[test]
fn a_pyramidal_direction_leans_by_the_axial_ratio() {
    let form = call("stress-forms", anvil("[11-23]", 1.0), Value::Null);
    let [x, y, z]: [f64; 3] = parsed(&form["anvil"]["direction"]["vector"]);
    assert_near(z / x, 5.1450 / 3.2317, 1e-9);
    assert_near(y, 0.0, 1e-9);
}

#[test]
fn custom_strains_take_their_own_axial_ratio_or_say_that_they_keep_zirconium_s() {
    let load = |material: Value, direction: &str| {
        let options = json!({ "differential": 1, "direction": direction });
        call("compose-stress", json!({ "material": material }), options)
    };
    let strains = [-0.04, 0.04, -0.02];
    let own = load(json!({ "transformation_strain": strains, "axial_ratio": 1 }), "[11-23]");
    // With c = a, this direction lies halfway between them.
    assert_near(number(&own["orientation"]["bunge_deg"][1]), 45.0, 1e-9);
    assert_eq!(own.get("note"), None);

    let custom = json!({ "transformation_strain": strains });
    assert!(load(custom.clone(), "[11-23]")["note"].as_str().unwrap().contains("c/a of 1.5920"));
    assert_eq!(load(custom, "[11-20]").get("note"), None);
    assert_eq!(load(json!({}), "[11-23]").get("note"), None);

    for refused in [r#"{"lattice": {}, "axial_ratio": 1.6}"#, r#"{"axial_ratio": 0}"#] {
        let error = Case::from_json(&format!(r#"{{"material": {refused}}}"#)).unwrap_err();
        assert!(error.to_string().contains("axial_ratio"), "{error}");
    }
}

#[test]
fn a_direction_may_be_written_in_any_usual_way() {
    let expected = anvil("[11-20]", 1.0);
    let spellings = [
        "11-20",
        " [1 1 -2 0] ",
        "<11−20>",
        "⟨1,1,–2,0⟩",
        "[112\u{304}0]",
        "[110]",
        "1 1 0",
        "[10 10 -20 0]",
    ];
    for text in spellings {
        assert_eq!(anvil(text, 1.0), expected, "{text}");
    }
}

#[test]
fn principal_axes_are_found_for_repeated_and_nearly_repeated_values() {
    let rng = &mut Rng::with_seed(5);
    for n in 0..2000 {
        let (pressure, differential) = (between(rng, 0.0, 10.0), between(rng, -2.0, 2.0));
        let tilt = 10.0_f64.powf(between(rng, -12.0, 0.0));
        let mut axis =
            Vector3::from_fn(|_, _| tilt * between(rng, -1.0, 1.0) * f64::from(rng.bool()));
        axis[n % 3] = 1.0;
        let axis = axis.normalize();
        let stress = Tensor::identity() * (differential / 3.0 - pressure)
            - axis * axis.transpose() * differential;
        let form = &call("stress-forms", json!({ "stress": rows(&stress) }), Value::Null)["anvil"];
        assert_near(number(&form["differential"]), differential, 1e-10);
        assert_near(
            Vector3::from(parsed::<[f64; 3]>(&form["axis"])).cross(&axis).norm(),
            0.0,
            1e-7,
        );
    }
}

#[test]
fn a_general_stress_keeps_its_invariants_and_is_no_anvil_stress() {
    let rng = &mut Rng::with_seed(6);
    for _ in 0..100 {
        let stress = random_stress(rng, 5.0);
        let forms = call("stress-forms", json!({ "stress": rows(&stress) }), Value::Null);
        let [first, second, third]: [f64; 3] = parsed(&forms["principal"]);
        assert!(first >= second && second >= third);
        assert_near(first * second * third, stress.determinant(), 1e-9);
        assert_eq!(forms["anvil"]["exact"], false);
        let parts = json!({ "pressure": forms["pressure"], "deviator": forms["deviator"] });
        assert!(
            (tensor_of(&call("compose-stress", json!({}), parts)["stress"]) - stress).amax()
                < 1e-13
        );
    }
}

#[test]
fn composing_keeps_what_is_left_out() {
    let present = json!({ "stress": rows(&tensor::diagonal([-4.0, -1.0, -1.0])) });
    for (options, expected) in [
        (json!({ "pressure": 3 }), [-5.0, -2.0, -2.0]),
        (json!({ "differential": 6 }), [-6.0, 0.0, 0.0]),
        (json!({ "von_mises": 1.5 }), [-3.0, -1.5, -1.5]),
        (json!({ "direction": "0001" }), [-1.0, -1.0, -4.0]),
    ] {
        let composed = call("compose-stress", present.clone(), options);
        assert!((tensor_of(&composed["stress"]) - tensor::diagonal(expected)).amax() < 1e-13);
    }
}

#[test]
fn an_orientation_has_its_published_forms() {
    let forms = call(
        "orientation-forms",
        json!({ "orientation": { "bunge_deg": [20, 30, 40] } }),
        Value::Null,
    );
    assert_eq!(forms["bunge_deg"], json!([20.0, 30.0, 40.0]));
    for (form, expected) in [
        (&forms["rodrigues"], &[0.304700579, -0.053726933, 0.577350269][..]),
        (&forms["quaternion"], &[0.836516304, 0.254887002, -0.044943456, 0.482962913]),
    ] {
        expected
            .iter()
            .enumerate()
            .for_each(|(n, value)| assert_near(number(&form[n]), *value, 1e-9));
    }
    let half_turn = json!({ "orientation": { "bunge_deg": [0, 180, 0] } });
    assert_eq!(call("orientation-forms", half_turn, Value::Null)["rodrigues"], Value::Null);
}

#[test]
fn every_form_in_either_frame_is_the_same_orientation() {
    let rng = &mut Rng::with_seed(7);
    let flat = [[50.0, 0.0, 20.0], [50.0, 180.0, 20.0]].map(Orientation::from_bunge_deg);
    for orientation in flat.into_iter().chain((0..50).map(|_| random_orientation(rng))) {
        for frame in ["x||a", "x||a*"] {
            let a_case = json!({ "orientation": orientation_json(&orientation) });
            let forms = call("orientation-forms", a_case, json!({ "frame": frame }));
            // Only a half turn has no Rodrigues vector.
            let is_half_turn = number(&forms["quaternion"][0]) < 1e-9;
            assert_eq!(forms["rodrigues"].is_null(), is_half_turn);
            for form in
                ["rodrigues", "bunge_deg", "quaternion"].into_iter().skip(is_half_turn.into())
            {
                let again = case(json!({ "orientation": { form: forms[form], "frame": frame } }));
                assert!((again.orientation().matrix() - orientation.matrix()).amax() < 1e-9);
            }
        }
    }
}

#[test]
fn the_cell_is_a_closed_prism_whose_volume_shrinks_as_a_variant_s_does() {
    let volume = |options| {
        let cell =
            call("crystal-cell", json!({ "orientation": { "bunge_deg": [20, 30, 40] } }), options);
        let vertices: Vec<[f64; 3]> = parsed(&cell["vertices"]);
        let corner = |n: usize| Vector3::from(vertices[n]);
        let cone = |face: Vec<usize>| -> f64 {
            face.windows(2)
                .map(|edge| corner(face[0]).dot(&corner(edge[0]).cross(&corner(edge[1]))) / 6.0)
                .sum()
        };
        parsed::<Vec<Vec<usize>>>(&cell["faces"]).into_iter().map(cone).sum::<f64>()
    };
    let alpha = volume(Value::Null);
    assert_near(alpha, 1.5 * 3.0_f64.sqrt() * 5.1450 / 3.2317, 1e-12);
    for variant in 1..=3 {
        assert_near(volume(json!({ "variant": variant })) / alpha, 0.9682 * 1.038 * 0.978, 1e-12);
    }
}

#[test]
fn the_cell_s_c_axis_lies_where_the_orientation_puts_it() {
    let cell =
        call("crystal-cell", json!({ "orientation": { "bunge_deg": [0, 30, 0] } }), Value::Null);
    let [top, bottom] = [6, 0].map(|n| Vector3::from(parsed::<[f64; 3]>(&cell["vertices"][n])));
    assert!(((top - bottom).normalize() - Vector3::new(0.0, -0.5, 0.75_f64.sqrt())).norm() < 1e-12);
}
