//! Where this implementation departs from the paper's text. Each number is derived, not copied.

use super::set_curve;
use crate::analytic::Curve;
use crate::model::{LoadingSet, Material, ModuliRule, StrainMeasure, Tensor, Variant, tensor};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Correction {
    pub topic: &'static str,
    pub printed: &'static str,
    pub corrected: String,
    pub reason: &'static str,
}

/// The 22 component of the deviatoric strain of variant 2, as §3 prints it.
const PRINTED_E2_22: f64 = -0.0197;

/// Topic, printed, corrected and reason. Each `{}` takes the next of [`derived_numbers`].
const TEXTS: [[&str; 4]; 14] = [
    [
        "Rotation between variants",
        "Ω has +√3/2 in both off-diagonal places",
        "Ω21 = −√3/2",
        "With equal signs Ω is not a rotation. The strains printed for variants 2 and 3 follow from the corrected Ω.",
    ],
    [
        "Volume ratio",
        "Jt = 0.9847",
        "det(I + ε1) = {}, and Δψ/v = {} GPa",
        "Δψ was derived from the printed Jt and 3.4 GPa, so the criteria give a slightly lower equilibrium pressure.",
    ],
    [
        "Crystal axis 2",
        "[1-100]",
        "[-1100]",
        "Only then are [11-20], axis 2 and [0001] right-handed.",
    ],
    [
        "Deviatoric transformation strain",
        "e1 = diag(−0.0371, 0.0327, −0.0273)",
        "diag({}, {}, {})",
        "The mean strain was added instead of subtracted. A traceless S does the same work on both.",
    ],
    [
        "Criteria of variants 2 and 3",
        "0.026 σ11",
        "{} σ11",
        "A digit was dropped from the strain that the paper gives earlier.",
    ],
    [
        "Start pressure in terms of S",
        "39.2532 S11 for variant 1; 1.268 S22 for variants 2 and 3",
        "{} S11; {} S22 with the paper's own e2",
        "The first is the difference of the S11 and S33 coefficients, and the second is 0.0197/0.0158.",
    ],
    [
        "Pressure and deviator",
        "σ = pI + S",
        "σ = −pI + S",
        "Tension is positive, as the paper's criteria assume.",
    ],
    [
        "Shear that closes the loop",
        "A/0.0602 = 0.465 GPa",
        "A/{} = {} GPa",
        "The divisor is twice ε12 of variant 2. The loop closes only if that variant does not reorient.",
    ],
    [
        "Set 2, closed form",
        "a term +ψ in K1; ε2 in σ3",
        "no such term, for a slope of {} GPa; ε1",
        "Δψ shifts the line but cannot tilt it, and ε2 is zero in this set.",
    ],
    [
        "Set 4, closed form",
        "(c/3) εt; εi in σi",
        "c εt, also in M; ε3",
        "εt is already the mean of the three variants, and ε3 is the only strain that is not zero.",
    ],
    [
        "Set 5, closed form",
        "kR, which is negative, in the slope and in the limit on A",
        "its magnitude: the slope is {} GPa and the limit {} GPa",
        "kR is defined with a minus sign but used as a compliance.",
    ],
    [
        "Hexagonal stiffness",
        "λ3 and ν3",
        "built directly from the five constants",
        "The printed expressions do not give back c33 and c44.",
    ],
    [
        "Unit of the kinetic coefficient",
        "λ per Pa·s",
        "per GPa·s",
        "Only then are the printed strain rates comparable with the rate of transformation.",
    ],
    [
        "Kinetics between variants",
        "conditions that mix the variant–variant and α–ω cases",
        "each pair exchanges volume at λ·max(0, |X| − threshold) while the giving phase exists",
        "As printed, a variant would also change below its threshold.",
    ],
];

/// The numbers in [`TEXTS`], in order, each with its decimals.
fn derived_numbers() -> [(f64, usize); 13] {
    let zr = Material::default();
    let [first, second, _] = Variant::ALL.map(|variant| zr.variant_strain(variant));
    let deviator = tensor::deviator(&first);
    let [set_2, set_5] = [LoadingSet::Set2, LoadingSet::Set5]
        .map(|set| set_curve(&zr, set, StrainMeasure::Small, ModuliRule::Alpha));
    let slope = |curve: &Curve| curve.closed_form.first().map_or(0.0, |line| line.slope);
    let limit = set_5.response.as_ref().and_then(|response| response.snaps_back_above);
    [
        ((Tensor::identity() + first).determinant(), 4),
        (zr.thermal_jump / zr.contraction(), 2),
        (deviator.m11, 4),
        (deviator.m22, 4),
        (deviator.m33, 4),
        // This lies midway between two four-digit values.
        (second.m11, 5),
        ((first.m33 - first.m11) / zr.contraction(), 4),
        (-PRINTED_E2_22 / zr.contraction(), 4),
        (2.0 * second.m12, 5),
        (zr.interaction / (2.0 * second.m12), 3),
        (slope(&set_2), 2),
        (slope(&set_5), 1),
        (limit.unwrap_or_default(), 5),
    ]
}

pub(super) fn all() -> Vec<Correction> {
    let mut numbers = derived_numbers().into_iter();
    let correction = |[topic, printed, pattern, reason]: [&'static str; 4]| {
        let mut parts = pattern.split("{}");
        let mut corrected = String::from(parts.next().unwrap_or_default());
        for (part, (number, decimals)) in parts.zip(numbers.by_ref()) {
            corrected += &format!("{number:.decimals$}").replace('-', "−");
            corrected += part;
        }
        Correction { topic, printed, corrected, reason }
    };
    TEXTS.map(correction).into()
}
