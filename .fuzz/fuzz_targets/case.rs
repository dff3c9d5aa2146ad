//! Any text gives a case that can be saved and opened again unchanged, or an error.
#![no_main]

use omegalab::case::Case;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(case) = Case::from_json(text) {
        let saved = serde_json::to_string(case.spec()).unwrap();
        let opened = Case::from_json(&saved).unwrap();
        assert_eq!(serde_json::to_string(opened.spec()).unwrap(), saved);
    }
});
