//! The macroscopic strain: imposed where the path drives strain, unknown where it drives stress.

use crate::fem::Faces;
use crate::fem::lanes::{self, Lanes};
use crate::model::tensor::{self, Tensor, VOIGT};
use crate::model::{Control, LoadPath, Stiffness};
use nalgebra::{Matrix6, Vector6};
use std::array::from_fn;

/// The entries of a field that hold the six macroscopic components.
pub const MACRO_ENTRIES: usize = 2;

/// A shear component does work twice, as ij and as ji.
const MULTIPLICITY: [f64; 6] = [1.0, 1.0, 1.0, 2.0, 2.0, 2.0];

/// All that is imposed on the specimen at one load.
#[derive(Clone, Copy, Debug)]
pub struct Imposed {
    /// Totals, in Voigt order.
    targets: [Control; 6],
    /// The Cauchy stress whose traction the free faces carry.
    pub face_stress: Tensor,
}

impl Imposed {
    /// The path at `load`, added to the preloaded state.
    pub fn new(path: &LoadPath, faces: Faces, preload_strain: &Tensor, load: f64) -> Self {
        let (strain, mut stress) = (tensor::voigt(preload_strain), tensor::voigt(&path.preload));
        let targets = from_fn(|k| {
            let (i, j) = VOIGT[k];
            match path.controls[k] {
                // A macroscopic shear would tilt the symmetry planes.
                _ if faces.mirrored && i != j => Control::Strain(0.0),
                Control::Strain(rate) => Control::Strain(strain[k] + rate * load),
                Control::Stress(rate) => {
                    stress[k] += rate * load;
                    // Next to a free face, the nodes carry the mean strain themselves.
                    let by_nodes = faces.free[i] || faces.free[j];
                    if by_nodes { Control::Strain(0.0) } else { Control::Stress(stress[k]) }
                }
            }
        });
        Self { targets, face_stress: tensor::from_voigt(stress) }
    }

    pub(super) fn strain(&self, unknowns: &[Lanes]) -> Tensor {
        let unknowns = read(unknowns);
        tensor::from_voigt(from_fn(|k| match self.targets[k] {
            Control::Strain(value) => value,
            Control::Stress(_) => unknowns[k],
        }))
    }

    /// The forces conjugate to the unknown strains.
    pub(super) fn write_residual(&self, stress: &Tensor, volume: f64, residual: &mut [Lanes]) {
        let stress = tensor::voigt(stress);
        let excess = from_fn(|k| match self.targets[k] {
            Control::Strain(_) => 0.0,
            Control::Stress(value) => volume * MULTIPLICITY[k] * (stress[k] - value),
        });
        write(excess, residual);
    }

    /// The map from those forces to the unknown strains, in a uniform solid.
    pub(super) fn compliance(&self, stiffness: &Stiffness, volume: f64) -> Matrix6<f64> {
        let unknown = self.targets.map(|target| matches!(target, Control::Stress(_)));
        let tangent = Matrix6::from_fn(|i, j| match unknown[i] && unknown[j] {
            true => volume * MULTIPLICITY[i] * stiffness.matrix()[(i, j)],
            false => f64::from(i == j),
        });
        tangent.try_inverse().unwrap_or_default()
    }
}

pub(super) fn apply(matrix: &Matrix6<f64>, entries: &mut [Lanes]) {
    write((matrix * Vector6::from(read(entries))).into(), entries);
}

fn read(entries: &[Lanes]) -> [f64; 6] {
    from_fn(|k| lanes::components(entries[k / 3])[k % 3])
}

fn write(values: [f64; 6], entries: &mut [Lanes]) {
    for (entry, &triple) in entries.iter_mut().zip(values.as_chunks().0) {
        *entry = lanes::entry(triple);
    }
}
