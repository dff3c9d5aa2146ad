//! The long lists of a case: its measured texture and its measured runs.
//!
//! Copying them into WebAssembly and back would take a hundred times as long as `criteria` does.
//! So a call that does not use them leaves them out, unchecked, and its report shares them.

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

#[derive(Default)]
pub struct Bulk {
    texture: Option<JsValue>,
    measurements: Option<JsValue>,
}

fn field(parent: &JsValue, name: &str) -> Option<JsValue> {
    let value = parent.is_object().then(|| Reflect::get(parent, &name.into()).ok())??;
    value.is_object().then_some(value)
}

/// A shallow copy with one field replaced. JSON has no place for one that is `undefined`.
fn with_field(parent: &JsValue, name: &str, value: &JsValue) -> JsValue {
    let copy = Object::assign(&Object::new(), parent.unchecked_ref());
    // Setting a property of a fresh object cannot fail.
    let _ = Reflect::set(&copy, &name.into(), value);
    copy.into()
}

impl Bulk {
    pub fn of(case: &JsValue) -> Self {
        let texture = field(case, "sample").and_then(|sample| field(&sample, "texture"));
        let texture = texture.filter(|texture| field(texture, "orientations").is_some());
        Self { texture, measurements: field(case, "measurements") }
    }

    pub fn left_out_of(&self, case: &JsValue) -> JsValue {
        let mut case = case.clone();
        if self.measurements.is_some() {
            case = with_field(&case, "measurements", &JsValue::UNDEFINED);
        }
        if let Some(sample) = self.texture.as_ref().and_then(|_| field(&case, "sample")) {
            case =
                with_field(&case, "sample", &with_field(&sample, "texture", &JsValue::UNDEFINED));
        }
        case
    }

    pub fn put_into(&self, report: &JsValue) -> Result<(), JsValue> {
        if let Some(measurements) = &self.measurements {
            Reflect::set(
                &field(report, "case").unwrap_or_default(),
                &"measurements".into(),
                measurements,
            )?;
        }
        if let Some(texture) = &self.texture {
            let sample = field(report, "case").and_then(|case| field(&case, "sample"));
            Reflect::set(&sample.unwrap_or_default(), &"texture".into(), texture)?;
        }
        Ok(())
    }
}
