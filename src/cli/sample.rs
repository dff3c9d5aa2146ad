//! `omegalab texture`, `read-measurement` and `fit`: the files of a real sample.

use super::read::named;
use super::{Failure, input, output};
use clap::Args;
use omegalab::api::{
    self, FitOptions, MeasurementReport, types::CrystalFrame, types::FitParameter,
};
use omegalab::case::{InputError, from_json};
use omegalab::io::read::{
    AngleUnit, FractionScale, LoadAxis, MAX_BYTES, MAX_TEXTURE_BYTES, MeasurementOptions,
    TextureOptions, Unit,
};
use serde::de::DeserializeOwned;
use std::path::PathBuf;

#[derive(Args)]
pub struct TextureArgs {
    /// An .ang, .ctf or VPSC file, or a table of Bunge angles; or - for standard input
    file: PathBuf,
    /// The file's sample axis that lies along the load [default: z]
    #[arg(long, ignore_case = true, value_parser = named::<LoadAxis>(LoadAxis::NAMES))]
    load_axis: Option<LoadAxis>,
    /// The crystal direction that the angles call X: 'x||a' or 'x||a*' [default: the format's]
    #[arg(long, value_parser = word::<CrystalFrame>)]
    frame: Option<CrystalFrame>,
    /// The unit of the angles [default: the format's]
    #[arg(long, ignore_case = true, value_parser = named::<AngleUnit>(AngleUnit::NAMES))]
    angles: Option<AngleUnit>,
    /// The number of the phase, if several are hexagonal
    #[arg(long)]
    phase: Option<u16>,
    /// Keep each row, in order, as one of a simulation's grains, where they would be binned
    #[arg(long)]
    grains: bool,
}

#[derive(Args)]
pub struct MeasurementArgs {
    /// A table of pressures and ω fractions, or - for standard input
    data: PathBuf,
    /// The unit of the pressures [default: the header's, or GPa]
    #[arg(long, ignore_case = true, value_parser = named::<Unit>(Unit::NAMES))]
    unit: Option<Unit>,
    /// Whether all ω is 1 or 100 [default: percent if the table says so, or has values above 1.25]
    #[arg(long, ignore_case = true, value_parser = named::<FractionScale>(FractionScale::NAMES))]
    scale: Option<FractionScale>,
}

#[derive(Args)]
pub struct FitArgs {
    #[command(flatten)]
    table: MeasurementArgs,
    /// The case that gives the material, the texture and all that is held; or - for standard input
    #[arg(long)]
    case: Option<PathBuf>,
    /// What to fit, among start, scatter, differential and final [default: start,scatter, and
    /// final if the run levels off]
    #[arg(long, value_delimiter = ',', value_parser = word::<FitParameter>)]
    vary: Option<Vec<FitParameter>>,
    /// The standard error of a hydrostatic start that is held, in GPa, to add to the fit's errors
    #[arg(long)]
    start_error: Option<f64>,
}

/// One of the names that a case would take, with the same message for any other.
fn word<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    from_json(&serde_json::Value::from(text.trim()).to_string())
}

/// Names the flag that would mend an error.
fn with_flag(error: InputError) -> Failure {
    Failure::BadInput(match error.field.as_str() {
        "" | "data" => error.cause,
        option if option.contains('.') => error.to_string(),
        option => format!("{} (--{option})", error.cause),
    })
}

pub fn texture(args: &TextureArgs) -> Result<(), Failure> {
    let mut options = TextureOptions::default();
    (options.load_axis, options.frame) = (args.load_axis, args.frame);
    (options.angles, options.phase) = (args.angles, args.phase);
    options.grains = Some(args.grains);
    let bytes = input::read_bytes(&args.file, MAX_TEXTURE_BYTES)?;
    output::print_json(&api::texture(&bytes, &options).map_err(with_flag)?)
}

fn measurement(args: &MeasurementArgs) -> Result<MeasurementReport, Failure> {
    let mut options = MeasurementOptions::default();
    (options.unit, options.scale) = (args.unit, args.scale);
    api::read_measurement(&input::read_bytes(&args.data, MAX_BYTES)?, &options).map_err(with_flag)
}

pub fn read_measurement(args: &MeasurementArgs) -> Result<(), Failure> {
    output::print_json(&measurement(args)?)
}

pub fn fit(args: &FitArgs) -> Result<(), Failure> {
    input::check_one_stdin("DATA", &args.table.data, args.case.as_deref())?;
    let case = input::case_or_default(args.case.as_deref())?;
    let table = measurement(&args.table)?;
    let mut options = FitOptions::default();
    (options.vary, options.start_error) = (args.vary.clone(), args.start_error);
    let mut fit = api::fit(&case, &table.run, &options).map_err(with_flag)?;
    fit.assumed = table.assumed;
    output::print_json(&fit)
}
