//! Stallings foldings, core graphs, their arcs, and the topological graphs of each rank.
//!
//! Vertex 0 is the base point of every graph.

mod arcs;
mod basis;
mod core_graph;
mod extension;
mod flower;
mod folding;
mod invisible;
mod products;
mod subgroup;
mod symmetry;
mod topological;

pub use arcs::{Arc, ArcGraph, Crossing, Halt};
pub use basis::Basis;
pub use core_graph::CoreGraph;
pub use extension::extend_to_rank;
pub use flower::{Flower, Fold};
pub use folding::Folding;
pub use invisible::INVISIBLE_LETTERS;
pub use subgroup::{Membership, SPELLING_BUDGET, Subgroup};
pub use topological::TopologicalGraphs;
