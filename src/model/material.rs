//! Material parameters, in crystal axes: 1 = \[11-20\], 2 = \[-1100\], 3 = \[0001\] of α.

use super::{HexagonalModuli, MaterialPreset, Stiffness, Tensor, Variant, tensor};
use serde::Serialize;

/// The crystal axis along which the stiffness of ω variant 1 has its unique axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OmegaAxis {
    One = 1,
    Three = 3,
}

/// Lattice parameters of both phases, in any one unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
pub struct Lattice {
    pub a_alpha: f64,
    pub c_alpha: f64,
    pub a_omega: f64,
    pub c_omega: f64,
}

impl Lattice {
    /// In Å.
    pub const ZIRCONIUM: Self =
        Self { a_alpha: 3.2317, c_alpha: 5.1450, a_omega: 5.0320, c_omega: 3.1289 };

    /// The volume of one of the two atoms in α's cell.
    pub(crate) fn atomic_volume(&self) -> f64 {
        3.0_f64.sqrt() / 4.0 * self.a_alpha * self.a_alpha * self.c_alpha
    }

    /// With one parameter, counted in the order of the fields, made longer.
    pub(crate) fn changed(mut self, parameter: usize, by: f64) -> Self {
        *[&mut self.a_alpha, &mut self.c_alpha, &mut self.a_omega, &mut self.c_omega][parameter] +=
            by;
        self
    }

    /// The principal transformation strains of variant 1 (§3).
    pub fn transformation_strain(&self) -> [f64; 3] {
        [
            self.c_omega / self.a_alpha - 1.0,
            2.0 * self.a_omega / (3.0 * self.a_alpha) - 1.0,
            self.a_omega / self.c_alpha - 1.0,
        ]
    }
}

/// Energies, thresholds and moduli are in GPa, mobilities per GPa·s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    /// The principal values of ε₁ (ε_t1 in §3).
    pub transformation_strain: [f64; 3],
    /// Δψ, the thermal energy of ω less that of α (Δψ^θ in §2.2)
    pub thermal_jump: f64,
    /// A, of the interaction energy Ac(1 − c) (§2.2)
    pub interaction: f64,
    /// k, for α → ω (k_M−A in §2.4)
    pub threshold: f64,
    /// k, for ω → α
    pub reverse_threshold: f64,
    /// k_MM, between variants (§2.4)
    pub variant_threshold: f64,
    /// λ, between α and ω (§2.4)
    pub mobility: f64,
    /// λ, between variants
    pub variant_mobility: f64,
    pub alpha: HexagonalModuli,
    pub omega: HexagonalModuli,
    pub omega_axis: OmegaAxis,
}

impl Material {
    /// v = −tr εᵢ, the same for every variant. Pressure favours ω only where it is positive.
    pub fn contraction(&self) -> f64 {
        -self.transformation_strain.iter().sum::<f64>()
    }

    /// Δψ + A(1 − 2c): the transformation work at which the driving force is zero (§2.3).
    pub fn equilibrium_work(&self, c: f64) -> f64 {
        self.thermal_jump + self.interaction * (1.0 - 2.0 * c)
    }

    /// Δψ + A + k, the work at which α → ω starts (§4).
    pub(crate) fn start_work(&self) -> f64 {
        self.equilibrium_work(0.0) + self.threshold
    }

    /// εᵢ in crystal axes: ε₂ = Ω·ε₁·Ωᵀ and ε₃ = Ω·ε₂·Ωᵀ (§3).
    pub fn variant_strain(&self, variant: Variant) -> Tensor {
        tensor::rotated(&tensor::diagonal(self.transformation_strain), &variant.rotation())
    }

    /// Cᵢ in crystal axes.
    pub fn variant_stiffness(&self, variant: Variant) -> Stiffness {
        match self.omega_axis {
            // Isotropic in the basal plane, so the same for all variants.
            OmegaAxis::Three => self.omega.stiffness(),
            OmegaAxis::One => {
                let three_to_one = Tensor::new(0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0);
                self.omega.stiffness().rotated(&(variant.rotation() * three_to_one))
            }
        }
    }
}

impl Default for Material {
    fn default() -> Self {
        Self::preset(MaterialPreset::default())
    }
}
