//! Spreads large native runs over all cores.
//!
//! The work is cut into the same pieces whatever the number of threads, and no piece writes where
//! another does, so the result never depends on that number.

/// Calls `work(index, chunk)` for each chunk. `nodes`, the size of the mesh, says whether threads
/// are worth their cost.
pub fn for_each_chunk<T: Send>(
    items: &mut [T],
    length: usize,
    nodes: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    #[cfg(not(target_arch = "wasm32"))]
    const THREADED_FROM_NODES: usize = 8000;
    match nodes {
        #[cfg(not(target_arch = "wasm32"))]
        THREADED_FROM_NODES.. => {
            use rayon::prelude::*;
            items.par_chunks_mut(length).enumerate().for_each(|(index, chunk)| work(index, chunk));
        }
        _ => items.chunks_mut(length).enumerate().for_each(|(index, chunk)| work(index, chunk)),
    }
}
