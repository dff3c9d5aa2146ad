//! `omegalab read`: the stresses in a file, and the criteria for each.

use super::{Failure, input, output};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use omegalab::api::{ReadReport, SeriesCriteria};
use omegalab::io::read::{Decimal, MAX_BYTES, Options, Order, ReadError, Sign, Source, Unit, read};
use std::path::PathBuf;
use std::str::FromStr;

#[derive(Args)]
pub struct ReadArgs {
    /// The output of a program listed under --source, a table, a matrix or named components; or -
    /// for standard input
    file: PathBuf,
    /// The unit of values that state none [default: GPa]
    #[arg(long, ignore_case = true, value_parser = named::<Unit>(Unit::NAMES))]
    unit: Option<Unit>,
    /// The order of six bare numbers after 11 22 33: voigt 23 13 12, abaqus 12 13 23, vasp 12 23 13
    /// [default: voigt]
    #[arg(long, ignore_case = true, value_parser = named::<Order>(Order::NAMES))]
    order: Option<Order>,
    /// Positive values in the file are compression
    #[arg(long, conflicts_with = "tension_positive")]
    compression_positive: bool,
    /// Positive values in the file are tension, as is assumed otherwise
    #[arg(long)]
    tension_positive: bool,
    /// The program whose unit, sign and order hold for numbers copied without their heading
    #[arg(long, ignore_case = true, value_parser = named::<Source>(Source::NAMES))]
    source: Option<Source>,
    /// The decimal mark, where a value such as 4,200 can be read in two ways
    #[arg(long, ignore_case = true, value_parser = named::<Decimal>(Decimal::NAMES))]
    decimal: Option<Decimal>,
    /// Let the unit and sign given here overrule what the file states
    #[arg(long)]
    force: bool,
    /// Add the criteria for each stress, and the first row that transforms
    #[arg(long)]
    criteria: bool,
    /// Print the stresses and their criteria as CSV
    #[arg(long)]
    csv: bool,
    /// The case whose material and orientation the criteria use; implies --criteria
    #[arg(long)]
    case: Option<PathBuf>,
}

pub fn named<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = ReadError> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names.iter().copied()).try_map(|name| name.parse())
}

pub fn run(args: &ReadArgs) -> Result<(), Failure> {
    let mut options = Options::default();
    ReadArgs { unit: options.unit, order: options.order, source: options.source, .. } = *args;
    (options.decimal, options.force) = (args.decimal, args.force);
    let compression = args.compression_positive.then_some(Sign::CompressionPositive);
    options.sign = compression.or(args.tension_positive.then_some(Sign::TensionPositive));
    input::check_one_stdin("FILE", &args.file, args.case.as_deref())?;
    let bytes = input::read_bytes(&args.file, MAX_BYTES)?;
    let reading = read(&bytes, &options).map_err(|error| with_flag(&error, &options))?;
    if !(args.criteria || args.csv || args.case.is_some()) {
        return output::print_json(&ReadReport::from(reading));
    }
    let case = input::case_or_default(args.case.as_deref())?;
    let series = SeriesCriteria::new(&case)?;
    if !args.csv {
        return output::print_json(&series.judge(reading));
    }
    // A CSV file has no place for these.
    for assumption in &reading.assumed {
        eprintln!("assumed: {}", assumption.sentence);
    }
    match series.margins(&reading.stresses).0.first_transforming_row {
        Some(row) => eprintln!("The first row that transforms is {row}."),
        None => eprintln!("No row transforms."),
    }
    output::print_with(|out| out.write_all(series.to_csv(&reading).as_bytes()))
}

/// Names the flag that would mend the error.
fn with_flag(error: &ReadError, options: &Options) -> Failure {
    Failure::BadInput(match error.about {
        "text" => error.to_string(),
        // Overruling a file that states its unit or sign is nearly always a mistake.
        "sign" if options.sign.is_some() => format!("{error} (leave the flag out)"),
        "sign" => format!("{error} (--tension-positive or --compression-positive)"),
        "unit" if options.unit.is_some() => format!("{error} (change --unit, or leave it out)"),
        option => format!("{error} (--{option})"),
    })
}
