//! What the words around the numbers state about them.

use super::draft::Draft;
use super::programs::{pressure_unit, unit_style};
use super::token::{Token, tokens};
use super::{ReadError, Sign, Unit, error_at, is_one_of, quoted, split_words};

impl Draft {
    /// Takes the unit and the sign from a line of words, such as "Stress (MPa)".
    pub fn heed_title(&mut self, line: usize, title: &str) -> Result<(), ReadError> {
        if let Some(style) = unit_style(title) {
            self.state_unit(pressure_unit(line, style)?, line);
            return Ok(());
        }
        let title = &title[..title.char_indices().nth(1000).map_or(title.len(), |end| end.0)];
        if states_a_factor(title) {
            let cause = "seems to scale the numbers. Write them out in full, in a plain unit";
            return Err(error_at(line, &format!("{} {cause}", quoted(title))));
        }
        self.heed_kind(line, title)?;
        let mut introduced = true;
        for token in tokens(title) {
            // These are also ordinary words, so they count only where a unit is expected.
            let is_ordinary = |word| is_one_of(word, "bar bars pa kb atm psi");
            if let Token::Word(word) = token
                && let Some(unit) = Unit::spelled(word).or_else(|| unit_after_slash(word))
                && (introduced || !is_ordinary(word))
            {
                self.state_unit(unit, line);
            } else if let Token::Word(word) = token
                && introduced
                && is_unknown_unit(word)
            {
                self.ask("unit", line, &format!("{} is not a known unit of stress", quoted(word)));
            }
            introduced = match token {
                Token::Word(word) => is_one_of(word, "in unit units #"),
                _ => true,
            };
        }
        self.heed_sign(line, title);
        Ok(())
    }

    /// Some titles name a kind of tensor that is not the Cauchy stress as it stands.
    fn heed_kind(&mut self, line: usize, title: &str) -> Result<(), ReadError> {
        let words: Vec<&str> = split_words(title).collect();
        let has = |names| words.iter().any(|word| is_one_of(word, names));
        if has("mandel") || has("kelvin") && has("notation") {
            let cause =
                "in Mandel's notation the shears are √2 times too large. Give the plain components";
            return Err(error_at(line, cause));
        }
        if has("piola kirchhoff deviatoric deviator") {
            self.assume(
                "text",
                &format!("{} was taken to be the whole Cauchy stress.", quoted(title)),
            );
        }
        // "Pressure 5 GPa" is a condition of the test, and "Pressure (bar)" heads a tensor.
        let heads_pressures =
            words.first().is_some_and(|word| is_one_of(word, "pressure pressures"))
                && words.get(1).is_none_or(|word| {
                    is_one_of(word, "tensor in components") || Unit::spelled(word).is_some()
                })
                && !title.contains(|c: char| c.is_ascii_digit());
        if heads_pressures {
            let cause =
                "a pressure tensor is usually positive in compression, and a stress in tension";
            self.ask("sign", line, cause);
        }
        Ok(())
    }

    pub fn heed_sign(&mut self, line: usize, words: &str) {
        // Both "positive" and "negative" have a v, which few lines of numbers do.
        if words.contains(['v', 'V'])
            && let Some(sign) = stated_sign(&words.to_ascii_lowercase())
            && self.signs.iter().all(|known| known.0 != sign)
        {
            self.signs.push((sign, line));
        }
    }
}

/// Whether a word is a unit of energy or stress that the reader cannot convert, as in `[H/b^3]`.
fn is_unknown_unit(word: &str) -> bool {
    let per_volume = word.split_once('/').is_some_and(|(above, below)| {
        let is_energy = is_one_of(above, "h ha hartree ry ryd ev mev j kj kcal kg kgf n kn lb lbf");
        is_energy && below.ends_with(['2', '3', '²', '³'])
    });
    // In another letter case, these are gold and other words.
    let names = ["au", "eV", "Ry", "Ha", "hartree", "TPa", "hPa", "mbar"];
    per_volume || is_one_of(word, "a.u. a.u") || names.contains(&word)
}

/// As in "Stress (×10³ MPa)" or "MPa x 100". A rate such as 10^-3 /s has no unit of stress after it.
fn states_a_factor(title: &str) -> bool {
    let words: Vec<&str> =
        title.split([' ', '(', ')', '[', ']']).filter(|word| !word.is_empty()).collect();
    let is_unit = |index: usize| words.get(index).is_some_and(|word| Unit::spelled(word).is_some());
    words.iter().enumerate().any(|(index, word)| {
        let factor = word.trim_start_matches(['×', 'x', '*', '/']);
        let follows_unit_times =
            index > 1 && is_one_of(words[index - 1], "× x * /") && is_unit(index - 2);
        let is_multiplied = factor.len() < word.len() || follows_unit_times;
        let is_power = ["10^", "10³", "10⁶", "10⁹", "1e"].iter().any(|p| factor.starts_with(p));
        let is_round = is_one_of(factor, "10 100 1000 10000 0.1 0.01 0.001");
        is_power && (is_multiplied || is_unit(index + 1))
            || is_round
                && is_multiplied
                && (follows_unit_times
                    || factor == "1000"
                    || is_unit(index + 1)
                    || is_unit(index.wrapping_sub(1)))
    })
}

/// The unit of `σ/GPa` or `stress_MPa`.
fn unit_after_slash(word: &str) -> Option<Unit> {
    let (name, unit) = word.split_once(['/', '_'])?;
    Unit::spelled(unit).filter(|_| is_one_of(name, "σ s sigma stress"))
}

/// The sign in "compression positive", "tension is negative" or "positive in compression".
fn stated_sign(title: &str) -> Option<Sign> {
    let words = title.split(|c: char| !c.is_ascii_alphabetic());
    let words: Vec<&str> = words
        .filter(|word| {
            !word.is_empty() && !is_one_of(word, "is are in for as means stress stresses")
        })
        .collect();
    words.windows(2).find_map(|pair| {
        let has = |stem: &str| pair.iter().any(|word| word.starts_with(stem));
        let stated = (has("compress") || has("tensi")) && (has("positive") || has("negative"));
        stated.then(|| match has("compress") == has("positive") {
            true => Sign::CompressionPositive,
            false => Sign::TensionPositive,
        })
    })
}
