use super::*;
use crate::fem::lanes::{components, entry};
use crate::fem::{Boundary, Grain};
use fastrand::Rng;

/// One step of a cube whose eight sites are all alike.
fn step(
    material: Material,
    c: [f64; 3],
    x: [f64; 3],
    last: [f64; 3],
    seconds: f64,
) -> ([f64; 3], Outcome) {
    let grain = Grain { center: [0.5; 3], orientation: Default::default() };
    let mesh = Mesh::new(2, Boundary::Periodic, &[grain]);
    let law = Law::new(&material, &grain.orientation, Default::default());
    let [fractions, driving_forces, last_change] = &[c, x, last].map(|values| [entry(values); 8]);
    let mut after = [ZERO; 8];
    let sites = Sites { fractions, driving_forces, last_change };
    let outcome = Kinetics::new(&law, &mesh).advance(&sites, seconds, 1.0, &mut after);
    (components(after[5]), outcome)
}

fn random_material(rng: &mut Rng) -> Material {
    let mut threshold = || if rng.bool() { 0.0 } else { 0.01 * rng.f64() };
    Material {
        threshold: threshold(),
        reverse_threshold: threshold(),
        variant_threshold: threshold(),
        variant_mobility: 0.01 * rng.f64(),
        ..Material::default()
    }
}

/// The change that the model's rule gives where no phase runs dry.
fn pairwise_change(material: &Material, x: [f64; 3], seconds: f64) -> [f64; 3] {
    let flow =
        |force: f64, k_in: f64, k_out: f64| (force - k_in).max(0.0) - (-force - k_out).max(0.0);
    let k = material.variant_threshold;
    x.map(|own| {
        let from_alpha = flow(own, material.threshold, material.reverse_threshold);
        let from_variants: f64 = x.iter().map(|other| flow(own - other, k, k)).sum();
        seconds * (material.mobility * from_alpha + material.variant_mobility * from_variants)
    })
}

#[test]
fn steady_motion_follows_the_pairwise_rule_however_long_the_step() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..500 {
        let material = random_material(&mut rng);
        let x = [(); 3].map(|()| 0.02 * (2.0 * rng.f64() - 1.0));
        let seconds = 200.0 * rng.f64();
        let change = pairwise_change(&material, x, seconds);
        let (after, outcome) = step(material, [0.25; 3], x, change, seconds);
        assert!((0..3).all(|i| (after[i] - 0.25 - change[i]).abs() < 2e-6), "{after:?} {change:?}");
        assert!(outcome.departure_squared < 1e-11);
    }
}

#[test]
fn fractions_stay_in_their_simplex_and_dissipate() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let weights = [(); 4].map(|()| if rng.bool() { rng.f64() } else { 0.0 });
        let c = [0, 1, 2].map(|i| weights[i] / weights.iter().sum::<f64>().max(1e-9));
        let size = 10_f64.powf(-5.0 * rng.f64());
        let [x, last] = [size, 0.1].map(|size| [(); 3].map(|()| size * (2.0 * rng.f64() - 1.0)));
        let seconds = 10_f64.powf(16.0 * rng.f64());
        let (after, outcome) = step(random_material(&mut rng), c, x, last, seconds);
        assert!(
            after.iter().all(|c| *c >= 0.0) && after.iter().sum::<f64>() <= 1.0 + 2e-7,
            "{after:?}"
        );
        assert!(outcome.dissipation >= 0.0 && outcome.dissipation.is_finite());
    }
}

#[test]
fn an_absent_phase_gives_nothing_but_passes_on_what_it_gets() {
    let (material, seconds) = (Material::default(), 200.0);
    let reach = material.mobility * seconds;
    // Variant 2 gets 0.001 from α and owes variant 1 more than that; variant 3 gets nothing.
    let change = [reach * (0.01 + 0.001), 0.0, 0.0];
    let (after, _) = step(material, [0.1, 0.0, 0.0], [0.01, 0.001, -0.02], change, seconds);
    assert!((after[0] - 0.1 - change[0]).abs() < 1e-6 && after[1] < 1e-7 && after[2] == 0.0);
}

#[test]
fn a_step_far_past_forward_eulers_limit_settles_instead_of_ringing_up() {
    // A clamped point: X falls with the local stiffness, and is zero at `rest`.
    let material = Material::default();
    let law = Law::new(&material, &Default::default(), Default::default());
    let stress = |c: [f64; 3]| law.crystal.omega[0].stress(&law.crystal.transformation_strain(&c));
    let rest = [0.3, 0.25, 0.2];
    for reach in [3.0, 30.0, 300.0] {
        let (mut c, mut last) = ([0.25, 0.27, 0.22], [0.0; 3]);
        for _ in 0..1500 {
            let offset = [0, 1, 2].map(|i| c[i] - rest[i]);
            let softening = 2.0 * material.interaction * offset.iter().sum::<f64>();
            let x = law.crystal.strains.map(|strain| softening - stress(offset).dot(&strain));
            let (after, _) = step(material, c, x, last, reach / material.mobility);
            (c, last) = (after, [0, 1, 2].map(|i| after[i] - c[i]));
        }
        assert!((0..3).all(|i| (c[i] - rest[i]).abs() < 1e-4), "{reach}: {c:?}");
    }
}
