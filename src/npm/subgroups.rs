//! `subgroup` and `map`.
