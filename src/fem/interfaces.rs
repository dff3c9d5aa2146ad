//! The directions that the interfaces between α and ω share, measured from the field of c.
//!
//! The gradient of c is taken in each element and only then smoothed. A mean of parallel vectors is
//! parallel to them, so edges and symmetry planes do not tilt it, while the steps of an interface
//! on the grid average out. The families are the peaks in the distribution of these gradients.

use super::MeshLayout;
use nalgebra::Vector3;

type Vector = Vector3<f64>;

/// A Gaussian with a standard deviation of 1.3 elements.
const SMOOTHING: [f64; 7] = [0.0215, 0.0945, 0.2296, 0.3088, 0.2296, 0.0945, 0.0215];
/// Gradients below this share of the steepest belong to no interface.
const LEAST_SLOPE: f64 = 0.15;
/// A field whose c ranges over less than this has no interfaces.
const LEAST_CONTRAST: f64 = 0.2;
/// The share of the gradients' size that must survive the smoothing. Of noise about a tenth does,
/// and of plates three elements wide a third.
const LEAST_COHERENCE: f64 = 0.2;
/// cos 15°: a gradient this near a normal belongs to its family.
const FAMILY: f64 = 0.965_925_826;
/// cos 30°. Between the two angles a flat plate has few gradients, and a curved one has many.
const SURROUNDINGS: f64 = 0.866_025_404;
/// How many gradients are tried as the seed of a family.
const SEEDS: usize = 48;
/// The fewest elements along an edge on which a direction can be told from those of the grid.
const LEAST_ELEMENTS: usize = 8;
/// Two mirror images in a sheet, or four in a cube.
const MAX_FAMILIES: usize = 4;

/// Parallel interfaces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Family {
    pub normal: Vector,
    /// Its share of all interface area.
    pub share: f64,
}

/// The clear families, from the largest to the smallest. `c` has one value a site. The error says
/// why there is none.
pub(crate) fn families(layout: &MeshLayout, c: &[f64]) -> Result<Vec<Family>, &'static str> {
    if layout.elements < LEAST_ELEMENTS {
        return Err(
            "The mesh is too coarse to measure a normal. That takes 8 elements along an edge.",
        );
    }
    let (least, most) = c.iter().fold((1.0_f64, 0.0_f64), |(a, b), &c| (a.min(c), b.max(c)));
    if most - least < LEAST_CONTRAST {
        return Err(
            "There are no plates to measure: the ω fraction is nearly the same everywhere.",
        );
    }
    let axes = layout.shape().dimensions();
    let raw = gradients(layout, c, axes);
    let gradients = smoothed(raw.clone(), layout.elements, axes);
    let size = |field: &[Vector]| field.iter().map(Vector::norm_squared).sum::<f64>().sqrt();
    if size(&gradients) < LEAST_COHERENCE * size(&raw) {
        return Err("There is no clear normal: the pattern is as fine as the mesh.");
    }
    let steepest = gradients.iter().map(Vector::norm).fold(0.0, f64::max);
    let mut facets: Vec<Facet> = (gradients.iter().map(|gradient| (gradient, gradient.norm())))
        .filter(|(_, area)| *area > LEAST_SLOPE * steepest)
        .map(|(gradient, area)| Facet { normal: gradient / area, area })
        .collect();
    let total: f64 = facets.iter().map(|facet| facet.area).sum();
    // Directions spread evenly put 17% into a family in a sheet, and 3.4% in a cube.
    let least_share = if axes == 2 { 0.25 } else { 0.15 };

    let mut found = Vec::new();
    for _ in 0..MAX_FAMILIES {
        let Some(normal) = peak(&facets) else { break };
        let area = area_near(&facets, &normal, FAMILY);
        let around = area_near(&facets, &normal, SURROUNDINGS) - area;
        if area < least_share * total || area < 3.0 * around {
            break;
        }
        found.push(Family { normal, share: area / total });
        facets.retain(|facet| !facet.is_near(&normal, FAMILY));
    }
    found.sort_by(|a, b| b.share.total_cmp(&a.share));
    match found.is_empty() {
        true => Err("There is no clear normal: the interfaces are curved, or face many ways."),
        false => Ok(found),
    }
}

/// A piece of interface. The size of a gradient is the area that it stands for.
struct Facet {
    normal: Vector,
    area: f64,
}

impl Facet {
    fn is_near(&self, normal: &Vector, cosine: f64) -> bool {
        self.normal.dot(normal).abs() > cosine
    }
}

fn area_near(facets: &[Facet], normal: &Vector, cosine: f64) -> f64 {
    facets.iter().filter(|facet| facet.is_near(normal, cosine)).map(|facet| facet.area).sum()
}

/// The normal that most area lies near, by mean shift from the best of some seeds.
fn peak(facets: &[Facet]) -> Option<Vector> {
    let seeds = facets.iter().step_by(facets.len() / SEEDS + 1);
    let rated = seeds.map(|seed| (area_near(facets, &seed.normal, FAMILY), seed.normal));
    let (_, mut normal) = rated.max_by(|a, b| a.0.total_cmp(&b.0))?;
    for _ in 0..20 {
        // The two faces of a plate have opposite gradients.
        let aligned = |facet: &Facet| facet.normal * facet.area.copysign(facet.normal.dot(&normal));
        let near = facets.iter().filter(|facet| facet.is_near(&normal, FAMILY));
        let mean = near.map(aligned).sum::<Vector>().try_normalize(0.0)?;
        if (std::mem::replace(&mut normal, mean) - mean).norm() < 1e-6 {
            break;
        }
    }
    Some(normal)
}

/// One for each element. Its corners lie within one grain, so grain boundaries add nothing.
fn gradients(layout: &MeshLayout, c: &[f64], axes: usize) -> Vec<Vector> {
    let gradient = |corners: &[u32; 8]| {
        let side = |corner: usize, axis: usize| if corner >> axis & 1 == 1 { 0.25 } else { -0.25 };
        let rise = |axis| (0..8).map(|k| side(k, axis) * c[corners[k] as usize]).sum();
        Vector::new(rise(0), rise(1), if axes == 3 { rise(2) } else { 0.0 })
    };
    layout.corners.iter().map(gradient).collect()
}

/// For a grid of `n` elements along each of its `axes`.
fn smoothed(mut field: Vec<Vector>, n: usize, axes: usize) -> Vec<Vector> {
    for axis in 0..axes {
        let stride = n.pow(axis as u32);
        let neighbour = |field: &[Vector], element: usize, offset: isize| {
            let place = element / stride % n;
            let other = place.checked_add_signed(offset).filter(|&other| other < n)?;
            Some(field[element - place * stride + other * stride])
        };
        // An element's gradient is blurred more across its direction than along it, which would
        // turn thin plates towards the grid's axes. This blur along it makes up the difference.
        let evened = |element: usize| {
            let mut own = field[element];
            let beside = [-1, 1].map(|by| neighbour(&field, element, by).unwrap_or(own)[axis]);
            own[axis] += (beside[0] + beside[1] - 2.0 * own[axis]) / 12.0;
            own
        };
        field = (0..field.len()).map(evened).collect();
        let blurred = |element: usize| {
            let taps = (-3..).zip(SMOOTHING);
            taps.filter_map(|(by, weight)| Some(neighbour(&field, element, by)? * weight)).sum()
        };
        field = (0..field.len()).map(blurred).collect();
    }
    field
}
