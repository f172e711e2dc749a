//! The algebraic extensions of a word, and its invariants, from text to a record.
