use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::controls::Order;
use crate::web::trace::{Goal, Landmark};

fn order(event: &KeyboardEvent) -> Option<Order> {
    let is_in = |selector: &str| {
        event
            .target()
            .and_then(|target| target.dyn_into::<Element>().ok()?.closest(selector).ok()?)
            .is_some()
    };
    if event.ctrl_key()
        || event.meta_key()
        || event.alt_key()
        || event.default_prevented()
        || is_in("textarea, select, input:not([type=range])")
    {
        return None;
    }
    let jump =
        |mark| Order::Go(if event.shift_key() { Goal::Previous(mark) } else { Goal::Next(mark) });
    Some(match event.key().to_ascii_lowercase().as_str() {
        " " if !is_in("button, summary") => Order::PlayOrPause,
        "arrowright" => Order::Forward,
        "arrowleft" => Order::Back,
        "home" => Order::Go(Goal::Step(0)),
        "end" => Order::Go(Goal::Next(Landmark::Answer)),
        "l" => jump(Landmark::Labelling),
        "s" => jump(Landmark::Subgroup),
        "g" => jump(Landmark::Graph),
        "w" => jump(Landmark::PartTwo),
        "d" => Order::Detail,
        "[" => Order::Faster(-1),
        "]" => Order::Faster(1),
        _ => return None,
    })
}

/// Listens to the whole window, so that a lecturer need not click on the stepper first.
#[hook]
pub fn use_keys(on_order: Callback<Order>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = on_order;
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(
            &gloo::utils::window(),
            "keydown",
            options,
            move |event| {
                if let Some(order) = event.dyn_ref().and_then(order) {
                    event.prevent_default();
                    let on_order = latest.borrow().clone();
                    on_order.emit(order);
                }
            },
        );
        || drop(listener)
    });
}

pub fn help() -> Html {
    let keys = [
        ("Space", "play"),
        ("← →", "back, forward"),
        ("Home", "restart"),
        ("End", "answer"),
        ("L", "labelling"),
        ("S", "subgroup"),
        ("G", "graph"),
        ("W", "Part II"),
        ("Shift", "with a letter: the previous one"),
        ("D", "every step"),
        ("[ ]", "speed"),
    ];
    html! { <p class="keys">{for keys.map(|(key, does)| html! { <span><kbd>{key}</kbd>{" "}{does}</span> })}</p> }
}
