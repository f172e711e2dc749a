use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, TouchEvent};
use yew::prelude::*;

use super::viewport::Viewport;
use super::{button, prose};
use crate::drawing::{Figure, Point, Rect};
use crate::web::ui::browser::download;

const ZOOM_STEP: f64 = 1.3;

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

/// The number in the attribute `name` of the event's target or of an element around it.
fn number_at(event: &Event, name: &str) -> Option<usize> {
    let element =
        event.target()?.dyn_into::<Element>().ok()?.closest(&format!("[{name}]")).ok()??;
    element.get_attribute(name)?.parse().ok()
}

fn position(event: &MouseEvent) -> Point {
    Point::new(event.client_x().into(), event.client_y().into())
}

fn screen(svg: &NodeRef) -> Option<Rect> {
    let rect = svg.cast::<Element>()?.get_bounding_client_rect();
    Some(Rect {
        min: Point::new(rect.left(), rect.top()),
        max: Point::new(rect.right(), rect.bottom()),
    })
}

/// A figure that can be panned, zoomed, dragged and saved.
#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let (svg, redraw) = (use_node_ref(), use_force_update());
    let viewport = use_memo(props.subject, |_| std::cell::RefCell::new(Viewport::default()));
    let (pressed_edge, content) = (
        use_mut_ref(|| None),
        use_memo(props.figure.clone(), |figure| AttrValue::from(figure.svg_content(true))),
    );
    let (bounds, can_drag) = (props.figure.bounds, props.on_drag.is_some());
    let change = {
        let (viewport, redraw) = (viewport.clone(), redraw.clone());
        move |change: &dyn Fn(&mut Viewport)| {
            change(&mut viewport.borrow_mut());
            redraw.force_update();
        }
    };
    let zoom = |factor: f64| {
        let change = change.clone();
        Callback::from(move |()| {
            change(&|viewport| viewport.zoom(bounds, viewport.view(bounds).centre(), factor))
        })
    };

    // Yew's touch and wheel listeners are passive, and these two must be able to hold the page still.
    use_effect_with((svg.clone(), bounds, props.subject), {
        let (change, svg) = (change.clone(), svg.clone());
        move |_| {
            let options = EventListenerOptions::enable_prevent_default();
            let listeners = svg.cast::<Element>().map(|element| {
                let touch = EventListener::new_with_options(
                    &element,
                    "touchstart",
                    options,
                    move |event| {
                        if event.unchecked_ref::<TouchEvent>().touches().length() > 1
                            || can_drag && number_at(event, "data-vertex").is_some()
                        {
                            event.prevent_default();
                        }
                    },
                );
                let wheel =
                    EventListener::new_with_options(&element, "wheel", options, move |event| {
                        let wheel = event.unchecked_ref::<WheelEvent>();
                        if let Some(screen) =
                            screen(&svg).filter(|_| wheel.ctrl_key() || wheel.meta_key())
                        {
                            event.prevent_default();
                            let factor = (-wheel.delta_y().clamp(-30.0, 30.0) / 120.0).exp();
                            change(&|viewport| {
                                viewport.zoom(
                                    bounds,
                                    viewport.locate(bounds, screen, position(wheel)),
                                    factor,
                                )
                            });
                        }
                    });
                [touch, wheel]
            });
            || drop(listeners)
        }
    });

    let onpointerdown = {
        let (viewport, svg, pressed_edge) = (viewport.clone(), svg.clone(), pressed_edge.clone());
        move |event: PointerEvent| {
            if event.button() == 0 {
                *pressed_edge.borrow_mut() = number_at(&event, "data-edge");
                let vertex = number_at(&event, "data-vertex").filter(|_| can_drag);
                viewport.borrow_mut().press(event.pointer_id(), position(&event), vertex);
                let _ =
                    svg.cast::<Element>().map(|svg| svg.set_pointer_capture(event.pointer_id()));
            }
        }
    };
    let onpointermove = {
        let (viewport, svg, on_drag) =
            (viewport.clone(), svg.clone(), props.on_drag.clone().unwrap_or_default());
        move |event: PointerEvent| {
            let Some(screen) = screen(&svg).filter(|_| viewport.borrow().is_held()) else { return };
            let dragged =
                viewport.borrow_mut().follow(bounds, screen, event.pointer_id(), position(&event));
            dragged.into_iter().for_each(|dragged| on_drag.emit(dragged));
            redraw.force_update();
        }
    };
    let onpointerup = {
        let (viewport, on_edge) = (viewport.clone(), props.on_edge.clone());
        Callback::from(move |event: PointerEvent| {
            viewport.borrow_mut().release(event.pointer_id());
            let is_tap = viewport.borrow().is_tap() && event.type_() == "pointerup";
            pressed_edge.take().filter(|_| is_tap).into_iter().for_each(|edge| on_edge.emit(edge));
        })
    };
    let onkeydown = {
        let (change, larger, smaller) = (change.clone(), zoom(ZOOM_STEP), zoom(1.0 / ZOOM_STEP));
        move |event: KeyboardEvent| {
            let pan = |x: f64, y: f64| {
                change(&|viewport| {
                    viewport.pan(bounds, Point::new(x, y) * (viewport.view(bounds).size().x / 12.0))
                })
            };
            match (event.key().as_str(), event.shift_key()) {
                _ if event.ctrl_key() || event.meta_key() => return,
                ("+" | "=", _) => larger.emit(()),
                ("-", _) => smaller.emit(()),
                ("0", _) => change(&Viewport::fit),
                ("ArrowLeft", true) => pan(-1.0, 0.0),
                ("ArrowRight", true) => pan(1.0, 0.0),
                ("ArrowUp", true) => pan(0.0, -1.0),
                ("ArrowDown", true) => pan(0.0, 1.0),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let save = |label: &str, extension: &'static str, write: fn(&Figure) -> String| {
        let (figure, kind) = (props.figure.clone(), props.kind);
        button(
            label,
            Callback::from(move |()| download(&format!("{kind}.{extension}"), &write(&figure))),
        )
    };
    let (view, is_chosen) = (viewport.borrow().view(bounds), viewport.borrow().is_chosen());
    let fit = change.clone();
    html! {
        <figure class={classes!("picture", is_chosen.then_some("handled"), can_drag.then_some("draggable"))}>
            <svg ref={svg} data-graph={props.kind} viewBox={view.view_box()} role="group" tabindex="0"
                aria-roledescription="picture" aria-label={props.figure.description.clone()}
                {onpointerdown} {onpointermove} onpointercancel={onpointerup.clone()} {onpointerup} {onkeydown}
                onpointerover={props.on_point.reform(|event: PointerEvent| number_at(&event, "data-arc"))}
                onpointerleave={props.on_point.reform(|_| None)}
                onfocusin={props.on_point.reform(|event: FocusEvent| number_at(&event, "data-arc"))}
                onfocusout={props.on_point.reform(|_| None)}>
                {Html::from_html_unchecked((*content).clone())}
            </svg>
            <figcaption>
                <span>{prose(&props.caption)}</span>
                <span class="tools">
                    if is_chosen { {button("Fit", Callback::from(move |()| fit(&Viewport::fit)))} }
                    <button type="button" aria-label="Zoom out" onclick={zoom(1.0 / ZOOM_STEP).reform(|_| ())}>{"−"}</button>
                    <button type="button" aria-label="Zoom in" onclick={zoom(ZOOM_STEP).reform(|_| ())}>{"+"}</button>
                    {save("SVG", "svg", Figure::svg)}{save("TikZ", "tex", Figure::tikz)}{save("DOT", "dot", Figure::dot)}
                </span>
            </figcaption>
        </figure>
    }
}
