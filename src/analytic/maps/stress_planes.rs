//! The criteria as planes in the space of the three normal stresses, at fixed shear stresses.

use super::clip::{Affine, Point};
use super::stress_map::leading_part;
use crate::analytic::criteria::Criterion;
use crate::model::{Tensor, Variant};
use serde::Serialize;

/// One variant's criterion within the cube, as corners [σ11, σ22, σ33]; none if it misses the cube.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct VariantPlane {
    pub variant: Variant,
    pub polygon: Vec<[f64; 3]>,
    /// The part on which this variant leads.
    pub leading: Vec<[f64; 3]>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StressPlanes {
    /// The cube's extent along each axis.
    pub range: [f64; 2],
    /// The present stress.
    pub point: [f64; 3],
    pub start_planes: [VariantPlane; 3],
    pub reverse_planes: [VariantPlane; 3],
}

impl Criterion {
    /// By default the cube holds the origin, the present stress and the hydrostatic start.
    pub fn stress_planes(&self, stress: &Tensor, range: Option<[f64; 2]>) -> StressPlanes {
        let point = stress.diagonal();
        let far = -1.6 * self.hydrostatic().start_pressure;
        let range = range.unwrap_or_else(|| {
            [point.min().min(far).min(-1.0).floor(), point.max().max(far).max(0.0).ceil()]
        });
        let works = self.strains.map(|strain| {
            let gradient = strain.diagonal();
            Affine { constant: strain.dot(stress) - gradient.dot(&point), gradient }
        });
        let corners = |shape: &[Point]| shape.iter().map(|corner| (*corner).into()).collect();
        let planes = |level| {
            Variant::ALL.map(|variant| {
                let polygon = works[variant.index()].lowered(level).zero_plane(range);
                let leading = corners(&leading_part(&works, variant, &polygon));
                VariantPlane { variant, polygon: corners(&polygon), leading }
            })
        };
        StressPlanes {
            range,
            point: point.into(),
            start_planes: planes(self.material.start_work()),
            reverse_planes: planes(self.reverse_start_work()),
        }
    }
}
