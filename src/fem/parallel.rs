//! Spreads large native runs over all cores.
//!
//! The work is cut into the same pieces whatever the number of threads, and no piece writes where
//! another does, so the result never depends on that number.

/// A smaller mesh is not worth the cost of waking a thread.
#[cfg(native)]
const THREADED_FROM_NODES: usize = 8000;

/// Runs `work`, which makes many calls of [`for_each_chunk`], on one of the threads that share
/// them. From outside, each call would put the caller to sleep and wake it again.
pub fn among_threads<R: Send>(nodes: usize, work: impl FnOnce() -> R + Send) -> R {
    match nodes {
        #[cfg(native)]
        THREADED_FROM_NODES.. => rayon::scope(|_| work()),
        _ => work(),
    }
}

/// Calls `work(index, chunk)` for each chunk. `nodes` is the size of the mesh.
pub fn for_each_chunk<T: Send>(
    items: &mut [T],
    length: usize,
    nodes: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    match nodes {
        #[cfg(native)]
        THREADED_FROM_NODES.. => {
            use rayon::prelude::*;
            items.par_chunks_mut(length).enumerate().for_each(|(index, chunk)| work(index, chunk));
        }
        _ => items.chunks_mut(length).enumerate().for_each(|(index, chunk)| work(index, chunk)),
    }
}
