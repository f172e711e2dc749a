//! The check of a refutation in a finite group.
