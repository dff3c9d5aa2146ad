//! The inverse of the stiffness of a uniform orthotropic cube or sheet, by fast diagonalisation.
//!
//! With every axis periodic it is exact, and couples the components. Elsewhere each component gets
//! the inverse of its own weighted Laplacian.
//!
//! Each plane of nodes, or row in a sheet, goes into waves. That leaves one system along the last
//! axis for each wave, which is tridiagonal unless that axis is periodic.

mod basis;
mod fft;
#[cfg(test)]
mod tests;
mod transform;

use crate::fem::boundary::Ends;
use crate::fem::lanes::{self, Lanes, entry, three};
use crate::fem::mesh::Mesh;
use crate::fem::parallel;
use crate::model::{Stiffness, Tensor};
use basis::{Basis, Wave};
use transform::{Buffers, Direction, Lines, Transform};

/// The waves of a plane that make one piece of work along the last axis.
const COLUMNS: usize = 64;
/// The rows of a sheet that make one piece of work.
const ROWS: usize = 16;

pub struct Preconditioner {
    /// Along each axis but the last.
    in_plane: Vec<Transform>,
    last_axis: LastAxis,
    row_length: usize,
    plane_size: usize,
}

/// Its tables are by node along the last axis, and then by wave of the plane.
enum LastAxis {
    /// With the columns of a 3×3 compliance for each wave.
    Waves(Transform, Vec<[Lanes; 3]>),
    /// The entry beside the diagonal for each wave of the plane, and the inverses of the pivots.
    Tridiagonal { beside: Vec<Lanes>, pivots: Vec<Lanes> },
}

impl Preconditioner {
    pub fn new(mesh: &Mesh, reference: &Stiffness) -> Self {
        let last = mesh.shape.dimensions() - 1;
        let bases = three(|a| three(|i| Basis::new(mesh.ends[a], i == a, mesh.divisions[a])));
        // By axis, number and component.
        let waves = bases.map(|bases| {
            (0..bases[0].nodes).map(|m| bases.map(|basis| basis.wave(m))).collect::<Vec<_>>()
        });
        let [nx, ny, _] = mesh.nodes;
        let waves_of =
            |k: usize| [waves[0][k % nx], waves[1][k / nx % ny], waves[2][k / (nx * ny)]];
        let plane_size = mesh.node_plane(0).len();

        let last_axis = if mesh.ends[last] == Ends::Periodic {
            let compliance = |k| lanes::columns(&wave_compliance(mesh, reference, waves_of(k)));
            let compliances = (0..mesh.node_count()).map(compliance).collect();
            LastAxis::Waves(Transform::new(bases[last]), compliances)
        } else {
            let (mut beside, mut pivots) = (Vec::new(), vec![lanes::ZERO; mesh.node_count()]);
            for column in 0..plane_size {
                let factors = three(|i| factorise(mesh, reference, waves_of(column), i));
                beside.push(entry(three(|i| factors[i].0)));
                for (node, pivot) in pivots[column..].iter_mut().step_by(plane_size).enumerate() {
                    *pivot = entry(three(|i| factors[i].1[node]));
                }
            }
            LastAxis::Tridiagonal { beside, pivots }
        };
        let in_plane = bases[..last].iter().copied().map(Transform::new).collect();
        Self { in_plane, last_axis, row_length: nx, plane_size }
    }

    /// Turns nodal forces into displacements, which are zero to rounding wherever a face is pinned.
    pub fn apply(&self, field: &mut [Lanes]) {
        let nodes = field.len();
        self.transform_planes(Direction::ToWaves, field);
        let mut pieces: Vec<Vec<&mut [Lanes]>> = Vec::new();
        pieces.resize_with(self.plane_size.div_ceil(COLUMNS), Vec::new);
        for plane in field.chunks_mut(self.plane_size) {
            pieces
                .iter_mut()
                .zip(plane.chunks_mut(COLUMNS))
                .for_each(|(piece, row)| piece.push(row));
        }
        parallel::for_each_with(&mut pieces, nodes, |scratch, index, rows| {
            self.solve_columns(index * COLUMNS, rows, scratch);
        });
        self.transform_planes(Direction::ToNodes, field);
    }

    fn transform_planes(&self, direction: Direction, field: &mut [Lanes]) {
        let (nodes, nx) = (field.len(), self.row_length);
        let length = if self.in_plane.len() == 1 { ROWS * nx } else { self.plane_size };
        let mut pieces: Vec<_> = field.chunks_mut(length).collect();
        parallel::for_each_with(&mut pieces, nodes, |buffers, _, piece| {
            let along_x = Lines { count: piece.len() / nx, pitch: nx, step: 1 };
            let along_y = Lines { count: nx, pitch: 1, step: nx };
            for (transform, lines) in self.in_plane.iter().zip([along_x, along_y]) {
                transform.apply(direction, piece, lines, buffers);
            }
        });
    }

    /// `rows` holds, for each node along the last axis, the plane's waves from `first` on.
    fn solve_columns(
        &self,
        first: usize,
        rows: &mut [&mut [Lanes]],
        scratch: &mut (Vec<Lanes>, Buffers),
    ) {
        let (width, (block, buffers)) = (rows[0].len(), scratch);
        let table_row = |node: usize| node * self.plane_size + first..;
        block.clear();
        match &self.last_axis {
            LastAxis::Waves(transform, compliances) => {
                rows.iter().for_each(|row| block.extend_from_slice(row));
                let lines = Lines { count: width, pitch: 1, step: width };
                transform.apply(Direction::ToWaves, block, lines, buffers);
                for (node, row) in block.chunks_mut(width).enumerate() {
                    for (wave, columns) in row.iter_mut().zip(&compliances[table_row(node)]) {
                        *wave = lanes::product(columns, *wave);
                    }
                }
                transform.apply(Direction::ToNodes, block, lines, buffers);
                rows.iter_mut()
                    .zip(block.chunks(width))
                    .for_each(|(to, from)| to.copy_from_slice(from));
            }
            // Thomas's algorithm, with the row before in `block`.
            LastAxis::Tridiagonal { beside, pivots } => {
                let mut pass =
                    |node: usize, is_first: bool, rule: fn(Lanes, Lanes, Lanes) -> Lanes| {
                        if is_first {
                            block.clear();
                            block.resize(width, lanes::ZERO);
                        }
                        let factors = beside[first..].iter().zip(&pivots[table_row(node)]);
                        for ((value, before), (&beside, &pivot)) in
                            rows[node].iter_mut().zip(&mut *block).zip(factors)
                        {
                            *value = rule(*value, beside * *before, pivot);
                            *before = *value;
                        }
                    };
                let last = pivots.len() / self.plane_size - 1;
                (0..=last)
                    .for_each(|j| pass(j, j == 0, |x, neighbour, pivot| (x - neighbour) * pivot));
                (0..=last)
                    .rev()
                    .for_each(|j| pass(j, j == last, |x, neighbour, pivot| x - neighbour * pivot));
            }
        }
    }
}

/// C_ijij: the normal modulus, or the shear modulus of the plane ij.
fn modulus(reference: &Stiffness, i: usize, j: usize) -> f64 {
    let c = reference.matrix();
    if i == j { c[(i, i)] } else { 0.5 * c[(6 - i - j, 6 - i - j)] }
}

/// The weighted Laplacian of component `i`. `waves` is by axis and component.
fn laplacian(reference: &Stiffness, waves: [[Wave; 3]; 3], i: usize) -> f64 {
    let wave = |axis: usize| waves[axis % 3][i];
    let term =
        |a| modulus(reference, i, a) * wave(a).stiffness * wave(a + 1).mass * wave(a + 2).mass;
    (0..3).map(|axis| wave(axis).norm).product::<f64>() * (0..3).map(term).sum::<f64>()
}

/// A translation has no stiffness, and gets no compliance. Nor does a sheet's third component.
fn wave_compliance(mesh: &Mesh, reference: &Stiffness, waves: [[Wave; 3]; 3]) -> Tensor {
    let is_coupled = mesh.ends == [Ends::Periodic; 3];
    let diagonal = three(|i| laplacian(reference, waves, i));
    let moves = |i: usize| i < mesh.shape.dimensions() && diagonal[i] > 0.0;
    let stiffness = Tensor::from_fn(|i, j| {
        if i == j {
            if moves(i) { diagonal[i] } else { 1.0 }
        } else if is_coupled {
            let slopes = waves[i][i].slope * waves[j][j].slope * waves[3 - i - j][i].mass;
            let norm: f64 = waves.iter().map(|of_axis| of_axis[i].norm).product();
            (reference.matrix()[(i, j)] + modulus(reference, i, j)) * slopes * norm
        } else {
            0.0
        }
    });
    let inverse = stiffness.try_inverse().unwrap_or_default();
    Tensor::from_fn(|i, j| if moves(i) { inverse[(i, j)] } else { 0.0 })
}

/// The system of component `i` along the last axis, in one wave of the plane: the entry beside its
/// diagonal, and the inverses of its pivots. A zero among those pins a node.
fn factorise(
    mesh: &Mesh,
    reference: &Stiffness,
    mut waves: [[Wave; 3]; 3],
    i: usize,
) -> (f64, Vec<f64>) {
    let (axis, n) = (mesh.shape.dimensions() - 1, mesh.layout.elements);
    let mut integral = |stiffness, mass| {
        waves[axis][i] = Wave { stiffness, mass, slope: 0.0, norm: 1.0 };
        laplacian(reference, waves, i)
    };
    // What one element adds on the diagonal and beside it, and what resists a translation.
    let (on, beside, held) =
        (integral(1.0, 1.0 / 3.0), integral(-1.0, 1.0 / 6.0), integral(0.0, 1.0));
    let pinned = match mesh.ends[axis] {
        Ends::Sliding if i == axis => [true, true],
        Ends::SlidingFree if i == axis => [true, false],
        // Where nothing does, one end is kept still.
        _ => [held == 0.0, false],
    };
    let mut inverse = 0.0;
    let next = |node: usize| {
        let is_still =
            i > axis || on == 0.0 || (node == 0 && pinned[0]) || (node == n && pinned[1]);
        let diagonal = if node == 0 || node == n { on } else { 2.0 * on };
        inverse = if is_still { 0.0 } else { 1.0 / (diagonal - beside * beside * inverse) };
        inverse
    };
    (beside, (0..=n).map(next).collect())
}
