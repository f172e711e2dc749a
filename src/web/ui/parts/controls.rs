//! Buttons and sliders. One that cannot act stays focusable, so the keyboard does not lose its place.

use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn button(label: &str, on_press: Callback<()>) -> Html {
    button_if(true, label, on_press)
}

pub fn button_if(is_enabled: bool, label: &str, on_press: Callback<()>) -> Html {
    let onclick = is_enabled.then(|| on_press.reform(|_| ()));
    html! { <button type="button" aria-disabled={(!is_enabled).then_some("true")} {onclick}>{label}</button> }
}

pub fn toggle(label: &str, is_on: bool, on_change: Callback<bool>) -> Html {
    html! { <button type="button" aria-pressed={is_on.to_string()} onclick={on_change.reform(move |_| !is_on)}>{label}</button> }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Restart,
    Back,
    Play,
    Pause,
    Forward,
    End,
}

pub fn icon_button(
    icon: Icon,
    label: &'static str,
    is_enabled: bool,
    on_press: Callback<()>,
) -> Html {
    let d = match icon {
        Icon::Restart => "M3 3h2v10H3zM13 3v10L6 8z",
        Icon::Back => "M10.4 2.6 11.8 4l-4 4 4 4-1.4 1.4L5 8z",
        Icon::Play => "M4 2.5v11L13.5 8z",
        Icon::Pause => "M4 3h3v10H4zM9 3h3v10H9z",
        Icon::Forward => "M5.6 2.6 4.2 4l4 4-4 4 1.4 1.4L11 8z",
        Icon::End => "M11 3h2v10h-2zM3 3v10l7-5z",
    };
    let (onclick, disabled) =
        (is_enabled.then(|| on_press.reform(|_| ())), (!is_enabled).then_some("true"));
    let class = classes!("icon", matches!(icon, Icon::Play | Icon::Pause).then_some("primary"));
    html! {
        <button type="button" {class} aria-label={label} title={label} aria-disabled={disabled} {onclick}>
            <svg viewBox="0 0 16 16" aria-hidden="true"><path {d} /></svg>
        </button>
    }
}

pub fn slider(label: &'static str, value: u64, max: u64, on_change: Callback<u64>) -> Html {
    let oninput = on_change.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64
    });
    html! { <input type="range" aria-label={label} min="0" max={max.to_string()} value={value.to_string()} {oninput} /> }
}
