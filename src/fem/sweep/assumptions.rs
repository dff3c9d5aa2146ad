//! The symmetry of the variants that lets the SIMD kernel skip components. A material that lacked
//! it would otherwise give wrong numbers without a sign.

use crate::model::{Crystal, Stiffness, Tensor, Variant, tensor};

/// The first assumption that an unrotated crystal breaks, if any. `hexagonal` says that the kernel
/// will take the moduli of ω to be hexagonal.
pub fn broken_assumption(crystal: &Crystal, hexagonal: bool) -> Option<&'static str> {
    const ROUNDING: f64 = 1e-9;
    let Crystal { strains, alpha, omega } = crystal;
    let same = |a: &Tensor, b: &Tensor| (a - b).amax() <= ROUNDING;
    let is_invariant = |moduli: &Stiffness, turn: &Tensor| {
        (moduli.rotated(turn) - *moduli).matrix().amax() <= ROUNDING * moduli.matrix().amax()
    };
    let first = tensor::diagonal([0, 1, 2].map(|i| strains[0][(i, i)]));
    let is_turned = |v: Variant| same(&strains[v.index()], &tensor::rotated(&first, &v.rotation()));
    let (sixfold, basal_mirror) = (Variant::ALL[1].rotation(), tensor::diagonal([1.0, 1.0, -1.0]));
    let assumptions = [
        (same(&strains[0], &first), "ε₁ is diagonal"),
        (Variant::ALL.into_iter().all(is_turned), "ε₂ and ε₃ are ε₁ turned about the c axis"),
        (is_invariant(alpha, &sixfold), "the moduli of α are hexagonal"),
        (
            omega.iter().all(|moduli| is_invariant(moduli, &basal_mirror)),
            "the moduli of ω have the basal plane as a mirror",
        ),
        (!hexagonal || is_invariant(&omega[0], &sixfold), "equal moduli of ω are hexagonal"),
    ];
    assumptions.into_iter().find(|(holds, _)| !holds).map(|(_, assumption)| assumption)
}
