//! The normals on which a plate of one variant fits best, in a sheet and in the bulk.

use crate::model::{Material, Portable, Stiffness, Tensor, Variant, tensor};
use nalgebra::Vector3;
use std::f64::consts::FRAC_PI_2;

/// Normals closer than this, in radians, are one.
const SAME: f64 = 1e-3;

/// The normals, in the plane of axes 1 and 2, of the directions in it that `strain` leaves at their
/// length. There are two if its principal values in that plane have opposite signs.
pub fn unstretched(strain: &Tensor) -> Vec<Vector3<f64>> {
    // Mohr's circle: the line whose normal is at θ has the strain mean − radius·cos 2(θ − principal).
    let (mean, half) = (0.5 * (strain.m11 + strain.m22), 0.5 * (strain.m11 - strain.m22));
    let radius = half.hypotenuse(strain.m12);
    if radius == 0.0 || mean.abs() > radius * (1.0 + 1e-9) {
        return Vec::new();
    }
    let principal = 0.5 * strain.m12.arctangent(half);
    let offset = 0.5 * (mean / radius).clamp(-1.0, 1.0).arccosine();
    distinct(
        [principal - offset, principal + offset].map(|a| Vector3::new(a.cosine(), a.sine(), 0.0)),
    )
}

/// The least cost of a thin plate of variant 1 in α, and the normals that have it, in crystal axes.
pub fn least_energy(material: &Material) -> (f64, Vec<Vector3<f64>>) {
    const GRID: u32 = 30;
    let (stiffness, strain) =
        (material.alpha.stiffness(), material.variant_strain(Variant::ALL[0]));
    let normal = |[polar, azimuth]: [f64; 2]| {
        Vector3::new(polar.sine() * azimuth.cosine(), polar.sine() * azimuth.sine(), polar.cosine())
    };
    let rated = |angles| (cost(&stiffness, &strain, &normal(angles)), angles);
    let better = |best: (f64, [f64; 2]), next: (f64, [f64; 2])| match next.0 < best.0 - 1e-15 {
        true => next,
        false => best,
    };
    // The strain and the moduli are mirrored in the three crystal planes, so one octant has it all.
    let mut step = FRAC_PI_2 / f64::from(GRID);
    let grid = (0..=GRID).flat_map(|i| (0..=GRID).map(move |j| [i, j].map(f64::from)));
    let mut best = grid.map(|at| rated(at.map(|i| i * step))).fold(rated([0.0; 2]), better);
    // A compass search from the best point of the grid.
    for _ in 0..400 {
        let [polar, azimuth] = best.1;
        let around = [[step, 0.0], [-step, 0.0], [0.0, step], [0.0, -step]];
        let next =
            around.map(|[a, b]| rated([polar + a, azimuth + b])).into_iter().fold(best, better);
        step *= if next == best { 0.5 } else { 1.0 };
        best = next;
        if step < 1e-8 {
            break;
        }
    }
    let n = normal(best.1).abs();
    let images = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
    (best.0.max(0.0), distinct(images.map(|[y, z]| Vector3::new(n.x, y * n.y, z * n.z))))
}

/// ε:C:ε − (n·σ)·(n·C·n)⁻¹·(σ·n), with σ = C:ε: what is left of ε:C:ε once the plate has relaxed
/// by sliding and swelling across its own plane.
fn cost(stiffness: &Stiffness, strain: &Tensor, normal: &Vector3<f64>) -> f64 {
    let stress = stiffness.stress(strain);
    let traction = stress * normal;
    let acoustic = Tensor::from_columns(&[0, 1, 2].map(|axis| {
        stiffness.stress(&tensor::symmetric(&(Vector3::ith(axis, 1.0) * normal.transpose())))
            * normal
    }));
    let relaxed = traction.dot(&(tensor::cofactor(&acoustic) * traction)) / acoustic.determinant();
    stress.dot(strain) - relaxed
}

fn distinct<const N: usize>(normals: [Vector3<f64>; N]) -> Vec<Vector3<f64>> {
    let mut kept: Vec<Vector3<f64>> = Vec::new();
    for normal in normals {
        if kept.iter().all(|other| other.cross(&normal).norm() > SAME) {
            kept.push(normal);
        }
    }
    kept
}
