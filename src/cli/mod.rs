//! The command line: parse, call [`omegalab::api`], print.

mod failure;
mod input;
mod output;

use clap::{Parser, Subcommand};
use failure::Failure;
use omegalab::case::CaseSpec;
use schemars::generate::SchemaSettings;
use std::path::PathBuf;
use std::process::ExitCode;

const CONVENTIONS: &str = "\
A case is a JSON file in which every field has a default, so `{}` is one; `-` reads standard input.
Stress is in GPa, and tension is positive. Results go to standard output, messages to standard error.
Exit status: 0 on success, 1 when the solver fails, 2 for bad input.

Example:
  echo '{\"stress\": [[-4, 0.1, 0], [0.1, -4, 0], [0, 0, -4]]}' | omegalab criteria -";

#[derive(Parser)]
#[command(version, about, after_help = CONVENTIONS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check a case, and print it with its defaults filled in
    Check {
        /// The case file, or - for standard input
        case: PathBuf,
    },
    /// Print the JSON Schema of a case
    Schema,
}

pub fn run() -> ExitCode {
    match execute(Arguments::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("error: {failure}");
            failure.exit_code()
        }
    }
}

fn execute(command: Command) -> Result<(), Failure> {
    match command {
        Command::Check { case } => output::print_json(input::read_case(&case)?.spec()),
        // Draft 7 is the one that every editor understands.
        Command::Schema => output::print_json(
            &SchemaSettings::draft07().into_generator().into_root_schema_for::<CaseSpec>(),
        ),
    }
}
