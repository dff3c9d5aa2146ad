//! The atoms on Silcock's path from α to ω: a uniform strain, and a shuffle within the cell.
//!
//! The path repeats in a box of 12 atoms, a × 3√3·a × c in α and c × 2√3·a × a in ω. Every site of
//! both phases lies on a grid that divides the box into 4 × 72 × 2 steps.

use super::CrystalCell;
use crate::model::{Lattice, Orientation, Tensor, Variant, tensor};
use nalgebra::Vector3;
use serde::Serialize;

type Steps = Vector3<i32>;

const BOX: [i32; 3] = [4, 72, 2];
/// The block that is returned reaches this many steps to each side of the atom at the origin.
const REACH: [i32; 3] = [10, 36, 3];

/// The box's atoms: their site in α and their shuffle, in steps. Three close-packed rows of each
/// layer slide one way along axis 1 and three the other, and the layers shift along axis 2.
const PATH: [([i32; 3], [i32; 2]); 12] = [
    ([0, 0, 0], [1, 1]),
    ([2, 12, 0], [1, 1]),
    ([0, 24, 0], [-1, 1]),
    ([2, 36, 0], [-1, 1]),
    ([0, 48, 0], [-1, 1]),
    ([2, 60, 0], [1, 1]),
    ([2, 68, 1], [1, -1]),
    ([0, 8, 1], [-1, -1]),
    ([2, 20, 1], [-1, -1]),
    ([0, 32, 1], [-1, -1]),
    ([2, 44, 1], [1, -1]),
    ([0, 56, 1], [1, -1]),
];

/// Positions are in the crystal axes of α, and in the unit of the lattice parameters.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Atom {
    pub position: [f64; 3],
    /// Where the strain alone puts it.
    pub unshuffled: [f64; 3],
    /// Its close-packed layer in α, counted along the c axis from the origin.
    pub layer: i32,
    /// Whether it ends in a honeycomb layer of ω, rather than at a corner of ω's unit cell.
    pub honeycomb: bool,
}

/// A block of the crystal, part of the way from α to ω.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Atoms {
    pub atoms: Vec<Atom>,
    /// The pairs of atoms that end as neighbours in a honeycomb layer.
    pub bonds: Vec<[usize; 2]>,
    /// The hexagonal prism of α, carried along by the strain: one hexagon, and then the other.
    pub alpha_cell: Vec<[f64; 3]>,
    /// The prism that ends as that of ω.
    pub omega_cell: Vec<[f64; 3]>,
    /// The edges of either prism.
    pub cell_edges: Vec<[usize; 2]>,
    /// The faces of either prism, each anticlockwise from outside. The hexagons come first.
    pub cell_faces: Vec<Vec<usize>>,
    /// The direction of ω's c axis.
    pub omega_axis: [f64; 3],
    /// The present principal strains: along ω's c axis, across both c axes, and along α's.
    pub principal_strains: [f64; 3],
    /// How far each atom has shuffled along the first two of those directions.
    pub shuffle_lengths: [f64; 2],
    pub volume_per_atom: f64,
}

impl Atoms {
    /// `strain` and `shuffle` say how much of each has happened, from 0 to 1.
    pub(crate) fn new(lattice: &Lattice, variant: Variant, strain: f64, shuffle: f64) -> Self {
        let principal_strains = lattice.transformation_strain().map(|whole| strain * whole + 0.0);
        let stretch = Tensor::identity() + tensor::diagonal(principal_strains);
        let edges = [lattice.a_alpha, 27.0_f64.sqrt() * lattice.a_alpha, lattice.c_alpha];
        let step = stretch * tensor::diagonal([0, 1, 2].map(|i| edges[i] / f64::from(BOX[i])));
        let place = |steps: Vector3<f64>| (variant.rotation() * step * steps).into();

        let block = block();
        let ends: Vec<Steps> = block.iter().map(|(site, moved)| site + moved).collect();
        let atoms = block.iter().zip(&ends).map(|((site, moved), end)| Atom {
            position: place(site.cast() + moved.cast() * shuffle),
            unshuffled: place(site.cast()),
            layer: site.z,
            honeycomb: is_honeycomb(end),
        });
        let CrystalCell { edges: cell_edges, faces: cell_faces, .. } =
            CrystalCell::new(&Orientation::default(), &Tensor::zeros(), 1.0);
        Self {
            atoms: atoms.collect(),
            bonds: honeycomb_bonds(&ends),
            alpha_cell: alpha_corners().map(|corner| place(corner.cast())).collect(),
            omega_cell: omega_corners().map(|corner| place(corner.cast())).collect(),
            cell_edges,
            cell_faces,
            omega_axis: variant.rotation().column(0).into(),
            principal_strains,
            shuffle_lengths: [0, 1].map(|i| shuffle * step[(i, i)]),
            volume_per_atom: lattice.atomic_volume() * stretch.determinant(),
        }
    }
}

/// The site and the shuffle of each atom within reach.
fn block() -> Vec<(Steps, Steps)> {
    let mut block = Vec::new();
    for (site, [x, y]) in PATH {
        let copies = |i: usize| {
            (-REACH[i]..=REACH[i]).filter(move |at| (at - site[i]).rem_euclid(BOX[i]) == 0)
        };
        for along in copies(0) {
            for across in copies(1) {
                block.extend(
                    copies(2).map(|up| (Steps::new(along, across, up), Steps::new(x, y, 0))),
                );
            }
        }
    }
    block
}

/// The atom from the origin ends at a corner of ω's cell, half a box from the honeycomb layers.
fn is_honeycomb(end: &Steps) -> bool {
    end.x.rem_euclid(BOX[0]) == 3
}

fn honeycomb_bonds(ends: &[Steps]) -> Vec<[usize; 2]> {
    let are_bonded = |&[i, j]: &[usize; 2]| {
        let apart: [i32; 3] = (ends[i] - ends[j]).abs().into();
        is_honeycomb(&ends[i]) && matches!(apart, [0, 12, 0] | [0, 6, 1])
    };
    (0..ends.len()).flat_map(|j| (0..j).map(move |i| [i, j])).filter(are_bonded).collect()
}

fn alpha_corners() -> impl Iterator<Item = Steps> {
    let hexagon = [[4, 0], [2, 12], [-2, 12], [-4, 0], [-2, -12], [2, -12]];
    [0, 2].into_iter().flat_map(move |z| hexagon.map(|[x, y]| Steps::new(x, y, z)))
}

fn omega_corners() -> impl Iterator<Item = Steps> {
    let hexagon = [[0, 2], [-18, 1], [-18, -1], [0, -2], [18, -1], [18, 1]];
    [-3, 1].into_iter().flat_map(move |x| hexagon.map(|[y, z]| Steps::new(x, y + 1, z)))
}
