//! The reader of stresses: what it must read, what it must refuse, and what it must own up to.

mod accounting;
mod case_reader;
mod command;
mod compat;
mod conventions;
mod dft;
mod lammps;
mod measurements;
mod programs;
mod properties;
mod refusals;
mod spellings;
mod textures;

use omegalab::io::read::{Options, Stresses, Unit, read as try_read};
use omegalab::model::Components;

/// The stress that the samples hold, as their last.
const STRESS: Components = [[-4.2, 0.15, -0.05], [0.15, -3.6, 0.3], [-0.05, 0.3, -5.1]];
const NORMALS: Components = [[-4.2, 0.0, 0.0], [0.0, -3.6, 0.0], [0.0, 0.0, -5.1]];

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/stresses/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn sample_text(name: &str) -> String {
    String::from_utf8(sample(name)).unwrap()
}

fn options(edit: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    edit(&mut options);
    options
}

fn in_unit(unit: Unit) -> Options {
    options(|o| o.unit = Some(unit))
}

/// Quick, and the same on every run.
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

#[track_caller]
fn read_with(text: impl AsRef<[u8]>, options: Options) -> Stresses {
    match try_read(text.as_ref(), &options) {
        Ok(reading) => reading,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(text.as_ref())),
    }
}

#[track_caller]
fn read(text: impl AsRef<[u8]>) -> Stresses {
    read_with(text, Options::default())
}

fn is_close(found: &[Components], expected: &[Components]) -> bool {
    let [found, expected] = [found, expected].map(|all| all.as_flattened().as_flattened());
    found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9)
}

/// For programs that print in another unit, to about eight digits.
#[track_caller]
fn assert_last_is_stress(reading: &Stresses, rows: usize) {
    let last = reading.stresses.last().unwrap().as_flattened();
    let is_near = last.iter().zip(STRESS.as_flattened()).all(|(a, b)| (a - b).abs() < 1e-6);
    assert!(is_near && reading.stresses.len() == rows, "{reading:?}");
}

/// Fails with every text that does not give exactly the `expected` stresses.
#[track_caller]
fn assert_all_read(texts: &[&str], options: Options, expected: &[Components]) {
    let wrong = texts.iter().filter_map(|text| match try_read(text.as_bytes(), &options) {
        Ok(reading) if is_close(&reading.stresses, expected) => None,
        Ok(reading) => Some(format!("{text}\n=> {:?}", reading.stresses)),
        Err(error) => Some(format!("{text}\n=> {error}")),
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n\n"));
}

#[track_caller]
fn assert_all_refused(cases: &[(&str, &str)]) {
    let outcomes = cases
        .iter()
        .map(|(text, cause)| (text, cause, try_read(text.as_bytes(), &Options::default())));
    let wrong = outcomes
        .filter(|(_, cause, outcome)| !outcome.as_ref().is_err_and(|e| e.cause.contains(**cause)));
    let wrong: Vec<String> = wrong.map(|wrong| format!("{wrong:?}")).collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n\n"));
}

fn assumed_about(reading: &Stresses) -> Vec<&str> {
    reading.assumed.iter().map(|assumption| assumption.about).collect()
}

fn assumes(reading: &Stresses, words: &str) -> bool {
    reading.assumed.iter().any(|assumption| assumption.sentence.contains(words))
}
