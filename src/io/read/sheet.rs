//! The cells of a plain table of numbers, whatever its separator and decimal mark.

use super::header::split_at;
use super::token::{cell_value, is_failed_number};
use super::{numbered, split_words};

/// What separates the cells. A row of numbers shows it, since a header may have any punctuation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    Mark(char),
    Spaces,
}

impl Separator {
    /// A comma separates cells only where nothing else does, so `2,0` is two cells, and
    /// `2,5 0,1` is two with decimal commas.
    pub fn of(row: &str) -> Self {
        let row = row.trim_matches(' ');
        if let Some(mark) = ['\t', ';', '|', '&'].into_iter().find(|&mark| row.contains(mark)) {
            // Tabs that only align the columns may take turns with spaces.
            let holds_several = |cell: &&str| {
                cell.contains("  ") && words(cell).iter().all(|word| number(word).is_some())
            };
            let only_align = mark == '\t' && Self::Mark(mark).cells(row).iter().any(holds_several);
            return if only_align { Self::Spaces } else { Self::Mark(mark) };
        }
        let is_by_spaces =
            Self::Spaces.cells(row).iter().filter(|cell| number(cell).is_some()).count() > 1
                && !row.contains(", ")
                && !row.contains(" ,")
                && !row.contains("\",");
        if row.contains(',') && !is_by_spaces { Self::Mark(',') } else { Self::Spaces }
    }

    pub fn cells(self, line: &str) -> Vec<&str> {
        match self {
            Self::Mark('|') => split_at(line.trim().trim_matches('|'), '|'),
            Self::Mark(mark) => {
                let mut cells = split_at(line, mark);
                while cells.pop_if(|cell| cell.is_empty()).is_some() {}
                cells
            }
            Self::Spaces => words(line),
        }
    }

    /// A header's names. Between spaces, a name of several words needs wider gaps around it.
    pub fn names(self, line: &str, count: usize) -> Vec<&str> {
        let line = line.trim_start_matches(['#', '%']);
        let names = self.cells(line);
        let by_gaps: Vec<&str> =
            line.split("  ").map(str::trim).filter(|name| !name.is_empty()).collect();
        let alternatives = [by_gaps, Self::Spaces.cells(line), Self::Mark(',').cells(line)];
        match names.len() == count {
            true => names,
            false => alternatives.into_iter().find(|names| names.len() == count).unwrap_or(names),
        }
    }
}

/// Splits at spaces, but keeps a unit in brackets, a % and an uncertainty with what they follow.
fn words(line: &str) -> Vec<&str> {
    let mut words: Vec<&str> = Vec::new();
    for word in line.split_whitespace().take(1000) {
        let start = |word: &str| word.as_ptr().addr() - line.as_ptr().addr();
        let follows_sign = words.last().is_some_and(|last| last.ends_with('±'));
        match words.pop_if(|_| {
            follows_sign
                || word.starts_with(['(', '[', '%', '±'])
                || word.ends_with("Pa") && word.len() == 3
        }) {
            Some(last) => words.push(&line[start(last)..start(word) + word.len()]),
            None => words.push(word),
        }
    }
    words
}

/// The number in a cell, without its unit, percent sign or uncertainty.
pub(super) fn number(cell: &str) -> Option<f64> {
    let plain = cell.parse().ok();
    let written = || cell_value(&cell.replace('%', "")).map(|value| value.number);
    plain.or_else(written).filter(|number: &f64| number.is_finite())
}

/// Whether a line has at least `count` numbers, and few words beside them.
pub(super) fn is_row(line: &str, count: usize) -> bool {
    let separator = Separator::of(line);
    let cells = separator.cells(line);
    let numbers = cells.iter().filter(|cell| number(cell).is_some()).count();
    let words = cells.iter().filter(|cell| !cell.is_empty()).count() - numbers;
    let has_few_words = words <= 1 || separator != Separator::Spaces && words <= numbers + 2;
    !is_comment(line) && numbers >= count && has_few_words
}

/// The line on which the rows begin, and the first sound row, which has at least `count` numbers.
/// Damaged rows above it count as rows, so that they are refused and not taken for a title.
pub(super) fn first_row(text: &str, count: usize) -> Option<(usize, &str)> {
    let lines: Vec<(usize, &str)> =
        numbered(text).filter(|(_, line)| !is_blank(line)).take(200).collect();
    let sound = lines.iter().position(|(_, line)| is_row(line, count))?;
    let (row, separator) = (lines[sound].1, Separator::of(lines[sound].1));
    let is_damaged = |&&(_, line): &&(usize, &str)| {
        let cells = separator.cells(line);
        let numbers = cells.iter().filter(|cell| number(cell).is_some()).count();
        let is_cells = separator != Separator::Spaces
            || numbers > 1
            || cells.iter().any(|cell| is_failed_number(cell));
        !is_comment(line) && cells.len() == separator.cells(row).len() && numbers > 0 && is_cells
    };
    let first = lines[..sound].iter().rev().take_while(is_damaged).last().unwrap_or(&lines[sound]);
    Some((first.0, row))
}

/// A spreadsheet's `#DIV/0!` is not one.
pub(super) fn is_comment(line: &str) -> bool {
    let first = line.trim_start().split([' ', '\t', ',', ';']).next().unwrap_or("");
    first.starts_with(['#', '%']) && !is_failed_number(first)
}

/// Whether a line has nothing but separators or a rule.
pub(super) fn is_blank(line: &str) -> bool {
    line.bytes().all(|byte| b" \t,;|:-=+_`\"".contains(&byte))
}

/// The words of a column's name, in lower case.
pub(super) fn words_of(name: &str) -> Vec<String> {
    split_words(name).map(str::to_lowercase).collect()
}
