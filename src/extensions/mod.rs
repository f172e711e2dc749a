//! Algebraic extensions and the primitivity rank.

pub(crate) mod search;
