//! Any bytes give a texture that a case accepts and a run that can be fitted, or an error.
#![no_main]

use omegalab::api;
use omegalab::case::Case;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(found) = api::texture(bytes, &Default::default()) {
        assert!((found.kearns.iter().sum::<f64>() - 1.0).abs() < 1e-9);
        let case = json!({ "sample": { "texture": { "orientations": found.orientations } } });
        Case::from_json(&case.to_string()).unwrap();
    }
    if let Ok(found) = api::read_measurement(bytes, &Default::default())
        && let Ok(fit) = api::fit(&Case::from_json("{}").unwrap(), &found.run, &Default::default())
    {
        let estimates = [fit.start, fit.scatter, fit.final_fraction];
        assert!(estimates.iter().flatten().all(|e| e.value.is_finite() && e.error.is_finite()));
    }
});
