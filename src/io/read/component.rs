//! The names of stress components, such as `S.S12`, `σ_xy (MPa)` and `Pxy`.

use super::{Order, Unit};

/// A way of naming components. Where a text has several, the greatest is read: LAMMPS prints the
/// box's tilt `Xy` beside `Pxy`, and ANSYS the principal `S1` beside `SX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Family {
    /// `xx`.
    Indices,
    /// `s1`: principal stresses, or Voigt's numbering if it goes past 3.
    Numbered,
    /// `s11`, `sxx`, `sx`, `τxy`.
    Stress,
    /// `Pxx` or `c_thermo_press[1]`, the pressure tensor of LAMMPS.
    Pressure,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Component {
    /// The place in a matrix stored row by row.
    pub slot: usize,
    pub family: Family,
    pub has_one_index: bool,
    pub unit: Option<Unit>,
}

/// The last four are σ of the Greek, Chinese, Japanese and Korean code pages read as Windows-1252.
const SYMBOLS: [&str; 12] =
    ["s", "ss", "σ", "sig", "sigma", "τ", "tau", "t", "ó", "¦Ò", "ƒÐ", "¥ò"];

/// 0, 1 or 2 for x, y or z.
pub(super) fn axis(letter: char) -> Option<usize> {
    "xyz".find(letter.to_ascii_lowercase())
}

/// Whether a word or a column's name speaks of stress.
pub(super) fn names_stress(name: &str) -> bool {
    let has =
        |stem: &[u8]| name.as_bytes().windows(stem.len()).any(|w| w.eq_ignore_ascii_case(stem));
    ["stress", "sigma", "σ", "spannung"].iter().any(|stem| has(stem.as_bytes()))
}

/// A name's symbol, its indices and its unit, in lower case and without punctuation.
fn split_name(name: &str) -> Option<(String, String, Option<Unit>)> {
    // A leading minus changes the meaning, unlike the hyphen in Abaqus's S-S11.
    if name.len() > 48 || name.trim_start().starts_with('-') {
        return None;
    }
    let (name, unit) = split_unit(name.trim());
    let letters = name.chars().filter(|c| !" _-.:^*{}()[],#%\"".contains(*c));
    let mut symbol: String = letters.map(|c| c.to_ascii_lowercase()).collect();
    let length = symbol.trim_end_matches(|c: char| axis(c).is_some() || c.is_ascii_digit()).len();
    let indices = symbol.split_off(length);
    Some((symbol, indices, unit))
}

fn is_stress_symbol(symbol: &str) -> bool {
    SYMBOLS.contains(&symbol)
        || symbol.strip_prefix("stress").is_some_and(|s| s.is_empty() || SYMBOLS.contains(&s))
}

fn is_shear_symbol(symbol: &str) -> bool {
    matches!(symbol, "τ" | "tau" | "t")
}

/// The digits and the unit of a name such as `stress_0` or `σ[0][2]`, whatever they count from.
pub(super) fn digits_of(name: &str) -> Option<(Vec<usize>, Option<Unit>)> {
    let (symbol, indices, unit) = split_name(name)?;
    let digits = indices.chars().map(|c| c.to_digit(10).map(|digit| digit as usize));
    let digits = digits.collect::<Option<_>>()?;
    (is_stress_symbol(&symbol) && !is_shear_symbol(&symbol)).then_some((digits, unit))
}

impl Component {
    /// For a column whose place is known from something other than its name.
    pub fn at(slot: usize) -> Self {
        Self { slot, family: Family::Stress, has_one_index: false, unit: None }
    }

    pub fn named(name: &str) -> Option<Self> {
        let (symbol, indices, unit) = split_name(name)?;
        let (symbol, indices) = (symbol.as_str(), indices.as_bytes());
        let is_stress = is_stress_symbol(symbol);
        let (slot, family) = match *indices {
            [i @ b'x'..=b'z', j @ b'x'..=b'z'] => {
                let family = match symbol {
                    "" => Family::Indices,
                    "p" => Family::Pressure,
                    _ if is_stress => Family::Stress,
                    _ => return None,
                };
                (3 * (i - b'x') + j - b'x', family)
            }
            [i @ b'1'..=b'6'] if matches!(symbol, "cthermopress" | "thermopress") => {
                (Order::Abaqus.slots()[usize::from(i - b'1')] as u8, Family::Pressure)
            }
            _ if !is_stress => return None,
            [i @ b'1'..=b'3', j @ b'1'..=b'3'] => (3 * (i - b'1') + j - b'1', Family::Stress),
            _ if is_shear_symbol(symbol) => return None,
            [i @ b'x'..=b'z'] => (4 * (i - b'x'), Family::Stress),
            [i @ b'1'..=b'6'] => ([0, 4, 8, 5, 2, 1][usize::from(i - b'1')], Family::Numbered),
            _ => return None,
        };
        let has_one_index = indices.len() == 1 && family != Family::Pressure;
        Some(Self { slot: slot.into(), family, has_one_index, unit })
    }
}

/// Splits `s11 (MPa)`, `s11_MPa`, `s11/MPa` and `s11 in MPa`.
fn split_unit(name: &str) -> (&str, Option<Unit>) {
    for (at, _) in name.match_indices([' ', '(', '[', '_', '/', ',']) {
        let tail = name[at + 1..].trim_matches([' ', '(', ')', '[', ']', '/']);
        if let Some(unit) = Unit::spelled(tail.strip_prefix("in ").unwrap_or(tail)) {
            return (&name[..at], Some(unit));
        }
    }
    (name, None)
}
