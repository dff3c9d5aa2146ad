//! The fields that follow from a frame, for the page's view and for exported files alike.

use crate::fem::{FieldFrame, MeshLayout};
use crate::model::{Tensor, tensor};

/// A variant is dominant where it leads both others by this much of the volume.
const LEAD: f32 = 0.01;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DerivedFields {
    /// The fraction of ω at each site.
    pub c: Vec<f32>,
    /// For each element, 1 to 3; or 0 where no variant leads, as in α or an even mixture.
    pub dominant_variant: Vec<u8>,
    /// Of each element's mean stress, in GPa.
    pub pressure: Vec<f32>,
    /// Of each element's mean stress, in GPa.
    pub von_mises: Vec<f32>,
}

impl DerivedFields {
    pub fn new(layout: &MeshLayout, frame: &FieldFrame) -> Self {
        let stresses = || element_stresses(frame);
        Self {
            c: frame.fractions.iter().map(total).collect(),
            dominant_variant: element_fractions(layout, frame).iter().map(dominant).collect(),
            pressure: stresses().map(|stress| tensor::pressure(&stress) as f32).collect(),
            von_mises: stresses().map(|stress| tensor::von_mises(&stress) as f32).collect(),
        }
    }
}

/// The mean Cauchy stress of each element.
pub(crate) fn element_stresses(frame: &FieldFrame) -> impl Iterator<Item = Tensor> {
    frame.stress.iter().map(|&[xx, yy, zz, xy, yz, xz]| {
        tensor::from_voigt([xx, yy, zz, yz, xz, xy].map(f64::from))
    })
}

/// The fraction of ω, which rounding must not lift above 1.
pub(crate) fn total(fractions: &[f32; 3]) -> f32 {
    fractions.iter().sum::<f32>().min(1.0)
}

fn dominant(&[a, b, c]: &[f32; 3]) -> u8 {
    let leads = [a - b.max(c), b - a.max(c), c - a.max(b)];
    leads.iter().position(|&lead| lead > LEAD).map_or(0, |index| index as u8 + 1)
}

/// The mean fractions of each element.
pub(crate) fn element_fractions(layout: &MeshLayout, frame: &FieldFrame) -> Vec<[f32; 3]> {
    let mean = |sites: &[u32; 8], variant: usize| {
        sites.iter().map(|&site| frame.fractions[site as usize][variant]).sum::<f32>() / 8.0
    };
    layout.corners.iter().map(|sites| [0, 1, 2].map(|variant| mean(sites, variant))).collect()
}

/// The fractions at each node, x fastest.
pub(crate) fn node_fractions(layout: &MeshLayout, frame: &FieldFrame) -> Vec<[f32; 3]> {
    node_means(layout, &frame.fractions, None)
}

/// Values at the sites, averaged to the nodes of the whole grid, x fastest. Where grains meet, each counts
/// by its elements there, which keeps the integral. With a `grain`, only that one counts, and
/// nodes outside it get zero.
pub(crate) fn node_means<const N: usize>(
    layout: &MeshLayout,
    at_sites: &[[f32; N]],
    grain: Option<u16>,
) -> Vec<[f32; N]> {
    let (n, side) = (layout.elements, layout.elements + 1);
    let mut means = RunningMeans::new(layout.divisions().map(|count| count + 1).iter().product());
    for (element, (sites, &owner)) in layout.corners.iter().zip(&layout.grains).enumerate() {
        if grain.is_some_and(|grain| grain != owner) {
            continue;
        }
        let [x, y, z] = [element % n, element / n % n, element / (n * n)];
        for (k, &site) in sites.iter().enumerate() {
            let node = x + (k & 1) + side * (y + (k >> 1 & 1) + side * (z + (k >> 2)));
            means.add(node, at_sites[site as usize]);
        }
    }
    means.means
}

/// Values of the elements, averaged to the sites, and so never across a grain boundary.
#[cfg(web)]
pub(crate) fn site_means(layout: &MeshLayout, of_elements: &[f32]) -> Vec<f32> {
    let last_site = layout.corners.as_flattened().iter().max();
    let mut means = RunningMeans::new(last_site.map_or(0, |&site| site as usize + 1));
    for (sites, &value) in layout.corners.iter().zip(of_elements) {
        sites.iter().for_each(|&site| means.add(site as usize, [value]));
    }
    means.means.into_flattened()
}

/// The sign that a component of [`FieldFrame::stress`] takes in each mirror image of the cube. Bit a of
/// an image's index says that it is reflected across axis a, which gives σ′ = R·σ·Rᵀ.
#[cfg(web)]
pub(crate) fn mirror_signs(component: usize) -> Option<[i8; 8]> {
    let (i, j) = *[(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (0, 2)].get(component)?;
    Some(std::array::from_fn(|image| if (image >> i ^ image >> j) & 1 == 1 { -1 } else { 1 }))
}

struct RunningMeans<const N: usize> {
    means: Vec<[f32; N]>,
    counts: Vec<f32>,
}

impl<const N: usize> RunningMeans<N> {
    fn new(length: usize) -> Self {
        Self { means: vec![[0.0; N]; length], counts: vec![0.0; length] }
    }

    fn add(&mut self, index: usize, values: [f32; N]) {
        self.counts[index] += 1.0;
        for (mean, value) in self.means[index].iter_mut().zip(values) {
            *mean += (value - *mean) / self.counts[index];
        }
    }
}
