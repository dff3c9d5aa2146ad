//! The trilinear hexahedron with eight Gauss points, and the bilinear square with four, by
//! sum factorisation.
//!
//! Corners, Gauss points and modes are all numbered by three bits, x lowest. Mode k of a field is
//! its sum over the corners, signed along each axis whose bit is set in k.

use crate::fem::lanes::{Lanes, ZERO};

/// The Gauss points lie at ±1/√3 of the reference element.
const GAUSS: f32 = 0.577_350_26;

/// Applies one operation to the pairs of corners along x, then y, then z.
#[inline(always)]
fn along_each_axis(v: [Lanes; 8], pair: impl Fn(Lanes, Lanes) -> [Lanes; 2]) -> [Lanes; 8] {
    let [a, b, c, d, e, f, g, h] = v;
    let ([a, b], [c, d], [e, f], [g, h]) = (pair(a, b), pair(c, d), pair(e, f), pair(g, h));
    let ([a, c], [b, d], [e, g], [f, h]) = (pair(a, c), pair(b, d), pair(e, g), pair(f, h));
    let ([a, e], [b, f], [c, g], [d, h]) = (pair(a, e), pair(b, f), pair(c, g), pair(d, h));
    [a, b, c, d, e, f, g, h]
}

/// The same for the four corners of a face.
#[inline(always)]
fn along_both_axes(v: [Lanes; 4], pair: impl Fn(Lanes, Lanes) -> [Lanes; 2]) -> [Lanes; 4] {
    let ([a, b], [c, d]) = (pair(v[0], v[1]), pair(v[2], v[3]));
    let ([a, c], [b, d]) = (pair(a, c), pair(b, d));
    [a, b, c, d]
}

#[inline(always)]
fn sum_and_slope(low: Lanes, high: Lanes) -> [Lanes; 2] {
    [high + low, high - low]
}

/// The transpose of [`sum_and_slope`].
#[inline(always)]
fn low_and_high(sum: Lanes, slope: Lanes) -> [Lanes; 2] {
    [sum - slope, sum + slope]
}

/// Values at the Gauss points from those at the corners. The map is its own transpose.
#[inline(always)]
pub fn interpolate(corners: [Lanes; 8]) -> [Lanes; 8] {
    along_each_axis(corners, to_gauss_points)
}

/// The same in a square.
#[inline(always)]
pub fn plane_interpolate(corners: [Lanes; 4]) -> [Lanes; 4] {
    along_both_axes(corners, to_gauss_points)
}

#[inline(always)]
fn to_gauss_points(low: Lanes, high: Lanes) -> [Lanes; 2] {
    let shift = (high - low) * Lanes::splat(0.5 * (1.0 - GAUSS));
    [low + shift, high - shift]
}

/// The derivatives in a square, plus `mean`: by axis, on the two lines of Gauss points along it.
#[inline(always)]
pub fn plane_derivatives([a, b, c, d]: [Lanes; 4], [x, y]: [Lanes; 2]) -> [[Lanes; 2]; 2] {
    [to_gauss_points(b - a + x, d - c + x), to_gauss_points(c - a + y, d - b + y)]
}

/// The transpose of [`plane_derivatives`], from the flux along each axis at the Gauss points and
/// the `volume` of one.
#[inline(always)]
pub fn plane_corner_forces([x, y]: &[[Lanes; 4]; 2], volume: Lanes) -> [Lanes; 4] {
    let [bottom, top] = to_gauss_points((x[0] + x[1]) * volume, (x[2] + x[3]) * volume);
    let [left, right] = to_gauss_points((y[0] + y[2]) * volume, (y[1] + y[3]) * volume);
    [-bottom - left, bottom - right, left - top, top + right]
}

/// ∫N·f dV at the corners, from f at the Gauss points and the `volume` of one.
#[inline(always)]
pub fn integrate([a, b, c, d, e, f, g, h]: [Lanes; 8], volume: Lanes) -> [Lanes; 8] {
    let v = volume;
    interpolate([a * v, b * v, c * v, d * v, e * v, f * v, g * v, h * v])
}

/// Scales the modes so that each is its share of the gradient at a Gauss point.
#[inline(always)]
fn weighted(m: [Lanes; 8], unit: Lanes) -> [Lanes; 8] {
    let twist = unit * Lanes::splat(GAUSS);
    let warp = unit * Lanes::splat(GAUSS * GAUSS);
    let [x, y, z] = [m[1] * unit, m[2] * unit, m[4] * unit];
    [ZERO, x, y, m[3] * twist, z, m[5] * twist, m[6] * twist, m[7] * warp]
}

/// The modes of a field's gradient. Modes 1, 2 and 4 are its mean along x, y and z.
#[inline(always)]
pub fn gradient_modes(corners: [Lanes; 8]) -> [Lanes; 8] {
    weighted(along_each_axis(corners, sum_and_slope), Lanes::splat(0.25))
}

/// The derivative along each axis. It is constant along that axis, so it has four values: see
/// [`across`].
#[inline(always)]
pub fn derivatives(m: &[Lanes; 8]) -> [[Lanes; 4]; 3] {
    [
        along_both_axes([m[1], m[3], m[5], m[7]], low_and_high),
        along_both_axes([m[2], m[3], m[6], m[7]], low_and_high),
        along_both_axes([m[4], m[5], m[6], m[7]], low_and_high),
    ]
}

/// For each axis, which of the four lines along it a Gauss point lies on.
#[inline(always)]
pub fn across(point: usize) -> [usize; 3] {
    [point >> 1 & 3, point & 1 | point >> 1 & 2, point & 3]
}

/// The transpose of [`derivatives`], from the flux along each axis at the Gauss points. Modes 1, 2
/// and 4 are the sums over those points.
#[inline(always)]
pub fn flux_modes([x, y, z]: &[[Lanes; 8]; 3]) -> [Lanes; 8] {
    let x = along_both_axes([x[0] + x[1], x[2] + x[3], x[4] + x[5], x[6] + x[7]], sum_and_slope);
    let y = along_both_axes([y[0] + y[2], y[1] + y[3], y[4] + y[6], y[5] + y[7]], sum_and_slope);
    let z = along_both_axes([z[0] + z[4], z[1] + z[5], z[2] + z[6], z[3] + z[7]], sum_and_slope);
    [ZERO, x[0], y[0], x[1] + y[1], z[0], x[2] + z[1], y[2] + z[2], x[3] + y[3] + z[3]]
}

/// The transpose of [`gradient_modes`], times the `volume` of a Gauss point.
#[inline(always)]
pub fn corner_forces(modes: [Lanes; 8], volume: Lanes) -> [Lanes; 8] {
    along_each_axis(weighted(modes, volume * Lanes::splat(0.25)), low_and_high)
}
