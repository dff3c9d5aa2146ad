//! Textures in each format, and their reduction.

use fastrand::Rng;
use omegalab::api::{self, TextureReport};
use omegalab::case::{Case, InputError};
use omegalab::model::{Material, Orientation, Tensor, Variant, tensor};
use serde_json::{Value, json};

fn try_texture(text: &str, options: Value) -> Result<TextureReport, InputError> {
    api::texture(text.as_bytes(), &serde_json::from_value(options).unwrap())
}

fn texture(text: &str) -> TextureReport {
    try_texture(text, json!({})).unwrap_or_else(|error| panic!("{error}\n{text:.300}"))
}

fn anvil(axis: usize) -> Tensor {
    tensor::diagonal(std::array::from_fn(|i| if i == axis { -0.4 } else { 0.2 }))
}

/// At 10%, 50% and 90% of ω.
fn pressures(found: &TextureReport, stress: &Tensor) -> [f64; 3] {
    let case = json!({ "stress": tensor::components(stress), "sample": { "texture": { "orientations": found.orientations } } });
    let curve = api::fraction_curve(&Case::from_json(&case.to_string()).unwrap()).unwrap();
    [curve.pressure_10, curve.pressure_50, curve.pressure_90].map(Option::unwrap)
}

/// The same from every grain's own start, with X along a.
fn plain_pressures(grains: &[[f64; 3]], stress: &Tensor) -> [f64; 3] {
    let strains = Variant::ALL.map(|variant| Material::default().variant_strain(variant));
    let start = |&angles: &[f64; 3]| {
        let in_crystal = Orientation::from_bunge_deg(angles).to_crystal(stress);
        (0.08 - strains.iter().map(|strain| in_crystal.dot(strain)).fold(f64::MIN, f64::max))
            / 0.0158
    };
    let mut starts: Vec<f64> = grains.iter().map(start).collect();
    starts.sort_by(f64::total_cmp);
    [0.1, 0.5, 0.9].map(|share| starts[(share * starts.len() as f64) as usize])
}

#[track_caller]
fn assert_within(found: [f64; 3], expected: [f64; 3], tolerance: f64) {
    assert!(
        (0..3).all(|i| (found[i] - expected[i]).abs() <= tolerance),
        "{found:?} against {expected:?}"
    );
}

/// Points about some centres, as in a map of a few grains or of a sharp texture.
fn clustered(rng: &mut Rng, centres: usize, spread: f64, count: usize) -> Vec<[f64; 3]> {
    let centres: Vec<[f64; 3]> = (0..centres)
        .map(|_| {
            [360.0 * rng.f64(), (2.0 * rng.f64() - 1.0).acos().to_degrees(), 360.0 * rng.f64()]
        })
        .collect();
    let point = |_| {
        centres[rng.usize(..centres.len())]
            .map(|angle| angle + spread * (rng.f64() + rng.f64() - 1.0))
    };
    (0..count).map(point).collect()
}

fn rows(grains: &[[f64; 3]], row: impl Fn([f64; 3]) -> String) -> String {
    grains.iter().map(|&angles| row(angles) + "\n").collect()
}

const ANG: &str = "# Phase 2\n# MaterialName Iron\n# Symmetry 43\n# Phase 1\n# MaterialName Zirconium\n# Symmetry 62\n#\n";
const CTF: &str = "Channel Text File\nPrj\tfoil\nPhases\t2\n2,87;2,87;2,87\t90;90;90\tIron\t11\t229\n\
    3,23;3,23;5,15\t90;90;120\tZirconium\t9\t194\nPhase\tX\tY\tBands\tError\tEuler1\tEuler2\tEuler3\tMAD\n";

#[test]
fn one_texture_in_every_format_gives_one_result() {
    let grains = clustered(&mut Rng::with_seed(41), 2, 25.0, 401);
    let radians = |angles: [f64; 3], gap: &str| {
        angles
            .map(|angle| format!("{:.6}", angle.to_radians().rem_euclid(std::f64::consts::TAU)))
            .join(gap)
    };
    let ang = rows(&grains, |g| format!("{} 0 0 99 0.5 1", radians(g, " ")))
        + "1 1 1 0 0 99 0.5 2\n1 1 1 0 0 9 -1.000 1\n12.56637 12.56637 12.56637 0 0 0 0 1\n";
    // With X along a*, the same crystal has a φ2 that is 30° greater.
    let ctf = rows(&grains, |[a, b, c]| {
        format!("2\t0\t0\t8\t0\t{a:.4}\t{b:.4}\t{:.4}\t1", c + 30.0).replace('.', ",")
    }) + "0\t0\t0\t0\t3\t0\t0\t0\t0\n1\t0\t0\t8\t0\t9\t9\t9\t1\n";
    let vpsc = |letter, row: fn([f64; 3]) -> [f64; 3]| {
        let rows =
            rows(&grains, |g| row(g).map(|angle| format!("{angle:12.4}")).concat() + " 0.25");
        format!("foil\n1.0 1.0 1.0\n\n{letter} 401\n{rows}")
    };
    let texts = [
        ("ang", format!("{ANG}{ang}")),
        ("ctf", format!("{CTF}{ctf}")),
        ("vpsc", vpsc('B', |g| g)),
        ("vpsc", vpsc('K', |[a, b, c]| [a - 90.0, b, 90.0 - c])),
        ("vpsc", vpsc('R', |[a, b, c]| [a - 90.0, b, c + 90.0])),
        ("table", rows(&grains, |[a, b, c]| format!("{a},{b},{c}"))),
        (
            "table",
            "Foil 2\n\nweight;phi2;Phi;phi1\n".to_owned()
                + &rows(&grains, |[a, b, c]| format!("3;{c:.4};{b:.4};{a:.4}").replace('.', ",")),
        ),
        (
            "table",
            "φ1 (rad)\tΦ (rad)\tφ2 (rad)\tx\n".to_owned()
                + &rows(&grains, |g| radians(g, "\t") + "\t7"),
        ),
        ("table", "   phi1   Phi   phi2\n".to_owned() + &rows(&grains, |g| radians(g, "  "))),
    ];
    let general = tensor::from_voigt([0.3, -0.1, -0.2, 0.1, -0.15, 0.2]);
    let c_axes = grains.iter().map(|[a, b, _]| [a, b].map(|angle| angle.to_radians().sin_cos()));
    let along_x = c_axes.map(|[first, second]| (first.0 * second.0).powi(2)).sum::<f64>() / 401.0;
    for (source, text) in &texts {
        let found = texture(text);
        assert_eq!((found.source, found.points), (*source, 401));
        assert!((found.kearns[0] - along_x).abs() < 1e-5, "{source}: {:?}", found.kearns);
        for stress in [anvil(2), general] {
            assert_within(pressures(&found, &stress), plain_pressures(&grains, &stress), 1e-4);
        }
    }
    for (axis, name) in ["x", "y"].into_iter().enumerate() {
        let turned = try_texture(&texts[1].1, json!({ "load_axis": name })).unwrap();
        assert_within(pressures(&turned, &anvil(2)), plain_pressures(&grains, &anvil(axis)), 1e-4);
        assert!((turned.kearns[2] - texture(&texts[1].1).kearns[axis]).abs() < 1e-9);
    }
}

/// The drop of the start is 1.68 t along a, and 0.57 t along a*.
#[test]
fn the_crystal_axis_called_x_changes_the_pressure() {
    let along_x = "phi1,Phi,phi2\n0,90,90";
    for (frame, drop) in [("x||a", 1.68), ("x||a*", 0.57)] {
        let found = try_texture(along_x, json!({ "frame": frame })).unwrap();
        assert_within(pressures(&found, &anvil(2)), [0.08 / 0.0158 - 0.6 * drop; 3], 0.004);
    }
    assert!(texture(along_x).assumed_about.contains(&"frame"));
}

#[test]
fn a_reduced_texture_keeps_the_pressures_of_the_whole() {
    let rng = &mut Rng::with_seed(42);
    for (centres, spread) in [
        (1, 1.0),
        (1, 30.0),
        (3, 12.0),
        (7, 1.0),
        (37, 2.0),
        (300, 1.0),
        (3000, 1.0),
        (20_000, 9.0),
    ] {
        let grains = clustered(rng, centres, spread, 20_001);
        let found = texture(&rows(&grains, |[a, b, c]| format!("{a:.3} {b:.3} {c:.3}")));
        assert!(found.orientations.len() <= 1000);
        println!(
            "{centres} {spread} {:?} {:?}",
            pressures(&found, &anvil(2)),
            plain_pressures(&grains, &anvil(2))
        );
        assert_within(pressures(&found, &anvil(2)), plain_pressures(&grains, &anvil(2)), 0.02);
        assert_within(pressures(&found, &anvil(0)), plain_pressures(&grains, &anvil(0)), 0.04);
    }
}

#[test]
fn what_is_in_doubt_is_refused_with_the_option_that_settles_it() {
    let two =
        ANG.replace("Iron", "Omega").replace("43", "62") + "1 1 1 0 0 9 0.5 1\n2 2 2 0 0 9 0.5 2\n";
    assert_eq!(try_texture(&two, json!({ "phase": 2 })).unwrap().phase.as_deref(), Some("Omega"));
    for (text, field, cause) in [
        (&two[..], "phase", "phase 1 “Zirconium” with 1 points, phase 2 “Omega”"),
        (&format!("{ANG}1 1 1 0 0 9 0.5 2"), "", "no phase is hexagonal"),
        (&format!("{ANG}100 45 30 0 0 9 0.5 1"), "angles", "should be in radians"),
        (&format!("{CTF}2\t0\t0\t8\t0\t1\t?\t1\t1\n"), "", "line 7: “?” is not a number"),
        ("phi1 Phi phi2\n1.0 0.5 0.2", "angles", "degrees or radians"),
        ("a\nb\nc\nB 3\n10 20 30 1\n", "", "counts 3 grains, but only 1"),
        ("phi1,Phi,phi2,weight\n10,20,30,-1", "", "the weight -1"),
        ("phi1,phi1,phi2\n10,20,30", "", "once each"),
        ("Kocks angles\n10 20 30", "", "not Bunge's"),
        ("psi,theta,chi\n10,20,30", "", "Head them phi1"),
        ("1 2 3 4 5 6", "", "Head them phi1"),
        ("1000 20 30", "", "not an Euler angle"),
        ("no numbers", "", "no orientations were found"),
        (&" ".repeat(100_000_001), "", "100 MB"),
    ] {
        let error = try_texture(text, json!({})).unwrap_err();
        assert!(error.field == field && error.cause.contains(cause), "{text:.80}: {error}");
    }
}
