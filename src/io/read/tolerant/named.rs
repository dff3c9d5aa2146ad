//! Components given by name: `s11 = -4.2 GPa`, or a table with a row for each component.

use super::headings::{Subject, not_stress, subject};
use crate::io::read::component::{Component, Family, digits_of};
use crate::io::read::draft::{Draft, Record, too_many_rows};
use crate::io::read::number::Value;
use crate::io::read::token::{
    IN_PARENTHESES, Token, cell_value, is_arithmetic, is_failed_number, tokens,
};
use crate::io::read::{Layout, MAX_ROWS, ReadError, Source, Unit, error_at, numbered, quoted};

pub(super) fn read(text: &str) -> Result<Option<Draft>, ReadError> {
    let families: Vec<Option<Family>> = text.lines().map(family_on).collect();
    let Some(&family) = families.iter().flatten().max() else { return Ok(None) };
    let mut reader = Reader::new(family);
    for ((at, line), on_line) in numbered(text).zip(&families) {
        check_names(at, line, family)?;
        if on_line.is_some() || opens_with_name(line) {
            reader.take(at, line)?;
        } else {
            reader.pass(at, line)?;
        }
    }
    reader.finish().map(Some)
}

/// The greatest family among the names that a line assigns, or that open it and have a value.
fn family_on(line: &str) -> Option<Family> {
    if line.trim_start().starts_with('#') || line.bytes().all(|byte| byte < b'F') {
        return None;
    }
    let (mut best, mut name) = (None, None);
    let (mut is_first, mut is_assigned) = (false, false);
    for (place, token) in tokens(line).enumerate() {
        let is_value = match token {
            Token::Word(word) => {
                is_failed_number(word)
                    || is_assigned && (is_arithmetic(word) || word.starts_with(char::is_numeric))
            }
            _ => matches!(token, Token::Number(..)) && (is_first || is_assigned),
        };
        match token {
            _ if is_value => best = best.max(name.take()),
            Token::Word(word) if Unit::spelled(word).is_none() => {
                name = Component::named(word).map(|component| component.family);
                (is_first, is_assigned) = (place == 0, false);
            }
            Token::Equals => is_assigned = true,
            _ => {}
        }
    }
    best
}

/// Refuses what would shift the components or change their meaning: indices that count from 0 or
/// past 6, and bare indices such as `xx` under a heading of another quantity.
fn check_names(at: usize, line: &str, family: Family) -> Result<(), ReadError> {
    if family == Family::Indices && subject(line) == Subject::Other {
        return Err(not_stress(at, line));
    }
    let is_irregular = |word: &str| match (family, digits_of(word).as_ref().map(|d| &d.0[..])) {
        (Family::Numbered, Some([digit])) => !(1..=6).contains(digit),
        (Family::Stress, Some([i, j])) => i * j == 0 && *i < 3 && *j < 3,
        _ => false,
    };
    let words = || line.split([' ', '\t', '=', ':', ',', ';', '"']).filter(|word| !word.is_empty());
    let is_suspect = |(word, next): &(&str, &str)| {
        word.starts_with(char::is_alphabetic)
            && word.contains(['0', '7', '8', '9'])
            && is_irregular(word)
            && cell_value(next).is_some()
    };
    match words().zip(words().skip(1)).find(is_suspect) {
        Some((word, _)) if !line.trim_start().starts_with('#') => {
            let cause = "counts the components in another way. Name them like s11 or sxy";
            Err(error_at(at, &format!("{} {cause}", quoted(word))))
        }
        _ => Ok(()),
    }
}

/// Whether a line is a name with a missing or damaged value, rather than a sentence.
fn opens_with_name(line: &str) -> bool {
    let mut tokens = tokens(line);
    matches!(tokens.next(), Some(Token::Word(word)) if Component::named(word).is_some())
        && tokens.nth(3).is_none()
}

/// Names and the values that follow them. `s11 = s22 = -4` has two names.
#[derive(Default)]
struct Entry<'a> {
    names: Vec<(&'a str, Component)>,
    unit: Option<Unit>,
    values: Vec<Value>,
}

struct Reader {
    draft: Draft,
    family: Family,
    /// The stresses being filled: one, or one for each column of values.
    open: Vec<Record>,
    /// The number of values after each name.
    width: Option<usize>,
    have_one_index: bool,
    /// The first line of three or more numbers without names, and their number.
    unnamed: Option<(usize, usize)>,
}

impl Reader {
    fn new(family: Family) -> Self {
        let mut draft = Draft::new(Layout::Named);
        draft.source = (family == Family::Pressure).then_some(Source::Lammps);
        Self { draft, family, open: Vec::new(), width: None, have_one_index: true, unnamed: None }
    }

    fn take(&mut self, at: usize, line: &str) -> Result<(), ReadError> {
        let mut entry = Entry::default();
        let (mut previous, mut other) = (Token::Open, "");
        self.draft.heed_sign(at, line);
        let line = line.split(" #").next().unwrap_or(line);
        let has_lists = line.contains(['[', '{']);
        let is_assignment = !has_lists && line.contains('=');
        for token in tokens(line) {
            match token {
                Token::Number(_, text) if entry.names.is_empty() => self.ignore(at, other, text),
                Token::Number(..) if entry.values.len() == MAX_ROWS => return Err(too_many_rows()),
                Token::Number(..) if previous == Token::Open && !has_lists => {
                    return Err(error_at(at, IN_PARENTHESES));
                }
                Token::Number(_, text) if is_assignment && !entry.values.is_empty() => {
                    let cause = "follows a value. Write a number without spaces, and a list in []";
                    return Err(error_at(at, &format!("{} {cause}", quoted(text))));
                }
                Token::Number(value, _) => entry.values.push(value),
                Token::Word(word) => {
                    self.take_word(at, word, previous == Token::Equals, &mut entry)?;
                    other = word;
                }
                _ => {}
            }
            previous = token;
        }
        self.store(at, entry)
    }

    fn take_word<'a>(
        &mut self,
        at: usize,
        word: &'a str,
        follows_equals: bool,
        entry: &mut Entry<'a>,
    ) -> Result<(), ReadError> {
        let component = Component::named(word).filter(|found| found.family == self.family);
        let refuse = |cause: &str| Err(error_at(at, &format!("{} {cause}", quoted(word))));
        match (Unit::spelled(word), entry.names.first()) {
            (Some(unit), None) => self.draft.state_unit(unit, at),
            (Some(unit), Some(_)) => entry.unit = Some(unit),
            (None, Some((name, _))) if entry.values.is_empty() => match component {
                Some(component) if follows_equals && entry.names.len() < 9 => {
                    entry.names.push((word, component));
                }
                _ => return refuse(&format!("is not a number, which {name} needs")),
            },
            (None, Some(_)) if is_failed_number(word) => return refuse("is not a number"),
            (None, Some(_)) if is_arithmetic(word) => {
                return refuse("cannot be worked out. Write the result");
            }
            (None, name) => {
                // It may qualify the value, as an unknown unit or "compressive" does.
                if name.is_some() && component.is_none() && word != "and" {
                    self.ignore(at, word, "");
                }
                self.store(at, std::mem::take(entry))?;
                entry.names.extend(component.map(|component| (word, component)));
            }
        }
        Ok(())
    }

    /// A line without components is a title, or holds something else.
    fn pass(&mut self, at: usize, line: &str) -> Result<(), ReadError> {
        let numbers = tokens(line).filter(|token| matches!(token, Token::Number(..))).count();
        let has_words = tokens(line).any(|token| matches!(token, Token::Word(_)));
        if numbers > 2 && !has_words {
            self.unnamed.get_or_insert((at, numbers));
        } else if numbers > 0
            && !line.trim_start().starts_with('#')
            && (self.width.is_some() || line.contains('='))
        {
            self.ignore(at, line, "");
        }
        self.draft.heed_title(at, line)
    }

    fn ignore(&mut self, at: usize, name: &str, value: &str) {
        self.draft.skip(at, &format!("{name} {value}"));
    }

    fn store(&mut self, at: usize, entry: Entry) -> Result<(), ReadError> {
        for (name, component) in entry.names {
            let (count, width) =
                (entry.values.len(), *self.width.get_or_insert(entry.values.len()));
            if count == 0 {
                return Err(error_at(at, &format!("{name} has no value")));
            }
            if count != width {
                let cause = format!("{name} has {count} values, but the names before have {width}");
                return Err(error_at(at, &cause));
            }
            if self.open.first().is_some_and(|record| record.values[component.slot].is_some()) {
                self.close()?;
            }
            self.open.resize(width, Record::at(at));
            for (record, &value) in self.open.iter_mut().zip(&entry.values) {
                let unit = value.unit.or(entry.unit).or(component.unit);
                record.values[component.slot] = Some(Value { unit, ..value });
            }
            self.have_one_index &= component.has_one_index;
        }
        Ok(())
    }

    /// A name that comes again starts the next stress, which must then have the same components.
    fn close(&mut self) -> Result<(), ReadError> {
        let given = |record: &Record| record.values.map(|value| value.is_some());
        for record in std::mem::take(&mut self.open) {
            if self.draft.records.first().is_some_and(|first| given(first) != given(&record)) {
                let cause = "a component comes a second time, but the others do not. \
                    Name each once, or give every stress the same components";
                return Err(error_at(record.line, cause));
            }
            self.draft.push(record)?;
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Draft, ReadError> {
        self.close()?;
        let Some(first) = self.draft.records.first() else {
            return Err(ReadError::new("text", "no component has a value"));
        };
        // Above a row for each component, a row of as many numbers heads the columns.
        if let Some((at, count)) = self.unnamed
            && (Some(count) != self.width || at > first.line)
        {
            let cause = "these numbers have no names, but other values do. Keep one or the other";
            return Err(error_at(at, cause));
        }
        let has_shear = [1, 2, 5].iter().any(|&slot| first.values[slot].is_some());
        if self.have_one_index && self.width == Some(3) {
            self.draft.fold_into_matrix(true);
        }
        if self.family == Family::Numbered && self.draft.layout == Layout::Named {
            self.draft.assume_numbered(has_shear);
        }
        Ok(self.draft)
    }
}
