//! Decides where the frame, the legend and every label go, before anything is drawn.

use super::axes::{Ticks, ticks, widest};
use super::figure::{Figure, FigureLayout, FigureMark};
use super::geometry::{Point, Rect};
use super::pen::Ruler;

/// The length of a legend's sample line, in font sizes.
pub const SWATCH: f64 = 1.5;

pub struct Plan {
    pub layout: FigureLayout,
    pub ticks: Ticks,
    pub legend: Vec<Label>,
    pub texts: Vec<Label>,
}

/// The place of a layer's legend entry or text.
pub struct Label {
    pub layer: usize,
    pub place: Rect,
}

pub fn plan(figure: &Figure, ruler: &Ruler) -> Plan {
    let em = figure.font_size;
    let rows = |height: f64| height / (2.8 * em);
    let mut all_ticks = Ticks::default();
    let mut frame = Rect { left: em, top: 0.0, right: figure.width - em, bottom: figure.height };
    frame.bottom -= if figure.show_axes { 4.0 * em } else { 1.5 * em };
    if let Some(bar) = &figure.colour_bar {
        all_ticks.colour_bar = ticks(bar.min, bar.max, rows(frame.height()), ruler);
        frame.right -= 3.0 * em + widest(&all_ticks.colour_bar);
    }
    let y_ticks = |window: Rect| ticks(window.bottom, window.top, rows(frame.bottom), ruler);
    if figure.show_axes {
        // A minimum width keeps the axes from shifting as the tick labels change during a drag.
        frame.left = 2.2 * em + widest(&y_ticks(window(figure, frame))).max(1.6 * em);
    }
    let window = window(figure, frame);
    if figure.show_axes {
        all_ticks.y = y_ticks(window);
        all_ticks.x = ticks(window.left, window.right, frame.width() / (4.0 * em), ruler);
    }

    let legend = place_legend(figure, frame.left, ruler);
    let legend_height = legend.last().map_or(0.0, |label| label.place.bottom).ceil();
    frame.top += legend_height + 0.7 * em;
    frame.bottom += legend_height + 0.7 * em;
    let colour_bar = Rect { left: frame.right + 0.8 * em, right: frame.right + 1.7 * em, ..frame };
    let layout = FigureLayout { height: figure.height + legend_height, frame, window, colour_bar };
    Plan { texts: place_texts(figure, &layout, ruler), layout, ticks: all_ticks, legend }
}

fn window(figure: &Figure, frame: Rect) -> Rect {
    let (x, y) = (&figure.x, &figure.y);
    let asked = Rect { left: x.min, right: x.max, top: y.max, bottom: y.min };
    if !figure.equal_aspect {
        return asked;
    }
    let per_pixel = (asked.width() / frame.width()).max(-asked.height() / frame.height());
    Rect::around(asked.centre(), per_pixel * frame.width(), -per_pixel * frame.height())
}

/// Rows above the frame, so that the legend never hides data.
fn place_legend(figure: &Figure, indent: f64, ruler: &Ruler) -> Vec<Label> {
    let em = figure.font_size;
    let indent = if figure.width < 34.0 * em { 0.0 } else { indent };
    let (mut left, mut top) = (indent, 0.0);
    let mut labels: Vec<Label> = Vec::new();
    for (index, layer) in figure.layers.iter().enumerate() {
        let listed = |label: &Label| figure.layers[label.layer].legend == layer.legend;
        if layer.legend.is_empty() || labels.iter().any(listed) {
            continue;
        }
        let (swatch, text) = ((SWATCH + 0.4) * em, ruler.width(&layer.legend));
        if left > indent && left + swatch + text > figure.width {
            (left, top) = (indent, top + 1.5 * em);
        }
        let right = left + swatch + text;
        let place = Rect { left: left + swatch, top, right, bottom: top + 1.5 * em };
        labels.push(Label { layer: index, place });
        left = right + 1.1 * em;
    }
    labels
}

/// Puts each text on the first side of its point where it is visible and covers no other text.
fn place_texts(figure: &Figure, layout: &FigureLayout, ruler: &Ruler) -> Vec<Label> {
    let (em, frame) = (figure.font_size, layout.frame);
    let whole = Rect { left: 0.0, right: frame.right + 0.7 * em, bottom: layout.height, ..frame };
    let bounds = Rect { top: frame.top - 0.7 * em, ..if figure.show_axes { frame } else { whole } };
    let mut labels: Vec<Label> = Vec::new();
    for (index, layer) in figure.layers.iter().enumerate() {
        if layer.text.is_empty() {
            continue;
        }
        let Some(&first) = layer.data().first() else { continue };
        let (x, y) = match (layer.mark, layout.to_pixels(first)) {
            (FigureMark::VerticalRule, (x, _)) => (x, frame.top + 0.7 * em),
            (FigureMark::HorizontalRule, (_, y)) => (frame.right, y),
            (_, point) => point,
        };
        if !frame.contains((x, y)) {
            continue;
        }
        let (width, height) = (ruler.width(&layer.text) + 0.4 * em, 1.25 * em);
        let gap = layer.size + 0.2 * em;
        let place = |(dx, dy): Point| {
            let x = (x + dx * (gap + width / 2.0)).min(bounds.right - width / 2.0);
            let centre = (x.max(bounds.left + width / 2.0), y + dy * (gap + height / 2.0));
            Rect::around(centre, width, height)
        };
        let own_mark = Rect::around((x, y), layer.size, layer.size);
        let is_free = |place: &Rect| {
            place.corners().iter().all(|&corner| bounds.contains(corner))
                && (layer.mark == FigureMark::Text || !place.overlaps(&own_mark))
                && !labels.iter().any(|label| label.place.overlaps(place))
        };
        let (dx, dy) = (layer.text_dx, layer.text_dy);
        let sides = [(dx, dy), (-dx, -dy), (0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0)];
        let place = sides.into_iter().map(place).find(is_free).unwrap_or_else(|| place((dx, dy)));
        labels.push(Label { layer: index, place });
    }
    labels
}
