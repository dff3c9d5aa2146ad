//! A table's header: which column holds what, and how a row divides into cells.

use super::component::{Component, Family};
use super::token::{Token, cell_value, tokens};
use super::{Unit, after, is_one_of};

const DELIMITERS: [char; 5] = ['\t', ';', '|', '&', ','];
/// Bounds the memory that one line can take.
const MOST_CELLS: usize = 20_000;
/// The first words of columns that say where or when a stress was found.
const KEYS: &str =
    "step timestep time element int intpt node frame id label name sample point case";

/// Names of two words, by the choices for each.
const PHRASES: [(&str, &str); 4] = [
    ("int", "pt"),
    ("load", "step case"),
    ("von", "mises"),
    ("yield effective equivalent mean", "stress"),
];

#[derive(Clone)]
pub(super) struct Header<'a> {
    pub line: usize,
    pub names: Vec<&'a str>,
    pub components: Vec<(usize, Component)>,
    /// `None` for spaces.
    pub delimiter: Option<char>,
}

impl<'a> Header<'a> {
    /// The header on this line, if it names stress components and holds no values.
    pub fn parse(at: usize, line: &'a str) -> Option<Self> {
        let may_name = |byte: u8| b"sSxXyYzZtT".contains(&byte) || !byte.is_ascii();
        if !line.bytes().any(may_name) {
            return None;
        }
        // One name among other words is more likely a title, such as "Sample S1 annealed".
        Self::of_words(at, line).filter(|header| match header.components[..] {
            [] => false,
            [(_, only)] if only.family != Family::Pressure && !header.is_from_abaqus() => {
                !only.has_one_index && (header.delimiter.is_some() || header.names.len() == 1)
            }
            _ => true,
        })
    }

    /// A line without values as a header of any quantities, split so as to name most components.
    pub fn of_words(at: usize, line: &'a str) -> Option<Self> {
        let opens_with_number = line.split_whitespace().next().and_then(cell_value).is_some();
        if line.len() > MOST_CELLS || line.contains('=') || opens_with_number {
            return None;
        }
        let line = line.trim_start_matches(['#', '%']);
        let delimited = DELIMITERS.iter().filter(|&&delimiter| line.contains(delimiter));
        let mut splits: Vec<_> = delimited.map(|&d| (Some(d), split_at(line, d))).collect();
        splits.push((None, line.split("  ").map(str::trim).filter(|s| !s.is_empty()).collect()));
        splits.push((None, split_names(line)));
        let mut best: Option<Self> = None;
        for (delimiter, mut names) in splits {
            while names.pop_if(|name| name.is_empty()).is_some() {}
            let components = components_of(&names);
            if best.as_ref().is_none_or(|best| components.len() > best.components.len()) {
                best = Some(Self { line: at, names, components, delimiter });
            }
        }
        let has_value = |name: &&str| cell_value(name).is_some();
        best.filter(|header| !header.names.is_empty() && !header.names.iter().any(has_value))
    }

    pub fn family(&self) -> Option<Family> {
        self.components.first().map(|(_, component)| component.family)
    }

    /// Abaqus writes `S.S11` in a report, `S-S11` in a CSV file, and `FOOT-` in a .dat file.
    pub fn is_from_abaqus(&self) -> bool {
        let first = self.components.first().map_or("", |(column, _)| self.names[*column]);
        after(first, "S.S").or(after(first, "S-S")).is_some()
            || self.names.iter().any(|name| name.ends_with("FOOT-"))
    }

    /// Continues a folded header with its next line.
    pub fn extend(&mut self, more: &Self) {
        self.names.extend(&more.names);
        self.components = components_of(&self.names);
    }

    /// The one or two columns that name a row.
    pub fn label_columns(&self) -> Vec<usize> {
        let is_key = |name: &str| is_one_of(name.split([' ', '(', '_']).next().unwrap_or(""), KEYS);
        let mut keys: Vec<usize> =
            (0..self.names.len()).filter(|&i| is_key(self.names[i])).collect();
        // An Abaqus CSV has the step and frame first, and the element and point last.
        let is_abaqus = self.is_from_abaqus();
        keys.drain(..if is_abaqus { keys.len().saturating_sub(2) } else { 0 });
        keys.truncate(if is_abaqus { 2 } else { 1 });
        if keys.is_empty() && self.components.iter().all(|(column, _)| *column != 0) {
            keys.push(0);
        }
        keys
    }

    /// A row's cells. Without a delimiter, each is a word or a number with its unit.
    pub fn cells<'r>(&self, row: &'r str) -> Vec<&'r str> {
        match self.delimiter.filter(|&delimiter| row.contains(delimiter)) {
            Some(delimiter) => {
                let mut cells = split_at(row, delimiter);
                while cells.len() > self.names.len() && cells.pop_if(|c| c.is_empty()).is_some() {}
                if delimiter == '\t' && cells.len() > self.names.len() {
                    // Tabs that only align the columns.
                    cells.retain(|cell| !cell.is_empty());
                }
                cells
            }
            None => {
                let mut cells = Vec::with_capacity(self.names.len());
                let mut tokens = tokens(row);
                while let Some(token) = tokens.next().filter(|_| cells.len() < MOST_CELLS) {
                    if matches!(token, Token::Number(..) | Token::Word(_)) {
                        cells.push(tokens.last_text());
                    }
                }
                cells
            }
        }
    }

    /// The column that gives each row's unit.
    pub fn unit_column(&self) -> Option<usize> {
        self.names.iter().position(|name| is_one_of(name, "unit units"))
    }

    /// Takes the units from a row such as `-, MPa, MPa`, and tells whether it had any.
    pub fn heed_units(&mut self, line: &str) -> bool {
        let cells = self.cells(line);
        let unit_of = |cell: &&str| Unit::spelled(cell.trim_matches(['(', ')', '[', ']']));
        if cells.len() != self.names.len() {
            return false;
        }
        for (column, component) in &mut self.components {
            component.unit = unit_of(&cells[*column]).or(component.unit);
        }
        self.components.iter().any(|(column, _)| unit_of(&cells[*column]).is_some())
    }
}

fn components_of(names: &[&str]) -> Vec<(usize, Component)> {
    let named = names.iter().enumerate().filter_map(|(i, name)| Some((i, Component::named(name)?)));
    let mut components: Vec<_> = named.collect();
    let family = components.iter().map(|(_, component)| component.family).max();
    components.retain(|(_, component)| Some(component.family) == family);
    components
}

/// Splits at `delimiter` outside double quotes. A line break in a cell leaves its quote unpaired.
pub(super) fn split_at(line: &str, delimiter: char) -> Vec<&str> {
    let has_pairs = line.bytes().filter(|&byte| byte == b'"').count().is_multiple_of(2);
    let line = if delimiter == '&' { line.trim_end_matches([';', ' ']) } else { line };
    let mut in_quotes = false;
    let cells = line.split(|c| {
        in_quotes ^= has_pairs && c == '"';
        c == delimiter && !in_quotes
    });
    cells.take(MOST_CELLS).map(|cell| cell.trim().trim_matches(['"', '\'']).trim()).collect()
}

/// Splits at spaces, but keeps together `Element Label`, `Int Pt` and a name with its unit.
fn split_names(line: &str) -> Vec<&str> {
    let mut names: Vec<&str> = Vec::new();
    let (mut start, mut end) = (0, 0);
    for piece in line.split_inclusive([' ', '\t']) {
        let word = piece.trim();
        let continues = word.starts_with(['(', '['])
            || is_one_of(word, "label id number principal in-plane foot-")
            || PHRASES.iter().any(|(first, second)| {
                is_one_of(word, second) && names.last().is_some_and(|name| is_one_of(name, first))
            });
        if !word.is_empty() {
            if !continues || names.pop().is_none() {
                start = end;
            }
            names.push(line[start..end + piece.len()].trim());
        }
        end += piece.len();
    }
    names
}
