//! Seeded random texts.

use super::*;
use fastrand::Rng;

fn random_stress(rng: &mut Rng) -> Components {
    let [a, b, c, d, e, f] = [(); 6].map(|()| f64::from(rng.i32(-99_999..99_999)) / 1e4);
    [[a, f, e], [f, b, d], [e, d, c]]
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// Writes stresses in a random layout, unit and local style, without the reader's help.
fn write(rng: &mut Rng, stresses: &[Components]) -> String {
    let (unit, size) = pick(rng, &[("GPa", 1.0), ("MPa", 1e3), ("kbar", 10.0), ("Pa", 1e9)]);
    let styles =
        [(" ", "."), ("\t", "."), (",", "."), (", ", "."), (";", ","), ("\t", ","), (" ", ",")];
    let (separator, mark) = pick(rng, &styles);
    let (minus, exponent) = (pick(rng, &["-", "−", "–"]), pick(rng, &["", "e", "E", "D"]));
    let number = |stress: f64| {
        let text = match exponent {
            "" => format!("{:.4}", stress * size),
            _ => format!("{:.6e}", stress * size).replace('e', exponent),
        };
        text.replace('.', mark).replace('-', minus)
    };
    let mut pairs = [(0, 0), (1, 1), (2, 2), (1, 2), (0, 2), (0, 1)];
    let layout = rng.u8(..4);
    if layout >= 2 {
        rng.shuffle(&mut pairs);
    }
    let (symbol, axes) =
        (pick(rng, &["s", "S", "σ", "sigma_"]), pick(rng, &[b"123", b"xyz", b"XYZ"]));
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
    lines.join(pick(rng, &["\n", "\r\n", "\r", "\n\n", " \n"]))
}

#[test]
fn what_is_written_is_read_back() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..4000 {
        let stresses: Vec<Components> =
            (0..rng.usize(1..5)).map(|_| random_stress(&mut rng)).collect();
        assert_all_read(&[&write(&mut rng, &stresses)], ReadOptions::default(), &stresses);
    }
}

#[test]
fn any_damage_gives_sound_stresses_or_a_cause() {
    const PIECES: &str = "[|]|(|)|{|}|;|,|.|-|=|\"|\t|\n| |σ|−|\u{A0}|±|×10^|e|\\|\\begin{|$|&|#|*|'|\
        s11|S.S12|Pxx|1e400|nan|MPa|in kB |0|000|\u{1B}|\0|⁻|np.float64(|units metal\n";
    let pieces: Vec<&str> = PIECES.split('|').collect();
    let mut rng = Rng::with_seed(2);
    let samples =
        ["vasp", "espresso", "lammps", "abaqus-mpa", "ansys-mpa", "numpy", "matlab", "named"]
            .map(|name| sample(&format!("{name}.txt")));
    let (mut read, mut refused) = (0, 0);
    for _ in 0..30_000 {
        let stress = random_stress(&mut rng);
        let mut bytes = match rng.u8(..3) {
            0 => samples[rng.usize(..samples.len())].clone(),
            1 => write(&mut rng, &[stress; 2]).into_bytes(),
            _ => Vec::new(),
        };
        for _ in 0..rng.usize(1..if bytes.is_empty() { 14 } else { 4 }) {
            let start = rng.usize(..=bytes.len());
            let end = bytes.len().min(start + pick(&mut rng, &[0, 0, 0, 1, 3, 40]));
            bytes.splice(start..end, pick(&mut rng, &pieces).bytes());
        }
        match read_stresses(&bytes, &ReadOptions::default()) {
            Ok(reading) => {
                let is_sound = |stress: &Components| {
                    (0..9).all(|k| stress[k / 3][k % 3] == stress[k % 3][k / 3])
                        && stress.as_flattened().iter().all(|value| value.abs() <= 1000.0)
                };
                assert!(!reading.stresses.is_empty() && reading.stresses.iter().all(is_sound));
                read += 1;
            }
            Err(error) => {
                assert!((10..500).contains(&error.cause.len()), "{error}");
                refused += 1;
            }
        }
    }
    assert!(read > 3000 && refused > 3000, "{read} read, {refused} refused");
}

/// Losing a row unnoticed would shift "the first row that transforms".
#[test]
fn a_spoilt_value_is_refused_or_owned_up_to() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..6000 {
        let stresses: Vec<Components> =
            (0..rng.usize(1..4)).map(|_| random_stress(&mut rng)).collect();
        let text = write(&mut rng, &stresses);
        let marks: Vec<usize> = (1..text.len() - 1)
            .filter(|&i| {
                text.as_bytes()[i - 1].is_ascii_digit() && b".,".contains(&text.as_bytes()[i])
            })
            .collect();
        let at = pick(&mut rng, &marks);
        let spoilt =
            format!("{}{}{}", &text[..at], pick(&mut rng, &["?", "O", "@", "l"]), &text[at..]);
        if let Ok(reading) = read_stresses(spoilt.as_bytes(), &ReadOptions::default()) {
            assert!(reading.assumed.len() > read(&text).assumed.len(), "{spoilt}\n{reading:?}");
        }
    }
}
