//! Times one native run for `scripts/bench`, and prints it as JSON.
//!
//! Arguments: `simd` or `plain`, then a case as JSON text.

use omegalab::api::Run;
use omegalab::case::{Case, InputError};
use omegalab::fem::{FLOPS_PER_ELEMENT, Kernel};
use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

/// The system's allocator, with a record of the most that was ever in use.
struct Counting {
    used: AtomicUsize,
    peak: AtomicUsize,
}

#[global_allocator]
static HEAP: Counting = Counting { used: AtomicUsize::new(0), peak: AtomicUsize::new(0) };

// SAFETY: every request goes to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        self.peak.fetch_max(self.used.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        self.used.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn main() -> Result<(), InputError> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (kernel, case) = match arguments.as_slice() {
        [kernel, case, ..] if kernel == "simd" => (Kernel::SIMD, case),
        [kernel, case, ..] if kernel == "plain" => (Kernel::PLAIN, case),
        _ => {
            eprintln!("Run scripts/bench instead.");
            return Ok(());
        }
    };

    let began = Instant::now();
    let mut run = Run::with_kernel(&Case::from_json(case)?, kernel)?;
    let set_up = serde_json::json!({
        "milliseconds": began.elapsed().as_secs_f64() * 1e3,
        "sweeps": run.simulation.work().sweeps,
    });
    while !run.simulation.step() {}
    let (milliseconds, bytes) = (began.elapsed().as_secs_f64() * 1e3, HEAP.peak.load(Relaxed));

    let timed = serde_json::json!({
        "milliseconds": milliseconds,
        "setUp": set_up,
        "bytes": bytes,
        "flops_per_element": FLOPS_PER_ELEMENT,
        "result": run.result(),
    });
    println!("{timed}");
    Ok(())
}
