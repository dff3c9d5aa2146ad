//! `simulation.protocol`: load targets, holds and nuclei, in order.

use super::check::{at_most_one, within};
use super::setup::MAX_LOAD;
use super::{InputError, Loading, NucleusSpec, spec};
use crate::fem::{MAX_STAGES, PlantedNucleus, Stage};
use crate::model::Variant;

/// The longest hold, in seconds.
const MAX_HOLD: f64 = 1e24;

spec! {
    /// One stage of a protocol. Give exactly one field.
    StageSpec {
        /// Moves the load to this value, up or down, at the case's rate.
        load: f64,
        /// Keeps the load for this many seconds of simulated time.
        hold: f64,
        /// Plants a nucleus at the present load.
        nucleus: NucleusSpec,
    }
}

impl StageSpec {
    pub(crate) fn of(stage: &Stage) -> Self {
        match *stage {
            Stage::Load(load) => Self { load: Some(load), ..Self::default() },
            Stage::Hold(seconds) => Self { hold: Some(seconds), ..Self::default() },
            Stage::Plant(PlantedNucleus { center, radius, variant }) => {
                let variant = variant.map(Variant::number);
                let nucleus = NucleusSpec { center: Some(center), radius: Some(radius), variant };
                Self { nucleus: Some(nucleus), ..Self::default() }
            }
        }
    }

    fn stage(&self, field: &str, elements: usize) -> Result<Stage, InputError> {
        let Self { load, hold, nucleus } = self;
        let given =
            [("load", load.is_some()), ("hold", hold.is_some()), ("nucleus", nucleus.is_some())];
        at_most_one(field, &given)?;
        let stage = match (*load, *hold, nucleus) {
            (Some(load), ..) => load_target(load).map(Stage::Load),
            (_, Some(seconds), _) => {
                within("hold", seconds, 0.0..=MAX_HOLD, "seconds").map(Stage::Hold)
            }
            (.., Some(nucleus)) => nucleus.planted(elements).map(Stage::Plant),
            _ => return Err(InputError::new(field, "a stage needs a load, a hold or a nucleus")),
        };
        stage.map_err(|error| error.under(field))
    }
}

pub(crate) fn load_target(load: f64) -> Result<f64, InputError> {
    within("load", load, -MAX_LOAD..=MAX_LOAD, "")
}

impl NucleusSpec {
    /// With the defaults of a nucleus that is planted during a run.
    pub(crate) fn planted(&self, elements: usize) -> Result<PlantedNucleus, InputError> {
        self.check()?;
        Ok(PlantedNucleus {
            center: self.center.unwrap_or([0.5; 3]),
            radius: self.radius.unwrap_or((2.0 / elements as f64).max(0.05)),
            variant: self.variant.and_then(Variant::from_number),
        })
    }
}

pub(super) fn stages(
    protocol: &[StageSpec],
    loading: &Loading,
    elements: usize,
) -> Result<Vec<Stage>, InputError> {
    within("protocol", protocol.len() as f64, 0.0..=MAX_STAGES as f64, "stages")?;
    if loading.until.is_some() || loading.unload {
        let cause = "a protocol says itself how far to load and unload; remove it, or else \
                     `loading.until` and `loading.unload`";
        return Err(InputError::new("protocol", cause));
    }
    let stage =
        |(index, spec): (_, &StageSpec)| spec.stage(&format!("protocol[{index}]"), elements);
    protocol.iter().enumerate().map(stage).collect()
}
