//! The starts and finishes that the paper prints, beside those computed here.

use super::set_curve;
use crate::analytic::CurveLeg;
use crate::model::{LoadingSet, Material, ModuliRule, State, StrainMeasure};
use serde::Serialize;

/// The paper's analytical results do not follow from its table, but to about 1% from these.
pub const FITTED: FittedMaterial = FittedMaterial { thermal_jump: 0.0552, interaction: 0.0288 };

#[derive(Clone, Copy)]
enum Quantity {
    Stress(usize),
    Strain(usize),
    Pressure,
    VolumeStrain,
}

#[derive(Clone, Copy, PartialEq)]
enum Event {
    Start,
    Finish,
    /// With the moduli of α throughout.
    LinearFinish,
}

use Event::{Finish, LinearFinish, Start};
use Quantity::{Pressure, Strain, Stress, VolumeStrain};

/// An analytical value, and that of the paper's FEM where it gives one.
type Printed = (Event, Quantity, f64, Option<f64>);

/// Set 3 has the analytical results of Set 1.
const PRINTED: [(u8, LoadingSet, &[Printed]); 4] = [
    (
        1,
        LoadingSet::Set1,
        &[
            (Start, Stress(0), -2.650, Some(-2.529)),
            (Start, Strain(0), -0.025, Some(-0.025)),
            (Finish, Stress(0), -0.822, Some(-0.724)),
            (Finish, Strain(0), -0.038, Some(-0.037)),
            (LinearFinish, Strain(0), -0.040, None),
        ],
    ),
    (
        2,
        LoadingSet::Set2,
        &[
            (Start, Stress(0), -3.380, None),
            (Start, Stress(1), -1.578, None),
            (Start, Stress(2), -1.636, None),
            (Start, Strain(0), -0.023, None),
            (Finish, Stress(0), -11.349, Some(-10.676)),
            (Finish, Stress(1), -9.360, Some(-9.107)),
            (Finish, Stress(2), -0.970, Some(-0.768)),
            (Finish, Strain(0), -0.092, Some(-0.087)),
            (LinearFinish, Stress(0), -7.748, None),
            (LinearFinish, Stress(1), -7.151, None),
            (LinearFinish, Stress(2), -2.358, None),
            (LinearFinish, Strain(0), -0.077, None),
        ],
    ),
    (
        4,
        LoadingSet::Set4,
        &[
            (Start, Stress(2), -4.333, Some(-4.381)),
            (Start, Strain(2), -0.026, Some(-0.028)),
            (Finish, Stress(2), -1.488, None),
            (Finish, Strain(2), -0.028, None),
            (LinearFinish, Stress(2), -1.513, None),
        ],
    ),
    (
        5,
        LoadingSet::Set5,
        &[(Start, Pressure, 5.31, Some(5.72)), (Start, VolumeStrain, -0.054, Some(-0.058))],
    ),
];

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FittedMaterial {
    pub thermal_jump: f64,
    pub interaction: f64,
}

/// Our values are absent where the material gives this set no such event.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperResult {
    pub set: u8,
    #[cfg_attr(web, tsify(type = "\"start\" | \"finish\""))]
    pub event: &'static str,
    pub quantity: &'static str,
    pub unit: &'static str,
    pub moduli: ModuliRule,
    /// The paper's analytical value.
    pub printed: f64,
    /// At small strain, as the paper's analysis is.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub ours: Option<f64>,
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub printed_fem: Option<f64>,
    /// At finite strain, as the paper's FEM is, but homogeneous.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub ours_finite: Option<f64>,
}

impl Quantity {
    fn name_and_unit(self) -> (&'static str, &'static str) {
        match self {
            Stress(n) => (["σ11", "σ22", "σ33"][n], "GPa"),
            Strain(n) => (["ε11", "ε22", "ε33"][n], ""),
            Pressure => ("p", "GPa"),
            VolumeStrain => ("εv", ""),
        }
    }

    fn of(self, state: &State) -> f64 {
        match self {
            Stress(n) => state.stress[n][n],
            Strain(n) => state.strain[n][n],
            Pressure => state.pressure,
            VolumeStrain => state.volume_strain,
        }
    }
}

/// Every printed result, beside ours for `material`.
pub fn beside_ours(material: &Material) -> Vec<PaperResult> {
    let mut results = Vec::new();
    for (number, set, rows) in PRINTED {
        let legs = |moduli| {
            [StrainMeasure::Small, StrainMeasure::Finite]
                .map(|strain| set_curve(material, set, strain, moduli).loading)
        };
        let (mixture, linear) = (legs(ModuliRule::Mixture), legs(ModuliRule::Alpha));
        for &(event, quantity, printed, printed_fem) in rows {
            let (moduli, [small, finite]) = match event {
                LinearFinish => (ModuliRule::Alpha, &linear),
                _ => (ModuliRule::Mixture, &mixture),
            };
            let value = |leg: &CurveLeg| {
                (if event == Start { &leg.start } else { &leg.finish }).map(|s| quantity.of(&s))
            };
            let (quantity, unit) = quantity.name_and_unit();
            results.push(PaperResult {
                set: number,
                event: if event == Start { "start" } else { "finish" },
                quantity,
                unit,
                moduli,
                printed,
                ours: value(small),
                printed_fem,
                ours_finite: value(finite),
            });
        }
    }
    results
}
