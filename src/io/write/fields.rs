//! The fields that follow from a frame, for the page's view and for exported files alike.

use crate::fem::{Frame, Layout};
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
    pub fn new(layout: &Layout, frame: &Frame) -> Self {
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
pub(crate) fn element_stresses(frame: &Frame) -> impl Iterator<Item = Tensor> {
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
pub(crate) fn element_fractions(layout: &Layout, frame: &Frame) -> Vec<[f32; 3]> {
    let mean = |sites: &[u32; 8], variant: usize| {
        sites.iter().map(|&site| frame.fractions[site as usize][variant]).sum::<f32>() / 8.0
    };
    layout.corners.iter().map(|sites| [0, 1, 2].map(|variant| mean(sites, variant))).collect()
}

/// The fractions at each node, x fastest. Where grains meet, each counts by its elements there,
/// which keeps the volume of each variant.
pub(crate) fn node_fractions(layout: &Layout, frame: &Frame) -> Vec<[f32; 3]> {
    let (n, side) = (layout.elements, layout.elements + 1);
    let mut means = vec![[0.0; 3]; side.pow(3)];
    let mut counts = vec![0.0_f32; side.pow(3)];
    for (element, sites) in layout.corners.iter().enumerate() {
        let [x, y, z] = [element % n, element / n % n, element / (n * n)];
        for (k, &site) in sites.iter().enumerate() {
            let node = x + (k & 1) + side * (y + (k >> 1 & 1) + side * (z + (k >> 2)));
            counts[node] += 1.0;
            for (mean, value) in means[node].iter_mut().zip(frame.fractions[site as usize]) {
                *mean += (value - *mean) / counts[node];
            }
        }
    }
    means
}
