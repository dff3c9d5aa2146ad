//! `sample`: the texture of the grains, and what else a real sample adds to a crystal.

use super::check::{at_most_one, within};
use super::{Case, InputError, MAX_STRESS, spec};
use crate::analytic::{Sample, Texture};
use crate::model::{Material, tensor};
use crate::paper::data;
use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::fmt;

/// The most orientations that a texture lists.
pub const MAX_ORIENTATIONS: usize = 20_000;
/// In Å: what a careful diffraction measurement reaches.
const USUAL_LATTICE_ERROR: f64 = 0.002;

spec! {
    /// A real sample, for the curve of its ω fraction against pressure.
    SampleSpec {
        /// Default: one crystal, with the case's `orientation`.
        texture: TextureSpec,
        /// dt/dP along sample axis 3. The case's stress then gives the deviator at P = 0. Default: 0.
        differential_slope: f64,
        /// The standard deviation of the grains' start pressures, in GPa. Default: 0.
        scatter: f64,
        /// The ω fraction at which the sample levels off. Default: 1.
        final_fraction: f64,
        /// The von Mises stress that the sample can bear, in GPa. Default: for zirconium, 0.69 in
        /// one crystal and 1.2 in a polycrystal; for titanium, none.
        strength: f64,
        /// The standard errors of a and c of α, and of a and c of ω, in Å. Default: 0.002 each.
        lattice_errors: [f64; 4],
    }
}

/// A texture by name, or by its parameters.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(untagged)]
#[non_exhaustive]
pub enum TextureSpec {
    Named(TextureName),
    Described(TextureFields),
}

/// The textures that have no parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TextureName {
    Crystal,
    Random,
}

spec! {
    /// A fibre about sample axis 3, or a list of orientations.
    TextureFields {
        /// The likeliest angle of the c axes from sample axis 3, 0° to 90°. Default: 0.
        tilt_deg: f64,
        /// The standard deviation of that angle. A fibre needs it.
        spread_deg: f64,
        /// Bunge's φ1, Φ and φ2 in degrees, with x along a, and a weight.
        orientations: Vec<[f64; 4]>,
    }
}

// A derived untagged enum would lose the message of a fault inside it.
impl<'de> Deserialize<'de> for TextureSpec {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        struct NameOrFields;
        impl<'de> Visitor<'de> for NameOrFields {
            type Value = TextureSpec;
            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str(
                    "\"crystal\", \"random\", or an object with `spread_deg` or `orientations`",
                )
            }
            fn visit_str<E: Error>(self, name: &str) -> Result<TextureSpec, E> {
                TextureName::deserialize(StrDeserializer::new(name)).map(TextureSpec::Named)
            }
            fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<TextureSpec, A::Error> {
                TextureFields::deserialize(MapAccessDeserializer::new(fields))
                    .map(TextureSpec::Described)
            }
        }
        reader.deserialize_any(NameOrFields)
    }
}

impl SampleSpec {
    /// Fills in the defaults, but for `strength`, which follows the texture and the material.
    pub(super) fn validate(&mut self) -> Result<(), InputError> {
        let texture = self.texture.get_or_insert(TextureSpec::Named(TextureName::Crystal));
        if let TextureSpec::Described(fields) = texture {
            fields.validate().map_err(|error| error.under("sample.texture"))?;
        }
        let slope = *self.differential_slope.get_or_insert(0.0);
        check_slope("sample.differential_slope", slope)?;
        within("sample.scatter", *self.scatter.get_or_insert(0.0), 0.0..=100.0, "GPa")?;
        let last = *self.final_fraction.get_or_insert(1.0);
        within("sample.final_fraction", last, 0.01..=1.0, "(a fraction, not a percentage)")?;
        if let Some(strength) = self.strength {
            within("sample.strength", strength, 0.0..=MAX_STRESS, "GPa")?;
        }
        for (index, error) in
            self.lattice_errors.get_or_insert([USUAL_LATTICE_ERROR; 4]).iter().enumerate()
        {
            within(&format!("sample.lattice_errors[{index}]"), *error, 0.0..=0.1, "Å")?;
        }
        Ok(())
    }
}

pub(super) fn check_slope(field: &str, slope: f64) -> Result<f64, InputError> {
    within(field, slope, -1.5..=1.5, "GPa of t per GPa of pressure")
}

impl TextureFields {
    fn validate(&mut self) -> Result<(), InputError> {
        let Some(list) = &self.orientations else {
            let missing = || InputError::new("spread_deg", "missing; a fibre needs it");
            within("spread_deg", self.spread_deg.ok_or_else(missing)?, 0.0..=360.0, "degrees")?;
            return within("tilt_deg", *self.tilt_deg.get_or_insert(0.0), 0.0..=90.0, "degrees")
                .map(drop);
        };
        for fibre in
            [("tilt_deg", self.tilt_deg.is_some()), ("spread_deg", self.spread_deg.is_some())]
        {
            at_most_one("", &[("orientations", true), fibre])
                .map_err(|error| InputError::new(fibre.0, error.cause))?;
        }
        within("orientations", list.len() as f64, 1.0..=MAX_ORIENTATIONS as f64, "orientations")?;
        for (index, entry) in list.iter().enumerate() {
            for (place, &value) in entry.iter().enumerate() {
                let (range, unit) = if place < 3 {
                    (-3600.0..=3600.0, "degrees")
                } else {
                    (0.0..=1e15, "(a weight)")
                };
                within("", value, range, unit)
                    .map_err(|error| error.under(&format!("orientations[{index}][{place}]")))?;
            }
        }
        if list.iter().all(|entry| entry[3] < 1e-100) {
            return Err(InputError::new("orientations", "every weight is zero"));
        }
        Ok(())
    }
}

impl Case {
    pub(crate) fn texture(&self) -> Texture {
        match self.spec.sample.as_ref().and_then(|sample| sample.texture.as_ref()) {
            None | Some(TextureSpec::Named(TextureName::Crystal)) => {
                Texture::Crystal(self.orientation)
            }
            Some(TextureSpec::Named(TextureName::Random)) => Texture::Random,
            Some(TextureSpec::Described(TextureFields { orientations: Some(list), .. })) => {
                Texture::Listed(list.clone())
            }
            Some(TextureSpec::Described(fibre)) => Texture::Fibre {
                tilt: fibre.tilt_deg.unwrap_or_default(),
                spread: fibre.spread_deg.unwrap_or_default(),
            },
        }
    }

    pub(crate) fn sample(&self) -> Result<Sample, InputError> {
        let (default, texture, preset) = (SampleSpec::default(), self.texture(), self.preset());
        let spec = self.spec.sample.as_ref().unwrap_or(&default);
        let strength = match texture {
            Texture::Crystal(_) => data::CRYSTAL_STRENGTH,
            _ => data::BULK_STRENGTH,
        };
        // The paper rounds its strains, so the preset's stand for its lattice.
        let others =
            preset.published_lattices()[1..].iter().map(|it| it.lattice.transformation_strain());
        // The spread between them says nothing about strains that are the user's own.
        let has_spread = others.len() > 0 && !self.has_own_strain();
        Ok(Sample {
            material: *self.shrinking_material()?,
            texture,
            deviator: tensor::deviator(&self.stress),
            slope: spec.differential_slope.unwrap_or_default(),
            scatter: spec.scatter.unwrap_or_default(),
            final_fraction: spec.final_fraction.unwrap_or(1.0),
            strength: spec.strength.or(preset.is_zirconium().then_some(strength)),
            lattice: self.lattice(),
            lattice_errors: spec.lattice_errors.unwrap_or([USUAL_LATTICE_ERROR; 4]),
            published_strains: others
                .chain([Material::preset(preset).transformation_strain])
                .filter(|_| has_spread)
                .collect(),
        })
    }
}
