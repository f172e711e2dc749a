use gloo::utils::document_element;
use yew::prelude::*;

use super::browser::{Store, matches_media};
use super::parts::toggle;
use super::state::Page;
use crate::web::link::{Link, View};

pub fn title(view: View) -> &'static str {
    ["Decide", "Step through", "Fold", "Extensions", "Whitehead", "Learn", "Many pairs"]
        [view as usize]
}

#[component]
pub fn Header(page: &Page) -> Html {
    // Until the user chooses, the style sheet follows the system.
    let theme = use_state(|| Store::Browser.get("theme"));
    let is_presenting =
        use_state(|| Store::Tab.get("present").is_some_and(|value| value == "true"));
    use_effect_with(((*theme).clone(), *is_presenting), |(theme, is_presenting)| {
        let _ =
            document_element().set_attribute("data-theme", theme.as_deref().unwrap_or("system"));
        let _ = document_element().toggle_attribute_with_force("data-present", *is_presenting);
    });
    let is_dark = theme
        .as_deref()
        .map_or_else(|| matches_media("(prefers-color-scheme: dark)"), |theme| theme == "dark");
    let set_dark = Callback::from(move |is_dark| {
        let name = if is_dark { "dark" } else { "light" };
        Store::Browser.set("theme", name);
        theme.set(Some(name.into()));
    });
    let present = is_presenting.setter();
    let set_presenting = Callback::from(move |on: bool| {
        Store::Tab.set("present", &on.to_string());
        present.set(on);
    });
    let tab = |view: View| {
        page.anchor(page.in_view(view), "tab", view == page.link.view, title(view).into())
    };
    html! {
        <header>
            {page.anchor(Link::default(), "brand", false, "Freefold".into())}
            <nav aria-label="Views">{for View::ALL.map(tab)}</nav>
            <div class="switches">
                {toggle("Dark", is_dark, set_dark)}
                {toggle("Present", *is_presenting, set_presenting)}
            </div>
        </header>
    }
}
