//! The general curve solver against the paper's closed forms, as corrected.

use crate::support::{assert_near, assert_rounds_to, case, random_material};
use fastrand::Rng;
use nalgebra::{Matrix3, Vector3};
use omegalab::analytic::Curve;
use omegalab::api;
use omegalab::model::{HexagonalModuli, Material};
use serde_json::{Value, json};

/// A material in the closed forms' terms: normal components only, and the moduli of α.
struct Linear {
    spec: Value,
    stiffness: Matrix3<f64>,
    strain: Vector3<f64>,
    /// A
    interaction: f64,
    /// Δψ + A + k
    barrier: f64,
}

impl Linear {
    fn of(spec: Value) -> Self {
        let material: Material = *case(json!({ "material": spec })).material();
        let HexagonalModuli { c11, c12, c13, c33, .. } = material.alpha;
        Self {
            spec,
            stiffness: Matrix3::new(c11, c12, c13, c12, c11, c13, c13, c13, c33),
            strain: material.transformation_strain.into(),
            interaction: material.interaction,
            barrier: material.thermal_jump + material.interaction + material.threshold,
        }
    }

    /// Zirconium first.
    fn samples() -> impl Iterator<Item = Self> {
        let mut rng = Rng::with_seed(4);
        [json!({})].into_iter().chain((0..20).map(move |_| random_material(&mut rng))).map(Self::of)
    }

    fn curve(&self, set: &str) -> Curve {
        let model = json!({ "strain": "small", "moduli": "alpha" });
        let a_case = json!({ "material": self.spec, "loading": { "preset": set }, "model": model });
        api::curve(&case(a_case)).unwrap()
    }

    /// σⁱ = (Kᵢ·ε + Lᵢ)/M under uniaxial strain along `axis`, as (K/M, L/M).
    fn confined_line(&self, strain: &Vector3<f64>, axis: usize) -> [Vector3<f64>; 2] {
        let relief = self.stiffness * strain;
        let m = relief.dot(strain) - 2.0 * self.interaction;
        [self.stiffness.column(axis) - relief * relief[axis] / m, relief * self.barrier / m]
    }
}

/// Checks the first line, and every point on it, against σⁱ = slopeᵢ·ε + interceptᵢ.
#[track_caller]
fn assert_follows(curve: &Curve, axis: usize, [slope, intercept]: [Vector3<f64>; 2]) {
    let line = &curve.closed_form[0];
    let on_line = |c: f64| c > 0.0 && c < line.to_c;
    assert!(curve.loading.points.iter().filter(|state| on_line(state.c)).count() > 10);
    for n in 0..3 {
        assert_near(line.stress_slope[n][n], slope[n], 1e-6 * slope.amax());
        assert_near(line.stress_intercept[n][n], intercept[n], 1e-6 * intercept.amax());
        for state in curve.loading.points.iter().filter(|state| on_line(state.c)) {
            assert_near(
                state.stress[n][n],
                slope[n] * state.strain[axis][axis] + intercept[n],
                1e-7,
            );
        }
    }
    assert_near(line.slope, slope[axis], 1e-6 * slope.amax());
}

#[test]
fn uniaxial_stress_follows_its_line() {
    for linear in Linear::samples() {
        let (compliance, strain) = (linear.stiffness.try_inverse().unwrap().m11, linear.strain.x);
        let divisor = strain * strain - 2.0 * linear.interaction * compliance;
        let line = [-2.0 * linear.interaction, linear.barrier * strain]
            .map(|v| Vector3::x() * v / divisor);
        let curve = linear.curve("set1");
        assert_follows(&curve, 0, line);
        let limit = curve.response.unwrap().snaps_back_above.unwrap();
        assert_near(limit, strain * strain / (2.0 * compliance), 2e-7);
    }
}

#[test]
fn uniaxial_strain_along_a_follows_its_line() {
    for linear in Linear::samples() {
        assert_follows(&linear.curve("set2"), 0, linear.confined_line(&linear.strain, 0));
    }
    assert_rounds_to(Linear::of(json!({})).curve("set2").closed_form[0].slope, "80.47");
}

#[test]
fn uniaxial_strain_along_c_follows_the_line_of_the_mean_variant() {
    for linear in Linear::samples() {
        let basal = (linear.strain.x + linear.strain.y) / 2.0;
        let mean = Vector3::new(basal, basal, linear.strain.z);
        assert_follows(&linear.curve("set4"), 2, linear.confined_line(&mean, 2));
    }
}

#[test]
fn pressure_follows_its_line_with_the_magnitude_of_the_bulk_compliance() {
    for linear in Linear::samples() {
        let (compliance, volume) =
            (linear.stiffness.try_inverse().unwrap().sum(), linear.strain.sum());
        let divisor = volume * volume - 2.0 * linear.interaction * compliance;
        let curve = linear.curve("set5");
        let line = &curve.closed_form[0];
        assert_near(line.slope * divisor, 2.0 * linear.interaction, 1e-8);
        assert_near(line.intercept * divisor, -linear.barrier * volume, 1e-8);
        let limit = curve.response.unwrap().snaps_back_above.unwrap();
        assert_near(limit, volume * volume / (2.0 * compliance), 2e-7);
    }
    let zr = Linear::of(json!({})).curve("set5");
    assert_rounds_to(zr.closed_form[0].slope, "-171.5");
    assert_rounds_to(zr.response.unwrap().snaps_back_above.unwrap(), "0.01213");
}

#[test]
fn only_the_linear_model_has_a_closed_form() {
    for model in [json!({ "strain": "small" }), json!({ "moduli": "alpha" })] {
        assert!(api::curve(&case(json!({ "model": model }))).unwrap().closed_form.is_empty());
    }
}

/// With E = diag(E, 0, 0) and stretch² = 1 + 2E, the work on variant 1 is a quadratic in E.
#[test]
fn the_finite_start_of_set_2_is_the_root_of_a_quadratic() {
    let square: f64 = 2.0 * 146.7 * -0.0318;
    let linear: f64 = 146.7 * -0.0318 + 68.5 * 0.038 + 71.0 * -0.022;
    let strain = (-linear - (linear * linear + 4.0 * square * 0.080).sqrt()) / (2.0 * square);
    let stretch = (1.0 + 2.0 * strain).sqrt();
    let curve = api::curve(&case(json!({ "loading": { "preset": "set2" } }))).unwrap();
    let start = curve.loading.start.unwrap();
    assert_near(start.load, -strain, 1e-12);
    assert_near(start.stress[0][0], 146.7 * strain * stretch, 1e-9);
    assert_near(start.stress[2][2], 71.0 * strain / stretch, 1e-9);
}
