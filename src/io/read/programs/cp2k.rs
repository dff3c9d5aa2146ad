//! CP2K: the stress blocks of its output, and the .stress file of molecular dynamics.

use super::{Output, Reader, UnitRule, after_words, bracketed_unit, opens_with};
use crate::io::read::draft::{MATRIX, Record};
use crate::io::read::{ReadError, Sign, Unit, error_at, quoted};

pub(super) const READER: Reader = Reader {
    name: "CP2K",
    unit: UnitRule::Asked("CP2K prints stress in GPa or in bar, as the heading of the block says"),
    sign: Some(Sign::CompressionPositive),
    order: None,
    is_banner: |line| line.starts_with("CP2K| "),
    is_heading: |line| {
        opens_with(line, "STRESS|")
            || is_old_heading(line)
            || line.starts_with("1/3 Trace(stress tensor)")
            || is_stress_file_header(line)
    },
    read,
    block: "the line with “stress tensor” and its unit, and the rows x, y and z under it",
    advice: "Set STRESS_TENSOR ANALYTICAL in &FORCE_EVAL, and add &STRESS_TENSOR to its &PRINT",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut is_stress_file = false;
    while let Some((at, line)) = output.next_line() {
        let unit = ["STRESS| Analytical stress tensor", "STRESS| Numerical stress tensor"]
            .iter()
            .find_map(|heading| after_words(line, heading))
            .or_else(|| after_words(line, "STRESS TENSOR").filter(|_| is_old_heading(line)));
        if let Some(unit) = unit {
            let unknown = || error_at(at, &format!("the unit {} is not known", quoted(unit)));
            let record = output.matrix(3, bracketed_unit(unit).ok_or_else(unknown)?);
            output.push(record, None)?;
            if is_old_heading(line) && !output.has_banner {
                let sentence = "The heading is CP2K's, so positive was read as compression.";
                output.draft.assume("sign", sentence);
            }
        } else if is_stress_file_header(line) {
            is_stress_file = true;
            output.draft.label_name = "Step".into();
        } else if is_stress_file && !line.starts_with('#') {
            // The step and the time come first.
            let values = output.numbers(line, 11);
            let record = values.map(|v| Record::of(at, &MATRIX, &v[2..]).in_unit(Some(Unit::Bar)));
            output.push(record, line.split_whitespace().next().map(str::to_owned))?;
        }
    }
    Ok(())
}

/// Up to version 7. Only the letter case tells it from a title that someone typed.
fn is_old_heading(line: &str) -> bool {
    line.ends_with("STRESS TENSOR [GPa]") && opens_with(line, "STRESS TENSOR")
}

fn is_stress_file_header(line: &str) -> bool {
    opens_with(line.trim_start_matches('#'), "Step Time [fs] xx [bar] xy [bar] xz [bar] yx [bar]")
}
