//! Four f32 in one register: simd128 in WebAssembly, SSE or NEON natively.
//!
//! A *field* is a slice with one [`Lanes`] a node or site: three components and a zero. Kernels
//! transpose four entries at a time, so that a lane is an element or a site.

use super::parallel;
use crate::model::Tensor;
pub use wide::f32x4 as Lanes;

pub const ZERO: Lanes = Lanes::ZERO;
pub const ONE: Lanes = Lanes::ONE;

/// The same number in every lane.
pub fn splat(value: f64) -> Lanes {
    Lanes::splat(value as f32)
}

/// An entry of a field.
pub fn entry([x, y, z]: [f64; 3]) -> Lanes {
    Lanes::from_array([x as f32, y as f32, z as f32, 0.0])
}

/// The three components of an entry.
pub fn components(entry: Lanes) -> [f64; 3] {
    let [x, y, z, _] = entry.to_array();
    [x.into(), y.into(), z.into()]
}

/// A matrix for [`product`].
pub fn columns(matrix: &Tensor) -> [Lanes; 3] {
    three(|j| entry(matrix.column(j).into()))
}

/// A matrix times an entry.
#[inline(always)]
pub fn product(columns: &[Lanes; 3], entry: Lanes) -> Lanes {
    let [x, y, z] = three(|i| columns[i] * Lanes::splat(entry.as_array()[i]));
    x + y + z
}

pub fn total(lanes: Lanes) -> f64 {
    lanes.to_array().into_iter().map(f64::from).sum()
}

/// From four entries to three components with one entry a lane.
#[inline(always)]
pub fn by_component(entries: [Lanes; 4]) -> [Lanes; 3] {
    let [x, y, z, _] = Lanes::transpose(entries);
    [x, y, z]
}

/// The inverse of [`by_component`].
#[inline(always)]
pub fn by_entry([x, y, z]: [Lanes; 3]) -> [Lanes; 4] {
    Lanes::transpose([x, y, z, ZERO])
}

/// `[item(0), item(1), item(2)]`. Unlike `array::from_fn`, it is always inlined and unrolled.
#[inline(always)]
pub fn three<T>(mut item: impl FnMut(usize) -> T) -> [T; 3] {
    [item(0), item(1), item(2)]
}

/// The scalar product of two short fields, which f32 can sum.
pub fn dot(a: &[Lanes], b: &[Lanes]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [ZERO; 4];
    for (a, b) in a.iter().zip(b) {
        sums = [0, 1, 2, 3].map(|k| sums[k] + a[k] * b[k]);
    }
    let rest = a_rest.iter().zip(b_rest).fold(ZERO, |sum, (&a, &b)| sum + a * b);
    total((sums[0] + sums[1]) + (sums[2] + sums[3]) + rest)
}

/// target += factor·source
pub fn add_scaled(target: &mut [Lanes], factor: f64, source: &[Lanes]) {
    let factor = splat(factor);
    for (target, &source) in target.iter_mut().zip(source) {
        *target += factor * source;
    }
}

/// target = a − b
pub fn subtract(target: &mut [Lanes], a: &[Lanes], b: &[Lanes]) {
    parallel::for_chunks(target, |first, target| {
        for ((target, &a), &b) in target.iter_mut().zip(&a[first..]).zip(&b[first..]) {
            *target = a - b;
        }
    });
}
