//! Why a command ended badly, and with which exit status.

use omegalab::case::InputError;
use std::path::Path;
use std::process::ExitCode;
use std::{fmt, io};

#[derive(Debug)]
pub enum Failure {
    /// A case, an option or a file name is wrong. Status 2, as for clap's own errors.
    BadInput(String),
    /// The input was valid, but the work could not be finished. Status 1.
    Unfinished(String),
}

impl Failure {
    /// A file that the user named could not be read or written.
    pub fn file(path: &Path, error: &io::Error) -> Self {
        Self::BadInput(format!("{}: {error}", path.display()))
    }

    pub fn exit_code(&self) -> ExitCode {
        match self {
            Self::BadInput(_) => ExitCode::from(2),
            Self::Unfinished(_) => ExitCode::FAILURE,
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::BadInput(error.to_string())
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (Self::BadInput(message) | Self::Unfinished(message)) = self;
        out.write_str(message)
    }
}
