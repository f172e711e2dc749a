//! The page and its workers. They are one program, so that what both need is downloaded once.

mod by_hand;
mod examples;
mod exercises;
mod jobs;
pub(crate) mod link;
mod trace;
mod ui;
mod worker;

/// Starts the page or a worker, according to where it runs.
pub fn main() {
    if web_sys::window().is_some() { ui::main() } else { worker::main() }
}
