use yew::prelude::*;

use super::button;
use crate::web::ui::browser::copy_address;
use crate::web::ui::state::Page;

#[component]
pub fn CopyLink(page: &Page) -> Html {
    let copied = use_state(|| None);
    let label = match &*copied {
        Some((link, true)) if *link == page.link => "Link copied",
        Some((link, false)) if *link == page.link => "Copy it from the address bar",
        _ => "Copy link",
    };
    let link = page.link.clone();
    button(
        label,
        Callback::from(move |()| {
            let (link, copied) = (link.clone(), copied.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let is_copied = copy_address(&link).await;
                copied.set(Some((link, is_copied)));
            });
        }),
    )
}
