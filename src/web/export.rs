//! Derived fields and files, from the plain objects that a `Simulation` gives. They need no
//! simulation, so they still serve when its worker has gone.

use super::convert::{case_from_js, to_js};
use crate::api;
use crate::case::InputError;
use crate::fem::{FieldFrame, GrainState, MeshLayout, Row};
use crate::io::write::{self, CsvWriter, DerivedFields, Moment};
use crate::model::{Components, State};
use js_sys::{Array, Float32Array, Number, Object, Reflect, Uint8Array, Uint16Array, Uint32Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface FrameFields {
    /** The fraction of ω at each site. */
    c: Float32Array;
    /** For each element, 1 to 3; or 0 where no variant leads, as in α or an even mixture. */
    dominant_variant: Uint8Array;
    /** Of each element's mean stress, in GPa. */
    pressure: Float32Array;
    /** Of each element's mean stress, in GPa. */
    von_mises: Float32Array;
}"#;

/// The fields that follow from a frame.
#[wasm_bindgen(js_name = frameFields, unchecked_return_type = "FrameFields")]
pub fn frame_fields(
    #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    #[wasm_bindgen(unchecked_param_type = "FieldFrame")] frame: JsValue,
) -> Result<Object, JsValue> {
    let (layout, frame) = read_fields(layout, frame)?;
    let derived = DerivedFields::new(&layout, &frame);
    let fields = Object::new();
    let variants = Uint8Array::from(&derived.dominant_variant[..]);
    Reflect::set(&fields, &"dominant_variant".into(), &variants)?;
    for (name, values) in
        [("c", &derived.c), ("pressure", &derived.pressure), ("von_mises", &derived.von_mises)]
    {
        Reflect::set(&fields, &name.into(), &Float32Array::from(&values[..]))?;
    }
    Ok(fields)
}

/// The dominant normals of the plates in a frame of a simulation of this case.
#[wasm_bindgen(js_name = measurePlates, unchecked_return_type = "MeasuredPlates")]
pub fn measure_plates(
    #[wasm_bindgen(js_name = aCase, unchecked_param_type = "CaseSpec | string")] case: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    #[wasm_bindgen(unchecked_param_type = "FieldFrame")] frame: JsValue,
) -> Result<JsValue, JsValue> {
    let (layout, frame) = read_fields(layout, frame)?;
    to_js(&api::measure_plates(&case_from_js(case)?, &layout, &frame)?)
}

/// One value an element, averaged to the sites, and so never across a grain boundary.
#[wasm_bindgen(js_name = siteMeans)]
pub fn site_means(
    #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    values: &[f32],
) -> Result<Vec<f32>, JsValue> {
    let layout = read_layout(layout)?;
    if values.len() != layout.corners.len() {
        return Err(InputError::new("values", "expected one for each element").into());
    }
    Ok(write::fields::site_means(&layout, values))
}

/// One value a site, averaged to the (n + 1)³ nodes, x fastest: over all grains, or over one.
#[wasm_bindgen(js_name = nodeMeans)]
pub fn node_means(
    #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    values: &[f32],
    grain: Option<u16>,
) -> Result<Vec<f32>, JsValue> {
    let layout = read_layout(layout)?;
    if !has_sites_within(&layout, values.len()) {
        return Err(InputError::new("values", "expected one for each site").into());
    }
    Ok(write::fields::node_means::<1>(&layout, values.as_chunks().0, grain).into_flattened())
}

/// The sign of a frame's stress component, 0 to 5, in the eight mirror images of the cube. Bits 0,
/// 1 and 2 of an image's index say that it is reflected across axes 1, 2 and 3.
#[wasm_bindgen(js_name = mirrorSigns)]
pub fn mirror_signs(component: usize) -> Result<Vec<i8>, JsValue> {
    let refusal = || InputError::new("component", format!("{component} is not from 0 to 5"));
    Ok(write::fields::mirror_signs(component).ok_or_else(refusal)?.into())
}

/// The text of a .vti file. `row` is the frame's row of the history.
#[wasm_bindgen(js_name = frameVti)]
pub fn frame_vti(
    #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    #[wasm_bindgen(unchecked_param_type = "FieldFrame")] frame: JsValue,
    #[wasm_bindgen(unchecked_param_type = "{ time: number; load: number }")] row: JsValue,
) -> Result<String, JsValue> {
    let (layout, frame) = read_fields(layout, frame)?;
    let row = Argument { value: row, name: "row" };
    let moment = Moment { time: row.get("time").number()?, load: row.get("load").number()? };
    Ok(write::frame_vti(&layout, &frame, moment))
}

/// The text of a .pvd file that lists .vti files, each with its time in seconds.
#[wasm_bindgen(js_name = seriesPvd)]
pub fn series_pvd(
    #[wasm_bindgen(unchecked_param_type = "{ time: number; path: string }[]")] files: JsValue,
) -> Result<String, JsValue> {
    let mut listed = Vec::new();
    for file in (Argument { value: files, name: "files" }).items()? {
        let path = file.get("path");
        let text = path.value.as_string().ok_or_else(|| path.expected("text"))?;
        listed.push((file.get("time").number()?, text));
    }
    Ok(write::series_pvd(&listed))
}

/// The history of a simulation of this case, as CSV with units in its header.
#[wasm_bindgen(js_name = historyCsv)]
pub fn history_csv(
    #[wasm_bindgen(js_name = aCase, unchecked_param_type = "CaseSpec | string")] case: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly HistoryRow[]")] history: JsValue,
) -> Result<String, JsValue> {
    let mut rows = Vec::new();
    for row in (Argument { value: history, name: "history" }).items()? {
        rows.push(read_row(&row)?);
    }
    Ok(write::history_csv(&case_from_js(case)?.loading().path, &rows))
}

/// Rows as text for a spreadsheet, with CRLF line ends. Text is quoted where it must be, and kept
/// from running as a formula. Anything else that is not a finite number leaves its cell empty.
#[wasm_bindgen(js_name = tableText)]
pub fn table_text(
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly (string | number | null)[])[]")]
    rows: JsValue,
    #[wasm_bindgen(unchecked_param_type = "',' | '\\t'")] separator: char,
) -> Result<String, JsValue> {
    let mut csv = CsvWriter::new(separator, "\r\n");
    for row in (Argument { value: rows, name: "rows" }).items()? {
        for Argument { value, .. } in row.items()? {
            match value.dyn_ref::<Number>() {
                Some(number) if Number::is_finite(number) => {
                    csv.value(String::from(number.to_string_with_radix(10)?));
                }
                _ => csv.text(&value.as_string().unwrap_or_default()),
            }
        }
        csv.end_row();
    }
    Ok(csv.finish())
}

fn read_layout(layout: JsValue) -> Result<MeshLayout, InputError> {
    let given = Argument { value: layout, name: "layout" };
    let layout = MeshLayout {
        elements: given.get("elements").number()? as usize,
        mirrored: given.get("mirrored").value.is_truthy(),
        corners: grouped(given.get("corners").typed::<Uint32Array>("a Uint32Array")?.to_vec()),
        grains: given.get("grains").typed::<Uint16Array>("a Uint16Array")?.to_vec(),
    };
    let count = layout.corners.len();
    let is_count = |dimensions| layout.elements.checked_pow(dimensions) == Some(count);
    let fits = count > 0 && layout.grains.len() == count && (is_count(2) || is_count(3));
    match fits && has_sites_within(&layout, 8 * layout.corners.len()) {
        true => Ok(layout),
        false => Err(InputError::new("layout", "its arrays do not fit its number of elements")),
    }
}

fn has_sites_within(layout: &MeshLayout, count: usize) -> bool {
    layout.corners.as_flattened().iter().all(|&site| (site as usize) < count)
}

fn read_fields(layout: JsValue, frame: JsValue) -> Result<(MeshLayout, FieldFrame), InputError> {
    let layout = read_layout(layout)?;
    let given = Argument { value: frame, name: "frame" };
    let floats = |key| given.get(key).typed::<Float32Array>("a Float32Array").map(|a| a.to_vec());
    let frame = FieldFrame {
        row: given.get("row").number()? as usize,
        fractions: grouped(floats("fractions")?),
        stress: grouped(floats("stress")?),
    };
    if frame.stress.len() != layout.corners.len()
        || !has_sites_within(&layout, frame.fractions.len())
    {
        return Err(InputError::new("frame", "its arrays do not fit the layout given"));
    }
    Ok((layout, frame))
}

fn grouped<T: Copy, const N: usize>(values: Vec<T>) -> Vec<[T; N]> {
    values.as_chunks().0.to_vec()
}

fn read_row(row: &Argument) -> Result<Row, InputError> {
    let mut grains = None;
    if !row.get("grains").value.is_undefined() {
        for grain in row.get("grains").items()? {
            grains.get_or_insert_with(Vec::new).push(GrainState {
                c: grain.get("c").number()?,
                fractions: grain.get("fractions").triple()?,
                stress: grain.get("stress").tensor()?,
                pressure: grain.get("pressure").number()?,
            });
        }
    }
    Ok(Row {
        state: State {
            load: row.get("load").number()?,
            c: row.get("c").number()?,
            fractions: row.get("fractions").triple()?,
            stress: row.get("stress").tensor()?,
            strain: row.get("strain").tensor()?,
            pressure: row.get("pressure").number()?,
            volume_strain: row.get("volume_strain").number()?,
        },
        spread: row.get("spread").number()?,
        transformation_strain: row.get("transformation_strain").tensor()?,
        time: row.get("time").number()?,
        dissipation: row.get("dissipation").number()?,
        grains,
    })
}

/// An argument, or a field of one, with its name for errors. These are too large to read as JSON.
struct Argument {
    value: JsValue,
    name: &'static str,
}

impl Argument {
    fn get(&self, name: &'static str) -> Self {
        Self { value: Reflect::get(&self.value, &name.into()).unwrap_or_default(), name }
    }

    fn at(&self, index: u32) -> Self {
        Self { value: Reflect::get_u32(&self.value, index).unwrap_or_default(), name: self.name }
    }

    fn expected(&self, what: &str) -> InputError {
        InputError::new(self.name, format!("expected {what}, as a Simulation gives it"))
    }

    fn typed<T: JsCast>(&self, what: &str) -> Result<&T, InputError> {
        self.value.dyn_ref().ok_or_else(|| self.expected(what))
    }

    fn items(&self) -> Result<Vec<Self>, InputError> {
        Ok((0..self.typed::<Array>("a list")?.length()).map(|index| self.at(index)).collect())
    }

    fn number(&self) -> Result<f64, InputError> {
        let finite = self.value.as_f64().filter(|number| number.is_finite());
        finite.ok_or_else(|| self.expected("a finite number"))
    }

    fn triple(&self) -> Result<[f64; 3], InputError> {
        Ok([self.at(0).number()?, self.at(1).number()?, self.at(2).number()?])
    }

    fn tensor(&self) -> Result<Components, InputError> {
        Ok([self.at(0).triple()?, self.at(1).triple()?, self.at(2).triple()?])
    }
}
