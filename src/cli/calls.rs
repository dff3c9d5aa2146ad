//! A command for each of the analytical calls, with a flag for each of its options.

use super::{Failure, input, output};
use clap::{Arg, ArgMatches, Command, value_parser};
use omegalab::api::Call;
use omegalab::case::InputError;
use serde_json::Value;
use std::path::PathBuf;

const CASE: &str = "CASE";

pub fn command(call: &Call) -> Command {
    let case = Arg::new(CASE).required(true).value_parser(value_parser!(PathBuf));
    let flags = call.options.iter().map(|&(name, meaning)| {
        let flag = Arg::new(name).long(name.replace('_', "-")).help(meaning.trim());
        flag.value_name("VALUE").allow_hyphen_values(true)
    });
    let command = Command::new(call.name).about(call.about);
    command.arg(case.help("The case file, or - for standard input")).args(flags)
}

pub fn run(call: &Call, arguments: &ArgMatches) -> Result<(), Failure> {
    let path: &PathBuf = arguments.get_one(CASE).expect("clap requires it");
    let options = call.options.iter().filter_map(|&(name, _)| {
        arguments.get_one::<String>(name).map(|text| (name.to_owned(), option_value(text)))
    });
    let report = (call.run)(&input::read_case(path)?, &Value::Object(options.collect()));
    output::print_json(&report.map_err(naming_flag)?)
}

/// A number, or JSON, or else the text itself. A list of one is a direction, such as `[1010]`.
fn option_value(text: &str) -> Value {
    match serde_json::from_str(text) {
        Ok(Value::Array(items)) if items.len() == 1 => text.into(),
        Ok(value) => value,
        // JSON has no `.5` or `+1`.
        Err(_) => match text.parse::<f64>() {
            Ok(number) if number.is_finite() => number.into(),
            _ => text.into(),
        },
    }
}

fn naming_flag(error: InputError) -> InputError {
    match error.field.strip_prefix("options.") {
        Some(name) => InputError::new(format!("--{}", name.replace('_', "-")), error.cause),
        None => error,
    }
}
