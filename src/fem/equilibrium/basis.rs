//! Waves that diagonalise the one-dimensional stiffness and mass of linear elements at once.

use crate::fem::boundary::Ends;
use std::f64::consts::PI;

/// One wave of one displacement component along one axis.
pub struct Wave {
    /// The phase from one node to the next.
    pub angle: f64,
    /// At each node, normalised with the trapezoidal rule. All zero for a wave that the pinned
    /// nodes rule out.
    pub values: Vec<f64>,
}

impl Wave {
    /// Wave `number` of the component that is `normal` to the axis's faces, or of one that is not.
    pub fn new(ends: Ends, normal: bool, elements: usize, number: usize) -> Self {
        let (n, m) = (elements as f64, number as f64);
        // (angle, share of cosine, share of sine)
        let (angle, cos, sin) = match (ends, normal) {
            // Hartley waves. With the normal component's reversed, the three components of one
            // wave number couple only to each other.
            (Ends::Periodic, _) => (2.0 * PI * m / n, 1.0, if normal { -1.0 } else { 1.0 }),
            (Ends::Sliding, true) => (PI * m / n, 0.0, f64::from(!number.is_multiple_of(elements))),
            (Ends::SlidingFree, true) => (PI * (m + 0.5) / n, 0.0, f64::from(number < elements)),
            _ => (PI * m / n, 1.0, 0.0),
        };
        let value = |j: usize| match (ends, normal) {
            (Ends::Sliding, true) if j == elements => 0.0,
            _ => cos * (angle * j as f64).cos() + sin * (angle * j as f64).sin(),
        };
        let mean_square = |j| 0.5 * (value(j).powi(2) + value(j + 1).powi(2));
        let norm = (0..elements).map(mean_square).sum::<f64>().sqrt().max(f64::MIN_POSITIVE);
        let nodes = elements + usize::from(ends != Ends::Periodic);
        Self { angle, values: (0..nodes).map(|j| value(j) / norm).collect() }
    }

    /// ∫N′N′ in this wave.
    pub fn stiffness(&self) -> f64 {
        2.0 - 2.0 * self.angle.cos()
    }

    /// ∫NN in this wave.
    pub fn mass(&self) -> f64 {
        (2.0 + self.angle.cos()) / 3.0
    }
}
