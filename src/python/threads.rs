//! Runs the solver on threads of its own, while other Python threads go on.
//!
//! rayon's global pool will not do. `multiprocessing` forks, a child inherits a pool without its
//! threads, and a large run there would wait for them for ever.

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::Duration;
use std::{panic, process, thread};

/// How often Ctrl-C is looked for.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

fn new_pool() -> PyResult<ThreadPool> {
    ThreadPoolBuilder::new().build().map_err(|error| PyRuntimeError::new_err(error.to_string()))
}

/// Runs short `work` on a pool that this process made, and keeps for the next.
pub fn run<R: Send>(py: Python, work: impl FnOnce() -> R + Send) -> PyResult<R> {
    static POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);
    let pool = {
        let mut latest = POOL.lock().unwrap_or_else(PoisonError::into_inner);
        match *latest {
            Some((owner, pool)) if owner == process::id() => pool,
            _ => latest.insert((process::id(), Box::leak(Box::new(new_pool()?)))).1,
        }
    };
    Ok(py.detach(|| pool.install(work)))
}

/// Waits for long `work` until it ends or Ctrl-C is pressed. The work cannot be stopped, so it has
/// a pool to itself, where it can finish without holding up later calls.
pub fn run_interruptibly<R: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> R + Send + 'static,
) -> PyResult<R> {
    let pool = new_pool()?;
    // Nothing is sent: the channel closes when the worker returns or panics.
    let (sender, receiver) = mpsc::channel::<()>();
    let worker = thread::Builder::new().spawn(move || {
        let _sender = sender;
        pool.install(work)
    })?;
    py.detach(move || {
        while receiver.recv_timeout(SIGNAL_INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout) {
            Python::attach(|py| py.check_signals())?;
        }
        Ok(worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
    })
}
