//! The measurements and estimates that the paper quotes.

use crate::analytic::MeasuredOnset;
use crate::model::{Tensor, tensor};

/// G_max, the first-principles energy barrier between α and ω, in eV an atom (§7).
pub const ENERGY_BARRIER: f64 = 0.02;
/// δ, the width of an α–ω interface, in nm (§7).
pub const INTERFACE_WIDTH: f64 = 0.5;

/// The yield strength of severely deformed α in compression, in GPa (§4).
pub const BULK_STRENGTH: f64 = 1.2;
/// The von Mises stress that one grain of it bears, to the paper's digits: see [`grain_strength`].
pub const CRYSTAL_STRENGTH: f64 = 0.69;

/// The onsets measured under plastic compression (§4).
pub const ONSETS: [MeasuredOnset; 2] = [
    MeasuredOnset { label: "plastic flow, 5.4 → 2.7 GPa", hydrostatic: 5.4, onset: 2.7 },
    MeasuredOnset { label: "plastic flow, 6.0 → 0.67 GPa", hydrostatic: 6.0, onset: 0.67 },
];

/// The deviators, in crystal axes, that α is estimated to bear (§4), from the weakest up.
pub fn strengths() -> [(&'static str, Tensor); 4] {
    let deviator = |normal: f64, shear| tensor::from_voigt([0.0, normal, -normal, 0.0, 0.0, shear]);
    [
        ("single crystal, S12 = 0.10 GPa", deviator(0.0, 0.10)),
        ("single crystal, S22 = −S33 = 0.17 GPa", deviator(0.17, 0.0)),
        ("deformed polycrystal, S12 = 0.23 GPa", deviator(0.0, 0.23)),
        ("deformed polycrystal, S22 = −S33 = 0.40 GPa", deviator(0.40, 0.0)),
    ]
}

/// The von Mises stress of the highest estimate: a grain of a severely deformed polycrystal.
pub fn grain_strength() -> f64 {
    let [.., (_, highest)] = strengths();
    tensor::von_mises(&highest)
}
