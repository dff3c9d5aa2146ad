//! Draws plotters' elements in CSS pixels, on a canvas or into SVG.

use plotters::element::{Circle, DashedPathElement, Drawable, PathElement, Polygon, Text};
use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle, FontTransform};
use plotters::style::RGBAColor;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::BackendCoord;
use web_sys::CanvasRenderingContext2d;

use super::figure::{Figure, Rgba};
use super::geometry::Point;

/// plotters works in whole units, so it is given this many to a pixel to keep curves smooth.
pub const UNITS_PER_PIXEL: f64 = 16.0;

/// Hides which backend is in use, so that the drawing code is compiled once for both.
pub trait Pen {
    fn line(&mut self, points: &[Point], colour: Rgba, width: f64, dashed: bool);
    fn polygon(&mut self, points: &[Point], colour: Rgba);
    fn disc(&mut self, centre: Point, radius: f64, colour: Rgba);
    /// Writes text centred on a point.
    fn text(&mut self, text: &str, centre: Point, colour: Rgba, turn: FontTransform);
}

pub struct PlottersPen<'a, Backend> {
    pub backend: Backend,
    pub font_family: &'a str,
    pub font_size: f64,
}

impl<Backend: DrawingBackend> PlottersPen<'_, Backend> {
    fn draw(&mut self, element: impl Drawable<Backend>, points: &[Point]) {
        let units = points.iter().map(|&(x, y)| (to_units(x), to_units(y)));
        let size = self.backend.get_size();
        // A mark that a backend cannot draw is better left out than the whole figure.
        let _ = element.draw(units, &mut self.backend, size);
    }
}

/// The elements carry only style here: `draw` hands them their points.
const NO_POINTS: [BackendCoord; 0] = [];

impl<Backend: DrawingBackend> Pen for PlottersPen<'_, Backend> {
    fn line(&mut self, points: &[Point], colour: Rgba, width: f64, dashed: bool) {
        let style = RGBAColor::from(colour).stroke_width(to_units(width) as u32);
        if dashed {
            let (dash, gap) = (to_units(3.0 + 1.5 * width), to_units(2.5 + width));
            self.draw(DashedPathElement::new(NO_POINTS, dash, gap, style), points);
        } else {
            self.draw(PathElement::new(NO_POINTS, style), points);
        }
    }

    fn polygon(&mut self, points: &[Point], colour: Rgba) {
        self.draw(Polygon::new(NO_POINTS, RGBAColor::from(colour)), points);
    }

    fn disc(&mut self, centre: Point, radius: f64, colour: Rgba) {
        let style = RGBAColor::from(colour).filled();
        self.draw(Circle::new((0, 0), to_units(radius), style), &[centre]);
    }

    fn text(&mut self, text: &str, centre: Point, colour: Rgba, turn: FontTransform) {
        let size = self.font_size * UNITS_PER_PIXEL;
        let style = FontDesc::new(FontFamily::Name(self.font_family), size, FontStyle::Normal)
            .transform(turn)
            .color(&RGBAColor::from(colour))
            .pos(Pos::new(HPos::Center, VPos::Center));
        self.draw(Text::new(text, (0, 0), style), &[centre]);
    }
}

pub fn to_units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

/// Measures text on a canvas. plotters' own way lays out the whole page for every label.
pub struct Ruler<'a>(&'a CanvasRenderingContext2d);

impl<'a> Ruler<'a> {
    pub fn new(context: &'a CanvasRenderingContext2d, figure: &Figure) -> Self {
        context.set_font(&format!("{}px {}", figure.font_size, figure.font_family));
        Self(context)
    }

    pub fn width(&self, text: &str) -> f64 {
        self.0.measure_text(text).map_or(0.0, |metrics| metrics.width())
    }
}
