//! The atoms' path against both space groups, the energy landscape, and Hooke's law.

use crate::support::*;
use nalgebra::{Rotation3, Vector3};
use serde_json::{Value, json};

type Point = Vector3<f64>;

/// a and c of α, then of ω, in Å.
const ZIRCONIUM: [f64; 4] = [3.2317, 5.1450, 5.0320, 3.1289];
const TITANIUM: [f64; 4] = [2.9503, 4.6833, 4.621, 2.828];
/// P6₃/mmc, site 2c, with the origin moved to an atom.
const HCP: [[f64; 3]; 2] = [[0.0; 3], [1.0 / 3.0, 2.0 / 3.0, 0.5]];
/// P6/mmm, site 1a and then 2d.
const OMEGA: [[f64; 3]; 3] = [[0.0; 3], [1.0 / 3.0, 2.0 / 3.0, 0.5], [2.0 / 3.0, 1.0 / 3.0, 0.5]];

/// The sites of a hexagonal crystal, each with its place in the basis. `a` and `c` are cell edges.
fn crystal(origin: Point, a: Point, c: Point, basis: &[[f64; 3]]) -> Vec<(Point, usize)> {
    let b = Rotation3::new(c.normalize() * 120.0_f64.to_radians()) * a;
    let cells = || (-7..=7).map(f64::from);
    let mut sites = Vec::new();
    for (i, j, k) in
        cells().flat_map(|i| cells().flat_map(move |j| cells().map(move |k| (i, j, k))))
    {
        for (index, [u, v, w]) in basis.iter().enumerate() {
            sites.push((origin + a * (i + u) + b * (j + v) + c * (k + w), index));
        }
    }
    sites
}

fn points(list: &Value, field: Option<&str>) -> Vec<Point> {
    let point = |each: &Value| parsed::<[f64; 3]>(field.map_or(each, |field| &each[field])).into();
    list.as_array().unwrap().iter().map(point).collect()
}

/// Asserts that each atom has a site of its own, and that no site near the origin is empty.
/// Returns the atoms' places in the basis.
fn assert_fills(atoms: &[Point], sites: &[(Point, usize)]) -> Vec<usize> {
    let on = |site: &Point| atoms.iter().filter(|atom| (*atom - site).norm() < 1e-9).count();
    for (site, _) in sites.iter().filter(|(site, _)| site.norm() < 6.0) {
        assert_eq!(on(site), 1, "at {site}");
    }
    let place = |atom: &Point| sites.iter().find(|(site, _)| (atom - site).norm() < 1e-9);
    atoms.iter().map(|atom| place(atom).unwrap_or_else(|| panic!("{atom} is off")).1).collect()
}

#[test]
fn the_atoms_begin_on_the_hcp_lattice() {
    let [a, c, ..] = ZIRCONIUM;
    let report = call("atoms", json!({}), json!({ "strain": 0, "shuffle": 0 }));
    let sites = crystal(Point::zeros(), Point::x() * a, Point::z() * c, &HCP);
    assert_fills(&points(&report["atoms"], Some("position")), &sites);
    for corner in points(&report["alpha_cell"], None) {
        assert_near(corner.xy().norm(), a, 1e-9);
        assert!(sites.iter().any(|(site, place)| (site - corner).norm() < 1e-9 && *place == 0));
    }
}

#[test]
fn the_atoms_end_on_the_omega_lattice_of_each_variant() {
    for (preset, [.., a, c]) in [("zr", ZIRCONIUM), ("ti", TITANIUM)] {
        for (variant, degrees) in [(1, 0.0_f64), (2, -60.0), (3, -120.0)] {
            let report = call(
                "atoms",
                json!({ "material": { "preset": preset } }),
                json!({ "variant": variant }),
            );
            let axis = Rotation3::new(Point::z() * degrees.to_radians()) * Point::x();
            let atoms = points(&report["atoms"], Some("position"));
            let before = points(&report["atoms"], Some("unshuffled"));
            let origin = atoms[before.iter().position(|site| site.norm() < 1e-9).unwrap()];
            let sites = crystal(origin, Point::z() * a, axis * c, &OMEGA);
            for (index, place) in assert_fills(&atoms, &sites).into_iter().enumerate() {
                assert_eq!(report["atoms"][index]["honeycomb"], place > 0);
            }
            for [i, j] in parsed::<Vec<[usize; 2]>>(&report["bonds"]) {
                assert_near((atoms[i] - atoms[j]).norm(), a / 3.0_f64.sqrt(), 1e-9);
            }
            for corner in points(&report["omega_cell"], None) {
                assert_near((corner - origin).cross(&axis).norm(), a, 1e-9);
                assert!(
                    sites.iter().any(|(site, place)| (site - corner).norm() < 1e-9 && *place == 0)
                );
            }
            assert!((Point::from(parsed::<[f64; 3]>(&report["omega_axis"])) - axis).norm() < 1e-12);
            assert_near(
                number(&report["volume_per_atom"]),
                0.75_f64.sqrt() * a * a * c / 3.0,
                1e-9,
            );
        }
    }
}

#[test]
fn the_strain_moves_no_atom_within_the_cell_and_the_shuffle_changes_no_volume() {
    let at =
        |strain, shuffle| call("atoms", json!({}), json!({ "strain": strain, "shuffle": shuffle }));
    let (alpha, strained, shuffled) = (at(0, 0), at(1, 0), at(0, 1));
    let positions = |report: &Value| points(&report["atoms"], Some("position"));
    let [a, c, a_omega, c_omega] = ZIRCONIUM;
    let stretch = Point::new(c_omega / a, 2.0 * a_omega / (3.0 * a), a_omega / c);
    let moves = positions(&strained).into_iter().zip(positions(&shuffled));
    for (from, (strained, shuffled)) in positions(&alpha).into_iter().zip(moves) {
        assert!((from.component_mul(&stretch) - strained).norm() < 1e-9);
        assert_rounds_to((shuffled - from).x.abs(), "0.81");
        assert_rounds_to((shuffled - from).y.abs(), "0.23");
    }
    assert_rounds_to(number(&shuffled["shuffle_lengths"][0]), "0.81");
    assert_rounds_to(number(&shuffled["volume_per_atom"]), "23.27");
}

#[test]
fn the_landscape_is_level_at_equilibrium_with_a_hill_of_a_quarter_of_a() {
    let level = 0.052 / 0.0158;
    let report = call("landscape", json!({}), json!({ "pressure": level, "fraction": 1 }));
    assert_near(number(&report["level_pressure"]), level, 1e-12);
    assert_near(number(&report["energy"]), 0.0, 1e-12);
    let [c, height]: [f64; 2] = parsed(&report["hilltop"]);
    assert_near(c, 0.5, 1e-12);
    assert_near(height, 0.028 / 4.0, 1e-12);
    for pressure in [1.5, 5.1] {
        assert!(call("landscape", json!({}), json!({ "pressure": pressure }))["hilltop"].is_null());
    }
}

#[test]
fn the_state_leaves_each_end_at_the_criteria_s_pressures_and_runs_downhill() {
    let mut rng = fastrand::Rng::with_seed(15);
    for _ in 0..20 {
        let stress = rows(&random_stress(&mut rng, 0.5));
        let a_case = json!({ "material": random_material(&mut rng), "stress": stress });
        let criteria = call("criteria", a_case.clone(), Value::Null);
        let at = |pressure: f64, fraction: f64| {
            call("landscape", a_case.clone(), json!({ "pressure": pressure, "fraction": fraction }))
        };
        for (name, from) in [("start_pressure", 0.0), ("reverse_start_pressure", 1.0)] {
            let rest =
                |by: f64| number(&at(number(&criteria[name]) + by, from)["resting_fraction"]);
            assert_eq!([rest(-1e-4), rest(1e-4)], [0.0, 1.0], "{name} of {a_case}");
        }
        let report = at(3.0, 0.4);
        let curve: Vec<[f64; 2]> = parsed(&report["points"]);
        let here = curve.iter().position(|[c, _]| *c == 0.4).unwrap();
        let ([left, low], [right, high]) = (curve[here - 1], curve[here + 1]);
        assert_near(number(&report["driving_force"]), (low - high) / (right - left), 1e-12);
    }
}

#[test]
fn shear_strains_follow_the_hexagonal_moduli() {
    let stress = json!([[0, 0.4, 0.2], [0.4, 0, 0], [0.2, 0, 0]]);
    let strain = |orientation: Value| {
        let a_case = json!({ "stress": stress, "orientation": { "bunge_deg": orientation } });
        tensor_of(&call("elastic-strain", a_case, Value::Null)["strain"])
    };
    let (prism, basal) = (146.7 - 68.5, 2.0 * 26.0);
    let upright = strain(json!([0, 0, 0]));
    assert_near(upright[(0, 1)], 0.4 / prism, 1e-12);
    assert_near(upright[(0, 2)], 0.2 / basal, 1e-12);
    // With c along sample axis 2, the two shears trade planes.
    let lying = strain(json!([0, 90, 0]));
    assert_near(lying[(0, 1)], 0.4 / basal, 1e-12);
    assert_near(lying[(0, 2)], 0.2 / prism, 1e-12);
}
