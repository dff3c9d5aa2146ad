//! The start pressure against the load direction of an anvil cell, as an inverse pole figure.
//!
//! One variant is only orthorhombic, but the three together have the full symmetry of α. So the
//! start of the leading one repeats in the 30° sector [0001], [11-20], [01-10], in which a variant
//! keeps its number. The projection is stereographic, with [0001] at the origin and [11-20] at x = 1.

use crate::analytic::criteria::{Criterion, largest, leaders};
use crate::model::{
    Anvil, BungeOrientation, Direction, Material, Orientation, Tensor, Variant, ascending,
    is_hydrostatic,
};
use nalgebra::Vector3;
use serde::Serialize;
use std::f64::consts::{FRAC_PI_3, FRAC_PI_6};

/// The differential stress that is shown when the present stress has none, in GPa.
const ASSUMED_DIFFERENTIAL: f64 = 1.0;
const ARC_SEGMENTS: u8 = 30;

/// One load direction.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Pole {
    /// Its place, or that of its equivalent, in the figure.
    pub at: [f64; 2],
    /// False for a point that was asked about outside the sector.
    pub inside: bool,
    pub direction: Direction,
    pub start_pressure: f64,
    pub leading_variants: Vec<Variant>,
    /// An orientation that puts this direction along the load axis.
    pub orientation: BungeOrientation,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PoleFigure {
    /// t
    pub differential: f64,
    /// Whether the present stress is an anvil cell's with this t.
    pub exact: bool,
    pub columns: usize,
    pub rows: usize,
    pub x_range: [f64; 2],
    pub y_range: [f64; 2],
    /// The start pressure at each cell's centre, row by row from y = 0, outside the sector too.
    pub values: Vec<f64>,
    pub outline: Vec<[f64; 2]>,
    pub corners: [Pole; 3],
    pub easiest: Pole,
    pub hardest: Pole,
    pub present: Pole,
}

/// A crystal under an anvil cell's differential stress, for any direction of the load.
#[derive(Clone, Debug)]
pub struct PoleSurvey {
    in_crystal_axes: Criterion,
    anvil: Anvil,
    exact: bool,
    present_direction: Vector3<f64>,
    axial_ratio: f64,
}

impl PoleSurvey {
    /// The load axis, and t unless it is given, are those of the anvil stress nearest to `stress`.
    pub fn new(
        material: &Material,
        orientation: &Orientation,
        stress: &Tensor,
        differential: Option<f64>,
        axial_ratio: f64,
    ) -> Self {
        let mut anvil = Anvil::nearest(stress);
        let assumed = is_hydrostatic(stress).then_some(ASSUMED_DIFFERENTIAL);
        anvil.differential = differential.or(assumed).unwrap_or(anvil.differential);
        Self {
            in_crystal_axes: Criterion::new(material, &Orientation::default()),
            anvil,
            exact: anvil.is(stress),
            present_direction: orientation.matrix() * anvil.axis,
            axial_ratio,
        }
    }

    /// The figure on a grid of `columns` square cells across.
    pub fn figure(&self, columns: usize) -> PoleFigure {
        let (rows, cell) = (columns.div_ceil(2), 1.0 / columns as f64);
        let value = |n: usize| {
            let at = [n % columns, n / columns].map(|index| (index as f64 + 0.5) * cell);
            self.in_crystal_axes.start_pressure_at(largest(self.works(&unproject(at))))
        };
        let on_arc = |step: u8| {
            let (sin, cos) = (FRAC_PI_6 * f64::from(step) / f64::from(ARC_SEGMENTS)).sin_cos();
            [cos, sin]
        };
        // The work is linear in sin²θ and monotonic in azimuth, so its extremes lie at corners.
        let corners = [[0.0; 2], on_arc(0), on_arc(ARC_SEGMENTS)].map(|at| self.pole_at(at));
        let [easiest, _, hardest] = ascending(corners.each_ref().map(|pole| pole.start_pressure));
        PoleFigure {
            differential: self.anvil.differential,
            exact: self.exact,
            columns,
            rows,
            x_range: [0.0, 1.0],
            y_range: [0.0, rows as f64 * cell],
            values: (0..rows * columns).map(value).collect(),
            outline: [[0.0; 2]].into_iter().chain((0..=ARC_SEGMENTS).map(on_arc)).collect(),
            easiest: corners[easiest].clone(),
            hardest: corners[hardest].clone(),
            corners,
            present: self.pole(&self.present_direction, true),
        }
    }

    /// The direction at a point of the figure, or the nearest one in the sector.
    pub fn pole_at(&self, [x, y]: [f64; 2]) -> Pole {
        let (sin, cos) = y.atan2(x).clamp(0.0, FRAC_PI_6).sin_cos();
        let radius = (x * cos + y * sin).clamp(0.0, 1.0);
        let at = [radius * cos, radius * sin];
        self.pole(&unproject(at), (at[0] - x).hypot(at[1] - y) < 1e-9)
    }

    fn pole(&self, direction: &Vector3<f64>, inside: bool) -> Pole {
        let works = self.works(direction);
        Pole {
            at: project_into_sector(direction),
            inside,
            direction: Direction::along(direction, self.axial_ratio),
            start_pressure: self.in_crystal_axes.start_pressure_at(largest(works)),
            leading_variants: leaders(works).collect(),
            orientation: BungeOrientation::aligning(direction, &self.anvil.axis),
        }
    }

    fn works(&self, direction: &Vector3<f64>) -> [f64; 3] {
        self.in_crystal_axes.work(&Anvil { pressure: 0.0, axis: *direction, ..self.anvil }.stress())
    }
}

fn unproject([x, y]: [f64; 2]) -> Vector3<f64> {
    let squared = x * x + y * y;
    Vector3::new(2.0 * x, 2.0 * y, 1.0 - squared) / (1.0 + squared)
}

fn project_into_sector(direction: &Vector3<f64>) -> [f64; 2] {
    let radius = direction.x.hypot(direction.y) / (1.0 + direction.z.abs());
    let azimuth = direction.y.atan2(direction.x).rem_euclid(FRAC_PI_3);
    let (sin, cos) = azimuth.min(FRAC_PI_3 - azimuth).sin_cos();
    [radius * cos, radius * sin]
}
