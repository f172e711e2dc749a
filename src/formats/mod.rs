//! Questions as text, and their answers as records: what the command line prints as JSON, and what
//! the npm package returns.

pub mod extensions;
pub mod presentations;
pub mod subgroups;

mod explained;
pub(crate) mod gap;
pub(crate) mod latex;
#[cfg(any(feature = "cli", feature = "web"))]
pub(crate) mod lists;
mod named_problem;
pub(crate) mod record;
pub(crate) mod solving;

pub use crate::word::Count;
pub use explained::ExplainedRecord;
pub(crate) use named_problem::NamedProblem;
pub(crate) use record::{Answer, Record};
pub(crate) use solving::*;
