//! What the page asks to have drawn, and where it ended up. Lengths are CSS pixels.

use js_sys::Float64Array;
use plotters::style::RGBAColor;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::geometry::{Point, Rect};

/// A plot with its ranges, colours and sizes all decided.
#[derive(Deserialize, Tsify)]
pub struct Figure {
    pub width: f64,
    /// Without the legend, whose rows are added on top.
    pub height: f64,
    pub font_family: String,
    pub font_size: f64,
    pub x: FigureAxis,
    pub y: FigureAxis,
    #[tsify(type = "FigureAxis | undefined")]
    pub colour_bar: Option<FigureAxis>,
    pub show_axes: bool,
    pub equal_aspect: bool,
    pub ink: Rgba,
    pub muted: Rgba,
    pub grid: Rgba,
    pub paper: Rgba,
    pub layers: Vec<FigureLayer>,
}

#[derive(Deserialize, Tsify)]
pub struct FigureAxis {
    pub title: String,
    pub min: f64,
    pub max: f64,
}

#[derive(Deserialize, Tsify)]
pub struct FigureLayer {
    pub mark: FigureMark,
    /// x and y in turn.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array")]
    pub points: Float64Array,
    pub colour: Rgba,
    /// The width of a line or the radius of a point.
    pub size: f64,
    pub dashed: bool,
    pub arrow: bool,
    /// Empty for a layer that is not in the legend.
    pub legend: String,
    /// Written beside the first point.
    pub text: String,
    /// The direction from the point to its text, each −1, 0 or 1, y down.
    pub text_dx: f64,
    pub text_dy: f64,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum FigureMark {
    Line,
    Area,
    Dot,
    Ring,
    Handle,
    Text,
    VerticalRule,
    HorizontalRule,
}

/// 0xRRGGBBAA.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct Rgba(u32);

impl Rgba {
    pub fn opaque(self) -> Self {
        Self(self.0 | 0xff)
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self((self.0 & !0xff) | (f64::from(self.0 & 0xff) * opacity) as u32)
    }
}

impl From<Rgba> for RGBAColor {
    fn from(Rgba(packed): Rgba) -> Self {
        let [red, green, blue, alpha] = packed.to_be_bytes();
        RGBAColor(red, green, blue, f64::from(alpha) / 255.0)
    }
}

impl Figure {
    /// Why the figure cannot be drawn. plotters panics or loops on such ranges.
    pub fn validation_error(&self) -> Option<&'static str> {
        let is_drawable = |axis: &FigureAxis| {
            let (span, size) = (axis.max - axis.min, axis.max.abs().max(axis.min.abs()));
            span.is_finite() && span > 1e-12 * size.max(1e-3)
        };
        let least = 12.0 * self.font_size;
        if ![&self.x, &self.y].into_iter().chain(&self.colour_bar).all(is_drawable) {
            Some("each axis needs a finite range that is not empty")
        } else if !(least > 0.0 && self.width >= least && self.height >= least / 2.0) {
            Some("the figure is too small for its font")
        } else {
            None
        }
    }
}

impl FigureLayer {
    pub fn data(&self) -> Vec<Point> {
        self.points.to_vec().chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
    }
}

/// Where the parts of a drawn figure lie, so that the page can map the pointer to data.
#[derive(Serialize, Tsify)]
pub struct FigureLayout {
    /// With the legend.
    pub height: f64,
    pub frame: Rect,
    /// The data at the frame's edges: `top` is the largest y.
    pub window: Rect,
    pub colour_bar: Rect,
}

impl FigureLayout {
    pub(super) fn to_pixels(&self, (x, y): Point) -> Point {
        let (frame, window) = (self.frame, self.window);
        (
            frame.left + (x - window.left) / window.width() * frame.width(),
            frame.top + (y - window.top) / window.height() * frame.height(),
        )
    }
}
