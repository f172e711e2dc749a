//! The npm package that `wasm-pack build` makes.

mod presentations;
mod solve;
mod subgroups;
mod values;
