use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::gestures::{Gestures, ZOOM_STEP, number_at};
use super::measure::{rem, use_measure};
use super::viewport::Viewport;
use super::{button, prose};
use crate::drawing::{FONT_SIZE, Figure, Point, Rect};
use crate::web::ui::browser::download;

/// The least type of a label in pixels, with a little to spare for rounding, and in rem.
const LEAST_TYPE: f64 = 14.2;
const LEAST_REM: f64 = 0.75;
/// A small graph is not blown up beyond type of this many rem, nor beyond what this view allows.
const MOST_REM: f64 = 1.8;
const SMALLEST_VIEW: Point = Point::new(260.0, 180.0);

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub figure: Rc<Figure>,
    /// The value of `data-graph`, and the name of saved files.
    pub kind: &'static str,
    pub caption: AttrValue,
    /// A new value brings the whole figure back into view.
    #[prop_or_default]
    pub subject: u64,
    #[prop_or_default]
    pub on_point: Callback<Option<usize>>,
    #[prop_or_default]
    pub on_edge: Callback<usize>,
    #[prop_or_default]
    pub on_drag: Option<Callback<(usize, Point)>>,
}

/// The box that a picture has on the screen.
#[derive(Clone, Copy, PartialEq)]
struct Canvas {
    size: Point,
    rem: f64,
}

impl Canvas {
    fn of(svg: &NodeRef) -> Option<Self> {
        let svg = svg.cast::<Element>()?;
        // These are rounded, perhaps upwards.
        let size =
            Point::new(f64::from(svg.client_width()) - 0.5, f64::from(svg.client_height()) - 0.5);
        Some(Self { size, rem: rem()? }).filter(|_| size.x > 0.0 && size.y > 0.0)
    }

    fn least_type(self) -> f64 {
        LEAST_TYPE.max(LEAST_REM * self.rem)
    }
}

/// A figure as it is set for its canvas.
struct Setting {
    content: AttrValue,
    /// The view that shows all of it.
    whole: Rect,
    lacks_labels: bool,
}

impl Setting {
    fn new(figure: &Figure, canvas: Option<Canvas>, zoomed: Option<f64>, can_drag: bool) -> Self {
        let largest = canvas.map(|canvas| canvas.size * (FONT_SIZE / (MOST_REM * canvas.rem)));
        let views = [Some(SMALLEST_VIEW), largest].into_iter().flatten();
        let bounds = views
            .map(|size| Rect::around(figure.bounds.centre(), size))
            .fold(figure.bounds, Rect::union);
        let framed = Figure { bounds, ..figure.clone() };
        let set = canvas.and_then(|canvas| match zoomed {
            Some(scale) => framed.legible_at(scale, canvas.least_type()),
            None => framed.legible_in(canvas.size, canvas.least_type()),
        });
        let set = set.unwrap_or(framed);
        Self {
            content: if can_drag { set.movable_svg_content() } else { set.svg_content(true) }
                .into(),
            whole: set.bounds,
            lacks_labels: set.labels().count() < figure.labels().count(),
        }
    }
}

/// A figure that can be panned, zoomed, dragged and saved.
///
/// It is `--picture-height` tall. A graph that needs more for its labels gets up to `--picture-most`.
#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let (svg, redraw, can_drag) = (use_node_ref(), use_force_update(), props.on_drag.is_some());
    let viewport = use_memo(props.subject, |_| RefCell::new(Viewport::default()));
    let (chosen, canvas) = (viewport.borrow().chosen(), use_measure(&svg, Canvas::of));
    let zoomed = chosen.zip(canvas).map(|(view, canvas)| view.scale_in(canvas.size));
    let setting = use_memo((props.figure.clone(), canvas, zoomed, can_drag), |(figure, ..)| {
        Setting::new(figure, canvas, zoomed, can_drag)
    });
    // The box must not change under a vertex that is being moved.
    let extent = use_memo((), |()| Cell::new(Point::default()));
    if chosen.is_none() {
        extent.set(props.figure.bounds.size());
    }
    let has_labels = props.figure.labels().next().is_some();
    let style = has_labels.then(|| {
        let (Point { x, y }, scale) = (extent.get(), LEAST_TYPE / FONT_SIZE);
        format!("aspect-ratio:{x:.0}/{y:.0};--needed:{:.0}px", y * scale + 4.0)
    });

    let (whole, on_drag) = (setting.whole, props.on_drag.clone());
    let gestures =
        Gestures { svg: svg.clone(), viewport: viewport.clone(), whole, on_drag, redraw };
    use_effect_with((whole, props.subject, can_drag), {
        let gestures = gestures.clone();
        move |_| {
            let listeners = gestures.listen();
            || drop(listeners)
        }
    });
    let moved_by_key = use_mut_ref(|| None);
    use_effect_with(setting.content.clone(), {
        let (svg, moved_by_key) = (svg.clone(), moved_by_key.clone());
        move |_| moved_by_key.take().into_iter().for_each(|vertex| refocus(&svg, vertex))
    });
    let onkeydown = {
        let (gestures, figure) = (gestures.clone(), props.figure.clone());
        move |event: KeyboardEvent| {
            gestures.key(&event, &figure);
            *moved_by_key.borrow_mut() =
                number_at(&event, "data-vertex").filter(|_| event.default_prevented());
        }
    };
    let pressed_edge = use_mut_ref(|| None);
    let onpointerdown = {
        let (gestures, pressed_edge) = (gestures.clone(), pressed_edge.clone());
        move |event: PointerEvent| {
            if event.button() == 0 {
                *pressed_edge.borrow_mut() = number_at(&event, "data-edge");
                gestures.press(&event);
            }
        }
    };
    let onpointermove = {
        let gestures = gestures.clone();
        move |event: PointerEvent| gestures.follow(&event)
    };
    let onpointerup = {
        let on_edge = props.on_edge.clone();
        Callback::from(move |event: PointerEvent| {
            viewport.borrow_mut().release(event.pointer_id());
            let is_tap = viewport.borrow().is_tap() && event.type_() == "pointerup";
            pressed_edge.take().filter(|_| is_tap).into_iter().for_each(|edge| on_edge.emit(edge));
        })
    };
    html! {
        <figure class={classes!("picture", chosen.map(|_| "handled"), can_drag.then_some("draggable"))}>
            <svg ref={svg} data-graph={props.kind} viewBox={chosen.unwrap_or(whole).view_box()} {style} role="group" tabindex="0"
                aria-roledescription="picture" aria-label={props.figure.description.clone()}
                {onpointerdown} {onpointermove} onpointercancel={onpointerup.clone()} {onpointerup} {onkeydown}
                onpointerover={props.on_point.reform(|event: PointerEvent| number_at(&event, "data-arc"))}
                onpointerleave={props.on_point.reform(|_| None)}
                onfocusin={props.on_point.reform(|event: FocusEvent| number_at(&event, "data-arc"))}
                onfocusout={props.on_point.reform(|_| None)}>
                {Html::from_html_unchecked(setting.content.clone())}
            </svg>
            if setting.lacks_labels { <small class="crowded">{"Zoom in for all the labels."}</small> }
            <figcaption><span>{prose(&props.caption)}</span>{tools(props, &gestures)}</figcaption>
        </figure>
    }
}

/// A new figure replaces every element, the one with the focus too.
fn refocus(svg: &NodeRef, vertex: usize) {
    let selector = format!("[data-vertex='{vertex}']");
    if let Some(handle) =
        svg.cast::<Element>().and_then(|svg| svg.query_selector(&selector).ok()?)
    {
        let _ = handle.unchecked_into::<SvgElement>().focus();
    }
}

fn tools(props: &PictureProps, gestures: &Gestures) -> Html {
    let save = |label: &str, extension: &'static str, write: fn(&Figure) -> String| {
        let (figure, kind) = (props.figure.clone(), props.kind);
        button(
            label,
            Callback::from(move |()| download(&format!("{kind}.{extension}"), &write(&figure))),
        )
    };
    let zoom = |label: &'static str, sign: &'static str, factor: f64| {
        let gestures = gestures.clone();
        html! { <button type="button" aria-label={label} onclick={move |_| gestures.zoom(factor)}>{sign}</button> }
    };
    let (is_chosen, fitted) = (gestures.viewport.borrow().chosen().is_some(), gestures.clone());
    html! {
        <span class="tools">
            if is_chosen { {button("Fit", Callback::from(move |()| fitted.fit()))} }
            {zoom("Zoom out", "−", 1.0 / ZOOM_STEP)}{zoom("Zoom in", "+", ZOOM_STEP)}
            <span class="saves">{save("SVG", "svg", Figure::svg)}{save("TikZ", "tex", Figure::tikz)}{save("DOT", "dot", Figure::dot)}</span>
        </span>
    }
}
