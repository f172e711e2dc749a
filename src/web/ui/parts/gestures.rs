//! What pointers, the wheel and keys do to a picture.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, TouchEvent};
use yew::prelude::*;

use super::measure::screen;
use super::viewport::Viewport;
use crate::drawing::{Figure, Point, Rect};

pub const ZOOM_STEP: f64 = 1.3;
/// How far an arrow key moves a vertex.
const NUDGE: f64 = 12.0;

/// The number in the attribute `name` of the event's target or of an element around it.
pub fn number_at(event: &Event, name: &str) -> Option<usize> {
    let element =
        event.target()?.dyn_into::<Element>().ok()?.closest(&format!("[{name}]")).ok()??;
    element.get_attribute(name)?.parse().ok()
}

fn position(event: &MouseEvent) -> Point {
    Point::new(event.client_x().into(), event.client_y().into())
}

/// A picture as it is being handled.
#[derive(Clone)]
pub struct Gestures {
    pub svg: NodeRef,
    pub viewport: Rc<RefCell<Viewport>>,
    /// What is in view until the user changes that.
    pub whole: Rect,
    pub on_drag: Option<Callback<(usize, Point)>>,
    pub redraw: UseForceUpdateHandle,
}

impl Gestures {
    fn change(&self, change: impl FnOnce(&mut Viewport)) {
        change(&mut self.viewport.borrow_mut());
        self.redraw.force_update();
    }

    pub fn zoom(&self, factor: f64) {
        self.change(|viewport| {
            viewport.zoom(self.whole, viewport.view(self.whole).centre(), factor)
        });
    }

    pub fn fit(&self) {
        self.change(Viewport::fit);
    }

    fn movable_vertex(&self, event: &Event) -> Option<usize> {
        number_at(event, "data-vertex").filter(|_| self.on_drag.is_some())
    }

    /// Yew's touch and wheel listeners are passive, and these two must be able to hold the page still.
    pub fn listen(&self) -> Option<[EventListener; 2]> {
        let (element, options) =
            (self.svg.cast::<Element>()?, EventListenerOptions::enable_prevent_default());
        let listen = |name: &'static str, handle: fn(&Self, &Event)| {
            let gestures = self.clone();
            EventListener::new_with_options(&element, name, options, move |event| {
                handle(&gestures, event)
            })
        };
        Some([listen("touchstart", Self::touch), listen("wheel", Self::wheel)])
    }

    fn touch(&self, event: &Event) {
        let fingers = event.unchecked_ref::<TouchEvent>().touches().length();
        if fingers > 1 || self.movable_vertex(event).is_some() {
            event.prevent_default();
        }
    }

    fn wheel(&self, event: &Event) {
        let wheel = event.unchecked_ref::<WheelEvent>();
        if let Some(screen) = screen(&self.svg).filter(|_| wheel.ctrl_key() || wheel.meta_key()) {
            event.prevent_default();
            let factor = (-wheel.delta_y().clamp(-30.0, 30.0) / 120.0).exp();
            self.change(|viewport| {
                viewport.zoom(
                    self.whole,
                    viewport.locate(self.whole, screen, position(wheel)),
                    factor,
                )
            });
        }
    }

    pub fn press(&self, event: &PointerEvent) {
        self.viewport.borrow_mut().press(
            event.pointer_id(),
            position(event),
            self.movable_vertex(event),
        );
        let _ = self.svg.cast::<Element>().map(|svg| svg.set_pointer_capture(event.pointer_id()));
    }

    pub fn follow(&self, event: &PointerEvent) {
        let is_held = self.viewport.borrow().is_held();
        let Some(screen) = is_held.then(|| screen(&self.svg)).flatten() else { return };
        let dragged = self.viewport.borrow_mut().follow(
            self.whole,
            screen,
            event.pointer_id(),
            position(event),
        );
        if let Some((dragged, on_drag)) = dragged.zip(self.on_drag.as_ref()) {
            on_drag.emit(dragged);
        }
        self.redraw.force_update();
    }

    pub fn key(&self, event: &KeyboardEvent, figure: &Figure) {
        let arrow = match event.key().as_str() {
            "ArrowLeft" => Some(Point::new(-1.0, 0.0)),
            "ArrowRight" => Some(Point::new(1.0, 0.0)),
            "ArrowUp" => Some(Point::new(0.0, -1.0)),
            "ArrowDown" => Some(Point::new(0.0, 1.0)),
            _ => None,
        };
        let vertex = self.movable_vertex(event).and_then(|v| Some((v, figure.vertices.get(v)?.at)));
        match (event.key().as_str(), arrow, vertex) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("+" | "=", ..) => self.zoom(ZOOM_STEP),
            ("-", ..) => self.zoom(1.0 / ZOOM_STEP),
            ("0", ..) => self.fit(),
            (_, Some(way), _) if event.shift_key() => self.change(|viewport| {
                viewport.pan(self.whole, way * (viewport.view(self.whole).size().x / 12.0))
            }),
            (_, Some(way), Some((vertex, at))) => {
                let to = at + way * NUDGE;
                self.change(|viewport| viewport.hold_with(self.whole, to));
                self.on_drag.iter().for_each(|on_drag| on_drag.emit((vertex, to)));
            }
            _ => return,
        }
        event.prevent_default();
    }
}
