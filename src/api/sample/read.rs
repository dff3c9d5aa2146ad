//! Textures and measured runs, from files and pasted text.

use crate::case::{FORMAT, InputError, MeasurementSpec};
use crate::io::read::Assumption;
use crate::io::read::measurement::{self, MeasurementOptions};
use crate::io::read::texture::{self, AngleUnit, LoadAxis, TextureOptions};
use crate::model::CrystalFrame;
use serde::Serialize;

/// A texture, and how its file was read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TextureReport {
    pub format: u32,
    /// "ang", "ctf", "vpsc" or "table".
    pub source: &'static str,
    /// The number of orientations that were read.
    pub points: usize,
    /// The crystal direction that the file's angles were taken to call X.
    pub frame: CrystalFrame,
    pub angles: AngleUnit,
    /// The file's axis that is now sample axis 3.
    pub load_axis: LoadAxis,
    /// The phase that was read, if the file names it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phase: Option<String>,
    /// Of all the points, along sample axes 1, 2 and 3; so the last is along the load.
    pub kearns: [f64; 3],
    /// What neither the file nor the options state, and what was left out; a sentence each.
    pub assumed: Vec<String>,
    /// For each of `assumed`, the option that settles it, or "text".
    pub assumed_about: Vec<&'static str>,
    /// At most 1,000, ready for `sample.texture`; with the option `grains`, one for each row.
    pub orientations: Vec<[f64; 4]>,
}

/// The orientations in an EBSD map, a VPSC file or a table of Euler angles.
pub fn texture(bytes: &[u8], options: &TextureOptions) -> Result<TextureReport, InputError> {
    let texture::Texture {
        source,
        points,
        frame,
        angles,
        load_axis,
        phase,
        kearns,
        assumed,
        orientations,
    } = texture::read(bytes, options)?;
    let (assumed, assumed_about) = sentences(assumed);
    Ok(TextureReport {
        format: FORMAT,
        source,
        points,
        frame,
        angles,
        load_axis,
        phase,
        kearns,
        assumed,
        assumed_about,
        orientations,
    })
}

/// A measured run, and how its table was read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasurementReport {
    pub format: u32,
    /// Ready for `measurements` in a case, and for `fit`.
    pub run: MeasurementSpec,
    /// What neither the table nor the options state, and what was left out; a sentence each.
    pub assumed: Vec<String>,
    /// For each of `assumed`, the option that settles it, or "text".
    pub assumed_about: Vec<&'static str>,
}

/// The run in a table of pressures and ω fractions.
pub fn read_measurement(
    bytes: &[u8],
    options: &MeasurementOptions,
) -> Result<MeasurementReport, InputError> {
    let mut found = measurement::read(bytes, options)?;
    let (assumed, assumed_about) = sentences(std::mem::take(&mut found.assumed));
    let run = MeasurementSpec::from(found);
    run.validate("data")?;
    Ok(MeasurementReport { format: FORMAT, run, assumed, assumed_about })
}

fn sentences(assumed: Vec<Assumption>) -> (Vec<String>, Vec<&'static str>) {
    assumed.into_iter().map(|assumption| (assumption.sentence, assumption.about)).unzip()
}
