//! Seeded random texts.

use super::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn any_stresses() -> impl Strategy<Value = Vec<Components>> {
    let stress = prop::array::uniform6(-99_999..99_999).prop_map(|values: [i32; 6]| {
        let [a, b, c, d, e, f] = values.map(|value| f64::from(value) / 1e4);
        [[a, f, e], [f, b, d], [e, d, c]]
    });
    prop::collection::vec(stress, 1..4)
}

/// A layout, a unit and a local style.
#[derive(Clone, Debug)]
struct Style {
    layout: u8,
    unit: (&'static str, f64),
    separator_and_mark: (&'static str, &'static str),
    minus: &'static str,
    exponent: &'static str,
    symbol: &'static str,
    axes: &'static [u8; 3],
    shuffled: Vec<(usize, usize)>,
    line_end: &'static str,
}

const VOIGT: [(usize, usize); 6] = [(0, 0), (1, 1), (2, 2), (1, 2), (0, 2), (0, 1)];

prop_compose! {
    fn any_style()(
        layout in 0..4_u8,
        unit in select(&[("GPa", 1.0), ("MPa", 1e3), ("kbar", 10.0), ("Pa", 1e9)]),
        separator_and_mark in select(&[
            (" ", "."), ("\t", "."), (",", "."), (", ", "."), (";", ","), ("\t", ","), (" ", ","),
        ]),
        minus in select(&["-", "−", "–"]),
        exponent in select(&["", "e", "E", "D"]),
        symbol in select(&["s", "S", "σ", "sigma_"]),
        axes in select(&[b"123", b"xyz", b"XYZ"]),
        shuffled in Just(VOIGT.to_vec()).prop_shuffle(),
        line_end in select(&["\n", "\r\n", "\r", "\n\n", " \n"]),
    ) -> Style {
        Style { layout, unit, separator_and_mark, minus, exponent, symbol, axes, shuffled, line_end }
    }
}

/// Writes stresses without the reader's help.
fn write(style: &Style, stresses: &[Components]) -> String {
    let Style { layout, unit: (unit, size), minus, exponent, symbol, axes, .. } = *style;
    let (separator, mark) = style.separator_and_mark;
    let number = |stress: f64| {
        let text = match exponent {
            "" => format!("{:.4}", stress * size),
            _ => format!("{:.6e}", stress * size).replace('e', exponent),
        };
        text.replace('.', mark).replace('-', minus)
    };
    let pairs = if layout >= 2 { std::array::from_fn(|i| style.shuffled[i]) } else { VOIGT };
    let name = |(i, j): (usize, usize)| format!("{symbol}{}{}", axes[i] as char, axes[j] as char);
    let mut lines = vec![format!("Stress ({unit})")];
    lines.extend((layout == 2).then(|| pairs.map(name).join(separator)));
    for stress in stresses {
        let value = |(i, j): (usize, usize)| number(stress[i][j]);
        match layout {
            0 => lines.extend(stress.map(|row| row.map(number).join(separator))),
            1 | 2 => lines.push(pairs.map(value).join(separator)),
            _ => lines.extend(pairs.map(|pair| format!("{} = {}", name(pair), value(pair)))),
        }
    }
    lines.join(style.line_end)
}

const PIECES: &str = "[|]|(|)|{|}|;|,|.|-|=|\"|\t|\n| |σ|−|\u{A0}|±|×10^|e|\\|\\begin{|$|&|#|*|'|\
    s11|S.S12|Pxx|1e400|nan|MPa|in kB |0|000|\u{1B}|\0|⁻|np.float64(|units metal\n|stress:0|Strain";

/// Every sample file, and nothing at all.
fn samples() -> Vec<Vec<u8>> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/stresses");
    let mut paths: Vec<_> = std::fs::read_dir(folder).unwrap().map(|e| e.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| std::fs::read(path).unwrap()).chain([Vec::new()]).collect()
}

fn any_damaged_text() -> impl Strategy<Value = Vec<u8>> {
    let written =
        (any_style(), any_stresses()).prop_map(|(style, all)| write(&style, &all).into_bytes());
    let damage = (
        any::<Index>(),
        select(&[0, 0, 0, 1, 3, 40]),
        select(PIECES.split('|').collect::<Vec<_>>()),
    );
    (prop_oneof![select(samples()), written], prop::collection::vec(damage, 1..6)).prop_map(
        |(mut bytes, damage)| {
            for (place, removed, piece) in damage {
                let start = place.index(bytes.len() + 1);
                bytes.splice(start..bytes.len().min(start + removed), piece.bytes());
            }
            bytes
        },
    )
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn what_is_written_is_read_back(style in any_style(), stresses in any_stresses()) {
        assert_all_read(&[&write(&style, &stresses)], Options::default(), &stresses);
    }

    #[test]
    fn any_damage_gives_sound_stresses_or_a_cause(bytes in any_damaged_text()) {
        match try_read(&bytes, &Options::default()) {
            Ok(reading) => {
                let is_sound = |stress: &Components| {
                    (0..9).all(|k| stress[k / 3][k % 3] == stress[k % 3][k / 3])
                        && stress.as_flattened().iter().all(|value| value.abs() <= 1000.0)
                };
                prop_assert!(!reading.stresses.is_empty() && reading.stresses.iter().all(is_sound));
            }
            Err(error) => prop_assert!((10..600).contains(&error.cause.len()), "{}", error),
        }
    }

    /// Losing a row unnoticed would shift "the first row that transforms".
    #[test]
    fn a_spoilt_value_is_refused_or_owned_up_to(
        style in any_style(),
        stresses in any_stresses(),
        place in any::<Index>(),
        stray in select(&["?", "O", "@", "l"]),
    ) {
        let text = write(&style, &stresses);
        let bytes = text.as_bytes();
        let is_mark = |&i: &usize| bytes[i - 1].is_ascii_digit() && b".,".contains(&bytes[i]);
        let marks: Vec<usize> = (1..text.len() - 1).filter(is_mark).collect();
        let (before, after) = text.split_at(*place.get(&marks));
        let spoilt = format!("{before}{stray}{after}");
        if let Ok(reading) = try_read(spoilt.as_bytes(), &Options::default()) {
            prop_assert!(reading.assumed.len() > read(&text).assumed.len(), "{}", spoilt);
        }
    }
}
