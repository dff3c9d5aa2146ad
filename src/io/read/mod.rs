//! Reads stresses from text: the output of DFT, MD and FE programs, tables, matrices and named
//! components.
//!
//! Bytes are decoded and cleaned, the layouts are tried from the most to the least specific, and
//! the one that fits fills a draft with the numbers as written. Only then are the unit, the sign
//! and the decimal mark settled, in one place for all layouts.

mod bare;
mod clean;
mod columns;
mod component;
mod convert;
mod decode;
mod dft;
mod draft;
mod lammps;
mod named;
mod number;
mod rows;
mod settings;
mod table;
mod title;
mod token;

use crate::model::Components;
use std::fmt;

pub use decode::decode_text;
pub use settings::{Decimal, Order, Program, ReadOptions, Sign, Unit};

/// The largest input, in bytes.
pub const MAX_BYTES: usize = 50_000_000;
/// The most stresses in one input.
pub const MAX_ROWS: usize = 500_000;

/// The stresses in a text, and how the text was understood.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// Symmetric, in GPa, tension-positive. There is at least one.
    pub stresses: Vec<Components>,
    /// The text's own name for each stress, such as a step or a node; empty if it has none.
    pub labels: Vec<String>,
    /// What the labels are, such as "Step".
    pub label_name: String,
    pub layout: Layout,
    pub program: Option<Program>,
    /// `None` where the values carry different units.
    pub unit: Option<Unit>,
    pub sign: Sign,
    /// `None` where the components are named or laid out as a matrix.
    pub order: Option<Order>,
    /// `None` where no value could be read in two ways.
    pub decimal: Option<Decimal>,
    pub assumed: Vec<Assumption>,
}

/// How the numbers are arranged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Columns under a header that names the components.
    Table,
    /// Names, each followed by its value.
    Named,
    Matrix,
    /// Six numbers for each stress.
    Vector,
    /// Three numbers.
    Principal,
}

/// Something that neither the text nor the options state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assumption {
    /// The option that settles it: "unit", "sign", "order" or "decimal". Else "text".
    pub about: &'static str,
    pub sentence: String,
}

/// Why a text was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// The option that would mend it: "source", "unit", "sign", "order" or "decimal". Else "text".
    pub about: &'static str,
    pub cause: String,
}

impl ReadError {
    fn new(about: &'static str, cause: impl Into<String>) -> Self {
        Self { about, cause: cause.into() }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.cause)
    }
}

impl std::error::Error for ReadError {}

impl Reading {
    /// The program that wrote the text, or else its layout.
    pub fn source(&self) -> &'static str {
        match (self.program, self.layout) {
            (Some(program), _) => program.name(),
            (None, Layout::Table) => "table",
            (None, Layout::Named) => "named",
            (None, Layout::Matrix) => "matrix",
            (None, Layout::Vector) => "vector",
            (None, Layout::Principal) => "principal",
        }
    }
}

/// Finds the stresses in a file's bytes, in time linear in their number.
pub fn read_stresses(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let text = clean::clean(&decode_text(bytes)?);
    if text.trim().is_empty() {
        return Err(ReadError::new("text", "there is nothing to read: the text is empty"));
    }
    let text = lammps::thermo_output(&text)?.unwrap_or(text);
    let mut draft = draft_of(&text, options)?;
    let is_legacy = || str::from_utf8(bytes).is_err() && !bytes.contains(&0);
    if !draft.labels.iter().all(|label| label.is_ascii()) && is_legacy() {
        draft.assume("text", "The file is not Unicode, so its labels were read as Windows-1252.");
    }
    convert::convert(draft, options)
}

fn draft_of(text: &str, options: &ReadOptions) -> Result<draft::Draft, ReadError> {
    for layout in [dft::read, table::read, named::read] {
        if let Some(draft) = layout(text)? {
            return Ok(draft);
        }
    }
    bare::read(text, options.order.or(options.source.map(Program::order)))
}

/// The lines of a cleaned text, numbered from 1.
fn numbered(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines())
}

fn error_at(line: usize, cause: &str) -> ReadError {
    ReadError::new("text", format!("line {line}: {cause}"))
}

/// The user's words in quotes, cut short enough for a message.
fn quoted(text: &str) -> String {
    let text = text.trim();
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

/// What follows `prefix` at the start of `text`, in any letter case.
fn after<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// Whether `word` is among the space-separated `words`, in any letter case.
fn is_one_of(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}
