//! Whitehead's algorithm.
