//! What a reader found in a text: the numbers as written, and what the words around them state.

use super::number::Value;
use super::{Assumption, Layout, MAX_ROWS, Order, ReadError, Sign, Source, Unit, quoted};

/// The places of nine numbers that are a matrix, row by row.
pub(super) const MATRIX: [usize; 9] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
/// Bounds the time and memory that listing the assumptions can take.
const MOST_ASSUMPTIONS: usize = 30;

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

    /// The record with `unit` for the values that have none.
    pub fn in_unit(mut self, unit: Option<Unit>) -> Self {
        for value in self.values.iter_mut().flatten() {
            value.unit = value.unit.or(unit);
        }
        self
    }

    /// The symmetric tensor of a record whose values have units.
    fn in_gigapascal(&self) -> [f64; 9] {
        std::array::from_fn(|slot| {
            let value = self.values[slot].or(self.values[transposed(slot)]);
            value.and_then(|v| Some(v.unit?.to_gigapascal(v.number))).unwrap_or(0.0)
        })
    }
}

pub(super) fn transposed(slot: usize) -> usize {
    slot % 3 * 3 + slot / 3
}

pub(super) struct Draft {
    pub layout: Layout,
    pub source: Option<Source>,
    pub records: Vec<Record>,
    pub labels: Vec<String>,
    pub label_name: String,
    /// The different units that titles state for the whole text, each with its first line.
    pub units: Vec<(Unit, usize)>,
    /// The same for signs.
    pub signs: Vec<(Sign, usize)>,
    /// Doubts that only an option can settle.
    pub questions: Vec<ReadError>,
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
            source: None,
            records: Vec::new(),
            labels: Vec::new(),
            label_name: String::new(),
            units: Vec::new(),
            signs: Vec::new(),
            questions: Vec::new(),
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
        let has_room = about != "text" || self.assumed.len() < MOST_ASSUMPTIONS;
        if has_room && !self.assumed.iter().any(|known| known.sentence == sentence) {
            self.assumed.push(Assumption { about, sentence: sentence.to_owned() });
        }
    }

    /// Has the text refused unless the user gives the option `about`.
    pub fn ask(&mut self, about: &'static str, line: usize, cause: &str) {
        if self.questions.iter().all(|question| question.about != about) {
            let cause = format!("line {line}: {cause}. Give the {about}");
            self.questions.push(ReadError::new(about, cause));
        }
    }

    pub fn check_questions(&self, about: &str) -> Result<(), ReadError> {
        self.questions.iter().find(|question| question.about == about).cloned().map_or(Ok(()), Err)
    }

    /// Says that a program printed some rows in axes of their own.
    pub fn assume_local_axes(&mut self, line: usize, mark: &str) {
        const OPENING: &str = "Some stresses are in local axes";
        if !self.assumed.iter().any(|known| known.sentence.starts_with(OPENING)) {
            let sentence = format!(
                "{OPENING}, as {} on line {line} says. They were taken as they are, so their axes \
                count as the sample's.",
                quoted(mark)
            );
            self.assume("text", &sentence);
        }
    }

    /// Whether the last stress is this one, printed in the same or another unit.
    pub fn ends_with(&self, record: &Record) -> bool {
        self.records.last().is_some_and(|last| {
            let (a, b) = (last.in_gigapascal(), record.in_gigapascal());
            let largest = a.iter().fold(0.0_f64, |largest, value| largest.max(value.abs()));
            a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-5 * largest)
        })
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

    pub fn has_skipped(&self) -> bool {
        self.skipped.is_some()
    }

    pub fn list_skipped(&mut self) {
        let sentence = match self.skipped.take() {
            None => return,
            Some((first, 1)) => format!("{first} was left out."),
            Some((first, count)) => format!("{first} and {} more were left out.", count - 1),
        };
        self.assume("text", &sentence);
    }

    pub fn state_unit(&mut self, unit: Unit, line: usize) {
        if self.units.iter().all(|known| known.0 != unit) {
            self.units.push((unit, line));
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
