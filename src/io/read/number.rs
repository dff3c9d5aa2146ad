//! One number, in the ways that people and programs write it.

use super::{Decimal, Unit};

/// A number as written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Value {
    pub number: f64,
    pub unit: Option<Unit>,
    /// The decimal mark under which `number` was read, if it has any punctuation.
    pub mark: Option<Decimal>,
    /// As in 4,200: a thousand times larger if `mark` is not the text's decimal mark.
    pub doubtful: bool,
}

/// Reads the number that opens `text`, and gives the rest. The number's digits and punctuation
/// are the first `length` bytes, sign included; an exponent and an uncertainty may follow.
pub(super) fn scan(text: &str, length: usize) -> Option<(Value, &str)> {
    let (written, rest) = text.split_at(length);
    let unsigned = written.strip_prefix(['-', '+']).unwrap_or(written);
    let mark = decimal_mark(unsigned)?;
    let (point, group) = if mark == Some(Decimal::Comma) { (',', '.') } else { ('.', ',') };
    let rest = without_last_digits_uncertainty(rest);
    let (exponent, rest) = exponent(rest, mark.is_some()).unwrap_or(("", rest));
    let number = if exponent.is_empty() && !written.contains([',', '\'']) && point == '.' {
        written.parse().ok()?
    } else {
        let digits = written.chars().filter(|&c| c != group && c != '\'');
        let mut plain: String = digits.map(|c| if c == point { '.' } else { c }).collect();
        if !exponent.is_empty() {
            plain.push('e');
            plain.extend(exponent.chars().map(from_superscript));
        }
        plain.parse().ok()?
    };
    let doubtful = exponent.is_empty() && is_grouped(unsigned, point);
    Some((Value { number, unit: None, mark, doubtful }, rest))
}

/// Whether `digits` are thousands with `separator` between them, as in 4,200,000.
pub(super) fn is_grouped(digits: &str, separator: char) -> bool {
    let all_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    digits.split_once(separator).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && all_digits(first)
            && rest.split(separator).all(|group| group.len() == 3 && all_digits(group))
    })
}

/// `None` if the punctuation is not that of one number; `Some(None)` if there is none.
fn decimal_mark(digits: &str) -> Option<Option<Decimal>> {
    let Some(last) = digits.bytes().rposition(|byte| matches!(byte, b'.' | b',')) else {
        return (!digits.contains('\'') || is_grouped(digits, '\'')).then_some(None);
    };
    let (whole, fraction) = digits.split_at(last);
    let [(point, mark), (group, other)] = match fraction.starts_with('.') {
        true => [('.', Decimal::Point), (',', Decimal::Comma)],
        false => [(',', Decimal::Comma), ('.', Decimal::Point)],
    };
    let is_plain = whole.bytes().all(|byte| byte.is_ascii_digit());
    if is_plain || is_grouped(whole, group) || is_grouped(whole, '\'') {
        Some(Some(mark))
    } else {
        is_grouped(digits, point).then_some(Some(other))
    }
}

/// Skips the (3) of 4.20(3), and the precision mark of Mathematica's 4.2`.
fn without_last_digits_uncertainty(text: &str) -> &str {
    let is_digit = |c: char| c.is_ascii_digit();
    if let Some(precision) = text.strip_prefix('`') {
        return precision.trim_start_matches(|c| is_digit(c) || c == '.');
    }
    let closed = text.strip_prefix('(').map(|inner| inner.trim_start_matches(is_digit));
    closed.and_then(|rest| rest.strip_prefix(')')).unwrap_or(text)
}

/// The signed digits of the exponent that opens `text`, and the rest.
fn exponent(text: &str, has_fraction: bool) -> Option<(&str, &str)> {
    if let Some(power) = text.strip_prefix(['e', 'E', 'd', 'D']).or(text.strip_prefix("*^")) {
        return signed_digits(power);
    }
    if text.starts_with(['-', '+']) {
        // Fortran drops the letter before three digits. With a point, it is the next number.
        let (power, rest) = signed_digits(text)?;
        return (has_fraction && power.len() == 4 && !rest.starts_with('.'))
            .then_some((power, rest));
    }
    let times = text.trim_start_matches(' ').strip_prefix(['×', 'x', '*'])?;
    let power = times.trim_start_matches(' ').strip_prefix("10")?;
    match power.strip_prefix('^').or(power.strip_prefix("**")) {
        Some(power) => signed_digits(power),
        None => {
            let rest = power.trim_start_matches(|c| from_superscript(c) != c);
            (rest.len() < power.len()).then(|| power.split_at(power.len() - rest.len()))
        }
    }
}

fn signed_digits(text: &str) -> Option<(&str, &str)> {
    let sign = usize::from(text.starts_with(['-', '+']));
    let digits = text[sign..].bytes().take_while(u8::is_ascii_digit).count();
    (digits > 0).then(|| text.split_at(sign + digits))
}

fn from_superscript(c: char) -> char {
    let mut pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".chars().zip("0123456789-+".chars());
    pairs.find(|pair| pair.0 == c).map_or(c, |pair| pair.1)
}
