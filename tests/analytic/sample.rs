//! The ω fraction of a textured sample. The reference pressures are from two million random grains.

use crate::support::*;
use fastrand::Rng;
use omegalab::api;
use omegalab::case::Case;
use omegalab::model::{Material, Orientation, Tensor, Variant, tensor};
use serde_json::{Value, json};

pub fn anvil(t: f64) -> Value {
    rows(&tensor::diagonal([t / 3.0, t / 3.0, -2.0 * t / 3.0]))
}

fn curve(a_case: Value) -> Value {
    call("fraction-curve", a_case, Value::Null)
}

fn quantiles(curve: &Value) -> [f64; 3] {
    ["pressure_10", "pressure_50", "pressure_90"].map(|name| number(&curve[name]))
}

#[test]
fn reference_pressures() {
    let fibre = |tilt, spread| json!({ "tilt_deg": tilt, "spread_deg": spread });
    for (texture, t, slope, scatter, expected) in [
        (json!("random"), 0.6, 0.0, 0.0, [4.120, 4.340, 4.535]),
        (json!("random"), 0.6, 0.0, 0.5, [3.663, 4.332, 5.003]),
        (json!("random"), 0.3, 0.05, 0.0, [4.257, 4.435, 4.597]),
        (json!("crystal"), 0.3, 0.05, 0.0, [4.507; 3]),
        (json!({ "spread_deg": 15 }), 0.6, 0.0, 0.0, [4.364, 4.419, 4.443]),
        (fibre(30, 15), 0.6, 0.0, 0.0, [4.256, 4.382, 4.482]),
        (fibre(90, 10), 0.6, 0.0, 0.0, [4.072, 4.239, 4.596]),
    ] {
        let sample = json!({ "texture": texture, "differential_slope": slope, "scatter": scatter });
        let found = quantiles(&curve(json!({ "stress": anvil(t), "sample": sample })));
        (0..3).for_each(|i| assert_near(found[i], expected[i], 0.002));
    }
}

#[test]
fn reference_shifts_of_three_materials() {
    for (material, hydrostatic, loaded) in [
        (json!({}), "5.06", "4.34"),
        (json!({ "hydrostatic_start": 10 }), "10.00", "9.28"),
        (json!({ "preset": "ti" }), "10.50", "9.19"),
    ] {
        let found = curve(
            json!({ "material": material, "stress": anvil(0.6), "sample": { "texture": "random" } }),
        );
        assert_rounds_to(number(&found["hydrostatic_start"]), hydrostatic);
        assert_rounds_to(number(&found["pressure_50"]), loaded);
        assert_near(
            number(&found["shift"]),
            loaded.parse::<f64>().unwrap() - hydrostatic.parse::<f64>().unwrap(),
            0.01,
        );
    }
}

#[test]
fn the_shift_for_each_published_lattice_and_its_error() {
    let sources = call("material-sources", json!({}), Value::Null);
    let orientations = [json!({}), json!({ "bunge_deg": [0, 90, 90] })];
    for (orientation, drops, error) in
        [(0, [1.06, 1.61, 1.52], "0.13"), (1, [1.69, 2.55, 1.59], "0.17")]
    {
        let loaded = |material| {
            curve(
                json!({ "material": material, "orientation": orientations[orientation], "stress": anvil(1.0) }),
            )
        };
        for (published, drop) in sources["lattices"].as_array().unwrap().iter().zip(drops) {
            assert_near(
                -number(&loaded(json!({ "lattice": published["lattice"] }))["shift"]),
                drop,
                0.01,
            );
        }
        let found = loaded(json!({}));
        assert_rounds_to(number(&found["shift_error"]), error);
        let [low, high]: [f64; 2] = parsed(&found["published_shifts"]);
        assert_near(-low, drops.into_iter().fold(0.0, f64::max), 0.01);
        assert_near(-high, drops.into_iter().fold(9.0, f64::min), 0.01);
    }
}

#[test]
fn a_polycrystals_error_is_that_of_moving_each_lattice_parameter() {
    let lattice =
        [("a_alpha", 3.2317), ("c_alpha", 5.1450), ("a_omega", 5.0320), ("c_omega", 3.1289)];
    let errors = [0.001, 0.003, 0.002, 0.0005];
    let with = |lattice: Value| {
        let sample = json!({ "texture": "random", "differential_slope": 0.05, "scatter": 0.2, "lattice_errors": errors });
        curve(
            json!({ "material": { "lattice": lattice, "hydrostatic_start": 6 }, "stress": anvil(0.3), "sample": sample }),
        )
    };
    let terms = lattice.iter().zip(errors).map(|(&(name, length), error)| {
        let [below, above] =
            [-error, error].map(|by| number(&with(json!({ name: length + by }))["shift"]));
        ((above - below) / 2.0).powi(2)
    });
    assert_near(number(&with(json!({}))["shift_error"]) / terms.sum::<f64>().sqrt(), 1.0, 0.02);
}

#[test]
fn one_crystal_along_c_at_small_and_finite_strain() {
    for (t, small, finite) in
        [(0.0, "5.063", "5.350"), (0.6, "4.428", "4.676"), (0.9, "4.110", "4.339")]
    {
        let given = json!({ "stress": anvil(t) });
        assert_rounds_to(number(&curve(given.clone())["pressure_50"]), small);
        assert_rounds_to(
            number(&call("finite-criteria", given, Value::Null)["start_pressure"]),
            finite,
        );
    }
}

#[test]
fn titanium() {
    let summary = call("material-summary", json!({ "material": { "preset": "ti" } }), Value::Null);
    let strains: [f64; 3] = parsed(&summary["transformation_strain"]);
    strains
        .into_iter()
        .zip(["-0.04145", "0.04419", "-0.01330"])
        .for_each(|(s, printed)| assert_rounds_to(s, printed));
    assert_rounds_to(number(&summary["contraction"]), "0.01057");
    assert_eq!(
        (&summary["alpha"]["c44"], &summary["omega"]["c33"], &summary["omega_axis"]),
        (&json!(46.8), &json!(239.1), &json!(1))
    );

    let one_given = json!({ "material": { "preset": "ti", "lattice": { "a_omega": 4.62 } } });
    assert_eq!(call("material-summary", one_given, Value::Null)["lattice"]["a_alpha"], 2.9503);
    let titanium = json!({ "material": { "preset": "ti" } });
    assert_eq!(curve(titanium.clone())["strength"], Value::Null);
    assert_eq!(call("retention", titanium.clone(), Value::Null)["retains"], true);
    // The best grain of all, under an anvil cell's stress of either sign.
    let best = call("pole-figure", titanium, json!({ "differential": 1 }));
    assert_near((10.5 - 4.9) / (10.503 - number(&best["easiest"]["start_pressure"])), 1.56, 0.01);
}

#[test]
fn a_hydrostatic_start_holds_for_any_lattice_and_is_resolved_in_the_result() {
    let lattice = json!({ "a_alpha": 3.234, "c_alpha": 5.148, "a_omega": 5.044, "c_omega": 3.137 });
    for (start, lowers_jump) in [(10.0, false), (2.0, true)] {
        let material = json!({ "lattice": lattice, "threshold": 0.5, "hydrostatic_start": start });
        let found = call("criteria", json!({ "material": material }), Value::Null);
        assert_near(number(&found["start_pressure"]), start, 1e-9);
        let resolved = &found["case"]["material"];
        assert!(resolved.get("hydrostatic_start").is_none());
        assert_eq!(
            (resolved["threshold"] == 0.0, resolved["thermal_jump"] != 0.052),
            (lowers_jump, lowers_jump)
        );
        assert_eq!(call("criteria", found["case"].clone(), Value::Null), found);
    }
}

#[test]
fn the_retaining_and_reverting_thresholds_do_what_they_say() {
    let with = |threshold: &Value| {
        call("retention", json!({ "material": { "reverse_threshold": threshold } }), Value::Null)
    };
    let paper = with(&json!(0));
    assert_rounds_to(number(&paper["reverse_start_pressure"]), "1.52");
    let retained = with(&paper["retaining_threshold"]);
    assert_eq!((&paper["retains"], &retained["retains"]), (&json!(false), &json!(true)));
    assert_eq!(with(&retained["reverting_threshold"])["retains"], false);
    assert_eq!(
        (&with(&json!(0.0239))["retains"], &with(&json!(0.0241))["retains"]),
        (&json!(false), &json!(true))
    );
}

#[test]
fn the_strength_follows_the_texture_and_the_growing_stress() {
    for (sample, t, beyond) in [
        (json!({}), 0.6, false),
        (json!({}), 0.9, true),
        (json!({ "texture": "random" }), 0.9, false),
        (json!({ "texture": "random", "strength": 0.8 }), 0.9, true),
        (json!({ "texture": "random", "differential_slope": 0.2 }), 0.6, true),
    ] {
        assert_eq!(
            curve(json!({ "stress": anvil(t), "sample": sample }))["beyond_strength"],
            beyond,
            "{sample}"
        );
    }
}

/// Each grain is tried at the pressure itself, with no start pressure worked out.
fn plain_fraction(grains: &[Orientation], deviator: &Tensor, slope: f64, pressure: f64) -> f64 {
    let material = Material::default();
    let stress = deviator + tensor::diagonal([1.0, 1.0, -2.0]) * (slope * pressure / 3.0)
        - Tensor::identity() * pressure;
    let has_started = |grain: &&Orientation| {
        Variant::ALL
            .iter()
            .any(|&v| grain.to_crystal(&stress).dot(&material.variant_strain(v)) >= 0.08 - 1e-9)
    };
    grains.iter().filter(has_started).count() as f64 / grains.len() as f64
}

#[test]
fn any_stress_and_texture_agree_with_trying_each_grain() {
    let rng = &mut Rng::with_seed(21);
    for round in 0..12 {
        let (stress, slope) = (random_stress(rng, 0.4), between(rng, -0.1, 0.1));
        let (tilt, spread) = (between(rng, 0.0, 90.0), between(rng, 8.0, 40.0));
        let mut grains = Vec::new();
        while grains.len() < 20_000 {
            let grain = random_orientation(rng);
            let angle = grain.matrix().m33.abs().acos().to_degrees();
            grains.extend(
                (rng.f64() < (-0.5 * ((angle - tilt) / spread).powi(2)).exp()).then_some(grain),
            );
        }
        let (texture, tolerance) = if round % 2 == 0 {
            (json!({ "tilt_deg": tilt, "spread_deg": spread }), 0.012)
        } else {
            grains.truncate(300);
            let entry = |grain: &Orientation| {
                let forms = call(
                    "orientation-forms",
                    json!({ "orientation": orientation_json(grain) }),
                    Value::Null,
                );
                let [a, b, c]: [f64; 3] = parsed(&forms["bunge_deg"]);
                [a, b, c, 7.0]
            };
            (json!({ "orientations": grains.iter().map(entry).collect::<Vec<_>>() }), 1.01 / 300.0)
        };
        let found = curve(
            json!({ "stress": rows(&stress), "sample": { "texture": texture, "differential_slope": slope } }),
        );
        let points: Vec<[f64; 2]> = parsed(&found["points"]);
        let variants: Vec<[f64; 3]> = parsed(&found["variant_fractions"]);
        assert!(points.windows(2).all(|pair| pair[0][0] <= pair[1][0] && pair[0][1] <= pair[1][1]));
        for (&[pressure, c], fractions) in points.iter().zip(variants).skip(1).step_by(16) {
            assert_near(
                c,
                plain_fraction(&grains, &tensor::deviator(&stress), slope, pressure),
                tolerance,
            );
            assert_near(fractions.iter().sum(), c, 1e-9);
        }
    }
}

#[test]
fn a_variant_whose_work_falls_with_pressure_never_starts() {
    // Along c, each GPa of t adds 0.0167 of work, and each GPa of pressure 0.0158.
    let found = curve(json!({ "stress": anvil(0.0), "sample": { "differential_slope": -1 } }));
    assert_eq!((&found["pressure_10"], &found["points"]), (&Value::Null, &json!([])));
    let some =
        curve(json!({ "sample": { "texture": "random", "final_fraction": 0.8, "scatter": 0.5 } }));
    assert_near(number(&some["pressure_50"]), 0.08 / 0.0158 + 0.5 * 0.318_639, 1e-4);
    assert_eq!(some["pressure_90"], Value::Null);
}

#[test]
fn a_pole_figure_has_a_mean_of_one_and_its_peak_at_c() {
    let tilted = json!({ "orientations": [[90, 40, 0, 1]] });
    for (texture, kearns) in [
        (json!("random"), [1.0 / 3.0; 3]),
        (json!({ "tilt_deg": 60, "spread_deg": 0 }), [0.375, 0.375, 0.25]),
        (tilted.clone(), [0.413_176, 0.0, 0.586_824]),
    ] {
        let found = call(
            "pole-density",
            json!({ "sample": { "texture": texture } }),
            json!({ "resolution": 128 }),
        );
        let values: Vec<f64> = parsed(&found["values"]);
        let at =
            |cell: usize| [cell % 128, cell / 128].map(|index| (index as f64 + 0.5) / 64.0 - 1.0);
        let inside: Vec<usize> =
            (0..values.len()).filter(|&cell| at(cell)[0].hypot(at(cell)[1]) < 1.0).collect();
        assert_near(
            inside.iter().map(|&cell| values[cell]).sum::<f64>() / inside.len() as f64,
            1.0,
            0.01,
        );
        (0..3).for_each(|axis| assert_near(number(&found["kearns"][axis]), kearns[axis], 1e-4));
        if texture == tilted {
            // c lies 40° from axis 3, towards axis 1.
            let peak =
                at(*inside.iter().max_by(|&&a, &&b| values[a].total_cmp(&values[b])).unwrap());
            assert_near(peak[0], 2_f64.sqrt() * 20_f64.to_radians().sin(), 0.01);
            assert_near(peak[1], 0.0, 0.01);
        }
    }
}

#[test]
fn the_map_of_t_against_pressure_has_the_slope_along_c() {
    let map = call("stress-map", json!({ "stress": anvil(0.6) }), json!({ "x": "differential" }));
    assert_near(number(&map["point"][0]), 0.6, 1e-12);
    let [[t0, p0], [t1, p1]]: [[f64; 2]; 2] = parsed(&map["start_lines"][0]["line"]);
    assert_rounds_to((p1 - p0) / (t1 - t0), "-1.06");
}

#[test]
fn the_method_states_what_was_computed() {
    let sample = json!({ "texture": { "tilt_deg": 30, "spread_deg": 15 }, "differential_slope": 0.05, "scatter": 0.4 });
    let found = call(
        "method",
        json!({ "material": { "preset": "ti" }, "stress": anvil(0.3), "sample": sample }),
        Value::Null,
    );
    let paragraph = found["paragraph"].as_str().unwrap();
    let version = env!("CARGO_PKG_VERSION");
    for words in [
        "titanium",
        version,
        "arXiv:2505.09570",
        "t = 0.3 + 0.05 P",
        "30°",
        "15°",
        "0.4 GPa",
        "10.5 GPa",
        "k = 0.033",
        "same stress",
    ] {
        assert!(paragraph.contains(words), "{words}: {paragraph}");
    }
}

#[test]
fn a_solid_polycrystal_shifts_less_than_the_formula_says() {
    let check = |material, texture| {
        let given =
            json!({ "material": material, "stress": anvil(0.6), "sample": { "texture": texture } });
        api::simulator_check(&case(given), &Default::default()).unwrap()
    };
    // The simulated figures are from `simulate` with both tolerances at 5e-5.
    for (material, expected) in [
        (json!({}), [4.583, 3.929, 0.654, 0.72]),
        (json!({ "hydrostatic_start": 10 }), [9.117, 8.606, 0.511, 0.72]),
        (json!({ "preset": "ti" }), [10.406, 9.439, 0.967, 1.32]),
    ] {
        let found = check(material, json!("random"));
        let found =
            [found.hydrostatic_pressure, found.loaded_pressure, -found.shift, -found.formula_shift];
        (0..4).for_each(|i| assert_near(found[i], expected[i], 0.01));
    }
    // A wire's grains, drawn at random and given to `simulate`, gave 0.41.
    let wire = check(json!({}), json!({ "tilt_deg": 90, "spread_deg": 10 }));
    assert_near(-wire.shift, 0.41, 0.05);
    // Grains of one orientation do not stress each other, so they shift as the formula says.
    let alike = check(json!({}), json!({ "orientations": [[0, 90, 90, 1]] }));
    assert_near(alike.shift, -0.6 * 1.68, 0.03);
    assert_eq!(
        try_call("simulator-check", json!({}), Value::Null).unwrap_err().field,
        "sample.texture"
    );
}

#[test]
fn a_bad_sample_is_named_with_its_cause() {
    for (given, field, cause) in [
        (json!({ "sample": { "texture": "randon" } }), "sample.texture", "did you mean `random`"),
        (
            json!({ "sample": { "texture": { "tilt_deg": 30 } } }),
            "sample.texture.spread_deg",
            "missing",
        ),
        (
            json!({ "sample": { "texture": { "tilt_deg": 120, "spread_deg": 5 } } }),
            "sample.texture.tilt_deg",
            "120",
        ),
        (
            json!({ "sample": { "texture": { "orientations": [[0, 0, 0]] } } }),
            "sample.texture.orientations[0]",
            "list of 4",
        ),
        (
            json!({ "sample": { "texture": { "orientations": [[0, 0, 0, -1]] } } }),
            "sample.texture.orientations[0][3]",
            "-1",
        ),
        (
            json!({ "sample": { "texture": { "orientations": [[0, 0, 0, 0]] } } }),
            "sample.texture.orientations",
            "zero",
        ),
        (
            json!({ "sample": { "texture": { "orientations": [[0, 0, 0, 1]], "tilt_deg": 1 } } }),
            "sample.texture.tilt_deg",
            "exclude",
        ),
        (json!({ "sample": { "scatter": -1 } }), "sample.scatter", "-1"),
        (json!({ "material": { "hydrostatic_start": -2 } }), "material.hydrostatic_start", "-2"),
        (
            json!({ "measurements": [{ "loading": [[4, 55]] }] }),
            "measurements[0].loading[0][1]",
            "percentage",
        ),
        (
            json!({ "measurements": [{ "loading": [[4, 0.1], [5]] }] }),
            "measurements[0].loading[1]",
            "1 numbers",
        ),
    ] {
        let error = Case::from_json(&given.to_string()).unwrap_err();
        assert!(error.field == field && error.cause.contains(cause), "{given}: {error}");
    }
}
