//! The page and its worker. The feature `worker` builds what runs in the worker, and `web` adds
//! the page itself.

mod jobs;
mod trace;
pub mod worker;

#[cfg(feature = "web")]
mod by_hand;
#[cfg(feature = "web")]
mod examples;
#[cfg(feature = "web")]
mod exercises;
#[cfg(feature = "web")]
pub(crate) mod link;
#[cfg(feature = "web")]
pub mod ui;
