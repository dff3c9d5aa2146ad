//! The hexagonal prism of α, as it lies in the sample and as a variant strains it.

use crate::model::{Orientation, Portable, Tensor};
use nalgebra::Vector3;
use serde::Serialize;
use std::f64::consts::FRAC_PI_3;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CrystalAxis {
    pub label: &'static str,
    /// A unit vector in sample axes.
    pub vector: [f64; 3],
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CrystalCell {
    /// The lower hexagon and then the upper one, about the centre, in sample axes and units of a.
    pub vertices: Vec<[f64; 3]>,
    pub edges: Vec<[usize; 2]>,
    /// The two basal faces and then the six prism faces, each anticlockwise from outside.
    pub faces: Vec<Vec<usize>>,
    /// Crystal axes 1 to 3.
    pub axes: [CrystalAxis; 3],
}

impl CrystalCell {
    /// `strain` is in crystal axes, and `axial_ratio` is c/a.
    pub fn new(orientation: &Orientation, strain: &Tensor, axial_ratio: f64) -> Self {
        let to_sample = orientation.matrix().transpose();
        let placement = to_sample * (Tensor::identity() + strain);
        let vertex = |n: u8| {
            let angle = f64::from(n) * FRAC_PI_3;
            let (sin, cos) = (angle.sine(), angle.cosine());
            let height = axial_ratio * if n < 6 { -0.5 } else { 0.5 };
            (placement * Vector3::new(cos, sin, height)).into()
        };
        let mut edges = Vec::new();
        let mut faces = vec![(0..6).rev().collect(), (6..12).collect()];
        for corner in 0..6 {
            let next = (corner + 1) % 6;
            edges.extend([[corner, next], [corner + 6, next + 6], [corner, corner + 6]]);
            faces.push(vec![corner, next, next + 6, corner + 6]);
        }
        let axes = [(0, "[11-20]"), (1, "[-1100]"), (2, "[0001]")]
            .map(|(axis, label)| CrystalAxis { label, vector: to_sample.column(axis).into() });
        Self { vertices: (0..12).map(vertex).collect(), edges, faces, axes }
    }
}
