//! The three crystallographic variants of ω.

use super::Tensor;
use serde::Serialize;

/// Serialises as its number, 1 to 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
pub struct Variant(u8);

impl Variant {
    pub const ALL: [Variant; 3] = [Variant(1), Variant(2), Variant(3)];

    pub fn from_number(number: u8) -> Option<Self> {
        (1..=3).contains(&number).then_some(Variant(number))
    }

    /// 1 to 3, as people count them.
    pub fn number(self) -> u8 {
        self.0
    }

    /// 0 to 2, its place in an array with one entry a variant.
    pub fn index(self) -> usize {
        usize::from(self.0 - 1)
    }

    /// Ω⁰, Ω¹ or Ω², the turn about the c axis that takes variant 1 to this one.
    pub fn rotation(self) -> Tensor {
        let sin_60 = 0.75_f64.sqrt();
        let (cos, sin) = [(1.0, 0.0), (0.5, sin_60), (-0.5, sin_60)][self.index()];
        Tensor::new(cos, sin, 0.0, -sin, cos, 0.0, 0.0, 0.0, 1.0)
    }
}
