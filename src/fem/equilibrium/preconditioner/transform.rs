//! From the nodes along one axis to its waves, and back. Each component has its own waves.

use super::basis::Basis;
use super::fft::{Complex, Fft, add, subtract};
use crate::fem::lanes::{Lanes, ZERO, entry};

/// The entries of a block of lines. Two such buffers fit the fastest cache.
const BLOCK: usize = 512;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    ToWaves,
    /// The transpose of `ToWaves`.
    ToNodes,
}

/// Node j of line k is the entry k·`pitch` + j·`step` of a field.
#[derive(Clone, Copy)]
pub struct Lines {
    pub count: usize,
    pub pitch: usize,
    pub step: usize,
}

/// Working memory.
pub type Buffers = [Vec<Complex>; 2];

pub struct Transform {
    nodes: usize,
    method: Method,
}

enum Method {
    /// With half of [`Basis::phase`] at each node.
    Fast { fft: Fft, period: usize, phases: Vec<Complex> },
    /// The matrix of each direction, with its rows in fours, so that the product reads it in order.
    Dense([Vec<[Lanes; 4]>; 2]),
}

impl Transform {
    pub fn new(bases: [Basis; 3]) -> Self {
        /// Below this many nodes a matrix is faster.
        const FAST_FROM: usize = 12;
        let Basis { nodes, period, .. } = bases[0];
        let method = match Fft::new(period).filter(|_| nodes >= FAST_FROM) {
            Some(fft) => {
                let phase = |j| [0, 1].map(|part| entry(bases.map(|it| 0.5 * it.phase(j)[part])));
                Method::Fast { fft, period, phases: (0..nodes).map(phase).collect() }
            }
            None => Method::Dense([false, true].map(|transposed| {
                let value = |row, j| {
                    entry(
                        bases
                            .map(|it| if transposed { it.value(j, row) } else { it.value(row, j) }),
                    )
                };
                let rows =
                    |first| (0..nodes).map(move |j| [0, 1, 2, 3].map(|k| value(first + k, j)));
                (0..nodes).step_by(4).flat_map(rows).collect()
            })),
        };
        Self { nodes, method }
    }

    /// Two lines go through as one complex line, since the waves are real.
    pub fn apply(
        &self,
        direction: Direction,
        field: &mut [Lanes],
        lines: Lines,
        buffers: &mut Buffers,
    ) {
        let length = match self.method {
            Method::Fast { period, .. } => period,
            Method::Dense(_) => self.nodes.next_multiple_of(4),
        };
        let widest = 2 * (BLOCK / length).max(1);
        for first in (0..lines.count).step_by(widest) {
            let lines = Lines { count: widest.min(lines.count - first), ..lines };
            let block = Block { field: &mut field[first * lines.pitch..], lines };
            let [data, spare] = buffers.each_mut().map(|buffer| {
                let size = length * block.width();
                buffer.resize(buffer.len().max(size), [ZERO; 2]);
                &mut buffer[..size]
            });
            match (&self.method, direction) {
                (Method::Fast { fft, phases, .. }, Direction::ToWaves) => {
                    to_waves(fft, phases, block, data, spare);
                }
                (Method::Fast { fft, phases, .. }, Direction::ToNodes) => {
                    to_nodes(fft, phases, block, data, spare);
                }
                (Method::Dense(matrices), _) => {
                    multiply(&matrices[direction as usize], self.nodes, block, data, spare);
                }
            }
        }
    }
}

/// Some lines of a field, in pairs. An odd last line is paired with itself.
struct Block<'f> {
    field: &'f mut [Lanes],
    lines: Lines,
}

impl Block<'_> {
    fn width(&self) -> usize {
        self.lines.count.div_ceil(2)
    }

    #[inline(always)]
    fn places(&self, pair: usize, node: usize) -> [usize; 2] {
        let Lines { count, pitch, step } = self.lines;
        [2 * pair * pitch + node * step, (2 * pair + 1).min(count - 1) * pitch + node * step]
    }

    #[inline(always)]
    fn get(&self, pair: usize, node: usize) -> Complex {
        let [first, second] = self.places(pair, node);
        [self.field[first], self.field[second]]
    }

    #[inline(always)]
    fn set(&mut self, pair: usize, node: usize, value: Complex) {
        let [first, second] = self.places(pair, node);
        [self.field[first], self.field[second]] = value;
    }

    fn read(&self, nodes: usize, data: &mut [Complex]) {
        for (node, row) in data.chunks_exact_mut(self.width()).take(nodes).enumerate() {
            row.iter_mut().enumerate().for_each(|(pair, value)| *value = self.get(pair, node));
        }
    }

    fn write(&mut self, nodes: usize, data: &[Complex]) {
        for (node, row) in data.chunks_exact(self.width()).take(nodes).enumerate() {
            row.iter().enumerate().for_each(|(pair, &value)| self.set(pair, node, value));
        }
    }
}

/// Puts w·z at node j and w̄·z at node −j, whose transforms add up to that with the real waves.
fn to_waves(
    fft: &Fft,
    phases: &[Complex],
    mut block: Block,
    data: &mut [Complex],
    spare: &mut [Complex],
) {
    let (width, period) = (block.width(), data.len() / block.width());
    for (node, &[re, im]) in phases.iter().enumerate() {
        let mirror = (period - node) % period;
        for pair in 0..width {
            let [x, y] = block.get(pair, node);
            let (along, across) = ([re * x, re * y], [-(im * y), im * x]);
            let (here, there) = (node * width + pair, mirror * width + pair);
            // On a periodic axis the mirror is a node too, and each of the two adds to the other.
            if node > mirror {
                data[here] = add(data[here], add(along, across));
                data[there] = add(data[there], subtract(along, across));
            } else if node == mirror {
                data[here] = add(along, along);
            } else {
                (data[here], data[there]) = (add(along, across), subtract(along, across));
            }
        }
    }
    block.write(phases.len(), fft.apply(data, spare));
}

/// The transpose of [`to_waves`].
fn to_nodes(
    fft: &Fft,
    phases: &[Complex],
    mut block: Block,
    data: &mut [Complex],
    spare: &mut [Complex],
) {
    let (width, period) = (block.width(), data.len() / block.width());
    block.read(phases.len(), data);
    data[phases.len() * width..].fill([ZERO; 2]);
    let result = fft.apply(data, spare);
    for (node, &[re, im]) in phases.iter().enumerate() {
        let row = |index: usize| &result[index % period * width..][..width];
        for (pair, (&here, &there)) in row(node).iter().zip(row(period - node)).enumerate() {
            let (sum, gap) = (add(here, there), subtract(here, there));
            block.set(pair, node, [re * sum[0] - im * gap[1], re * sum[1] + im * gap[0]]);
        }
    }
}

fn multiply(
    matrix: &[[Lanes; 4]],
    nodes: usize,
    mut block: Block,
    data: &mut [Complex],
    spare: &mut [Complex],
) {
    let width = block.width();
    block.read(nodes, data);
    for (rows, output) in matrix.chunks_exact(nodes).zip(spare.chunks_exact_mut(4 * width)) {
        for pair in 0..width {
            // Four rows by two lines keep eight sums in registers.
            let mut sums = [[ZERO; 2]; 4];
            for (weights, input) in rows.iter().zip(data.chunks_exact(width)) {
                let [x, y] = input[pair];
                for (sum, &weight) in sums.iter_mut().zip(weights) {
                    *sum = add(*sum, [weight * x, weight * y]);
                }
            }
            (0..4).for_each(|k| output[k * width + pair] = sums[k]);
        }
    }
    block.write(nodes, spare);
}
