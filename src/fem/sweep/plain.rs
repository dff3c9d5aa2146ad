//! The element kernel as it is written on paper, in f64 and in sample axes.

use super::layer::{Layer, pack};
use super::{Fields, Mean, Sweep};
use crate::fem::lanes::{components, entry};
use crate::fem::mesh::Mesh;
use crate::model::Law;
use nalgebra::Vector3;

type Corners = [Vector3<f64>; 8];

pub fn integrate_layer(sweep: &Sweep, mesh: &Mesh, fields: &Fields, layer: &mut Layer) {
    let shapes = std::array::from_fn(shape_functions);
    for batch in &mut layer.batches {
        let mut means = [Mean::default(); 4];
        for (element, mean) in batch.elements.clone().zip(&mut means) {
            let nodes = mesh.corner_nodes(element);
            let sites = mesh.layout.corners[element].map(|site| site as usize);
            let law = &sweep.laws[usize::from(mesh.layout.grains[element])];
            let (forces, driving_forces);
            (forces, driving_forces, *mean) = integrate(law, &shapes, fields, nodes, sites);
            for k in 0..8 {
                let plane = &mut layer.planes[k / 4];
                plane.forces[nodes[k] - plane.nodes.start] += entry(forces[k].into());
                plane.driving_forces[sites[k] - plane.sites.start] +=
                    entry(driving_forces[k].into());
            }
        }
        batch.mean.gradient = pack(means.map(|mean| mean.gradient));
        batch.mean.stress = pack(means.map(|mean| mean.stress));
    }
}

/// N and ∇N of each corner at a Gauss point of the unit cube.
fn shape_functions(point: usize) -> [(f64, Vector3<f64>); 8] {
    let sign = |index: usize, axis: usize| if index >> axis & 1 == 1 { 1.0 } else { -1.0 };
    std::array::from_fn(|corner| {
        let n = Vector3::from_fn(|axis, _| {
            0.5 * (1.0 + sign(corner, axis) * sign(point, axis) / 3_f64.sqrt())
        });
        let value = n.product();
        (value, Vector3::from_fn(|axis, _| sign(corner, axis) * value / n[axis]))
    })
}

/// ∫P·∇N dV, ∫N·Xᵢ dV and the mean of one element.
fn integrate(
    law: &Law,
    shapes: &[[(f64, Vector3<f64>); 8]; 8],
    fields: &Fields,
    nodes: [usize; 8],
    sites: [usize; 8],
) -> (Corners, Corners, Mean) {
    const VOLUME: f64 = 0.125;
    let displacements = nodes.map(|node| Vector3::from(components(fields.displacement[node])));
    let fractions = sites.map(|site| Vector3::from(components(fields.fractions[site])));
    let (mut forces, mut driving_forces, mut mean) = <(Corners, Corners, Mean)>::default();
    for shape in shapes {
        let (mut gradient, mut c) = (fields.macro_gradient, Vector3::zeros());
        for (k, (n, grad_n)) in shape.iter().enumerate() {
            gradient += displacements[k] * grad_n.transpose();
            c += fractions[k] * *n;
        }
        let response = law.respond(&gradient, &c.into());
        for (k, (n, grad_n)) in shape.iter().enumerate() {
            forces[k] += response.stress_piola * grad_n * VOLUME;
            driving_forces[k] += Vector3::from(response.driving_force) * (n * VOLUME);
        }
        mean.gradient += gradient * VOLUME;
        mean.stress += response.stress_piola * VOLUME;
    }
    (forces, driving_forces, mean)
}
