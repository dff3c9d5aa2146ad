//! The material, orientations and the constitutive law.

mod common;

use common::assert_near;
use fastrand::Rng;
use omegalab::model::tensor::{self, Tensor};
use omegalab::model::*;

fn random_orientation(rng: &mut Rng) -> Orientation {
    Orientation::from_uniform([(); 3].map(|()| rng.f64()))
}

/// A material, model options, a displacement gradient and fractions.
fn random_point(rng: &mut Rng) -> (Material, ModelOptions, Tensor, [f64; 3]) {
    let preset = if rng.bool() { MaterialPreset::Zr } else { MaterialPreset::ZrAligned };
    let options = ModelOptions {
        strain: if rng.bool() { StrainMeasure::Finite } else { StrainMeasure::Small },
        moduli: if rng.bool() { ModuliRule::Mixture } else { ModuliRule::Alpha },
        driving_force: DrivingForce::Full,
    };
    let gradient = Tensor::from_fn(|_, _| 0.1 * (rng.f64() - 0.5));
    (Material::preset(preset), options, gradient, [(); 3].map(|()| rng.f64() / 3.0))
}

#[test]
fn transformation_strains_are_those_of_the_silcock_path() {
    let material = Material::default();
    let [first, second, third] = Variant::ALL.map(|v| material.variant_strain(v));
    let expected = |shear| tensor::from_voigt([0.02055, -0.01435, -0.022, 0.0, 0.0, shear]);
    assert!(
        (second - expected(0.03022)).amax() < 5e-6 && (third - expected(-0.03022)).amax() < 5e-6
    );
    assert_near(material.contraction(), 0.0158, 1e-15);
    assert_near((Tensor::identity() + first).determinant(), 0.9829, 5e-5);
    let from_lattice = Lattice::ZIRCONIUM.transformation_strain();
    (0..3).for_each(|i| assert_near(from_lattice[i], [-0.03181, 0.03805, -0.02196][i], 5e-6));
}

#[test]
fn the_stiffness_of_omega_has_its_unique_axis_where_the_preset_says() {
    let along = |material: &Material, variant, direction: [f64; 3]| {
        let direction = nalgebra::Vector3::from(direction);
        2.0 * material.variant_stiffness(variant).energy(&(direction * direction.transpose()))
    };
    let [zr, aligned] = [MaterialPreset::Zr, MaterialPreset::ZrAligned].map(Material::preset);
    let [first, second, _] = Variant::ALL;
    assert_near(along(&zr, second, [0.0, 0.0, 1.0]), 195.6, 1e-9);
    assert_near(along(&zr, second, [0.6, 0.8, 0.0]), 161.7, 1e-9);
    assert_near(along(&aligned, first, [1.0, 0.0, 0.0]), 195.6, 1e-9);
    assert_near(along(&aligned, first, [0.0, 0.6, 0.8]), 161.7, 1e-9);
    // Variant 2 shortens most along this direction, which is its c axis.
    let axis = [0.5, -0.75_f64.sqrt(), 0.0];
    assert_near(along(&aligned, second, axis), 195.6, 1e-9);
    let axis = nalgebra::Vector3::from(axis);
    assert_near(axis.dot(&(aligned.variant_strain(second) * axis)), -0.0318, 1e-12);
    let shear = tensor::from_voigt([0.0, 0.0, 0.0, 0.5, 0.0, 0.5]);
    let stress = zr.alpha.stiffness().stress(&shear);
    assert_near(stress[(1, 2)], 26.0, 1e-12);
    assert_near(stress[(0, 1)], 39.1, 1e-12);
}

#[test]
fn the_three_forms_of_an_orientation_agree() {
    for (bunge, rodrigues, quaternion, row, expected) in [
        (
            [0.0, 30.0, 0.0],
            [0.267949192, 0.0, 0.0],
            [0.965925826, 0.258819045, 0.0, 0.0],
            1,
            [0.0, 0.86603, 0.5],
        ),
        (
            [20.0, 30.0, 40.0],
            [0.304700579, -0.053726933, 0.577350269],
            [0.836516304, 0.254887002, -0.044943456, 0.482962913],
            0,
            [0.52945, 0.78510, 0.32139],
        ),
    ] {
        let orientation = Orientation::from_bunge_deg(bunge);
        let g = orientation.matrix();
        assert!((g - Orientation::from_rodrigues(rodrigues).matrix()).amax() < 1e-8);
        assert!((g - Orientation::from_quaternion(quaternion).matrix()).amax() < 1e-8);
        (0..3).for_each(|j| assert_near(g[(row, j)], expected[j], 1e-5));
        (0..4).for_each(|k| assert_near(orientation.quaternion()[k], quaternion[k], 1e-8));
    }
    let oxford = Orientation::default().read_in(CrystalFrame::XAlongAStar);
    assert_near(oxford.matrix()[(0, 1)], -0.5, 1e-15);
    assert!(
        (oxford.written_in(CrystalFrame::XAlongAStar).matrix() - Tensor::identity()).amax() < 1e-15
    );
}

#[test]
fn stress_and_the_full_driving_force_are_derivatives_of_the_energy() {
    const STEP: f64 = 1e-6;
    let mut rng = Rng::with_seed(1);
    for _ in 0..200 {
        let (material, options, gradient, fractions) = random_point(&mut rng);
        let law = Law::new(&material, &random_orientation(&mut rng), options);
        let response = law.respond(&gradient, &fractions);
        let slope = |energy: &dyn Fn(f64) -> f64| (energy(STEP) - energy(-STEP)) / (2.0 * STEP);
        for k in 0..9 {
            let derivative = slope(&|step| {
                let mut gradient = gradient;
                gradient[k] += step;
                law.respond(&gradient, &fractions).free_energy
            });
            assert_near(response.stress_piola[k], derivative, 1e-7);
        }
        for i in 0..3 {
            let derivative = slope(&|step| {
                let mut fractions = fractions;
                fractions[i] += step;
                law.respond(&gradient, &fractions).free_energy
            });
            assert_near(response.driving_force[i], -derivative, 1e-8);
        }
    }
}

#[test]
fn turning_crystal_and_deformation_together_changes_nothing() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..200 {
        let (material, options, gradient, fractions) = random_point(&mut rng);
        let orientation = random_orientation(&mut rng);
        let plain =
            Law::new(&material, &Orientation::default(), options).respond(&gradient, &fractions);
        let turned = Law::new(&material, &orientation, options)
            .respond(&orientation.to_sample(&gradient), &fractions);
        assert!(
            (orientation.to_crystal(&turned.stress_cauchy) - plain.stress_cauchy).amax() < 1e-11
        );
        (0..3).for_each(|i| assert_near(turned.driving_force[i], plain.driving_force[i], 1e-12));
    }
}

#[test]
fn a_rigid_rotation_after_the_transformation_strain_is_free_of_stress() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..50 {
        let (material, _, _, fractions) = random_point(&mut rng);
        let law = Law::new(&material, &random_orientation(&mut rng), ModelOptions::default());
        let stretch = Tensor::identity() + law.crystal.transformation_strain(&fractions);
        let gradient = random_orientation(&mut rng).matrix() * stretch - Tensor::identity();
        assert!(law.respond(&gradient, &fractions).stress_cauchy.amax() < 1e-12);
    }
}

#[test]
fn a_strain_gives_back_its_symmetric_gradient_unless_it_inverts_the_solid() {
    let mut rng = Rng::with_seed(4);
    for size in [0.0, 1e-9, 0.01, 0.3] {
        let gradient = tensor::symmetric(&Tensor::from_fn(|_, _| size * (rng.f64() - 0.5)));
        for measure in [StrainMeasure::Finite, StrainMeasure::Small] {
            let found = measure.gradient(&measure.strain(&gradient)).unwrap();
            assert!((found - gradient).amax() <= 1e-13 * size);
        }
    }
    assert_eq!(StrainMeasure::Finite.gradient(&tensor::diagonal([-0.6, 0.0, 0.0])), None);
}
