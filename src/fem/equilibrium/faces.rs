//! The true stress on the free faces of the cube, which follows them as they deform.

use crate::fem::boundary::Ends;
use crate::fem::lanes::{self, Lanes, ZERO, entry, three};
use crate::fem::mesh::Mesh;
use crate::fem::sweep::Fields;
use crate::model::{StrainMeasure, Tensor};

/// The facets of the free faces.
pub struct FreeFaces(Vec<Face>);

struct Face {
    /// The two axes along it, whose cross product points out of the cube.
    axes: [usize; 2],
    /// The nodes of each facet, along the first axis fastest.
    facets: Vec<[u32; 4]>,
}

impl FreeFaces {
    /// A sheet has none here, as its kernel applies their stress.
    pub fn new(mesh: &Mesh) -> Self {
        let n = mesh.layout.elements;
        let mut faces = Vec::new();
        for axis in (0..3).filter(|_| mesh.thickness_count() == 0) {
            let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
            let both = [(n, [first, second]), (0, [second, first])];
            let count = match mesh.ends[axis] {
                Ends::Free => 2,
                Ends::SlidingFree => 1,
                Ends::Periodic | Ends::Sliding => 0,
            };
            for &(level, axes) in &both[..count] {
                let node = |facet: usize, k: usize| {
                    let mut point = [level; 3];
                    (point[axes[0]], point[axes[1]]) = (facet % n + (k & 1), facet / n + (k >> 1));
                    mesh.node_at(point) as u32
                };
                let facets = (0..n * n).map(|facet| [0, 1, 2, 3].map(|k| node(facet, k))).collect();
                faces.push(Face { axes, facets });
            }
        }
        Self(faces)
    }

    /// Subtracts ∫N·σ·n da from the nodal forces. That is the same as taking σ·cof F from P in
    /// every element, as cof F has no divergence, but it visits only the faces.
    pub fn subtract_tractions(
        &self,
        measure: StrainMeasure,
        fields: &Fields,
        forces: &mut [Lanes],
    ) {
        if fields.face_stress == Tensor::zeros() {
            return;
        }
        let follows = measure == StrainMeasure::Finite;
        let deformation = Tensor::identity() + fields.macro_gradient * f64::from(follows);
        let stress = lanes::columns(&fields.face_stress);
        for Face { axes, facets } in &self.0 {
            let [first, second] = axes.map(|axis| entry(deformation.column(axis).into()));
            for nodes in facets {
                let u =
                    |k: usize| if follows { fields.displacement[nodes[k] as usize] } else { ZERO };
                let first = weighted(first + (u(1) - u(0)), first + (u(3) - u(2)));
                let second = weighted(second + (u(2) - u(0)), second + (u(3) - u(1)));
                for (k, &node) in nodes.iter().enumerate() {
                    let area = cross(first[k >> 1], second[k & 1]);
                    forces[node as usize] -= lanes::product(&stress, area);
                }
            }
        }
    }
}

/// ∫N·tangent across a facet, for the N of each side, from the tangents along those sides. Each
/// tangent is linear across the facet, so ∫N·n da splits into two such integrals.
#[inline(always)]
fn weighted(low: Lanes, high: Lanes) -> [Lanes; 2] {
    [(low + low + high) / 6.0, (low + high + high) / 6.0]
}

#[inline(always)]
fn cross(a: Lanes, b: Lanes) -> Lanes {
    let (a, b) = (a.to_array(), b.to_array());
    let [x, y, z] = three(|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
    Lanes::from_array([x, y, z, 0.0])
}
