//! What a simulation reports.

use crate::model::{Components, Shape, State};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    Running,
    /// The mean fraction of ω passed 0.999.
    Complete,
    /// The load reached `until`.
    Until,
    /// The load is back at zero.
    Unloaded,
    /// A limit of strain, stress or steps ended the run.
    Limit,
    /// Equilibrium was not found, even with a far smaller step.
    Failed,
    /// The last stage of the protocol is over.
    Finished,
}

/// An equilibrium, averaged over the undeformed cube or sheet.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(web, tsify(rename = "HistoryRow"))]
pub struct Row {
    #[serde(flatten)]
    pub state: State,
    /// The standard deviation of the nodal c, weighted by lumped mass.
    pub spread: f64,
    /// The mean of Σcᵢεᵢ.
    pub transformation_strain: Components,
    /// Seconds since the first row.
    pub time: f64,
    /// The energy dissipated since the first row, per undeformed volume, in GPa.
    pub dissipation: f64,
    /// One entry a grain; absent for a single crystal. With more than 200 grains only some rows
    /// have it, the first and the last among them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grains: Option<Vec<GrainState>>,
}

/// Averages over one grain. All are zero for a grain too small to hold an element.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
pub struct GrainState {
    pub c: f64,
    pub fractions: [f64; 3],
    /// Cauchy stress.
    pub stress: Components,
    /// −tr σ/3
    pub pressure: f64,
}

/// The effort spent so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(web, tsify(rename = "Work"))]
#[non_exhaustive]
pub struct SolverEffort {
    pub steps: u32,
    /// Passes over the elements; each belongs to one equilibrium iteration.
    pub sweeps: u32,
    /// Steps tried and then shortened.
    pub rejected_steps: u32,
}

/// How the fields of a [`FieldFrame`] lie in the cube. Elements are numbered x fastest, then y, then z.
///
/// Fractions live on *sites*: one for each node and each grain that touches it.
#[derive(Clone, Debug, PartialEq)]
pub struct MeshLayout {
    /// Elements along an edge.
    pub elements: usize,
    /// Whether the faces x = 0, y = 0 and z = 0 are symmetry planes.
    pub mirrored: bool,
    /// The sites of each element. Corner k lies at the offset (k & 1, k >> 1 & 1, k >> 2).
    /// In a sheet the upper four repeat the lower four.
    pub corners: Vec<[u32; 8]>,
    /// The grain of each element.
    pub grains: Vec<u16>,
}

impl MeshLayout {
    pub fn shape(&self) -> Shape {
        let is_one_layer = self.elements > 1 && self.corners.len() == self.elements.pow(2);
        if is_one_layer { Shape::Sheet } else { Shape::Cube }
    }

    /// Elements along each axis.
    pub fn divisions(&self) -> [usize; 3] {
        divisions(self.shape(), self.elements)
    }
}

pub(super) fn divisions(shape: Shape, elements: usize) -> [usize; 3] {
    [0, 1, 2].map(|axis| if axis < shape.dimensions() { elements } else { 1 })
}

/// The fields at one moment.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldFrame {
    /// The latest row of the history.
    pub row: usize,
    /// cᵢ at each site.
    pub fractions: Vec<[f32; 3]>,
    /// The mean Cauchy stress of each element, as XX YY ZZ XY YZ XZ.
    pub stress: Vec<[f32; 6]>,
}
