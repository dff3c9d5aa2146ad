//! The predicted plate normals and the Maxwell stress, against closed forms.

use crate::support::*;
use nalgebra::Vector3;
use omegalab::api::{
    self,
    types::{Plates, State},
};
use omegalab::model::Tensor;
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

fn sheet(mut value: Value) -> Plates {
    value["simulation"]["shape"] = json!("sheet");
    plates(value)
}

#[test]
fn a_band_in_a_sheet_lies_along_the_unstretched_direction() {
    let finite = ((1.038_f64.powi(2) - 1.0) / (1.0 - 0.9682_f64.powi(2)), "48.0");
    for (strain, (tan_squared, printed)) in
        [("finite", finite), ("small", (0.038 / 0.0318, "47.5"))]
    {
        let found =
            sheet(json!({ "loading": { "preset": "set1" }, "model": { "strain": strain } }));
        let angles: Vec<f64> =
            found.normals.iter().map(|it| it.normal.angle_deg.unwrap()).collect();
        assert_eq!(angles.len(), 2);
        assert_near(angles[0] + angles[1], 0.0, 1e-9);
        assert_near(angles[0].to_radians().tan().powi(2), tan_squared, 1e-9);
        assert_rounds_to(angles[0].abs(), printed);
    }
}

#[test]
fn in_any_orientation_the_band_keeps_its_length_or_there_is_none() {
    let (mut rng, mut counts) = (fastrand::Rng::with_seed(3), [0; 2]);
    for _ in 0..100 {
        let g = random_orientation(&mut rng);
        let value = json!({ "orientation": orientation_json(&g), "loading": { "preset": "set1" } });
        let found = sheet(value.clone());
        let Some(leader) = found.leading_variants.first() else { continue };
        let stretch =
            Tensor::identity() + g.to_sample(&case(value).material().variant_strain(*leader));
        let change =
            |angle: f64| (stretch * Vector3::new(-angle.sin(), angle.cos(), 0.0)).norm() - 1.0;
        let changes = || (0..360).map(|step| change((f64::from(step) / 2.0).to_radians()));
        let exists = changes().any(|it| it > 0.0) && changes().any(|it| it < 0.0);
        assert_eq!(found.normals.len(), if exists { 2 } else { 0 });
        assert_eq!(found.explanation.starts_with("No band"), !exists);
        for predicted in &found.normals {
            assert_near(change(predicted.normal.angle_deg.unwrap().to_radians()), 0.0, 1e-12);
        }
        counts[usize::from(exists)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 5), "{counts:?}");
}

#[test]
fn the_maxwell_stress_does_the_work_of_the_thermal_jump() {
    let small = json!({ "strain": "small" });
    let maxwell = |value| sheet(value).maxwell.unwrap();
    let plain = maxwell(json!({ "loading": { "preset": "set1" }, "model": small }));
    assert_rounds_to(plain.loading, "-1.635");
    assert_eq!((plain.component, plain.unloading), ("11", plain.loading));

    // A confining stress along axis 2 works against the 0.038 by which ω lengthens it.
    let preload = [[0, 0, 0], [0, -1, 0], [0, 0, 0]].map(|row| row.map(|it| 0.2 * f64::from(it)));
    let confined = maxwell(json!({ "loading": { "preload": preload }, "model": small }));
    assert_near(confined.loading, -(0.052 + 0.2 * 0.038) / 0.0318, 1e-8);

    let pulled = json!({
        "strain": [[null, null, null], [null, 1, null], [null, null, null]],
        "stress": [[0, 0, 0], [0, null, 0], [0, 0, 0]],
    });
    let pulled = maxwell(json!({ "loading": pulled, "model": small }));
    assert_eq!(pulled.component, "22");
    assert_near(pulled.loading, 0.052 / 0.038, 1e-8);
}

#[test]
fn at_finite_strain_the_maxwell_stress_cuts_the_curve_into_equal_areas() {
    // The full driving force derives from an energy, so the rule holds for force and stretch.
    let value = json!({ "loading": { "preset": "set1", "until": 0.06 }, "model": { "driving_force": "full" } });
    let maxwell = sheet(value.clone()).maxwell.unwrap().loading;
    let points = api::curve(&case(value)).unwrap().loading.points;
    let stretch = |state: &State, i: usize| (1.0 + 2.0 * state.strain[i][i]).sqrt();
    let area = |state: &State| stretch(state, 1) * stretch(state, 2);
    // The length, the force, and the area of the cross-section, in each state.
    let curve: Vec<[f64; 3]> =
        points.iter().map(|it| [stretch(it, 0), it.stress[0][0] * area(it), area(it)]).collect();
    // The work that is done beyond that of `force`, between the outer crossings of that force.
    let excess = |force: f64| {
        let (mut work, mut sections) = (0.0, Vec::new());
        for pair in curve.windows(2) {
            let [mut from, mut to] = [pair[0], pair[1]];
            if (from[1] - force) * (to[1] - force) < 0.0 {
                let share = (force - from[1]) / (to[1] - from[1]);
                let crossing = [0, 1, 2].map(|n| from[n] + share * (to[n] - from[n]));
                sections.push(crossing[2]);
                match sections.len() {
                    1 => from = crossing,
                    3 => to = crossing,
                    _ => {}
                }
            } else if !(1..3).contains(&sections.len()) {
                continue;
            }
            work += (0.5 * (from[1] + to[1]) - force) * (to[0] - from[0]);
        }
        assert_eq!(sections.len(), 3);
        (work, 0.5 * (sections[0] + sections[2]))
    };
    let [(first, section), (second, _)] = [-1.6, -1.8].map(excess);
    let force = -1.6 - 0.2 * first / (first - second);
    assert_near(maxwell, force / section, 0.004);
}

#[test]
fn a_late_start_skips_the_plateau() {
    let with = |interaction: f64| {
        let model = json!({ "strain": "small", "moduli": "alpha" });
        sheet(json!({ "material": { "interaction": interaction }, "model": model }))
    };
    // The stress drops by A/0.0318, which sets free that over Young's modulus, 103.62 along a.
    assert_near(
        with(0.028).maxwell.unwrap().from_fraction,
        0.028 / 0.0318_f64.powi(2) / 103.62,
        1e-4,
    );
    assert!(with(0.028).remarks.is_empty());
    assert!(with(0.08).remarks[0].contains("before 76% ω"));
    assert!(with(0.11).maxwell_note.unwrap().contains("at once"));
}

#[test]
fn a_stress_without_a_plateau_has_no_maxwell_stress() {
    for (set, reason) in [("set2", "drives one strain"), ("set5", "imposes it")] {
        let found = sheet(json!({ "loading": { "preset": set } }));
        assert!(found.maxwell.is_none() && found.maxwell_note.unwrap().contains(reason));
        assert_eq!(found.remarks.iter().any(|it| it.contains("45°")), set == "set2");
    }
}
