//! Directions in the α crystal, as Miller–Bravais indices [uvtw].

use crate::model::Portable;
use nalgebra::Vector3;
use serde::Serialize;

/// The largest index in a label. A direction between such labels gets the nearest one.
const LARGEST_INDEX: i32 = 9;
/// A simpler label wins over a nearer one unless that is nearer by this angle, in radians.
const LABEL_TOLERANCE: f64 = 1e-6;
/// The same for a plane: 1.5°, as a plate's normal is known no better.
const PLANE_TOLERANCE: f64 = 0.026;

/// A crystal direction, or the normal of a plane, with the nearest low indices.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Direction {
    pub indices: [i32; 4],
    /// The indices as people write them, such as `[11-20]`.
    pub label: String,
    /// The angle between the direction and its indices, in degrees.
    pub off_deg: f64,
    /// The unit vector in crystal axes.
    pub vector: [f64; 3],
}

impl Direction {
    /// Names `vector`, in crystal axes, for a lattice whose c/a is `axial_ratio`.
    pub fn along(vector: &Vector3<f64>, axial_ratio: f64) -> Self {
        Self::nearest(vector, axial_ratio, LABEL_TOLERANCE)
    }

    /// Names the plane that has this normal, with indices (hkil).
    pub(crate) fn of_plane(normal: &Vector3<f64>, axial_ratio: f64) -> Self {
        // The normal of (hkil) is h·a₁ + k·a₂ + i·a₃ + l·c in a lattice whose c/a is 3a/(2c).
        let named = Self::nearest(normal, 1.5 / axial_ratio, PLANE_TOLERANCE);
        let [h, k, i, l] = named.indices;
        Self { label: format!("({h}{k}{i}{l})"), ..named }
    }

    fn nearest(vector: &Vector3<f64>, axial_ratio: f64, tolerance: f64) -> Self {
        let unit = vector.normalize();
        let exact = fractional_indices(&unit, axial_ratio);
        let largest = exact.iter().fold(0.0_f64, |most, index| most.max(index.abs()));
        let (mut indices, mut off) = ([0; 4], f64::INFINITY);
        for size in 1..=LARGEST_INDEX {
            let [u, v, _, w] =
                exact.map(|index| (index * f64::from(size) / largest).round() as i32);
            let candidate = [u, v, -u - v, w];
            if candidate == [0; 4] || (u + v).abs() > LARGEST_INDEX {
                continue;
            }
            let named = lattice_vector(candidate, axial_ratio);
            let angle = named.cross(&unit).norm().arctangent(named.dot(&unit));
            if angle < off - tolerance {
                (indices, off) = (candidate, angle);
            }
        }
        let [u, v, t, w] = indices;
        Self {
            indices,
            label: format!("[{u}{v}{t}{w}]"),
            off_deg: if off < LABEL_TOLERANCE { 0.0 } else { off.to_degrees() },
            vector: unit.into(),
        }
    }
}

/// u·a₁ + v·a₂ + t·a₃ + w·c in crystal axes, in units of a. Axis 1 is −a₃.
pub fn lattice_vector(indices: [i32; 4], axial_ratio: f64) -> Vector3<f64> {
    let [u, v, t, w] = indices.map(f64::from);
    Vector3::new((u + v) / 2.0 - t, (v - u) * 3.0_f64.sqrt() / 2.0, w * axial_ratio)
}

/// The inverse of [`lattice_vector`], for u + v + t = 0.
fn fractional_indices(vector: &Vector3<f64>, axial_ratio: f64) -> [f64; 4] {
    let (along, across) = (vector.x / 3.0, vector.y / 3.0_f64.sqrt());
    [along - across, along + across, -2.0 * along, vector.z / axial_ratio]
}

/// Reads `[11-20]`, `<1 1 -2 0>`, `112̄0` or the three-index `[110]`. The error is its cause.
pub fn parse_indices(text: &str) -> Result<[i32; 4], String> {
    const EXAMPLE: &str = "write four indices, such as [0001] or [11-20]";
    let text = text.trim();
    if text.starts_with(['(', '{']) {
        return Err(format!("round and curly brackets name a plane, not a direction; {EXAMPLE}"));
    }
    let inner =
        text.trim_start_matches(['[', '<', '⟨', '〈']).trim_end_matches([']', '>', '⟩', '〉']);
    let words: Vec<&str> = inner
        .split(|c: char| c.is_whitespace() || c == ',' || c == ';')
        .filter(|word| !word.is_empty())
        .collect();
    // Without separators every digit is an index of its own.
    let indices = signed_numbers(&words.join(" "), words.len() >= 3)
        .ok_or_else(|| format!("it is not a list of whole numbers below 1000; {EXAMPLE}"))?;
    let indices = match indices[..] {
        [u, v, t, w] if u + v + t == 0 => [u, v, t, w],
        [u, v, _, _] => {
            return Err(format!(
                "the first three indices must sum to 0, so the third is {}",
                -u - v
            ));
        }
        [u, v, w] => [2 * u - v, 2 * v - u, -u - v, 3 * w],
        _ => return Err(format!("it has {} indices; {EXAMPLE}", indices.len())),
    };
    if indices == [0; 4] {
        return Err("all its indices are zero".into());
    }
    Ok(indices)
}

/// The integers in `text`, negative after a minus sign or under an overbar.
fn signed_numbers(text: &str, several_digits: bool) -> Option<Vec<i32>> {
    let mut numbers: Vec<i32> = Vec::new();
    let (mut sign, mut within_number) = (1, false);
    for character in text.chars() {
        match character {
            '-' | '−' | '\u{2010}'..='\u{2015}' if sign == 1 => {
                (sign, within_number) = (-1, false)
            }
            '\u{304}' | '\u{305}' => *numbers.last_mut()? = -numbers.last()?.abs(),
            ' ' => within_number = false,
            _ => {
                let digit = character.to_digit(10)? as i32;
                if several_digits && within_number {
                    let last = numbers.last_mut().filter(|last| (1..100).contains(&last.abs()))?;
                    *last = *last * 10 + if *last < 0 { -digit } else { digit };
                } else {
                    numbers.push(sign * digit);
                }
                (sign, within_number) = (1, true);
            }
        }
    }
    (sign == 1).then_some(numbers)
}
