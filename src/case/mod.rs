//! The case format: one JSON document for the page, the CLI, saved files and links.
//!
//! A [`CaseSpec`] is what was written; a [`Case`] has been checked and has its defaults.

mod boundary;
mod check;
mod decode;
mod error;
mod grains;
mod json;
mod loading;
mod material;
mod measurement;
mod orientation;
mod protocol;
mod sample;
mod sets;
mod setup;
mod simulation;

pub use boundary::BoundarySpec;
pub(crate) use boundary::faces_of;
pub use check::{MAX_STRESS, stress_tensor, within};
pub use decode::{MAX_JSON_BYTES, from_json};
pub use error::InputError;
pub use grains::{GrainSpec, GrainsSpec, MAX_GRAINS};
pub use loading::{AnvilSpec, Loading, LoadingSpec, PathComponents};
pub use material::{LatticeSpec, MaterialSpec, ModuliSpec};
pub use measurement::{MAX_MEASUREMENTS, MeasurementSpec};
pub use orientation::OrientationSpec;
pub use protocol::StageSpec;
pub(crate) use protocol::load_target;
pub use sample::{MAX_ORIENTATIONS, SampleSpec, TextureFields, TextureName, TextureSpec};
pub use simulation::{MAX_ELEMENTS, MAX_SHEET_ELEMENTS, NucleusSpec, SimulationSpec};

use crate::model::{
    Components, DrivingForce, Lattice, Law, Material, MaterialPreset, ModelOptions, ModuliRule,
    Orientation, Shape, StrainMeasure, Tensor,
};

/// The version of the case format and of the results.
pub const FORMAT: u32 = 1;

/// Declares a part of the case format: every field is optional, and no other is allowed.
macro_rules! spec {
    ($(#[$about:meta])* $name:ident { $($(#[$meta:meta])* $field:ident: $kind:ty,)* }) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(web, derive(tsify::Tsify))]
        #[cfg_attr(native, derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields)]
        #[non_exhaustive]
        pub struct $name {
            $(
                $(#[$meta])*
                #[serde(default, skip_serializing_if = "Option::is_none")]
                pub $field: Option<$kind>,
            )*
        }
    };
}
use spec;

spec! {
    /// An omegalab case. Tensors are in sample axes and in GPa, and tension is positive.
    CaseSpec {
        /// Where an editor finds the JSON Schema. It has no effect.
        #[serde(rename = "$schema")]
        schema: String,
        /// The version of the format: 1.
        format: u32,
        material: MaterialSpec,
        orientation: OrientationSpec,
        /// The stress that the criteria judge. Default: zero.
        stress: Components,
        /// The stress whose deviator acts on unloading. Default: `stress`.
        reverse_stress: Components,
        sample: SampleSpec,
        /// Measured runs, to plot and to fit. No call but `fit` takes them into account.
        measurements: Vec<MeasurementSpec>,
        loading: LoadingSpec,
        model: ModelSpec,
        simulation: SimulationSpec,
    }
}

spec! {
    /// The model of curves and simulations. The criteria are always those of small strain.
    ModelSpec {
        strain: StrainMeasure,
        moduli: ModuliRule,
        driving_force: DrivingForce,
    }
}

impl ModelSpec {
    fn validate(&mut self) -> ModelOptions {
        ModelOptions {
            strain: *self.strain.get_or_insert_default(),
            moduli: *self.moduli.get_or_insert_default(),
            driving_force: *self.driving_force.get_or_insert_default(),
        }
    }
}

/// A valid case.
#[derive(Clone, Debug)]
pub struct Case {
    spec: CaseSpec,
    material: Material,
    orientation: Orientation,
    stress: Tensor,
    reverse_stress: Tensor,
    loading: Loading,
    model: ModelOptions,
}

impl Case {
    pub fn from_json(text: &str) -> Result<Self, InputError> {
        Self::new(from_json(text)?)
    }

    pub fn new(mut spec: CaseSpec) -> Result<Self, InputError> {
        let format = *spec.format.get_or_insert(FORMAT);
        if format != FORMAT {
            let cause = format!("{format} is not a format that this release reads; it reads 1");
            return Err(InputError::new("format", cause));
        }
        let material = spec.material.get_or_insert_default().validate()?;
        let orientation = spec.orientation.get_or_insert_default().validate("orientation")?;
        let written = *spec.stress.get_or_insert_default();
        let stress = stress_tensor("stress", &written)?;
        let reverse_stress =
            stress_tensor("reverse_stress", spec.reverse_stress.get_or_insert(written))?;
        spec.sample.as_mut().map_or(Ok(()), SampleSpec::validate)?;
        spec.measurements.as_deref().map_or(Ok(()), measurement::validate_all)?;
        let slope = spec.sample.as_ref().and_then(|sample| sample.differential_slope);
        let mut loading =
            spec.loading.get_or_insert_default().validate(&stress, slope.unwrap_or(0.0))?;
        let model = spec.model.get_or_insert_default().validate();
        let simulation = spec.simulation.get_or_insert_default();
        simulation.validate(&loading)?;
        if simulation.shape == Some(Shape::Sheet) {
            sets::free_thickness(&mut loading);
        }
        Ok(Self { spec, material, orientation, stress, reverse_stress, loading, model })
    }

    /// The input with its defaults filled in; itself a valid input.
    pub fn spec(&self) -> &CaseSpec {
        &self.spec
    }

    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn material(&self) -> &Material {
        &self.material
    }

    /// The material, for a question whose answer is a pressure.
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn shrinking_material(&self) -> Result<&Material, InputError> {
        let loss = self.material.contraction();
        if loss >= material::LEAST_CONTRACTION {
            return Ok(&self.material);
        }
        let from_lattice = self.spec.material.as_ref().is_some_and(|m| m.lattice.is_some());
        let field =
            if from_lattice { "material.lattice" } else { "material.transformation_strain" };
        let cause = format!(
            "the transformation strains add up to {:.6}, so the volume does not shrink and no \
             pressure drives α to ω; their sum must be negative",
            0.0 - loss
        );
        Err(InputError::new(field, cause))
    }

    /// The case's lattice parameters, or those of its preset if it gives none.
    pub fn lattice(&self) -> Lattice {
        let given = self.spec.material.as_ref().and_then(|material| material.lattice.clone());
        given.unwrap_or_default().filled(self.preset().lattice())
    }

    pub(crate) fn preset(&self) -> MaterialPreset {
        self.spec.material.as_ref().and_then(|material| material.preset).unwrap_or_default()
    }

    /// Whether the transformation strains were typed, and are not the preset's or a lattice's.
    fn has_own_strain(&self) -> bool {
        let given = self.spec.material.as_ref().and_then(|material| material.transformation_strain);
        given.is_some_and(|strain| strain != Material::preset(self.preset()).transformation_strain)
    }

    /// c/a of α.
    pub(crate) fn axial_ratio(&self) -> f64 {
        let lattice = self.lattice();
        let given = self.spec.material.as_ref().and_then(|material| material.axial_ratio);
        given.unwrap_or(lattice.c_alpha / lattice.a_alpha)
    }

    /// Says so if the case has transformation strains of its own but the preset's c/a.
    pub(crate) fn axial_ratio_note(&self) -> Option<String> {
        let spec = self.spec.material.as_ref()?;
        (self.has_own_strain() && spec.axial_ratio.is_none()).then(|| {
            format!(
                "The transformation strains are your own, but crystal directions still use \
                 {}'s c/a of {:.4}. Give the material's axial ratio to change that.",
                self.preset().metal(),
                self.axial_ratio()
            )
        })
    }

    pub fn orientation(&self) -> &Orientation {
        &self.orientation
    }

    pub fn stress(&self) -> &Tensor {
        &self.stress
    }

    pub fn reverse_stress(&self) -> &Tensor {
        &self.reverse_stress
    }

    pub fn shape(&self) -> Shape {
        self.spec.simulation.as_ref().and_then(|simulation| simulation.shape).unwrap_or_default()
    }

    pub fn loading(&self) -> &Loading {
        &self.loading
    }

    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn model(&self) -> ModelOptions {
        self.model
    }

    /// The constitutive law of the single crystal.
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn law(&self) -> Law {
        Law::new(&self.material, &self.orientation, self.model)
    }
}
