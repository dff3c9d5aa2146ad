//! An orientation in each of its forms, and the orientation that aligns two directions.

use super::direction::Direction;
use crate::model::{Components, CrystalFrame, Orientation, Portable, Tensor, tensor};
use nalgebra::Vector3;
use serde::Serialize;

/// An orientation as a case takes it, with crystal X along a.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BungeOrientation {
    pub bunge_deg: [f64; 3],
}

impl BungeOrientation {
    /// φ1 and φ2 lie in [0°, 360°).
    pub fn of(orientation: &Orientation) -> Self {
        Self { bunge_deg: orientation.bunge_deg().map(|angle| tidy(tidy(angle).rem_euclid(360.0))) }
    }

    /// Puts the `crystal` direction along the `sample` one, with φ1 = 0 if that is axis 3.
    pub fn aligning(crystal: &Vector3<f64>, sample: &Vector3<f64>) -> Self {
        Self::of(&Orientation::from_matrix(third_to(crystal) * third_to(sample).transpose()))
    }
}

/// A rotation that takes axis 3 to `direction`.
fn third_to(direction: &Vector3<f64>) -> Tensor {
    let across = direction.x.hypotenuse(direction.y);
    let azimuth = if across < 1e-12 { 0.0 } else { direction.x.arctangent(direction.y) };
    let angles = [0.0, across.arctangent(direction.z), azimuth];
    *Orientation::from_bunge_deg(angles.map(f64::to_degrees)).matrix()
}

/// Drops the rounding error that would show 30 as 29.999999999999996.
fn tidy(value: f64) -> f64 {
    (value * 1e11).round() / 1e11 + 0.0
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OrientationForms {
    /// The frame of the three forms and the matrix.
    pub frame: CrystalFrame,
    pub bunge_deg: [f64; 3],
    /// Absent for a half turn, whose Rodrigues vector is infinite.
    #[cfg_attr(web, tsify(type = "[number, number, number] | null"))]
    pub rodrigues: Option<[f64; 3]>,
    /// Scalar first.
    pub quaternion: [f64; 4],
    /// g, with v_crystal = g·v_sample.
    pub matrix: Components,
    /// The crystal direction along each sample axis.
    pub sample_axes: [Direction; 3],
}

impl OrientationForms {
    /// `axial_ratio` is c/a of α.
    pub fn new(orientation: &Orientation, frame: CrystalFrame, axial_ratio: f64) -> Self {
        let written = orientation.written_in(frame);
        let [w, x, y, z] = written.quaternion();
        Self {
            frame,
            bunge_deg: BungeOrientation::of(&written).bunge_deg,
            rodrigues: (w > 1e-9).then(|| [x, y, z].map(|part| tidy(part / w))),
            quaternion: [w, x, y, z].map(tidy),
            matrix: tensor::components(written.matrix()),
            sample_axes: [0, 1, 2].map(|axis| {
                Direction::along(&orientation.matrix().column(axis).into_owned(), axial_ratio)
            }),
        }
    }
}
