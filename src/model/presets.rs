//! The materials that come with omegalab, and where each of their values is from.

use super::{HexagonalModuli, Lattice, Material, OmegaAxis};
use serde::{Deserialize, Serialize};

/// A material with all its parameters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MaterialPreset {
    /// Zirconium as Pratoori, Babaei and Levitas tabulate it (arXiv:2505.09570). The stiffness of
    /// ω has its unique axis along 3, which reproduces the paper's curves.
    #[default]
    Zr,
    /// The stiffness of ω variant 1 has its unique axis along 1, as the crystallography has it.
    ZrAligned,
    /// Titanium, from several sources and some assumptions.
    Ti,
}

/// Lattice parameters from the literature.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PublishedLattice {
    pub name: &'static str,
    pub source: &'static str,
    /// In Å.
    pub lattice: Lattice,
}

/// Where a preset's value comes from.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ValueSource {
    /// The fields of `material` that it is about.
    pub fields: &'static [&'static str],
    pub source: &'static str,
    /// Whether the value is chosen, rather than measured or computed.
    pub assumed: bool,
}

const fn published(
    name: &'static str,
    source: &'static str,
    [a_alpha, c_alpha, a_omega, c_omega]: [f64; 4],
) -> PublishedLattice {
    PublishedLattice { name, source, lattice: Lattice { a_alpha, c_alpha, a_omega, c_omega } }
}

const PAPER: &str = "Pratoori, Babaei and Levitas, arXiv:2505.09570";
const MCHARDY: &str = "McHardy 2026, doi 10.1103/zp3m-kjpc";
const DEWAELE: &str = "Dewaele et al. 2015, doi 10.1103/PhysRevB.91.134108";

const ZIRCONIUM_LATTICES: [PublishedLattice; 3] = [
    PublishedLattice { name: "The paper's", source: PAPER, lattice: Lattice::ZIRCONIUM },
    published("McHardy, at 0 GPa", MCHARDY, [3.234, 5.148, 5.044, 3.137]),
    published("McHardy, at 11.2 GPa", MCHARDY, [3.127, 5.010, 4.877, 3.041]),
];
const TITANIUM_LATTICES: [PublishedLattice; 1] =
    [published("Dewaele, at 0 GPa", DEWAELE, [2.9503, 4.6833, 4.621, 2.828])];

const fn found(fields: &'static [&'static str], source: &'static str) -> ValueSource {
    ValueSource { fields, source, assumed: false }
}

const fn assumed(fields: &'static [&'static str], source: &'static str) -> ValueSource {
    ValueSource { fields, source, assumed: true }
}

const ZIRCONIUM_SOURCES: [ValueSource; 3] = [
    found(
        &["lattice", "transformation_strain", "thermal_jump", "alpha", "omega", "omega_axis"],
        PAPER,
    ),
    assumed(
        &["interaction", "mobility", "variant_mobility"],
        "The paper chose it so that the transformation localises. It is not measured",
    ),
    assumed(&["threshold", "reverse_threshold", "variant_threshold"], "The paper sets it to zero"),
];
const TITANIUM_SOURCES: [ValueSource; 6] = [
    found(&["lattice"], DEWAELE),
    assumed(
        &["transformation_strain"],
        "From the lattice, if titanium follows Silcock's path as zirconium does. That is disputed \
        (arXiv:cond-mat/0502636)",
    ),
    found(&["alpha"], "Fisher and Renken 1964, as listed in DAMASK's Hooke_Ti.yaml"),
    assumed(
        &["omega", "omega_axis"],
        "DFT, from the titanium entry of jarvis-tools. That this entry is ω is inferred from its structure",
    ),
    assumed(
        &["thermal_jump", "interaction", "threshold", "reverse_threshold"],
        "Only Δψ + A + k is measured, by the onset of 10.5 GPa in argon (Errandonea et al., \
        arXiv:cond-mat/0401549). A is zirconium's, and the split keeps ω at zero pressure",
    ),
    assumed(&["mobility", "variant_mobility", "variant_threshold"], "Zirconium's value"),
];

impl MaterialPreset {
    pub(crate) fn is_zirconium(self) -> bool {
        self != Self::Ti
    }

    /// The metal, in lower case.
    pub(crate) fn metal(self) -> &'static str {
        if self.is_zirconium() { "zirconium" } else { "titanium" }
    }

    /// The first is the preset's own.
    pub(crate) fn published_lattices(self) -> &'static [PublishedLattice] {
        if self.is_zirconium() { &ZIRCONIUM_LATTICES } else { &TITANIUM_LATTICES }
    }

    pub(crate) fn lattice(self) -> Lattice {
        self.published_lattices()[0].lattice
    }

    pub(crate) fn sources(self) -> &'static [ValueSource] {
        if self.is_zirconium() { &ZIRCONIUM_SOURCES } else { &TITANIUM_SOURCES }
    }
}

impl Material {
    pub fn preset(preset: MaterialPreset) -> Self {
        let zirconium = Self {
            transformation_strain: [-0.0318, 0.038, -0.022],
            thermal_jump: 0.052,
            interaction: 0.028,
            threshold: 0.0,
            reverse_threshold: 0.0,
            variant_threshold: 0.0,
            mobility: 5e-3,
            variant_mobility: 5e-3,
            alpha: HexagonalModuli { c11: 146.7, c12: 68.5, c13: 71.0, c33: 163.3, c44: 26.0 },
            omega: HexagonalModuli { c11: 161.7, c12: 72.6, c13: 53.5, c33: 195.6, c44: 33.7 },
            omega_axis: OmegaAxis::Three,
        };
        match preset {
            MaterialPreset::Zr => zirconium,
            MaterialPreset::ZrAligned => Self { omega_axis: OmegaAxis::One, ..zirconium },
            MaterialPreset::Ti => Self {
                transformation_strain: preset.lattice().transformation_strain(),
                thermal_jump: 0.050,
                threshold: 0.033,
                reverse_threshold: 0.033,
                alpha: HexagonalModuli { c11: 162.5, c12: 91.8, c13: 68.9, c33: 180.6, c44: 46.8 },
                omega: HexagonalModuli { c11: 191.4, c12: 90.9, c13: 58.2, c33: 239.1, c44: 48.0 },
                omega_axis: OmegaAxis::One,
                ..zirconium
            },
        }
    }
}
