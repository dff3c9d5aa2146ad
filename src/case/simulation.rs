//! `simulation`: the mesh, the rate and the microstructure.

use super::check::within;
use super::setup::MAX_LOAD;
use super::{BoundarySpec, InputError, Loading, OrientationSpec, StageSpec, protocol, sets, spec};
use crate::model::{Shape, Variant};
use serde::de::value::SeqAccessDeserializer;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::fmt;

/// The most elements along an edge of the cube.
pub const MAX_ELEMENTS: u32 = 64;
/// The most elements along an edge of the sheet.
pub const MAX_SHEET_ELEMENTS: u32 = 256;
pub const MAX_GRAINS: u32 = 200;

spec! {
    /// The finite-element simulation of a unit cube or a thin sheet.
    SimulationSpec {
        /// Default: the cube.
        shape: Shape,
        /// Elements along an edge: 2 to 64 in the cube, and 2 to 256 in the sheet. Default: 8.
        elements: u32,
        /// Load per second. Default: 2e-8 when strain-driven (5e-8 in Set 6), else 2e-6 GPa/s.
        rate: f64,
        /// Where stepping begins. Default: just below the load at which the cube starts to transform.
        from_load: f64,
        /// A fixed random term in the driving forces, within ±noise·A. Default: 1e-3.
        noise: f64,
        /// Seeds the noise and the grains. Default: 1.
        seed: u64,
        /// A nucleus at the centre, or null for none. Default: one in Sets 4 and 5.
        #[serde(deserialize_with = "given_or_null")]
        #[cfg_attr(web, tsify(type = "NucleusSpec | null"))]
        nucleus: Option<NucleusSpec>,
        /// A count of random grains, or a list. Default: 30 in Set 6, else a single crystal.
        grains: GrainsSpec,
        /// For a count of grains: the orientations of the first ones. Default: the paper's two in Set 6.
        grain_orientations: Vec<OrientationSpec>,
        boundary: BoundarySpec,
        /// Load targets, holds and nuclei, in order, in place of `loading.until` and `loading.unload`.
        protocol: Vec<StageSpec>,
        /// The error allowed in one time step, as a root mean square of the fractions. Default: 5e-4.
        step_tolerance: f64,
        /// The residual stress at which equilibrium is reached, in GPa. Default: 5e-4.
        residual_tolerance: f64,
    }
}

spec! {
    /// A sphere of ω: pure out to half its radius, and falling linearly to none at its surface.
    NucleusSpec {
        /// 1 to 3. Default: 1; in a protocol, the one with the largest driving force at the centre.
        variant: u8,
        /// As a share of the edge. Default: the larger of 1/8 and one element; in a protocol, of
        /// 1/20 and two elements.
        radius: f64,
        /// A point of the unit cube. A sheet ignores the third coordinate. Default: the middle.
        center: [f64; 3],
    }
}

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

/// Tells `null` from a field left out.
fn given_or_null<'de, D: Deserializer<'de>>(
    reader: D,
) -> Result<Option<Option<NucleusSpec>>, D::Error> {
    Option::deserialize(reader).map(Some)
}

impl SimulationSpec {
    /// Fills in the defaults. `from_load` takes a solve to find, and `boundary` and
    /// `grain_orientations` stay with the set until the case is expanded.
    pub(super) fn validate(&mut self, loading: &Loading) -> Result<(), InputError> {
        self.validate_fields(loading).map_err(|error| error.under("simulation"))
    }

    fn validate_fields(&mut self, loading: &Loading) -> Result<(), InputError> {
        let elements = f64::from(*self.elements.get_or_insert(8));
        let (most, unit) = match self.shape.unwrap_or_default() {
            Shape::Cube => (MAX_ELEMENTS, "elements along an edge"),
            Shape::Sheet => (MAX_SHEET_ELEMENTS, "elements along an edge of a sheet"),
        };
        within("elements", elements, 2.0..=most.into(), unit)?;
        let set = sets::simulation_of(loading.set);
        let rate = set.rate.unwrap_or(if loading.path.is_strain_driven() { 2e-8 } else { 2e-6 });
        within("rate", *self.rate.get_or_insert(rate), 1e-15..=1e9, "per second")?;
        if let Some(from_load) = self.from_load {
            let (limit, why) =
                loading.until.map_or((MAX_LOAD, ""), |until| (until, "(`loading.until`)"));
            within("from_load", from_load, 0.0..=limit, why)?;
        }
        within("noise", *self.noise.get_or_insert(1e-3), 0.0..=1.0, "(a share of A)")?;
        self.seed.get_or_insert(1);
        within("step_tolerance", *self.step_tolerance.get_or_insert(5e-4), 2e-5..=1e-2, "")?;
        let residual = *self.residual_tolerance.get_or_insert(5e-4);
        within("residual_tolerance", residual, 1e-5..=1e-2, "GPa")?;

        if let Some(nucleus) = self.nucleus.get_or_insert(set.nucleus.flatten()) {
            nucleus.variant.get_or_insert(1);
            nucleus.radius.get_or_insert(elements.recip().max(0.125));
            nucleus.check()?;
        }
        if let Some(stages) = &self.protocol {
            protocol::stages(stages, loading, elements as usize)?;
        }
        self.grains = self.grains.take().or(set.grains);
        self.grains.as_mut().map_or(Ok(()), GrainsSpec::validate)?;
        self.validate_grain_orientations()?;
        self.boundary.as_ref().map_or(Ok(()), BoundarySpec::validate)
    }

    fn validate_grain_orientations(&mut self) -> Result<(), InputError> {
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

impl NucleusSpec {
    pub(super) fn check(&self) -> Result<(), InputError> {
        if let Some(variant) = self.variant.filter(|&it| Variant::from_number(it).is_none()) {
            let cause = format!("{variant} is not a variant; they are 1, 2 and 3");
            return Err(InputError::new("nucleus.variant", cause));
        }
        if let Some(radius) = self.radius {
            within("nucleus.radius", radius, 1e-3..=1.0, "(a share of the edge)")?;
        }
        self.center.map_or(Ok(()), |center| check_point("nucleus.center", center))
    }
}

pub(super) fn check_point(field: &str, point: [f64; 3]) -> Result<(), InputError> {
    for (axis, coordinate) in point.into_iter().enumerate() {
        within(&format!("{field}[{axis}]"), coordinate, 0.0..=1.0, "(the unit cube)")?;
    }
    Ok(())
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
