//! The case's material and orientation, written out for a reader.

use super::options::{bounded, refused, variant};
use crate::case::{Case, InputError};
use crate::model::{
    Components, CrystalCell, CrystalFrame, HexagonalModuli, Lattice, OrientationForms, Tensor,
    Variant, tensor,
};
use crate::paper::{InterfaceEnergy, data};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MaterialSummary {
    pub transformation_strain: [f64; 3],
    /// Those of the preset unless the case gives its own.
    pub lattice: Lattice,
    pub thermal_jump: f64,
    pub interaction: f64,
    pub threshold: f64,
    pub reverse_threshold: f64,
    pub variant_threshold: f64,
    pub mobility: f64,
    pub variant_mobility: f64,
    pub alpha: HexagonalModuli,
    pub omega: HexagonalModuli,
    pub omega_axis: u8,
    /// v = −tr ε
    pub contraction: f64,
    /// det(I + ε)
    pub volume_ratio: f64,
    /// Δψ/v, if the volume shrinks.
    #[cfg_attr(web, tsify(type = "number | null"))]
    pub equilibrium_pressure: Option<f64>,
    /// εᵢ in crystal axes.
    pub variant_strains: [Components; 3],
    /// Present if the strains are the case's own while c/a is still the preset's.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(web, tsify(optional))]
    pub note: Option<String>,
}

/// Every parameter of the case's material, and what follows from them directly.
pub fn material_summary(case: &Case) -> Result<MaterialSummary, InputError> {
    let material = case.material();
    let shrinks = case.shrinking_material().is_ok();
    Ok(MaterialSummary {
        transformation_strain: material.transformation_strain,
        lattice: case.lattice(),
        thermal_jump: material.thermal_jump,
        interaction: material.interaction,
        threshold: material.threshold,
        reverse_threshold: material.reverse_threshold,
        variant_threshold: material.variant_threshold,
        mobility: material.mobility,
        variant_mobility: material.variant_mobility,
        alpha: material.alpha,
        omega: material.omega,
        omega_axis: material.omega_axis as u8,
        contraction: material.contraction(),
        volume_ratio: material.transformation_strain.iter().map(|strain| 1.0 + strain).product(),
        equilibrium_pressure: shrinks.then(|| material.thermal_jump / material.contraction()),
        variant_strains: Variant::ALL.map(|v| tensor::components(&material.variant_strain(v))),
        note: case.axial_ratio_note(),
    })
}

options! {
    OrientationFormsOptions {
        /// The frame to write them in: "x||a" or "x||a*". Default: the case's.
        frame: CrystalFrame,
    }
}

/// The case's orientation as Bunge angles, a Rodrigues vector, a quaternion and a matrix.
pub fn orientation_forms(
    case: &Case,
    options: &OrientationFormsOptions,
) -> Result<OrientationForms, InputError> {
    let own = case.spec().orientation.as_ref().and_then(|orientation| orientation.frame);
    let frame = options.frame.or(own).unwrap_or_default();
    Ok(OrientationForms::new(case.orientation(), frame, case.axial_ratio()))
}

options! {
    CrystalCellOptions {
        /// The variant, 1 to 3, whose strain deforms the cell. Default: none.
        variant: u8,
        /// The multiple of that strain; above 1 it exaggerates. Default: 1.
        amount: f64,
    }
}

/// The hexagonal cell of α in sample axes, strained into a variant if one is given.
pub fn crystal_cell(case: &Case, options: &CrystalCellOptions) -> Result<CrystalCell, InputError> {
    let amount = bounded("amount", options.amount, 0.0..=100.0, "")?.unwrap_or(1.0);
    let mut strain = Tensor::zeros();
    if let Some(variant) = variant(options.variant)? {
        if case.material().transformation_strain.iter().any(|strain| amount * strain <= -1.0) {
            return Err(refused("amount", format!("{amount} times the strain collapses the cell")));
        }
        strain = case.material().variant_strain(variant) * amount;
    }
    Ok(CrystalCell::new(case.orientation(), &strain, case.axial_ratio()))
}

options! {
    InterfaceEnergyOptions {
        /// The energy barrier between α and ω, in eV an atom. Default: 0.02.
        barrier: f64,
        /// The interface's width, in nm. Default: 0.5.
        width: f64,
        /// In Å³. Default: that of the case's α lattice.
        atomic_volume: f64,
    }
}

/// An estimate of the energy of an α–ω interface.
pub fn interface_energy(
    case: &Case,
    options: &InterfaceEnergyOptions,
) -> Result<InterfaceEnergy, InputError> {
    let barrier = bounded("barrier", options.barrier, 0.0..=10.0, "eV an atom")?;
    let width = bounded("width", options.width, 0.0..=1000.0, "nm")?;
    let volume = bounded("atomic_volume", options.atomic_volume, 1.0..=1000.0, "Å³")?;
    Ok(InterfaceEnergy::new(
        barrier.unwrap_or(data::ENERGY_BARRIER),
        width.unwrap_or(data::INTERFACE_WIDTH),
        volume.unwrap_or_else(|| case.lattice().atomic_volume()),
    ))
}
