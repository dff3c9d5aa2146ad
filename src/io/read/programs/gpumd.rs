//! GPUMD: its thermo.out, where `sxx` is positive in compression. Its dumps are extended XYZ.

use super::{Output, Reader, UnitRule, after_words, opens_with};
use crate::io::read::header::Header;
use crate::io::read::table::Table;
use crate::io::read::{Order, ReadError, Sign, Unit};

pub(super) const READER: Reader = Reader {
    name: "GPUMD",
    unit: UnitRule::Asked("GPUMD prints stress in GPa in thermo.out, and in eV/Å³ in its dumps"),
    sign: Some(Sign::CompressionPositive),
    order: Some(Order::Voigt),
    is_banner: |line| opens_with(line, "# dump_thermo"),
    is_heading: |line| column_names(line).is_some(),
    read,
    block: "the line “# columns” and the rows under it",
    advice: "Let the run go on until dump_thermo has written a row",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut table = None;
    while let Some((at, line)) = output.next_line() {
        if let Some(names) = column_names(line) {
            table = Header::parse(at, names).map(Table::new);
        } else if let Some(table) = table.as_mut().filter(|_| !line.starts_with('#')) {
            let values = output.numbers(line, table.header.names.len());
            let record = values.map(|values| table.record_of(at, &values));
            output.push(record.map(|record| record.in_unit(Some(Unit::Gigapascal))), None)?;
        }
    }
    Ok(())
}

fn column_names(line: &str) -> Option<&str> {
    let line = line.trim_start_matches(['#', ' ']);
    let names = after_words(line, "columns").unwrap_or(line);
    opens_with(names, "T KE PE sxx syy szz").then_some(names)
}
