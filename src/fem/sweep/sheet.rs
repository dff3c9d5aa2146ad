//! The SIMD kernel of the sheet: four bilinear elements at a time, each with four Gauss points.
//! `plain::integrate_sheet` has the same steps as on paper.

use super::element::{to_crystal, to_sample};
use super::layer::{Batch, Layer, Places, Tensors, pack};
use super::point::{Branches, PointLaw};
use super::{Fields, Sweep, Wanted, shape};
use crate::fem::lanes::{Lanes, ONE, ZERO, by_component, by_entry, three};
use crate::model::Tensor;

/// Three components at the four corners or Gauss points.
type Quartet = [[Lanes; 4]; 3];

/// Working memory for one batch.
#[derive(Default)]
struct Scratch {
    /// The displacement at the corners; later the forces there.
    vectors: Quartet,
    /// The fractions at the corners, then at the Gauss points; later the driving forces likewise.
    phases: Quartet,
    /// H in the plane, by component, axis and line along that axis.
    derivatives: [[[Lanes; 2]; 2]; 2],
    /// What does work on it, by component, axis and Gauss point.
    flux: [[[Lanes; 4]; 2]; 2],
    /// The elements' unknowns.
    thickness: [Lanes; 3],
    /// Sums over the Gauss points: of d, of the excess traction on the faces, and of P.
    director: [Lanes; 3],
    traction: [Lanes; 3],
    stress: Tensors,
}

pub fn integrate_row(sweep: &Sweep, fields: &Fields, layer: &mut Layer) {
    let macro_gradient = pack([fields.macro_gradient; 4]);
    let face_stress =
        (fields.face_stress != Tensor::zeros()).then(|| pack([fields.face_stress; 4]));
    let Layer { batches, planes, thickness_forces, .. } = layer;
    let displacement = planes.each_ref().map(|plane| &fields.displacement[plane.nodes.clone()]);
    let fractions = planes.each_ref().map(|plane| &fields.fractions[plane.sites.clone()]);
    let scratch = &mut Scratch::default();
    for (batch, thickness_forces) in batches.iter_mut().zip(thickness_forces.as_chunks_mut().0) {
        gather(displacement, &batch.nodes, &mut scratch.vectors);
        gather(fractions, &batch.sites, &mut scratch.phases);
        let entry = |lane: usize| {
            fields.thickness[(batch.elements.start + lane).min(batch.elements.end - 1)]
        };
        scratch.thickness = by_component([entry(0), entry(1), entry(2), entry(3)]);
        for (i, &[x, y, _]) in macro_gradient[..2].iter().enumerate() {
            scratch.derivatives[i] = shape::plane_derivatives(scratch.vectors[i], [x, y]);
        }
        for phase in &mut scratch.phases {
            *phase = shape::plane_interpolate(*phase);
        }

        scratch.respond(&sweep.point_law, batch, face_stress.as_ref(), fields.wanted);

        let volume = batch.weight * Lanes::splat(0.25);
        let mean = &mut batch.mean;
        for i in 0..2 {
            for (axis, [low, high]) in scratch.derivatives[i].into_iter().enumerate() {
                mean.gradient[i][axis] = (low + high) * (volume + volume);
            }
            scratch.vectors[i] = shape::plane_corner_forces(&scratch.flux[i], volume);
        }
        for i in 0..3 {
            mean.gradient[i][2] = scratch.director[i] * volume;
            mean.stress[i] = three(|j| scratch.stress[i][j] * volume);
        }
        *thickness_forces = by_entry(three(|i| scratch.traction[i] * volume));
        scratch.vectors[2] = [ZERO; 4];
        let [below, above] = planes;
        scatter([&mut below.forces, &mut above.forces], &batch.nodes, &scratch.vectors);
        if fields.wanted == Wanted::All {
            for force in &mut scratch.phases {
                let [a, b, c, d] = *force;
                *force = shape::plane_interpolate([a * volume, b * volume, c * volume, d * volume]);
            }
            let forces = [&mut below.driving_forces[..], &mut above.driving_forces[..]];
            scatter(forces, &batch.sites, &scratch.phases);
        }
    }
}

impl Scratch {
    #[inline(always)]
    fn respond(&mut self, law: &PointLaw, batch: &Batch, faces: Option<&Tensors>, wanted: Wanted) {
        use Wanted::{All, Stress};
        const USUAL: Branches = Branches::USUAL;
        let Some(follow) = batch.plane_stress.as_deref() else { return };
        // The usual cases each get a loop without branches, as in the cube.
        match (law.branches, batch.orientation.as_deref(), faces, wanted) {
            (USUAL, None, None, Stress) => self.at_points(law, USUAL, follow, None, None, Stress),
            (USUAL, None, None, All) => self.at_points(law, USUAL, follow, None, None, All),
            (USUAL, Some(g), None, _) => self.at_points(law, USUAL, follow, Some(g), None, All),
            (branches, g, faces, _) => self.at_points(law, branches, follow, g, faces, All),
        }
    }

    #[inline(always)]
    fn at_points(
        &mut self,
        law: &PointLaw,
        branches: Branches,
        [per_fraction, per_strain]: &[Tensors; 2],
        g: Option<&Tensors>,
        face_stress: Option<&Tensors>,
        wanted: Wanted,
    ) {
        (self.director, self.traction, self.stress) = Default::default();
        for point in 0..4 {
            let in_plane =
                |i: usize| [self.derivatives[i][0][point >> 1], self.derivatives[i][1][point & 1]];
            let ([xx, xy], [yx, yy]) = (in_plane(0), in_plane(1));
            let fractions = three(|i| self.phases[i][point]);
            let (swelling, poisson) =
                (to_crystal(per_fraction, fractions), to_crystal(per_strain, [xx, yy, xy + yx]));
            let d = three(|i| self.thickness[i] + swelling[i] - poisson[i]);
            let gradient = [[xx, xy, d[0]], [yx, yy, d[1]], [ZERO, ZERO, d[2]]];

            let turned = g.map_or(gradient, |g| both_ways(&gradient, |v| to_crystal(g, v)));
            let (stress, driving_force) = law.respond(branches, &turned, fractions);
            let stress = g.map_or(stress, |g| both_ways(&stress, |v| to_sample(g, v)));

            let net = match face_stress {
                Some(faces) => less_face_stress(&stress, faces, &gradient, branches.finite),
                None => stress,
            };
            let traction = three(|i| net[i][2]);
            let [on_xx, on_yy, on_shear] = to_sample(per_strain, traction);
            let relief = [[on_xx, on_shear], [on_shear, on_yy]];
            for i in 0..3 {
                self.director[i] += d[i];
                self.traction[i] += traction[i];
                for j in 0..3 {
                    if i < 2 && j < 2 {
                        self.flux[i][j][point] = net[i][j] - relief[i][j];
                        self.stress[i][j] += stress[i][j] - relief[i][j];
                    } else {
                        self.stress[i][j] += stress[i][j];
                    }
                }
            }
            if wanted == Wanted::All {
                let relief = to_sample(per_fraction, traction);
                for i in 0..3 {
                    self.phases[i][point] = driving_force[i] - relief[i];
                }
            }
        }
    }
}

/// Turns both indices of a tensor.
#[inline(always)]
fn both_ways(t: &Tensors, turn: impl Fn([Lanes; 3]) -> [Lanes; 3]) -> Tensors {
    let rows = three(|i| turn(t[i]));
    let columns = three(|j| turn(three(|i| rows[i][j])));
    three(|i| three(|j| columns[j][i]))
}

/// P − σ·cof F, or P − σ at small strain.
#[inline(always)]
fn less_face_stress(p: &Tensors, sigma: &Tensors, h: &Tensors, finite: bool) -> Tensors {
    let f =
        |i: usize, j: usize| if i % 3 == j % 3 { h[i % 3][j % 3] + ONE } else { h[i % 3][j % 3] };
    let cofactor = |i, j| f(i + 1, j + 1) * f(i + 2, j + 2) - f(i + 1, j + 2) * f(i + 2, j + 1);
    let cofactor = three(|i| three(|j| cofactor(i, j)));
    let imposed = if finite { three(|i| to_sample(&cofactor, sigma[i])) } else { *sigma };
    three(|i| three(|j| p[i][j] - imposed[i][j]))
}

#[inline(always)]
fn gather(rows: [&[Lanes]; 2], places: &[Places], [x, y, z]: &mut Quartet) {
    for k in 0..4 {
        [x[k], y[k], z[k]] = places[k].gather(rows[k / 2]);
    }
}

#[inline(always)]
fn scatter(rows: [&mut [Lanes]; 2], places: &[Places], [x, y, z]: &Quartet) {
    for k in 0..4 {
        places[k].scatter(rows[k / 2], [x[k], y[k], z[k]]);
    }
}
