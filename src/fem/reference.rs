//! The solver against a reference made of the plain kernel, the plain kinetic law and small fixed
//! steps. The two share the mesh and the equilibrium iteration, and nothing that is tuned for speed.

use super::initial_ramp::initial_ramp;
use super::specimen::Specimen;
use super::{Kernel, Setup, Simulation, averages, lanes};
use crate::case::Case;
use crate::model::{State, kinetics, tensor};

/// λ·Δt, per GPa. Forward Euler turns unstable at about 2.
const MOBILITY_TIME: f64 = 1.0;
/// The fractions of ω at which the runs are compared.
const STAGES: [f64; 4] = [0.1, 0.25, 0.5, 0.75];

fn reference_run(setup: &Setup) -> Vec<State> {
    let mut specimen =
        Specimen::new(Setup { residual_tolerance: 1e-4, ..setup.clone() }, Kernel::PLAIN);
    initial_ramp(&mut specimen).unwrap();
    let seconds = MOBILITY_TIME / setup.material.mobility;
    let sites = &specimen.fractions[..specimen.mesh.sites.len()];
    let mut fractions: Vec<_> = sites.iter().copied().map(lanes::components).collect();
    let mut states = vec![averages::row(&specimen, 0.0, 0.0).state];
    while states[states.len() - 1].c < STAGES[3] {
        assert!(states.len() < 10_000, "the reference does not transform");
        for (site, c) in fractions.iter_mut().enumerate() {
            let forces = lanes::components(specimen.driving_forces[site]);
            *c = kinetics::step(&setup.material, *c, forces, seconds);
            specimen.fractions[site] = lanes::entry(*c);
        }
        specimen.load += setup.rate * seconds;
        specimen.equilibrate(&specimen.imposed_at(specimen.load)).unwrap();
        states.push(averages::row(&specimen, 0.0, 0.0).state);
    }
    states
}

fn at_fraction(states: &[State], c: f64, quantity: impl Fn(&State) -> f64) -> f64 {
    let pair = states.windows(2).find(|pair| pair[1].c >= c).unwrap();
    let share = (c - pair[0].c) / (pair[1].c - pair[0].c);
    (1.0 - share) * quantity(&pair[0]) + share * quantity(&pair[1])
}

/// Stresses within 1% of the largest component, loads within 1%, and fractions within 0.01.
fn assert_follows_reference(json: &str) {
    let setup = Case::from_json(json).unwrap().simulation().unwrap().0;
    let reference = reference_run(&setup);
    let mut run = Simulation::new(setup, Kernel::SIMD);
    while !run.step() {}
    let solver: Vec<_> = run.history().iter().map(|row| row.state).collect();
    for c in STAGES {
        let expected = |of: &dyn Fn(&State) -> f64| at_fraction(&reference, c, of);
        let check = |of: &dyn Fn(&State) -> f64, scale: f64| {
            let (found, expected) = (at_fraction(&solver, c, of), expected(of));
            assert!(
                (found - expected).abs() < 0.01 * scale,
                "{found} is not {expected} at c = {c}"
            );
        };
        check(&|state| state.load, expected(&|state| state.load));
        let largest = expected(&|state| tensor::from_components(&state.stress).amax());
        tensor::VOIGT.into_iter().for_each(|(i, j)| check(&|state| state.stress[i][j], largest));
        (0..3).for_each(|variant| check(&|state| state.fractions[variant], 1.0));
    }
}

#[test]
fn the_six_sets() {
    // The rates keep each reference to about a thousand steps.
    for (set, rate) in [(1, 5e-8), (2, 2e-7), (3, 5e-8), (4, 2e-8), (5, 2e-6), (6, 2e-7)] {
        assert_follows_reference(&format!(
            r#"{{"loading": {{"preset": "set{set}"}}, "simulation": {{"elements": 4, "rate": {rate}}}}}"#
        ));
    }
}

#[test]
fn a_turned_crystal_with_thresholds_and_one_pair_of_free_faces() {
    assert_follows_reference(
        r#"{"material": {"preset": "zr-aligned", "threshold": 0.004, "reverse_threshold": 0.001,
                         "variant_threshold": 0.003, "variant_mobility": 0.002},
            "orientation": {"bunge_deg": [20, 30, 40]},
            "loading": {"strain": [[-0.3, 0, null], [0, -1, null], [null, null, null]],
                        "stress": [[null, null, 0], [null, null, 0], [0, 0, -20]]},
            "model": {"strain": "small", "moduli": "alpha"},
            "simulation": {"elements": 3, "rate": 1e-7, "noise": 0.05, "boundary": {"free_faces": [3]}}}"#,
    );
}
