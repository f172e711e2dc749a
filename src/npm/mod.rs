//! The npm package that `wasm-pack build` makes.

mod extensions;
mod presentations;
mod solve;
mod subgroups;
mod values;
