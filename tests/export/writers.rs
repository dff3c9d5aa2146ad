//! The writers, on fields and rows that are known in closed form.

use super::*;
use omegalab::fem::{Frame, GrainState, Layout, Row};
use omegalab::io::write::{DerivedFields, Moment, frame_vti, history_csv, series_pvd};
use omegalab::model::{LoadPath, LoadingSet, State, StrainMeasure, tensor};

const MOMENT: Moment = Moment { time: 1.5e5, load: 0.03 };

/// A cube in which each element has sites of its own, filled from (grain, position).
fn cube(
    n: usize,
    grain_at: impl Fn([f32; 3]) -> u16,
    fractions_at: impl Fn(u16, [f32; 3]) -> [f32; 3],
    stress_at: impl Fn([f32; 3]) -> [f32; 6],
) -> (Layout, Frame) {
    let mut layout = Layout { elements: n, mirrored: true, corners: vec![], grains: vec![] };
    let mut frame = Frame { row: 0, fractions: vec![], stress: vec![] };
    for element in 0..n.pow(3) {
        let origin = [element % n, element / n % n, element / n / n];
        let centre = origin.map(|i| (i as f32 + 0.5) / n as f32);
        layout.grains.push(grain_at(centre));
        layout.corners.push(std::array::from_fn(|k| (8 * element + k) as u32));
        frame.stress.push(stress_at(centre));
        for k in 0..8 {
            let corner = [0, 1, 2].map(|axis| (origin[axis] + (k >> axis & 1)) as f32 / n as f32);
            frame.fractions.push(fractions_at(grain_at(centre), corner));
        }
    }
    (layout, frame)
}

fn through_vtk(name: &str, (layout, frame): &(Layout, Frame)) -> Value {
    let path = scratch(name).join("fields.vti");
    fs::write(&path, frame_vti(layout, frame, MOMENT)).unwrap();
    read_with_vtk(&path)
}

#[test]
fn vtk_finds_each_value_at_its_place() {
    let fractions = |_, [x, y, z]: [f32; 3]| [0.5 * x, 0.3 * y, 0.2 * z];
    let stress = |[x, y, z]: [f32; 3]| [x, 2.0 * y, 3.0 * z, 0.12, 0.23, 0.13];
    let image = through_vtk("linear", &cube(3, |_| 0, fractions, stress));

    for (kind, count) in [("points", 64), ("cells", 27)] {
        let positions = tuples(&image[kind]["position"]);
        assert_eq!(positions.len(), count);
        for (name, slopes) in [
            ("c", [0.5, 0.3, 0.2]),
            ("c1", [0.5, 0.0, 0.0]),
            ("c2", [0.0, 0.3, 0.0]),
            ("c3", [0.0, 0.0, 0.2]),
        ] {
            let values = scalars(&image[kind][name]);
            for (index, at) in positions.iter().enumerate() {
                assert_near(values[index], (0..3).map(|i| slopes[i] * at[i]).sum(), 1e-6);
            }
        }
    }
    let largest = scalars(&image["cells"]["stress - Sigma 1"]);
    let directions = tuples(&image["cells"]["stress - Sigma 1 (Vector)"]);
    let pressures = scalars(&image["cells"]["pressure"]);
    for (cell, at) in tuples(&image["cells"]["position"]).iter().enumerate() {
        let (xx, yy, zz) = (at[0], 2.0 * at[1], 3.0 * at[2]);
        let direction = &directions[cell];
        for (i, row) in [[xx, 0.12, 0.13], [0.12, yy, 0.23], [0.13, 0.23, zz]].iter().enumerate() {
            let traction = (0..3).map(|j| row[j] * direction[j]).sum();
            assert_near(traction, largest[cell] * direction[i], 1e-6);
        }
        assert_near(pressures[cell], -(xx + yy + zz) / 3.0, 1e-6);
    }
    let field = |name| scalars(&image["field"][name]);
    assert_eq!([field("TimeValue"), field("load"), field("mirrored")], [[1.5e5], [0.03], [1.0]]);
}

#[test]
fn grains_stay_apart_in_cells_and_are_averaged_at_nodes() {
    let fractions = |grain, _| if grain == 0 { [1.0, 0.0, 0.0] } else { [0.0, 0.0, 0.5] };
    let image =
        through_vtk("laminate", &cube(2, |[x, ..]| (x > 0.5).into(), fractions, |_| [0.0; 6]));
    assert_eq!(scalars(&image["cells"]["grain"]), [1.0, 2.0].repeat(4));
    assert_eq!(scalars(&image["cells"]["dominant_variant"]), [1.0, 3.0].repeat(4));
    assert_eq!(scalars(&image["cells"]["c"]), [1.0, 0.5].repeat(4));
    assert_eq!(scalars(&image["points"]["c"]), [1.0, 0.75, 0.5].repeat(9));
}

#[test]
fn derived_fields_match_their_closed_forms() {
    let derived = |fractions: [f32; 3], stress: [f32; 6]| {
        let (layout, frame) = cube(1, |_| 0, |_, _| fractions, |_| stress);
        DerivedFields::new(&layout, &frame)
    };
    let uniaxial = derived([0.125, 0.5, 0.25], [0.0, -3.0, 0.0, 0.0, 0.0, 0.0]);
    assert_eq!((uniaxial.c[0], uniaxial.dominant_variant[0]), (0.875, 2));
    assert_eq!((uniaxial.pressure[0], uniaxial.von_mises[0]), (1.0, 3.0));

    let sheared = derived([0.0; 3], [-5.0, -5.0, -5.0, 0.0, 2.0, 0.0]);
    assert_eq!((sheared.pressure[0], sheared.dominant_variant[0]), (5.0, 0));
    assert_near(sheared.von_mises[0].into(), 2.0 * 3_f64.sqrt(), 1e-6);

    assert_eq!(derived([0.0, 0.5001, 0.4999], [0.0; 6]).dominant_variant, [0]);
}

#[test]
fn a_collection_keeps_awkward_file_names() {
    let folder = scratch("collection");
    let (layout, frame) = cube(2, |_| 0, |_, _| [0.0; 3], |_| [0.0; 6]);
    let files = [(0.0, "α & ω.vti".to_string()), (1e-7, "it's &amp;.vti".to_string())];
    for (_, name) in &files {
        fs::write(folder.join(name), frame_vti(&layout, &frame, MOMENT)).unwrap();
    }
    fs::write(folder.join("all.pvd"), series_pvd(&files)).unwrap();
    let series = read_with_vtk(&folder.join("all.pvd"));
    assert_eq!([&series[0]["timestep"], &series[1]["timestep"]], [0.0, 1e-7]);
    assert_eq!(scalars(&series[1]["cells"]["c"]), [0.0; 8]);
}

#[test]
fn csv_headings_give_the_name_and_unit_of_each_value() {
    let stress =
        tensor::from_components(&[[-1.0, 0.12, 0.13], [0.12, -2.0, 0.23], [0.13, 0.23, -6.0]]);
    let grain = |c| GrainState { c, fractions: [0.0, c, 0.0], stress: [[-c; 3]; 3], pressure: c };
    let row = Row {
        state: State::new(
            0.1 + 0.2,
            [0.5, 0.25, 1e-30],
            &stress,
            &(stress / 128.0),
            StrainMeasure::Small,
        ),
        spread: 0.3,
        transformation_strain: tensor::components(&(stress / 256.0)),
        time: 40.0,
        dissipation: 0.007,
        grains: Some(vec![grain(0.4), grain(0.9)]),
    };
    let csv = |set| read_csv(&history_csv(&LoadPath::of_set(set), &[row.clone(), row.clone()]));
    let columns = csv(LoadingSet::Set6);
    for (heading, expected) in [
        ("time (s)", 40.0),
        ("load (1)", 0.1 + 0.2),
        ("c (1)", 0.75),
        ("c3 (1)", 1e-30),
        ("spread (1)", 0.3),
        ("stress_12 (GPa)", 0.12),
        ("stress_13 (GPa)", 0.13),
        ("stress_23 (GPa)", 0.23),
        ("pressure (GPa)", 3.0),
        ("strain_33 (1)", -6.0 / 128.0),
        ("volume_strain (1)", -9.0 / 128.0),
        ("transformation_strain_22 (1)", -2.0 / 256.0),
        ("dissipation (GPa)", 0.007),
        ("grain1_c2 (1)", 0.4),
        ("grain2_stress_11 (GPa)", -0.9),
    ] {
        assert_eq!(columns[heading], [expected; 2], "{heading}");
    }
    assert!(csv(LoadingSet::Set5).contains_key("load (GPa)"));
}
