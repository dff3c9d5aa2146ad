//! Waves that diagonalise the one-dimensional stiffness and mass of linear elements at once.

use crate::fem::boundary::Ends;
use crate::model::Portable;
use std::f64::consts::TAU;

/// The waves of one displacement component along one axis: a·cos θ + b·sin θ at node j, with
/// θ = 2π·(m + shift)·j/period for wave m. There are as many waves as nodes.
#[derive(Clone, Copy)]
pub struct Basis {
    pub nodes: usize,
    pub period: usize,
    shift: f64,
    /// a and b
    shares: [f64; 2],
    elements: usize,
}

/// What one wave makes of the one-dimensional integrals.
#[derive(Clone, Copy)]
pub struct Wave {
    /// ∫N′N′
    pub stiffness: f64,
    /// ∫NN
    pub mass: f64,
    /// ∫N′N, with the wave of the same number in another component. Only on a periodic axis.
    pub slope: f64,
    /// The integral of its square by the trapezoidal rule, of which the others are multiples. It
    /// is zero for a wave that the pinned nodes rule out.
    pub norm: f64,
}

impl Basis {
    /// Of the component that is `normal` to the axis's faces, or of one that is not.
    pub fn new(ends: Ends, normal: bool, elements: usize) -> Self {
        let (shift, shares) = match (ends, normal) {
            // Hartley waves. With the normal component's reversed, the three components of one
            // wave number couple only to each other.
            (Ends::Periodic, _) => (0.0, [1.0, if normal { -1.0 } else { 1.0 }]),
            (Ends::Sliding, true) => (0.0, [0.0, 1.0]),
            (Ends::SlidingFree, true) => (0.5, [0.0, 1.0]),
            _ => (0.0, [1.0, 0.0]),
        };
        let (nodes, period) = match ends {
            Ends::Periodic => (elements, elements),
            _ => (elements + 1, 2 * elements),
        };
        Self { nodes, period, shift, shares, elements }
    }

    pub fn value(&self, wave: usize, node: usize) -> f64 {
        let ([cos, sin], [a, b]) =
            (self.turn((wave as f64 + self.shift) * node as f64), self.shares);
        a * cos + b * sin
    }

    /// The complex w for which wave m is Re(w·exp(−2πi·m·j/period)) at node j.
    pub fn phase(&self, node: usize) -> [f64; 2] {
        let ([cos, sin], [a, b]) = (self.turn(self.shift * node as f64), self.shares);
        [a * cos + b * sin, b * cos - a * sin]
    }

    pub fn wave(&self, number: usize) -> Wave {
        let [cos, sin] = self.turn(number as f64 + self.shift);
        let square = |node| self.value(number, node) * self.value(number, node);
        let norm = (0..self.elements).map(|j| 0.5 * (square(j) + square(j + 1))).sum();
        // With the shift, the last wave would repeat the one before it.
        let is_repeat = self.shift > 0.0 && number == self.elements;
        let norm = if is_repeat { 0.0 } else { norm };
        Wave { stiffness: 2.0 - 2.0 * cos, mass: (2.0 + cos) / 3.0, slope: sin, norm }
    }

    fn turn(&self, steps: f64) -> [f64; 2] {
        turn(steps / self.period as f64)
    }
}

/// The cosine and sine of a number of whole turns. Half turns are exact, which keeps pinned nodes
/// at zero.
pub fn turn(turns: f64) -> [f64; 2] {
    let angle = TAU * turns.fract();
    [angle.cosine(), if (2.0 * turns).fract() == 0.0 { 0.0 } else { angle.sine() }]
}
