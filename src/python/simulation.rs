//! A run, taken one step at a time so that Python sees Ctrl-C between steps.

use super::array::{Element, array};
use super::{threads, to_json};
use crate::api::Run;
use crate::case::{self, Case};
use crate::io::write::{self, DerivedFields, fields};
use pyo3::prelude::*;
use pyo3::types::PyDict;

#[pyclass(module = "omegalab._core")]
pub struct Simulation(Run);

#[pymethods]
impl Simulation {
    #[new]
    fn new(py: Python, case: &str) -> PyResult<Self> {
        let case = Case::from_json(case)?;
        // The search for the first load can take as long as hundreds of steps.
        Ok(Self(threads::run_interruptibly(py, move || Run::new(&case))??))
    }

    fn step(&mut self, py: Python) -> PyResult<bool> {
        threads::run(py, || self.0.simulation.step())
    }

    fn hold(&mut self, held: bool) {
        self.0.simulation.hold(held);
    }

    fn drive_to(&mut self, load: f64) -> PyResult<()> {
        Ok(self.0.drive_to(load)?)
    }

    fn plant(&mut self, py: Python, nucleus: &str) -> PyResult<()> {
        let nucleus = case::from_json(nucleus)?;
        Ok(threads::run(py, || self.0.plant(&nucleus))??)
    }

    fn recorded_case(&self) -> String {
        to_json(&self.0.recorded_case())
    }

    fn at_rest(&self) -> bool {
        self.0.simulation.is_at_rest()
    }

    fn progress(&self) -> f64 {
        self.0.simulation.progress()
    }

    /// The run's warnings, and why it ended if that was a limit or a failure.
    fn messages(&self) -> Vec<&str> {
        let run = &self.0.simulation;
        run.warnings().iter().map(|warning| warning.message.as_str()).chain(run.note()).collect()
    }

    fn result(&self) -> String {
        to_json(&self.0.result())
    }

    fn state(&self) -> String {
        to_json(&self.0.simulation.history().last())
    }

    fn plates(&self) -> String {
        to_json(&self.0.measure_plates())
    }

    fn history_csv(&self) -> String {
        write::history_csv(&self.0.simulation.setup().path, self.0.simulation.history())
    }

    fn vti(&self) -> String {
        write::present_vti(&self.0.simulation)
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let (layout, frame) = (self.0.simulation.layout(), &self.0.simulation.frame());
        let derived = DerivedFields::new(layout, frame);
        let result = PyDict::new(py);
        let (elements, nodes) = (layout.divisions(), layout.divisions().map(|count| count + 1));
        for (prefix, side, fractions) in [
            ("", elements, fields::element_fractions(layout, frame)),
            ("node_", nodes, fields::node_fractions(layout, frame)),
        ] {
            let c = fractions.iter().map(fields::total).map(f64::from);
            result.set_item(format!("{prefix}c"), grid(py, side, &[], c)?)?;
            let fractions = fractions.into_iter().flatten().map(f64::from);
            result.set_item(format!("{prefix}fractions"), grid(py, side, &[3], fractions)?)?;
        }
        let variants = derived.dominant_variant.into_iter().map(i32::from);
        result.set_item("dominant_variant", grid(py, elements, &[], variants)?)?;
        let grains = layout.grains.iter().map(|&grain| i32::from(grain) + 1);
        result.set_item("grain", grid(py, elements, &[], grains)?)?;
        // The tensors are symmetric, so it does not matter that nalgebra stores them by columns.
        let stress = fields::element_stresses(frame).flat_map(|stress| stress.data.0).flatten();
        result.set_item("stress", grid(py, elements, &[3, 3], stress)?)?;
        for (name, values) in [("pressure", derived.pressure), ("von_mises", derived.von_mises)] {
            result.set_item(name, grid(py, elements, &[], values.into_iter().map(f64::from))?)?;
        }
        Ok(result)
    }
}

/// An array indexed `[x, y, z, …]`, from values that the solver lists with x running fastest.
fn grid<'py, T: Element>(
    py: Python<'py>,
    [nx, ny, nz]: [usize; 3],
    value_shape: &[usize],
    values: impl Iterator<Item = T>,
) -> PyResult<Bound<'py, PyAny>> {
    let zyx = array(py, &[&[nz, ny, nx], value_shape], values)?;
    zyx.call_method1("swapaxes", (0, 2))?.call_method0("copy")
}
