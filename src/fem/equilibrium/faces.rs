//! The true stress on the free faces, which follows them as they deform.

use crate::fem::boundary::Ends;
use crate::fem::lanes::{Lanes, components, entry};
use crate::fem::mesh::Mesh;
use crate::fem::sweep::Fields;
use crate::model::{StrainMeasure, Tensor};
use nalgebra::Vector3;

/// Subtracts ∫N·σ·n da from the nodal forces. That is the same as taking σ·cof F from P in every
/// element, as cof F has no divergence, but it visits only the faces.
pub fn subtract_tractions(
    mesh: &Mesh,
    measure: StrainMeasure,
    fields: &Fields,
    forces: &mut [Lanes],
) {
    let stress = &fields.face_stress;
    if *stress == Tensor::zeros() {
        return;
    }
    let n = mesh.layout.elements;
    let follows = f64::from(measure == StrainMeasure::Finite);
    let deformation = Tensor::identity() + fields.macro_gradient * follows;
    for (axis, ends) in mesh.ends.into_iter().enumerate() {
        let faces: &[(usize, f64)] = match ends {
            Ends::Free => &[(0, -1.0), (n, 1.0)],
            Ends::SlidingFree => &[(n, 1.0)],
            Ends::Periodic | Ends::Sliding => &[],
        };
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        for &(level, outward) in faces {
            for facet in 0..n * n {
                let nodes = [0, 1, 2, 3].map(|k| {
                    let mut point = [level; 3];
                    (point[first], point[second]) = (facet % n + (k & 1), facet / n + (k >> 1));
                    mesh.node_at(point)
                });
                let u =
                    nodes.map(|at| Vector3::from(components(fields.displacement[at])) * follows);
                let edges = |along: usize, pairs: [(usize, usize); 2]| {
                    pairs.map(|(from, to)| deformation.column(along) + u[to] - u[from])
                };
                let areas =
                    corner_areas(edges(first, [(0, 1), (2, 3)]), edges(second, [(0, 2), (1, 3)]));
                for (node, area) in nodes.into_iter().zip(areas) {
                    forces[node] -= entry((stress * area * outward).into());
                }
            }
        }
    }
}

/// ∫N·n da at the corners of a bilinear facet, from its two edges along each direction.
fn corner_areas(first: [Vector3<f64>; 2], second: [Vector3<f64>; 2]) -> [Vector3<f64>; 4] {
    // Each tangent is linear across the facet, so the integral splits into ∫N·tangent, twice.
    let weighted =
        |[low, high]: [Vector3<f64>; 2]| [low / 3.0 + high / 6.0, low / 6.0 + high / 3.0];
    let (first, second) = (weighted(first), weighted(second));
    [0, 1, 2, 3].map(|k| first[k >> 1].cross(&second[k & 1]))
}
