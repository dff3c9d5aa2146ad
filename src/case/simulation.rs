//! `simulation`: the mesh, the rate and the microstructure.

use super::check::within;
use super::setup::MAX_LOAD;
use super::{
    BoundarySpec, GrainsSpec, InputError, Loading, OrientationSpec, StageSpec, protocol, sets, spec,
};
use crate::model::{Shape, Variant};
use serde::{Deserialize, Deserializer};

/// The most elements along an edge of the cube.
pub const MAX_ELEMENTS: u32 = 64;
/// The most elements along an edge of the sheet.
pub const MAX_SHEET_ELEMENTS: u32 = 256;

spec! {
    /// The finite-element simulation of a unit cube or a thin sheet.
    SimulationSpec {
        /// Default: the cube.
        shape: Shape,
        /// Elements along an edge: 2 to 64 in the cube, and 2 to 256 in the sheet. Default: 8.
        elements: u32,
        /// Load per second. Default: 2e-8 when strain-driven (5e-8 in Set 6), else 2e-6 GPa/s
        /// (2e-7 in an anvil cell).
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
        /// A count of random grains, or a list; up to 2,000. Default: 30 in Set 6, else a single crystal.
        grains: GrainsSpec,
        /// For a count of grains: the orientations of the first ones. Default: the paper's two in Set 6.
        grain_orientations: Vec<OrientationSpec>,
        /// For a count of grains: whether their orientations stand for `sample.texture`, and are not
        /// random. Default: false.
        grains_from_texture: bool,
        boundary: BoundarySpec,
        /// Load targets, holds and nuclei, in order, in place of `loading.until` and `loading.unload`.
        protocol: Vec<StageSpec>,
        /// The error allowed in one time step, as a root mean square of the fractions. Default:
        /// 1.6e-3 in the cube; 1e-3 in the sheet, and 7e-4 above 64 elements; 5e-4 if the other
        /// tolerance is given.
        step_tolerance: f64,
        /// The residual stress at which equilibrium is reached, in GPa. Default: 3e-3, or 5e-4 if the
        /// other tolerance is given.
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
        let rate = set.rate.unwrap_or(match (loading.path.is_strain_driven(), loading.is_anvil) {
            (true, _) => 2e-8,
            // The faster rate would add 0.1 GPa or more to the pressures that are sought.
            (false, true) => 2e-7,
            (false, false) => 2e-6,
        });
        within("rate", *self.rate.get_or_insert(rate), 1e-15..=1e9, "per second")?;
        if let Some(from_load) = self.from_load {
            let (limit, why) =
                loading.until.map_or((MAX_LOAD, ""), |until| (until, "(`loading.until`)"));
            within("from_load", from_load, 0.0..=limit, why)?;
        }
        within("noise", *self.noise.get_or_insert(1e-3), 0.0..=1.0, "(a share of A)")?;
        self.seed.get_or_insert(1);
        let [step, residual] = match (self.step_tolerance.or(self.residual_tolerance), self.shape) {
            // A case that gives one of the two was written for this value of the other.
            (Some(_), _) => [5e-4, 5e-4],
            // Plates compete in a sheet, and a longer step changes which of them survive.
            (None, Some(Shape::Sheet)) => [if elements > 64.0 { 7e-4 } else { 1e-3 }, 3e-3],
            (None, _) => [1.6e-3, 3e-3],
        };
        within("step_tolerance", *self.step_tolerance.get_or_insert(step), 2e-5..=1e-2, "")?;
        let residual = *self.residual_tolerance.get_or_insert(residual);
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
        self.validate_grains()?;
        self.boundary.as_ref().map_or(Ok(()), BoundarySpec::validate)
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
