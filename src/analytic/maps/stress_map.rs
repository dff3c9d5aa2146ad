//! The criteria over a plane of stress space, as exact lines and polygons.

use super::clip::{Affine, Point};
use crate::analytic::criteria::{Criterion, TIE};
use crate::model::{Anvil, Components, Tensor, Variant, deviator_shape, tensor};
use serde::{Deserialize, Serialize};

/// What varies along an axis of a map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum StressAxis {
    Sigma11,
    Sigma22,
    Sigma33,
    Sigma23,
    Sigma13,
    Sigma12,
    /// At a fixed deviator.
    Pressure,
    /// At a fixed pressure, with S33 making up the trace.
    S11,
    /// At a fixed pressure, with S33 making up the trace.
    S22,
    /// At a fixed pressure, with S11 and S22 making up the trace equally.
    S33,
    /// The von Mises stress along the present deviator, at a fixed pressure.
    Deviator,
    /// An anvil cell's t along the present load axis, at a fixed pressure.
    Differential,
}

impl StressAxis {
    /// The tensor that reads this axis's value off a stress, and the change that raises it by 1.
    fn reader_and_step(self, stress: &Tensor) -> (Tensor, Tensor) {
        let unit = |k: usize| tensor::from_voigt(std::array::from_fn(|n| f64::from(n == k)));
        let deviatoric = |k, step| (tensor::deviator(&unit(k)), tensor::diagonal(step));
        let step = match self {
            Self::S11 => return deviatoric(0, [1.0, 0.0, -1.0]),
            Self::S22 => return deviatoric(1, [0.0, 1.0, -1.0]),
            Self::S33 => return deviatoric(2, [-0.5, -0.5, 1.0]),
            Self::Pressure => -Tensor::identity(),
            Self::Deviator => deviator_shape(stress),
            Self::Differential => {
                Anvil { pressure: 0.0, differential: 1.0, ..Anvil::nearest(stress) }.stress()
            }
            component => unit(component as usize),
        };
        (step / step.norm_squared(), step)
    }

    /// A range that holds `value` and, for most stresses, the start lines.
    fn usual_range(self, value: f64, hydrostatic_start: f64) -> [f64; 2] {
        let [low, high] = match self {
            Self::Sigma11 | Self::Sigma22 | Self::Sigma33 => [-1.6, 0.4],
            Self::Pressure => [0.0, 1.6],
            Self::Deviator | Self::Differential => [0.0, 0.4],
            _ => [-0.4, 0.4],
        }
        .map(|share| share * hydrostatic_start.abs().max(1.0).round());
        let room = 0.1 * (high - low);
        let low = if value < low { value - room } else { low };
        [low, if value > high { value + room } else { high }]
    }
}

/// The plane through a stress on which two axes vary: origin + x·per_x + y·per_y.
#[derive(Clone, Debug)]
pub struct StressPlane {
    axes: [StressAxis; 2],
    point: [f64; 2],
    origin: Tensor,
    steps: [Tensor; 2],
}

impl StressPlane {
    /// `None` if the two axes do not vary independently.
    pub fn new(stress: &Tensor, x: StressAxis, y: StressAxis) -> Option<Self> {
        let [(read_x, step_x), (read_y, step_y)] = [x, y].map(|axis| axis.reader_and_step(stress));
        // A step along one axis may move the other, so mix the two steps until it does not.
        let (x_by_y, y_by_x) = (read_x.dot(&step_y), read_y.dot(&step_x));
        let independence = 1.0 - x_by_y * y_by_x;
        if independence.abs() < 1e-6 {
            return None;
        }
        let steps = [step_x - step_y * y_by_x, step_y - step_x * x_by_y].map(|s| s / independence);
        let point = [read_x.dot(stress), read_y.dot(stress)];
        let origin = stress - steps[0] * point[0] - steps[1] * point[1];
        Some(Self { axes: [x, y], point, origin, steps })
    }

    pub fn stress_at(&self, [x, y]: [f64; 2]) -> Tensor {
        self.origin + self.steps[0] * x + self.steps[1] * y
    }
}

/// Where one variant's criterion is met. Each list is the two ends of a segment, or empty.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MapLine {
    pub variant: Variant,
    pub line: Vec<[f64; 2]>,
    /// The part on which this variant leads.
    pub leading: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MapRegion {
    /// The variants that lead here: several if they are tied all over the map.
    pub variants: Vec<Variant>,
    pub polygon: Vec<[f64; 2]>,
    /// The part in which α transforms.
    pub transformed: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StressMap {
    pub x: StressAxis,
    pub y: StressAxis,
    pub x_range: [f64; 2],
    pub y_range: [f64; 2],
    /// The present stress.
    pub point: [f64; 2],
    /// The stress at (x, y) is origin + x·per_x + y·per_y.
    pub origin: Components,
    pub per_x: Components,
    pub per_y: Components,
    pub start_lines: [MapLine; 3],
    pub reverse_lines: [MapLine; 3],
    pub regions: Vec<MapRegion>,
}

/// The verdict at one point of a map.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MapReading {
    pub stress: Components,
    pub pressure: f64,
    pub start_pressure: f64,
    pub margin: f64,
    pub transforms: bool,
    pub leading_variants: Vec<Variant>,
}

/// The part of `shape` on which `variant`'s work is not behind another's.
pub(super) fn leading_part(works: &[Affine; 3], variant: Variant, shape: &[Point]) -> Vec<Point> {
    let lead = |other| works[variant.index()].minus(other).lowered(-TIE);
    works.iter().fold(shape.to_vec(), |part, other| lead(other).keep_positive(&part))
}

/// The plane coordinates of a segment or polygon, or nothing if it is too thin to see.
fn visible(shape: &[Point], size: &Point) -> Vec<[f64; 2]> {
    let spoke = |n: usize| (shape[n] - shape[0]).component_div(size);
    let extent = match shape.len() {
        2 => spoke(1).norm(),
        count => (2..count).map(|n| spoke(n - 1).cross(&spoke(n)).norm()).sum(),
    };
    shape.iter().filter(|_| extent > 1e-6).map(|point| [point.x, point.y]).collect()
}

impl Criterion {
    /// A range that is not given is chosen to show the present stress.
    pub fn stress_map(&self, plane: &StressPlane, ranges: [Option<[f64; 2]>; 2]) -> StressMap {
        let hydrostatic = self.hydrostatic().start_pressure;
        let [x_range @ [left, right], y_range @ [bottom, top]] = [0, 1].map(|n| {
            ranges[n].unwrap_or_else(|| plane.axes[n].usual_range(plane.point[n], hydrostatic))
        });
        let window = [(left, bottom), (right, bottom), (right, top), (left, top)]
            .map(|(x, y)| Point::new(x, y, 0.0));
        let size = Point::new(right - left, top - bottom, 1.0);
        let works = self.strains.map(|strain| Affine {
            constant: strain.dot(&plane.origin),
            gradient: Point::new(strain.dot(&plane.steps[0]), strain.dot(&plane.steps[1]), 0.0),
        });
        let lines = |level| {
            Variant::ALL.map(|variant| {
                let line = works[variant.index()].lowered(level).zero_line(&window);
                let leading = visible(&leading_part(&works, variant, &line), &size);
                MapLine { variant, line: visible(&line, &size), leading }
            })
        };
        let region = |variant: Variant| {
            let work = works[variant.index()];
            let tied = |other: &Variant| {
                window
                    .iter()
                    .all(|corner| work.minus(&works[other.index()]).at(corner).abs() <= TIE)
            };
            let variants: Vec<Variant> = Variant::ALL.into_iter().filter(tied).collect();
            let part = leading_part(&works, variant, &window);
            let transformed =
                visible(&work.lowered(self.material.start_work()).keep_positive(&part), &size);
            let polygon = visible(&part, &size);
            (variants.first() == Some(&variant) && !polygon.is_empty()).then_some(MapRegion {
                variants,
                polygon,
                transformed,
            })
        };
        StressMap {
            x: plane.axes[0],
            y: plane.axes[1],
            x_range,
            y_range,
            point: plane.point,
            origin: tensor::components(&plane.origin),
            per_x: tensor::components(&plane.steps[0]),
            per_y: tensor::components(&plane.steps[1]),
            start_lines: lines(self.material.start_work()),
            reverse_lines: lines(self.reverse_start_work()),
            regions: Variant::ALL.into_iter().filter_map(region).collect(),
        }
    }

    pub fn reading(&self, stress: &Tensor) -> MapReading {
        let (pressure, start_pressure) = (tensor::pressure(stress), self.start_pressure(stress));
        MapReading {
            stress: tensor::components(stress),
            pressure,
            start_pressure,
            margin: pressure - start_pressure,
            transforms: self.transforms(stress),
            leading_variants: self.leading_variants(stress).collect(),
        }
    }
}
