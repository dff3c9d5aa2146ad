//! A function for each row of the table of calls.

use super::bulk::Bulk;
use super::convert::{case_from_js, from_js, to_js};
use crate::api::{self, Report, in_options};
use crate::case::Case;
use js_sys::Object;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const REPORT: &str = "
/** An answer, with the version of its format and the case with its defaults filled in. */
export type Report<T> = T & { format: number; case: CaseSpec };
";

fn report(case: &Case, bulk: &Bulk, answer: &impl Serialize) -> Result<JsValue, JsValue> {
    // Merging in JavaScript is faster than serde's `flatten`, which converts every key on each call.
    let report = to_js(&Report::new(case, ()))?;
    bulk.put_into(&report)?;
    Ok(Object::assign(report.unchecked_ref::<Object>(), to_js(answer)?.unchecked_ref()).into())
}

macro_rules! make_functions {
    ($(#[doc = $about:literal]
       $function:ident $name:literal $js_name:ident($($options:ident)?) -> $answer:ident
       $(, with $sample:ident)?;)*) => {$(
        // wasm-bindgen takes a type only as a literal, so the declaration is put together here.
        #[wasm_bindgen(typescript_custom_section)]
        const _: &str = concat!(
            "/**", $about, ". */\nexport function ", stringify!($js_name),
            "(aCase: CaseSpec | string", $(", options?: ", stringify!($options),)?
            "): Report<", stringify!($answer), ">;"
        );
        make_functions!(@function $function $js_name [$($sample)?] $(options: $options)?);
    )*};
    (@function $function:ident $js_name:ident [$($sample:ident)?] $($given:ident: $options:ident)?) => {
        #[wasm_bindgen(js_name = $js_name, skip_typescript)]
        pub fn $function(
            #[wasm_bindgen(js_name = aCase)] case: &JsValue,
            $($given: &JsValue,)?
        ) -> Result<JsValue, JsValue> {
            let uses_sample = !stringify!($($sample)?).is_empty();
            let bulk = if uses_sample { Bulk::default() } else { Bulk::of(case) };
            let case = case_from_js(&bulk.left_out_of(case))?;
            $(let $given: api::$options = from_js($given).map_err(in_options)?;)?
            report(&case, &bulk, &api::$function(&case, $(&$given)?)?)
        }
    };
}

api::with_calls!(make_functions);
