//! Files and standard input.

use super::Failure;
use omegalab::case::{Case, CaseSpec, InputError, MAX_JSON_BYTES};
use omegalab::io::read::decode_text;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Reads a file, or standard input for `-`. Stops at once past `limit` bytes, so that an endless
/// stream is refused too.
pub fn read_bytes(path: &Path, limit: usize) -> Result<Vec<u8>, Failure> {
    let (name, source): (_, Box<dyn Read>) = match path.to_str() {
        Some("-") => (Path::new("standard input"), Box::new(io::stdin())),
        _ => (path, Box::new(File::open(path).map_err(|error| Failure::file(path, &error))?)),
    };
    let mut bytes = Vec::new();
    let read = source.take(limit as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| Failure::file(name, &error))? > limit {
        // That it is the wrong kind of file is the more useful thing to know.
        decode_text(&bytes[..limit.min(1024)]).map_err(InputError::from)?;
        let (name, megabytes) = (name.display(), limit / 1_000_000);
        return Err(Failure::BadInput(format!("{name}: larger than the limit of {megabytes} MB")));
    }
    Ok(bytes)
}

pub fn read_case(path: &Path) -> Result<Case, Failure> {
    let bytes = read_bytes(path, MAX_JSON_BYTES)?;
    Ok(Case::from_json(&decode_text(&bytes).map_err(InputError::from)?)?)
}

/// The case of a `--case` flag, or the default one.
pub fn case_or_default(path: Option<&Path>) -> Result<Case, Failure> {
    match path {
        Some(path) => read_case(path),
        None => Ok(Case::new(CaseSpec::default())?),
    }
}

/// Standard input can be read once, so it cannot give both the argument `name` and `--case`.
pub fn check_one_stdin(name: &str, file: &Path, case: Option<&Path>) -> Result<(), Failure> {
    if file.as_os_str() == "-" && case == Some(file) {
        let message = format!("only one of {name} and --case can be standard input");
        return Err(Failure::BadInput(message));
    }
    Ok(())
}
