//! The JavaScript package: parse, call [`crate::api`], present.

mod bulk;
mod calls;
mod convert;
mod export;
mod plot;
mod read;
mod sample;
mod simulation;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
