//! A command for each row of the table of calls, with a flag for each of its options.

use super::{Failure, input, output};
use clap::{Arg, ArgMatches, Command, value_parser};
use omegalab::api::{Call, OptionKind};
use omegalab::case::InputError;
use serde_json::{Map, Number, Value};
use std::path::PathBuf;

const CASE: &str = "CASE";

pub fn command(call: &Call) -> Command {
    let case = Arg::new(CASE).required(true).value_parser(value_parser!(PathBuf));
    let flags = call.options.iter().map(|&(name, meaning)| {
        let flag = Arg::new(name).long(name.replace('_', "-")).help(meaning);
        flag.value_name("VALUE").allow_hyphen_values(true)
    });
    let command = Command::new(call.name).about(call.about);
    command.arg(case.help("The case file, or - for standard input")).args(flags)
}

pub fn run(call: &Call, arguments: &ArgMatches) -> Result<(), Failure> {
    let path: &PathBuf = arguments.get_one(CASE).expect("clap requires it");
    let mut options = Map::new();
    for (&(name, _), &kind) in call.options.iter().zip(call.option_kinds()) {
        if let Some(text) = arguments.get_one::<String>(name) {
            options.insert(name.into(), option_value(text, kind));
        }
    }
    let report = (call.run)(&input::read_case(path)?, &Value::Object(options));
    output::print_json(&report.map_err(with_flag_name)?)
}

/// Reads a flag as what its option holds. Text that does not fit is passed on, for the call to
/// refuse in the words that it has for every front end.
fn option_value(text: &str, kind: OptionKind) -> Value {
    let value = match kind {
        // Scripts may have put it in JSON's quotes, to keep it from being read as a number.
        OptionKind::Text => serde_json::from_str(text).map(Value::String).ok(),
        // JSON has no `.5` or `+1`.
        OptionKind::Number | OptionKind::Integer => {
            text.trim().parse().ok().and_then(Number::from_f64).map(Value::Number)
        }
        _ => serde_json::from_str(text).ok(),
    };
    value.unwrap_or_else(|| text.into())
}

fn with_flag_name(error: InputError) -> InputError {
    match error.field.strip_prefix("options.") {
        Some(name) => InputError::new(format!("--{}", name.replace('_', "-")), error.cause),
        None => error,
    }
}
