//! What a layout found in a text: the numbers as written, and what the words around them state.

use super::number::Value;
use super::{Assumption, Layout, MAX_ROWS, Order, Program, ReadError, Sign, Unit, quoted};

/// One stress, row by row.
#[derive(Clone, Copy)]
pub(super) struct Record {
    pub values: [Option<Value>; 9],
    pub line: usize,
}

impl Record {
    pub fn at(line: usize) -> Self {
        Self { values: [None; 9], line }
    }

    /// The record whose `slots` hold `values`.
    pub fn of(line: usize, slots: &[usize], values: &[Value]) -> Self {
        let mut record = Self::at(line);
        for (&slot, &value) in slots.iter().zip(values) {
            record.values[slot] = Some(value);
        }
        record
    }
}

pub(super) struct Draft {
    pub layout: Layout,
    pub program: Option<Program>,
    pub records: Vec<Record>,
    pub labels: Vec<String>,
    pub label_name: String,
    /// The different units that titles and commands state for the whole text.
    pub units: Vec<Unit>,
    pub sign: Option<Sign>,
    pub order: Option<Order>,
    pub assumed: Vec<Assumption>,
    /// The first thing passed over that might have mattered, and the number of them.
    skipped: Option<(String, usize)>,
}

pub(super) fn too_many_rows() -> ReadError {
    ReadError::new("text", "there are more than 500,000 stresses, the limit. Split the file")
}

impl Draft {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            program: None,
            records: Vec::new(),
            labels: Vec::new(),
            label_name: String::new(),
            units: Vec::new(),
            sign: None,
            order: None,
            assumed: Vec::new(),
            skipped: None,
        }
    }

    pub fn push(&mut self, record: Record) -> Result<(), ReadError> {
        if self.records.len() == MAX_ROWS {
            return Err(too_many_rows());
        }
        self.records.push(record);
        Ok(())
    }

    pub fn assume(&mut self, about: &'static str, sentence: &str) {
        if !self.assumed.iter().any(|known| known.sentence == sentence) {
            self.assumed.push(Assumption { about, sentence: sentence.to_owned() });
        }
    }

    /// Says how σ1, σ2, … were understood.
    pub fn assume_numbered(&mut self, has_shear: bool) {
        let sentence = match has_shear {
            true => "σ1 to σ6 were read as Voigt numbers them: 11 22 33 23 13 12.",
            false => "The values were read as principal stresses along sample axes 1, 2 and 3.",
        };
        self.assume("text", sentence);
    }

    pub fn skip(&mut self, line: usize, text: &str) {
        self.skipped.get_or_insert_with(|| (format!("{} on line {line}", quoted(text)), 0)).1 += 1;
    }

    pub fn list_skipped(&mut self) {
        let sentence = match self.skipped.take() {
            None => return,
            Some((first, 1)) => format!("{first} was not read as stress."),
            Some((first, count)) => format!("{first} and {} more were not read.", count - 1),
        };
        self.assume("text", &sentence);
    }

    pub fn state_unit(&mut self, unit: Unit) {
        if !self.units.contains(&unit) {
            self.units.push(unit);
        }
    }

    /// Three stresses of three normal components may be one matrix whose rows or columns are
    /// labelled σx, σy and σz. Its symmetry tells.
    pub fn fold_into_matrix(&mut self, rows_are_axes: bool) {
        let [first, ..] = self.records[..] else { return };
        let is_diagonal =
            |record: &Record| (0..9).all(|i| record.values[i].is_some() == (i % 4 == 0));
        if self.records.len() != 3 || !self.records.iter().all(is_diagonal) {
            return;
        }
        let values = std::array::from_fn(|slot| self.records[slot / 3].values[4 * (slot % 3)]);
        let number = |slot: usize| values[slot].map_or(0.0, |value: Value| value.number);
        let is_symmetric = [(1, 3), (2, 6), (5, 7)].iter().all(|&(a, b)| number(a) == number(b));
        if is_symmetric && (rows_are_axes || [1, 2, 5].iter().any(|&slot| number(slot) != 0.0)) {
            self.records = vec![Record { values, line: first.line }];
            self.labels.clear();
            self.layout = Layout::Matrix;
            self.assume("text", "The nine numbers are symmetric, so they were read as one matrix.");
        }
    }
}
