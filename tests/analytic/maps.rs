//! The maps against the criteria at their points, and against brute force.

use crate::support::{
    assert_near, assert_rounds_to, between, call, case, number, orientation_json, parsed,
    random_material, random_orientation, random_stress, rows, tensor_of, try_call,
};
use fastrand::Rng;
use omegalab::analytic::Criterion;
use omegalab::api;
use omegalab::model::{Tensor, tensor};
use serde_json::{Value, json};

const AXES: [&str; 11] = [
    "sigma11", "sigma22", "sigma33", "sigma23", "sigma13", "sigma12", "pressure", "s11", "s22",
    "s33", "deviator",
];

fn random_case(rng: &mut Rng) -> Value {
    json!({
        "material": random_material(rng),
        "orientation": orientation_json(&random_orientation(rng)),
        "stress": rows(&(random_stress(rng, 0.5) - Tensor::identity() * 3.0)),
    })
}

fn with(a_case: &Value, field: &str, value: Value) -> Value {
    let mut changed = a_case.clone();
    changed[field] = value;
    changed
}

fn criteria_at(a_case: &Value, stress: &Tensor) -> Value {
    call("criteria", with(a_case, "stress", rows(stress)), Value::Null)
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn area(polygon: &[[f64; 2]]) -> f64 {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    edges.map(|(a, b)| (a[0] * b[1] - a[1] * b[0]) / 2.0).sum()
}

/// The value of a map's axis at `stress`, by its definition.
fn coordinate(axis: usize, stress: &Tensor, present: &Tensor) -> f64 {
    match axis {
        0..6 => tensor::voigt(stress)[axis],
        6 => tensor::pressure(stress),
        7..10 => tensor::voigt(&tensor::deviator(stress))[axis - 7],
        _ => 1.5 * stress.dot(&tensor::deviator(present)) / tensor::von_mises(present),
    }
}

#[test]
fn on_any_two_axes_the_lines_meet_the_criteria_and_the_regions_tile_the_map() {
    let rng = &mut Rng::with_seed(8);
    let mut lines_seen = 0;
    for (x, y) in (0..11).flat_map(|x| (0..11).map(move |y| (x, y))).filter(|(x, y)| x != y) {
        let a_case = random_case(rng);
        let present = tensor_of(&a_case["stress"]);
        let map = call("stress-map", a_case.clone(), json!({ "x": AXES[x], "y": AXES[y] }));
        let stress_at = |at: &Value| {
            let options = json!({ "x": AXES[x], "y": AXES[y], "at": at });
            let stress = tensor_of(&call("stress-map-at", a_case.clone(), options)["stress"]);
            assert_near(coordinate(x, &stress, &present), number(&at[0]), 1e-9);
            assert_near(coordinate(y, &stress, &present), number(&at[1]), 1e-9);
            stress
        };
        assert!((stress_at(&map["point"]) - present).amax() < 1e-12);
        for (lines, pressure) in
            [("start_lines", "start_pressure"), ("reverse_lines", "reverse_start_pressure")]
        {
            for (variant, line) in items(&map[lines]).iter().enumerate() {
                for (part, end) in ["line", "leading"]
                    .iter()
                    .flat_map(|p| items(&line[p]).iter().map(move |e| (*p, e)))
                {
                    let answer = criteria_at(&a_case, &stress_at(end));
                    let own = number(&answer["variants"][variant][pressure]);
                    assert_near(own, number(&answer["pressure"]), 1e-8);
                    if part == "leading" {
                        assert_near(own, number(&answer[pressure]), 1e-6);
                    }
                    lines_seen += 1;
                }
            }
        }
        let mut covered = 0.0;
        for region in items(&map["regions"]) {
            covered += area(&parsed::<Vec<_>>(&region["polygon"]));
            for part in
                ["polygon", "transformed"].into_iter().filter(|p| !items(&region[p]).is_empty())
            {
                let corners: Vec<[f64; 2]> = parsed(&region[part]);
                let centre = [0, 1]
                    .map(|n| corners.iter().map(|c| c[n]).sum::<f64>() / corners.len() as f64);
                let answer = criteria_at(&a_case, &stress_at(&json!(centre)));
                assert_eq!(answer["leading_variants"], region["variants"]);
                assert!(part == "polygon" || answer["transforms"] == true);
            }
        }
        let [[left, right], [bottom, top]]: [[f64; 2]; 2] =
            ["x_range", "y_range"].map(|r| parsed(&map[r]));
        assert_near(covered / ((right - left) * (top - bottom)), 1.0, 1e-4);
    }
    assert!(lines_seen > 1000);
}

#[test]
fn variants_that_are_tied_all_over_a_map_share_a_region() {
    let regions = |x: &str| {
        let map = call("stress-map", json!({}), json!({ "x": x }));
        items(&map["regions"]).iter().map(|region| region["variants"].clone()).collect::<Value>()
    };
    assert_eq!(regions("sigma12"), json!([[2], [3]]));
    assert_eq!(regions("s22"), json!([[1], [2, 3]]));
    assert_eq!(regions("sigma13"), json!([[1, 2, 3]]));
}

#[test]
fn axes_that_are_not_independent_are_refused() {
    let sheared = json!({ "stress": [[0, 1, 0], [1, 0, 0], [0, 0, 0]] });
    for y in ["sigma12", "deviator"] {
        let error =
            try_call("stress-map", sheared.clone(), json!({ "x": "sigma12", "y": y })).unwrap_err();
        assert_eq!(error.field, "options.y");
    }
}

#[test]
fn the_planes_are_the_criteria_cut_by_the_cube() {
    let rng = &mut Rng::with_seed(9);
    for _ in 0..20 {
        let a_case = random_case(rng);
        let planes = call("stress-planes", a_case.clone(), json!({ "range": [-12, 0] }));
        for (variant, plane) in items(&planes["start_planes"]).iter().enumerate() {
            let corners: Vec<[f64; 3]> = parsed(&plane["polygon"]);
            assert!(corners.len() >= 3);
            for corner in corners {
                let on_faces = corner.iter().filter(|s| ((**s + 6.0).abs() - 6.0).abs() < 1e-9);
                assert!(on_faces.count() >= 2, "{corner:?} is not on an edge of the cube");
                let mut stress = tensor_of(&a_case["stress"]);
                stress.set_diagonal(&corner.into());
                let answer = criteria_at(&a_case, &stress);
                assert_near(
                    number(&answer["variants"][variant]["start_pressure"]),
                    number(&answer["pressure"]),
                    1e-8,
                );
            }
        }
    }
}

#[test]
fn the_sweep_has_the_published_bound_and_estimates() {
    let sweep = call("deviator-sweep", json!({}), Value::Null);
    assert_rounds_to(number(&sweep["best_stress"]["slope"]), "-2.762");
    assert_eq!(sweep["assumed_shape"], true);
    assert_eq!(items(&sweep["estimates"]).len(), 4);
    for (estimate, drop) in items(&sweep["estimates"]).iter().zip(["0.38", "0.65", "0.88", "1.52"])
    {
        assert_rounds_to(number(&estimate["drop"]), drop);
    }
}

#[test]
fn the_sweep_passes_through_the_present_stress() {
    let a_case = random_case(&mut Rng::with_seed(10));
    let answer = call("criteria", a_case.clone(), Value::Null);
    let sweep = call("deviator-sweep", a_case, json!({ "max_von_mises": answer["von_mises"] }));
    assert_near(
        number(&sweep["present"]["points"][1][1]),
        number(&answer["start_pressure"]),
        1e-10,
    );
}

#[test]
fn a_pole_s_orientation_gives_its_start_pressure() {
    let rng = &mut Rng::with_seed(11);
    for _ in 0..100 {
        let along_3 = tensor::diagonal([-4.0, -4.0, between(rng, -6.0, -2.0)]);
        let stress = random_orientation(rng).to_sample(&along_3);
        let a_case = with(&random_case(rng), "stress", rows(&stress));
        let figure = call("pole-figure", a_case.clone(), json!({ "resolution": 16 }));
        let start_in = |pole: &Value| {
            let oriented = with(&a_case, "orientation", pole["orientation"].clone());
            number(&criteria_at(&oriented, &stress)["start_pressure"])
        };
        let present = number(&criteria_at(&a_case, &stress)["start_pressure"]);
        let [easiest, hardest] = ["easiest", "hardest"].map(|pole| start_in(&figure[pole]));
        assert!(easiest <= present && present <= hardest);
        assert_near(number(&figure["present"]["start_pressure"]), present, 1e-9);

        // The sector is enough: any direction has the start of its equivalent in it.
        let folded =
            call("pole-figure-at", a_case.clone(), json!({ "at": figure["present"]["at"] }));
        assert_eq!(folded["inside"], true);
        assert_near(start_in(&folded), present, 1e-9);

        let (column, row) = (rng.usize(8..14), rng.usize(0..4));
        let at = [column, row].map(|index| (index as f64 + 0.5) / 16.0);
        let cell = call("pole-figure-at", a_case.clone(), json!({ "at": at }));
        assert_near(number(&figure["values"][16 * row + column]), start_in(&cell), 1e-9);
    }
}

#[test]
fn the_easiest_and_hardest_directions_depend_on_the_sign_of_t() {
    for (differential, expected) in [(1, ["[11-20]", "[01-10]"]), (-1, ["[01-10]", "[0001]"])] {
        let figure = call("pole-figure", json!({}), json!({ "differential": differential }));
        assert_eq!(
            ["easiest", "hardest"].map(|pole| &figure[pole]["direction"]["label"]),
            expected
        );
    }
    let outside = call("pole-figure-at", json!({}), json!({ "at": [2, -1] }));
    assert_eq!(
        (&outside["inside"], &outside["direction"]["label"]),
        (&json!(false), &json!("[11-20]"))
    );
}

#[test]
fn the_powder_curve_is_the_distribution_of_random_grains() {
    const GRAINS: usize = 40_000;
    let rng = &mut Rng::with_seed(12);
    for n in 0..8 {
        let stress = match n {
            0 => tensor::diagonal([-3.0, -3.0, -4.0]),
            1 => tensor::diagonal([-3.0, -4.0, -4.0]),
            2 => tensor::diagonal([-3.0, -4.0, -5.0]),
            _ => random_stress(rng, 1.0),
        };
        let a_case = case(json!({ "material": random_material(rng), "stress": rows(&stress) }));
        let powder = api::powder(&a_case).unwrap();
        let grain =
            |_| Criterion::new(a_case.material(), &random_orientation(rng)).start_pressure(&stress);
        let mut starts: Vec<f64> = (0..GRAINS).map(grain).collect();
        starts.sort_by(f64::total_cmp);
        let share =
            |pressure| starts.partition_point(|start| *start <= pressure) as f64 / GRAINS as f64;
        // Four standard errors of the sample.
        for [pressure, computed] in powder.points.into_iter().chain([[powder.median_pressure, 0.5]])
        {
            assert_near(computed, share(pressure), 0.01);
        }
        let span = powder.last_pressure - powder.first_pressure;
        assert!((0.0..0.02 * span).contains(&(starts[0] - powder.first_pressure)));
        assert!((0.0..0.05 * span).contains(&(powder.last_pressure - starts[GRAINS - 1])));
    }
}

#[test]
fn under_hydrostatic_stress_all_grains_start_at_once() {
    let powder = api::powder(&case(json!({}))).unwrap();
    let start = powder.hydrostatic_pressure;
    assert_rounds_to(start, "5.06329");
    assert_eq!(powder.points, [[start, 0.0], [start, 1.0]]);
    assert_eq!((powder.share, powder.median_pressure), (0.0, start));
}
