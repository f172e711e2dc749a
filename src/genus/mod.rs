//! Commutator length and square length.
