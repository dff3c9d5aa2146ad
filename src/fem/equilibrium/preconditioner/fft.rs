//! The fast Fourier transform of many interleaved sequences at once, by Stockham's algorithm.
//!
//! Each lane is a sequence of its own. A library's transform would work within one sequence, and
//! choose its instructions, and so its rounding, by the machine.

use super::basis::turn;
use crate::fem::lanes::{Lanes, splat};

/// A real and an imaginary part.
pub type Complex = [Lanes; 2];

pub struct Fft {
    radices: Vec<usize>,
    /// exp(−2πi·k/length)
    roots: Vec<Complex>,
}

impl Fft {
    /// `None` unless the length is a product of twos and threes.
    pub fn new(length: usize) -> Option<Self> {
        let (mut radices, mut rest) = (Vec::new(), length);
        for radix in [4, 2, 3] {
            while rest.is_multiple_of(radix) {
                radices.push(radix);
                rest /= radix;
            }
        }
        let root = |k: usize| turn(-(k as f64) / length as f64).map(splat);
        (rest == 1).then(|| Self { radices, roots: (0..length).map(root).collect() })
    }

    /// Transforms the sequences in `data`, whose entries of one index lie side by side. Returns
    /// the one of the two buffers that holds the result.
    pub fn apply<'b>(
        &self,
        mut data: &'b mut [Complex],
        mut spare: &'b mut [Complex],
    ) -> &'b [Complex] {
        let (sequences, mut done) = (data.len() / self.roots.len(), 1);
        for &radix in &self.radices {
            match radix {
                4 => self.pass(data, spare, sequences, done, butterfly_4),
                3 => self.pass(data, spare, sequences, done, butterfly_3),
                _ => self.pass(data, spare, sequences, done, |[a, b]| [add(a, b), subtract(a, b)]),
            }
            (data, spare, done) = (spare, data, done * radix);
        }
        data
    }

    /// `done` is the product of the radices of the passes before.
    fn pass<const R: usize>(
        &self,
        input: &[Complex],
        output: &mut [Complex],
        sequences: usize,
        done: usize,
        butterfly: impl Fn([Complex; R]) -> [Complex; R],
    ) {
        let (run, part) = (sequences * done, input.len() / R);
        for (group, output) in output.chunks_exact_mut(R * run).enumerate() {
            let from: [_; R] = std::array::from_fn(|k| &input[k * part + group * run..][..run]);
            let mut runs = output.chunks_exact_mut(run);
            let to: [_; R] = std::array::from_fn(|_| &mut runs.next().unwrap_or_default()[..run]);
            let roots: [_; R] = std::array::from_fn(|k| self.roots[k * group * done]);
            for q in 0..run {
                let sums = butterfly(std::array::from_fn(|k| from[k][q]));
                for k in 0..R {
                    to[k][q] =
                        if k == 0 || group == 0 { sums[k] } else { times(sums[k], roots[k]) };
                }
            }
        }
    }
}

#[inline(always)]
fn butterfly_4([a, b, c, d]: [Complex; 4]) -> [Complex; 4] {
    let (even, odd) = (add(a, c), add(b, d));
    let [first, third] = quarter_turns(subtract(a, c), subtract(b, d));
    [add(even, odd), first, subtract(even, odd), third]
}

#[inline(always)]
fn butterfly_3([a, b, c]: [Complex; 3]) -> [Complex; 3] {
    let scaled = |[re, im]: Complex, factor: f32| [re * factor, im * factor];
    let sum = add(b, c);
    let [first, second] =
        quarter_turns(subtract(a, scaled(sum, 0.5)), scaled(subtract(b, c), 0.866_025_4));
    [add(a, sum), first, second]
}

/// a − i·b and a + i·b
#[inline(always)]
fn quarter_turns(a: Complex, b: Complex) -> [Complex; 2] {
    [[a[0] + b[1], a[1] - b[0]], [a[0] - b[1], a[1] + b[0]]]
}

#[inline(always)]
pub fn add(a: Complex, b: Complex) -> Complex {
    [a[0] + b[0], a[1] + b[1]]
}

#[inline(always)]
pub fn subtract(a: Complex, b: Complex) -> Complex {
    [a[0] - b[0], a[1] - b[1]]
}

#[inline(always)]
fn times(a: Complex, b: Complex) -> Complex {
    [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]]
}
