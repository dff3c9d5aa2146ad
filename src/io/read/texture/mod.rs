//! Reads the orientations of a hexagonal phase, and reduces them to few enough for a link.

mod ang;
mod ctf;
mod phases;
mod reduce;
mod table;
mod vpsc;

use super::decode::decode_within;
use super::{Assumption, ReadError, clean, error_at, quoted, setting, sheet};
use crate::analytic::kearns_factors;
use crate::fem::Grain;
use crate::model::{CrystalFrame, Orientation, Tensor};
use phases::Phase;
use serde::{Deserialize, Serialize};

/// The largest file, in bytes.
pub const MAX_TEXTURE_BYTES: usize = 100_000_000;
/// The most points in a file.
pub const MAX_TEXTURE_POINTS: usize = 2_000_000;

/// What the user knows about a texture's file.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TextureOptions {
    /// The file's sample axis that lies along the load. Default: z.
    pub load_axis: Option<LoadAxis>,
    /// The crystal direction that the angles call X. Default: a* in a .ctf file, else a.
    pub frame: Option<CrystalFrame>,
    /// The unit of the angles. Default: the format's.
    pub angles: Option<AngleUnit>,
    /// The number of the phase, where there are several.
    pub phase: Option<u16>,
    /// Keeps each row, in order, as one of a simulation's grains. Default: they are binned.
    pub grains: Option<bool>,
}

setting! {
    /// A sample axis of a texture's file.
    #[non_exhaustive]
    LoadAxis, "load_axis",
    X = "x",
    Y = "y",
    Z = "z",
}

setting! {
    /// The unit of Euler angles.
    #[non_exhaustive]
    AngleUnit, "angles",
    Degrees = "degrees",
    Radians = "radians",
}

pub(crate) struct Texture {
    pub source: &'static str,
    pub points: usize,
    pub frame: CrystalFrame,
    pub angles: AngleUnit,
    pub load_axis: LoadAxis,
    pub phase: Option<String>,
    pub kearns: [f64; 3],
    pub assumed: Vec<Assumption>,
    pub orientations: Vec<[f64; 4]>,
}

/// One orientation: Bunge's angles in the file's unit.
#[derive(Clone, Copy)]
struct Point {
    angles: [f32; 3],
    weight: f32,
    phase: u16,
}

/// What a format's reader found.
struct Found {
    source: &'static str,
    points: Vec<Point>,
    phases: Vec<Phase>,
    unindexed: usize,
    /// `None` where the format or the file does not say.
    frame: Option<CrystalFrame>,
    angles: Option<AngleUnit>,
    assumed: Vec<Assumption>,
}

impl Found {
    fn new(source: &'static str, frame: Option<CrystalFrame>, angles: Option<AngleUnit>) -> Self {
        Self {
            source,
            points: Vec::new(),
            phases: Vec::new(),
            unindexed: 0,
            frame,
            angles,
            assumed: Vec::new(),
        }
    }

    fn assume(&mut self, about: &'static str, sentence: impl Into<String>) {
        self.assumed.push(Assumption { about, sentence: sentence.into() });
    }

    fn push(
        &mut self,
        at: usize,
        angles: [f64; 3],
        weight: f64,
        phase: f64,
    ) -> Result<(), ReadError> {
        if self.points.len() == MAX_TEXTURE_POINTS {
            return Err(ReadError::new("text", "there are more than 2,000,000 points, the limit"));
        }
        if let Some(angle) = angles.iter().find(|angle| angle.abs() > 720.0) {
            return Err(error_at(
                at,
                &format!("{angle} is not an Euler angle in degrees or radians"),
            ));
        }
        if !(0.0..=1e15).contains(&weight) {
            return Err(error_at(at, &format!("the weight {weight} must be from 0 to 10¹⁵")));
        }
        if !(0.0..=255.0).contains(&phase) || phase.fract() != 0.0 {
            return Err(error_at(at, &format!("{phase} is not the number of a phase")));
        }
        self.points.push(Point {
            angles: angles.map(|angle| angle as f32),
            weight: weight as f32,
            phase: phase as u16,
        });
        Ok(())
    }

    /// For a last row that a broken transfer or a running scan has cut short.
    fn leave_out_last(&mut self, at: usize) {
        self.assume("text", format!("The last row, on line {at}, is cut short and was left out."));
    }
}

/// The numbers in some columns of a row.
fn numbers_at<const N: usize>(
    at: usize,
    cells: &[&str],
    columns: [usize; N],
) -> Result<[f64; N], ReadError> {
    let mut numbers = [0.0; N];
    for (number, column) in numbers.iter_mut().zip(columns) {
        let short = || {
            error_at(
                at,
                &format!("the row has only {} cells, and needs {}", cells.len(), column + 1),
            )
        };
        let cell = cells.get(column).ok_or_else(short)?;
        *number = sheet::number(cell).ok_or_else(|| match *cell {
            "" => error_at(at, &format!("cell {} is empty", column + 1)),
            _ => error_at(at, &format!("{} is not a number", quoted(cell))),
        })?;
    }
    Ok(numbers)
}

/// Finds the texture in a file's bytes, in time linear in their number.
pub(crate) fn read(bytes: &[u8], options: &TextureOptions) -> Result<Texture, ReadError> {
    let advice = "larger than the limit of 100 MB. Crop the map, or export every other point";
    let mut found = find(&clean::clean(&decode_within(bytes, MAX_TEXTURE_BYTES, advice)?))?;
    let phase = phases::keep_one(&mut found, options.phase)?;
    found.points.retain(|point| point.weight > 0.0);
    if found.points.is_empty() {
        return Err(ReadError::new(
            "text",
            "there is no indexed orientation with a weight above zero",
        ));
    }
    let angles = angle_unit(&mut found, options.angles)?;
    let frame = crystal_frame(&mut found, options.frame);
    let as_grains = options.grains == Some(true);
    let load_axis = options.load_axis.or(as_grains.then_some(LoadAxis::Z)).unwrap_or_else(|| {
        found.assume("load_axis", "The load was taken along z, the normal of the map or sheet.");
        LoadAxis::Z
    });
    let per_degree = if angles == AngleUnit::Radians { 1_f64.to_degrees() } else { 1.0 };
    // The columns of g are the sample axes, which turn cyclically so that the load's comes last.
    let orientation = |point: &Point| {
        let read =
            Orientation::from_bunge_deg(point.angles.map(|angle| f64::from(angle) * per_degree));
        let g = *read.read_in(frame).matrix();
        let turned = Tensor::from_fn(|row, column| g[(row, (column + load_axis as usize + 1) % 3)]);
        (Orientation::from_matrix(turned), f64::from(point.weight))
    };
    let kearns = kearns_factors(found.points.iter().map(orientation));
    let orientations = match as_grains {
        true => each_grain(&mut found, orientation)?,
        false => reduce::reduce(found.points.iter().map(orientation)),
    };
    let Found { source, points, assumed, .. } = found;
    Ok(Texture {
        source,
        points: points.len(),
        frame,
        angles,
        load_axis,
        phase,
        kearns,
        assumed,
        orientations,
    })
}

/// Every point's angles, to a thousandth of a degree, with a weight of 1.
fn each_grain(
    found: &mut Found,
    orientation: impl Fn(&Point) -> (Orientation, f64),
) -> Result<Vec<[f64; 4]>, ReadError> {
    let (count, most) = (found.points.len(), Grain::MOST);
    if count > most as usize {
        let cause = format!(
            "there are {count} orientations, and a simulation takes at most {most} grains. Read \
             them as the sample's texture, and draw the grains from that"
        );
        return Err(ReadError::new("text", cause));
    }
    if found.points.iter().any(|point| point.weight != found.points[0].weight) {
        found.assume("text", "The weights were left out: each row is one grain, of a random size.");
    }
    let row = |point| {
        let [phi1, phi, phi2] = orientation(point).0.rounded_bunge_deg();
        [phi1, phi, phi2, 1.0]
    };
    Ok(found.points.iter().map(row).collect())
}

fn find(text: &str) -> Result<Found, ReadError> {
    if text.trim().is_empty() {
        return Err(ReadError::new("text", "there is nothing to read: the text is empty"));
    }
    for format in [ctf::read, ang::read, vpsc::read] {
        if let Some(found) = format(text)? {
            return Ok(found);
        }
    }
    table::read(text)
}

/// Angles that are all below 2π are in radians, unless they are too few to tell.
fn angle_unit(found: &mut Found, chosen: Option<AngleUnit>) -> Result<AngleUnit, ReadError> {
    let largest =
        found.points.iter().flat_map(|point| point.angles).fold(0.0, |a: f32, b| a.max(b.abs()));
    let (fits_radians, is_many) = (largest <= 6.3, found.points.len() >= 10);
    let ask = |cause: &str| {
        Err(ReadError::new("angles", format!("{cause}. Give the unit of the angles")))
    };
    match (chosen, found.angles) {
        (Some(AngleUnit::Radians), _) | (None, Some(AngleUnit::Radians)) if largest > 13.0 => {
            ask(&format!("the angles should be in radians, but one is {largest}"))
        }
        (None, Some(AngleUnit::Degrees)) if fits_radians && is_many && largest > 3.0 => {
            ask("the angles should be in degrees, but none is above 2π")
        }
        (Some(unit), _) | (_, Some(unit)) => Ok(unit),
        _ if !fits_radians || largest == 0.0 => {
            found.assume("angles", "The angles were read as degrees.");
            Ok(AngleUnit::Degrees)
        }
        _ if is_many && largest > 3.0 => {
            found.assume("angles", "No angle is above 2π, so they were read as radians.");
            Ok(AngleUnit::Radians)
        }
        _ => ask("no angle is above 2π, so they may be degrees or radians"),
    }
}

fn crystal_frame(found: &mut Found, chosen: Option<CrystalFrame>) -> CrystalFrame {
    chosen.unwrap_or_else(|| {
        let sentence = match found.frame {
            Some(CrystalFrame::XAlongAStar) => "Crystal X was taken along a*, as Oxford's .ctf files have it. That is 30° from a.",
            Some(_) => "Crystal X was taken along a, as this format has it.",
            None => "The table does not say which crystal axis is X, so it was taken along a. \
                Oxford's files and, by default, MTEX put it along a*, 30° away, which changes the pressures.",
        };
        found.assume("frame", sentence);
        found.frame.unwrap_or_default()
    })
}
