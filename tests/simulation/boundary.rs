//! The faces of the cube, and the sets as ordinary fields.

use crate::*;
use omegalab::fem::{Boundary, Kernel, Simulation};
use omegalab::model::tensor::VOIGT;
use serde_json::json;

#[test]
fn each_set_written_out_gives_the_same_run() {
    for set in 1..=6 {
        let json =
            json!({"loading": {"preset": format!("set{set}")}, "simulation": {"elements": 2}});
        let expanded = serde_json::to_value(api::expand(&case(&json)).unwrap().expanded).unwrap();
        assert!(expanded["loading"].get("preset").is_none());
        assert_eq!(simulate(expanded).history, simulate(json).history);
    }
    let expanded = serde_json::to_value(api::expand(&case(&json!({}))).unwrap().expanded).unwrap();
    assert_eq!(expanded["simulation"]["boundary"], json!({"free_faces": [2, 3], "symmetry": true}));
    assert_eq!(expanded["loading"]["strain"][0], json!([-1.0, null, null]));
}

#[test]
fn a_uniform_crystal_follows_its_curve_within_every_boundary() {
    for code in 0..16 {
        let free: Vec<usize> = (1..=3).filter(|axis| code >> axis & 1 == 1).collect();
        let symmetry = code & 1 == 1;
        // Symmetry planes suit only an unturned crystal without shear.
        let (angles, shear) = if symmetry { ([0, 0, 0], 0.0) } else { ([20, 30, 40], 0.1) };
        let (mut strain, mut stress) = ([[None; 3]; 3], [[None; 3]; 3]);
        for (k, (i, j)) in VOIGT.into_iter().enumerate() {
            // Held faces take a strain or a stress by turns.
            let is_stress = free.contains(&(i + 1)) || free.contains(&(j + 1)) || k % 2 == 1;
            let value = [-1.0, -0.4, -0.7, shear, -shear, shear][k];
            let (rows, scale) = if is_stress { (&mut stress, 1.0) } else { (&mut strain, 0.003) };
            [rows[i][j], rows[j][i]] = [Some(scale * value); 2];
        }
        let json = json!({
            "orientation": {"bunge_deg": angles},
            "loading": {"strain": strain, "stress": stress, "preload": [[-0.5, 0, 0], [0, -0.2, 0], [0, 0, -1]], "until": 1},
            "model": {"strain": if symmetry { "finite" } else { "small" }},
            "simulation": {"elements": 3, "residual_tolerance": 1e-5, "boundary": {"free_faces": free, "symmetry": symmetry}},
        });
        let found = simulate(json.clone()).history.last().unwrap().state;
        let expected = *api::curve(&case(&json)).unwrap().loading.points.last().unwrap();
        assert_near(found.load, expected.load, 1e-12);
        for (i, j) in VOIGT {
            assert_near(found.stress[i][j], expected.stress[i][j], 2e-4);
            assert_near(found.strain[i][j], expected.strain[i][j], 2e-6);
        }
    }
}

#[test]
fn free_faces_of_a_custom_path_carry_no_stress_in_any_layer() {
    // Two layers across axis 1, compressed along 3. Where the faces across 2 are periodic, the
    // layers share their strain 22 and stress each other.
    let grain = |x: f64, angles: [u8; 3]| json!({"center": [x, 0.5, 0.5], "orientation": {"bunge_deg": angles}});
    let stress_at_face = |free_faces: &[u8]| {
        let run = start(json!({
            "loading": {
                "strain": [[null, null, null], [null, null, null], [null, null, -1]],
                "stress": [[0, 0, 0], [0, 0, 0], [0, 0, null]],
                "until": 0.01,
            },
            "simulation": {
                "elements": 12,
                "grains": [grain(0.25, [0, 0, 0]), grain(0.75, [0, 90, 0])],
                "boundary": {"free_faces": free_faces},
            },
        }));
        // σ22 of the element on face −2 in the middle of the first layer.
        run.simulation.frame().stress[3][1].abs()
    };
    let (periodic, free) = (stress_at_face(&[]), stress_at_face(&[2]));
    assert!(periodic > 0.005 && free < 0.15 * periodic, "{periodic} and {free}");
}

#[test]
fn faces_refuse_a_path_that_they_cannot_impose() {
    let sheared = json!([[-1, 0.1, 0], [0.1, 0, 0], [0, 0, 0]]);
    for (loading, boundary, field, words) in [
        (json!({"preload": sheared}), json!({}), "loading.preload[0][1]", "stress 0.1"),
        (
            json!({"strain": sheared}),
            json!({"symmetry": true}),
            "loading.strain[0][1]",
            "strain 0.1",
        ),
        (
            json!({"stress": sheared}),
            json!({"symmetry": true}),
            "loading.stress[0][1]",
            "stress 0.1",
        ),
        (
            json!({"preset": "set2"}),
            json!({"free_faces": [3]}),
            "simulation.boundary.free_faces",
            "strain 33",
        ),
    ] {
        let case = case(&json!({"loading": loading, "simulation": {"boundary": boundary}}));
        let error = Run::new(&case).err().unwrap();
        assert!(error.field == field && error.cause.contains(words), "{error}");
        assert_eq!(api::expand(&case).unwrap().refusal.unwrap().reason, error.cause);
    }
}

#[test]
fn a_boundary_assigned_to_a_setup_takes_effect() {
    let (mut setup, _) = case(&json!({"simulation": {"elements": 2}})).simulation().unwrap();
    assert_eq!(setup.boundary, Boundary::Platen);
    setup.boundary = Boundary::Column;
    assert!(!Simulation::new(setup, Kernel::SIMD).layout().mirrored);
}

#[test]
fn cases_are_the_same_run_exactly_when_their_histories_agree() {
    let turned = ("/orientation", json!({"bunge_deg": [10, 20, 30]}));
    let (seed, omega) =
        (("/simulation/seed", json!(2)), ("/material", json!({"preset": "zr-aligned"})));
    let stress = ("/stress", json!([[-1, 0, 0], [0, 0, 0], [0, 0, 0]]));
    let mut verdicts = Vec::new();
    for (grains, noise, moduli) in
        [(json!(null), 0.0, "alpha"), (json!(3), 0.0, "mixture"), (json!(null), 0.01, "mixture")]
    {
        let base = json!({
            "material": {}, "orientation": {}, "stress": [[0, 0, 0], [0, 0, 0], [0, 0, 0]],
            "model": {"moduli": moduli},
            "simulation": {"elements": 2, "seed": 1, "grains": grains, "noise": noise},
        });
        for (pointer, value) in [&turned, &seed, &omega, &stress] {
            let mut other = base.clone();
            *other.pointer_mut(pointer).unwrap() = value.clone();
            let is_same = api::is_same_run(&case(&base), &case(&other));
            assert_eq!(
                is_same,
                simulate(base.clone()).history == simulate(other).history,
                "{base} {pointer}"
            );
            verdicts.push(is_same);
        }
    }
    assert_eq!(verdicts.iter().filter(|&&is_same| is_same).count(), 6);
}
