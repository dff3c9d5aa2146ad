//! The long lists of a case: its measured texture, its measured runs, and many listed grains.
//!
//! Copying them into WebAssembly and back would take a hundred times as long as `criteria` does.
//! So a call that does not use them leaves them out, unchecked, and its report shares them.

use crate::fem::Grain;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

/// Each list that is left out, with the names that lead to it.
#[derive(Default)]
pub struct Bulk(Vec<(&'static [&'static str], JsValue)>);

fn field(parent: &JsValue, path: &[&str]) -> Option<JsValue> {
    path.iter().try_fold(parent.clone(), |parent, &name| {
        let value = parent.is_object().then(|| Reflect::get(&parent, &name.into()).ok())??;
        value.is_object().then_some(value)
    })
}

/// A copy that is `undefined` at `path`, and shares the rest. JSON has no place for such a field.
fn without(parent: &JsValue, path: &[&str]) -> JsValue {
    let Some((&name, rest)) = path.split_first() else { return JsValue::UNDEFINED };
    let copy = Object::assign(&Object::new(), parent.unchecked_ref());
    let value = without(&field(parent, &[name]).unwrap_or_default(), rest);
    // Setting a property of a fresh object cannot fail.
    let _ = Reflect::set(&copy, &name.into(), &value);
    copy.into()
}

impl Bulk {
    pub fn of(case: &JsValue) -> Self {
        let is_long = |list: &JsValue| {
            list.dyn_ref::<Array>()
                .is_some_and(|it| it.length() as usize > Grain::MOST_IN_EVERY_ROW)
        };
        let find = |path: &'static [&'static str]| Some((path, field(case, path)?));
        let found = [
            find(&["measurements"]),
            find(&["sample", "texture"]).filter(|(_, it)| field(it, &["orientations"]).is_some()),
            find(&["simulation", "grain_orientations"]).filter(|(_, list)| is_long(list)),
        ];
        Self(found.into_iter().flatten().collect())
    }

    pub fn left_out_of(&self, case: &JsValue) -> JsValue {
        self.0.iter().fold(case.clone(), |case, (path, _)| without(&case, path))
    }

    pub fn put_into(&self, report: &JsValue) -> Result<(), JsValue> {
        for (path, list) in &self.0 {
            let (parents, name) = (&path[..path.len() - 1], path[path.len() - 1]);
            let parent = field(report, &["case"]).and_then(|case| field(&case, parents));
            Reflect::set(&parent.unwrap_or_default(), &name.into(), list)?;
        }
        Ok(())
    }
}
