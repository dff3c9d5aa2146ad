//! An estimate of the energy of an α–ω interface: γ = 2·G_max·δ (§7).

use serde::Serialize;

/// From the defined charge of the electron.
const GPA_PER_EV_PER_CUBIC_ANGSTROM: f64 = 160.217_663_4;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct InterfaceEnergy {
    /// G_max, in eV an atom.
    pub barrier: f64,
    /// δ, in nm.
    pub width: f64,
    /// In Å³.
    pub atomic_volume: f64,
    /// G_max, in GPa.
    pub barrier_density: f64,
    /// γ, in J/m².
    pub energy: f64,
}

impl InterfaceEnergy {
    pub fn new(barrier: f64, width: f64, atomic_volume: f64) -> Self {
        let barrier_density = barrier / atomic_volume * GPA_PER_EV_PER_CUBIC_ANGSTROM;
        // A GPa times a nm is a J/m².
        Self {
            barrier,
            width,
            atomic_volume,
            barrier_density,
            energy: 2.0 * barrier_density * width,
        }
    }
}
