//! The page's plots, drawn by plotters on a canvas or as SVG. Both need a browser window.

mod axes;
mod figure;
mod geometry;
mod layout;
mod marks;
mod pen;

use plotters::prelude::SVGBackend;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use figure::Figure;
use layout::Plan;
use pen::{Pen, PlottersPen, Ruler, UNITS_PER_PIXEL, to_units};

/// plotters' SVG backend divides every font size by this.
const SVG_FONT_DIVISOR: f64 = 1.24;

/// Sizes a canvas to `pixel_ratio` device pixels to the CSS pixel and draws a figure on it,
/// leaving the background clear.
#[wasm_bindgen(js_name = drawFigure, unchecked_return_type = "FigureLayout")]
pub fn draw_figure(
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    context: &CanvasRenderingContext2d,
    pixel_ratio: f64,
) -> Result<JsValue, JsValue> {
    let (figure, plan) = prepare(figure, context)?;
    let no_canvas = || JsError::new("the context has no canvas to draw on");
    let canvas = context.canvas().ok_or_else(no_canvas)?;
    resize(&canvas, figure.width * pixel_ratio, plan.layout.height * pixel_ratio);
    context.clear_rect(0.0, 0.0, canvas.width().into(), canvas.height().into());
    let backend = CanvasBackend::with_canvas_object(canvas).ok_or_else(no_canvas)?;

    context.save();
    context.scale(pixel_ratio / UNITS_PER_PIXEL, pixel_ratio / UNITS_PER_PIXEL)?;
    context.set_line_join("round");
    let (font_family, font_size) = (figure.font_family.as_str(), figure.font_size);
    draw(&mut PlottersPen { backend, font_family, font_size }, &figure, &plan);
    context.restore();
    Ok(serde_wasm_bindgen::to_value(&plan.layout)?)
}

/// A figure as an SVG document with a clear background. `context` only measures the text.
#[wasm_bindgen(js_name = figureSvg)]
pub fn figure_svg(
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    context: &CanvasRenderingContext2d,
) -> Result<String, JsValue> {
    let (figure, plan) = prepare(figure, context)?;
    let mut svg = String::new();
    let size = (to_units(figure.width) as u32, to_units(plan.layout.height) as u32);
    let mut pen = PlottersPen {
        backend: SVGBackend::with_string(&mut svg, size),
        font_family: &figure.font_family,
        font_size: figure.font_size * SVG_FONT_DIVISOR,
    };
    draw(&mut pen, &figure, &plan);
    // Dropping the backend closes the document.
    drop(pen);
    Ok(svg)
}

fn prepare(figure: JsValue, context: &CanvasRenderingContext2d) -> Result<(Figure, Plan), JsValue> {
    let figure: Figure = serde_wasm_bindgen::from_value(figure)?;
    if let Some(error) = figure.validation_error() {
        return Err(JsError::new(error).into());
    }
    let plan = layout::plan(&figure, &Ruler::new(context, &figure));
    Ok((figure, plan))
}

fn draw(pen: &mut dyn Pen, figure: &Figure, plan: &Plan) {
    if figure.show_axes {
        axes::draw_axes(pen, figure, &plan.layout, &plan.ticks);
    }
    axes::draw_colour_scale(pen, figure, &plan.layout, &plan.ticks);
    for layer in &figure.layers {
        marks::draw_layer(pen, figure, &plan.layout, layer);
    }
    for label in &plan.texts {
        marks::draw_text(pen, figure, label);
    }
    for label in &plan.legend {
        marks::draw_legend_entry(pen, figure, label);
    }
}

/// Setting a canvas's size reallocates it, so that is done only on a change.
fn resize(canvas: &HtmlCanvasElement, width: f64, height: f64) {
    let (width, height) = (width.round() as u32, height.round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
}
