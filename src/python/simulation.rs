//! A run, taken one step at a time so that Python sees Ctrl-C between steps.

use super::array::{Element, array};
use super::to_json;
use crate::api::Run;
use crate::case::Case;
use crate::io::write::{self, DerivedFields, fields};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::process;
use std::sync::{Mutex, PoisonError};

#[pyclass(module = "omegalab._core")]
pub struct Simulation(Run);

#[pymethods]
impl Simulation {
    #[new]
    fn new(py: Python, case: &str) -> PyResult<Self> {
        let case = Case::from_json(case)?;
        Ok(Self(on_thread_pool(py, || Run::new(&case))??))
    }

    fn step(&mut self, py: Python) -> PyResult<bool> {
        on_thread_pool(py, || self.0.simulation.step())
    }

    fn hold(&mut self, held: bool) {
        self.0.simulation.hold(held);
    }

    fn at_rest(&self) -> bool {
        self.0.simulation.is_at_rest()
    }

    fn progress(&self) -> f64 {
        self.0.simulation.progress()
    }

    fn note(&self) -> Option<&str> {
        self.0.simulation.note()
    }

    fn result(&self) -> String {
        to_json(&self.0.result())
    }

    fn state(&self) -> String {
        to_json(&self.0.simulation.history().last())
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
        let (elements, nodes) = (layout.elements, layout.elements + 1);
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
    side: usize,
    value_shape: &[usize],
    values: impl Iterator<Item = T>,
) -> PyResult<Bound<'py, PyAny>> {
    let zyx = array(py, &[&[side; 3], value_shape], values)?;
    zyx.call_method1("swapaxes", (0, 2))?.call_method0("copy")
}

/// Runs `work` on this process's thread pool, while other Python threads go on.
///
/// rayon's global pool will not do. `multiprocessing` forks, a child inherits a pool without its
/// threads, and a large run there would wait for them for ever.
fn on_thread_pool<R: Send>(py: Python, work: impl FnOnce() -> R + Send) -> PyResult<R> {
    static POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);
    let mut latest = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    let pool = match *latest {
        Some((owner, pool)) if owner == process::id() => pool,
        _ => {
            let pool = ThreadPoolBuilder::new().build();
            let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
            latest.insert((process::id(), Box::leak(Box::new(pool)))).1
        }
    };
    drop(latest);
    Ok(py.detach(|| pool.install(work)))
}
