//! Reads stresses from text: the output of DFT, MD and FE programs, tables, matrices and named
//! components. Textures and measured runs have readers of their own, which share the decoding.
//!
//! Bytes are decoded and cleaned. If a known program wrote the text, that program's reader takes
//! the stresses; if not, the tolerant reader does. Either fills a draft with the numbers as
//! written. Only then are the unit, the sign and the decimal mark decided, in one place.

mod clean;
mod component;
mod convert;
mod decode;
mod draft;
mod header;
pub(crate) mod measurement;
mod number;
mod options;
mod programs;
mod sheet;
mod table;
pub(crate) mod texture;
mod title;
mod token;
mod tolerant;

use crate::model::Components;
use std::fmt;

#[cfg_attr(not(feature = "internals"), doc(hidden))]
pub use crate::compat::read::{Program, ReadOptions, Reading, read_stresses};
pub use decode::decode_text;
pub use measurement::{FractionScale, MeasurementOptions};
pub use options::{Decimal, Options, Order, Sign, Source, Unit};
pub(crate) use options::{position, setting};
pub use texture::{AngleUnit, LoadAxis, MAX_TEXTURE_BYTES, MAX_TEXTURE_POINTS, TextureOptions};

/// The largest input, in bytes.
pub const MAX_BYTES: usize = 50_000_000;
/// The most stresses in one input.
pub const MAX_ROWS: usize = 500_000;

/// The stresses in a text, and how the text was understood.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stresses {
    /// Symmetric, in GPa, tension-positive. There is at least one.
    pub stresses: Vec<Components>,
    /// The text's own name for each stress, such as a step or a node; empty if it has none.
    pub labels: Vec<String>,
    /// What the labels are, such as "Step".
    pub label_name: String,
    pub layout: Layout,
    /// The program that wrote the text.
    pub source: Option<Source>,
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

impl Layout {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Named => "named",
            Self::Matrix => "matrix",
            Self::Vector => "vector",
            Self::Principal => "principal",
        }
    }
}

impl Stresses {
    /// The program that wrote the text, or else its layout.
    pub fn source_name(&self) -> &'static str {
        self.source.map_or(self.layout.name(), Source::name)
    }
}

/// Finds the stresses in a file's bytes, in time linear in their number.
///
/// ```
/// use omegalab::io::read::{Options, read};
///
/// // VASP prints kbar, positive in compression.
/// let found = read(b"in kB 42.0 36.0 51.0 0.0 0.0 0.0", &Options::default())?;
/// assert_eq!(found.stresses[0][0][0], -4.2);
/// # Ok::<(), omegalab::io::read::ReadError>(())
/// ```
pub fn read(bytes: &[u8], options: &Options) -> Result<Stresses, ReadError> {
    let (text, ends_mid_line) = {
        let decoded = decode_text(bytes)?;
        (clean::clean(&decoded), !decoded.ends_with(char::is_whitespace))
    };
    if text.trim().is_empty() {
        return Err(ReadError::new("text", "there is nothing to read: the text is empty"));
    }
    let mut draft = match programs::read(&text, ends_mid_line, options)? {
        Some(draft) => draft,
        None => tolerant::read(&text, options)?,
    };
    let is_legacy = || str::from_utf8(bytes).is_err() && !bytes.contains(&0);
    if !draft.labels.iter().all(|label| label.is_ascii()) && is_legacy() {
        draft.assume("text", "The file is not Unicode, so its labels were read as Windows-1252.");
    }
    convert::convert(draft, options)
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

/// The runs of letters and digits. They keep their case, which tells Mbar from mbar.
fn split_words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Whether `word` is among the space-separated `words`, in any letter case.
fn is_one_of(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}
