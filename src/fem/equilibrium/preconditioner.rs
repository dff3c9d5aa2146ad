//! The inverse of the stiffness of a uniform orthotropic cube, by fast diagonalisation.
//!
//! On the periodic cube it is exact, and couples the three components. Elsewhere each component
//! gets the inverse of its own weighted Laplacian.

use super::basis::Wave;
use crate::fem::boundary::Ends;
use crate::fem::lanes::{self, Lanes, ZERO, entry, three};
use crate::fem::mesh::Mesh;
use crate::fem::parallel;
use crate::model::{Stiffness, Tensor};

pub struct Preconditioner {
    /// From nodes to waves, along each axis.
    analysis: [Transform; 3],
    synthesis: [Transform; 3],
    /// The columns of a 3×3 compliance for each wave.
    compliances: Vec<[Lanes; 3]>,
    scratch: Vec<Lanes>,
}

impl Preconditioner {
    pub fn new(mesh: &Mesh, reference: &Stiffness) -> Self {
        // By axis, number and component.
        let waves: [Vec<[Wave; 3]>; 3] = [0, 1, 2].map(|axis| {
            let wave = |i, m| Wave::new(mesh.ends[axis], i == axis, mesh.divisions[axis], m);
            (0..mesh.nodes[axis]).map(|m| [0, 1, 2].map(|i| wave(i, m))).collect()
        });
        let value = |axis: usize, m: usize, j: usize| entry(three(|i| waves[axis][m][i].values[j]));
        let coupled = mesh.ends == [Ends::Periodic; 3];
        let [nx, ny, _] = mesh.nodes;
        let compliance = |k: usize| {
            let waves = [&waves[0][k % nx], &waves[1][k / nx % ny], &waves[2][k / (nx * ny)]];
            lanes::columns(&wave_compliance(waves, reference, coupled, mesh.shape.dimensions()))
        };
        Self {
            analysis: [0, 1, 2].map(|a| Transform::new(mesh.nodes[a], &|m, j| value(a, m, j))),
            synthesis: [0, 1, 2].map(|a| Transform::new(mesh.nodes[a], &|j, m| value(a, m, j))),
            compliances: (0..mesh.node_count()).map(compliance).collect(),
            scratch: vec![ZERO; mesh.node_count()],
        }
    }

    /// Turns nodal forces into displacements, which are zero wherever a face is pinned.
    pub fn apply(&mut self, field: &mut [Lanes]) {
        let scratch = &mut self.scratch[..];
        self.analysis[0].apply(field, scratch);
        self.analysis[1].apply(scratch, field);
        self.analysis[2].apply(field, scratch);
        for (wave, columns) in scratch.iter_mut().zip(&self.compliances) {
            *wave = lanes::product(columns, *wave);
        }
        self.synthesis[0].apply(scratch, field);
        self.synthesis[1].apply(field, scratch);
        self.synthesis[2].apply(scratch, field);
    }
}

/// `waves` is by axis and component. A translation has no stiffness, and gets no compliance.
fn wave_compliance(
    waves: [&[Wave; 3]; 3],
    reference: &Stiffness,
    coupled: bool,
    dimensions: usize,
) -> Tensor {
    let c = reference.matrix();
    // C_ijij: the normal modulus, or the shear modulus of the plane ij.
    let modulus =
        |i: usize, j: usize| if i == j { c[(i, i)] } else { 0.5 * c[(6 - i - j, 6 - i - j)] };
    let laplacian = |i: usize| -> f64 {
        let mass = |axis: usize| waves[axis % 3][i].mass();
        (0..3).map(|a| modulus(i, a) * waves[a][i].stiffness() * mass(a + 1) * mass(a + 2)).sum()
    };
    let diagonal = three(|i| if i < dimensions { laplacian(i) } else { 0.0 });
    let stiffness = Tensor::from_fn(|i, j| {
        if i == j {
            if diagonal[i] > 0.0 { diagonal[i] } else { 1.0 }
        } else if coupled {
            let slopes = waves[i][i].angle.sin() * waves[j][j].angle.sin();
            (c[(i, j)] + modulus(i, j)) * slopes * waves[3 - i - j][i].mass()
        } else {
            0.0
        }
    });
    let inverse = stiffness.try_inverse().unwrap_or_default();
    Tensor::from_fn(|i, j| if diagonal[i] > 0.0 { inverse[(i, j)] } else { 0.0 })
}

/// A square matrix for each component, which acts along the fastest axis of a field and leaves
/// that axis slowest. Three of them in turn restore the order.
struct Transform {
    size: usize,
    /// Rows in pairs, so that the product reads them in order.
    row_pairs: Vec<[Lanes; 2]>,
}

impl Transform {
    fn new(size: usize, entry: &dyn Fn(usize, usize) -> Lanes) -> Self {
        let mut row_pairs = Vec::new();
        for row in (0..size).step_by(2) {
            row_pairs.extend((0..size).map(|j| [entry(row, j), entry((row + 1) % size, j)]));
        }
        Self { size, row_pairs }
    }

    fn apply(&self, input: &[Lanes], output: &mut [Lanes]) {
        let size = self.size;
        let lines = input.len() / size;
        parallel::for_each_chunk(output, 2 * lines, input.len(), |pair, output| {
            let weights = &self.row_pairs[pair * size..][..size];
            // Two rows by four lines keep eight sums in registers.
            for first in (0..lines).step_by(4) {
                let count = (lines - first).min(4);
                let line = |k: usize| &input[(first + k.min(count - 1)) * size..][..size];
                let block = [line(0), line(1), line(2), line(3)];
                let mut sums = [[ZERO; 4]; 2];
                for (j, weights) in weights.iter().enumerate() {
                    for (k, line) in block.iter().enumerate() {
                        sums[0][k] += weights[0] * line[j];
                        sums[1][k] += weights[1] * line[j];
                    }
                }
                output[first..][..count].copy_from_slice(&sums[0][..count]);
                if let Some(second) = output.get_mut(lines + first..lines + first + count) {
                    second.copy_from_slice(&sums[1][..count]);
                }
            }
        });
    }
}
