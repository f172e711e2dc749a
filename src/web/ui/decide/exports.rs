use yew::prelude::*;

use crate::formats::Record;
use crate::web::link::{FoldsMade, Link, View};
use crate::web::ui::browser::{LONGEST_FRAGMENT, download};
use crate::web::ui::parts::{CopyLink, button};
use crate::web::ui::state::Page;
use crate::word::total_len;

/// Where a result can be taken next.
pub fn actions(page: &Page, record: &Record) -> Html {
    let save = |label: &str, file: &'static str, write: fn(&Record) -> String| {
        let record = record.clone();
        button(label, Callback::from(move |()| download(file, &write(&record))))
    };
    let alphabet = record.alphabet();
    let fold = record
        .images
        .as_ref()
        .filter(|images| total_len(images) + total_len(&record.v) <= LONGEST_FRAGMENT)
        .map(|images| {
            let (generators, word) =
                (alphabet.plain_tuple(images), alphabet.plain_tuple(&record.v));
            // The text is now Freefold's own, so only the conventions that concern names still apply.
            let mut link =
                Link { generators, word, folded: FoldsMade::default(), ..page.in_view(View::Fold) };
            link.conventions.retain(|&convention| {
                convention != crate::Convention::Powers
                    || alphabet.names().iter().all(|name| name.index.is_none())
            });
            page.anchor(link, "action", false, "Watch the images fold".into())
        });
    html! {
        <div class="actions">
            {fold}
            {page.anchor(page.in_view(View::Step), "action", false, "Step through the search".into())}
            <span class="group">
                <CopyLink ..page.clone() />
                {save("LaTeX", "result.tex", |record| record.latex(crate::Question::Mono))}
                {save("JSON", "result.json", |record| record.json() + "\n")}
                if record.images.is_some() { {save("Check in GAP", "check.g", |record| record.gap().unwrap_or_default())} }
            </span>
        </div>
    }
}
