//! Ticks, the grid, axis titles and the scale of the colour bar.

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::FontTransform;

use super::figure::{Figure, FigureLayout};
use super::geometry::Point;
use super::pen::{Pen, Ruler};

pub struct Tick {
    value: f64,
    label: String,
    width: f64,
}

/// Up to about `count` round values in a range, labelled to the same number of decimals.
pub fn ticks(min: f64, max: f64, count: f64, ruler: &Ruler) -> Vec<Tick> {
    // Only the spacing is taken from plotters, which can lose a tick at the end of a range.
    let spaced = RangedCoordf64::from(0.0..max - min).key_points(count.clamp(6.0, 11.0) as usize);
    let step = if let [first, second, ..] = spaced[..] { second - first } else { max - min };
    let multiples = (min / step - 1e-6).ceil() as i64..=(max / step + 1e-6).floor() as i64;
    let decimals = (-(step * 1.001).log10().floor()).max(0.0) as usize;
    let tick = |value: f64| {
        let sign = if value < -step / 1e3 { "−" } else { "" };
        let label = format!("{sign}{:.decimals$}", value.abs());
        Tick { value, width: ruler.width(&label), label }
    };
    multiples.map(|multiple| tick(multiple as f64 * step)).collect()
}

pub fn widest(ticks: &[Tick]) -> f64 {
    ticks.iter().fold(0.0, |widest, tick| tick.width.max(widest))
}

#[derive(Default)]
pub struct Ticks {
    pub x: Vec<Tick>,
    pub y: Vec<Tick>,
    pub colour_bar: Vec<Tick>,
}

pub fn draw_axes(pen: &mut dyn Pen, figure: &Figure, layout: &FigureLayout, ticks: &Ticks) {
    let (frame, em) = (layout.frame, figure.font_size);
    let (left, bottom) = (pixel_centre(frame.left), pixel_centre(frame.bottom));
    for tick in &ticks.x {
        let x = pixel_centre(layout.to_pixels((tick.value, 0.0)).0);
        pen.line(&[(x, frame.top), (x, bottom)], figure.grid, 1.0, false);
        pen.line(&[(x, bottom), (x, bottom + 0.3 * em)], figure.muted, 1.0, false);
        let x = x.min(figure.width - tick.width / 2.0);
        pen.text(&tick.label, (x, bottom + 1.1 * em), figure.muted, FontTransform::None);
    }
    for tick in &ticks.y {
        let y = pixel_centre(layout.to_pixels((0.0, tick.value)).1);
        pen.line(&[(left, y), (frame.right, y)], figure.grid, 1.0, false);
        draw_side_tick(pen, figure, tick, (left, y), -1.0);
    }
    let spines = [(left, frame.top), (left, bottom), (frame.right, bottom)];
    pen.line(&spines, figure.muted, 1.0, false);
    let (x, y) = frame.centre();
    pen.text(&figure.x.title, (x, bottom + 2.5 * em), figure.ink, FontTransform::None);
    pen.text(&figure.y.title, (0.7 * em, y), figure.ink, FontTransform::Rotate270);
}

/// The page paints the colours of the bar itself.
pub fn draw_colour_scale(pen: &mut dyn Pen, figure: &Figure, layout: &FigureLayout, ticks: &Ticks) {
    let (Some(axis), bar) = (&figure.colour_bar, layout.colour_bar) else { return };
    for tick in &ticks.colour_bar {
        let y = bar.bottom - (tick.value - axis.min) / (axis.max - axis.min) * bar.height();
        draw_side_tick(pen, figure, tick, (bar.right, pixel_centre(y)), 1.0);
    }
    let centre = (figure.width - 0.8 * figure.font_size, bar.centre().1);
    pen.text(&axis.title, centre, figure.ink, FontTransform::Rotate270);
}

fn draw_side_tick(pen: &mut dyn Pen, figure: &Figure, tick: &Tick, (x, y): Point, side: f64) {
    let em = figure.font_size;
    pen.line(&[(x, y), (x + side * 0.3 * em, y)], figure.muted, 1.0, false);
    let centre = (x + side * (0.55 * em + tick.width / 2.0), y);
    pen.text(&tick.label, centre, figure.muted, FontTransform::None);
}

/// The middle of a pixel, where a hairline is sharp.
fn pixel_centre(position: f64) -> f64 {
    position.floor() + 0.5
}
