//! Draws the layers, their texts and the legend.

use plotters::prelude::FontTransform;

use super::figure::{Figure, FigureLayer, FigureLayout, FigureMark};
use super::geometry::{Point, Rect, midpoint_and_tangent};
use super::layout::{Label, SWATCH};
use super::pen::Pen;

pub fn draw_layer(pen: &mut dyn Pen, figure: &Figure, layout: &FigureLayout, layer: &FigureLayer) {
    let frame = layout.frame;
    let mut points: Vec<Point> = layer.data().into_iter().map(|at| layout.to_pixels(at)).collect();
    match (layer.mark, points.first()) {
        (FigureMark::VerticalRule, Some(&(x, _))) => {
            points = vec![(x, frame.top), (x, frame.bottom)];
        }
        (FigureMark::HorizontalRule, Some(&(_, y))) => {
            points = vec![(frame.left, y), (frame.right, y)];
        }
        _ => {}
    }
    match layer.mark {
        FigureMark::Area => pen.polygon(&frame.clip_polygon(points), layer.colour),
        FigureMark::Line | FigureMark::VerticalRule | FigureMark::HorizontalRule => {
            for run in frame.clip_line(&points) {
                pen.line(&run, layer.colour, layer.size, layer.dashed);
                if layer.arrow {
                    draw_arrowhead(pen, layer, &run);
                }
            }
        }
        _ => {
            for point in points.into_iter().filter(|&point| frame.contains(point)) {
                draw_point(pen, figure, layer, point, layer.size);
            }
        }
    }
}

pub fn draw_text(pen: &mut dyn Pen, figure: &Figure, label: &Label) {
    let layer = &figure.layers[label.layer];
    // A translucent background keeps the text legible over lines and heat images.
    if layer.mark != FigureMark::Text {
        pen.polygon(&label.place.corners(), figure.paper.faded(0.75));
    }
    pen.text(&layer.text, label.place.centre(), figure.ink, FontTransform::None);
}

pub fn draw_legend_entry(pen: &mut dyn Pen, figure: &Figure, label: &Label) {
    let (layer, em) = (&figure.layers[label.layer], figure.font_size);
    let (x, y) = (label.place.left - (0.4 + SWATCH / 2.0) * em, label.place.centre().1);
    let swatch = Rect::around((x, y), SWATCH * em, 0.85 * em);
    match layer.mark {
        FigureMark::Area => pen.polygon(&swatch.corners(), layer.colour),
        FigureMark::Line | FigureMark::VerticalRule | FigureMark::HorizontalRule => {
            pen.line(&[(swatch.left, y), (swatch.right, y)], layer.colour, layer.size, layer.dashed)
        }
        _ => draw_point(pen, figure, layer, (x, y), layer.size.min(0.65 * em)),
    }
    pen.text(&layer.legend, label.place.centre(), figure.ink, FontTransform::None);
}

fn draw_point(pen: &mut dyn Pen, figure: &Figure, layer: &FigureLayer, at: Point, radius: f64) {
    match layer.mark {
        FigureMark::Dot => pen.disc(at, radius, layer.colour),
        FigureMark::Ring => {
            pen.disc(at, radius, layer.colour);
            pen.disc(at, 0.6 * radius, figure.paper);
        }
        FigureMark::Handle => {
            pen.disc(at, radius, layer.colour.faded(0.22));
            pen.disc(at, 0.64 * radius, figure.paper);
            pen.disc(at, 0.5 * radius, layer.colour);
        }
        _ => {}
    }
}

fn draw_arrowhead(pen: &mut dyn Pen, layer: &FigureLayer, line: &[Point]) {
    // A wide pale line gets the head of a thin one, and a line that its head would hide gets none.
    let size = 2.0 + 1.5 * layer.size.min(2.5);
    let Some(((x, y), (dx, dy))) = midpoint_and_tangent(line, 2.0 * size) else { return };
    let corner = |along: f64, across: f64| {
        (x + size * (along * dx - across * dy), y + size * (along * dy + across * dx))
    };
    pen.polygon(
        &[corner(1.1, 0.0), corner(-0.9, 0.85), corner(-0.9, -0.85)],
        layer.colour.opaque(),
    );
}
