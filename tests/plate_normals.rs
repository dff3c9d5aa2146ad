//! The normal that is measured from a field, on fields whose normal is known.

mod common;

use common::assert_near;
use fastrand::Rng;
use nalgebra::Vector3;
use omegalab::api::{self, MeasuredPlates, Run};
use omegalab::case::Case;
use serde_json::{Value, json};

type Vector = Vector3<f64>;

/// A mesh with free faces, on which any field can be laid.
struct Mesh(Case, Run);

impl Mesh {
    fn new(shape: &str, elements: usize, orientation: Value) -> Self {
        let case = json!({
            "orientation": orientation,
            "loading": { "preset": "set3" },
            "simulation": { "shape": shape, "elements": elements, "from_load": 0 },
        });
        let case = Case::from_json(&case.to_string()).unwrap();
        let run = Run::new(&case).unwrap();
        Self(case, run)
    }

    /// `c` takes a place in elements from the middle.
    fn measure(&self, mut c: impl FnMut(Vector) -> f64) -> MeasuredPlates {
        let (layout, mut frame) = (self.1.simulation.layout(), self.1.simulation.frame());
        let n = layout.elements;
        let is_sheet = layout.corners.len() == n * n;
        for (element, corners) in layout.corners.iter().enumerate() {
            for (k, &site) in corners.iter().enumerate() {
                let at = [
                    element % n + (k & 1),
                    element / n % n + (k >> 1 & 1),
                    element / n / n + (k >> 2),
                ];
                let mut place = Vector::from(at.map(|i| i as f64 - 0.5 * n as f64));
                place.z *= f64::from(!is_sheet);
                frame.fractions[site as usize] = [c(place) as f32, 0.0, 0.0];
            }
        }
        api::measure_plates(&self.0, layout, &frame).unwrap()
    }
}

/// A plate of this width about zero, whose faces are each one and a half elements thick.
fn plate(distance: f64, width: f64) -> f64 {
    (0.5 + (0.5 * width - distance.abs()) / 1.5).clamp(0.0, 1.0)
}

fn laminate(distance: f64, period: f64) -> f64 {
    plate(distance.rem_euclid(period) - 0.5 * period, 0.5 * period)
}

fn in_plane(degrees: f64) -> Vector {
    Vector::new(degrees.to_radians().cos(), degrees.to_radians().sin(), 0.0)
}

fn off_deg(found: &MeasuredPlates, family: usize, normal: &Vector) -> f64 {
    let measured = found.normals.get(family).unwrap_or_else(|| panic!("{normal}: {found:?}"));
    Vector::from(measured.normal.vector).cross(normal).norm().asin().to_degrees()
}

#[test]
fn a_band_in_a_sheet_is_measured_at_every_angle() {
    let sheet = Mesh::new("sheet", 32, json!({}));
    let mut worst = [0.0_f64; 4];
    for degrees in (-89..=90).map(f64::from) {
        let n = in_plane(degrees);
        let fields: [&dyn Fn(Vector) -> f64; 4] = [
            &|x| plate(x.dot(&n) - 0.3, 12.0),
            &|x| plate(x.dot(&n) - 9.2, 3.0),
            &|x| laminate(x.dot(&n) + 0.3, 6.0),
            // Every node is pure α or pure ω, so the interface is a staircase.
            &|x| plate(x.dot(&n) - 0.3, 12.0).round(),
        ];
        for (worst, field) in worst.iter_mut().zip(fields) {
            let found = sheet.measure(field);
            assert_eq!(found.normals.len(), 1, "{degrees}°: {found:?}");
            *worst = worst.max(off_deg(&found, 0, &n));
        }
    }
    assert!(worst[..3].iter().all(|&off| off < 0.5), "{worst:?}");
    // Such a staircase fixes its own slope only to one step in its length.
    assert!(worst[3] < (1.0_f64 / 32.0).to_degrees(), "{worst:?}");
    assert_near(
        sheet.measure(|x| plate(x.dot(&in_plane(-60.0)), 9.0)).normals[0].normal.angle_deg.unwrap(),
        -60.0,
        0.5,
    );
}

#[test]
fn noise_does_not_hide_a_band() {
    let (sheet, mut rng, n) =
        (Mesh::new("sheet", 64, json!({})), Rng::with_seed(3), in_plane(33.0));
    let found = sheet.measure(|x| 0.8 * plate(x.dot(&n), 10.0) + 0.2 * rng.f64());
    assert!(off_deg(&found, 0, &n) < 0.5, "{found:?}");
}

#[test]
fn mirror_families_stay_apart() {
    let sheet = Mesh::new("sheet", 64, json!({}));
    for degrees in [25.0, 48.0, 65.0] {
        let (one, other) = (in_plane(degrees), in_plane(-degrees));
        let crossing = sheet.measure(|x| plate(x.dot(&one), 6.0).max(plate(x.dot(&other), 6.0)));
        let zigzag = sheet.measure(|x| laminate(Vector::new(x.x, x.y.abs(), 0.0).dot(&one), 16.0));
        for found in [crossing, zigzag] {
            assert_eq!(found.normals.len(), 2, "{found:?}");
            for normal in [one, other] {
                let off = off_deg(&found, 0, &normal).min(off_deg(&found, 1, &normal));
                assert!(off < 0.5, "{degrees}°: {found:?}");
            }
        }
    }
}

#[test]
fn a_plate_in_a_cube_is_measured_on_any_plane() {
    let (cube, mut rng) = (Mesh::new("cube", 16, json!({})), Rng::with_seed(1));
    let mut worst = 0.0_f64;
    for _ in 0..60 {
        let n = Vector::from_fn(|_, _| rng.f64() - 0.5).normalize();
        worst = worst.max(off_deg(&cube.measure(|x| plate(x.dot(&n) - 1.3, 5.0)), 0, &n));
    }
    assert!(worst < 0.5, "{worst}");

    let one = Vector::new(0.662, 0.661, 0.353).normalize();
    let cube = Mesh::new("cube", 24, json!({}));
    let found = cube.measure(|x| laminate(Vector::new(x.x, x.y.abs(), x.z).dot(&one), 8.0));
    assert_eq!(found.normals.len(), 2);
    assert!(found.normals.iter().all(|it| it.off_prediction_deg.unwrap() < 1.0), "{found:?}");
}

#[test]
fn a_plane_is_named_in_the_crystal() {
    // The pyramidal plane (10-11) leans atan(2c/(√3·a)) = 61.46° from the basal one.
    let (sin, cos) = 61.46_f64.to_radians().sin_cos();
    let pyramid = Vector::new(sin * 0.75_f64.sqrt(), -0.5 * sin, cos);
    let found = Mesh::new("cube", 12, json!({})).measure(|x| plate(x.dot(&pyramid), 4.0));
    assert_eq!(found.normals[0].normal.plane.as_ref().unwrap().label, "(10-11)");
    // This turn puts c along sample axis 1.
    let turned = Mesh::new("sheet", 12, json!({ "bunge_deg": [90, 90, 0] }));
    let found = turned.measure(|x| plate(x.x, 4.0));
    assert_eq!(found.normals[0].normal.plane.as_ref().unwrap().label, "(0001)");
}

#[test]
fn a_field_without_plates_has_no_normal() {
    let mut rng = Rng::with_seed(2);
    for (shape, elements) in [("sheet", 16), ("sheet", 64), ("cube", 8), ("cube", 16)] {
        let (mesh, size) = (Mesh::new(shape, elements, json!({})), elements as f64);
        let corner = Vector::new(1.0, 1.0, f64::from(shape == "cube")) * 0.5 * size;
        let mut fields = vec![
            (mesh.measure(|_| 0.5), "the same everywhere"),
            (mesh.measure(|x| 0.5 + 1e-4 * x.x), "the same everywhere"),
            (mesh.measure(|x| plate(x.norm(), 0.6 * size)), "no clear"),
            (mesh.measure(|x| plate(x.norm(), 3.0)), "no clear"),
            (mesh.measure(|x| plate(x.xy().norm(), 0.6 * size)), "no clear"),
            // A sphere about the corner at which three symmetry planes meet.
            (mesh.measure(|x| plate((x + corner).norm(), 1.3 * size)), "no clear"),
        ];
        fields.extend((0..30).map(|_| (mesh.measure(|_| rng.f64()), "no clear")));
        for (index, (found, why)) in fields.into_iter().enumerate() {
            assert!(found.normals.is_empty(), "{shape} {elements}, field {index}: {found:?}");
            assert!(found.note.unwrap().contains(why));
        }
    }
    let coarse = Mesh::new("cube", 4, json!({})).measure(|x| plate(x.x, 2.0));
    assert!(coarse.note.unwrap().contains("too coarse"));
}

#[test]
fn a_frame_of_another_case_is_refused() {
    let [own, other] = [8, 9].map(|elements| Mesh::new("sheet", elements, json!({})));
    let (layout, mut frame) = (own.1.simulation.layout(), own.1.simulation.frame());
    assert_eq!(api::measure_plates(&other.0, layout, &frame).unwrap_err().field, "layout");
    frame.fractions[3][0] = f32::NAN;
    assert_eq!(api::measure_plates(&own.0, layout, &frame).unwrap_err().field, "frame");
}
