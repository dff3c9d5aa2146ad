//! The element kernel as it is written on paper, in f64 and in sample axes.

use super::layer::{Layer, pack};
use super::{Fields, Mean, PlaneStress, Sweep};
use crate::fem::lanes::{components, entry};
use crate::fem::mesh::Mesh;
use crate::model::{Law, Shape, StrainMeasure, Tensor, tensor};
use nalgebra::Vector3;

type Corners = [Vector3<f64>; 8];

/// N and ∇N of each corner at one Gauss point.
type ShapeFunctions = [(f64, Vector3<f64>); 8];

/// The integrals over one element.
#[derive(Default)]
struct Integrals {
    /// ∫P·∇N dV
    forces: Corners,
    /// ∫N·Xᵢ dV
    driving_forces: Corners,
    /// The mean excess traction on the faces of a sheet.
    traction: Vector3<f64>,
    mean: Mean,
}

/// The state of one Gauss point, and what does work on each part of it.
#[derive(Default)]
struct Point {
    gradient: Tensor,
    stress: Tensor,
    flux: Tensor,
    traction: Vector3<f64>,
    driving_force: Vector3<f64>,
}

pub fn integrate_layer(sweep: &Sweep, mesh: &Mesh, fields: &Fields, layer: &mut Layer) {
    // A sheet's upper corners are its lower ones, so its upper Gauss points repeat the lower ones.
    let shapes: Vec<_> = (0..1 << mesh.shape.dimensions()).map(shape_functions).collect();
    for batch in &mut layer.batches {
        let mut means = [Mean::default(); 4];
        for (element, mean) in batch.elements.clone().zip(&mut means) {
            let nodes = mesh.corner_nodes(element);
            let sites = mesh.layout.corners[element].map(|site| site as usize);
            let law = &sweep.laws[usize::from(mesh.layout.grains[element])];
            let integrals =
                integrate(&shapes, fields, nodes, sites, |gradient, c| match mesh.shape {
                    Shape::Cube => respond_in_cube(law, gradient, c),
                    Shape::Sheet => respond_in_sheet(law, fields, element, gradient, c),
                });
            for k in 0..8 {
                let plane = &mut layer.planes[mesh.plane_of(k)];
                plane.forces[nodes[k] - plane.nodes.start] += entry(integrals.forces[k].into());
                plane.driving_forces[sites[k] - plane.sites.start] +=
                    entry(integrals.driving_forces[k].into());
            }
            if let Some(force) = layer.thickness_forces.get_mut(element % mesh.divisions[0]) {
                *force = entry(integrals.traction.into());
            }
            *mean = integrals.mean;
        }
        batch.mean.gradient = pack(means.map(|mean| mean.gradient));
        batch.mean.stress = pack(means.map(|mean| mean.stress));
    }
}

/// N and ∇N of each corner at a Gauss point of the unit cube.
fn shape_functions(point: usize) -> ShapeFunctions {
    let sign = |index: usize, axis: usize| if index >> axis & 1 == 1 { 1.0 } else { -1.0 };
    std::array::from_fn(|corner| {
        let n = Vector3::from_fn(|axis, _| {
            0.5 * (1.0 + sign(corner, axis) * sign(point, axis) / 3_f64.sqrt())
        });
        let value = n.product();
        (value, Vector3::from_fn(|axis, _| sign(corner, axis) * value / n[axis]))
    })
}

fn integrate(
    shapes: &[ShapeFunctions],
    fields: &Fields,
    nodes: [usize; 8],
    sites: [usize; 8],
    respond: impl Fn(Tensor, Vector3<f64>) -> Point,
) -> Integrals {
    let volume = 1.0 / shapes.len() as f64;
    let displacements = nodes.map(|node| Vector3::from(components(fields.displacement[node])));
    let fractions = sites.map(|site| Vector3::from(components(fields.fractions[site])));
    let mut sums = Integrals::default();
    for shape in shapes {
        let (mut gradient, mut c) = (fields.macro_gradient, Vector3::zeros());
        for (k, (n, grad_n)) in shape.iter().enumerate() {
            gradient += displacements[k] * grad_n.transpose();
            c += fractions[k] * *n;
        }
        let point = respond(gradient, c);
        for (k, (n, grad_n)) in shape.iter().enumerate() {
            sums.forces[k] += point.flux * grad_n * volume;
            sums.driving_forces[k] += point.driving_force * (n * volume);
        }
        sums.traction += point.traction * volume;
        sums.mean.gradient += point.gradient * volume;
        sums.mean.stress += point.stress * volume;
    }
    sums
}

fn respond_in_cube(law: &Law, gradient: Tensor, c: Vector3<f64>) -> Point {
    let response = law.respond(&gradient, &c.into());
    let (stress, driving_force) = (response.stress_piola, response.driving_force.into());
    Point { gradient, stress, flux: stress, driving_force, ..Point::default() }
}

fn respond_in_sheet(
    law: &Law,
    fields: &Fields,
    element: usize,
    h: Tensor,
    c: Vector3<f64>,
) -> Point {
    let PlaneStress { per_fraction, per_strain } = PlaneStress::of(&law.crystal);
    let in_plane = |t: Tensor| Tensor::from_fn(|i, j| if i < 2 && j < 2 { t[(i, j)] } else { 0.0 });
    let strain = Vector3::new(h[(0, 0)], h[(1, 1)], h[(0, 1)] + h[(1, 0)]);
    let thickness = Vector3::from(components(fields.thickness[element]));
    let mut gradient = in_plane(h);
    gradient.set_column(2, &(thickness + per_fraction * c - per_strain * strain));
    let Point { stress, driving_force, .. } = respond_in_cube(law, gradient, c);

    // Taking σ·cof F from P everywhere puts the traction σ·n on the faces and the free edges.
    let net = match law.options.strain {
        StrainMeasure::Finite => {
            stress - fields.face_stress * tensor::cofactor(&(Tensor::identity() + gradient))
        }
        StrainMeasure::Small => stress - fields.face_stress,
    };
    // The traction that is left does work through d, on the strain and on the fractions.
    let traction = net.column(2).into_owned();
    let [xx, yy, xy] = (per_strain.transpose() * traction).into();
    let relief = tensor::from_voigt([xx, yy, 0.0, 0.0, 0.0, xy]);
    Point {
        gradient,
        stress: stress - relief,
        flux: in_plane(net - relief),
        traction,
        driving_force: driving_force - per_fraction.transpose() * traction,
    }
}
