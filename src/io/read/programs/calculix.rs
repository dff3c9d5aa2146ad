//! CalculiX: the tables headed `stresses` in a .dat file.

use super::{Output, Reader, UnitRule, opens_with};
use crate::io::read::draft::Record;
use crate::io::read::{Order, ReadError, Sign, error_at};

pub(super) const READER: Reader = Reader {
    name: "CalculiX",
    unit: UnitRule::Asked(
        "CalculiX has no units of its own: its stresses are in the unit of the model's elastic \
        constants",
    ),
    sign: Some(Sign::TensionPositive),
    order: Some(Order::Abaqus),
    is_banner: |line| {
        let is_table = line.contains(") for set ") && line.contains(" and time ");
        is_table && !is_stress_heading(line)
            || line.starts_with("S T E P ") && line.split_whitespace().count() == 5
            || ["E I G E N V A L U E ", "E I G E N M O D E "].iter().any(|w| line.starts_with(w))
            || is_frd(line)
    },
    is_heading: is_stress_heading,
    read,
    block: "the line that starts with “stresses” and the rows under it",
    advice: "Add *EL PRINT with the variable S to the step",
};

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut is_stress = false;
    let mut tables = 0;
    output.draft.label_name = "Element / point".into();
    while let Some((at, line)) = output.next_line() {
        if is_frd(line) {
            let cause = "CalculiX's .frd files are not read. Add *EL PRINT with the variable S to \
                the step, and give the .dat file";
            return Err(error_at(at, cause));
        }
        if !line.starts_with(|c: char| c.is_ascii_digit()) {
            is_stress = is_stress_heading(line);
            tables += usize::from(is_stress);
            continue;
        }
        if !is_stress {
            continue;
        }
        // After the element, the point and six values, a name marks a local orientation.
        let words: Vec<&str> = line.split_whitespace().take(10).collect();
        let numbers = match words[..] {
            [.., name] if words.len() == 9 => {
                output.draft.assume_local_axes(at, name);
                line.strip_suffix(name).unwrap_or(line)
            }
            _ => line,
        };
        let values = output.numbers(numbers, 8);
        let record = values.map(|values| Record::of(at, &Order::Abaqus.slots(), &values[2..]));
        output.push(record, Some(words[..words.len().min(2)].join(" / ")))?;
    }
    if tables > 1 {
        let sentence = format!(
            "The rows of {tables} tables of stresses, for several times, modes or sets, were read \
            one after another."
        );
        output.draft.assume("text", &sentence);
    }
    Ok(())
}

fn is_stress_heading(line: &str) -> bool {
    opens_with(line, "stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz)")
}

fn is_frd(line: &str) -> bool {
    opens_with(line, "1UPGM CalculiX") || opens_with(line, "-4 STRESS 6 1")
}
