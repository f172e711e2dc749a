//! `comparePresentations`.
