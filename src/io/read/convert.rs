//! From the numbers as written to symmetric tensors in GPa, tension-positive.

use super::draft::{Draft, Record};
use super::number::Value;
use super::{Decimal, Layout, Program, ReadError, ReadOptions, Reading, Sign, Unit, error_at};
use crate::model::Components;

/// In GPa. A larger component is a mistaken unit.
const LARGEST: f64 = 1000.0;
/// The difference between σij and σji that rounding explains, relative to the largest component.
const ROUNDING: f64 = 1e-3;

pub(super) fn convert(mut draft: Draft, options: &ReadOptions) -> Result<Reading, ReadError> {
    settle_program(&mut draft, options)?;
    let unit = settle_unit(&mut draft, options)?;
    let sign = settle_sign(&mut draft, options)?;
    let decimal = settle_decimal(&mut draft, options, unit)?;
    list_missing(&mut draft);
    let records = std::mem::take(&mut draft.records);
    let mut stresses = Vec::with_capacity(records.len());
    for record in &records {
        stresses.push(tensor(record, sign, &mut draft)?);
    }
    draft.list_skipped();
    let Draft { mut labels, mut label_name, layout, program, order, assumed, .. } = draft;
    if labels.len() != stresses.len() || labels.iter().all(String::is_empty) {
        (labels, label_name) = Default::default();
    }
    Ok(Reading {
        stresses,
        labels,
        label_name,
        layout,
        program,
        unit,
        sign,
        order,
        decimal,
        assumed,
    })
}

fn values(draft: &mut Draft) -> impl Iterator<Item = (usize, &mut Value)> {
    draft
        .records
        .iter_mut()
        .flat_map(|Record { values, line }| values.iter_mut().flatten().map(|value| (*line, value)))
}

fn contradiction(field: &'static str, stated: &str, chosen: &str) -> ReadError {
    ReadError::new(field, format!("the text is {stated}, but {chosen} was asked for"))
}

fn settle_program(draft: &mut Draft, options: &ReadOptions) -> Result<(), ReadError> {
    match (draft.program, options.source) {
        (Some(found), Some(chosen)) if found != chosen => {
            return Err(contradiction("source", &format!("from {}", found.name()), chosen.name()));
        }
        (None, chosen) => draft.program = chosen,
        _ => {}
    }
    Ok(())
}

/// Gives every value its unit, and returns the unit if they share one.
fn settle_unit(draft: &mut Draft, options: &ReadOptions) -> Result<Option<Unit>, ReadError> {
    let (mut written, mut unitless) = (Vec::new(), None);
    for (line, value) in values(draft) {
        match value.unit {
            Some(unit) if !written.contains(&unit) => written.push(unit),
            None if value.number != 0.0 => unitless = unitless.or(Some(line)),
            _ => {}
        }
    }
    let stated = if unitless.is_some() || written.is_empty() { &draft.units } else { &written };
    let overruled = options.unit.filter(|unit| !stated.is_empty() && !stated.contains(unit));
    if let Some(chosen) = overruled.filter(|_| !options.force) {
        return Err(contradiction("unit", &format!("in {}", stated[0].name()), chosen.name()));
    }
    let of_program = draft.program.and_then(Program::unit);
    let general = match (options.unit, &draft.units[..], of_program, &written[..]) {
        (Some(unit), ..) | (_, &[unit], ..) => unit,
        (.., &[unit, ..]) if unitless.is_none() => unit,
        (_, [], Some(unit), _) => unit,
        (_, [], _, &[unit]) => {
            let name = unit.name();
            draft.assume("unit", &format!("Values with no unit were read in {name}, as the rest."));
            unit
        }
        (_, [], _, []) => {
            // The user's habit says nothing about a log, whose unit is that of its script.
            let default = options.default_unit.filter(|_| draft.program != Some(Program::Lammps));
            let unit = default.unwrap_or(Unit::Gigapascal);
            let name = unit.name();
            draft.assume("unit", &format!("The text states no unit, so it was read as {name}."));
            unit
        }
        (_, [a, b, ..], ..) | (.., [a, b, ..]) => {
            let (line, a, b) = (unitless.unwrap_or(1), a.name(), b.name());
            let cause = format!("a value has no unit, and the text names both {a} and {b}");
            return Err(ReadError::new("unit", format!("line {line}: {cause}. Give the unit")));
        }
    };
    for (_, value) in values(draft) {
        value.unit = overruled.or(value.unit).or(Some(general));
    }
    Ok(overruled.or(written.iter().all(|&unit| unit == general).then_some(general)))
}

fn settle_sign(draft: &mut Draft, options: &ReadOptions) -> Result<Sign, ReadError> {
    match (options.sign, draft.sign.or(draft.program.map(Program::sign))) {
        (Some(chosen), Some(stated)) if chosen != stated && !options.force => {
            Err(contradiction("sign", stated.name(), chosen.name()))
        }
        (Some(sign), _) | (_, Some(sign)) => Ok(sign),
        (None, None) => {
            let sign = options.default_sign.unwrap_or(Sign::TensionPositive);
            let sentence = match sign {
                Sign::TensionPositive => "The text states no sign, so positive is tension.",
                Sign::CompressionPositive => "The text states no sign, so positive is compression.",
            };
            draft.assume("sign", sentence);
            Ok(sign)
        }
    }
}

/// Decides whether 4,200 and 4.200 are thousands, by the values that leave no doubt.
fn settle_decimal(
    draft: &mut Draft,
    options: &ReadOptions,
    unit: Option<Unit>,
) -> Result<Option<Decimal>, ReadError> {
    let (mut certain, mut doubtful, mut has_large) = ([false; 2], [None; 2], false);
    for (line, value) in values(draft) {
        match value.mark {
            Some(mark) if value.doubtful => {
                doubtful[mark as usize].get_or_insert((line, value.number));
            }
            Some(mark) => certain[mark as usize] = true,
            None => has_large |= value.number.abs() >= 10.0,
        }
    }
    let Some((line, number)) = doubtful[1].or(doubtful[0]) else { return Ok(None) };
    let mark = if doubtful[1].is_some() { "," } else { "." };
    let written = format!("{number:.3}").replace('.', mark);
    let thousands = written.replace(mark, "");
    let decimal = match (options.decimal, certain) {
        (Some(decimal), _) => decimal,
        (_, [true, false]) if doubtful[1].is_none() => return Ok(None),
        (_, [true, false]) => Decimal::Point,
        (_, [false, true]) => Decimal::Comma,
        (_, [false, false]) if doubtful[1].is_none() => {
            if draft.program.is_some() || unit == Some(Unit::Gigapascal) && !has_large {
                return Ok(None);
            }
            draft.assume("decimal", &format!("{written} was read as {number}, not {thousands}."));
            Decimal::Point
        }
        _ => {
            let cause = format!("{written} may be {number} or {thousands}. Give the decimal mark");
            return Err(ReadError::new("decimal", format!("line {line}: {cause}")));
        }
    };
    let (other, name) = if decimal == Decimal::Point { (1, "comma") } else { (0, "point") };
    if options.decimal.is_none() && doubtful[other].is_some() {
        draft.assume("decimal", &format!("A {name} before three digits was read as thousands."));
    }
    for (_, value) in values(draft) {
        if value.doubtful && value.mark != Some(decimal) {
            value.number = (value.number * 1000.0).round();
        }
    }
    Ok(Some(decimal))
}

fn transposed(slot: usize) -> usize {
    slot % 3 * 3 + slot / 3
}

fn symbol(slot: usize) -> String {
    format!("σ{}{}", slot / 3 + 1, slot % 3 + 1)
}

fn list_missing(draft: &mut Draft) {
    let lacks = |record: &Record, slot: usize| {
        record.values[slot].or(record.values[transposed(slot)]).is_none()
    };
    let slots = [0, 4, 8, 5, 2, 1].into_iter();
    let missing = slots.filter(|&slot| draft.records.iter().any(|record| lacks(record, slot)));
    let missing: Vec<String> = missing.map(symbol).collect();
    if !missing.is_empty() && draft.layout != Layout::Principal {
        draft.assume("text", &format!("Not given, so taken as zero: {}.", missing.join(", ")));
    }
}

fn tensor(record: &Record, sign: Sign, draft: &mut Draft) -> Result<Components, ReadError> {
    let mut given = [None; 9];
    let mut largest = 0.0_f64;
    for (slot, value) in record.values.iter().enumerate() {
        let Some(Value { number, unit: Some(unit), .. }) = *value else { continue };
        let stress = unit.to_gigapascal(number);
        if stress.abs() > LARGEST {
            return Err(too_large(record.line, slot, number, unit, draft.program));
        }
        largest = largest.max(stress.abs());
        given[slot] = Some(if sign == Sign::TensionPositive { stress } else { -stress });
    }
    let mut tensor = [[0.0; 3]; 3];
    for slot in 0..9 {
        let stress = match (given[slot], given[transposed(slot)]) {
            (Some(a), Some(b)) if (a - b).abs() > ROUNDING * largest => {
                return Err(unsymmetric(record, slot));
            }
            (Some(a), Some(b)) => {
                if (a - b).abs() > 1e-6 * largest {
                    draft.assume("text", "σij and σji differ by rounding, so their mean was used.");
                }
                (a + b) / 2.0
            }
            (a, b) => a.or(b).unwrap_or(0.0),
        };
        // Adding zero turns −0 into 0.
        tensor[slot / 3][slot % 3] = stress + 0.0;
    }
    Ok(tensor)
}

fn too_large(line: usize, slot: usize, number: f64, unit: Unit, by: Option<Program>) -> ReadError {
    let (name, size) = (symbol(slot), number.abs());
    if size > 1e13 {
        return error_at(line, &format!("{name} is beyond 1,000 GPa in any unit"));
    }
    let likely = match unit {
        Unit::Gigapascal if by == Some(Program::Lammps) => "bar (units metal) or atm (units real)",
        Unit::Gigapascal if size <= 1e6 => "MPa",
        _ if size > 1e6 => "Pa",
        _ => "a smaller unit",
    };
    let cause = format!("{name} = {number} {} is beyond 1,000 GPa", unit.name());
    let advice = format!("The values are probably in {likely}: give the unit");
    ReadError::new("unit", format!("line {line}: {cause}. {advice}"))
}

fn unsymmetric(record: &Record, slot: usize) -> ReadError {
    let [a, b] = [slot, transposed(slot)].map(|slot| {
        format!("{} = {}", symbol(slot), record.values[slot].map_or(0.0, |value| value.number))
    });
    let cause = "Look for a typing error or a lost sign. A first Piola–Kirchhoff stress must be \
        turned into Cauchy stress, and rows of principal stresses need the header s1 s2 s3";
    error_at(record.line, &format!("the matrix is not symmetric: {a} but {b}. {cause}"))
}
