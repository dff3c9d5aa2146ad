//! From the numbers as written to symmetric tensors in GPa, tension-positive.

use super::draft::{Draft, Record, transposed};
use super::number::Value;
use super::programs::UnitRule;
use super::{Decimal, Layout, Options, ReadError, Sign, Stresses, Unit, error_at};
use crate::model::Components;

/// In GPa. A larger component is a mistaken unit.
const LARGEST: f64 = 1000.0;
/// The difference between σij and σji that rounding explains, relative to the largest component.
const ROUNDING: f64 = 1e-3;

pub(super) fn convert(mut draft: Draft, options: &Options) -> Result<Stresses, ReadError> {
    check_source(&mut draft, options)?;
    let is_stated = values(&mut draft).all(|(_, value)| value.unit.is_some());
    let unit = choose_unit(&mut draft, options)?;
    let sign = choose_sign(&mut draft, options)?;
    let decimal = choose_decimal(&mut draft, options, unit)?;
    list_missing(&mut draft);
    let records = std::mem::take(&mut draft.records);
    let mut stresses = Vec::with_capacity(records.len());
    for record in &records {
        stresses.push(tensor(record, sign, is_stated && options.unit.is_none(), &mut draft)?);
    }
    draft.list_skipped();
    let Draft { mut labels, mut label_name, layout, source, order, assumed, .. } = draft;
    if labels.len() != stresses.len() || labels.iter().all(String::is_empty) {
        (labels, label_name) = Default::default();
    }
    Ok(Stresses {
        stresses,
        labels,
        label_name,
        layout,
        source,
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

fn check_source(draft: &mut Draft, options: &Options) -> Result<(), ReadError> {
    match (draft.source, options.source) {
        (Some(found), Some(chosen)) if found != chosen => {
            return Err(contradiction("source", &format!("from {}", found.name()), chosen.name()));
        }
        (None, chosen) => draft.source = chosen,
        _ => {}
    }
    Ok(())
}

/// Gives every value its unit, and returns the unit if they share one.
fn choose_unit(draft: &mut Draft, options: &Options) -> Result<Option<Unit>, ReadError> {
    let (mut written, mut unitless) = (Vec::new(), None);
    for (line, value) in values(draft) {
        match value.unit {
            Some(unit) if !written.contains(&unit) => written.push(unit),
            None if value.number != 0.0 => unitless = unitless.or(Some(line)),
            _ => {}
        }
    }
    check_one_unit(draft, unitless)?;
    let titled: Vec<Unit> = draft.units.iter().map(|&(unit, _)| unit).collect();
    let stated = if unitless.is_some() || written.is_empty() { &titled } else { &written };
    let overruled = options.unit.filter(|unit| !stated.is_empty() && !stated.contains(unit));
    if let Some(chosen) = overruled.filter(|_| !options.force) {
        return Err(contradiction("unit", &format!("in {}", stated[0].name()), chosen.name()));
    }
    if options.unit.is_none() && unitless.is_some() && stated.is_empty() {
        draft.check_questions("unit")?;
    }
    let rule = draft.source.map_or(UnitRule::Assumed, |source| source.reader().unit);
    let general = match (options.unit, &titled[..], rule, &written[..]) {
        (Some(unit), ..) | (_, &[unit], ..) => unit,
        (.., &[unit, ..]) if unitless.is_none() => unit,
        (_, [], UnitRule::Fixed(unit), _) => unit,
        (_, [], UnitRule::Asked(reason), _) => {
            return Err(ReadError::new("unit", format!("{reason}. Give the unit")));
        }
        (_, [], _, &[unit]) => {
            let name = unit.name();
            draft.assume("unit", &format!("Values with no unit were read in {name}, as the rest."));
            unit
        }
        (_, [], _, []) => {
            let unit = options.default_unit.unwrap_or(Unit::Gigapascal);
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

/// Refuses blocks under titles with different units, for which no one unit would be right.
fn check_one_unit(draft: &Draft, unitless: Option<usize>) -> Result<(), ReadError> {
    let (Some(first), [(a, _), .., (b, line)]) = (unitless, &draft.units[..]) else {
        return Ok(());
    };
    if first < *line && draft.records.last().is_some_and(|last| last.line >= *line) {
        let (a, b) = (a.name(), b.name());
        let cause = format!("the unit changes from {a} to {b}. Give the blocks one at a time");
        return Err(error_at(*line, &cause));
    }
    Ok(())
}

fn choose_sign(draft: &mut Draft, options: &Options) -> Result<Sign, ReadError> {
    if let [_, (_, line)] = draft.signs[..] {
        return Err(error_at(line, "the text states both signs. Keep the numbers that have one"));
    }
    let titled = draft.signs.first().map(|&(sign, _)| sign);
    let stated = titled.or(draft.source.and_then(|source| source.reader().sign));
    if let Err(question) = draft.check_questions("sign")
        && titled.is_none()
    {
        return options.sign.ok_or(question);
    }
    match (options.sign, stated) {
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
fn choose_decimal(
    draft: &mut Draft,
    options: &Options,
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
            if draft.source.is_some() || unit == Some(Unit::Gigapascal) && !has_large {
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

fn tensor(
    record: &Record,
    sign: Sign,
    is_unit_stated: bool,
    draft: &mut Draft,
) -> Result<Components, ReadError> {
    let mut given = [None; 9];
    let mut largest = 0.0_f64;
    for (slot, value) in record.values.iter().enumerate() {
        let Some(Value { number, unit: Some(unit), .. }) = *value else { continue };
        let stress = unit.to_gigapascal(number);
        if stress.abs() > LARGEST {
            return Err(too_large(record.line, slot, number, unit, is_unit_stated));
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

fn too_large(line: usize, slot: usize, number: f64, unit: Unit, is_unit_stated: bool) -> ReadError {
    let (name, size) = (symbol(slot), number.abs());
    if size > 1e13 {
        return error_at(line, &format!("{name} is beyond 1,000 GPa in any unit"));
    }
    let cause = format!("line {line}: {name} = {number} {} is beyond 1,000 GPa", unit.name());
    // The size alone cannot tell MPa from bar, so the message must not settle on one.
    let likely = match unit {
        _ if is_unit_stated => return ReadError::new("unit", cause),
        Unit::Gigapascal if size <= 1e6 => "MPa, bar or another small unit",
        _ if size > 1e6 => "Pa or another very small unit",
        _ => "a smaller unit",
    };
    ReadError::new(
        "unit",
        format!("{cause}. The values are probably in {likely}. Look up which, and give it"),
    )
}

fn unsymmetric(record: &Record, slot: usize) -> ReadError {
    let [a, b] = [slot, transposed(slot)].map(|slot| {
        format!("{} = {}", symbol(slot), record.values[slot].map_or(0.0, |value| value.number))
    });
    let cause = "Look for a typing error or a lost sign. A first Piola–Kirchhoff stress must be \
        turned into Cauchy stress, and rows of principal stresses need the header s1 s2 s3";
    error_at(record.line, &format!("the matrix is not symmetric: {a} but {b}. {cause}"))
}
