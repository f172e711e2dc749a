//! Stallings foldings, core graphs, their arcs, and the topological graphs of each rank.
//!
//! Vertex 0 is the base point of every graph.

mod arcs;
mod basis;
mod core_graph;
mod folding;
mod full_rank;
mod products;
mod subgroup;
mod symmetry;
mod topological;

pub(crate) use arcs::{Arc, ArcGraph, Crossing, Halt};
pub(crate) use basis::Basis;
pub(crate) use core_graph::CoreGraph;
pub(crate) use folding::Folding;
pub(crate) use full_rank::extend_to_rank;
pub use subgroup::Subgroup;
pub(crate) use subgroup::{Membership, SPELLING_BUDGET};
pub(crate) use topological::TopologicalGraphs;
