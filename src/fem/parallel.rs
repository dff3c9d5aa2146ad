//! Spreads large native runs over all cores.
//!
//! The work is cut into the same pieces whatever the number of threads, no piece writes where
//! another does, and sums add the pieces in order. So the result never depends on that number.

/// A smaller mesh is not worth the cost of waking a thread.
#[cfg(native)]
const THREADED_FROM_NODES: usize = 8000;

/// Runs `work`, which makes many calls of [`for_each`], on one of the threads that share them.
/// From outside, each call would put the caller to sleep and wake it again.
pub fn among_threads<R: Send>(nodes: usize, work: impl FnOnce() -> R + Send) -> R {
    match nodes {
        #[cfg(native)]
        THREADED_FROM_NODES.. => rayon::scope(|_| work()),
        _ => work(),
    }
}

/// Calls `work(index, piece)` for each piece. `nodes` is the size of the mesh.
pub fn for_each<T: Send>(pieces: &mut [T], nodes: usize, work: impl Fn(usize, &mut T) + Sync) {
    for_each_with(pieces, nodes, |(), index, piece| work(index, piece));
}

/// The same, with working memory that passes from piece to piece.
pub fn for_each_with<T: Send, Scratch: Default>(
    pieces: &mut [T],
    nodes: usize,
    work: impl Fn(&mut Scratch, usize, &mut T) + Sync,
) {
    let work = |scratch: &mut Scratch, (index, piece)| work(scratch, index, piece);
    match nodes {
        #[cfg(native)]
        THREADED_FROM_NODES.. => {
            use rayon::prelude::*;
            pieces.par_iter_mut().enumerate().for_each_init(Scratch::default, work);
        }
        _ => {
            let mut scratch = Scratch::default();
            pieces.iter_mut().enumerate().for_each(|piece| work(&mut scratch, piece));
        }
    }
}

/// Calls `work(first, chunk)` on chunks of a field that fit the fastest cache, with the index of
/// each one's first entry, and returns what the calls gave, in order.
pub fn map_chunks<T: Send, R: Default + Send>(
    field: &mut [T],
    work: impl Fn(usize, &mut [T]) -> R + Sync,
) -> impl Iterator<Item = R> {
    const CHUNK: usize = 512;
    let size = field.len();
    let mut pieces: Vec<_> = field.chunks_mut(CHUNK).map(|chunk| (chunk, R::default())).collect();
    for_each(&mut pieces, size, |index, (chunk, result)| *result = work(index * CHUNK, chunk));
    pieces.into_iter().map(|(_, result)| result)
}

/// The same, where the calls give nothing.
pub fn for_chunks<T: Send>(field: &mut [T], work: impl Fn(usize, &mut [T]) + Sync) {
    drop(map_chunks(field, work));
}
