//! The one writer of comma-separated values, for the command and the page alike.

use std::fmt::{Display, Write};

/// Writes a table cell by cell, with the quoting of RFC 4180.
pub struct CsvWriter {
    out: String,
    separator: char,
    line_end: &'static str,
    row_has_cells: bool,
}

impl Default for CsvWriter {
    fn default() -> Self {
        Self::new(',', "\n")
    }
}

impl CsvWriter {
    pub fn new(separator: char, line_end: &'static str) -> Self {
        Self { out: String::new(), separator, line_end, row_has_cells: false }
    }

    /// A number or a truth value, written as it is.
    pub fn value(&mut self, value: impl Display) {
        if self.row_has_cells {
            self.out.push(self.separator);
        }
        self.row_has_cells = true;
        // Writing to a String cannot fail.
        let _ = write!(self.out, "{value}");
    }

    /// Text, in quotes only where it needs them.
    pub fn text(&mut self, text: &str) {
        match text.contains([self.separator, '"', '\r', '\n']) {
            true => self.quoted(text),
            false => self.value(format_args!("{}{text}", formula_guard(text))),
        }
    }

    /// A row's name from a user's file. A number stays one; anything else is quoted, so that a
    /// reader that guesses the separator does not split it.
    pub fn label(&mut self, label: &str) {
        match label.parse::<f64>().is_ok_and(f64::is_finite) {
            true => self.value(label),
            false => self.quoted(label),
        }
    }

    fn quoted(&mut self, text: &str) {
        self.value(format_args!("\"{}{}\"", formula_guard(text), text.replace('"', "\"\"")));
    }

    pub fn end_row(&mut self) {
        self.out.push_str(self.line_end);
        self.row_has_cells = false;
    }

    pub fn finish(self) -> String {
        self.out
    }
}

/// A leading apostrophe keeps a spreadsheet from running text as a formula.
fn formula_guard(text: &str) -> &'static str {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" }
}

#[cfg(test)]
mod tests {
    use super::CsvWriter;

    #[test]
    fn text_stays_one_cell_and_never_becomes_a_formula() {
        let mut csv = CsvWriter::default();
        for text in ["", "a b", "a,b", "5\" wide", "two\nlines", " =A1"] {
            csv.text(text);
        }
        csv.end_row();
        for label in ["-1.5", "step 1", "-inf", "@x"] {
            csv.label(label);
        }
        csv.end_row();
        let expected = r#",a b,"a,b","5"" wide","two
lines",' =A1
-1.5,"step 1","'-inf","'@x"
"#;
        assert_eq!(csv.finish(), expected);
    }
}
