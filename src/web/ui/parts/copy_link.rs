use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::button;
use crate::web::link::Link;
use crate::web::ui::browser::copy_address;
use crate::web::ui::state::Page;

/// A button that copies something for the page's link, and says so until that link changes.
/// Its `labels` are for before, for success and for failure.
#[hook]
fn use_copy_button<F>(page: &Page, labels: [&'static str; 3], copy: fn(Link) -> F) -> Html
where
    F: Future<Output = bool> + 'static,
{
    let copied = use_state(|| None);
    let label = match &*copied {
        Some((link, is_copied)) if *link == page.link => labels[if *is_copied { 1 } else { 2 }],
        _ => labels[0],
    };
    let link = page.link.clone();
    let on_press = Callback::from(move |()| {
        let (link, copied) = (link.clone(), copied.clone());
        spawn_local(async move {
            let is_copied = copy(Link::clone(&link)).await;
            copied.set(Some((link, is_copied)));
        });
    });
    button(label, on_press)
}

#[component]
pub fn CopyLink(page: &Page) -> Html {
    let labels = ["Copy link", "Link copied", "Copy it from the address bar"];
    use_copy_button(page, labels, |link| async move { copy_address(&link).await })
}

/// Copies the HTML that shows this view's picture in another page.
#[component]
pub fn CopyEmbed(page: &Page) -> Html {
    use_copy_button(page, ["Embed", "HTML copied", "Add &embed=1 to the address"], copy_iframe)
}

async fn copy_iframe(mut link: Link) -> bool {
    link.class.is_embedded = true;
    let here = window().location().href().unwrap_or_default();
    let address = format!("{}{}", here.split('#').next().unwrap_or_default(), link.write());
    let source = address.replace('&', "&amp;").replace('"', "&quot;");
    let html =
        format!(r#"<iframe src="{source}" title="Freefold" width="720" height="540"></iframe>"#);
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&html)).await.is_ok()
}
