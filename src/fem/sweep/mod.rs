//! One pass over the elements, which gives nodal forces, driving forces and averages together.

mod assumptions;
mod element;
mod layer;
mod plain;
mod plane_stress;
mod point;
mod shape;
mod sheet;
#[cfg(test)]
mod tests;

use super::lanes::Lanes;
use super::mesh::Mesh;
use super::{Setup, parallel};
use crate::model::{Law, Shape, Tensor};
use layer::{Layer, Plane};
use plane_stress::PlaneStress;
use point::PointLaw;
use std::ops::Range;

/// The arithmetic of [`Kernel::SIMD`] for the default model and an unrotated crystal, counted from
/// its source. A sweep has 225 at each Gauss point and 765 to and from the corners, of which 43
/// and 192 are for the driving forces, which about every other sweep leaves out.
pub const FLOPS_PER_ELEMENT: u32 = 8 * 225 + 765 - (8 * 43 + 192) / 2;

/// Which element kernel a simulation uses.
#[derive(Clone, Copy)]
pub struct Kernel(fn(&Sweep, &Mesh, &Fields, &mut Layer));

impl Kernel {
    /// f32, four elements at a time.
    pub const SIMD: Self = Self(integrate_layer);
    /// f64, written as on paper. The SIMD kernel is tested and timed against it.
    pub const PLAIN: Self = Self(plain::integrate_layer);
}

fn integrate_layer(sweep: &Sweep, mesh: &Mesh, fields: &Fields, layer: &mut Layer) {
    match mesh.shape {
        Shape::Cube => element::integrate_layer(sweep, fields, layer),
        Shape::Sheet => sheet::integrate_row(sweep, fields, layer),
    }
}

/// Driving forces are a quarter of a sweep, and only the last sweep of a solve needs them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Stress,
    All,
}

/// The state that a sweep evaluates.
pub struct Fields<'f> {
    /// F_macro − I
    pub macro_gradient: Tensor,
    /// At the nodes.
    pub displacement: &'f [Lanes],
    /// The unknown of [`plane_stress`], in each element of a sheet.
    pub thickness: &'f [Lanes],
    /// The Cauchy stress whose traction the free faces carry.
    pub face_stress: Tensor,
    /// At the sites.
    pub fractions: &'f [Lanes],
    pub wanted: Wanted,
}

/// The displacement gradient and the first Piola–Kirchhoff stress, averaged over some elements.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mean {
    pub gradient: Tensor,
    pub stress: Tensor,
}

pub struct Sweep {
    kernel: Kernel,
    point_law: PointLaw,
    /// One a grain.
    pub laws: Vec<Law>,
    layers: Vec<Layer>,
}

impl Sweep {
    pub fn new(setup: &Setup, mesh: &Mesh, kernel: Kernel) -> Self {
        let law = |orientation| Law::new(&setup.material, orientation, setup.model);
        let laws: Vec<_> = setup.grains.iter().map(|grain| law(&grain.orientation)).collect();
        let plane_stress = match mesh.shape {
            Shape::Cube => Vec::new(),
            Shape::Sheet => laws.iter().map(|law| PlaneStress::of(&law.crystal)).collect(),
        };
        let layer = |z| Layer::new(mesh, &setup.grains, &plane_stress, z);
        Self {
            kernel,
            point_law: PointLaw::new(&Law::new(&setup.material, &Default::default(), setup.model)),
            layers: (0..setup.elements).map(layer).collect(),
            laws,
        }
    }

    /// Writes the internal forces at the nodes, and after them those on a sheet's thickness. Returns
    /// the mean over all elements.
    pub fn run(&mut self, mesh: &Mesh, fields: &Fields, forces: &mut [Lanes]) -> Mean {
        let mut layers = std::mem::take(&mut self.layers);
        parallel::for_each(&mut layers, mesh.node_count(), |_, layer| {
            layer.clear(fields.wanted);
            (self.kernel.0)(self, mesh, fields, layer);
            layer.add_up_means();
        });
        self.layers = layers;

        let (forces, on_thickness) = forces.split_at_mut(mesh.node_count());
        for (row, layer) in on_thickness.chunks_mut(mesh.divisions[0]).zip(&self.layers) {
            row.copy_from_slice(&layer.thickness_forces[..row.len()]);
        }
        self.assemble(forces, |plane| (&plane.nodes, &plane.forces), |_, _| {});
        let mut mean = Mean::default();
        let share = 1.0 / mesh.element_count() as f64;
        for layer in &self.layers {
            mean.gradient += layer.sum.gradient * share;
            mean.stress += layer.sum.stress * share;
        }
        mean
    }

    /// Writes Xᵢ at the sites, brought there with the lumped mass. The last sweep must have been
    /// for [`Wanted::All`].
    pub fn driving_forces(&self, mesh: &Mesh, at_sites: &mut [Lanes]) {
        let per_mass = |first: usize, forces: &mut [Lanes]| {
            for (force, &mass) in forces.iter_mut().zip(&mesh.masses[first..]) {
                *force /= Lanes::splat(mass);
            }
        };
        let at_sites = &mut at_sites[..mesh.sites.len()];
        self.assemble(at_sites, |plane| (&plane.sites, &plane.driving_forces), per_mass);
    }

    /// Adds up the layers' `part` of a field, and then calls `finish(first, entries)` on each plane.
    fn assemble(
        &self,
        field: &mut [Lanes],
        part: impl Fn(&Plane) -> (&Range<usize>, &[Lanes]) + Sync,
        finish: impl Fn(usize, &mut [Lanes]) + Sync,
    ) {
        let (size, count) = (field.len(), self.layers.len());
        let top = &self.layers[count - 1].planes[1];
        let is_periodic = part(top).0.start == 0;
        // Each plane of the field, with what the layers above and below it give.
        let (mut rest, mut planes) = (field, Vec::with_capacity(count + 1));
        for z in 0..count + usize::from(!is_periodic) {
            let above = self.layers.get(z).map(|layer| &layer.planes[0]);
            let below = z.checked_sub(1).map(|z| &self.layers[z].planes[1]);
            let mut givers =
                above.into_iter().chain(below.or(is_periodic.then_some(top))).map(&part);
            let Some((range, first)) = givers.next() else { break };
            let entries;
            (entries, rest) = rest.split_at_mut(range.len());
            planes.push((range.start, entries, first, givers.next()));
        }
        parallel::for_each(&mut planes, size, |_, (start, entries, first, second)| {
            match second {
                Some((_, second)) => {
                    let parts = first.iter().zip(*second);
                    entries.iter_mut().zip(parts).for_each(|(sum, (&a, &b))| *sum = a + b);
                }
                None => entries.copy_from_slice(first),
            }
            finish(*start, entries);
        });
    }

    /// Visits each element with its mean in the last sweep.
    pub fn for_each_element(&self, mut visit: impl FnMut(usize, Mean)) {
        for batch in self.layers.iter().flat_map(|layer| &layer.batches) {
            for (lane, element) in batch.elements.clone().enumerate() {
                visit(element, batch.mean.lane(lane));
            }
        }
    }
}
