//! The reader of case files, on seeded random values in the fields that it knows.

use super::seeded;
use omegalab::case::Case;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Value, json};

/// A case with every default written out.
fn full_case() -> Value {
    let text = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/fixtures/format-1/case.json"
    ));
    serde_json::to_value(Case::from_json(&text.unwrap()).unwrap().spec()).unwrap()
}

fn pointers(value: &Value, pointer: String, all: &mut Vec<String>) {
    match value {
        Value::Object(fields) => {
            fields.iter().for_each(|(k, v)| pointers(v, format!("{pointer}/{k}"), all))
        }
        Value::Array(items) => {
            (0..).zip(items).for_each(|(i, v)| pointers(v, format!("{pointer}/{i}"), all))
        }
        _ => {}
    }
    all.extend((!pointer.is_empty()).then_some(pointer));
}

fn any_value() -> impl Strategy<Value = Value> {
    let odd = [
        json!(0),
        json!(-1),
        json!(1e308),
        json!(1e-320),
        json!(u64::MAX),
        json!(null),
        json!(""),
        json!("σ"),
        json!([]),
        json!({}),
        json!(true),
    ];
    prop_oneof![
        select(odd.to_vec()),
        (-2.0..2.0).prop_map(|x: f64| json!(x)),
        any::<f64>().prop_map(|x| json!(x))
    ]
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_case_is_refused_by_field_or_saved_and_opened_unchanged(
        edits in prop::collection::vec((any::<Index>(), any_value()), 1..3)
    ) {
        let (mut case, mut all) = (full_case(), Vec::new());
        pointers(&case, String::new(), &mut all);
        for (place, value) in edits {
            if let Some(field) = case.pointer_mut(place.get::<String>(&all)) {
                *field = value;
            }
        }
        match Case::from_json(&case.to_string()) {
            Ok(case) => {
                let saved = serde_json::to_string(case.spec()).unwrap();
                let opened = Case::from_json(&saved).unwrap();
                prop_assert_eq!(serde_json::to_string(opened.spec()).unwrap(), saved);
            }
            Err(error) => prop_assert!(!error.field.is_empty() && !error.to_string().contains("NaN"), "{}", error),
        }
    }
}
