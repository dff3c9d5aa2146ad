//! The predicted plate normals and the Maxwell stress, against closed forms.

use crate::support::*;
use nalgebra::Vector3;
use omegalab::api::{self, types::Plates};
use serde_json::{Value, json};

fn plates(value: Value) -> Plates {
    api::plates(&case(value)).unwrap()
}

#[test]
fn a_plate_in_the_bulk_lies_on_the_plane_of_least_energy() {
    let found = plates(json!({ "loading": { "preset": "set1" } }));
    assert_eq!(found.normals.len(), 4);
    for predicted in &found.normals {
        assert_eq!(predicted.variant.number(), 1);
        for (part, printed) in predicted.normal.vector.into_iter().zip(["0.662", "0.661", "0.353"])
        {
            assert_rounds_to(part.abs(), printed);
        }
    }
    assert_near(found.cost.unwrap(), 0.0516, 1e-4);
    assert!(found.maxwell.is_none() && found.maxwell_note.unwrap().contains("no plate fits"));
}

#[test]
fn an_invariant_plane_costs_nothing_and_has_a_plateau() {
    // diag(−a, b, 0) is a shear and a stretch across the plane whose normal has tan² = b/a.
    let found = plates(json!({
        "material": { "transformation_strain": [-0.04, 0.02, 0.0], "threshold": 0.004, "reverse_threshold": 0.06 },
        "model": { "strain": "small" },
    }));
    assert_near(found.cost.unwrap(), 0.0, 1e-12);
    assert_eq!(found.normals.len(), 2);
    let [x, y, z] = found.normals[0].normal.vector;
    assert_near((y / x).powi(2), 0.5, 1e-5);
    assert_near(z, 0.0, 1e-5);
    let maxwell = found.maxwell.unwrap();
    assert_eq!(maxwell.component, "11");
    assert_near(maxwell.loading, -(0.052 + 0.004) / 0.04, 1e-8);
    assert_near(maxwell.unloading, -(0.052 - 0.06) / 0.04, 1e-8);
}

#[test]
fn a_plane_has_the_indices_of_its_intercepts() {
    let mut rng = fastrand::Rng::with_seed(5);
    let (half, ratio) = (0.75_f64.sqrt(), 5.1450 / 3.2317);
    let axes = [[0.5, -half, 0.0], [0.5, half, 0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, ratio]];
    let g = random_orientation(&mut rng);
    let found =
        plates(json!({ "orientation": orientation_json(&g), "loading": { "preset": "set5" } }));
    assert_eq!((found.leading_variants.len(), found.normals.len()), (3, 12));
    for predicted in found.normals {
        let in_crystal = g.matrix() * Vector3::from(predicted.normal.vector);
        let plane = predicted.normal.plane.unwrap();
        // Each index is the normal's projection on a lattice vector, up to one common factor.
        let exact = nalgebra::Vector4::from(axes.map(|axis| in_crystal.dot(&Vector3::from(axis))));
        let named = nalgebra::Vector4::from(plane.indices.map(f64::from));
        assert!(exact.angle(&named).to_degrees() < 4.0, "{exact} is not {}", plane.label);
        assert!(plane.label.starts_with('(') && plane.off_deg < 4.0);
    }
}

#[test]
fn no_prediction_comes_with_its_reason() {
    let pulled = json!({ "stress": [[1, 0, 0], [0, 1, 0], [0, 0, 1]] });
    for (loading, reason) in [(json!({ "preset": "set6" }), "polycrystal"), (pulled, "never")] {
        let found = plates(json!({ "loading": loading }));
        assert!(found.normals.is_empty() && found.maxwell.is_none());
        assert!(found.explanation.contains(reason), "{}", found.explanation);
    }
}
