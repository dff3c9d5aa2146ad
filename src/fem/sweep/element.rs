//! The SIMD element kernel: four elements at a time, each in its own crystal axes.

use super::layer::{Layer, Places, Tensors, pack};
use super::point::{Branches, PointLaw};
use super::{Fields, Sweep, Wanted, shape};
use crate::fem::lanes::{Lanes, three};

/// Three components at the eight corners, Gauss points or modes.
type Octet = [[Lanes; 8]; 3];

/// The modes that hold the mean gradient along x, y and z.
const MEAN_MODES: [usize; 3] = [1, 2, 4];

/// Working memory for one batch, written in place: in WebAssembly, clearing or copying an array of this size
/// is a call out of the module.
#[derive(Default)]
struct Scratch {
    /// The displacement at the corners, then its gradient's modes; later those of the stress, then
    /// the forces at the corners.
    vectors: Octet,
    /// The fractions at the corners, then at the Gauss points; later the driving forces likewise.
    phases: Octet,
    /// By component, axis and line along that axis.
    derivatives: [[[Lanes; 4]; 3]; 3],
    /// By component, axis and Gauss point.
    stress: [Octet; 3],
}

pub fn integrate_layer(sweep: &Sweep, fields: &Fields, layer: &mut Layer) {
    let macro_gradient = pack([fields.macro_gradient; 4]);
    let Layer { batches, planes, .. } = layer;
    let displacement = planes.each_ref().map(|plane| &fields.displacement[plane.nodes.clone()]);
    let fractions = planes.each_ref().map(|plane| &fields.fractions[plane.sites.clone()]);
    let scratch = &mut Scratch::default();
    for batch in batches {
        gather(displacement, |corner| &batch.nodes[corner % 4], &mut scratch.vectors);
        gather(fractions, |corner| &batch.sites[corner], &mut scratch.phases);
        for (i, modes) in scratch.vectors.iter_mut().enumerate() {
            *modes = shape::gradient_modes(*modes);
            for (axis, mode) in MEAN_MODES.into_iter().enumerate() {
                modes[mode] += macro_gradient[i][axis];
                batch.mean.gradient[i][axis] = modes[mode] * batch.weight;
            }
        }

        scratch.respond(&sweep.point_law, batch.orientation.as_deref(), fields.wanted);

        let volume = batch.weight * Lanes::splat(0.125);
        for (i, modes) in scratch.vectors.iter_mut().enumerate() {
            batch.mean.stress[i] = three(|axis| modes[MEAN_MODES[axis]] * volume);
            *modes = shape::corner_forces(*modes, volume);
        }
        let [below, above] = planes;
        let forces = [&mut below.forces[..], &mut above.forces[..]];
        scatter(forces, |corner| &batch.nodes[corner % 4], &scratch.vectors);
        if fields.wanted == Wanted::All {
            for force in &mut scratch.phases {
                *force = shape::integrate(*force, volume);
            }
            let forces = [&mut below.driving_forces[..], &mut above.driving_forces[..]];
            scatter(forces, |corner| &batch.sites[corner], &scratch.phases);
        }
    }
}

impl Scratch {
    /// From the modes of the displacement gradient to those of the stress, and from the corners'
    /// fractions to the driving forces at the Gauss points.
    #[inline(always)]
    fn respond(&mut self, law: &PointLaw, orientation: Option<&Tensors>, wanted: Wanted) {
        // g·H·gᵀ: the first index is turned once for all points, the second at each.
        if let Some(g) = orientation {
            turn_modes(&mut self.vectors, |vector| to_crystal(g, vector));
        }
        for i in 0..3 {
            self.derivatives[i] = shape::derivatives(&self.vectors[i]);
        }
        let branches = match orientation {
            None => law.branches_for(self.phases.as_flattened()),
            Some(_) => law.branches,
        };
        if branches != Branches::USUAL_ALPHA {
            for phase in &mut self.phases {
                *phase = shape::interpolate(*phase);
            }
        }
        // The usual cases each get a loop without branches, which would spill every register.
        use Wanted::{All, Stress};
        const USUAL: Branches = Branches::USUAL;
        const ALPHA: Branches = Branches::USUAL_ALPHA;
        match (branches, orientation, wanted) {
            (ALPHA, None, Stress) => apart(|| self.at_points(law, ALPHA, None, Stress)),
            (ALPHA, None, All) => apart(|| self.at_points(law, ALPHA, None, All)),
            (USUAL, None, Stress) => apart(|| self.at_points(law, USUAL, None, Stress)),
            (USUAL, None, All) => apart(|| self.at_points(law, USUAL, None, All)),
            (USUAL, Some(g), Stress) => apart(|| self.at_points(law, USUAL, Some(g), Stress)),
            (USUAL, Some(g), All) => apart(|| self.at_points(law, USUAL, Some(g), All)),
            (_, g, _) => {
                apart(|| self.at_points(law, Branches { pure_alpha: false, ..branches }, g, All))
            }
        }
        for (modes, stress) in self.vectors.iter_mut().zip(&self.stress) {
            *modes = shape::flux_modes(stress);
        }
        if let Some(g) = orientation {
            turn_modes(&mut self.vectors, |vector| to_sample(g, vector));
        }
    }

    #[inline(always)]
    fn at_points(
        &mut self,
        law: &PointLaw,
        branches: Branches,
        g: Option<&Tensors>,
        wanted: Wanted,
    ) {
        for point in 0..8 {
            let line = shape::across(point);
            let mut gradient = three(|i| three(|axis| self.derivatives[i][axis][line[axis]]));
            if let Some(g) = g {
                gradient = three(|i| to_crystal(g, gradient[i]));
            }
            let fractions = three(|i| self.phases[i][point]);
            let (mut stress, driving_force) = law.respond(branches, &gradient, fractions);
            if let Some(g) = g {
                stress = three(|i| to_sample(g, stress[i]));
            }
            for (i, row) in stress.into_iter().enumerate() {
                let [x, y, z] = &mut self.stress[i];
                [x[point], y[point], z[point]] = row;
                if wanted == Wanted::All {
                    self.phases[i][point] = driving_force[i];
                }
            }
        }
    }
}

/// Keeps `work` a function of its own. A browser optimises only the functions that run, and a
/// small one far sooner.
#[inline(never)]
fn apart(work: impl FnOnce()) {
    work();
}

/// g·v
#[inline(always)]
pub fn to_crystal(g: &Tensors, v: [Lanes; 3]) -> [Lanes; 3] {
    three(|i| g[i][0] * v[0] + g[i][1] * v[1] + g[i][2] * v[2])
}

/// gᵀ·v
#[inline(always)]
pub fn to_sample(g: &Tensors, v: [Lanes; 3]) -> [Lanes; 3] {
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
fn gather<'b>(planes: [&[Lanes]; 2], places: impl Fn(usize) -> &'b Places, [x, y, z]: &mut Octet) {
    for (level, plane) in planes.into_iter().enumerate() {
        for k in 4 * level..4 * level + 4 {
            [x[k], y[k], z[k]] = places(k).gather(plane);
        }
    }
}

#[inline(always)]
fn scatter<'b>(planes: [&mut [Lanes]; 2], places: impl Fn(usize) -> &'b Places, [x, y, z]: &Octet) {
    for (level, plane) in planes.into_iter().enumerate() {
        for k in 4 * level..4 * level + 4 {
            places(k).scatter(plane, [x[k], y[k], z[k]]);
        }
    }
}
