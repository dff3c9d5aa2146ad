//! The kinetic law, plainly and in f64 (§2.4 of the paper). The solver runs its SIMD form, in
//! `fem::kinetics`, and is tested against this one.
//!
//! Phases are numbered 0 to 2 for the variants, and 3 for α.

use super::Material;

const ALPHA: usize = 3;

/// ċ = λ·max(0, X − k): the rate at which phase `from` turns into phase `to`, while it exists.
///
/// X is X_i0 between α and variant i, and X_ij = X_i0 − X_j0 between variants. `forces` has X_i0,
/// and 0 for α.
fn exchange_rate(material: &Material, forces: [f64; 4], from: usize, to: usize) -> f64 {
    let (mobility, threshold) = match (from, to) {
        (ALPHA, _) => (material.mobility, material.threshold),
        (_, ALPHA) => (material.mobility, material.reverse_threshold),
        _ => (material.variant_mobility, material.variant_threshold),
    };
    mobility * f64::max(forces[to] - forces[from] - threshold, 0.0)
}

/// The variants' fractions after one forward Euler step of ċᵢ = Σⱼċ_ij.
///
/// A phase that would give more than it has and receives has all its outflows scaled down.
pub fn step(material: &Material, fractions: [f64; 3], forces: [f64; 3], seconds: f64) -> [f64; 3] {
    let ([c1, c2, c3], [x1, x2, x3]) = (fractions, forces);
    let (mut c, forces) = ([c1, c2, c3, 1.0 - c1 - c2 - c3], [x1, x2, x3, 0.0]);
    // Volume flows only towards a larger force, so in this order a phase receives before it gives.
    let mut givers = [0, 1, 2, ALPHA];
    givers.sort_by(|&a, &b| forces[a].total_cmp(&forces[b]));
    for from in givers {
        let flows = [0, 1, 2, ALPHA].map(|to| seconds * exchange_rate(material, forces, from, to));
        let demand: f64 = flows.iter().sum();
        let given = demand.min(c[from]);
        if given > 0.0 {
            c[from] -= given;
            c = std::array::from_fn(|to| c[to] + flows[to] * given / demand);
        }
    }
    [c[0], c[1], c[2]]
}

#[test]
fn steps_worked_by_hand() {
    let material = Material {
        threshold: 0.002,
        reverse_threshold: 0.003,
        variant_threshold: 0.004,
        mobility: 1.0,
        variant_mobility: 0.5,
        ..Material::default()
    };
    for (before, forces, expected) in [
        // α → 1: 0.008. 3 → α: 0.017. 2 → 1: 0.0025. 3 → 1: 0.013. 3 → 2: 0.0085.
        ([0.2, 0.2, 0.2], [0.01, 0.001, -0.02], [0.2235, 0.206, 0.1615]),
        // Variant 2 passes on the 0.001 that it gets from α, and variant 3 has nothing to give.
        ([0.1, 0.0, 0.0], [0.02, 0.003, -0.02], [0.119, 0.0, 0.0]),
        // The last 0.01 of α is shared as 0.018 to 0.016.
        ([0.49, 0.5, 0.0], [0.02, 0.018, 0.0], [0.49 + 0.09 / 17.0, 0.5 + 0.08 / 17.0, 0.0]),
    ] {
        let after = step(&material, before, forces, 1.0);
        assert!((0..3).all(|i| (after[i] - expected[i]).abs() < 1e-12), "{after:?}");
    }
}
