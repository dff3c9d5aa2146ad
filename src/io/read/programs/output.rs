//! A program's output, line by line, with the ways of printing a tensor that programs share.

use crate::io::read::draft::{Draft, MATRIX, Record};
use crate::io::read::number::Value;
use crate::io::read::token::{Token, is_failed_number, tokens};
use crate::io::read::{Layout, Options, ReadError, Source, Unit, error_at, quoted};
use std::iter::Zip;
use std::ops::RangeFrom;
use std::str::Lines;

/// The most rules and labels between a heading and the first row of its matrix.
const MOST_LINES_BEFORE_ROWS: usize = 5;

pub(super) struct Output<'a> {
    pub draft: Draft,
    pub options: &'a Options,
    /// The text is a whole output, not a pasted block.
    pub has_banner: bool,
    lines: Zip<RangeFrom<usize>, Lines<'a>>,
    /// The number of the last line that is not blank.
    last_line: usize,
    current_line: usize,
    ends_mid_line: bool,
}

impl<'a> Output<'a> {
    pub fn new(
        text: &'a str,
        source: Source,
        has_banner: bool,
        ends_mid_line: bool,
        options: &'a Options,
    ) -> Self {
        let mut draft = Draft::new(Layout::Table);
        draft.source = Some(source);
        let (lines, last_line) = ((1..).zip(text.lines()), text.trim_end().lines().count());
        Self { draft, options, has_banner, lines, last_line, current_line: 0, ends_mid_line }
    }

    /// The next line that is not blank, as it was printed, with its number.
    pub fn next_untrimmed(&mut self) -> Option<(usize, &'a str)> {
        let (at, line) = self.lines.find(|(_, line)| !line.trim().is_empty())?;
        self.current_line = at;
        Some((at, line))
    }

    pub fn next_line(&mut self) -> Option<(usize, &'a str)> {
        self.next_untrimmed().map(|(at, line)| (at, line.trim()))
    }

    /// Whether the text stops within the present line, as the output of a running job does.
    pub fn stops_in_this_line(&self) -> bool {
        self.ends_mid_line && self.current_line == self.last_line
    }

    /// Adds a stress and its label, if it has one. One that the end of the text has cut short is
    /// left out, unless it is the only one.
    pub fn push(
        &mut self,
        record: Result<Record, ReadError>,
        label: Option<String>,
    ) -> Result<(), ReadError> {
        if record.is_err() && self.current_line == self.last_line && !self.draft.records.is_empty()
        {
            let line = self.last_line;
            let sentence =
                format!("The last stress is cut short on line {line}, and was left out.");
            self.draft.assume("text", &sentence);
            return Ok(());
        }
        self.draft.labels.extend(label);
        self.draft.push(record?)
    }

    /// The stress whose components are all the numbers in `text`, in the order of `slots`.
    pub fn vector(&mut self, text: &str, slots: &[usize], unit: Unit) -> Result<Record, ReadError> {
        let values = self.numbers(text, slots.len())?;
        Ok(Record::of(self.current_line, slots, &values).in_unit(Some(unit)))
    }

    /// The matrix under the present line, in the last three of each row's `width` numbers.
    pub fn matrix(&mut self, width: usize, unit: Unit) -> Result<Record, ReadError> {
        let heading = self.current_line;
        let is_row = |line: &str| {
            tokens(line).any(|token| match token {
                Token::Word(word) => is_failed_number(word),
                _ => matches!(token, Token::Number(..)),
            })
        };
        let cut_short = || error_at(heading, "the stress block ends before its three rows");
        let mut values = Vec::with_capacity(9);
        let mut passed = 0;
        while values.len() < 9 {
            let (_, line) = self.next_line().ok_or_else(cut_short)?;
            let line = line.trim_start_matches("<v>").trim_end_matches("</v>");
            if is_row(line) {
                values.extend(&self.numbers(line, width)?[width - 3..]);
            } else if values.is_empty() && passed < MOST_LINES_BEFORE_ROWS {
                passed += 1;
            } else {
                return Err(cut_short());
            }
        }
        Ok(Record::of(heading, &MATRIX, &values).in_unit(Some(unit)))
    }

    /// Exactly `count` numbers of the present line. Labels may precede them, and a border follow.
    pub fn numbers(&mut self, text: &str, count: usize) -> Result<Vec<Value>, ReadError> {
        let at = self.current_line;
        let mut values = Vec::with_capacity(count);
        let mut last_two = [""; 2];
        for token in tokens(text) {
            match token {
                Token::Number(..) if values.len() > count => break,
                Token::Number(value, written) => {
                    values.push(Value { doubtful: false, ..value });
                    last_two = [last_two[1], written];
                }
                Token::Word(word) if word.contains("***") => {
                    return Err(error_at(
                        at,
                        "a value overflowed its field and was printed as stars",
                    ));
                }
                Token::Word(word)
                    if is_failed_number(word) || !values.is_empty() && word != "*" =>
                {
                    return Err(error_at(at, &format!("{} is not a number", quoted(word))));
                }
                _ => {}
            }
        }
        if values.len() != count {
            return Err(error_at(at, &format!("expected {count} numbers in {}", quoted(text))));
        }
        // A fixed format gives every number the same length after its point.
        let [before, last] = last_two.map(|n| n.split_once('.').map_or(0, |parts| parts.1.len()));
        if last < before && text.trim_end().ends_with(last_two[1]) {
            self.check_last_number()?;
        }
        Ok(values)
    }

    /// For a line whose last number may have lost digits, if the text stops there.
    pub fn check_last_number(&mut self) -> Result<(), ReadError> {
        if !self.stops_in_this_line() {
            return Ok(());
        }
        if !self.draft.records.is_empty() {
            return Err(error_at(self.current_line, "the last number is cut short"));
        }
        self.doubt_last_number();
        Ok(())
    }

    pub fn doubt_last_number(&mut self) {
        let sentence = "The text stops in its last number. Check that no digits are missing.";
        self.draft.assume("text", sentence);
    }
}
