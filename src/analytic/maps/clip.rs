//! Exact clipping of lines and convex polygons, for the maps of stress space.

use nalgebra::Vector3;

/// A point of a map. A plane map leaves the third coordinate zero.
pub type Point = Vector3<f64>;

/// The function constant + gradient·x over a map.
#[derive(Clone, Copy)]
pub struct Affine {
    pub constant: f64,
    pub gradient: Point,
}

impl Affine {
    pub fn at(&self, point: &Point) -> f64 {
        self.constant + self.gradient.dot(point)
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self { constant: self.constant - other.constant, gradient: self.gradient - other.gradient }
    }

    pub fn lowered(&self, level: f64) -> Self {
        Self { constant: self.constant - level, ..*self }
    }

    /// Where the function passes zero between two points, if it does.
    fn crossing(&self, from: &Point, to: &Point) -> Option<Point> {
        let (before, after) = (self.at(from), self.at(to));
        ((before >= 0.0) != (after >= 0.0)).then(|| from + (to - from) * before / (before - after))
    }

    /// The part of a convex polygon, or of a segment, where the function is not negative.
    pub fn keep_positive(&self, shape: &[Point]) -> Vec<Point> {
        let edges = if shape.len() == 2 { 1 } else { shape.len() };
        let mut kept = Vec::new();
        for (index, corner) in shape.iter().enumerate() {
            if self.at(corner) >= 0.0 {
                kept.push(*corner);
            }
            if index < edges {
                kept.extend(self.crossing(corner, &shape[(index + 1) % shape.len()]));
            }
        }
        kept
    }

    /// The segment of a convex polygon on which the function is zero, or nothing.
    pub fn zero_line(&self, polygon: &[Point]) -> Vec<Point> {
        let ends = polygon.iter().zip(polygon.iter().cycle().skip(1));
        ends.filter_map(|(from, to)| self.crossing(from, to)).collect()
    }

    /// The polygon in the cube [low, high]³ on which the function is zero, or nothing.
    pub fn zero_plane(&self, [low, high]: [f64; 2]) -> Vec<Point> {
        let Some(normal) = self.gradient.try_normalize(1e-12) else { return Vec::new() };
        let middle = Point::repeat((low + high) / 2.0);
        let centre = middle - normal * self.at(&middle) / self.gradient.norm();
        let across = normal.cross(&Point::ith(normal.iamin(), 1.0)).normalize() * (high - low);
        let along = normal.cross(&across);
        let mut polygon = [across + along, along - across, -across - along, across - along]
            .map(|r| centre + r)
            .to_vec();
        for axis in 0..3 {
            let gradient = Point::ith(axis, 1.0);
            polygon = Self { constant: -low, gradient }.keep_positive(&polygon);
            polygon = Self { constant: high, gradient: -gradient }.keep_positive(&polygon);
        }
        polygon
    }
}
