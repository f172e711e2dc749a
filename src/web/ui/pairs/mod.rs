//! Many pairs: a list in, a table out.

mod results;

use wasm_bindgen::JsValue;
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::browser::Store;
use super::parts::{button, notation_help, notes, prose, text_field, use_job};
use super::state::{Action, Page};
use crate::formats::lists::{self, MAX_BYTES, TableError};
use crate::formats::{Options, timeout};
use crate::web::jobs::Request;
use crate::web::jobs::list::ListRequest;

const EXAMPLE: &str =
    "u; v\n[a,b]; [a^2,b]\na^2b^2; abab^-1\na^2b^2; [a^3,b^3]\n[a,b][c,d]; [a,b]^3\na, b; a^2, a^3";
/// A longer file is decided without being put into the field, which would be slow to lay out.
const LONGEST_SHOWN: usize = 200_000;

async fn read_file(file: &File) -> Result<String, String> {
    if file.size() > MAX_BYTES as f64 {
        return Err(TableError::TooLarge.to_string());
    }
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "the file cannot be read")?;
    lists::decode(&js_sys::Uint8Array::new(&buffer).to_vec()).map_err(|error| error.to_string())
}

/// A phone's keyboard may offer only a decimal comma.
fn seconds(text: &str) -> f64 {
    if text.trim().is_empty() {
        f64::NAN
    } else {
        JsValue::from(text.replace(',', ".")).unchecked_into_f64()
    }
}

#[component]
pub fn Pairs(page: &Page) -> Html {
    let text = use_state(|| Store::Tab.get("pairs").unwrap_or_else(|| EXAMPLE.into()));
    let (limit, fault) = (use_state(|| "2".to_string()), use_state(|| None::<String>));
    // The list being decided, with a serial number, and the name of the file that it came from.
    let run = use_state(|| None::<(Request, u32, Option<String>)>);
    let job = use_job(run.as_ref().map(|run| run.0.clone()), run.as_ref().map_or(0, |run| run.1));

    let edit = {
        let text = text.setter();
        Callback::from(move |value: String| {
            Store::Tab.set("pairs", &value);
            text.set(value);
        })
    };
    let start = {
        let (run, fault, limit, conventions) =
            (run.clone(), fault.setter(), limit.clone(), page.link.conventions.clone());
        Callback::from(move |(list, name): (Result<String, String>, Option<String>)| {
            let request = list.and_then(|list| {
                let options = Options {
                    timeout: Some(timeout(seconds(&limit))?),
                    conventions: conventions.clone(),
                    ..Options::default()
                };
                Ok(Request::List(ListRequest(list, options)))
            });
            let place = name.as_ref().map(|name| format!("{name}: ")).unwrap_or_default();
            fault.set(request.as_ref().err().map(|cause| format!("{place}{cause}.")));
            run.set(
                request
                    .ok()
                    .map(|request| (request, run.as_ref().map_or(0, |run| run.1 + 1), name)),
            );
        })
    };
    let open = {
        let (start, edit, is_untouched) =
            (start.clone(), edit.clone(), *text == EXAMPLE || text.trim().is_empty());
        Callback::from(move |files: Option<web_sys::FileList>| {
            let Some(file) = files.and_then(|files| files.get(0)) else { return };
            let (start, edit) = (start.clone(), edit.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let list = read_file(&file).await;
                // What the user has typed into the field is never overwritten.
                list.iter()
                    .filter(|list| is_untouched && list.len() <= LONGEST_SHOWN)
                    .for_each(|list| edit.emit(list.clone()));
                start.emit((list, Some(file.name())));
            });
        })
    };
    let files = |event: &DragEvent| {
        event
            .data_transfer()
            .and_then(|transfer| transfer.files())
            .filter(|files| files.length() > 0)
    };
    let ondrop =
        open.reform(move |event: DragEvent| files(&event).inspect(|_| event.prevent_default()));
    let choose = {
        let open = open.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            open.emit(input.files());
            input.set_value("");
        }
    };
    let typed = text.clone();
    let decide = start.reform(move |()| {
        (lists::decode(typed.as_bytes()).map_err(|error| error.to_string()), None)
    });
    let set_limit = limit.setter();
    html! {
        <div {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            <p class="lead">{prose("Paste or drop a list, one pair to a line: u, v and, if you like, the rank. CSV, cells from a spreadsheet and JSON lines all work.")}</p>
            <textarea class="list" name="pairs" aria-label="List of pairs" rows="7" wrap="off" value={(*text).clone()}
                oninput={edit.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value())}
                autocapitalize="none" autocorrect="off" autocomplete="off" spellcheck="false" />
            <div class="remarks">{notation_help()}{notes(&[], &page.link.conventions, &page.on(Action::Toggle))}</div>
            <div class="actions">
                <span class="main">{button("Decide them", decide)}</span>
                {text_field("seconds for each pair", "limit", &limit, String::new(), Callback::from(move |value| set_limit.set(value)))}
                <label class="file">{"Open a file"}<input type="file" class="unseen" onchange={choose} /></label>
            </div>
            if let Some(fault) = &*fault { <p class="error" role="alert">{fault}</p> }
            if let Some((_, serial, name)) = &*run {
                <results::Results key={*serial} page={page.clone()} replies={results::Replies(job.replies().to_vec())} name={name.clone()}>
                    {job.progress("Deciding")}
                </results::Results>
            }
        </div>
    }
}
