//! The output of known programs. A banner or a block's heading tells which program wrote a text.
//! That program's reader then takes the stresses, and passes over everything else.

mod abacus;
mod abaqus;
mod abinit;
mod aims;
mod ansys;
mod calculix;
mod castep;
mod cp2k;
mod espresso;
mod extxyz;
mod gpumd;
mod lammps;
mod output;
mod paraview;
mod siesta;
mod vasp;

use super::draft::Draft;
use super::{Options, Order, ReadError, Sign, Source, Unit, after, numbered};
pub(super) use espresso::is_block_without_heading;
pub(super) use lammps::script::{pressure_unit, unit_style};
use output::Output;

/// A program shows itself long before this many lines of words.
const MOST_LINES_SEARCHED: usize = 20_000;

/// How to know and read one program's output.
pub(super) struct Reader {
    /// The program's name in messages.
    pub name: &'static str,
    pub unit: UnitRule,
    pub sign: Option<Sign>,
    /// The order in which it prints six numbers, if it has only one.
    pub order: Option<Order>,
    /// Whether a trimmed line shows that the text is a whole output of this program.
    is_banner: fn(&str) -> bool,
    /// Whether a trimmed line belongs to one of its stress blocks.
    is_heading: fn(&str) -> bool,
    read: fn(&mut Output) -> Result<(), ReadError>,
    /// What to copy, for someone who has pasted only a part of it.
    block: &'static str,
    /// How to make the program print a stress.
    advice: &'static str,
}

/// The unit of a program's numbers, where the text does not state one.
#[derive(Clone, Copy)]
pub(super) enum UnitRule {
    Fixed(Unit),
    /// It is the model's own. GPa is assumed, and listed.
    Assumed,
    /// The user must give it, for this reason.
    Asked(&'static str),
}

impl Source {
    pub(super) fn reader(self) -> &'static Reader {
        match self {
            Self::Vasp => &vasp::READER,
            Self::Espresso => &espresso::READER,
            Self::Lammps => &lammps::READER,
            Self::Abaqus => &abaqus::READER,
            Self::Ansys => &ansys::READER,
            Self::Ase => &extxyz::READER,
            Self::Abacus => &abacus::READER,
            Self::Abinit => &abinit::READER,
            Self::Aims => &aims::READER,
            Self::Calculix => &calculix::READER,
            Self::Castep => &castep::READER,
            Self::Cp2k => &cp2k::READER,
            Self::Gpumd => &gpumd::READER,
            Self::Paraview => &paraview::READER,
            Self::Siesta => &siesta::READER,
        }
    }
}

/// `None` if no known program wrote the text.
pub(super) fn read(
    text: &str,
    ends_mid_line: bool,
    options: &Options,
) -> Result<Option<Draft>, ReadError> {
    let Some((source, has_banner)) = identify(text)? else { return Ok(None) };
    let Reader { name, read, block, advice, .. } = source.reader();
    let mut output = Output::new(text, source, has_banner, ends_mid_line, options);
    read(&mut output)?;
    let cause = match (output.draft.records.is_empty(), has_banner) {
        (false, _) => return Ok(Some(output.draft)),
        (true, true) => format!("this {name} output has no stress. {advice}"),
        (true, false) => format!("this piece of {name} output has no stress. Copy {block}"),
    };
    Err(ReadError::new("text", cause))
}

/// The program that wrote a text, and whether the text has its banner.
fn identify(text: &str) -> Result<Option<(Source, bool)>, ReadError> {
    // A row of numbers may have an E.
    let has_word =
        |line: &str| line.bytes().any(|b| b.is_ascii_alphabetic() && !b"eE".contains(&b));
    let mut found: Option<(Source, bool)> = None;
    for (at, line) in numbered(text).filter(|(_, line)| has_word(line)).take(MOST_LINES_SEARCHED) {
        let line = line.trim();
        for &source in Source::ALL {
            let reader = source.reader();
            let is_banner = (reader.is_banner)(line);
            if !is_banner && !(reader.is_heading)(line) {
                continue;
            }
            let (first, has_banner) = found.get_or_insert((source, false));
            if *first != source {
                let (first, second) = (first.reader().name, reader.name);
                let cause = format!("{second} output follows {first} output. Give one at a time");
                return Err(super::error_at(at, &cause));
            }
            *has_banner |= is_banner;
        }
    }
    Ok(found)
}

/// What follows `words` at the start of a line, in any letter case and spacing. The file name
/// that grep adds, or a tag such as `siesta:`, may come first.
fn after_words<'a>(line: &'a str, words: &str) -> Option<&'a str> {
    let after_colons = line.match_indices(':').take(3).map(|(at, _)| &line[at + 1..]);
    let mut starts = [line].into_iter().chain(after_colons);
    starts.find_map(|start| words.split(' ').try_fold(start, |rest, w| after(rest.trim_start(), w)))
}

fn opens_with(line: &str, words: &str) -> bool {
    after_words(line, words).is_some()
}

/// The unit in the brackets that open `text`, as in `[GPa]` or `(eV/Ang**3):`.
fn bracketed_unit(text: &str) -> Option<Unit> {
    Unit::spelled(text.trim_start().strip_prefix(['(', '['])?.split([')', ']']).next()?.trim())
}
