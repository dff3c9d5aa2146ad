//! Any bytes give sound stresses or a short cause.
#![no_main]

use omegalab::io::read::{Options, Unit, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = Options::default();
    // Some programs are read only once they are given a unit.
    options.unit = bytes.len().is_multiple_of(2).then_some(Unit::Megapascal);
    match read(bytes, &options) {
        Ok(found) => {
            assert!(!found.stresses.is_empty());
            assert!(found.labels.is_empty() || found.labels.len() == found.stresses.len());
            for stress in found.stresses {
                assert!((0..9).all(|k| stress[k / 3][k % 3] == stress[k % 3][k / 3]));
                assert!(stress.as_flattened().iter().all(|value| value.abs() <= 1000.0));
            }
        }
        Err(error) => assert!((10..1000).contains(&error.cause.len()), "{error}"),
    }
});
