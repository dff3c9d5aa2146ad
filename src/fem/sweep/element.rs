//! The SIMD element kernel: four elements at a time, each in its own crystal axes.

use super::layer::{Batch, Layer, Plane, Tensors, pack};
use super::point::PointLaw;
use super::{Fields, Sweep, shape};
use crate::fem::lanes::{Lanes, ZERO, by_component, by_entry, three};
use crate::fem::mesh::Mesh;

/// Three components at the eight corners, Gauss points or modes.
type Octet = [[Lanes; 8]; 3];

/// The modes that hold the mean gradient along x, y and z.
const MEAN_MODES: [usize; 3] = [1, 2, 4];

pub fn integrate_layer(sweep: &Sweep, _: &Mesh, fields: &Fields, layer: &mut Layer) {
    let macro_gradient = pack([fields.macro_gradient; 4]);
    let Layer { batches, planes, .. } = layer;
    let displacement = planes.each_ref().map(|plane| &fields.displacement[plane.nodes.clone()]);
    let fractions = planes.each_ref().map(|plane| &fields.fractions[plane.sites.clone()]);
    for batch in batches {
        let mut modes = gather(displacement, |corner| batch.nodes[corner % 4]);
        for (i, modes) in modes.iter_mut().enumerate() {
            *modes = shape::gradient_modes(*modes);
            for (axis, mode) in MEAN_MODES.into_iter().enumerate() {
                modes[mode] += macro_gradient[i][axis];
                batch.mean.gradient[i][axis] = modes[mode] * batch.weight;
            }
        }
        let mut phases = gather(fractions, |corner| batch.sites[corner]);
        phases.iter_mut().for_each(|fraction| *fraction = shape::interpolate(*fraction));

        respond(&sweep.point_law, batch.orientation.as_deref(), &mut modes, &mut phases);

        let volume = batch.weight * Lanes::splat(0.125);
        for (i, modes) in modes.iter_mut().enumerate() {
            batch.mean.stress[i] = three(|axis| modes[MEAN_MODES[axis]] * volume);
            *modes = shape::corner_forces(*modes, volume);
        }
        phases.iter_mut().for_each(|force| *force = shape::interpolate(*force));
        scatter(planes, batch, &modes, &phases, volume);
    }
}

/// Replaces the modes of the displacement gradient by those of the stress, and the fractions at
/// the Gauss points by the driving forces there.
#[inline(always)]
fn respond(law: &PointLaw, orientation: Option<&Tensors>, modes: &mut Octet, phases: &mut Octet) {
    // g·H·gᵀ: the first index is turned once for all points, the second at each.
    if let Some(g) = orientation {
        turn_modes(modes, |vector| to_crystal(g, vector));
    }
    let derivatives = three(|i| shape::derivatives(&modes[i]));
    let mut flux = [[[ZERO; 4]; 3]; 3];
    for (point, line) in (0..8).map(|point| (point, shape::across(point))) {
        let mut gradient = three(|i| three(|axis| derivatives[i][axis][line[axis]]));
        if let Some(g) = orientation {
            gradient = three(|i| to_crystal(g, gradient[i]));
        }
        let (mut stress, driving_force) = law.respond(&gradient, three(|i| phases[i][point]));
        if let Some(g) = orientation {
            stress = three(|i| to_sample(g, stress[i]));
        }
        for i in 0..3 {
            phases[i][point] = driving_force[i];
            for axis in 0..3 {
                flux[i][axis][line[axis]] += stress[i][axis];
            }
        }
    }
    for (modes, flux) in modes.iter_mut().zip(&flux) {
        *modes = shape::flux_modes(flux);
    }
    if let Some(g) = orientation {
        turn_modes(modes, |vector| to_sample(g, vector));
    }
}

#[inline(always)]
fn to_crystal(g: &Tensors, v: [Lanes; 3]) -> [Lanes; 3] {
    three(|i| g[i][0] * v[0] + g[i][1] * v[1] + g[i][2] * v[2])
}

#[inline(always)]
fn to_sample(g: &Tensors, v: [Lanes; 3]) -> [Lanes; 3] {
    three(|i| g[0][i] * v[0] + g[1][i] * v[1] + g[2][i] * v[2])
}

#[inline(always)]
fn turn_modes([x, y, z]: &mut Octet, turn: impl Fn([Lanes; 3]) -> [Lanes; 3]) {
    // Mode 0 is a translation, which has no gradient.
    for k in 1..8 {
        [x[k], y[k], z[k]] = turn([x[k], y[k], z[k]]);
    }
}

#[inline(always)]
fn gather(planes: [&[Lanes]; 2], places: impl Fn(usize) -> [u16; 4]) -> Octet {
    let [mut x, mut y, mut z] = [[ZERO; 8]; 3];
    for k in 0..8 {
        let (plane, places) = (planes[k / 4], places(k));
        let entry = |lane: usize| plane[usize::from(places[lane])];
        [x[k], y[k], z[k]] = by_component([entry(0), entry(1), entry(2), entry(3)]);
    }
    [x, y, z]
}

#[inline(always)]
fn scatter(planes: &mut [Plane; 2], batch: &Batch, forces: &Octet, driving: &Octet, volume: Lanes) {
    let add = |field: &mut [Lanes], places: [u16; 4], values: [Lanes; 3]| {
        for (place, entry) in places.into_iter().zip(by_entry(values)) {
            field[usize::from(place)] += entry;
        }
    };
    for (level, plane) in planes.iter_mut().enumerate() {
        for corner in 0..4 {
            let k = 4 * level + corner;
            add(&mut plane.forces, batch.nodes[corner], three(|i| forces[i][k]));
            add(&mut plane.driving_forces, batch.sites[k], three(|i| driving[i][k] * volume));
        }
    }
}
