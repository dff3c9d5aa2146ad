//! Clipping. plotters moves outlying points onto the edge instead, which draws false segments.

use serde::Serialize;
use tsify::Tsify;

pub type Point = (f64, f64);

#[derive(Clone, Copy, Serialize, Tsify)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        let (left, top) = (x - width / 2.0, y - height / 2.0);
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(&self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn corners(&self) -> [Point; 4] {
        let Self { left, top, right, bottom } = *self;
        [(left, top), (right, top), (right, bottom), (left, bottom)]
    }

    pub fn contains(&self, point: Point) -> bool {
        self.edge_distances(point).iter().all(|&distance| distance >= 0.0)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// How far inside each edge a point lies. A margin of half a pixel keeps data on an edge.
    fn edge_distances(&self, (x, y): Point) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y]
            .map(|distance| distance + 0.5)
    }

    /// The visible runs of a line. A point that is not finite ends a run.
    pub fn clip_line(&self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut joined = false;
        for pair in line.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let Some((enter, leave)) = self.visible_part(from, to) else {
                joined = false;
                continue;
            };
            match runs.last_mut() {
                Some(run) if joined => run.push(between(from, to, leave)),
                _ => runs.push(vec![between(from, to, enter), between(from, to, leave)]),
            }
            joined = leave == 1.0;
        }
        runs
    }

    /// Liang–Barsky: the shares of a segment at which it enters and leaves.
    fn visible_part(&self, from: Point, to: Point) -> Option<(f64, f64)> {
        if !is_finite(from) || !is_finite(to) {
            return None;
        }
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (a, b) in self.edge_distances(from).into_iter().zip(self.edge_distances(to)) {
            match (a < 0.0, b < 0.0) {
                (true, true) => return None,
                (true, false) => enter = enter.max(a / (a - b)),
                (false, true) => leave = leave.min(a / (a - b)),
                (false, false) => {}
            }
        }
        (enter <= leave).then_some((enter, leave))
    }

    /// Sutherland–Hodgman.
    pub fn clip_polygon(&self, mut polygon: Vec<Point>) -> Vec<Point> {
        polygon.retain(|&point| is_finite(point));
        for edge in 0..4 {
            let mut kept = Vec::new();
            for (index, &from) in polygon.iter().enumerate() {
                let to = polygon[(index + 1) % polygon.len()];
                let (a, b) = (self.edge_distances(from)[edge], self.edge_distances(to)[edge]);
                if a >= 0.0 {
                    kept.push(from);
                }
                if (a < 0.0) != (b < 0.0) {
                    kept.push(between(from, to, a / (a - b)));
                }
            }
            polygon = kept;
        }
        polygon
    }
}

/// The point half-way along a line, and the unit direction over a `span` around it, which evens
/// out a jagged line. None for a line shorter than that.
pub fn midpoint_and_tangent(line: &[Point], span: f64) -> Option<(Point, Point)> {
    let half = line.windows(2).map(|pair| distance(pair[0], pair[1])).sum::<f64>() / 2.0;
    let (from, to) = (point_along(line, half - span / 2.0)?, point_along(line, half + span / 2.0)?);
    let chord = distance(from, to);
    let direction = ((to.0 - from.0) / chord, (to.1 - from.1) / chord);
    (chord > 0.0).then_some((point_along(line, half)?, direction))
}

fn point_along(line: &[Point], mut left: f64) -> Option<Point> {
    for pair in line.windows(2) {
        let step = distance(pair[0], pair[1]);
        if (0.0..step).contains(&left) {
            return Some(between(pair[0], pair[1], left / step));
        }
        left -= step;
    }
    None
}

fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}

fn is_finite((x, y): Point) -> bool {
    x.is_finite() && y.is_finite()
}
