//! `material`: a preset and what overrides it.

use super::check::{at_most_one, within};
use super::{InputError, MAX_STRESS, spec};
use crate::model::{HexagonalModuli, Lattice, Material, MaterialPreset, OmegaAxis};

const MAX_TRANSFORMATION_STRAIN: f64 = 0.25;
const MAX_ENERGY: f64 = 10.0;
/// Below this, the pressures are beyond any that the model describes, or rounding alone.
pub(super) const LEAST_CONTRACTION: f64 = 1e-6;
const MAX_MODULUS: f64 = 5000.0;

spec! {
    /// A preset, and any parameters that override it.
    MaterialSpec {
        preset: MaterialPreset,
        /// The three principal transformation strains of variant 1.
        transformation_strain: [f64; 3],
        /// Lattice parameters, from which the transformation strain follows instead.
        lattice: LatticeSpec,
        /// c/a of α, which fixes the angles between crystal directions. Give it with a
        /// `transformation_strain` of another material. Default: that of `lattice`, or the preset's.
        axial_ratio: f64,
        /// Δψ, in GPa.
        thermal_jump: f64,
        /// A, in GPa.
        interaction: f64,
        /// k, in GPa.
        threshold: f64,
        /// The measured onset under pure pressure, in GPa. It sets `threshold`, or lowers Δψ if that
        /// would be negative.
        hydrostatic_start: f64,
        /// Replaces k for ω → α. Default: `threshold`.
        reverse_threshold: f64,
        /// k_MM, in GPa.
        variant_threshold: f64,
        /// λ, per GPa·s.
        mobility: f64,
        /// Replaces λ between variants. Default: `mobility`.
        variant_mobility: f64,
        alpha: ModuliSpec,
        omega: ModuliSpec,
        /// The unique axis of the stiffness of ω variant 1: 1 or 3.
        omega_axis: u8,
    }
}

spec! {
    /// Lattice parameters in Å. Default: those of the preset.
    LatticeSpec {
        a_alpha: f64,
        c_alpha: f64,
        a_omega: f64,
        c_omega: f64,
    }
}

spec! {
    /// Hexagonal elastic constants, in GPa.
    ModuliSpec {
        c11: f64,
        c12: f64,
        c13: f64,
        c33: f64,
        c44: f64,
    }
}

/// Fills in the defaults of the numbers under one parent field, and checks their range.
struct Numbers<'p> {
    parent: &'p str,
    range: std::ops::RangeInclusive<f64>,
    unit: &'static str,
}

impl Numbers<'_> {
    fn validate(
        &self,
        name: &str,
        slot: &mut Option<f64>,
        default: f64,
    ) -> Result<f64, InputError> {
        within(name, *slot.get_or_insert(default), self.range.clone(), self.unit)
            .map_err(|error| error.under(self.parent))
    }
}

impl MaterialSpec {
    pub(super) fn validate(&mut self) -> Result<Material, InputError> {
        let name = *self.preset.get_or_insert_default();
        let preset = Material::preset(name);
        let numbers = |range, unit| Numbers { parent: "material", range, unit };
        let signed = numbers(-MAX_ENERGY..=MAX_ENERGY, "GPa");
        let energy = numbers(0.0..=MAX_ENERGY, "GPa");
        let transformation_strain =
            self.validate_strain(preset.transformation_strain, name.lattice())?;
        let interaction =
            energy.validate("interaction", &mut self.interaction, preset.interaction)?;
        let thermal_jump =
            signed.validate("thermal_jump", &mut self.thermal_jump, preset.thermal_jump)?;
        if let Some(start) = self.hydrostatic_start.take() {
            self.start_at(
                start,
                &Material { transformation_strain, interaction, thermal_jump, ..preset },
            )?;
        }
        let threshold = energy.validate("threshold", &mut self.threshold, preset.threshold)?;
        let mobility = numbers(1e-15..=1e15, "per GPa·s").validate(
            "mobility",
            &mut self.mobility,
            preset.mobility,
        )?;
        Ok(Material {
            transformation_strain,
            thermal_jump: self.thermal_jump.unwrap_or(thermal_jump),
            interaction,
            threshold,
            reverse_threshold: energy.validate(
                "reverse_threshold",
                &mut self.reverse_threshold,
                threshold,
            )?,
            variant_threshold: energy.validate(
                "variant_threshold",
                &mut self.variant_threshold,
                preset.variant_threshold,
            )?,
            mobility,
            variant_mobility: numbers(0.0..=1e15, "per GPa·s").validate(
                "variant_mobility",
                &mut self.variant_mobility,
                mobility,
            )?,
            alpha: self.alpha.get_or_insert_default().validate("material.alpha", preset.alpha)?,
            omega: self.omega.get_or_insert_default().validate("material.omega", preset.omega)?,
            omega_axis: match *self.omega_axis.get_or_insert(preset.omega_axis as u8) {
                1 => OmegaAxis::One,
                3 => OmegaAxis::Three,
                axis => {
                    let cause = format!("{axis} is not a possible axis; it must be 1 or 3");
                    return Err(InputError::new("material.omega_axis", cause));
                }
            },
        })
    }

    /// Sets k, or Δψ, so that Δψ + A + k is the work of this pressure.
    fn start_at(&mut self, pressure: f64, material: &Material) -> Result<(), InputError> {
        const FIELD: &str = "material.hydrostatic_start";
        let contraction = material.contraction();
        if contraction < LEAST_CONTRACTION {
            let cause = "the volume does not shrink with these transformation strains, so no pressure starts ω";
            return Err(InputError::new(FIELD, cause));
        }
        let highest =
            ((MAX_ENERGY + material.equilibrium_work(0.0).min(0.0)) / contraction).floor();
        within(FIELD, pressure, 0.0..=highest.min(MAX_STRESS), "GPa")?;
        let excess = pressure * contraction - material.equilibrium_work(0.0);
        (self.threshold, self.thermal_jump) =
            (Some(excess.max(0.0)), Some(material.thermal_jump + excess.min(0.0)));
        Ok(())
    }

    fn validate_strain(
        &mut self,
        default: [f64; 3],
        preset: Lattice,
    ) -> Result<[f64; 3], InputError> {
        let given = self.transformation_strain.is_some();
        at_most_one(
            "material",
            &[("transformation_strain", given), ("lattice", self.lattice.is_some())],
        )?;
        at_most_one(
            "material",
            &[("lattice", self.lattice.is_some()), ("axial_ratio", self.axial_ratio.is_some())],
        )?;
        if let Some(ratio) = self.axial_ratio {
            within("material.axial_ratio", ratio, 0.1..=10.0, "(c over a)")?;
        }
        if let Some(lattice) = &mut self.lattice {
            return lattice.validate(preset);
        }
        let strains = *self.transformation_strain.get_or_insert(default);
        for (field, strain) in ["[0]", "[1]", "[2]"].into_iter().zip(strains) {
            let range = -MAX_TRANSFORMATION_STRAIN..=MAX_TRANSFORMATION_STRAIN;
            within(field, strain, range, "(a strain, not a percentage)")
                .map_err(|error| error.under("material.transformation_strain"))?;
        }
        Ok(strains)
    }
}

impl LatticeSpec {
    /// Fills in the parameters that were left out.
    pub(super) fn filled(&mut self, default: Lattice) -> Lattice {
        Lattice {
            a_alpha: *self.a_alpha.get_or_insert(default.a_alpha),
            c_alpha: *self.c_alpha.get_or_insert(default.c_alpha),
            a_omega: *self.a_omega.get_or_insert(default.a_omega),
            c_omega: *self.c_omega.get_or_insert(default.c_omega),
        }
    }

    /// The transformation strain that these parameters give.
    fn validate(&mut self, default: Lattice) -> Result<[f64; 3], InputError> {
        let lattice @ Lattice { a_alpha, c_alpha, a_omega, c_omega } = self.filled(default);
        for (name, length) in
            [("a_alpha", a_alpha), ("c_alpha", c_alpha), ("a_omega", a_omega), ("c_omega", c_omega)]
        {
            within(name, length, 0.01..=1000.0, "Å")
                .map_err(|error| error.under("material.lattice"))?;
        }
        let strains = lattice.transformation_strain();
        let Some(strain) = strains.iter().find(|s| s.abs() > MAX_TRANSFORMATION_STRAIN) else {
            return Ok(strains);
        };
        let cause = format!(
            "these parameters give a transformation strain of {strain:.3}, beyond the limit of \
             ±{MAX_TRANSFORMATION_STRAIN}; are a and c swapped, or the units mixed?"
        );
        Err(InputError::new("material.lattice", cause))
    }
}

impl ModuliSpec {
    fn validate(
        &mut self,
        parent: &str,
        default: HexagonalModuli,
    ) -> Result<HexagonalModuli, InputError> {
        let modulus = Numbers { parent, range: -MAX_MODULUS..=MAX_MODULUS, unit: "GPa" };
        let moduli = HexagonalModuli {
            c11: modulus.validate("c11", &mut self.c11, default.c11)?,
            c12: modulus.validate("c12", &mut self.c12, default.c12)?,
            c13: modulus.validate("c13", &mut self.c13, default.c13)?,
            c33: modulus.validate("c33", &mut self.c33, default.c33)?,
            c44: modulus.validate("c44", &mut self.c44, default.c44)?,
        };
        let HexagonalModuli { c11, c12, c13, c33, c44 } = moduli;
        // Of two constants that conflict, blame the one that was changed.
        let changed = |first, differs: bool, second| if differs { first } else { second };
        let (name, condition) = if c44 <= 0.0 {
            ("c44", format!("c44 = {c44} must be positive"))
        } else if c11 <= c12.abs() {
            let name = changed("c12", c12 != default.c12, "c11");
            (name, format!("c11 = {c11} must exceed |c12| = {}", c12.abs()))
        } else if (c11 + c12) * c33 <= 2.0 * c13 * c13 {
            let other =
                changed("c33", c33 != default.c33, changed("c12", c12 != default.c12, "c11"));
            let condition = format!(
                "(c11 + c12)·c33 = ({c11} + {c12})·{c33} must exceed 2·c13² = 2·{}²",
                c13.abs()
            );
            (changed("c13", c13 != default.c13, other), condition)
        } else {
            return Ok(moduli);
        };
        let cause = format!("the stiffness is not positive definite: {condition}");
        Err(InputError::new(format!("{parent}.{name}"), cause))
    }
}
