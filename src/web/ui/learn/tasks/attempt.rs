//! What a student has filled in. It is kept out of the link, which is handed to a class, and in the
//! tab's storage instead, so that it outlasts a reload and a look at another page.

use std::cell::RefCell;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use yew::prelude::*;

use crate::web::ui::browser::Store;

thread_local! {
    /// For a browser that refuses to store.
    static KEPT: RefCell<BTreeMap<String, StudentWork>> = RefCell::default();
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StudentWork {
    /// One for each blank.
    pub texts: Vec<String>,
    /// Whether these very texts have been handed in.
    pub is_checked: bool,
    pub has_been_checked: bool,
}

pub enum AttemptChange {
    Fill(usize, String),
    Check,
}

/// The attempt that is kept under `key`, which must stay the same for a component.
#[hook]
pub fn use_attempt(key: String, blanks: usize) -> (StudentWork, Callback<AttemptChange>) {
    let redraw = use_force_update();
    let attempt = use_mut_ref(|| {
        let stored = || serde_json::from_str(&Store::Tab.get(&key)?).ok();
        let mut attempt =
            KEPT.with_borrow(|kept| kept.get(&key).cloned()).or_else(stored).unwrap_or_default();
        attempt.texts.resize(blanks, String::new());
        attempt
    });
    let now = attempt.borrow().clone();
    let change = Callback::from(move |change| {
        let mut changed = attempt.borrow().clone();
        changed.is_checked = matches!(change, AttemptChange::Check);
        match change {
            AttemptChange::Fill(blank, text) => changed.texts[blank] = text,
            AttemptChange::Check => changed.has_been_checked = true,
        }
        Store::Tab.set(&key, &serde_json::to_string(&changed).unwrap_or_default());
        KEPT.with_borrow_mut(|kept| kept.insert(key.clone(), changed.clone()));
        attempt.replace(changed);
        redraw.force_update();
    });
    (now, change)
}
