//! Splits a line into numbers, words and the punctuation that gives them structure.

use super::Unit;
use super::number::{self, Value};

/// Spreadsheets can show −4.2 as (4.2).
pub(super) const IN_PARENTHESES: &str = "a number in parentheses may be negative. Write its sign";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    /// With its text. A unit and an uncertainty after the number belong to it.
    Number(Value, &'a str),
    /// Anything else, a damaged number included.
    Word(&'a str),
    Open,
    Close,
    Semicolon,
    /// `=` or `:`.
    Equals,
}

pub(super) struct Tokens<'a> {
    line: &'a str,
    rest: &'a str,
    /// The line from the last token on.
    last: &'a str,
    /// The line is one cell of a table, so it holds no list.
    is_cell: bool,
    has_brackets: bool,
}

pub(super) fn tokens(line: &str) -> Tokens<'_> {
    let line = line.trim();
    let has_brackets = line.bytes().any(|byte| matches!(byte, b'[' | b'{'));
    Tokens { line, rest: line, last: line, is_cell: false, has_brackets }
}

/// The value of a cell that holds one number and nothing else.
pub(super) fn cell_value(cell: &str) -> Option<Value> {
    let mut tokens = Tokens { is_cell: true, ..tokens(cell) };
    match (tokens.next(), tokens.next()) {
        (Some(Token::Number(value, _)), None) => Some(value),
        _ => None,
    }
}

/// Whether a word stands where a number should: `nan`, `#DIV/0!`, or digits with something stuck
/// to them, such as `?4.2` and `4.2-`.
pub(super) fn is_failed_number(word: &str) -> bool {
    let has_fraction = || {
        word.as_bytes().windows(2).any(|pair| b".,".contains(&pair[0]) && pair[1].is_ascii_digit())
    };
    let ends_in_word = || word.bytes().rev().take_while(u8::is_ascii_alphabetic).count() > 1;
    super::is_one_of(word.trim_start_matches(['-', '+']), "nan inf infinity n/a na null none")
        || word.starts_with("****")
        || word.starts_with('#') && word.ends_with(['!', '?', 'A'])
        || !word.starts_with(|c: char| c.is_ascii_alphabetic()) && has_fraction() && !ends_in_word()
}

/// Whether a word would change the numbers beside it: an operator, or the sign of `-diag(…)`.
pub(super) fn is_arithmetic(word: &str) -> bool {
    word.starts_with(['-', '+', '*', '/', '×', '^']) && !word.starts_with("//")
        || word.ends_with(['*', '×'])
}

fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | ',' | '"' | '\'' | '`' | '|' | '&')
}

fn ends_word(c: char) -> bool {
    is_blank(c) || matches!(c, ';' | '=' | ':' | '(' | ')' | '[' | ']' | '{' | '}')
}

fn split_word(text: &str) -> (&str, &str) {
    text.split_at(text.find(ends_word).unwrap_or(text.len()))
}

/// The length of the sign, digits and `marks` that open `text`, less punctuation at the end.
fn digits_length(text: &str, marks: &[u8]) -> usize {
    // No number is longer, and the bound keeps a long list without spaces linear.
    const LONGEST: usize = 64;
    let sign = usize::from(text.starts_with(['-', '+']));
    let belongs = |byte: &u8| byte.is_ascii_digit() || marks.contains(byte);
    let length = sign + text[sign..].bytes().take(LONGEST).take_while(belongs).count();
    text[..length].trim_end_matches([',', '\'']).len()
}

impl<'a> Tokens<'a> {
    /// The last token as written, with its unit.
    pub fn last_text(&self) -> &'a str {
        &self.last[..self.last.len() - self.rest.len()]
    }

    fn before(&self) -> &'a str {
        &self.line[..self.line.len() - self.rest.len()]
    }

    /// A comma between digits is part of a number unless the commas around it make a list.
    fn with_inner_commas(&self) -> Option<(Value, &'a str)> {
        let length = digits_length(self.rest, b".,'");
        let commas = self.rest[..length].bytes().filter(|&byte| byte == b',').count();
        if commas == 0 {
            return None;
        }
        let (value, rest) = number::scan(self.rest, length)?;
        let list_goes_on = rest.strip_prefix(',').is_some_and(|next| !next.starts_with(' '));
        let in_list = self.before().ends_with(',') || list_goes_on;
        let is_assigned = self.before().trim_end().ends_with('=');
        let is_whole_line = self.before().is_empty() && rest.is_empty();
        let is_one_number = match commas {
            1 => is_assigned || !in_list,
            _ => !in_list && !is_whole_line && !self.has_brackets,
        };
        (self.is_cell || is_one_number).then_some((value, rest))
    }

    fn number(&mut self) -> Option<Token<'a>> {
        let start = self.rest;
        let (mut value, mut rest) = self
            .with_inner_commas()
            .or_else(|| number::scan(start, digits_length(start, b".'")))?;
        let text = &start[..start.len() - rest.len()];
        if let Some(uncertainty) = rest.trim_start().strip_prefix('±').map(str::trim_start) {
            let marks: &[u8] = if text.contains(',') { b".," } else { b"." };
            rest = number::scan(uncertainty, digits_length(uncertainty, marks))?.1;
        }
        let next = rest.trim_start_matches(' ');
        let (word, after_word) =
            if next.starts_with(char::is_alphabetic) { split_word(next) } else { ("", next) };
        value.unit = Unit::spelled(word);
        // Wide values of a fixed format run together, and then each has a point.
        let runs_on = rest.starts_with('-') && rest[..digits_length(rest, b".")].contains('.');
        if value.unit.is_some() {
            rest = after_word;
        } else if !(rest.is_empty() || rest.starts_with(ends_word) || runs_on) {
            return None;
        }
        self.rest = rest;
        Some(Token::Number(value, text))
    }

    /// A damaged number keeps the digits after its decimal comma, lest they pass for a value.
    fn word(&mut self) -> &'a str {
        let (word, mut rest) = split_word(self.rest);
        let opens_with_digit = word.chars().take(2).any(|c| c.is_ascii_digit())
            && !word.starts_with(|c: char| c.is_ascii_alphabetic());
        if let Some((fraction, after)) = rest.strip_prefix(',').map(split_word)
            && opens_with_digit
            && !fraction.is_empty()
            && (!after.starts_with(',') || after.starts_with(", "))
        {
            rest = after;
        }
        self.rest = rest;
        self.last_text()
    }

    /// A number whose sign stands apart, where that cannot be a dash or a bullet.
    fn number_with_detached_sign(&mut self) -> Option<Token<'a>> {
        let (start, unsigned) = (self.rest, self.rest.strip_prefix("- ")?.trim_start());
        let opens_value = self.before().trim_end().ends_with(['=', '&', '[', '{', '(', ',', ';']);
        if !(opens_value || self.is_cell) || unsigned.starts_with(['-', '+']) {
            return None;
        }
        self.rest = unsigned;
        if let Some(Token::Number(value, text)) = self.number() {
            return Some(Token::Number(Value { number: -value.number, ..value }, text));
        }
        self.rest = start;
        None
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            self.rest = self.rest.trim_start_matches(is_blank);
            self.last = self.rest;
            let punctuation = match self.rest.bytes().next()? {
                b'(' | b'[' | b'{' => Some(Token::Open),
                b')' | b']' | b'}' => Some(Token::Close),
                b';' => Some(Token::Semicolon),
                b'=' | b':' => Some(Token::Equals),
                _ => None,
            };
            if punctuation.is_some() {
                self.rest = &self.rest[1..];
                return punctuation;
            }
            if self.rest.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c))
                && let Some(number) = self.number().or_else(|| self.number_with_detached_sign())
            {
                return Some(number);
            }
            let word = self.word();
            let is_rule = word.len() > 1 && word.bytes().all(|byte| matches!(byte, b'-' | b'+'));
            if !is_rule {
                return Some(Token::Word(word));
            }
        }
    }
}
