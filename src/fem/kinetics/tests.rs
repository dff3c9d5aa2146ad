use super::*;
use crate::fem::lanes::{components, entry};
use crate::fem::{Faces, Grain};
use crate::model::{ModelOptions, ModuliRule, kinetics};
use fastrand::Rng;

/// With the moduli of α throughout, K is one known matrix.
fn law(material: &Material) -> Law {
    Law::new(
        material,
        &Default::default(),
        ModelOptions { moduli: ModuliRule::Alpha, ..Default::default() },
    )
}

/// One step of a cube whose eight sites are all alike.
fn step(
    material: Material,
    c: [f64; 3],
    x: [f64; 3],
    last: [f64; 3],
    seconds: f64,
) -> ([f64; 3], Outcome) {
    let grain = Grain { center: [0.5; 3], orientation: Default::default() };
    let mesh = Mesh::new(Default::default(), 2, Faces::default(), &[grain]);
    let law = law(&material);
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

/// Each phase is absent half of the time.
fn random_fractions(rng: &mut Rng) -> [f64; 3] {
    let weights = [(); 4].map(|()| if rng.bool() { rng.f64() } else { 0.0 });
    [0, 1, 2].map(|i| weights[i] / weights.iter().sum::<f64>().max(1e-9))
}

fn signed(rng: &mut Rng, size: f64) -> [f64; 3] {
    [(); 3].map(|()| size * (2.0 * rng.f64() - 1.0))
}

fn minus(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [0, 1, 2].map(|i| a[i] - b[i])
}

fn is_within(a: [f64; 3], b: [f64; 3], tolerance: f64) -> bool {
    minus(a, b).iter().all(|gap| gap.abs() < tolerance)
}

/// K·δ, with Kᵢⱼ = εᵢ:C:εⱼ − 2A.
fn clamped_force(material: &Material, change: [f64; 3]) -> [f64; 3] {
    let crystal = law(material).crystal;
    let stress = crystal.alpha.stress(&crystal.transformation_strain(&change));
    let softening = 2.0 * material.interaction * change.iter().sum::<f64>();
    crystal.strains.map(|strain| stress.dot(&strain) - softening)
}

#[test]
fn from_rest_the_step_converges_on_that_of_the_plain_law() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let material = random_material(&mut rng);
        let (c, x) = (random_fractions(&mut rng), signed(&mut rng, 0.02));
        let seconds = 1500.0 * rng.f64();
        // The same step is repeated, each time with the change of the one before as its predictor.
        let mut after = c;
        for _ in 0..60 {
            after = step(material, c, x, minus(after, c), seconds).0;
        }
        let expected = kinetics::step(&material, c, x, seconds);
        assert!(is_within(after, expected, 5e-6), "{after:?} is not {expected:?}");
    }
}

#[test]
fn newtons_method_solves_the_implicit_step_from_a_wrong_predictor() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let material = Material { variant_mobility: 0.01 * rng.f64(), ..Material::default() };
        let (c, x, last) = ([0.25; 3], signed(&mut rng, 1e-3), signed(&mut rng, 0.01));
        let seconds = 2000.0 + 8000.0 * rng.f64();
        let (after, outcome) = step(material, c, x, last, seconds);
        let departure = minus(minus(after, c), last);

        // The largest eigenvalue of K is that of an exchange between variants, or that of growth.
        let eigenvalues = [[1.0, -1.0, 0.0], [1.0; 3]].map(|v| clamped_force(&material, v)[0]);
        let stiffest = eigenvalues[0].max(eigenvalues[1]) * material.mobility * seconds;
        let resisted =
            |gamma: f64| minus(x, clamped_force(&material, departure).map(|f| gamma * f));
        let [alpha_only, variants_only] = [
            Material { variant_mobility: 0.0, ..material },
            Material { mobility: 0.0, ..material },
        ];
        let grown =
            kinetics::step(&alpha_only, c, resisted((GAMMA - 0.45 / stiffest).max(0.0)), seconds);
        let expected = kinetics::step(&variants_only, grown, resisted(GAMMA), seconds);
        assert!(is_within(after, expected, 5e-6), "{after:?} is not {expected:?}");
        let squared: f64 = departure.iter().map(|part| part * part).sum();
        assert!((outcome.departure_squared / squared - 1.0).abs() < 1e-3);
    }
}

#[test]
fn fractions_stay_in_their_simplex_and_dissipate() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let c = random_fractions(&mut rng);
        let size = 10_f64.powf(-5.0 * rng.f64());
        let [x, last] = [size, 0.1].map(|size| signed(&mut rng, size));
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
fn long_steps_are_stable_up_to_the_stiffness_that_the_docs_derive() {
    // A point whose X falls with `share` times K, and is zero at `rest`. The bound is 4γ = 1.12.
    let (material, rest) = (Material::default(), [0.3, 0.25, 0.2]);
    let comes_to_rest = |share: f64, mobility_time: f64| {
        let (mut c, mut last) = ([0.25, 0.27, 0.22], [0.0; 3]);
        for _ in 0..1500 {
            let x = clamped_force(&material, minus(rest, c)).map(|force| share * force);
            let (after, _) = step(material, c, x, last, mobility_time / material.mobility);
            (c, last) = (after, minus(after, c));
        }
        is_within(c, rest, 1e-4)
    };
    for mobility_time in [3.0, 30.0, 300.0] {
        assert!(comes_to_rest(1.0, mobility_time) && comes_to_rest(1.1, mobility_time));
    }
    assert!(!comes_to_rest(1.2, 300.0));
}
