//! Reading stresses from text, and the criteria for each.

use super::convert::{bytes_from_js, case_from_js, from_js, to_js};
use crate::api::{ReadReport, ReadSummary, SeriesCriteria};
use crate::case::InputError;
use crate::io::read::{self, Stresses};
use js_sys::{Float64Array, Reflect};
use wasm_bindgen::prelude::*;

/// The text of a file: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_text(bytes: &[u8]) -> Result<String, JsValue> {
    Ok(read::decode_text(bytes).map_err(InputError::from)?)
}

/// The stresses in a text or in a file's bytes, as `omegalab read` prints them.
#[wasm_bindgen(unchecked_return_type = "ReadReport")]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&ReadReport::from(StressSeries::new(input, options)?.0))
}

/// The stresses in a text, kept in WebAssembly to be judged by any case. Rows count from 1.
#[wasm_bindgen]
pub struct StressSeries(Stresses);

#[wasm_bindgen]
impl StressSeries {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: &JsValue,
    ) -> Result<Self, JsValue> {
        let bytes = bytes_from_js(input, read::MAX_BYTES)?;
        Ok(Self(read::read(&bytes, &from_js(options)?).map_err(InputError::from)?))
    }

    /// How the text was read.
    #[wasm_bindgen(unchecked_return_type = "ReadSummary")]
    pub fn summary(&self) -> Result<JsValue, JsValue> {
        to_js(&ReadSummary::from(&self.0))
    }

    #[wasm_bindgen(unchecked_return_type = "Components")]
    pub fn stress(&self, row: usize) -> Result<JsValue, JsValue> {
        let stresses = &self.0.stresses;
        let cause = || format!("{row} is not a row from 1 to {}", stresses.len());
        to_js(stresses.get(row.wrapping_sub(1)).ok_or_else(|| InputError::new("row", cause()))?)
    }

    /// The text's own name for a row, such as its step.
    pub fn label(&self, row: usize) -> Option<String> {
        self.0.labels.get(row.wrapping_sub(1)).cloned()
    }

    /// Each row's pressure less its start pressure, and the rows that stand out.
    #[wasm_bindgen(unchecked_return_type = "SeriesOverview & { margins: Float64Array }")]
    pub fn margins(
        &self,
        #[wasm_bindgen(js_name = aCase, unchecked_optional_param_type = "CaseSpec")] case: &JsValue,
    ) -> Result<JsValue, JsValue> {
        let (overview, margins) =
            SeriesCriteria::new(&case_from_js(case)?)?.margins(&self.0.stresses);
        let result = to_js(&overview)?;
        Reflect::set(&result, &"margins".into(), &Float64Array::from(&margins[..]))?;
        Ok(result)
    }

    /// What `omegalab read --criteria` prints.
    #[wasm_bindgen(unchecked_return_type = "SeriesReport")]
    pub fn criteria(
        &self,
        #[wasm_bindgen(js_name = aCase, unchecked_optional_param_type = "CaseSpec")] case: &JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&SeriesCriteria::new(&case_from_js(case)?)?.judge(self.0.clone()))
    }

    /// What `omegalab read --csv` prints.
    pub fn csv(
        &self,
        #[wasm_bindgen(js_name = aCase, unchecked_optional_param_type = "CaseSpec")] case: &JsValue,
    ) -> Result<String, JsValue> {
        Ok(SeriesCriteria::new(&case_from_js(case)?)?.to_csv(&self.0))
    }
}
