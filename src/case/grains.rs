//! The grains of a simulation: random, drawn from the sample's texture, or listed.

use super::check::within;
use super::simulation::check_point;
use super::{Case, InputError, OrientationSpec, SimulationSpec, spec};
use crate::analytic::Texture;
use crate::fem::Grain;
use serde::de::value::SeqAccessDeserializer;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::fmt;

/// The most grains of a simulation.
pub const MAX_GRAINS: u32 = Grain::MOST;

spec! {
    /// A grain holds the elements that are nearest its centre.
    GrainSpec {
        /// A point of the unit cube. It must be given.
        center: [f64; 3],
        orientation: OrientationSpec,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(native, derive(schemars::JsonSchema))]
#[serde(untagged)]
#[non_exhaustive]
pub enum GrainsSpec {
    Count(u32),
    List(Vec<GrainSpec>),
}

// A derived untagged enum would lose the message of a fault inside the list.
impl<'de> Deserialize<'de> for GrainsSpec {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        struct CountOrList;
        impl<'de> Visitor<'de> for CountOrList {
            type Value = GrainsSpec;
            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("a count or a list of grains")
            }
            fn visit_i64<E: Error>(self, count: i64) -> Result<GrainsSpec, E> {
                let refuse =
                    |_| E::custom(format!("{count} is not a count from 1 to {MAX_GRAINS}"));
                count.try_into().map(GrainsSpec::Count).map_err(refuse)
            }
            fn visit_u64<E: Error>(self, count: u64) -> Result<GrainsSpec, E> {
                self.visit_i64(count.try_into().unwrap_or(i64::MAX))
            }
            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<GrainsSpec, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(list)).map(GrainsSpec::List)
            }
        }
        reader.deserialize_any(CountOrList)
    }
}

impl GrainsSpec {
    fn validate(&mut self) -> Result<(), InputError> {
        let (count, list) = match self {
            Self::Count(count) => (f64::from(*count), &mut [][..]),
            Self::List(list) => (list.len() as f64, &mut list[..]),
        };
        within("grains", count, 1.0..=MAX_GRAINS.into(), "grains")?;
        for (index, grain) in list.iter_mut().enumerate() {
            let field = format!("grains[{index}].center");
            let center = grain.center.ok_or_else(|| InputError::new(&field, "missing"))?;
            check_point(&field, center)?;
            let field = format!("grains[{index}].orientation");
            grain.orientation.get_or_insert_default().validate(&field)?;
        }
        Ok(())
    }
}

impl SimulationSpec {
    pub(super) fn validate_grains(&mut self) -> Result<(), InputError> {
        self.grains.as_mut().map_or(Ok(()), GrainsSpec::validate)?;
        if self.grains_from_texture == Some(true)
            && !matches!(self.grains, Some(GrainsSpec::Count(_)))
        {
            let cause = "to draw the grains from the texture, give their number";
            return Err(InputError::new("grains_from_texture", cause));
        }
        let Some(list) = &mut self.grain_orientations else { return Ok(()) };
        if !matches!(self.grains, Some(GrainsSpec::Count(count)) if list.len() <= count as usize) {
            let cause =
                format!("with {0} of them, `grains` must be a count of {0} or more", list.len());
            return Err(InputError::new("grain_orientations", cause));
        }
        for (index, orientation) in list.iter_mut().enumerate() {
            orientation.validate(&format!("grain_orientations[{index}]"))?;
        }
        Ok(())
    }
}

impl Case {
    /// The grains that expanded `settings` give. A single crystal is one grain.
    pub(super) fn grains(&self, settings: &SimulationSpec) -> Result<Vec<Grain>, InputError> {
        let orientation = |mut spec: OrientationSpec| spec.validate("orientation");
        match settings.grains.clone() {
            None => Ok(vec![Grain { center: [0.5; 3], orientation: self.orientation }]),
            Some(GrainsSpec::Count(count)) => {
                let mut grains = Grain::random(count as usize, settings.seed.unwrap_or_default());
                if settings.grains_from_texture == Some(true) {
                    // The centres are in a random order, so like orientations are no neighbours.
                    let drawn = self.polycrystal_texture()?.equal_grains(grains.len());
                    grains.iter_mut().zip(drawn).for_each(|(grain, it)| grain.orientation = it);
                }
                let given = settings.grain_orientations.iter().flatten();
                for (grain, spec) in grains.iter_mut().zip(given) {
                    grain.orientation = orientation(spec.clone())?;
                }
                Ok(grains)
            }
            Some(GrainsSpec::List(list)) => list
                .into_iter()
                .map(|grain| {
                    let orientation = orientation(grain.orientation.unwrap_or_default())?;
                    Ok(Grain { center: grain.center.unwrap_or_default(), orientation })
                })
                .collect(),
        }
    }

    fn polycrystal_texture(&self) -> Result<Texture, InputError> {
        match self.texture() {
            Texture::Crystal(_) => {
                let cause = "the grains are to be drawn from the sample's texture, but the sample \
                             is one crystal; give it a texture, or use random grains";
                Err(InputError::new("sample.texture", cause))
            }
            texture => Ok(texture),
        }
    }
}
