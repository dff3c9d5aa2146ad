//! The command line: parse, call [`omegalab::api`], print.

mod calls;
mod export;
mod failure;
mod help;
mod input;
mod output;
mod read;
mod sample;
mod simulate;

use clap::{ArgMatches, FromArgMatches, Subcommand};
use failure::Failure;
use omegalab::api::{CALLS, case_schema};
use std::path::PathBuf;
use std::process::ExitCode;

const CONVENTIONS: &str = "\
A case is a JSON file that describes the material, the stress and the loading. Every field has a
default, so `{}` is a case. Give `-` in place of a file to read standard input.
Stress is in GPa, and tension is positive. The deviator is the stress less its pressure.
Results go to standard output, and messages to standard error.
The exit status is 0 on success, 1 when the solver fails, and 2 for bad input.
`omegalab COMMAND --help` describes one command.

Example:
  echo '{\"stress\": [[-4, 0.1, 0], [0.1, -4, 0], [0, 0, -4]]}' | omegalab criteria -";

/// The commands beside those of [`CALLS`].
#[derive(Subcommand)]
enum Command {
    /// Simulate how ω grows under the case's loading, by finite elements
    #[command(after_help = simulate::EXAMPLE)]
    Simulate(simulate::SimulateArgs),
    /// Print the stresses found in a file, and if asked whether each transforms α
    Read(read::ReadArgs),
    /// Print the orientations in an EBSD map or a texture file, ready for a case
    Texture(sample::TextureArgs),
    /// Fit the sample's curve to a table of measured ω fractions, at small strain
    Fit(sample::FitArgs),
    /// Print how a table of measured ω fractions is read
    ReadMeasurement(sample::MeasurementArgs),
    /// Check a case, and print it with its defaults filled in
    Check {
        /// The case file, or - for standard input
        case: PathBuf,
    },
    /// Print the JSON Schema of a case
    Schema,
}

fn interface() -> clap::Command {
    let calls = clap::Command::new("omegalab").subcommands(CALLS.iter().map(calls::command));
    help::grouped(Command::augment_subcommands(calls))
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(CONVENTIONS)
        .arg_required_else_help(true)
        .subcommand_required(true)
}

pub fn run() -> ExitCode {
    match execute(&interface().get_matches()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("error: {failure}");
            failure.exit_code()
        }
    }
}

fn execute(arguments: &ArgMatches) -> Result<(), Failure> {
    for call in CALLS {
        if let Some(arguments) = arguments.subcommand_matches(call.name) {
            return calls::run(call, arguments);
        }
    }
    match Command::from_arg_matches(arguments).unwrap_or_else(|error| error.exit()) {
        Command::Simulate(args) => simulate::run(&args),
        Command::Read(args) => read::run(&args),
        Command::Texture(args) => sample::texture(&args),
        Command::Fit(args) => sample::fit(&args),
        Command::ReadMeasurement(args) => sample::read_measurement(&args),
        Command::Check { case } => {
            let case = input::read_case(&case)?;
            if let Some(refusal) = case.simulation_refusal() {
                eprintln!("note: the case is valid, but `simulate` would refuse it: {refusal}");
            }
            output::print_json(case.spec())
        }
        Command::Schema => output::print_json(&case_schema()),
    }
}
