use super::*;
use crate::case::Case;
use crate::fem::lanes::{ZERO, components, entry};
use fastrand::Rng;

fn setup(rng: &mut Rng, shape: &str, grains: u32) -> Setup {
    let mut pick = |choices: &[&'static str]| rng.choice(choices).copied().unwrap();
    let text = format!(
        r#"{{"material": {{"preset": "{}"}}, "orientation": {{"bunge_deg": {}}},
            "loading": {{"preset": "{}"}},
            "model": {{"strain": "{}", "moduli": "{}", "driving_force": "{}"}},
            "simulation": {{"shape": "{shape}", "elements": {}, "from_load": 0, "grains": {}}}}}"#,
        pick(&["zr", "zr-aligned"]),
        pick(&["[0, 0, 0]", "[20, 30, 40]"]),
        pick(&["set1", "set2", "set3", "set5"]),
        pick(&["finite", "finite", "small"]),
        pick(&["mixture", "mixture", "alpha"]),
        pick(&["simplified", "full"]),
        pick(&["2", "3", "4", "5"]),
        if grains > 1 { grains.to_string() } else { "null".into() },
    );
    Case::from_json(&text).unwrap().simulation().unwrap().0
}

fn signed(rng: &mut Rng, size: f64) -> f64 {
    size * (2.0 * rng.f64() - 1.0)
}

struct Output {
    forces: Vec<Lanes>,
    driving_forces: Vec<Lanes>,
    mean: Mean,
    element_stresses: Vec<Tensor>,
}

fn sweep(setup: &Setup, mesh: &Mesh, kernel: Kernel, fields: &Fields) -> Output {
    let mut sweep = Sweep::new(setup, mesh, kernel);
    let mut forces = vec![ZERO; mesh.node_count() + mesh.thickness_count()];
    let mut driving_forces = vec![ZERO; mesh.sites.len()];
    let mut element_stresses = Vec::new();
    let mean = sweep.run(mesh, fields, &mut forces);
    sweep.driving_forces(mesh, &mut driving_forces);
    sweep.for_each_element(|_, mean| element_stresses.push(mean.stress));
    Output { forces, driving_forces, mean, element_stresses }
}

/// NaN if any number is, which `f32::max` would pass over.
fn largest_difference(a: &[Lanes], b: &[Lanes]) -> f32 {
    assert_eq!(a.len(), b.len());
    let gaps = a.iter().zip(b).flat_map(|(&a, &b)| (a - b).to_array().map(f32::abs));
    gaps.max_by(f32::total_cmp).unwrap()
}

#[test]
fn the_simd_kernel_agrees_with_the_plain_one() {
    let mut rng = Rng::with_seed(1);
    for trial in 0..240 {
        let setup = setup(&mut rng, ["cube", "sheet"][trial / 2 % 2], [1, 7][trial % 2]);
        let mesh = Mesh::new(setup.shape, setup.elements, setup.faces(), &setup.grains);
        let mut field = |length, middle: f64, size| -> Vec<Lanes> {
            (0..length).map(|_| entry([(); 3].map(|()| middle + signed(&mut rng, size)))).collect()
        };
        let omega = if trial % 5 == 0 { 0.0 } else { 0.165 };
        let fields = Fields {
            wanted: Wanted::All,
            displacement: &field(mesh.node_count(), 0.0, 0.02),
            // Pure α has a path of its own.
            fractions: &field(mesh.sites.len(), omega, omega),
            thickness: &field(mesh.thickness_count(), 0.0, 0.02),
            macro_gradient: Tensor::from_fn(|_, _| signed(&mut rng, 0.05)),
            face_stress: Tensor::from_fn(|_, _| signed(&mut rng, f64::from(trial % 3 == 0))),
        };
        let [fast, plain] = [Kernel::SIMD, Kernel::PLAIN].map(|k| sweep(&setup, &mesh, k, &fields));

        // Stresses are near 10 GPa and driving forces near 0.3, so these are a few roundings.
        assert!(largest_difference(&fast.forces, &plain.forces) < 1e-5, "{setup:?}");
        assert!(
            largest_difference(&fast.driving_forces, &plain.driving_forces) < 1e-6,
            "{setup:?}"
        );
        let stress_only =
            sweep(&setup, &mesh, Kernel::SIMD, &Fields { wanted: Wanted::Stress, ..fields });
        assert_eq!(stress_only.forces, fast.forces);
        assert!((fast.mean.stress - plain.mean.stress).amax() < 1e-5);
        assert!((fast.mean.gradient - plain.mean.gradient).amax() < 1e-7);
        assert_eq!(fast.element_stresses.len(), mesh.element_count());
        for (fast, plain) in fast.element_stresses.iter().zip(&plain.element_stresses) {
            assert!((fast - plain).amax() < 2e-5);
        }
    }
}

#[test]
fn the_simd_kernel_notices_variants_without_the_symmetry_that_it_assumes() {
    use crate::model::{Crystal, Material, MaterialPreset, Orientation};
    let aligned = Material::preset(MaterialPreset::ZrAligned);
    let crystal = |angles| Crystal::new(&aligned, &Orientation::from_bunge_deg(angles));
    let (upright, tilted) = (crystal([0.0; 3]), crystal([0.0, 10.0, 0.0]));
    assert_eq!(assumptions::broken_assumption(&upright, false), None);
    let [first, second, third] = upright.strains;
    for (broken, hexagonal, words) in [
        (Crystal { strains: tilted.strains, ..upright }, false, "diagonal"),
        (Crystal { strains: [first, third, second], ..upright }, false, "turned"),
        (Crystal { alpha: tilted.alpha, ..upright }, false, "moduli of α"),
        (Crystal { omega: tilted.omega, ..upright }, false, "mirror"),
        (Crystal { omega: [upright.omega[0]; 3], ..upright }, true, "equal moduli"),
    ] {
        assert!(assumptions::broken_assumption(&broken, hexagonal).unwrap().contains(words));
    }
    let law =
        Law { crystal: tilted, ..Law::new(&aligned, &Default::default(), Default::default()) };
    assert!(std::panic::catch_unwind(|| PointLaw::new(&law).branches).is_err());
}

#[test]
fn patch_test_a_linear_displacement_gives_the_uniform_stress_and_no_inner_force() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..30 {
        let setup = Setup { boundary: crate::fem::Boundary::Octant, ..setup(&mut rng, "cube", 1) };
        let mesh = Mesh::new(setup.shape, setup.elements, setup.faces(), &setup.grains);
        let gradient = Tensor::from_fn(|_, _| signed(&mut rng, 0.05));
        let fractions = [(); 3].map(|()| rng.f64() / 3.0);
        let position = |node| nalgebra::Vector3::from(mesh.position(node));
        let displacement = |node| entry((gradient * position(node) * setup.elements as f64).into());
        let fields = Fields {
            wanted: Wanted::All,
            macro_gradient: Tensor::zeros(),
            face_stress: Tensor::zeros(),
            thickness: &[],
            displacement: &(0..mesh.node_count()).map(displacement).collect::<Vec<_>>(),
            fractions: &vec![entry(fractions); mesh.sites.len()],
        };
        let output = sweep(&setup, &mesh, Kernel::SIMD, &fields);

        let law = Law::new(&setup.material, &setup.grains[0].orientation, setup.model);
        let exact = law.respond(&gradient, &fractions);
        assert!(output.element_stresses.iter().all(|p| (p - exact.stress_piola).amax() < 2e-5));
        let exact_forces = vec![entry(exact.driving_force); mesh.sites.len()];
        assert!(largest_difference(&output.driving_forces, &exact_forces) < 1e-6);
        let inner = |&node: &usize| mesh.position(node).iter().all(|x| *x > 0.0 && *x < 1.0);
        for node in (0..mesh.node_count()).filter(inner) {
            assert!(components(output.forces[node]).iter().all(|force| force.abs() < 2e-5));
        }
    }
}

#[test]
fn a_run_whose_kernel_breaks_down_cuts_its_step_then_fails_and_keeps_all_it_has() {
    use crate::fem::{Simulation, Status};
    let breaking = Kernel(|sweep, _, fields, layer| {
        element::integrate_layer(sweep, fields, layer);
        if fields.macro_gradient[(0, 0)] < -0.03 {
            layer.planes[1].forces.fill(Lanes::splat(f32::NAN));
            layer.batches[0].mean.stress[0][0] = Lanes::splat(f32::NAN);
        }
    });
    let breaks_at = 0.5 * (1.0 - 0.97_f64.powi(2));
    for from_load in [0.025, 0.04] {
        let text = format!(r#"{{"simulation": {{"elements": 3, "from_load": {from_load}}}}}"#);
        let mut run =
            Simulation::new(Case::from_json(&text).unwrap().simulation().unwrap().0, breaking);
        while !run.step() {}
        let last = run.history().last().unwrap().state;
        assert_eq!(run.status(), Status::Failed);
        assert!(run.note().unwrap().starts_with(&format!("At load {:.5}", last.load)));
        let gap = if from_load < breaks_at { 1e-6 } else { 1e-3 };
        assert!((breaks_at - gap..=breaks_at).contains(&last.load), "{}", last.load);
        let mean = run.frame().stress.iter().map(|stress| f64::from(stress[0])).sum::<f64>() / 27.0;
        assert!((mean - last.stress[0][0]).abs() < 0.01 && mean < -1.0);
    }
}
