//! The names of stress components, such as `S.S12`, `σ_xy (MPa)` and `Pxy`.

use super::Unit;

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
    /// `Pxx`, the pressure tensor of LAMMPS.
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

impl Component {
    pub fn named(name: &str) -> Option<Self> {
        if name.len() > 48 {
            return None;
        }
        let (name, unit) = split_unit(name.trim());
        let letters = name.chars().filter(|c| !" _-.:^*{}()[],#%\"".contains(*c));
        let letters: String = letters.map(|c| c.to_ascii_lowercase()).collect();
        let symbol = letters.trim_end_matches(|c: char| axis(c).is_some() || c.is_ascii_digit());
        let indices = &letters.as_bytes()[symbol.len()..];
        let is_stress = SYMBOLS.contains(&symbol)
            || symbol.strip_prefix("stress").is_some_and(|s| s.is_empty() || SYMBOLS.contains(&s));
        let is_shear_symbol = matches!(symbol, "τ" | "tau" | "t");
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
            _ if !is_stress => return None,
            [i @ b'1'..=b'3', j @ b'1'..=b'3'] => (3 * (i - b'1') + j - b'1', Family::Stress),
            _ if is_shear_symbol => return None,
            [i @ b'x'..=b'z'] => (4 * (i - b'x'), Family::Stress),
            [i @ b'1'..=b'6'] => ([0, 4, 8, 5, 2, 1][usize::from(i - b'1')], Family::Numbered),
            _ => return None,
        };
        // A leading minus changes the meaning, unlike the hyphen in Abaqus's S-S11.
        let component = Self { slot: slot.into(), family, has_one_index: indices.len() == 1, unit };
        (!name.starts_with('-')).then_some(component)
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
