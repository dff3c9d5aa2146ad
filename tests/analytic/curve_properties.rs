//! What holds on every curve, over random materials, orientations, paths and models.

use crate::support::{
    assert_near, between, case, orientation_json, random_material, random_orientation,
    random_stress, rows,
};
use fastrand::Rng;
use omegalab::analytic::{CurveLeg, CurvePhase, start_load};
use omegalab::api;
use omegalab::case::Case;
use omegalab::model::{Control, Orientation, State, Tensor, tensor};
use serde_json::{Value, json};

const CASES: u64 = 3000;
/// In GPa: about a millionth of the barrier.
const FORCE_TOLERANCE: f64 = 5e-8;

/// Half are symmetric, or nearly so, as there the variants tie.
fn orientation(rng: &mut Rng) -> Value {
    let tilt = match rng.u8(..4) {
        0 => 0.0,
        1 => 10.0_f64.powf(between(rng, -7.0, 0.5)),
        _ => return orientation_json(&random_orientation(rng)),
    };
    let angles = [30.0, 90.0, 30.0].map(|step| step * f64::from(rng.u8(..3)) + tilt * rng.f64());
    json!({ "bunge_deg": angles })
}

fn loading(rng: &mut Rng) -> Value {
    let mut loading = json!({ "preset": format!("set{}", rng.u8(1..=5)) });
    if rng.u8(..3) > 0 {
        let (mut strain, mut stress) = ([[None; 3]; 3], [[None; 3]; 3]);
        let (strain_share, zero_share, driven) = (rng.f64(), rng.f64(), rng.usize(..6));
        for (n, (i, j)) in tensor::VOIGT.into_iter().enumerate() {
            let value =
                if n != driven && rng.f64() < zero_share { 0.0 } else { between(rng, -1.0, 0.6) };
            let (imposed, scale) =
                if rng.f64() < strain_share { (&mut strain, 1.0) } else { (&mut stress, 50.0) };
            (imposed[i][j], imposed[j][i]) = (Some(value * scale), Some(value * scale));
        }
        loading = json!({ "strain": strain, "stress": stress });
    }
    if rng.u8(..3) == 0 {
        let shear = if rng.bool() { random_stress(rng, 0.3) } else { Tensor::zeros() };
        loading["preload"] = rows(&(shear - Tensor::identity() * between(rng, 0.0, 3.0)));
    }
    if rng.u8(..5) == 0 {
        loading["until"] = json!(between(rng, 0.0, 0.1));
    }
    loading
}

fn random_case(seed: u64) -> Value {
    let rng = &mut Rng::with_seed(seed);
    json!({
        "material": if rng.bool() { random_material(rng) } else { json!({}) },
        "orientation": orientation(rng),
        "loading": loading(rng),
        "model": {
            "strain": if rng.bool() { "finite" } else { "small" },
            "moduli": if rng.bool() { "mixture" } else { "alpha" },
            "driving_force": if rng.u8(..3) > 0 { "simplified" } else { "full" },
        },
    })
}

macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if let false = $condition {
            return Err(format!($($message)+));
        }
    };
}

/// Checks a state against the law and the path, and gives its leading driving force.
fn check_state(case: &Case, origin: &State, state: &State) -> Result<f64, String> {
    let (law, path) = (case.law(), case.loading().path);
    let gradient = law.options.strain.gradient(&tensor::from_components(&state.strain)).unwrap();
    let response = law.respond(&gradient, &state.fractions);
    let misfit = (response.stress_cauchy - tensor::from_components(&state.stress)).amax();
    ensure!(misfit < 1e-7, "the stress is {misfit} off the law");
    for (control, (i, j)) in path.controls.into_iter().zip(tensor::VOIGT) {
        let (added, tolerance) = match control {
            Control::Strain(_) => (state.strain[i][j] - origin.strain[i][j], 1e-10),
            Control::Stress(_) => (state.stress[i][j] - path.preload[(i, j)], 1e-8),
        };
        let misfit = added - control.per_load() * state.load;
        ensure!(misfit.abs() < tolerance, "component {i}{j} is {misfit} off the path");
    }
    let sum: f64 = state.fractions.iter().sum();
    ensure!((sum - state.c).abs() < 1e-12 && state.c <= 1.0, "c = {} is not {sum}", state.c);
    let leading = response.driving_force.into_iter().fold(f64::NEG_INFINITY, f64::max);
    for (fraction, force) in state.fractions.into_iter().zip(response.driving_force) {
        ensure!(fraction >= 0.0, "a fraction is {fraction}");
        let lag = leading - force;
        ensure!(fraction < 1e-7 || lag < FORCE_TOLERANCE, "{fraction} of a variant lags by {lag}");
    }
    let material = case.material();
    let (most, least) = (material.threshold, -material.reverse_threshold);
    ensure!(state.c == 1.0 || leading < most + FORCE_TOLERANCE, "α is left at X = {leading}");
    ensure!(state.c == 0.0 || leading > least - FORCE_TOLERANCE, "ω is left at X = {leading}");
    Ok(leading)
}

fn check_leg(case: &Case, origin: &State, leg: &CurveLeg, heading: f64) -> Result<(), String> {
    let material = case.material();
    let level = if heading > 0.0 { material.threshold } else { -material.reverse_threshold };
    let forces: Vec<f64> = leg
        .points
        .iter()
        .map(|state| check_state(case, origin, state))
        .collect::<Result<_, _>>()?;
    let mut branch_points = 0;
    for stretch in leg.stretches.iter().filter(|stretch| stretch.phase == CurvePhase::Transforming)
    {
        branch_points += stretch.last - stretch.first;
        for force in &forces[stretch.first..=stretch.last] {
            ensure!((force - level).abs() < FORCE_TOLERANCE, "X = {force} on the branch");
        }
    }
    ensure!(branch_points == 0 || branch_points > 40, "the branch has {branch_points} points");
    for ends in leg.points.windows(2) {
        let [from, to] = [ends[0], ends[1]].map(|state| tensor::from_components(&state.strain));
        ensure!((to - from).amax() < 0.02 + 0.3 * from.norm(), "the curve leaps");
    }
    for stretch in &leg.stretches {
        let advance = heading * (leg.points[stretch.last].load - leg.points[stretch.first].load);
        let wrong_way = if stretch.stable { -advance } else { advance };
        ensure!(
            wrong_way < 1e-6,
            "a stretch with stable = {} advances by {advance}",
            stretch.stable
        );
    }
    ensure!(leg.note.is_some() == leg.finish.is_none(), "the note is {:?}", leg.note);
    let stalled = leg.note.as_ref().filter(|note| note.contains("no neighbouring"));
    ensure!(stalled.is_none() || leg.start.is_none(), "{stalled:?}");
    if let (Some(start), Some(finish)) = (leg.start, leg.finish) {
        let pure = if heading > 0.0 { (start.c, finish.c) == (0.0, 1.0) } else { finish.c == 0.0 };
        ensure!(pure, "the branch runs from c = {} to {}", start.c, finish.c);
    }
    for (from, to) in leg.jumps.iter().filter_map(|jump| Some((jump.from, jump.to?))) {
        check_state(case, origin, &to)?;
        let slip = (to.load - from.load).abs();
        ensure!(slip < 1e-7 * from.load.abs().max(1.0), "a jump changes the load by {slip}");
    }
    Ok(())
}

fn check_curve(case: &Case) -> Result<bool, String> {
    let curve = api::curve(case).unwrap();
    let Some(origin) = curve.loading.points.first() else { return Ok(false) };
    check_leg(case, origin, &curve.loading, 1.0)?;
    check_leg(case, origin, &curve.reverse, -1.0).map_err(|fault| format!("unloading: {fault}"))?;
    let stalled = curve.remarks.iter().find(|remark| remark.contains("no neighbouring"));
    ensure!(stalled.is_none(), "{stalled:?}");
    if let Some(start) = curve.loading.start {
        let alone = start_load(&case.law(), &case.loading().path).unwrap_or(f64::NAN);
        ensure!((alone - start.load).abs() < 1e-7, "the start load alone is {alone}");
    }
    Ok(curve.loading.finish.is_some())
}

#[test]
fn every_point_meets_its_constraints_with_no_idle_variant_ahead() {
    let (mut finished, mut faults) = (0, Vec::new());
    for seed in 0..CASES {
        match check_curve(&case(random_case(seed))) {
            Ok(finishes) => finished += u64::from(finishes),
            Err(fault) => faults.push(format!("seed {seed}: {fault}\n{}", random_case(seed))),
        }
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
    assert!(finished > CASES / 2, "only {finished} curves finish");
}

/// The start and the finish of a path that imposes all strains, in crystal axes.
fn events(
    material: &Value,
    orientation: &Orientation,
    strain_in_crystal: &Tensor,
) -> Vec<(Tensor, [f64; 3])> {
    let a_case = json!({
        "material": material,
        "orientation": orientation_json(orientation),
        "loading": { "strain": rows(&tensor::symmetric(&orientation.to_sample(strain_in_crystal))) },
    });
    let leg = api::curve(&case(a_case)).unwrap().loading;
    let in_crystal = |state: State| {
        (orientation.to_crystal(&tensor::from_components(&state.stress)), state.fractions)
    };
    leg.start.into_iter().chain(leg.finish).map(in_crystal).collect()
}

#[test]
fn rotating_the_crystal_with_its_path_changes_nothing_and_a_symmetry_permutes_the_variants() {
    let rng = &mut Rng::with_seed(16);
    let sixth_turn = Orientation::from_bunge_deg([60.0, 0.0, 0.0]);
    let mut compared = 0;
    for _ in 0..40 {
        let (material, strain) =
            (random_material(rng), random_stress(rng, 0.5) - Tensor::identity() * 0.3);
        let upright = events(&material, &Orientation::default(), &strain);
        let rotated = events(&material, &random_orientation(rng), &strain);
        // This turn takes variant 1 to 2, 2 to 3 and 3 to 1.
        let turned = events(&material, &Orientation::default(), &sixth_turn.to_crystal(&strain));
        assert_eq!([rotated.len(), turned.len()], [upright.len(); 2]);
        for (n, (stress, fractions)) in upright.into_iter().enumerate() {
            assert!((rotated[n].0 - stress).amax() < 1e-7);
            assert!((sixth_turn.to_sample(&turned[n].0) - stress).amax() < 1e-7);
            for (variant, fraction) in fractions.into_iter().enumerate() {
                assert_near(rotated[n].1[variant], fraction, 1e-7);
                assert_near(turned[n].1[(variant + 1) % 3], fraction, 1e-7);
            }
            compared += 1;
        }
    }
    assert!(compared > 60);
}
