//! The `Simulation` class.

use super::convert::{case_from_js, from_js, to_js};
use crate::api::{self, Run};
use crate::model::Shape;
use js_sys::{Date, Float32Array, Object, Reflect, Uint16Array, Uint32Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const FIELD_TYPES: &str = r#"
/** How the fields lie in the cube. Elements are numbered x fastest, then y, then z. */
export interface Layout {
    /** A sheet is one layer of elements, whose upper corners repeat the lower ones. */
    shape?: Shape;
    /** Elements along an edge. */
    elements: number;
    /** Whether the faces x = 0, y = 0 and z = 0 are symmetry planes. */
    mirrored: boolean;
    /** Eight sites an element. Corner k lies at the offset (k & 1, k >> 1 & 1, k >> 2). */
    corners: Uint32Array;
    /** The grain of each element. */
    grains: Uint16Array;
}

/** The fields at one moment. */
export interface FieldFrame {
    /** The latest row of the history. */
    row: number;
    /** The three variants' fractions at each site: a node, within one grain. */
    fractions: Float32Array;
    /** The mean Cauchy stress of each element, as XX YY ZZ XY YZ XZ. */
    stress: Float32Array;
    /** Only in a sheet: u1 and u2 at its (elements + 1)² grid points, as shares of its edge. */
    displacement?: Float32Array;
}
"#;

fn object(fields: &[(&str, JsValue)]) -> Result<Object, JsValue> {
    let object = Object::new();
    for (name, value) in fields {
        Reflect::set(&object, &(*name).into(), value)?;
    }
    Ok(object)
}

/// Whether two cases differ only in what has no effect on a simulation.
#[wasm_bindgen(js_name = isSameRun)]
pub fn is_same_run(
    #[wasm_bindgen(unchecked_param_type = "CaseSpec | string")] first: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "CaseSpec | string")] second: &JsValue,
) -> Result<bool, JsValue> {
    Ok(api::is_same_run(&case_from_js(first)?, &case_from_js(second)?))
}

/// A finite-element run of a case. `free()` releases its memory at once.
#[wasm_bindgen]
pub struct Simulation(Run);

#[wasm_bindgen]
impl Simulation {
    /// Checks the case and finds the first equilibrium.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(js_name = aCase, unchecked_param_type = "CaseSpec | string")] case: &JsValue,
    ) -> Result<Simulation, JsValue> {
        Ok(Self(Run::new(&case_from_js(case)?)?))
    }

    /// Works for about this long, and at least one step. Returns whether the run has ended.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        let (run, deadline) = (&mut self.0.simulation, Date::now() + milliseconds);
        while !run.step() && !run.is_at_rest() && Date::now() < deadline {}
        run.has_ended()
    }

    /// Keeps the load where it is while the transformation goes on, or lets it move again.
    pub fn hold(&mut self, held: bool) {
        self.0.simulation.hold(held);
    }

    /// Takes the run over by hand: the load moves to `load` at the case's rate, and stays there.
    /// The run then ends only at a limit. One that has ended well goes on.
    #[wasm_bindgen(js_name = driveTo)]
    pub fn drive_to(&mut self, load: f64) -> Result<(), JsValue> {
        Ok(self.0.drive_to(load)?)
    }

    /// Plants a nucleus at the present load, which adds a row. It takes the run over too.
    pub fn plant(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "NucleusSpec")] nucleus: &JsValue,
    ) -> Result<(), JsValue> {
        Ok(self.0.plant(&from_js(nucleus)?)?)
    }

    /// The case whose `simulation.protocol` repeats the run so far.
    #[wasm_bindgen(js_name = recordedCase, unchecked_return_type = "CaseSpec")]
    pub fn recorded_case(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.recorded_case())
    }

    /// Whether the load is held and nothing changes any more. `advance` then returns at once.
    #[wasm_bindgen(js_name = atRest)]
    pub fn at_rest(&self) -> bool {
        self.0.simulation.is_at_rest()
    }

    /// An estimate from 0 to 1 that never falls.
    pub fn progress(&self) -> f64 {
        self.0.simulation.progress()
    }

    /// As in the result, which takes far longer to make.
    #[wasm_bindgen(unchecked_return_type = "Status")]
    pub fn status(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.simulation.status())
    }

    /// Where and why the run ended at a limit, or failed.
    pub fn note(&self) -> Option<String> {
        self.0.simulation.note().map(String::from)
    }

    /// What makes the numbers so far mean less than they seem to.
    #[wasm_bindgen(unchecked_return_type = "RunWarning[]")]
    pub fn warnings(&self) -> Result<JsValue, JsValue> {
        to_js(self.0.simulation.warnings())
    }

    /// The state at which the mean fraction of ω has risen by 0.01, once it has.
    #[wasm_bindgen(unchecked_return_type = "State | null")]
    pub fn onset(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.simulation.onset())
    }

    /// The grains of a polycrystal.
    #[wasm_bindgen(unchecked_return_type = "GrainReport[] | null")]
    pub fn grains(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.grains())
    }

    /// The rows of the history from this one on.
    #[wasm_bindgen(js_name = historyFrom, unchecked_return_type = "HistoryRow[]")]
    pub fn history_from(&self, row: usize) -> Result<JsValue, JsValue> {
        to_js(self.0.simulation.history().get(row..).unwrap_or_default())
    }

    /// All that is known so far: what `omegalab simulate` prints.
    #[wasm_bindgen(unchecked_return_type = "SimulationResult")]
    pub fn result(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.result())
    }

    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn layout(&self) -> Result<Object, JsValue> {
        let layout = self.0.simulation.layout();
        object(&[
            ("shape", to_js(&layout.shape())?),
            ("elements", layout.elements.into()),
            ("mirrored", layout.mirrored.into()),
            ("corners", Uint32Array::from(layout.corners.as_flattened()).into()),
            ("grains", Uint16Array::from(&layout.grains[..]).into()),
        ])
    }

    /// The fields as they are now.
    #[wasm_bindgen(unchecked_return_type = "FieldFrame")]
    pub fn frame(&self) -> Result<Object, JsValue> {
        let run = &self.0.simulation;
        let frame = run.frame();
        let mut fields = vec![
            ("row", frame.row.into()),
            ("fractions", Float32Array::from(frame.fractions.as_flattened()).into()),
            ("stress", Float32Array::from(frame.stress.as_flattened()).into()),
        ];
        if run.layout().shape() == Shape::Sheet {
            let in_plane: Vec<_> =
                run.displacements().iter().flat_map(|&[x, y, _]| [x, y]).collect();
            fields.push(("displacement", Float32Array::from(&in_plane[..]).into()));
        }
        object(&fields)
    }
}
