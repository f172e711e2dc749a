//! Keys that work wherever the focus is, so that a lecturer need not click on a picture first.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::measure::screen;

/// Hears each key that nothing else has used. `on_key` says whether it has a use for it.
#[hook]
pub fn use_window_keys(on_key: Callback<KeyboardEvent, bool>) {
    let latest = use_mut_ref(|| on_key.clone());
    *latest.borrow_mut() = on_key;
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&window(), "keydown", options, move |event| {
                let is_free = |key: &&KeyboardEvent| {
                    !(key.ctrl_key() || key.meta_key() || key.alt_key() || key.default_prevented())
                };
                let on_key = latest.borrow().clone();
                if event.dyn_ref().filter(is_free).is_some_and(|key| on_key.emit(key.clone())) {
                    event.prevent_default();
                }
            });
        || drop(listener)
    });
}

/// Whether the page is shown to a class: in Present, or embedded.
fn is_in_class() -> bool {
    ["data-present", "data-embed"].iter().any(|name| document_element().has_attribute(name))
}

/// Where a presenter's clicker, which sends Page Up and Page Down, takes those keys from scrolling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClickerUse {
    Always,
    InClass,
}

/// The clicker works what is in the middle of the window. Where there is no way on, it scrolls.
#[hook]
pub fn use_clicker(node: &NodeRef, usage: ClickerUse, ways: [Option<Callback<()>>; 2]) {
    let (node, [back, forward]) = (node.clone(), ways);
    use_window_keys(Callback::from(move |event: KeyboardEvent| {
        let action = match event.key().as_str() {
            "PageUp" => &back,
            "PageDown" => &forward,
            _ => &None,
        };
        let middle = f64::from(document_element().client_height()) / 2.0;
        let is_ours = |_: &&Callback<()>| {
            (usage == ClickerUse::Always || is_in_class())
                && screen(&node).is_some_and(|rect| (rect.min.y..rect.max.y).contains(&middle))
        };
        action.as_ref().filter(is_ours).map(|action| action.emit(())).is_some()
    }));
}
