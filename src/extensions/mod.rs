//! Algebraic extensions and the primitivity rank.
