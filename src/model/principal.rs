//! Principal values and axes of a symmetric tensor.

use crate::model::Tensor;
use nalgebra::Vector3;

/// Far more than the few that a 3×3 matrix takes; nalgebra's default is no limit.
const MAX_ITERATIONS: usize = 200;

/// Each principal value with its unit axis, from the lowest value to the highest.
pub fn principal(tensor: &Tensor) -> [(f64, Vector3<f64>); 3] {
    // The solver fails only on entries that are not finite, which validation has refused.
    let (values, axes) = match tensor.try_symmetric_eigen(f64::EPSILON, MAX_ITERATIONS) {
        Some(eigen) => (eigen.eigenvalues, eigen.eigenvectors),
        None => (tensor.diagonal(), Tensor::identity()),
    };
    ascending(values.into()).map(|n| (values[n], axes.column(n).into_owned()))
}

/// The places of three values, from that of the lowest to that of the highest.
pub fn ascending(values: [f64; 3]) -> [usize; 3] {
    let mut order = [0, 1, 2];
    for n in [0, 1, 0] {
        if values[order[n]] > values[order[n + 1]] {
            order.swap(n, n + 1);
        }
    }
    order
}
