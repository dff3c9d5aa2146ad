//! Values on their way to and from JavaScript.

use crate::case::{self, Case, InputError};
use js_sys::{JSON, Reflect, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// An `Error` whose `field` says where the fault is, and whose `reason` is the rest of its message.
impl From<InputError> for JsValue {
    fn from(error: InputError) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        for (name, text) in [("field", &error.field), ("reason", &error.cause)] {
            // Setting a property of a fresh Error cannot fail.
            let _ = Reflect::set(&thrown, &name.into(), &text.into());
        }
        thrown.into()
    }
}

/// The JSON text of a value; a string is taken to be that text already, and `undefined` as `{}`.
///
/// Input goes by way of text because serde-wasm-bindgen passes unknown fields and NaN.
fn json_text(value: &JsValue) -> Result<String, InputError> {
    if value.is_undefined() {
        return Ok("{}".into());
    }
    if let Some(text) = value.as_string() {
        return Ok(text);
    }
    // JSON.stringify writes NaN and infinity as null, which a custom load path would accept. A
    // replacer function keeps them, but is slow, so it is used only if the text holds a null.
    let plain = JSON::stringify(value).ok().and_then(|text| text.as_string());
    if let Some(text) = plain.filter(|text| !text.contains("null")) {
        return Ok(text);
    }
    let keep_non_finite =
        Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(|_, value: JsValue| {
            match value.as_f64() {
                Some(number) if !number.is_finite() => number.to_string().into(),
                _ => value,
            }
        });
    JSON::stringify_with_replacer(value, keep_non_finite.as_ref())
        .ok()
        .and_then(|text| text.as_string())
        .ok_or_else(|| InputError::new("", "the input cannot be written as JSON"))
}

/// Reads an object, or its JSON text, with the checks and messages of the case format.
pub fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T, InputError> {
    case::from_json(&json_text(value)?)
}

pub fn case_from_js(value: &JsValue) -> Result<Case, InputError> {
    Case::new(from_js(value)?)
}

/// The bytes of a string or a `Uint8Array`. One byte past the limit is enough to be refused.
pub fn bytes_from_js(input: &JsValue, limit: usize) -> Result<Vec<u8>, InputError> {
    match (input.as_string(), input.dyn_ref::<Uint8Array>()) {
        (Some(text), _) => Ok(text.into_bytes()),
        (_, Some(bytes)) => Ok(bytes.subarray(0, limit as u32 + 1).to_vec()),
        _ => Err(InputError::new("input", "give a string or a Uint8Array")),
    }
}

/// The plain object that `JSON.parse` would give for what the CLI prints.
pub fn to_js<T: Serialize + ?Sized>(value: &T) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// Checks a case, given as an object or as JSON text, and returns it with its defaults filled in.
#[wasm_bindgen(js_name = checkCase, unchecked_return_type = "CaseSpec")]
pub fn check_case(
    #[wasm_bindgen(js_name = aCase, unchecked_param_type = "CaseSpec | string")] case: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(case_from_js(case)?.spec())
}
