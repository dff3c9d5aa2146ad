//! The reader of stresses: what it must read, what it must refuse, and what it must own up to.

mod command;
mod conventions;
mod programs;
mod properties;
mod refusals;
mod spellings;

use omegalab::io::read::{ReadOptions, Reading, Unit, read_stresses};
use omegalab::model::Components;

/// The stress that the samples hold, as their last.
const STRESS: Components = [[-4.2, 0.15, -0.05], [0.15, -3.6, 0.3], [-0.05, 0.3, -5.1]];
const NORMALS: Components = [[-4.2, 0.0, 0.0], [0.0, -3.6, 0.0], [0.0, 0.0, -5.1]];

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/stresses/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn in_unit(unit: Unit) -> ReadOptions {
    ReadOptions { unit: Some(unit), ..ReadOptions::default() }
}

#[track_caller]
fn read_with(text: impl AsRef<[u8]>, options: ReadOptions) -> Reading {
    match read_stresses(text.as_ref(), &options) {
        Ok(reading) => reading,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(text.as_ref())),
    }
}

#[track_caller]
fn read(text: impl AsRef<[u8]>) -> Reading {
    read_with(text, ReadOptions::default())
}

fn is_close(found: &[Components], expected: &[Components]) -> bool {
    let [found, expected] = [found, expected].map(|all| all.as_flattened().as_flattened());
    found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9)
}

/// Fails with every text that does not give exactly the `expected` stresses.
#[track_caller]
fn assert_all_read(texts: &[&str], options: ReadOptions, expected: &[Components]) {
    let wrong = texts.iter().filter_map(|text| match read_stresses(text.as_bytes(), &options) {
        Ok(reading) if is_close(&reading.stresses, expected) => None,
        Ok(reading) => Some(format!("{text}\n=> {:?}", reading.stresses)),
        Err(error) => Some(format!("{text}\n=> {error}")),
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n\n"));
}

fn assumed_about(reading: &Reading) -> Vec<&str> {
    reading.assumed.iter().map(|assumption| assumption.about).collect()
}

fn assumes(reading: &Reading, words: &str) -> bool {
    reading.assumed.iter().any(|assumption| assumption.sentence.contains(words))
}
