//! Gathers the rows of numbers in a text that has no component names. A row ends with its line,
//! its bracket, or a semicolon.

use super::headings::{Headings, is_ellipsis};
use crate::io::read::draft::{Draft, too_many_rows};
use crate::io::read::number::Value;
use crate::io::read::token::{
    IN_PARENTHESES, Token, cell_value, is_arithmetic, is_failed_number, tokens,
};
use crate::io::read::{MAX_ROWS, ReadError, Unit, error_at, numbered, quoted};
use std::ops::Range;

pub(super) struct Row<'a> {
    pub line: usize,
    /// The last word before the numbers.
    pub label: &'a str,
    pub values: Range<usize>,
}

impl Row<'_> {
    pub fn width(&self) -> usize {
        self.values.len()
    }
}

#[derive(Default)]
pub(super) struct Rows<'a> {
    pub rows: Vec<Row<'a>>,
    values: Vec<Value>,
    /// The last line of words above the numbers.
    pub heading: Option<(usize, &'a str)>,
    pub headings: Headings<'a>,
    /// A line with an empty cell between two numbers.
    pub gap: Option<usize>,
    /// The first row of the innermost bracket, while it is open.
    bracket: Option<usize>,
    /// MATLAB prints a common factor above a matrix.
    factor: Option<f64>,
}

/// What a line holds, counted before its numbers are taken.
#[derive(Default)]
struct Census {
    numbers: usize,
    /// Without operators and failed numbers.
    words: usize,
    /// The most numbers with no word between them.
    longest_run: usize,
    /// As in MATLAB, where a CSV file has one number between semicolons.
    semicolons_end_rows: bool,
    ends_in_open_bracket: bool,
}

impl Census {
    fn of(line: &str) -> Self {
        let mut census = Self::default();
        let (mut run, mut in_cell) = (0, 0);
        for token in tokens(line) {
            match token {
                Token::Number(..) => {
                    census.numbers += 1;
                    (run, in_cell) = (run + 1, in_cell + 1);
                }
                Token::Word(word) if is_cast(word) || is_fault(word) => {}
                Token::Word(_) => {
                    census.words += 1;
                    census.ends_in_open_bracket = false;
                    (run, in_cell) = (0, 0);
                }
                Token::Semicolon => in_cell = 0,
                Token::Open | Token::Close => census.ends_in_open_bracket = token == Token::Open,
                Token::Equals => {}
            }
            census.longest_run = census.longest_run.max(run);
            census.semicolons_end_rows |= in_cell > 1;
        }
        census
    }

    /// As opposed to a title, such as "Sample 3 at 300 K".
    fn is_data(&self) -> bool {
        self.words == 0
            || self.longest_run > 2
            || self.numbers > self.words + 1
            || self.ends_in_open_bracket
    }
}

fn is_fault(word: &str) -> bool {
    is_arithmetic(word) || is_failed_number(word)
}

/// NumPy writes each number of a list as `np.float64(-4.2)`.
fn is_cast(word: &str) -> bool {
    word.starts_with("np.float")
}

/// A line without a comment, a rule of stars, R's `[1,]` and `[,1]`, or a notebook's `Out[1]`.
fn content(line: &str) -> &str {
    let line = line.trim();
    let is_comment = ["# ", "##", "%", "//", "!", "[,1]"].iter().any(|mark| line.starts_with(mark));
    if is_comment || line.bytes().all(|byte| byte == b'*') {
        return "";
    }
    let row = ["[1,] ", "[2,] ", "[3,] ", "[1] "].iter().find_map(|index| line.strip_prefix(index));
    let output = || Some(line.strip_prefix("Out[")?.split_once(']')?.1);
    let line = row.or_else(output).unwrap_or(line);
    let comment = line.bytes().position(|byte| matches!(byte, b'#' | b'%'));
    let is_spaced = |&at: &usize| line[..at].ends_with(' ') && line[at + 1..].starts_with(' ');
    &line[..comment.filter(is_spaced).unwrap_or(line.len())]
}

impl<'a> Rows<'a> {
    pub fn gather(text: &'a str, draft: &mut Draft) -> Result<Self, ReadError> {
        let mut found = Self::default();
        for (at, line) in numbered(text) {
            let content = content(line);
            let census = Census::of(content);
            let has_comment = content.len() < line.trim().len();
            if let Some(factor) = common_factor(content) {
                found.factor = Some(factor);
                continue;
            }
            if is_ellipsis(content) {
                return Err(error_at(at, "“...” hides some rows. Print or save them all"));
            } else if content.is_empty() {
                found.headings.note_comment(at, line);
            } else if census.is_data() || found.bracket.is_some() {
                found.take(at, content, census.semicolons_end_rows, draft)?;
            } else {
                found.headings.note(at, line, true);
                if !found.rows.is_empty() && content.contains(|c: char| c.is_ascii_digit()) {
                    draft.skip(at, line);
                }
            }
            if census.words > 0 || has_comment {
                draft.heed_title(at, line)?;
                if found.rows.is_empty() {
                    found.heading = Some((at, line));
                }
            }
        }
        Ok(found)
    }

    pub fn of(&self, row: &Row) -> &[Value] {
        &self.values[row.values.clone()]
    }

    /// Makes one row of all rows from `first` on.
    pub fn join_from(&mut self, first: usize) {
        self.rows.truncate(first + 1);
        self.rows[first].values.end = self.values.len();
    }

    fn push(&mut self, value: Value) -> Result<(), ReadError> {
        if self.rows.len() > 3 * MAX_ROWS + 3 || self.values.len() > 9 * MAX_ROWS {
            return Err(too_many_rows());
        }
        self.values.push(match self.factor {
            Some(factor) => Value { number: value.number * factor, doubtful: false, ..value },
            None => value,
        });
        if let Some(row) = self.rows.last_mut() {
            row.values.end = self.values.len();
        }
        Ok(())
    }

    fn take(
        &mut self,
        at: usize,
        line: &'a str,
        semicolons_end_rows: bool,
        draft: &mut Draft,
    ) -> Result<(), ReadError> {
        let (mut label, mut in_row, mut in_cast) = ("", false, false);
        // A word after numbers is a remark, unless more numbers follow in the same row.
        let mut stray: Option<&str> = None;
        let mut previous = [Token::Equals; 2];
        // The words since the last number, which may say what the next numbers are.
        let mut words: Option<Range<usize>> = None;
        for token in tokens(line) {
            if let Token::Word(word) = token {
                let start = word.as_ptr().addr() - line.as_ptr().addr();
                words = Some(words.map_or(start, |words| words.start)..start + word.len());
            }
            match token {
                Token::Number(value, _) => {
                    if let Some(words) = words.take().filter(|_| !in_row) {
                        self.headings.note(at, &line[words], false);
                    }
                    self.headings.check(draft)?;
                    if let Some(word) = stray.filter(|_| in_row) {
                        return Err(not_a_number(at, word));
                    }
                    if !in_row {
                        self.rows.push(Row { line: at, label, values: self.values.len()..0 });
                        (label, in_row) = ("", true);
                    }
                    self.push(value)?;
                }
                Token::Word(word) if is_cast(word) => in_cast = true,
                Token::Word(word) => match Unit::spelled(word) {
                    Some(unit) => draft.state_unit(unit, at),
                    None if is_fault(word) => {
                        return Err(not_a_number(at, word));
                    }
                    None if in_row => stray = stray.or(Some(word)),
                    None => label = word,
                },
                Token::Open if in_cast => {}
                Token::Close if in_cast => in_cast = false,
                Token::Open => (self.bracket, in_row) = (Some(self.rows.len()), false),
                Token::Close => {
                    if matches!(previous, [Token::Open, Token::Number(..)]) && !line.ends_with(']')
                    {
                        return Err(error_at(at, IN_PARENTHESES));
                    }
                    self.close_bracket();
                    in_row = false;
                }
                Token::Semicolon if semicolons_end_rows => (self.bracket, in_row) = (None, false),
                Token::Semicolon | Token::Equals => {}
            }
            previous = [previous[1], token];
        }
        if let Some(words) = words.filter(|_| previous[1] == Token::Open) {
            self.headings.note(at, &line[words], false);
        }
        if let Some(word) = stray {
            draft.skip(at, word);
        }
        let inner = line.trim_matches([';', ',']);
        if self.rows.len() == 1 && (inner.contains(";;") || inner.contains(",,")) {
            self.gap = Some(at);
        }
        Ok(())
    }

    /// NumPy breaks a long row inside its brackets.
    fn close_bracket(&mut self) {
        if let Some(first) = self.bracket.take().filter(|&first| first < self.rows.len()) {
            let count = self.values.len() - self.rows[first].values.start;
            let is_matrix = self.rows[first..].iter().map(Row::width).eq([3; 3]);
            if count <= 9 && !is_matrix {
                self.join_from(first);
            }
        }
    }
}

/// The factor in MATLAB's line `1.0e+03 *`.
fn common_factor(line: &str) -> Option<f64> {
    cell_value(line.strip_suffix('*')?).map(|value| value.number)
}

fn not_a_number(at: usize, word: &str) -> ReadError {
    let cause = match is_arithmetic(word) && !is_failed_number(word) {
        true => "would change the numbers beside it. Write them out, each with its own sign",
        false => "is not a number",
    };
    error_at(at, &format!("{} {cause}", quoted(word)))
}
