use super::*;
use crate::fem::Grain;
use crate::fem::boundary::Faces;
use crate::fem::lanes::components;
use crate::model::{Material, Shape};

/// ∫C_ijij·∂ⱼN·∂ⱼuᵢ dV for each component i, element by element.
fn laplacian_forces(mesh: &Mesh, reference: &Stiffness, u: &[Lanes]) -> Vec<[f64; 3]> {
    let mut forces = vec![[0.0; 3]; u.len()];
    for element in 0..mesh.element_count() {
        let nodes = mesh.corner_nodes(element);
        for (a, b, i, j) in (0..8 * 8 * 9).map(|k| (k % 8, k / 8 % 8, k / 64 % 3, k / 192)) {
            let along = |axis: usize| match (axis == j, (a ^ b) >> axis & 1) {
                (true, 0) => 1.0,
                (true, _) => -1.0,
                (false, 0) => 1.0 / 3.0,
                (false, _) => 1.0 / 6.0,
            };
            let weight = modulus(reference, i, j) * along(0) * along(1) * along(2);
            forces[nodes[a]][i] += weight * components(u[nodes[b]])[i];
        }
    }
    forces
}

#[test]
fn it_inverts_each_components_laplacian_with_any_faces_and_either_transform() {
    let reference = Material::default().alpha.stiffness();
    let grain = Grain { center: [0.5; 3], orientation: Default::default() };
    let mut rng = fastrand::Rng::with_seed(1);
    let cubes = [2, 5, 12].map(|n| (Shape::Cube, n));
    for (shape, n) in cubes.into_iter().chain([3, 16, 17, 18, 96].map(|n| (Shape::Sheet, n))) {
        for bits in 0..16 {
            let faces = Faces { free: three(|axis| bits >> axis & 1 == 1), mirrored: bits >= 8 };
            let mesh = Mesh::new(shape, n, faces, &[grain]);
            if mesh.ends == [Ends::Periodic; 3] {
                continue;
            }
            let preconditioner = Preconditioner::new(&mesh, &reference);
            let is_pinned = |node: usize, i: usize| {
                let at = mesh.position(node)[i];
                i >= shape.dimensions()
                    || faces.mirrored && (at == 0.0 || (at == 1.0 && !faces.free[i]))
            };
            let random = |node| entry(three(|i| if is_pinned(node, i) { 0.0 } else { rng.f64() }));
            let u: Vec<_> = (0..mesh.node_count()).map(random).collect();
            let mut found: Vec<_> =
                laplacian_forces(&mesh, &reference, &u).into_iter().map(entry).collect();
            preconditioner.apply(&mut found);

            // The two may differ by a translation.
            let shift = components(found[0] - u[0]);
            for (node, i) in (0..u.len()).flat_map(|node| [0, 1, 2].map(|i| (node, i))) {
                let error = components(found[node] - u[node])[i] - shift[i];
                // A pinned line takes up the rounding of the line that it is paired with.
                let allowed = if is_pinned(node, i) { 1e-7 } else { 1e-4 };
                assert!(error.abs() <= allowed, "{error} in {shape:?} {n} {faces:?}");
            }
        }
    }
}
