//! Second-order tensors in three dimensions.

use nalgebra::Matrix3;

/// A tensor to compute with. `a.dot(&b)` is the double contraction aᵢⱼbᵢⱼ.
pub type Tensor = Matrix3<f64>;

/// A tensor as it is stored and reported: three rows.
#[cfg_attr(web, tsify::declare)]
pub type Components = [[f64; 3]; 3];

/// The independent components of a symmetric tensor, in Voigt order: 11, 22, 33, 23, 13, 12.
pub const VOIGT: [(usize, usize); 6] = [(0, 0), (1, 1), (2, 2), (1, 2), (0, 2), (0, 1)];

/// Their names.
pub(crate) const VOIGT_NAMES: [&str; 6] = ["11", "22", "33", "23", "13", "12"];

pub fn from_components(rows: &Components) -> Tensor {
    Tensor::from_fn(|i, j| rows[i][j])
}

/// The rows of a tensor, with −0 written as 0.
pub fn components(tensor: &Tensor) -> Components {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| tensor[(i, j)] + 0.0))
}

/// The symmetric tensor with these tensor (not engineering) components, in [`VOIGT`] order.
pub fn from_voigt([xx, yy, zz, yz, xz, xy]: [f64; 6]) -> Tensor {
    Tensor::new(xx, xy, xz, xy, yy, yz, xz, yz, zz)
}

/// The tensor (not engineering) components of the symmetric part, in [`VOIGT`] order.
pub fn voigt(tensor: &Tensor) -> [f64; 6] {
    VOIGT.map(|(i, j)| 0.5 * (tensor[(i, j)] + tensor[(j, i)]))
}

pub fn diagonal([xx, yy, zz]: [f64; 3]) -> Tensor {
    from_voigt([xx, yy, zz, 0.0, 0.0, 0.0])
}

pub fn symmetric(tensor: &Tensor) -> Tensor {
    0.5 * (tensor + tensor.transpose())
}

/// R·T·Rᵀ
pub fn rotated(tensor: &Tensor, rotation: &Tensor) -> Tensor {
    rotation * tensor * rotation.transpose()
}

/// det(T)·T⁻ᵀ, which exists for a singular tensor too.
pub fn cofactor(tensor: &Tensor) -> Tensor {
    let [a, b, c] = [0, 1, 2].map(|j| tensor.column(j).into_owned());
    Tensor::from_columns(&[b.cross(&c), c.cross(&a), a.cross(&b)])
}

/// p = −tr σ/3
pub fn pressure(stress: &Tensor) -> f64 {
    0.0 - stress.trace() / 3.0
}

pub fn deviator(tensor: &Tensor) -> Tensor {
    tensor - Tensor::identity() * (tensor.trace() / 3.0)
}

/// √(3/2 S:S)
pub fn von_mises(stress: &Tensor) -> f64 {
    (1.5 * deviator(stress).norm_squared()).sqrt()
}
