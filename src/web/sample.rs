//! The files of a real sample, and fits to them.

use super::convert::{bytes_from_js, case_from_js, from_js, to_js};
use crate::api::{self, in_options};
use crate::io::read::{MAX_BYTES, MAX_TEXTURE_BYTES, MeasurementOptions};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

/// The orientations in an .ang, .ctf or VPSC file or a table, as `omegalab texture` prints them.
#[wasm_bindgen(unchecked_return_type = "TextureReport")]
pub fn texture(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TextureOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&api::texture(&bytes_from_js(input, MAX_TEXTURE_BYTES)?, &from_js(options)?)?)
}

/// The run in a table of pressures and ω fractions.
#[wasm_bindgen(js_name = readMeasurement, unchecked_return_type = "MeasurementReport")]
pub fn read_measurement(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "MeasurementOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&api::read_measurement(&bytes_from_js(input, MAX_BYTES)?, &from_js(options)?)?)
}

/// Fits the sample's curve to a run, or to a table's text or bytes.
#[wasm_bindgen(unchecked_return_type = "Fit")]
pub fn fit(
    #[wasm_bindgen(unchecked_param_type = "MeasurementSpec | string | Uint8Array")] data: &JsValue,
    #[wasm_bindgen(js_name = aCase, unchecked_optional_param_type = "CaseSpec | string")]
    case: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "FitOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let (run, assumed) = if data.is_string() || data.is_instance_of::<Uint8Array>() {
        let table = api::read_measurement(
            &bytes_from_js(data, MAX_BYTES)?,
            &MeasurementOptions::default(),
        )?;
        (table.run, table.assumed)
    } else {
        (from_js(data)?, Vec::new())
    };
    let fit = api::fit(&case_from_js(case)?, &run, &from_js(options).map_err(in_options)?)?;
    to_js(&api::Fit { assumed, ..fit })
}
